namespace WeibullGen;

/// <summary>The standard normal distribution, accurate far into both tails.</summary>
internal static class Normal
{
    public static double LogPdf(double z) => (-0.5 * z * z) - Gamma.LogRootTwoPi;

    public static double LogSurvival(double z)
    {
        if (double.IsNaN(z))
            return z;
        double logTail = Gamma.LogUpper(0.5, 0.5 * z * z) - Scalar.Ln2;
        return z >= 0 ? logTail : Scalar.Log1P(-Math.Exp(logTail));
    }

    /// <summary>Density over survival, with the common exponential cancelled in the upper tail.</summary>
    public static double Hazard(double z) =>
        z > 1e8 ? z
        : z > 2 ? 2 / (z * Gamma.UpperFraction(0.5, 0.5 * z * z))
        : Math.Exp(LogPdf(z) - LogSurvival(z));

    public static double Quantile(double p)
    {
        if (p is not (> 0 and < 1) or 0.5)
        {
            return p == 0.5 ? 0
                : p <= 0 ? double.NegativeInfinity
                : p >= 1 ? double.PositiveInfinity
                : p;
        }

        // Log survival is concave, so Newton's method falls steadily from this start above the root.
        double logTail = Math.Log(Math.Min(p, 1 - p)),
            z = Math.Sqrt(-2 * logTail);
        for (int step = 0; step < 8; step++)
            z += (LogSurvival(z) - logTail) / Hazard(z);
        return p < 0.5 ? -z : z;
    }
}
