using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

internal sealed class ReplaceResult : Result
{
    private readonly DecisionBasis basis;
    private readonly double plannedCost;
    private readonly double unplannedCost;
    private readonly string? unit;
    private readonly Replacement best;
    private readonly ReplacementAdvice? advice;
    private readonly Warning[] wearOut;

    public ReplaceResult(DecisionBasis basis, double plannedCost, double unplannedCost, string? unit)
    {
        (this.basis, this.plannedCost, this.unplannedCost, this.unit) = (basis, plannedCost, unplannedCost, unit);
        FittedLife life = basis.Life;
        advice = life.HasDraws ? ReplacementAdvice.FromLife(life, plannedCost, unplannedCost) : null;
        best = advice?.Best ?? Replacement.Best(life.Distribution, plannedCost, unplannedCost);
        wearOut = [.. Findings.Of(advice?.Warnings ?? life.WearOut(default)?.Warnings ?? [])];
    }

    public override IEnumerable<Warning> Warnings => [.. wearOut, .. basis.Warnings];

    /// <summary>Null if the life is taken as exact.</summary>
    public ReplacementAdvice? Advice => advice;

    public double? BestInterval => best.Interval;

    private bool IsLowerBound => basis.Life.WeibayesConfidence is not null;

    private Figure[] Rates =>
        [
            new("costRate", "Cost rate", best.CostRate) { Digits = 3 },
            new("runToFailureCostRate", "Cost rate, run to failure", best.RunToFailureCostRate) { Digits = 3 },
        ];

    public override IEnumerable<Block> Blocks() =>
        [
            .. wearOut.AsProse(),
            new Prose(Headline(), Tone.Lead),
            .. basis.Preface,
            new Prose(
                $"Costs: {Show.Exact(plannedCost)} for a planned replacement, "
                    + $"and {Show.Exact(unplannedCost)} after a failure."
            ),
            .. advice is null ? TakenAsExact() : WithBounds(advice),
            .. basis.FitWarnings.AsProse(),
        ];

    public override JsonObject Json()
    {
        JsonObject json = basis
            .Json()
            .With("runToFailure", best.Interval is null)
            .With("isFirm", advice?.IsFirm ?? basis.Life.LastAge is null)
            .With([new("interval", "", best.Interval ?? double.NaN), .. Rates]);
        if (advice is null)
        {
            return json.With(
                "saving",
                new JsonObject { ["estimate"] = JsonFields.Number(IsLowerBound ? double.NaN : best.Saving) }
            );
        }

        static JsonObject Bounded(double estimate, double lower, double upper) =>
            new JsonObject().With([new("estimate", "", estimate), new("lower", "", lower), new("upper", "", upper)]);
        return json.With("saving", Bounded(best.Saving, advice.SavingLower, advice.SavingUpper))
            .With("intervalBounds", Bounded(best.Interval ?? double.NaN, advice.IntervalLower, advice.IntervalUpper))
            .With("confidence", ReplacementAdvice.Level)
            .With([
                new("excessCostUpper", "", advice.ExcessCostUpper),
                new("lossWithoutWearOut", "", advice.LossWithoutWearOut),
            ]);
    }

    public override Chart Chart(ChartOptions canvas)
    {
        (ILifeDistribution life, ChartOptions options) = (basis.Life.Distribution, canvas with { Unit = unit });
        double oldest = Math.Max(life.Quantile(0.97 * life.Cdf(double.MaxValue)), 1.3 * (best.Interval ?? 0));
        var x = Ruler.Linear(options.Titled("Replacement age"), 0, oldest);
        (double Age, double Rate)[] curve =
        [
            .. x.Steps(120).Skip(1).Select(age => (age, Replacement.CostRateAt(life, plannedCost, unplannedCost, age))),
        ];
        var chart = new Chart(
            IsLowerBound ? "Cost if life is at its lower bound" : "Cost of age replacement",
            x,
            Ruler.Linear("Cost rate" + options.PerUnit, 0, 2 * curve[^1].Rate),
            options
        );
        if (advice is not null)
        {
            chart.Band(
                $"{Show.Percent(ReplacementAdvice.Level)} bounds",
                advice.CostBand(plannedCost, unplannedCost, oldest)
            );
        }
        chart.Line("Replace at this age", curve);
        chart.Line("Run to failure", [(x.From, best.RunToFailureCostRate), (x.To, best.RunToFailureCostRate)]);
        if (best.Interval is { } interval)
            chart.Dots($"{(IsLowerBound ? "No sooner than" : "Best")}: {Age(interval)}", [(interval, best.CostRate)]);
        if (basis.Life.LastAge is { } last)
            chart.Post(last, "the data ends");
        return chart;
    }

    // Past a hundredfold, the digits of a loss say nothing more.
    private static string Share(double share) =>
        share switch
        {
            < -100 => "below -10,000%",
            > 100 => "over 10,000%",
            _ => Show.Percent(share, 3),
        };

    private static string Age(double? age) =>
        age is { } finite && double.IsFinite(finite) ? Show.Rounded(finite) : "never";

    private string Headline()
    {
        string assumed = Assumption.Of(basis.Life);
        if (best.Interval is not { } age)
        {
            if (advice is null && !IsLowerBound && basis.Life is { LastAge: not null, AssumedShape: null })
                return "If the fit is exact, run to failure.";
            return advice is { IsFirm: false }
                ? $"Run to failure: the data does not show that any planned replacement would pay{assumed}."
                : $"Run to failure: no planned replacement lowers the cost{assumed}.";
        }

        string when = $"age {Age(age)} {unit}".TrimEnd();
        if (basis.Life.WeibayesConfidence is { } level)
        {
            return $"With {Show.Percent(level, 6)} confidence, "
                + $"the best time to replace is no sooner than {when}{assumed}.";
        }

        string range = advice is null
            ? ""
            : $" ({Show.Percent(ReplacementAdvice.Level)} confidence: "
                + $"{Age(advice.IntervalLower)} to {Age(advice.IntervalUpper)})";
        if (wearOut.Length > 0)
            return $"Only if you know that these units wear out, replace at {when}{range}{assumed}.";
        if (advice is { IsFirm: false })
            return $"Replacing at {when}{range} may pay{assumed}, but the data does not show that it saves anything.";
        return advice is null && basis.Life.LastAge is not null
            ? $"If the fit is exact, replace at {when}{assumed}."
            : $"Replace at {when}{range}{assumed}.";
    }

    private Block[] TakenAsExact()
    {
        if (IsLowerBound)
        {
            return
            [
                new Prose(
                    "The life may be far longer than its lower bound, so the data shows no cost rate and no saving.",
                    Tone.Note
                ),
            ];
        }

        var figures = new Grid([], [.. Grid.Of(Rates).Rows, ["Saving", Share(best.Saving)]]);
        return basis.Life.LastAge is null
            ? [figures]
            :
            [
                figures,
                new Prose(
                    "These figures take the fit as exact. A fit to lives by maximum likelihood gives their bounds.",
                    Tone.Note
                ),
            ];
    }

    private IEnumerable<Block> WithBounds(ReplacementAdvice bounded)
    {
        yield return new Grid(
            ["", "Estimate", "Lower", "Upper"],
            [
                ["Best age", Age(best.Interval), Age(bounded.IntervalLower), Age(bounded.IntervalUpper)],
                ["Saving", Share(best.Saving), Share(bounded.SavingLower), Share(bounded.SavingUpper)],
                .. Rates.Select(rate => (string[])[rate.Label, rate.Text, "", ""]),
            ]
        );
        string level = Show.Percent(ReplacementAdvice.Level);
        yield return new Prose(
            $"Bounds: {level} two-sided, from the uncertainty of the fit. "
                + "The saving is that of this policy; below 0 it loses money.",
            Tone.Note
        );
        yield return new Prose(
            $"The cost of being wrong: with {level} confidence, "
                + $"this policy may cost {(bounded.ExcessCostUpper > 100 ? "" : "up to ")}"
                + $"{Share(bounded.ExcessCostUpper)} more than the best one."
        );
        if (wearOut.Length > 0 && best.Interval is not null)
        {
            yield return new Prose(
                "If the failure rate is constant, "
                    + $"it costs {Share(bounded.LossWithoutWearOut)} more than running to failure."
            );
        }
    }
}
