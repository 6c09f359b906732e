namespace WeibullGen.Systems;

/// <summary>
/// A life that is known by its <see cref="Chance"/> at each age. Some units may be failed from the start, and some may
/// never fail.
/// </summary>
internal abstract record ComposedLife : ILifeDistribution
{
    private const double FarthestLogAge = 700;

    public virtual double Mean => MeanWithin(Accuracy);

    /// <summary>The relative error allowed in its integrals.</summary>
    protected virtual double Accuracy => Stieltjes.Fine;

    /// <summary>The log of an age near which its units fail, from which searches start.</summary>
    protected virtual double TypicalLogAge => 0;

    public abstract Chance At(double time);

    public abstract double Pdf(double time);

    public double Cdf(double time) => At(time).Fails;

    public double Survival(double time) => At(time).Works;

    public double CumulativeHazard(double time) => At(time).CumulativeHazard;

    // Where survival has underflowed this is 0 over 0: NaN, which is not a wrong number.
    public double Hazard(double time) => Survival(time) is > 0 and var works ? Pdf(time) / works : double.NaN;

    public virtual double Quantile(double probability)
    {
        if (double.IsNaN(Guard.Probability(probability)))
            return probability;
        if (probability <= Cdf(0))
            return 0;
        if (probability >= Cdf(double.PositiveInfinity))
            return double.PositiveInfinity;

        double wanted = 0 - Scalar.Log1P(-probability);
        double Excess(double logAge) => Scalar.LogRatio(CumulativeHazard(Math.Exp(logAge)), wanted);
        double start = TypicalLogAge;
        double atStart = Excess(start);
        int way = atStart < 0 ? 1 : -1;
        double? found =
            atStart == 0
                ? start
                : Roots.Outward(
                    x => way * Excess(x),
                    (start, way * atStart),
                    1,
                    way * FarthestLogAge,
                    Math.Max(1e-13, Accuracy * Accuracy)
                );
        return Math.Exp(found ?? way * double.PositiveInfinity);
    }

    private double MeanWithin(double tolerance)
    {
        if (Survival(double.PositiveInfinity) > 0)
            return double.PositiveInfinity;
        if (Survival(0) == 0)
            return 0;

        // The mean is at least any age times survival to it. The search goes on until that product is negligible.
        (double logAge, double least) = (Math.Log(Quantile((1 + Cdf(0)) / 2)), 0);
        for (double stride = 0.125; logAge < FarthestLogAge; logAge = Math.Min(logAge + stride, FarthestLogAge))
        {
            double area = Math.Exp(logAge) * Survival(Math.Exp(logAge));
            least = Math.Max(least, area);
            if (area <= least * tolerance / 100)
                break;
            stride *= 1.5;
        }
        double end = Math.Exp(Math.Min(logAge, FarthestLogAge));
        return Stieltjes.Over(this, age => age, end, tolerance) + Beyond(end);
    }

    // What is left so late is a power law, whose share of the mean is infinite unless it falls faster than 1 / age.
    private double Beyond(double end)
    {
        const double RoundedOne = 1 + 1e-9;
        double left = Survival(end);
        if (left == 0)
            return 0;
        double power = Math.Log(Survival(end / Math.E) / left);
        return power > RoundedOne ? end * left * power / (power - 1) : double.PositiveInfinity;
    }
}

/// <summary>Failed with one probability at every age.</summary>
internal sealed record FixedChance(double Probability) : ComposedLife
{
    public override Chance At(double time) => new(1 - Probability, Probability);

    public override double Pdf(double time) => 0;

    public override string ToString() => $"fixed({Show.Exact(Probability)})";
}

/// <summary>A life in another unit, of which <paramref name="Factor"/> make one of its own.</summary>
internal sealed record RescaledLife(ILifeDistribution Original, double Factor) : ComposedLife
{
    public override double Mean => Original.Mean * Factor;

    public static ILifeDistribution Of(ILifeDistribution life, double factor) =>
        factor == 1 ? life : new RescaledLife(life, factor);

    public override Chance At(double time) => Chance.Of(Original, time / Factor);

    public override double Pdf(double time) => Original.Pdf(time / Factor) / Factor;

    public override double Quantile(double probability) => Original.Quantile(probability) * Factor;
}
