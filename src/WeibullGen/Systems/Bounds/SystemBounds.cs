namespace WeibullGen.Systems;

/// <summary>
/// Bounds on a system's answers: percentiles of its draws, corrected for bias as in Efron's bootstrap. Each part's
/// draws are skewed, and over many parts the skews add up faster than the spreads. Uncorrected, the draws flatter a
/// parallel of different parts, and wrong a long series.
/// </summary>
internal sealed class SystemBounds(SystemDistribution estimate, SystemDraws draws, BoundOptions options)
{
    // The bias is found at the estimates, and not at the truth. So it is taken as known only to within this share of
    // itself, and each bound allows for whichever end is worse for it.
    private const double DoubtOfBias = 0.5;

    public Bounds OnSurvival(double time) => On(LogHazard(time), z => Math.Exp(-Math.Exp(z)), estimate.Survival(time));

    /// <summary>The sides asked for are those of survival, so they change places.</summary>
    public Bounds OnFailure(double time)
    {
        BoundSides sides = options.Sides switch
        {
            BoundSides.Lower => BoundSides.Upper,
            BoundSides.Upper => BoundSides.Lower,
            _ => options.Sides,
        };
        return new SystemBounds(estimate, draws, options.WithSides(sides)).On(
            LogHazard(time),
            z => Chance.AtHazard(Math.Exp(z)).Fails,
            estimate.Cdf(time)
        );
    }

    public Bounds OnAge(Func<ILifeDistribution, double> age) =>
        On(life => Math.Log(age(life)), Math.Exp, age(estimate));

    public Bounds OnAny(Func<ILifeDistribution, double> quantity) => On(quantity, value => value, quantity(estimate));

    public IEnumerable<UncertaintyShare> Shares(double time)
    {
        double centre = LogHazard(time)(estimate);
        double Square(int source) =>
            Math.Pow(Percentile(Values(draws.Alone(source), LogHazard(time)), options.NormalScore) - centre, 2);
        double[] squares = [.. Enumerable.Range(0, draws.PartsOfSources.Length).Select(Square)];
        double total = squares.Sum();
        return Rule.Positive.Allows(total)
            ? squares
                .Zip(draws.PartsOfSources, (square, parts) => new UncertaintyShare(parts, square / total))
                .OrderByDescending(each => each.Share)
            : [];
    }

    /// <summary>By the slope of its Weibull plot, across the ages at which it would be replaced.</summary>
    public WearOutCheck WearOut()
    {
        (double early, double late) = (estimate.AgeAtShare(0.1), estimate.AgeAtShare(0.63));
        Bounds shape = OnAny(life =>
            Math.Log(life.HazardOver(0, late) / life.HazardOver(0, early)) / Math.Log(late / early)
        );
        return new(shape.Estimate, shape.Lower) { Source = "the system's Weibull plot" };
    }

    private static Func<ILifeDistribution, double> LogHazard(double time) =>
        life => Math.Log(life.CumulativeHazard(time));

    private static double Percentile((double Value, double Weight)[] values, double score) =>
        values.Quantile(Math.Exp(Normal.LogSurvival(-score)));

    // Joint draws weigh the same. A line through many is steadier than any one, and reaches past them all.
    private static double Smoothed((double Value, double Weight)[] values, double score) =>
        Array.TrueForAll(values, each => Scalar.IsFinite(each.Value)) && Array.Exists(values, each => each != values[0])
            ? SmoothQuantile.OfEitherTail(values.Select(each => each.Value), score)
            : Percentile(values, score);

    private (double Value, double Weight)[] Values(
        IEnumerable<WeightedLife> lives,
        Func<ILifeDistribution, double> linked
    ) => [.. lives.Select(draw => (Checked(linked, draw.Life), draw.Weight))];

    private double Checked(Func<ILifeDistribution, double> quantity, ILifeDistribution life)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        return quantity(life);
    }

    // Replayed draws scatter by the spread of the estimate and of the draws together: root 2 of either.
    private double Bias(Func<ILifeDistribution, double> linked)
    {
        double truth = linked(estimate);
        int above = draws.Replayed.Sum(life => Math.Sign(Checked(linked, life).CompareTo(truth)));
        return Math.Sqrt(2) * Normal.Quantile(0.5 + (above / (2.0 * (draws.Replayed.Length + 1))));
    }

    private Bounds On(Func<ILifeDistribution, double> linked, Func<double, double> natural, double value)
    {
        (double Value, double Weight)[] values = Values(draws.Together, linked);
        if (draws.Replayed is [])
            return options.Apply(value, natural, (_, score) => Percentile(values, score), BoundMethod.Draws);

        double bias = Bias(linked);
        double BoundAt(int direction, double score) =>
            Smoothed(values, score - bias + (direction * DoubtOfBias * Math.Abs(bias)));
        return options.Apply(value, natural, BoundAt, BoundMethod.Draws).HoldingEstimate();
    }
}
