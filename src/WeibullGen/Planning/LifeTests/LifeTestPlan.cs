namespace WeibullGen;

/// <summary>
/// A life test that ends at a set time: its levels, and how precisely it would give the B-life in use. A precision of 2
/// means that, with the setup's confidence, the estimate falls between half the truth and twice it. A large test's own
/// bounds are about that wide, and a small test's are wider.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record LifeTestPlan
{
    internal const int MostUnits = 10_000;

    // With fewer failures than these in all, or at the mildest level, most tests could not be fitted.
    private const double FewestFailures = 2;
    private const double FewestAtMildest = 0.5;

    // A plan is doubted if more tests than this cannot be fitted, or its log precision is this many times the
    // formula's.
    private const double MostUnfitted = 0.05;
    private const double MostFlattery = 1.25;

    // Each try adds the units that the last simulation showed to be missing.
    private const int MostTries = 5;

    private readonly IReadOnlyList<TestLot> lots;
    private readonly TestRehearsal rehearsal;

    private LifeTestPlan(LifeTestSetup setup, TestLot[] lots, CancellationToken cancellation) =>
        (Setup, this.lots, rehearsal) = (setup, lots.ToValueList(), TestRehearsal.Of(setup, lots, cancellation));

    /// <summary>What it was planned for.</summary>
    public LifeTestSetup Setup { get; }

    /// <summary>The units in all.</summary>
    public long Units => (long)lots.Sum(lot => lot.Units);

    /// <summary>The levels, mildest first.</summary>
    public IReadOnlyList<LifeTestLevel> Levels =>
        lots.Select(lot => new LifeTestLevel(
                Setup.Stress?.ValueAt(lot.Harshness),
                (long)lot.Units,
                Failures(Setup, lot)
            ))
            .ToValueList();

    /// <summary>The standard error of the log of the B-life in use, from the expected information.</summary>
    public double StandardError => Math.Sqrt(TestAllocation.Variance(Setup, [.. lots]));

    /// <summary>The precision by that large-sample formula, which flatters a small test.</summary>
    public double Precision => PrecisionOf(Setup, [.. lots]);

    /// <summary>
    /// The factor of the truth within which the confidence's share of simulated tests' estimates fell.
    /// </summary>
    public double SimulatedPrecision => rehearsal.Precision;

    /// <summary>
    /// The share of simulated tests that ended with too few failures to fit, and are left out of that.
    /// </summary>
    public double UnfittedShare => rehearsal.UnfittedShare;

    /// <summary>The same plan, were one guess wrong and the others right.</summary>
    public IReadOnlyList<LifeTestVariation> Variations
    {
        get
        {
            LifeTestVariation Under(string guess, double value, LifeTestSetup truth) =>
                new(guess, value, lots.Sum(lot => Failures(truth, lot)), PrecisionOf(truth, [.. lots]));
            IEnumerable<double> Off(double guess, double factor) => [guess / factor, guess * factor];
            IEnumerable<LifeTestVariation> all =
            [
                .. Off(Setup.Shape, 1.5).Select(shape => Under("shape", shape, Setup with { Shape = shape })),
                .. Off(Setup.Life, 2).Select(life => Under("life", life, Setup with { Life = life })),
                .. Setup.Stress is { } stress
                    ? Off(stress.Coefficient, 1.25)
                        .Select(value =>
                            Under("coefficient", value, Setup with { Stress = stress with { Coefficient = value } })
                        )
                    : [],
            ];
            return all.ToValueList();
        }
    }

    /// <summary>Reasons to expect less of it than its formula says.</summary>
    public IReadOnlyList<FitWarning> Warnings
    {
        get
        {
            string?[] doubts =
            [
                UnfittedShare > MostUnfitted
                    ? $"{Show.Percent(UnfittedShare, 2)} of such tests end with too few failures to fit. Test "
                        + "longer, or more units."
                    : null,
                Math.Log(SimulatedPrecision) > MostFlattery * Math.Log(Precision)
                    ? "The formula flatters so small a test: in simulation its precision is "
                        + $"{Show.Number(SimulatedPrecision, 3)}, and not {Show.Number(Precision, 3)}. Go by that."
                    : null,
                Levels.Sum(level => level.ExpectedFailures) < FitChecks.FailuresPerParameter * Parameters
                    ? "With so few failures, the fit's own bounds will be much wider than this precision. To show "
                        + "that a goal is met, plan a demonstration."
                    : null,
            ];
            return doubts
                .OfType<string>()
                .Select(doubt => new FitWarning(FitWarningCode.WeakPlan, doubt))
                .ToValueList();
        }
    }

    internal int Runs => rehearsal.Runs;

    /// <summary>The formula's precision, unless the simulated one is worse by more than its own noise.</summary>
    internal double LikelyPrecision =>
        Math.Log(SimulatedPrecision) > (1 + (2 / Math.Sqrt(Runs))) * Math.Log(Precision)
            ? SimulatedPrecision
            : Precision;

    private int Parameters => Setup.Stress is null ? 2 : 3;

    /// <summary>The best plan for 2 to 10,000 units. It fails if that expects almost no failures.</summary>
    public static Outcome<LifeTestPlan> ForUnits(
        LifeTestSetup setup,
        int units,
        CancellationToken cancellation = default
    ) => Of(Guard.NotNull(setup), TestAllocation.Best(setup), Guard.Between(units, 2, MostUnits), cancellation);

    /// <summary>
    /// The best plan with just enough units to reach a precision, above 1, by the formula. Units are added if the
    /// simulation shows that to be too few.
    /// </summary>
    public static Outcome<LifeTestPlan> ForPrecision(
        LifeTestSetup setup,
        double precision,
        CancellationToken cancellation = default
    )
    {
        if (!(Guard.Finite(precision) > 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(precision),
                $"precision must be a factor above 1, but is {Show.Exact(precision)}."
            );
        }
        TestLot[] shares = TestAllocation.Best(Guard.NotNull(setup));
        bool Suffices(long units) =>
            TestAllocation.Rounded(shares, units) is var lots
            && PrecisionOf(setup, lots) <= precision
            && HasFailures(setup, lots);
        if (Suffices(MostUnits))
        {
            return Reaching(
                precision,
                setup,
                shares,
                Roots.Least(Suffices, 2 * shares.Length, MostUnits),
                cancellation
            );
        }
        return HasFailures(setup, TestAllocation.Rounded(shares, MostUnits))
            ? new DataError(
                DataErrorKind.TooLarge,
                $"That precision needs more than the limit of {Show.Count(MostUnits)} units, which reach "
                    + $"{Show.Number(PrecisionOf(setup, TestAllocation.Rounded(shares, MostUnits)), 3)}. Test "
                    + "longer, or ask for less."
            )
            : TooFewFailures(setup, shares, MostUnits);
    }

    private static LifeTestPlan Reaching(
        double precision,
        LifeTestSetup setup,
        TestLot[] shares,
        long units,
        CancellationToken cancellation
    )
    {
        const double MostGrowth = 1.5;
        for (int tries = 1; ; tries++)
        {
            var plan = new LifeTestPlan(setup, TestAllocation.Rounded(shares, units), cancellation);
            if (plan.LikelyPrecision <= precision || tries == MostTries || units == MostUnits)
                return plan;

            // Half of what the formula would add, since a small test gains faster than that says.
            double growth = Math.Log(plan.LikelyPrecision) / Math.Log(precision);
            units = (long)Math.Min(MostUnits, Math.Ceiling(units * Math.Min(MostGrowth, growth)));
        }
    }

    private static Outcome<LifeTestPlan> Of(
        LifeTestSetup setup,
        TestLot[] shares,
        long units,
        CancellationToken cancellation
    )
    {
        if (units < 2 * shares.Length)
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                $"A test at {shares.Length} levels needs at least {2 * shares.Length} units."
            );
        }
        TestLot[] lots = TestAllocation.Rounded(shares, units);
        return HasFailures(setup, lots)
            ? new LifeTestPlan(setup, lots, cancellation)
            : TooFewFailures(setup, shares, units);
    }

    private static double Failures(LifeTestSetup setup, TestLot lot) =>
        lot.Units * setup.FailureChanceAt(lot.Harshness);

    private static bool HasFailures(LifeTestSetup setup, TestLot[] lots) =>
        lots.Sum(lot => Failures(setup, lot)) >= FewestFailures && Failures(setup, lots[0]) >= FewestAtMildest;

    private static double PrecisionOf(LifeTestSetup setup, TestLot[] lots) =>
        Math.Exp(Normal.Quantile((1 + setup.Confidence) / 2) * Math.Sqrt(TestAllocation.Variance(setup, lots)));

    private static DataError TooFewFailures(LifeTestSetup setup, TestLot[] shares, long units)
    {
        const double Wanted = 5;
        const double Enough = 1.25 * FewestFailures;
        TestLot[] lots = TestAllocation.Rounded(shares, units);
        double inAll = lots.Sum(lot => Failures(setup, lot));
        string atMildest = setup.Stress is null
            ? ""
            : $", {Show.Number(Failures(setup, lots[0]), 2)} of them at its mildest level";

        // The time by which the mildest level has some failures: fewer, but still enough, if its units are few.
        double failures = Scalar.Clamp(lots[0].Units / 2, Enough, Wanted);
        double logHazard = Math.Log(-Scalar.Log1P(-Math.Min(1, failures / lots[0].Units)));
        double duration = setup.Duration * Math.Exp((logHazard - setup.LogHazardAt(lots[0].Harshness)) / setup.Shape);
        string longer =
            duration > setup.Duration && Scalar.IsFinite(duration)
                ? $"Test for about {Show.Rounded(duration, 2)}, use"
                : "Use";
        return new(
            DataErrorKind.NoFailures,
            $"With {Show.Count(units, "unit")}, the expected number of failures is {Show.Number(inAll, 2)}"
                + $"{atMildest}, which is too few to fit. "
                + $"{longer} more units or {(setup.Stress is null ? "an accelerating" : "a higher")} stress, or "
                + "plan a demonstration, which needs none."
        );
    }
}
