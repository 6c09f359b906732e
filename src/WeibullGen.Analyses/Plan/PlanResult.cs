using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

internal sealed class PlanResult(LifeTestPlan plan, string stress) : Result
{
    private readonly LifeTestSetup setup = plan.Setup;

    public override IEnumerable<Warning> Warnings => Findings.Of(plan.Warnings);

    private string Subject => $"B{Show.Exact(setup.Percent)}{(setup.Stress is null ? "" : " in use")}";

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(
                $"Test {Show.Count(plan.Units, "unit")} until age {Show.Exact(setup.Duration)}, and in "
                    + $"{Show.Percent(setup.Confidence, 6)} of such tests the estimate of {Subject} is within a "
                    + $"factor of {Factor(plan.LikelyPrecision)} of the truth.",
                Tone.Lead
            ),
            .. Warnings.AsProse(),
            new Grid([stress, "Units", "Expected failures", "Failing"], [.. plan.Levels.Select(Row)]),
            .. OfLevels(),
            new Prose(
                $"The large-sample formula gives a factor of {Factor(plan.Precision)}, from a standard error of "
                    + $"{Show.Number(plan.StandardError, 3)} in the log. In {Show.Count(plan.Runs)} "
                    + "simulated tests it was "
                    + $"{Factor(plan.SimulatedPrecision)}, and {Show.Percent(plan.UnfittedShare, 2)} had "
                    + "too few failures to fit."
            ),
            new Prose("If a guess is wrong", Tone.Heading),
            new Grid(["", "Expected failures", "Factor, by formula"], [.. plan.Variations.Select(Row)]),
            new Prose(
                "The plan takes life to be Weibull, with one shape, and one way of failing at every level.",
                Tone.Note
            ),
        ];

    public override JsonObject Json() =>
        new()
        {
            ["units"] = plan.Units,
            ["levels"] = List(plan.Levels, level =>
                new JsonObject()
                    .With("value", level.Value)
                    .With("units", level.Units)
                    .With("expectedFailures", level.ExpectedFailures)
            ),
            ["standardError"] = Number(plan.StandardError),
            ["confidence"] = setup.Confidence,
            ["precision"] = Number(plan.Precision),
            ["simulation"] = new JsonObject
            {
                ["runs"] = plan.Runs,
                ["precision"] = Number(plan.SimulatedPrecision),
                ["unfittedShare"] = plan.UnfittedShare,
            },
            ["variations"] = List(plan.Variations, each => new JsonObject
            {
                ["guess"] = each.Guess,
                ["trueValue"] = Number(each.TrueValue),
                ["expectedFailures"] = each.ExpectedFailures,
                ["precision"] = Number(each.Precision),
            }),
        };

    // By the formula, the log of the factor falls with the root of the units.
    public override Chart Chart(ChartOptions canvas)
    {
        double FactorAt(double units) => Math.Pow(plan.Precision, Math.Sqrt(plan.Units / units));
        var x = Ruler.Logarithmic("Units", plan.Units / 3.0, plan.Units * 10.0);
        double highest = Math.Min(1e12, Math.Max(FactorAt(x.From), Math.Pow(plan.SimulatedPrecision, 1.1)));
        var chart = new Chart(
            $"Precision of {Subject}",
            x,
            Ruler.Logarithmic("Factor between estimate and truth", 1, highest),
            canvas
        );
        chart.Line("Large-sample formula", x.Steps(80).Select(units => (units, FactorAt(units))));
        chart.Dots("This plan, simulated", [(plan.Units, plan.SimulatedPrecision)], 1);
        chart.Post(plan.Units, Show.Count(plan.Units, "unit"));
        return chart;
    }

    private static string Factor(double factor) => Show.Number(factor, factor < 1.1 ? 4 : 3);

    private static string Failures(double expected) =>
        expected < 1000 ? Show.Rounded(expected) : Show.Count((long)Math.Round(expected));

    private static string[] Row(LifeTestLevel level) =>
        [
            level.Value is { } value ? Show.Number(value, 4) : "In use",
            Show.Count(level.Units),
            Failures(level.ExpectedFailures),
            level.ExpectedFailures / level.Units is var share && share > 0.999 ? "Nearly all" : Show.Percent(share, 2),
        ];

    private static string[] Row(LifeTestVariation each) =>
        [
            $"The {each.Guess} is {Show.Rounded(each.TrueValue)}",
            Failures(each.ExpectedFailures),
            Factor(each.Precision),
        ];

    private IEnumerable<Block> OfLevels()
    {
        if (setup.Stress is not { } given)
            yield break;
        if (plan.Levels[0].Value == given.Use)
        {
            yield return new Prose(
                "The mildest level is that of use, where enough units fail. A test with no stress may serve as "
                    + "well, and needs no law."
            );
        }
        yield return new Prose(
            given.Levels == 2
                ? "Two levels are the most precise, but cannot show that the law is wrong."
                : "The middle level has a fifth of the units, so that the law can be checked.",
            Tone.Note
        );
    }
}
