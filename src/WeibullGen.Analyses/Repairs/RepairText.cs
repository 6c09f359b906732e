namespace WeibullGen.Analyses;

/// <summary>A log's findings in words: the trend and the decisions first, and then the figures behind them.</summary>
internal static class RepairText
{
    public static IEnumerable<Block> Of(RepairSummary summary) =>
        [
            new Prose(
                summary.Trend.Describe(summary.File.IsSinceRecords ? "since the records began" : "with age"),
                Tone.Lead
            ),
            .. Findings.Doubts(summary.File.Remarks).AsProse(),
            .. Decisions(summary),
            new Prose($"Read {summary.File}."),
            .. Findings.Facts(summary.File.Remarks),
            .. Trend(summary),
            .. PowerLaw(summary),
            .. Cumulative(summary),
            .. summary.Warnings.AsProse(),
        ];

    private static string Age(Bounds bounds, RepairSummary summary)
    {
        var text = BoundedText.Of(bounds);
        return $"age {InUnit(text.Estimate, summary)} ({Show.Percent(summary.Confidence, 6)} bounds {text.Range})";
    }

    private static string InUnit(string time, RepairSummary summary) => $"{time} {summary.Unit}".TrimEnd();

    private static string[] Cells(Bounds bounds) => BoundedText.Of(bounds).Cells;

    private static IEnumerable<Block> Trend(RepairSummary summary)
    {
        RepairTrend trend = summary.Trend;
        string plain = Show.PValue(trend.PValue);
        string allowance =
            plain == Show.PValue(trend.AdjustedPValue)
                ? ""
                : $", which gives {plain} before allowing for bursts of events and rounded ages";
        yield return new Prose($"Laplace's statistic is {Show.Number(trend.Statistic, 3)}{allowance}.", Tone.Note);
        if (
            trend.Direction == TrendDirection.NotShown
            && summary.Fit?.ShapeBounds() is { Lower: > 1 } or { Upper: < 1 }
        )
        {
            yield return new Prose(
                "The bounds on the shape exclude 1, but they assume that the systems are alike and follow a "
                    + "power law. The trend test does not.",
                Tone.Note
            );
        }
    }

    private static IEnumerable<Block> Decisions(RepairSummary summary)
    {
        if (summary.Forecast is var (horizon, forecast))
        {
            string who = summary.Log.Systems == 1 ? "the system runs" : "every system runs";
            yield return new Prose($"If {who} a further {InUnit(Show.Exact(horizon), summary)}: {forecast}.");
        }
        if (summary.Overhaul is { Plan.Age: { } best } overhaul)
        {
            string rate = Show.Rounded(overhaul.CostRate(summary.Fit!, best.Estimate));
            yield return new Prose(
                $"Overhaul at {Age(best, summary)}. At {Show.Rounded(overhaul.RepairCost)} an event, "
                    + $"a system then costs {rate} per {ChartOptions.Singular(summary.Unit ?? "unit of time")}."
            );
        }
        if (summary.Target is (var target, { Age: { } reached }))
        {
            double further = reached.Estimate - summary.Log.LastAge;
            string when =
                further > 0
                    ? $"That is {InUnit(Show.Rounded(further), summary)} more, if growth goes on as before."
                    : "That age is past, but only the upper bound shows whether the target is surely met.";
            yield return new Prose(
                $"A mean time between failures of {Show.Exact(target)} is reached at {Age(reached, summary)}. {when}"
            );
        }
    }

    private static Block[] PowerLaw(RepairSummary summary)
    {
        if (summary.Fit is not { } fit)
            return [];
        double level = summary.Confidence;
        Bounds shape = fit.ShapeBounds(level);
        string[][] unbiased = fit.UnbiasedShape is { } value
            ?
            [
                ["Unbiased shape", BoundedText.Of(value, BoundedText.Width(shape)), "", ""],
            ]
            : [];
        string exact =
            fit.IsStoppedTest ? ", and exact"
            : fit.IsTimedTest ? "; exact for the shape, and Crow's for the rate"
            : "";
        string crows =
            unbiased.Length > 0
            && !fit.IsTimedTest
            && fit.Log.Systems > 1
            && fit.Log.Watches.All(watch => watch.Start == 0)
                ? " The unbiased shape is Crow's, which does not compare one system with another."
                : "";
        string present = fit.Log.Watches.All(watch => watch.End == fit.Log.LastAge)
            ? $"at age {Show.Number(fit.Log.LastAge)}"
            : "the mean over the systems, each at its last age";
        return
        [
            new Prose(
                $"Power-law process by maximum likelihood{(summary.Unit is null ? "" : $", in {summary.Unit}")}",
                Tone.Heading
            ),
            new Grid(
                ["", "Estimate", "Lower", "Upper"],
                [
                    ["Shape", .. Cells(shape)],
                    .. unbiased,
                    ["Scale", .. Cells(fit.ScaleBounds(level))],
                    ["Present failure rate", .. Cells(fit.RateBounds(level))],
                    ["Present time between failures", .. Cells(fit.MtbfBounds(level))],
                ]
            ),
            new Prose(
                $"Bounds: {Bounds.Describe(BoundMethod.Calibrated, level, BoundSides.TwoSided)}{exact}. "
                    + $"The present rate is that of one system, {present}.{crows}",
                Tone.Note
            ),
        ];
    }

    private static IEnumerable<Block> Cumulative(RepairSummary summary)
    {
        bool hasBounds = summary.Log.Systems > 1;
        double[] ages = summary.Ages.Length > 0 ? summary.Ages : [summary.Log.LastAge];
        string[] Row(MeanCumulative function, double age)
        {
            string[] cells =
                age > summary.Log.LastAge
                    ? ["past the log", "", ""]
                    : Cells(function.BoundsAt(age, summary.Confidence));
            string fitted = summary.Fit is null || function.IsCost ? "" : Show.Rounded(summary.Fit.ExpectedEvents(age));
            return
            [
                $"{(function.IsCost ? "Cost" : "Events")} by {Show.Number(age)}",
                .. cells.Take(hasBounds ? 3 : 1),
                fitted,
            ];
        }
        yield return new Prose("Mean cumulative function, for one system", Tone.Heading);
        yield return new Grid(
            ["", "Estimate", .. hasBounds ? ["Lower", "Upper"] : Array.Empty<string>(), "Power law"],
            [
                .. new[] { summary.Events, summary.Cost }
                    .OfType<MeanCumulative>()
                    .SelectMany(function => ages.Select(age => Row(function, age))),
            ]
        );
        if (hasBounds)
        {
            yield return new Prose(
                "Bounds: "
                    + $"{Bounds.Describe(BoundMethod.LawlessNadeau, summary.Confidence, BoundSides.TwoSided)}, "
                    + "which assume no Poisson process.",
                Tone.Note
            );
        }
    }
}
