namespace WeibullGen;

/// <summary>What came of running a plan many times in simulation, and fitting each test as a user would.</summary>
/// <param name="Runs">The number of tests.</param>
/// <param name="UnfittedShare">The share that had too few failures to fit.</param>
/// <param name="Precision">
/// The factor of the truth within which the confidence's share of the other estimates fell.
/// </param>
internal sealed record TestRehearsal(int Runs, double UnfittedShare, double Precision)
{
    private const int MostRuns = 2000;
    private const int FewestRuns = 100;

    // Runs times units. It keeps the whole within about a second.
    private const int MostWork = 400_000;

    public static TestRehearsal Of(LifeTestSetup setup, TestLot[] lots, CancellationToken cancellation)
    {
        int runs = (int)Scalar.Clamp(MostWork / lots.Sum(lot => lot.Units), FewestRuns, MostRuns);
        double?[] errors = new Workers(int.MaxValue, cancellation).Each([.. Enumerable.Range(0, runs)], run =>
            LogError(setup, lots, run)
        );
        (double, double)[] sizes = [.. errors.OfType<double>().Select(error => (Math.Abs(error), 1.0))];
        double precision = sizes is []
            ? double.PositiveInfinity
            : Math.Exp(sizes.Quantile(setup.Confidence * sizes.Length));
        return new(runs, 1 - ((double)sizes.Length / runs), precision);
    }

    /// <summary>The log of one test's estimate over the truth; null if it cannot be fitted.</summary>
    private static double? LogError(LifeTestSetup setup, TestLot[] lots, int run)
    {
        var random = new SplitMix(SplitMix.Combine(0, run));
        List<(Observation Life, double Harshness)> rows = [];
        foreach (TestLot lot in lots)
        {
            // Ages are shares of the duration. Failures come in order, so the survivors are never drawn.
            (double end, double hazard, long left) = (setup.LogHazardAt(lot.Harshness), 0, (long)lot.Units);
            for (; left > 0 && Math.Log(hazard += random.Exponential() / left) < end; left--)
            {
                rows.Add(
                    (
                        Observation.Failure(Math.Max(1e-300, Math.Exp((Math.Log(hazard) - end) / setup.Shape))),
                        lot.Harshness
                    )
                );
            }
            if (left > 0)
                rows.Add((Observation.Suspension(1, left), lot.Harshness));
        }

        FitOptions options = FitOptions.Default.WithMaxThreads(1);
        double truth = Scalar.LogRatio(setup.Life, setup.Duration);
        if (setup.Stress is not { } stress)
        {
            return WeibullFit
                .MaximumLikelihood(LifeData.From(rows.Select(row => row.Life)), options)
                .Match<double?>(fit => Math.Log(fit.Distribution.BLife(setup.Percent)) - truth, _ => null);
        }
        Dictionary<double, double> values = lots.ToDictionary(
            lot => lot.Harshness,
            lot => stress.ValueAt(lot.Harshness)
        );
        RegressionData data = RegressionData
            .From(rows, row => row.Life)
            .WithNumber("stress", stress.Law, row => values[row.Harshness]);
        return WeibullFit
            .Regression(data, LifeModel.Weibull, options)
            .Match<double?>(
                fit => fit.Equation.LogLife([stress.Use]) + (setup.Score / fit.Equation.Slope) - truth,
                _ => null
            );
    }
}
