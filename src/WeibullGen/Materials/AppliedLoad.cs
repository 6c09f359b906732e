namespace WeibullGen.Materials;

/// <summary>
/// The stress on a part, in the unit of its strength. One that varies is the greatest that each part meets in its
/// life, and is independent of that part's strength.
/// </summary>
public sealed record AppliedLoad
{
    private AppliedLoad(LoadLaw? law, double mean) => (Law, Mean) = (law, mean);

    /// <summary>The mean stress.</summary>
    public double Mean { get; }

    /// <summary>The load as the tool takes it, such as "lognormal(5, 0.2)".</summary>
    public string Description => Law?.Description ?? Show.Exact(Mean);

    /// <summary>Null if the load is fixed.</summary>
    internal LoadLaw? Law { get; }

    /// <summary>The same stress on every part.</summary>
    public static AppliedLoad Fixed(double stress) => new(null, Guard.Positive(stress));

    /// <summary>A normal stress. Any of it that is below 0 breaks nothing.</summary>
    public static AppliedLoad Normal(double mean, double standardDeviation) =>
        new(new LoadLaw.OfNormal(Guard.Positive(mean), Guard.Positive(standardDeviation)), mean);

    /// <summary>A stress whose natural log is normal.</summary>
    public static AppliedLoad Lognormal(double mu, double sigma) =>
        new(
            new LoadLaw.OfLognormal(Guard.Finite(mu), Guard.Positive(sigma)),
            Finite(Math.Exp(mu + (sigma * sigma / 2)), nameof(mu))
        );

    /// <summary>A Weibull stress.</summary>
    public static AppliedLoad Weibull(double shape, double scale) =>
        new(new LoadLaw.OfWeibull(shape, scale), Finite(new Weibull(shape, scale).Mean, nameof(shape)));

    /// <summary>The <see cref="Description"/>.</summary>
    public override string ToString() => Description;

    private static double Finite(double mean, string name) =>
        Rule.Positive.Allows(mean)
            ? mean
            : throw new ArgumentOutOfRangeException(
                name,
                $"{name} must give a mean load within the range of a number."
            );
}
