namespace WeibullGen.Materials;

/// <summary>
/// The likeliest modulus is too high. Given the pattern of a sample, its ratio to the truth has a distribution that is
/// known exactly, by Lawless's conditional method, and the mean of that is the bias.
/// </summary>
internal static class ModulusBias
{
    /// <summary>With fewer breaks, the mean of the estimate is infinite.</summary>
    public const int FewestBreaks = 3;

    // Samples times specimens. The bias of one pattern differs from the next's by less as samples grow.
    private const int Work = 3000;

    /// <summary>The mean of the estimate over the truth.</summary>
    public static double Of(LikelihoodFit fit)
    {
        // The factor of a complete sample depends on its size alone, as the standards' tables have it.
        LifeData data = fit.Data;
        long samples = data.Tally.ExactFailures == data.Units && data.Tally.EntryRows == 0 ? Work / data.Units : 0;
        return samples == 0
            ? GivenPattern(fit)
            : Enumerable.Range(0, (int)samples).Average(number => GivenPattern(Sample((int)data.Units, number)));
    }

    private static LikelihoodFit Sample(int units, int number)
    {
        var random = new SplitMix(SplitMix.Combine(0, number));
        double[] strengths = new double[units];
        for (int i = 0; i < units; i++)
            strengths[i] = random.Exponential();
        return WeibullFit.MaximumLikelihood(LifeData.FromTimes(strengths)).Value;
    }

    private static double GivenPattern(LikelihoodFit fit)
    {
        // The weight is that of the calibrated bounds, which allows for suspensions that are not tied to a break.
        double timeEnded = CensoringPattern.OfFit(fit.Data, fit.Distribution).Pattern.TimeEnded;
        var likelihood = new WeibullLikelihood(fit.Data, default);
        double LogWeight(double logModulus) =>
            LevelGivenShape.Of(likelihood, fit.Data, logModulus, default).LogMass + ((timeEnded - 1) * logModulus);
        double estimate = Math.Log(fit.Distribution.Shape);
        var grid = DensityGrid.Around(LogWeight, estimate, 1 / Math.Sqrt(fit.Data.Failures));
        return grid.Weights.Select((weight, cell) => weight * Math.Exp(estimate - grid.Middle(cell))).Sum();
    }
}
