namespace WeibullGen;

/// <summary>b0 + a1 / (b1 + a2 / (b2 + ...)), evaluated forwards by Lentz's method.</summary>
internal struct ContinuedFraction(double first)
{
    private const double Tiny = 1e-300;

    // The gamma and beta fractions need about the square root of their parameters in terms.
    private const int MaxTerms = 100_000_000;
    private double c = NonZero(first),
        d;
    private int terms;

    public double Value { get; private set; } = NonZero(first);

    /// <summary>Takes one more term and says whether to stop. At the cap the value becomes NaN.</summary>
    public bool Add(double a, double b)
    {
        d = 1 / NonZero(b + (a * d));
        c = NonZero(b + (a / c));
        Value *= ++terms < MaxTerms ? c * d : double.NaN;
        return double.IsNaN(Value) || Math.Abs((c * d) - 1) < 5e-16;
    }

    private static double NonZero(double x) => Math.Abs(x) < Tiny ? Tiny : x;
}
