using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

internal sealed class DemonstrateVerb : Verb
{
    private readonly OutputFlags output = new();
    private readonly Option<string> reliability = Flags.Number(
        "--reliability",
        "R",
        Rule.OpenProbability,
        "The survival to show at one life.",
        required: true
    );
    private readonly Option<string> confidence = Flags.Number(
        "--confidence",
        "C",
        Rule.OpenProbability,
        "The confidence with which to show it.",
        required: true
    );
    private readonly Option<string> allowedFailures = Flags.Number(
        "--allowed-failures",
        "r",
        Rule.NotNegative,
        "The failures that still pass. The default is 0."
    );
    private readonly Option<string> lives = Flags.Number(
        "--lives",
        "L",
        Rule.Positive,
        "Test each unit for this many lives, and find the units. The default is 1."
    );
    private readonly Option<string> units = Flags.Number("--units", "N", Rule.Positive, "Test this many units, and find the time.");
    private readonly Option<string> shape = Flags.Number("--shape", "k", Rule.Positive, "The known shape, needed to trade time against units.");
    private readonly Option<string> life = Flags.Number(
        "--life",
        "T",
        Rule.Positive,
        "The length of one life, to give the test time in your own unit."
    );

    public DemonstrateVerb()
        : base(
            "demonstrate",
            "Plan a test that shows a reliability at a confidence.",
            "demonstrate --reliability 0.9 --confidence 0.9",
            "demonstrate --reliability 0.9 --confidence 0.9 --lives 2 --shape 2",
            "demonstrate --reliability 0.95 --confidence 0.9 --units 10 --shape 2 --life 500"
        ) => AddAll(reliability, confidence, allowedFailures, lives, units, shape, life, output.Json);

    public override int Run(ParseResult call, Terminal terminal)
    {
        var goal = new Demonstration(
            call.Number(reliability)!.Value,
            call.Number(confidence)!.Value,
            (int)(call.Whole(allowedFailures, 0, Demonstration.MaxAllowedFailures) ?? 0)
        );
        if (call.Has(units))
            call.Forbid("and --units cannot both be given: one is found from the other", lives);
        if (!call.Has(shape) && call.Number(lives) != 1)
            call.Forbid("needs --shape, which says how time trades against units", lives, units);
        double k = call.Number(shape) ?? 1;
        long? given = call.Whole(units, goal.AllowedFailures + 1, Demonstration.MaxUnits);
        double length = given is { } count ? goal.LivesNeeded(count, k) : call.Number(lives) ?? 1;
        (long tested, double? time) = (given ?? goal.UnitsNeeded(length, k), length * call.Number(life));
        return output.Deliver(
            call,
            terminal,
            [],
            () =>
                [
                    new Prose(
                        $"Test {Show.Count(tested, "unit")} for {Show.Number(length)} {(length == 1 ? "life" : "lives")} each{(time is { } t ? $", a time of {Show.Number(t)}" : "")}",
                        Tone.Heading
                    ),
                    new Prose(
                        $"With {(goal.AllowedFailures == 0 ? "no failures" : "at most " + Show.Count(goal.AllowedFailures, "failure"))}, that shows {Show.Percent(goal.Reliability, 8)} reliability at one life "
                            + $"with {Show.Percent(goal.Confidence, 8)} confidence{(length == 1 ? "" : $", if the shape is {Show.Number(k)}")}."
                    ),
                ],
            () =>
                new JsonObject
                {
                    ["reliability"] = goal.Reliability,
                    ["confidence"] = goal.Confidence,
                    ["allowedFailures"] = goal.AllowedFailures,
                    ["units"] = tested,
                    ["lives"] = JsonOutput.Number(length),
                }
                    .With("shape", call.Number(shape))
                    .With("testTime", JsonOutput.Number(time ?? double.NaN))
        );
    }
}
