namespace WeibullGen;

/// <summary>
/// A test that shows a reliability at a confidence: a product that only just misses the goal passes it with probability
/// 1 - confidence.
/// </summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record Demonstration
{
    internal const int MaxAllowedFailures = 1_000_000;
    internal const long MaxUnits = 1_000_000_000_000;

    /// <summary>States the goal.</summary>
    /// <param name="reliability">The survival to show at one life, above 0 and below 1.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <param name="allowedFailures">The failures that still pass, up to a million.</param>
    public Demonstration(double reliability, double confidence, int allowedFailures = 0) =>
        (Reliability, Confidence, AllowedFailures) = (
            Guard.OpenProbability(reliability),
            Guard.OpenProbability(confidence),
            (int)Guard.Between(allowedFailures, 0, MaxAllowedFailures)
        );

    /// <summary>The survival to show at one life.</summary>
    public double Reliability { get; }

    /// <summary>The confidence with which to show it.</summary>
    public double Confidence { get; }

    /// <summary>The most failures with which the test passes.</summary>
    public int AllowedFailures { get; }

    internal static string TooManyUnits =>
        $"The test would need more than {Show.Count(MaxUnits)} units. Test for longer, or lower the goal.";

    /// <summary>The goal that a test meets if it passes: the most reliability that it shows at one life.</summary>
    /// <param name="units">The units on test.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <param name="allowedFailures">The failures that still pass.</param>
    /// <param name="lives">The multiple of the life for which each is tested.</param>
    /// <param name="shape">The known Weibull shape, which does not matter for a test of one life.</param>
    /// <exception cref="ArgumentException">The reliability cannot be told from 0 or 1.</exception>
    public static Demonstration ShownBy(
        long units,
        double confidence,
        int allowedFailures = 0,
        double lives = 1,
        double shape = 1
    ) =>
        ShownWithinRange(units, confidence, allowedFailures, lives, shape) ?? throw new ArgumentException(ShowsNothing);

    internal static string ShowsNothing =>
        "The reliability that this test shows cannot be told from 0 or 1. Check the lives and the shape.";

    internal static Demonstration? ShownWithinRange(
        long units,
        double confidence,
        int allowedFailures,
        double lives,
        double shape
    )
    {
        // At shape 1, the lives needed to show a reliability of 1 / e are the hazard that each unit must gain.
        double hazard = new Demonstration(1 / Math.E, confidence, allowedFailures).LivesNeeded(units, 1);
        double reliability = Math.Exp(-hazard / Math.Pow(Guard.Positive(lives), Guard.Positive(shape)));
        return Rule.OpenProbability.Allows(reliability) ? new(reliability, confidence, allowedFailures) : null;
    }

    /// <summary>The units to test for one life each. This needs no model of life.</summary>
    public long UnitsNeeded() => UnitsNeeded(1, 1);

    /// <summary>The units to test for a multiple of the life, at a known Weibull shape.</summary>
    /// <exception cref="ArgumentException">More than a million million units would be needed.</exception>
    public long UnitsNeeded(double lives, double shape) =>
        UnitsWithinLimit(lives, shape) ?? throw new ArgumentException(TooManyUnits);

    internal long? UnitsWithinLimit(double lives, double shape)
    {
        double hazard = -Math.Log(Reliability) * Math.Pow(Guard.Positive(lives), Guard.Positive(shape));
        // The allowance keeps a goal that is met exactly, such as 0.9 twice over for 19%, from costing one more unit.
        bool Suffices(long units) => Passes(units, hazard) <= (1 - Confidence) * (1 + 1e-13);
        return Suffices(MaxUnits) ? Roots.Least(Suffices, AllowedFailures + 1L, MaxUnits) : null;
    }

    /// <summary>The multiple of the life for which to test a number of units, at a known Weibull shape.</summary>
    public double LivesNeeded(long units, double shape)
    {
        Guard.Between(units, AllowedFailures + 1L, MaxUnits);
        double logHazard = Roots.Between(x => 1 - Confidence - Passes(units, Math.Exp(x)), -100, 6, 1e-14);
        return Math.Exp((logHazard - Math.Log(-Math.Log(Reliability))) / Guard.Positive(shape));
    }

    /// <summary>
    /// The chance that a product with this life passes when so many units are each tested for the time.
    /// </summary>
    public double PassProbability(ILifeDistribution life, long units, double testTime) =>
        Passes(
            Guard.Between(units, AllowedFailures + 1L, MaxUnits),
            Guard.NotNull(life).CumulativeHazard(Guard.Positive(testTime))
        );

    /// <summary>The chance that a product whose reliability at one life is truly so much passes the test.</summary>
    public double PassProbabilityAt(double trueReliability, long units, double lives = 1, double shape = 1) =>
        Passes(
            Guard.Between(units, AllowedFailures + 1L, MaxUnits),
            -Math.Log(Guard.OpenProbability(trueReliability)) * Math.Pow(Guard.Positive(lives), Guard.Positive(shape))
        );

    private double Passes(long units, double hazard) =>
        AllowedFailures == 0
            ? Math.Exp(-units * hazard)
            : Beta.BinomialCdf(AllowedFailures, units, -Scalar.ExpM1(-hazard));
}
