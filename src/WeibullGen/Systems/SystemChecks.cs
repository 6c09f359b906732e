namespace WeibullGen.Systems;

/// <summary>Reasons to doubt a system.</summary>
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
        return [.. own, .. exact.Select(TakenAsExact)];
    }

    /// <summary>Where one unit may have been meant as several, or several as one.</summary>
    public static IEnumerable<FitWarning> OfSharing(Block top)
    {
        List<Block> blocks = SystemParts.Within(top);
        return blocks
            .OfType<Junction>()
            .SelectMany(Repeated)
            .Concat(CopiedAndOutside(top, blocks.OfType<Copies>()))
            .Distinct();
    }

    // Leaving a part out makes the system seem better than it is.
    public static IEnumerable<FitWarning> OfUnused(string[] names)
    {
        if (names is [_, ..])
        {
            yield return new(
                FitWarningCode.DoubtfulStructure,
                $"The system, which is the last line, does not use {Show.QuoteAll(names)}. "
                    + "Add what belongs to it, and put # before the rest."
            );
        }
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

    private static FitWarning About(FitWarning warning, IEnumerable<Part> parts) =>
        new(
            warning.Code,
            $"{SystemParts.Names(parts)}: {warning.Facts}",
            [.. warning.Remedies.Where(remedy => remedy != Remedy.UseCalibratedBounds)]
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

    private static IEnumerable<FitWarning> Repeated(Junction junction) =>
        junction
            .Members.GroupBy(UnitSharing.KeyOf)
            .Where(uses => uses.Count() > 1)
            .Select(uses => new FitWarning(
                FitWarningCode.DoubtfulStructure,
                $"{Show.Quote(uses.First().Label)} is listed {uses.Count()} times in "
                    + $"{Show.Quote(junction.Label)}, and is "
                    + $"the same unit each time. For separate units, write {uses.Count()} * "
                    + $"{Show.Plain(uses.First().Label)}."
            ));

    private static IEnumerable<FitWarning> CopiedAndOutside(Block top, IEnumerable<Copies> allCopies)
    {
        HashSet<string> outside = [.. UnitSharing.Of(top).All.OfType<Part>().Select(part => part.Name)];
        foreach (Copies copies in allCopies.Where(each => each.Original is Junction))
        {
            Part[] both =
            [
                .. UnitSharing.Of(copies.Original).All.OfType<Part>().Where(part => outside.Contains(part.Name)),
            ];
            if (both.Length > 0)
            {
                yield return new(
                    FitWarningCode.DoubtfulStructure,
                    $"Each copy in {Show.Quote(copies.Label)} has its own {SystemParts.Names(both)}, "
                        + "apart from the one that "
                        + "is used outside them. If they share it, write the copies out, or take it "
                        + "out of the copied block."
                );
            }
        }
    }
}
