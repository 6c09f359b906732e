namespace WeibullGen.Systems;

/// <summary>
/// The probabilities that something works and that it has failed. Neither is found from the other, so whichever is
/// tiny keeps its digits.
/// </summary>
internal readonly record struct Chance(double Works, double Fails)
{
    public static Chance Perfect => new(1, 0);

    public Chance Opposite => new(Fails, Works);

    public double CumulativeHazard => Fails < 0.5 ? 0 - Scalar.Log1P(-Fails) : -Math.Log(Works);

    public static Chance AtHazard(double cumulative) => new(Math.Exp(-cumulative), 0 - Scalar.ExpM1(-cumulative));

    public static Chance Of(ILifeDistribution life, double time) =>
        life is ComposedLife composed ? composed.At(time) : AtHazard(life.CumulativeHazard(time));

    /// <summary>That of so many copies, which fail together once some number of them has: a binomial tail.</summary>
    public Chance OfCopies(int failures, int count)
    {
        int survivors = count - failures + 1;
        if (failures == 1)
            return AtHazard(count * CumulativeHazard);
        if (survivors == 1 || Fails > Works)
            return Opposite.OfFewFailures(survivors, failures).Opposite;
        return OfFewFailures(failures, survivors);
    }

    /// <summary>How much likelier failure is than under another, from the side that has the digits.</summary>
    public double FailsMoreThan(Chance other) => Fails + other.Fails < 1 ? Fails - other.Fails : other.Works - Works;

    private Chance OfFewFailures(int failures, int survivors)
    {
        if (failures == 1)
            return AtHazard(survivors * CumulativeHazard);
        (double lower, double upper) = double.IsNaN(Fails) ? (Fails, Fails) : Beta.Tails(failures, survivors, Fails);
        return new(upper, lower);
    }
}
