using System.Globalization;

namespace WeibullGen;

/// <summary>A lognormal prior on the Weibull shape, with 95% of its weight between two values.</summary>
internal sealed record ShapePrior(double Low, double High)
{
    // No life has a shape outside these, and the posterior's search stays well within the range of a number.
    public const double Flattest = 0.01;
    public const double Steepest = 200;

    /// <summary>The mean of the log of the shape.</summary>
    public double Centre => (Math.Log(Low) + Math.Log(High)) / 2;

    public double Spread => Math.Log(High / Low) / (2 * Normal.Quantile(0.975));

    public string Words => $"95% between {Show.Number(Low, 4)} and {Show.Number(High, 4)}";

    public static string? Problem(double low, double high) =>
        low >= Flattest && high <= Steepest && high > low * (1 + 1e-9)
            ? null
            : $"must run from a lower shape to a higher one, within {Show.Exact(Flattest)} and {Show.Exact(Steepest)}, "
                + $"but runs from {Show.Number(low)} to {Show.Number(high)}";

    public double LogDensity(double logShape) => Normal.LogPdf((logShape - Centre) / Spread) - Math.Log(Spread);

    public override string ToString() => $"{Show.Exact(Low)}..{Show.Exact(High)}";
}

internal sealed class ShapePriorSetting : Setting<ShapePrior?>
{
    public ShapePriorSetting()
        : base(
            nameof(ShapePrior),
            "Take the shape to lie in this range with 95% probability, as from an older design."
        ) => ValueName = "LOW..HIGH";

    public override object Parse(string text)
    {
        static double Number(string end) =>
            double.TryParse(end, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value
                : double.NaN;
        if (
            Array.ConvertAll(text.Split([".."], StringSplitOptions.None), Number)
            is not [not double.NaN and var low, not double.NaN and var high]
        )
        {
            throw Refuse($"needs two shapes such as 1.5..4, but is {Show.Quote(text)}");
        }
        return ShapePrior.Problem(low, high) is { } problem ? throw Refuse(problem) : new ShapePrior(low, high);
    }

    // It is an attribute of its own, and no argument.
    public override string? ToCSharp(object value) => null;
}
