using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

internal sealed class DemonstrateResult(PassTest test, double? shape, double? testTime) : Result
{
    // The chance of passing that a maker usually wants, and the least that draws no warning.
    private const double Comfortable = 0.9;
    private const double Tolerable = 0.8;

    private readonly Demonstration goal = test.Goal;

    public double? TrueReliability { get; init; }

    public bool IsGoalFound { get; init; }

    public bool IsTimeFound { get; init; }

    public override IEnumerable<Warning> Warnings
    {
        get
        {
            if (TrueReliability is { } truth && truth > goal.Reliability && test.PassChance(truth) < Tolerable)
            {
                yield return new(
                    JsonFields.Code(FitWarningCode.WeakPlan),
                    $"A product of {Show.Percent(truth, 8)} reliability meets the goal, and still fails this test "
                        + $"{Show.Percent(1 - test.PassChance(truth), 2)} of the time. "
                        + (
                            test.Units == goal.AllowedFailures + 1
                            && test.Lives > goal.LivesNeeded(test.Units, test.Shape)
                                ? "It is longer than the goal needs: shorten it."
                                : "A larger test that allows more failures is fairer to it."
                        )
                );
            }
        }
    }

    private string Shown => Reliability(goal.Reliability, IsGoalFound);

    private IEnumerable<PassTest> Plans => test.Alternatives(IsTimeFound);

    public override IEnumerable<Block> Blocks()
    {
        string time = testTime is { } total ? $", a time of {Show.Number(total)}" : "";
        string size =
            $"{Show.Count(test.Units, "unit")} for {Show.Number(test.Lives)} "
            + $"{(test.Lives == 1 ? "life" : "lives")} each{time}";
        yield return new Prose(
            IsGoalFound ? $"Passing shows {Shown} reliability, with {size}" : $"Test {size}",
            Tone.Lead
        );

        string pass =
            goal.AllowedFailures == 0 ? "no failures" : "at most " + Show.Count(goal.AllowedFailures, "failure");
        string proviso = test.Lives == 1 ? "" : $", if the shape is {Show.Number(test.Shape)}";
        yield return new Prose(
            $"With {pass}, that shows {Shown} reliability at one life with "
                + $"{Show.Percent(goal.Confidence, 8)} confidence{proviso}."
        );
        if (TrueReliability is { } truth)
        {
            yield return new Prose(
                $"A product that is truly {Show.Percent(truth, 8)} reliable passes "
                    + $"{Show.Percent(test.PassChance(truth), 3)} of the time."
            );
        }
        foreach (Warning warning in Warnings)
            yield return warning.Prose;

        yield return new Prose("Tests that show the same", Tone.Heading);
        string[] header = ["Failures allowed", "Units", "Lives", "Reliability to pass 9 in 10"];
        yield return new Grid(TrueReliability is null ? header : [.. header, "Yours passes"], [.. Plans.Select(Row)]);
    }

    public override JsonObject Json() =>
        new JsonObject()
            .With("reliability", goal.Reliability)
            .With("confidence", goal.Confidence)
            .With("allowedFailures", goal.AllowedFailures)
            .With("units", test.Units)
            .With([new("lives", "", test.Lives)])
            .With("shape", shape)
            .With("testTime", JsonFields.Number(testTime ?? double.NaN))
            .With("trueReliability", TrueReliability)
            .With("passProbability", PassChance(test))
            .With("plans", JsonFields.List(Plans, Of))
            .With(
                "passCurve",
                JsonFields.List(test.Curve, point => new JsonObject
                {
                    ["reliability"] = point.Reliability,
                    ["passProbability"] = point.Chance,
                })
            );

    public override Chart Chart(ChartOptions canvas)
    {
        var x = Ruler.Percent("True reliability at one life (%)", Math.Pow(goal.Reliability, 1.5), 1);
        var chart = new Chart("Chance of passing", x, Ruler.Percent("Passes (%)", 0, 1), canvas);
        foreach (PassTest plan in Plans.Append(test).Distinct())
        {
            chart.Line(
                $"{Show.Count(plan.Goal.AllowedFailures)} allowed of {Show.Count(plan.Units)}",
                plan.Curve.Append((1, 1))
            );
        }
        chart.Post(goal.Reliability, "goal");
        if (TrueReliability is { } truth)
            chart.Dots("Your product", [(truth, test.PassChance(truth))]);
        return chart;
    }

    // A reliability that was found keeps three digits of its unreliability, and is never rounded up.
    private static string Reliability(double value, bool isFound)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(Math.Min(value, 1 - value))) - 2);
        return Show.Percent(isFound ? Math.Floor((value / step) + 1e-6) * step : value, isFound ? 14 : 8);
    }

    private double? PassChance(PassTest plan) => TrueReliability is { } truth ? plan.PassChance(truth) : null;

    private string[] Row(PassTest plan) =>
        [
            Show.Count(plan.Goal.AllowedFailures),
            Show.Count(plan.Units),
            Show.Number(plan.Lives, 4),
            plan.ReliabilityToPass(Comfortable) is { } needed ? Reliability(needed, isFound: true) : "",
            .. PassChance(plan) is { } chance ? [Show.Percent(chance, 3)] : (string[])[],
        ];

    private JsonObject Of(PassTest plan) =>
        new JsonObject
        {
            ["allowedFailures"] = plan.Goal.AllowedFailures,
            ["units"] = plan.Units,
            ["lives"] = JsonFields.Number(plan.Lives),
        }.With("passProbability", PassChance(plan));
}
