namespace WeibullGen.Analyses;

internal sealed class PlanAnalysis()
    : Analysis("plan", "Plan a life test: its levels, its units and the precision to expect.")
{
    private static readonly NumberSetting Shape = Needed(nameof(Shape), "K", "The guessed shape.");
    private static readonly NumberSetting BLife = new(
        nameof(BLife),
        "P",
        Rule.OpenPercent,
        "The percentage of the B-life to estimate.",
        10
    );
    private static readonly NumberSetting Life = Needed(nameof(Life), "T", "The guessed value of that B-life, in use.");
    private static readonly NumberSetting Duration = Needed(
        nameof(Duration),
        "D",
        "The time at which the test ends, in the same unit."
    );
    private static readonly WholeNumberSetting Units = new(
        nameof(Units),
        "N",
        2,
        LifeTestPlan.MostUnits,
        "Test this many units, and find the precision."
    );
    private static readonly NumberSetting Precision = new(
        nameof(Precision),
        "FACTOR",
        Rule.Positive,
        "Find the units that bound the B-life within this factor, such as 2."
    );

    // These two are typed as for a regression, but name no column of a file.
    private static readonly TextSetting Covariate = new(
        nameof(Covariate),
        "NAME:LAW",
        "The accelerating stress and its law, as in celsius:arrhenius-celsius."
    );
    private static readonly TextSetting Use = new(nameof(Use), "NAME=V", "The stress in use.");
    private static readonly NumberSetting Coefficient = new(
        nameof(Coefficient),
        "C",
        Rule.Finite,
        "Its guessed coefficient, such as an activation energy in eV."
    );
    private static readonly NumberSetting Highest = new(
        nameof(Highest),
        "V",
        Rule.Finite,
        "The harshest stress at which units still fail as they do in use."
    );
    private static readonly WholeNumberSetting Levels = new(
        nameof(Levels),
        "2|3",
        2,
        3,
        "Two levels are the most precise, and three can also check the law.",
        3
    );

    public override string Label => "Test plan";

    public override string ReportTitle => "Life test plan";

    public override Topic Topic => Topic.Tests;

    public override Example PageExample =>
        new(
            null,
            (Shape, "2"),
            (Life, "40000"),
            (Duration, "3000"),
            (Units, "90"),
            (Covariate, "celsius:arrhenius-celsius"),
            (Use, "celsius=55"),
            (Coefficient, "0.7"),
            (Highest, "140")
        );

    public override string[] Examples =>
        [
            "--shape 2 --life 1000 --duration 2000 --precision 1.5",
            "--shape 2 --life 40000 --duration 3000 --units 90 --covariate celsius:arrhenius-celsius "
                + "--coefficient 0.7 --use celsius=55 --highest 140",
        ];

    public override Setting[] Settings =>
        [
            Shape,
            BLife,
            Life,
            Duration,
            Units,
            Precision,
            Covariate,
            Coefficient,
            Use,
            Highest,
            Levels,
            BoundSettings.Confidence,
            SharedSettings.Json,
            SharedSettings.Plot,
            .. SharedSettings.Reporting,
        ];

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        if (given.Has(Units) == given.Has(Precision))
            throw new UsageException($"Give one of {Units} and {Precision}; the other is found.");
        if (given.Find(Precision) <= 1)
        {
            throw new UsageException(
                $"{Precision} is a factor above 1: 2 means bounds from half the estimate to twice it.",
                Precision
            );
        }

        LifeTestSetup setup = LifeTestSetup
            .Of(given.Get(Shape), given.Get(BLife), given.Get(Life), given.Get(Duration))
            .WithConfidence(given.Get(BoundSettings.Confidence));
        var covariate = given.Get(Covariate) is { } text ? (Covariate)ReadSettings.Covariate.Parse(text) : null;
        if (covariate is null)
            given.Forbid($"needs {Covariate}", Coefficient, Use, Highest, Levels);
        else
            setup = setup with { Stress = StressOf(covariate, given) };

        Outcome<LifeTestPlan> plan = given.Find(Precision) is { } precision
            ? LifeTestPlan.ForPrecision(setup, precision)
            : LifeTestPlan.ForUnits(setup, (int)given.Get(Units));
        return new PlanResult(plan.OrStop(), covariate?.Name ?? "");
    }

    private static NumberSetting Needed(string name, string value, string help) =>
        new(name, value, Rule.Positive, help) { IsRequired = true };

    private static TestStress StressOf(Covariate covariate, SettingValues given)
    {
        if (Array.Find<Setting>([Coefficient, Use, Highest], setting => !given.Has(setting)) is { } missing)
            throw new UsageException($"{Covariate} needs {missing} too.", missing);
        if (covariate.Law is not { } law)
            throw new UsageException($"{Covariate} needs its law, as in volts:power.", Covariate);
        if (
            ((Pairs)ReadSettings.Use.Parse(given.Get(Use)!)).Items is not [var (name, value)]
            || !Conditions.IsSame(name, covariate.Name)
        )
        {
            throw new UsageException(
                $"{Use} must give just {Show.Quote(covariate.Name)}, with an equals sign and its value.",
                Use
            );
        }

        double use = (double)new NumberSetting(Use.Name, "", Rule.Finite, "").Parse(value);
        var stress = new TestStress(law, given.Get(Coefficient), use, given.Get(Highest), (int)given.Get(Levels));
        return stress.Problem is { } problem ? throw new UsageException(problem) : stress;
    }
}
