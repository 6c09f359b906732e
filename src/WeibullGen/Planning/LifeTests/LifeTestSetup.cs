namespace WeibullGen;

/// <summary>What is guessed of a Weibull life before it is tested, and what the test may do.</summary>
public sealed record LifeTestSetup
{
    private LifeTestSetup(double shape, double percent, double life, double duration) =>
        (Shape, Percent, Life, Duration) = (shape, percent, life, duration);

    /// <summary>The guessed shape.</summary>
    public double Shape { get; internal init; }

    /// <summary>The percentage of the B-life that the test is to estimate.</summary>
    public double Percent { get; }

    /// <summary>The guessed value of that B-life, in use.</summary>
    public double Life { get; internal init; }

    /// <summary>The time at which the test ends.</summary>
    public double Duration { get; internal init; }

    /// <summary>The level of the two-sided bounds by which precision is stated.</summary>
    public double Confidence { get; private init; } = 0.95;

    internal TestStress? Stress { get; init; }

    /// <summary>A test in the conditions of use.</summary>
    public static LifeTestSetup Of(double shape, double percent, double life, double duration) =>
        new(
            Guard.Positive(shape),
            Guard.Check(Rule.OpenPercent, percent),
            Guard.Positive(life),
            Guard.Positive(duration)
        );

    /// <summary>Sets <see cref="Confidence"/>.</summary>
    public LifeTestSetup WithConfidence(double confidence) =>
        this with
        {
            Confidence = Guard.OpenProbability(confidence),
        };

    /// <summary>Accelerates the test by one stress.</summary>
    /// <param name="law">How life depends on it; not a category.</param>
    /// <param name="coefficient">The guessed coefficient, as a regression would give it.</param>
    /// <param name="use">Its value in use.</param>
    /// <param name="highest">The harshest value at which units still fail as they do in use.</param>
    /// <param name="levels">2 for the most precise plan, or 3 for one that can also check the law.</param>
    public LifeTestSetup WithStress(CovariateLaw law, double coefficient, double use, double highest, int levels = 3)
    {
        var stress = new TestStress(
            Guard.Defined(law),
            Guard.Finite(coefficient),
            use,
            highest,
            (int)Guard.Between(levels, 2, 3)
        );
        return stress.Problem is { } problem ? throw new ArgumentException(problem) : this with { Stress = stress };
    }

    /// <summary>The log of the cumulative hazard that a unit gains in the test, at some harshness.</summary>
    internal double LogHazardAt(double harshness) =>
        Score + (Shape * (Scalar.LogRatio(Duration, Life) + (Stress?.LogAcceleration(harshness) ?? 0)));

    internal double FailureChanceAt(double harshness) => -Scalar.ExpM1(-Math.Exp(LogHazardAt(harshness)));

    /// <summary>The log of the cumulative hazard at the B-life.</summary>
    internal double Score => Math.Log(-Scalar.Log1P(-Percent / 100));
}

/// <summary>
/// An accelerating stress. Harshness runs from 0 in use to 1 at the highest value, evenly in the law's x.
/// </summary>
internal sealed record TestStress(CovariateLaw Law, double Coefficient, double Use, double Highest, int Levels)
{
    public string? Problem =>
        Law == CovariateLaw.Category ? "A category cannot accelerate a test. Choose a law of numbers."
        : (Law.Problem("use", Use) ?? Law.Problem("highest", Highest)) is { } impossible ? impossible
        : LogAcceleration(1) > 0 ? null
        : $"With a coefficient of {Show.Number(Coefficient)}, life is no shorter at "
            + $"{Show.Number(Highest)} than in use, at "
            + $"{Show.Number(Use)}. Check the values and the sign: a power or linear law that shortens "
            + "life has a negative one.";

    public double ValueAt(double harshness)
    {
        double x = Law.X(Use) + (harshness * (Law.X(Highest) - Law.X(Use)));
        return harshness switch
        {
            0 => Use,
            1 => Highest,
            _ => Roots.Between(value => Law.X(value) - x, Use, Highest, 1e-13 * Math.Abs(Highest - Use)),
        };
    }

    public double LogAcceleration(double harshness) =>
        (harshness * Coefficient * (Law.X(Use) - Law.X(Highest)))
        + (Law.IsEyring() ? Law.Offset(Use) - Law.Offset(ValueAt(harshness)) : 0);
}
