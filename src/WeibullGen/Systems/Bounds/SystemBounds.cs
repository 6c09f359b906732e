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

    // Stretches of life, as shares failed, each of which is cut in two to see whether the failure rate rises.
    private static readonly double[][] Stretches =
    [
        [0.05, 0.3, 0.65],
        [0.65, 0.85, 0.95],
        [0.95, 0.985, 0.998],
    ];

    /// <summary>A caller's own quantity may not be safe on more than one.</summary>
    public int MaxThreads { get; init; } = int.MaxValue;

    /// <summary>False if a part has had no failure: it may be far better than any of its draws.</summary>
    public bool HasBestCase { get; init; } = true;

    private Workers Workers => new(MaxThreads, options.Cancellation);

    public Bounds OnSurvival(double time) => OnChance(time, chance => chance.Works, options);

    /// <summary>The sides asked for are those of survival, so they change places.</summary>
    public Bounds OnFailure(double time) =>
        OnChance(time, chance => chance.Fails, options.WithSides(options.OtherSides));

    // A B-life is longer just where the hazard at it is less, which is far quicker to ask. A mean is taken to lean
    // alike.
    public Bounds OnAge(Func<ILifeDistribution, double> age)
    {
        double value = age(estimate);
        double bias = Rule.Positive.Allows(value) ? -Bias(LogHazard(value)) : 0;
        Func<int, double, double> ends = Ends(draws.ForSearches, life => Math.Log(age(life)), bias);
        double End(int direction, double score) => HasBestCase || direction < 0 ? ends(direction, score) : double.NaN;
        return options.Apply(value, Math.Exp, End, BoundMethod.Draws).HoldingEstimate();
    }

    public Bounds OnAny(Func<ILifeDistribution, double> quantity) =>
        options.Apply(
            quantity(estimate),
            value => value,
            Ends(draws.Together, quantity, Bias(quantity)),
            BoundMethod.Draws
        );

    public IEnumerable<UncertaintyShare> Shares(double time)
    {
        double centre = LogHazard(time)(estimate);
        double Square(int source) =>
            Math.Pow(Percentile(Values([.. draws.Alone(source)], LogHazard(time)), options.NormalScore) - centre, 2);
        double[] squares = [.. Enumerable.Range(0, draws.PartsOfSources.Length).Select(Square)];
        double total = squares.Sum();
        return Rule.Positive.Allows(total)
            ? squares
                .Zip(draws.PartsOfSources, (square, parts) => new UncertaintyShare(parts, square / total))
                .OrderByDescending(each => each.Share)
            : [];
    }

    /// <summary>Wear-out may come early, from redundancy, or only late, after early failures. Either will do.</summary>
    public WearOutCheck WearOut()
    {
        Bounds? best = null;
        foreach (double[] stretch in Stretches.TakeWhile(_ => !(best?.Lower > 1)))
        {
            double[] ages = Array.ConvertAll(stretch, estimate.AgeAtShare);
            Bounds shape = OnAny(life => LocalShape(life, ages[0], ages[1], ages[2]));
            best = best?.Lower >= shape.Lower ? best : shape;
        }
        return new(best!.Estimate, best.Lower) { Source = "where its failure rate most surely rises, the system" };
    }

    // A Weibull's failure rate goes as age to the power of its shape less 1.
    private static double LocalShape(ILifeDistribution life, double early, double middle, double late)
    {
        double Rate(double from, double to) => life.HazardOver(from, to - from) / (to - from);
        double rise = Math.Log(Rate(middle, late) / Rate(early, middle));
        return double.IsNaN(rise) ? 1 : 1 + (2 * rise / Math.Log(late / early));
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

    // A bound of certainty is still a bound, so its log is kept finite.
    private Bounds OnChance(double time, Func<Chance, double> side, BoundOptions asked)
    {
        const double Certain = 1000;
        Func<int, double, double> ends = Ends(draws.Together, LogHazard(time), Bias(LogHazard(time)));
        double Natural(double logHazard) => side(Chance.AtHazard(Math.Exp(logHazard)));
        double End(int direction, double score) =>
            HasBestCase || direction > 0 ? Scalar.Clamp(ends(direction, score), -Certain, Certain) : double.NaN;
        return asked.Apply(side(estimate.At(time)), Natural, End, BoundMethod.Draws).HoldingEstimate();
    }

    private (double Value, double Weight)[] Values(WeightedLife[] lives, Func<ILifeDistribution, double> linked) =>
        Workers.Each(lives, draw => (linked(draw.Life), draw.Weight));

    // Replayed draws scatter by the spread of the estimate and of the draws together: root 2 of either.
    private double Bias(Func<ILifeDistribution, double> linked)
    {
        double truth = linked(estimate);
        int above = Workers.Each(draws.Replayed, life => Math.Sign(linked(life).CompareTo(truth))).Sum();
        return Math.Sqrt(2) * Normal.Quantile(0.5 + (above / (2.0 * (draws.Replayed.Length + 1))));
    }

    /// <summary>The linked value in a direction, at a signed normal score.</summary>
    private Func<int, double, double> Ends(WeightedLife[] lives, Func<ILifeDistribution, double> linked, double bias)
    {
        (double Value, double Weight)[] values = Values(lives, linked);
        return draws.Replayed is [] && lives == draws.Together
            ? (_, score) => Percentile(values, score)
            : (direction, score) => Smoothed(values, score - bias + (direction * DoubtOfBias * Math.Abs(bias)));
    }
}
