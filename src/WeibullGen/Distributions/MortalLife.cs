namespace WeibullGen;

/// <summary>The age past its least life of a unit that can fail, which is what a table holds.</summary>
internal sealed class MortalLife(ILifeDistribution life) : IModelLife
{
    public double Origin { get; } = life.Quantile(0);

    /// <summary>The share that is failed from the start, as a system with a fixed part may be.</summary>
    public double AtOrigin { get; } = life.Cdf(life.Quantile(0));

    public double Share { get; } = life.Cdf(double.PositiveInfinity) - life.Cdf(life.Quantile(0));

    public double[] Values => [];

    public IModelLife Tabulated => this;

    // A Weibull's density is at most its shape over e, on the log of age.
    public double Steepness =>
        field > 0
            ? field
            : field =
                Math.E
                * life.Landmarks().Select(age => age * life.Pdf(age) / Share).Where(Scalar.IsFinite).Append(1e-3).Max();

    public double LogAgeSize => 1;

    public double Mean => life.Mean - Origin;

    public double Cdf(double time) => (life.Cdf(Origin + time) - AtOrigin) / Share;

    public double Survival(double time) => 1 - Cdf(time);

    public double Pdf(double time) => life.Pdf(Origin + time) / Share;

    public double Hazard(double time) => Pdf(time) / Survival(time);

    public double CumulativeHazard(double time) => -Scalar.Log1P(-Cdf(time));

    public double Quantile(double probability) => life.Quantile(Math.Min(1, AtOrigin + (Share * probability))) - Origin;

    public double MeanBeyond(double age) => life.MeanResidualLife(Origin + age);
}
