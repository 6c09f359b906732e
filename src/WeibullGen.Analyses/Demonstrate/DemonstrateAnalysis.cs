namespace WeibullGen.Analyses;

internal sealed class DemonstrateAnalysis()
    : Analysis("demonstrate", "Plan a test that shows a reliability at a confidence.")
{
    private static readonly NumberSetting Reliability = new(
        nameof(Reliability),
        "R",
        Rule.OpenProbability,
        "The survival to show at one life. Leave it out to find what a test shows."
    );
    private static readonly NumberSetting TrueReliability = new(
        nameof(TrueReliability),
        "R",
        Rule.OpenProbability,
        "Give the chance that a product which is truly this reliable passes."
    );
    private static readonly NumberSetting Confidence = new(
        nameof(Confidence),
        "C",
        Rule.OpenProbability,
        "The confidence with which to show it."
    )
    {
        IsRequired = true,
    };
    private static readonly WholeNumberSetting AllowedFailures = new(
        nameof(AllowedFailures),
        "r",
        0,
        Demonstration.MaxAllowedFailures,
        "The failures that still pass.",
        0
    );
    private static readonly NumberSetting Lives = new(
        nameof(Lives),
        "L",
        Rule.Positive,
        "Test each unit for this many lives, and find the units.",
        1
    );
    private static readonly WholeNumberSetting Units = new(
        nameof(Units),
        "N",
        1,
        Demonstration.MaxUnits,
        "Test this many units, and find the time or the reliability."
    );
    private static readonly NumberSetting Shape = new(
        nameof(Shape),
        "k",
        Rule.Positive,
        "The known shape, needed to trade time against units."
    );
    private static readonly NumberSetting Life = new(
        nameof(Life),
        "T",
        Rule.Positive,
        "The length of one life, to give the test time in your own unit."
    );

    public override string Label => "Demonstration";

    public override string ReportTitle => "Demonstration test";

    public override Topic Topic => Topic.Tests;

    public override Example PageExample =>
        new(null, (Reliability, "0.9"), (Confidence, "0.9"), (Lives, "2"), (Shape, "2"), (TrueReliability, "0.98"));

    public override string[] Examples =>
        [
            "--reliability 0.9 --confidence 0.9",
            "--reliability 0.9 --confidence 0.9 --lives 2 --shape 2",
            "--reliability 0.95 --confidence 0.9 --units 10 --shape 2 --life 500",
            "--units 10 --lives 2 --shape 2 --confidence 0.9 --true-reliability 0.99 --plot pass.svg",
        ];

    public override Setting[] Settings =>
        [
            Reliability,
            Confidence,
            AllowedFailures,
            Lives,
            Units,
            Shape,
            Life,
            TrueReliability,
            SharedSettings.Json,
            .. SharedSettings.Reporting,
            SharedSettings.Plot,
        ];

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        bool findsGoal = !given.Has(Reliability);
        if (findsGoal && !given.Has(Units))
        {
            throw new UsageException(
                $"Give {Reliability} to plan a test, or {Units} to find what one shows.",
                Reliability
            );
        }
        if (given.Has(Units) && !findsGoal)
            given.Forbid($"and {Units} cannot both be given with {Reliability}: one is found from the others", Lives);
        if (!given.Has(Shape) && given.Find(Lives) != 1)
        {
            given.Forbid(
                $"needs {Shape}, which says how time trades against units",
                findsGoal ? [Lives] : [Lives, Units]
            );
        }

        Demonstration goal = findsGoal
            ? Shown(given)
            : new(given.Get(Reliability), given.Get(Confidence), (int)given.Get(AllowedFailures));
        (long units, double lives) = findsGoal ? ((long)given.Get(Units), given.Get(Lives)) : Plan(goal, given);
        return new DemonstrateResult(
            new(goal, units, lives, given.Find(Shape) ?? 1),
            given.Find(Shape),
            lives * given.Find(Life)
        )
        {
            TrueReliability = given.Find(TrueReliability),
            IsGoalFound = findsGoal,
            IsTimeFound = given.Has(Units) && !findsGoal,
        };
    }

    private static long UnitsAbove(int allowed, SettingValues given) =>
        given.Get(Units) > allowed
            ? (long)given.Get(Units)
            : throw new UsageException(
                $"{Units} must be more than {AllowedFailures}, which is {Show.Count(allowed)}, or any product passes.",
                Units
            );

    private static Demonstration Shown(SettingValues given)
    {
        int allowed = (int)given.Get(AllowedFailures);
        long units = UnitsAbove(allowed, given);
        return Demonstration.ShownWithinRange(
            units,
            given.Get(Confidence),
            allowed,
            given.Get(Lives),
            given.Find(Shape) ?? 1
        ) ?? throw new UsageException(Demonstration.ShowsNothing);
    }

    private static (long Units, double Lives) Plan(Demonstration goal, SettingValues given)
    {
        // A test of one life is the same at any shape.
        double shape = given.Find(Shape) ?? 1;
        if (!given.Has(Units))
        {
            long needed = goal.UnitsWithinLimit(given.Get(Lives), shape)
                ?? throw new UsageException(Demonstration.TooManyUnits);
            return (needed, given.Get(Lives));
        }
        long units = UnitsAbove(goal.AllowedFailures, given);
        double lives = goal.LivesNeeded(units, shape);
        return Rule.Positive.Allows(lives)
            ? (units, lives)
            : throw new UsageException(
                $"At that shape the test time is beyond the range of a number. Check {Shape}.",
                Shape
            );
    }
}
