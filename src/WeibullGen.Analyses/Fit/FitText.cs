namespace WeibullGen.Analyses;

/// <summary>A fit's summary as blocks.</summary>
internal static class FitText
{
    public static List<Block> Of(FitSummary summary)
    {
        LifeFit fit = summary.Fit;
        AnswerRow[] rows = [.. Rows(summary)];
        List<Block> blocks = summary.Group is null ? [] : [new Prose(summary.Group, Tone.Heading)];
        blocks.Add(new Prose(Headline(summary, rows[fit.Estimates.Length]), Tone.Lead));
        blocks.AddRange(
            summary.File is { } file
                ? Findings.Reading(file)
                : [new Prose($"{(object?)fit.Lives ?? ((TableFit)fit).Table}.")]
        );

        string inUnit = summary.Unit is null ? "" : ", in " + summary.Unit;
        blocks.Add(new Prose($"{fit.Entry.Title} by {fit.Method.Words()}{inUnit}", Tone.Heading));
        blocks.AddRange(AnswerTable.Of(rows));
        blocks.AddRange(PastData(summary));
        if (Meaning(summary) is { } meaning)
            blocks.Add(new Prose(meaning));
        blocks.AddRange(Closeness(summary));
        blocks.AddRange(summary.FitWarnings.AsProse());
        return blocks;
    }

    public static Block[] PastData(FitSummary summary) =>
        summary.Quantity is null ? PastTheData.Note(summary.Life, summary.Times, summary.Percents) : [];

    public static IEnumerable<AnswerRow> Rows(FitSummary summary) =>
        [
            .. ParameterRows(summary),
            .. BLifeRows(summary),
            new(summary.Quantity is null ? "Mean life" : "Mean", summary.Mean, AnswerKind.Positive),
            .. SurvivalRows(summary),
        ];

    public static IEnumerable<AnswerRow> ParameterRows(FitSummary summary) =>
        summary.Parameters.Select(each => new AnswerRow(
            each.Parameter.Label + (summary.Fit.IsFixed(each.Parameter) ? " (fixed)" : ""),
            each.Answer,
            KindOf(each.Parameter.Link)
        ));

    public static IEnumerable<AnswerRow> BLifeRows(FitSummary summary) =>
        summary.Percents.Select(percent => new AnswerRow(
            $"B{Show.Exact(percent)}{(summary.Quantity is null ? " life" : "")}",
            summary.BLife(percent),
            AnswerKind.Positive
        ));

    public static IEnumerable<AnswerRow> SurvivalRows(FitSummary summary) =>
        summary.Times.Select(time => new AnswerRow(
            $"{(summary.Quantity is null ? "Survival at" : "Share above")} {Show.Exact(time)}",
            summary.Survival(time),
            AnswerKind.Share
        ));

    private static AnswerKind KindOf(Link link) =>
        link == Link.Log ? AnswerKind.Positive
        : link == Link.Logit ? AnswerKind.Share
        : AnswerKind.Log;

    private static string Headline(FitSummary summary, AnswerRow life)
    {
        string name = $"B{Show.Exact(summary.Percents[0])}";
        if (summary.Quantity is { } quantity && double.IsFinite(life.Answer.Estimate))
        {
            return $"{quantity}: {Show.Exact(summary.Percents[0])}% is below "
                + $"{life.InWords(summary.Unit)}{Assumption.Of(summary.Life)}.";
        }
        if (!double.IsInfinity(life.Answer.Estimate))
            return $"{name} {life.InWords(summary.Unit)}{Assumption.Of(summary.Life)}.";

        if (life is { IsNever: true, Answer.Bounds.Confidence: var level })
            return $"With {Show.Percent(level, 6)} confidence, {name} is never reached: too few units fail.";

        string caution = life.Answer.Bounds is { HasUpper: false, Sides: not BoundSides.Upper } bounds
            ? $" The data does not rule it out from age {Show.Rounded(bounds.Lower)} on, "
                + $"at {Show.Percent(bounds.Confidence, 6)} confidence."
            : "";
        return $"By the estimates, {name} is never reached: too few units fail.{caution}";
    }

    private static string? Meaning(FitSummary summary) =>
        summary.Fit switch
        {
            _ when summary.File?.Measure is { } measure => measure.IsOfStrength
                ? $"If these are strengths, the {Hints.Command("strength")} gives their basis values, and the effect "
                    + "of size and load."
                : null,
            { ShapeIsFixed: true } => null,
            LikelihoodFit fit => ShapeMeaning.OfFit(fit, summary.Options),
            { BoundMethods: [], Distribution: Weibull weibull } => ShapeMeaning.WithoutBounds(weibull),
            ModelFit<DefectiveWeibull> fit => Plateau(fit, summary),
            _ => null,
        };

    private static string? Plateau(ModelFit<DefectiveWeibull> fit, FitSummary summary)
    {
        if (summary.Parameters[^1].Answer.Bounds is not { HasUpper: false, Sides: not BoundSides.Lower })
            return null;
        return $"The data ends at {Show.Number(fit.LastTime)}, before failures are shown to level off. "
            + "Every unit may fail in the end, so answers past that age are not settled.";
    }

    private static IEnumerable<Block> Closeness(FitSummary summary)
    {
        switch (summary.Fit)
        {
            case ModelFit model:
                string likelihood =
                    $"Log-likelihood {Show.Number(model.LogLikelihood, 7)}"
                    + (double.IsFinite(model.Aicc) ? $", AICc {Show.Number(model.Aicc)}" : "");
                return [new Prose($"{likelihood}{Describe(summary.Goodness)}.", Tone.Note)];
            case PosteriorFit posterior:
                return [new Prose(OfPrior(posterior, summary.Options), Tone.Note)];
            case RankRegressionFit line:
                string ranks = line.Ranks == RankFormula.Exact ? "exact" : "Benard's";
                return [new Prose($"R-squared {Show.Number(line.RSquared, 4)}, with {ranks} median ranks.", Tone.Note)];
            case TableFit table:
                return TableText.Of(
                    summary.Alternative is { } other ? [table, other] : [table],
                    summary.ShowsIterations
                );
            default:
                return [];
        }
    }

    private static string OfPrior(PosteriorFit fit, BoundOptions options)
    {
        string prior =
            $"Prior: a lognormal shape, {fit.Prior.Words}, and no knowledge of the scale. The bounds hold "
            + "only as far as it does.";
        return fit.Data.Failures > 0 && fit.Caution > 0 && options.Method == BoundMethod.Credible
            ? $"{prior} The test ended at a set time, so a gate takes a stricter lower bound; set "
                + $"{BoundSettings.Bounds} to calibrated to see it."
            : prior;
    }

    private static string Describe(GoodnessOfFit? goodness)
    {
        if (goodness is null)
            return "";
        string gap = $"; largest gap to the data {Show.Number(goodness.LargestGap, 3)}";
        if (goodness is not { AndersonDarling: { } statistic, PValue: { } p })
            return gap;
        return $"{gap}; Anderson-Darling {Show.Number(statistic, 3)}, {Show.PValue(p)}";
    }
}
