namespace WeibullGen;

/// <summary>An amount of units at one harshness.</summary>
internal sealed record TestLot(double Harshness, double Units);

/// <summary>
/// Where to put the units of a life test, by the expected information of a Weibull that ends at a set time.
/// </summary>
internal static class TestAllocation
{
    // Meeker's compromise puts a fifth of the units midway between the other two levels.
    private const double MiddleShare = 0.2;

    // However little the harshest level adds, it keeps enough units to show the law's slope.
    private const double LeastShare = 0.05;

    /// <summary>The shares, mildest first, that make the B-life in use most precise.</summary>
    public static TestLot[] Best(LifeTestSetup setup)
    {
        if (setup.Stress is not { } stress)
            return [new(0, 1)];

        double outer = stress.Levels == 3 ? 1 - MiddleShare : 1;
        TestLot[] Lots(double low, double share) =>
            [
                new(low, share),
                .. stress.Levels == 3 ? [new((low + 1) / 2, MiddleShare)] : (TestLot[])[],
                new(1, outer - share),
            ];
        TestLot[] BestAt(double low)
        {
            double[][] each = Array.ConvertAll(Lots(low, 0), lot => OfOneUnit(setup.LogHazardAt(lot.Harshness)));
            return Lots(
                low,
                Optimizer.GoldenSection(
                    share => -Variance(setup, Lots(low, share), each),
                    LeastShare,
                    outer - LeastShare
                )
            );
        }
        double Precision(double low) => -Variance(setup, BestAt(low));

        // There may be a second, lesser summit at the conditions of use, so a coarse scan comes first.
        const int Steps = 25;
        double rough = Enumerable
            .Range(0, Steps)
            .Select(step => (double)step / Steps)
            .OrderByDescending(Precision)
            .First();
        double fine = Optimizer.GoldenSection(Precision, Math.Max(0, rough - (1.0 / Steps)), rough + (0.999 / Steps));
        return BestAt(fine < 1e-6 ? 0 : fine);
    }

    /// <summary>Whole units in those shares, with at least one at each level.</summary>
    public static TestLot[] Rounded(TestLot[] shares, long units)
    {
        TestLot[] harsher =
        [
            .. shares.Skip(1).Select(lot => lot with { Units = Math.Max(1, Math.Round(lot.Units * units)) }),
        ];
        return [shares[0] with { Units = units - harsher.Sum(lot => lot.Units) }, .. harsher];
    }

    /// <summary>
    /// The large-sample variance of the log of the B-life in use; infinite if the test cannot show it.
    /// </summary>
    public static double Variance(LifeTestSetup setup, TestLot[] lots) =>
        Variance(setup, lots, Array.ConvertAll(lots, lot => OfOneUnit(setup.LogHazardAt(lot.Harshness))));

    // The parameters are ln life in use, sigma and the slope. The slope is taken out first, which leaves two.
    private static double Variance(LifeTestSetup setup, TestLot[] lots, double[][] ofEach)
    {
        double Sum(int moment, int power) =>
            lots.Select((lot, i) => lot.Units * ofEach[i][moment] * Math.Pow(lot.Harshness, power)).Sum();
        (double ofLife, double ofBoth, double ofSigma) = (Sum(0, 0), Sum(1, 0), Sum(2, 0));
        if (setup.Stress is not null)
        {
            (double withLife, double withSigma, double ofSlope) = (Sum(0, 1), Sum(1, 1), Sum(0, 2));
            ofLife -= withLife * withLife / ofSlope;
            ofBoth -= withLife * withSigma / ofSlope;
            ofSigma -= withSigma * withSigma / ofSlope;
        }
        (double z, double determinant) = (setup.Score, (ofLife * ofSigma) - (ofBoth * ofBoth));
        double variance = (ofSigma - (2 * z * ofBoth) + (z * z * ofLife)) / determinant / (setup.Shape * setup.Shape);
        return determinant > 0 && variance > 0 ? variance : double.PositiveInfinity;
    }

    // The means of 1, 1 + z and (1 + z)² over the failures, where z is the log of the cumulative hazard.
    private static double[] OfOneUnit(double logHazard)
    {
        const double AllFailed = 4;
        const double Depth = 36;
        double end = Math.Min(logHazard, AllFailed);
        double Moment(int power) =>
            new[] { (end - Depth, end - 8), (end - 8, end - 3), (end - 3, end) }.Sum(stretch =>
                Quadrature.Integrate(
                    z => Math.Pow(1 + z, power) * Math.Exp(z - Math.Exp(z)),
                    stretch.Item1,
                    stretch.Item2
                )
            );
        return [Moment(0), Moment(1), Moment(2)];
    }
}
