namespace WeibullGen;

/// <summary>
/// A table that gives any distribution's survival to a checked absolute error, as <see cref="SurvivalLookup"/> does a
/// Weibull's. NaN gives NaN.
/// </summary>
public sealed record LifeLookup
{
    private readonly CubicTable table;
    private readonly double[] coefficients;
    private readonly double origin;
    private readonly double atOrigin;
    private readonly double mortal;

    private LifeLookup(ILifeDistribution distribution, MortalLife life, CubicTable table)
    {
        (Distribution, origin, atOrigin, mortal, this.table) = (
            distribution,
            life.Origin,
            life.AtOrigin,
            life.Share,
            table
        );
        coefficients = [.. table.Coefficients];
    }

    /// <summary>The distribution that the table stands for.</summary>
    public ILifeDistribution Distribution { get; }

    /// <summary>The bound on the absolute error that the table reached; at most what was asked for.</summary>
    public double MaxError => table.MaxError;

    /// <summary>The size of the table.</summary>
    public int SizeInBytes => table.SizeInBytes;

    /// <summary>
    /// Builds a table for a <paramref name="maxError"/> from 1e-12 to 1e-3. It fails if that needs more than 1 MB, or
    /// if the distribution has no least life.
    /// </summary>
    public static Outcome<LifeLookup> Create(ILifeDistribution distribution, double maxError)
    {
        var life = new MortalLife(Guard.NotNull(distribution));
        Guard.Check(Rule.LookupError, maxError);
        if (!Scalar.IsFinite(life.Origin) || !(life.Share > 0))
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "A table needs a least life, and units that fail. Use the exact functions."
            );
        }
        return LookupBuilder
            .Build(distribution as IModelLife ?? life, maxError, CancellationToken.None)
            .Map(table => new LifeLookup(distribution, life, table));
    }

    /// <summary>The probability of lasting beyond <paramref name="time"/>, to within <see cref="MaxError"/>.</summary>
    public double Survival(double time) => 1 - Cdf(time);

    /// <summary>The probability of failing by <paramref name="time"/>, to within <see cref="MaxError"/>.</summary>
    public double Cdf(double time) =>
        time < origin
            ? 0
            : atOrigin
                + (mortal * (1 - SurvivalLookup.Evaluate(coefficients, table.Shift, table.FirstPiece, time - origin)));

    /// <summary>Tables are equal when they hold the same pieces for the same distribution.</summary>
    public bool Equals(LifeLookup? other) =>
        other is not null && Distribution.Equals(other.Distribution) && table == other.table;

    /// <inheritdoc/>
    public override int GetHashCode() => table.GetHashCode();
}
