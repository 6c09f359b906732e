namespace WeibullGen;

/// <summary>Survival as the data alone shows it, with no model.</summary>
public static class Nonparametric
{
    private const int MostDistinctRows = 1 << 15;

    /// <summary>
    /// The Kaplan-Meier estimate, one step a failure time, with two-sided Greenwood bounds. With delayed entry it is
    /// survival given that a unit reached the first entry age. It fails on interval data, which needs
    /// <see cref="Turnbull"/>.
    /// </summary>
    public static Outcome<IReadOnlyList<KaplanMeierStep>> KaplanMeier(LifeData data, double confidence = 0.95)
    {
        BoundOptions options = BoundOptions.Default.WithConfidence(confidence);
        if (Existence.Unusable(Guard.NotNull(data)) is { } unusable)
            return unusable;
        if (data.Tally.WindowRows > 0)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "Kaplan-Meier needs the time of each failure. For intervals, use the Turnbull estimate."
            );
        }

        var steps = new List<(double Time, long AtRisk, long Failures, double Hazard, double Variance)>(
            data.Tally.ExactRows
        );
        double hazard = 0,
            variance = 0;
        foreach ((double time, long atRisk, long failures) in data.RiskTable)
        {
            if (failures > 0)
            {
                steps.Add(
                    (
                        time,
                        atRisk,
                        failures,
                        hazard -= Scalar.Log1P(-(double)failures / atRisk),
                        variance += failures / ((double)atRisk * (atRisk - failures))
                    )
                );
            }
        }
        return new ValueList<KaplanMeierStep>(steps.Count, i => new(steps[i], options));
    }

    /// <summary>
    /// Turnbull's estimate, for any mixture of censoring and delayed entry: the intervals in which survival falls.
    /// </summary>
    public static Outcome<IReadOnlyList<TurnbullStep>> Turnbull(
        LifeData data,
        CancellationToken cancellation = default
    ) => Existence.Unusable(Guard.NotNull(data)) ?? new TurnbullSolver(new(Grouped(data))).Solve(cancellation);

    /// <summary>
    /// The points of a probability plot: median ranks where the data can be ranked, and otherwise the nonparametric
    /// estimate. Beyond <paramref name="maxPoints"/> they are thinned, keeping both tails whole.
    /// </summary>
    public static Outcome<IReadOnlyList<PlotPoint>> PlotPoints(
        LifeData data,
        RankFormula ranks = RankFormula.Benard,
        int maxPoints = 1000
    )
    {
        Guard.Defined(ranks);
        Guard.Between(maxPoints, 2, int.MaxValue);
        if (Existence.Unusable(Guard.NotNull(data)) is { } unusable)
            return unusable;
        if (Ranks.Suit(data))
            return RankedPoints(data, ranks, maxPoints).ToValueList();

        // An exact failure is drawn halfway down its step; an interval at its end, where the estimate is determined.
        return Outline(data)
            .Map<IReadOnlyList<PlotPoint>>(steps =>
                Spread(steps.Count, maxPoints)
                    .Select(nth => (int)nth - 1)
                    .Select(i => new PlotPoint(
                        steps[i].Upper,
                        1
                            - (
                                steps[i].Lower < steps[i].Upper
                                    ? steps[i].Survival
                                    : (steps[i].Survival + (i == 0 ? 1 : steps[i - 1].Survival)) / 2
                            )
                    ))
                    .Where(point => point.Cdf is > 0 and < 1)
                    .ToValueList()
            );
    }

    /// <summary>
    /// Turnbull's estimate as closely as a plot or a check needs it. With very many distinct rows it is found at a few
    /// hundred ages, where it differs from the exact one by less than that one's own noise.
    /// </summary>
    internal static Outcome<IReadOnlyList<TurnbullStep>> Outline(
        LifeData data,
        CancellationToken cancellation = default
    )
    {
        if (Existence.Unusable(data) is { } unusable)
            return unusable;
        if (data.Merged(MostDistinctRows) is { } merged)
            return new TurnbullSolver(new(merged)).Solve(cancellation);

        // The grid starts at age 0, but nothing is known before the first entry.
        double start = data.FirstWatched;
        return new TurnbullSolver(new(data, new AgeGrid(data)))
            .Solve(cancellation)
            .Map<IReadOnlyList<TurnbullStep>>(steps => steps.Where(step => step.Upper > start).ToValueList());
    }

    /// <summary>
    /// Positions from 1 to <paramref name="count"/>: all of them, or at most <paramref name="most"/> evenly spaced in
    /// log odds.
    /// </summary>
    internal static IEnumerable<long> Spread(long count, int most) =>
        count <= most
            ? Enumerable.Range(1, (int)count).Select(nth => (long)nth)
            : Enumerable
                .Range(0, most)
                .Select(i =>
                    (long)
                        Scalar.Clamp(
                            Math.Round((count + 1.0) * Scalar.Logistic(Math.Log(count) * ((2.0 * i / (most - 1)) - 1))),
                            1,
                            count
                        )
                )
                .Distinct();

    // Inspections repeat, so most large interval data has few distinct rows, and counting them spares a sort that
    // outgrows the cache.
    private static LifeData Grouped(LifeData data) => data.Merged(MostDistinctRows) ?? data;

    private static IEnumerable<PlotPoint> RankedPoints(LifeData data, RankFormula ranks, int maxPoints)
    {
        double units = Ranks.Units(data);
        long before = 0;
        using IEnumerator<long> wanted = Spread(data.Failures, maxPoints).GetEnumerator();
        bool more = wanted.MoveNext();
        foreach (RankedRun run in Ranks.Runs(data))
        {
            for (; more && wanted.Current <= before + run.Failures; more = wanted.MoveNext())
                yield return new(run.Time, Ranks.Probability(run, wanted.Current - before, units, ranks));
            before += run.Failures;
        }
    }
}
