namespace WeibullGen.Systems;

/// <summary>Reasons to doubt a system's parts.</summary>
internal static class SystemChecks
{
    /// <summary>Each part's own doubts under its name, and which fitted parts bring no uncertainty.</summary>
    public static IEnumerable<FitWarning> OfParts(SystemParts parts)
    {
        // The bounds come from draws, so it does not matter that a part has no Fisher bounds.
        IEnumerable<FitWarning> own = parts
            .All.SelectMany(part => part.Life.Warnings, (part, warning) => (part, warning))
            .Where(each => each.warning.Code != FitWarningCode.NoBounds)
            .GroupBy(each => each.warning, each => each.part, About);
        Part[] exact =
        [
            .. parts.All.Where(part => part.Life is { HasDraws: false, Title: not null } and not SystemLife),
        ];
        return [.. own, .. exact.Select(TakenAsExact), .. TooFew(parts)];
    }

    /// <summary>The parts whose data ends before an age that is asked about.</summary>
    public static IEnumerable<FitWarning> OfAge(SystemParts parts, double age)
    {
        Part[] past = [.. parts.All.Where((part, i) => part.Life.LastAge * parts.Factors[i] < age)];
        if (past.Length > 0)
        {
            yield return new(
                FitWarningCode.Extrapolation,
                $"The data of {SystemParts.Names(past)} ends before {Show.Rounded(age)}, so answers at that age take "
                    + "the fitted life beyond it."
            );
        }
    }

    public static FitWarning OfReading(string doubt) =>
        new(FitWarningCode.Other, doubt) { Name = SavedWarning.DoubtfulReading };

    private static IEnumerable<FitWarning> TooFew(SystemParts parts)
    {
        const int FewestForBounds = 5;
        if (
            parts
                .All.Where(part =>
                    part.Life is { HasDraws: true, Prior: null, Failures: < FewestForBounds } and not SystemLife
                )
                .ToArray()
            is [_, ..] few
        )
        {
            yield return new(
                FitWarningCode.FewFailures,
                $"The data of {SystemParts.Names(few)} has fewer than {FewestForBounds} failures, so the "
                    + "system's bounds may miss more often than they say."
            );
        }
    }

    private static FitWarning About(FitWarning warning, IEnumerable<Part> parts) =>
        new(
            warning.Code,
            $"{SystemParts.Names(parts)}: {warning.Facts}",
            [.. warning.Remedies.Except([Remedy.UseCalibratedBounds, Remedy.FixShape])]
        )
        {
            Name = warning.Name,
        };

    private static FitWarning TakenAsExact(Part part) =>
        part.Life.WeibayesConfidence is { } level
            ? new(
                FitWarningCode.PartTakenAsExact,
                $"{Show.Quote(part.Name)} is taken to have just the life of its {Show.Percent(level)} Weibayes bound, "
                    + "so the system's estimates are cautious, and its bounds do not vary that life."
            )
            : new(
                FitWarningCode.PartTakenAsExact,
                $"The fit of {Show.Quote(part.Name)} is taken as exact, so the system's bounds leave "
                    + "out its uncertainty.",
                Remedy.FitByLikelihood
            );
}
