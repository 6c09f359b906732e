namespace WeibullGen.Analyses;

/// <summary>What a fit's data and bounds put on a picture.</summary>
internal static class Evidence
{
    public const int MaxPoints = 400;

    /// <summary>The share failed at each plotted time. Empty where the data gives no estimate.</summary>
    public static (double Time, double Cdf)[] Points(LifeFit fit) =>
        fit is TableFit { Table.Points: var rows }
            ? [.. Thinned(rows).Select(row => (row.Time, 1 - row.Survival))]
            : Points(fit.Lives!, fit.Distribution, (fit as RankRegressionFit)?.Ranks ?? default);

    public static (double Time, double Cdf)[] Points(
        LifeData lives,
        ILifeDistribution life,
        RankFormula ranks = default
    )
    {
        double missed = Missed(lives, life);
        return Nonparametric
            .PlotPoints(lives, ranks, MaxPoints)
            .Match<(double, double)[]>(
                points => [.. points.Select(point => (point.Time, missed + ((1 - missed) * point.Cdf)))],
                _ => []
            );
    }

    /// <summary>Those that probability paper can show, with cumulative hazard in place of the share failed.</summary>
    public static (double Time, double Hazard)[] OnPaper(this (double Time, double Cdf)[] points) =>
        [
            .. points
                .Where(point => point is { Time: > 0, Cdf: > 0 and < 1 })
                .Select(point => (point.Time, -Scalar.Log1P(-point.Cdf))),
        ];

    /// <summary>
    /// The corners of the nonparametric survival curve, which slopes where an interval leaves it open.
    /// </summary>
    public static (string Name, (double Time, double Survival)[] Corners) Steps(LifeData data, ILifeDistribution life)
    {
        bool exact = data.Tally.WindowRows == 0;
        (double From, double To, double Survival)[] drops = exact
            ? Nonparametric
                .KaplanMeier(data)
                .Match<(double, double, double)[]>(
                    steps => [.. Thinned(steps).Select(step => (step.Time, step.Time, step.Survival))],
                    _ => []
                )
            : Nonparametric
                .Outline(data)
                .Match<(double, double, double)[]>(
                    steps => [.. Thinned(steps).Select(step => (step.Lower, step.Upper, step.Survival))],
                    _ => []
                );
        (double Time, double Survival)[] corners =
        [
            (data.FirstWatched, 1),
            .. drops.SelectMany(
                (drop, i) =>
                    ((double, double)[])[(drop.From, i == 0 ? 1 : drops[i - 1].Survival), (drop.To, drop.Survival)]
            ),
            (data.Tally.LastSeen, drops is [.., var last] ? last.Survival : 1),
        ];
        double reached = 1 - Missed(data, life);
        return (
            exact ? "Kaplan-Meier" : "Turnbull",
            Array.ConvertAll(corners, corner => (corner.Time, reached * corner.Survival))
        );
    }

    /// <summary>
    /// The share that failed before any unit was watched. The data cannot show it, so its estimate starts from the
    /// model's.
    /// </summary>
    private static double Missed(LifeData lives, ILifeDistribution life) =>
        lives.FirstWatched is > 0 and var start ? life.Cdf(start) : 0;

    /// <summary>Those of some lives that may set an axis beyond their own data.</summary>
    public static FittedLife[] Leading(FittedLife[] lives) =>
        Array.FindAll(lives, IsSupported) is [_, ..] supported ? supported : lives;

    /// <summary>Their distributions.</summary>
    public static ILifeDistribution[] Followed(FittedLife[] lives) =>
        Array.ConvertAll(Leading(lives), life => life.Distribution);

    /// <summary>Draws the bounds on survival, each turned into the picture's own quantity.</summary>
    public static void AddBand(
        this Chart chart,
        FittedLife life,
        Ruler times,
        BoundOptions options,
        Func<double, double> fromSurvival
    )
    {
        if (!life.Offers(options.Method))
            return;
        chart.Band(
            BandName(options),
            [
                .. times
                    .Steps(80)
                    .Where(time => time >= 0)
                    .Select(time => (time, bounds: life.Survival(time, options with { IsForDrawing = true })))
                    .Select(at => (at.time, fromSurvival(at.bounds.Lower), fromSurvival(at.bounds.Upper))),
            ]
        );
    }

    public static string BandName(BoundOptions options) =>
        Bounds.Describe(options.Method, options.Confidence, options.Sides) + " bounds";

    /// <summary>Marks the ages of units that were still running.</summary>
    public static void AddSuspensions(this Chart chart, IEnumerable<LifeFit> fits) =>
        chart.AddSuspensions(fits.SelectMany(fit => SuspendedAges(fit.Lives)));

    public static void AddSuspensions(this Chart chart, IEnumerable<double> ages)
    {
        const int Places = 1000;
        chart.Rug("Suspensions", ages.DistinctBy(age => Math.Floor(Places * chart.X.Place(age))));
    }

    public static IEnumerable<double> SuspendedAges(LifeData? lives) =>
        (lives?.Rows ?? []).Where(row => row.IsSuspension).Select(row => row.Lower);

    /// <summary>The modes or components of a fitted life, each with its share of the units.</summary>
    public static (string Name, Weibull Life, double Share)[] Parts(ILifeDistribution life) =>
        life switch
        {
            CompetingModes competing => [.. competing.Modes.Select(mode => (mode.Name, mode.Distribution, 1.0))],
            WeibullMixture mixture =>
            [
                ($"Component 1 ({Show.Percent(mixture.Weight, 2)})", mixture.First, mixture.Weight),
                ($"Component 2 ({Show.Percent(1 - mixture.Weight, 2)})", mixture.Second, 1 - mixture.Weight),
            ],
            _ => [],
        };

    // One failure says little of the shape, so its line may run anywhere beyond its own data.
    private static bool IsSupported(FittedLife life) => life.Failures is null or > 1;

    private static IEnumerable<T> Thinned<T>(IReadOnlyList<T> items) =>
        Nonparametric.Spread(items.Count, MaxPoints).Select(nth => items[(int)nth - 1]);
}
