namespace WeibullGen;

/// <summary>The beta distribution, which gives median ranks and binomial tails.</summary>
internal static class Beta
{
    /// <summary>The regularised incomplete beta function I_x(a, b).</summary>
    public static double Cdf(double a, double b, double x) => Tails(a, b, x).Lower;

    /// <summary>I_x(a, b) and its complement. Whichever is small keeps its digits.</summary>
    public static (double Lower, double Upper) Tails(double a, double b, double x)
    {
        if (x is <= 0 or >= 1)
            return x <= 0 ? (0, 1) : (1, 0);
        double factor = Math.Exp((a * Math.Log(x)) + (b * Scalar.Log1P(-x)) - LogFunction(a, b));
        bool isLower = x < (a + 1) / (a + b + 2);
        double tail = isLower ? factor / (a * Fraction(a, b, x)) : factor / (b * Fraction(b, a, 1 - x));
        return isLower ? (tail, 1 - tail) : (1 - tail, tail);
    }

    /// <summary>
    /// The chance of at most <paramref name="events"/> in <paramref name="trials"/>, each with chance
    /// <paramref name="p"/>.
    /// </summary>
    public static double BinomialCdf(double events, double trials, double p) =>
        events >= trials ? 1 : 1 - Cdf(events + 1, trials - events, p);

    /// <summary>The median, for a and b of at least 1.</summary>
    public static double Median(double a, double b)
    {
        // The relative error of this start is about 0.02 / min(a, b)^2.
        double x = (a - (1.0 / 3)) / (a + b - (2.0 / 3));
        if (Math.Min(a, b) > 20_000)
            return x;
        double logFunction = LogFunction(a, b);
        for (int step = 0; step < (Math.Min(a, b) > 100 ? 1 : 4); step++)
            x -= (Cdf(a, b, x) - 0.5) / Math.Exp(((a - 1) * Math.Log(x)) + ((b - 1) * Scalar.Log1P(-x)) - logFunction);
        return x;
    }

    // ln B(a, b). For a large b, ln Γ(b) - ln Γ(a + b) is expanded so that the large parts cancel exactly.
    public static double LogFunction(double a, double b)
    {
        (a, b) = (Math.Min(a, b), Math.Max(a, b));
        return Gamma.Log(a)
            + (
                b < Gamma.StirlingFrom
                    ? Gamma.Log(b) - Gamma.Log(a + b)
                    : a
                        - ((b - 0.5) * Scalar.Log1P(a / b))
                        - (a * Math.Log(a + b))
                        + Gamma.StirlingRemainder(b)
                        - Gamma.StirlingRemainder(a + b)
            );
    }

    private static double Fraction(double a, double b, double x)
    {
        var fraction = new ContinuedFraction(1);
        for (double m = 0; ; m++)
        {
            bool odd = fraction.Add(-(a + m) * (a + b + m) * x / ((a + (2 * m)) * (a + (2 * m) + 1)), 1);
            bool even = fraction.Add((m + 1) * (b - m - 1) * x / ((a + (2 * m) + 1) * (a + (2 * m) + 2)), 1);
            if (odd && even)
                return fraction.Value;
        }
    }
}
