using System.Globalization;
using WeibullGen.Materials;

namespace WeibullGen.Analyses;

internal sealed class LoadSetting : Setting<AppliedLoad?>
{
    private const string Forms = "a stress, normal(mean, sd), lognormal(mu, sigma) or weibull(shape, scale)";

    private static readonly Dictionary<string, Func<double, double, AppliedLoad>> Laws = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["normal"] = AppliedLoad.Normal,
        ["lognormal"] = AppliedLoad.Lognormal,
        ["weibull"] = AppliedLoad.Weibull,
    };

    public LoadSetting()
        : base("Load", $"Give the chance of failure under {Forms}.") => ValueName = "X";

    public override object Parse(string text)
    {
        static double Number(string part) =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value
                : double.NaN;
        if (Number(text) is > 0 and < double.PositiveInfinity and var stress)
            return AppliedLoad.Fixed(stress);
        if (
            text.Split(['(', ',', ')'], StringSplitOptions.TrimEntries) is not [var name, var first, var second, ""]
            || !Laws.TryGetValue(name, out Func<double, double, AppliedLoad>? law)
        )
        {
            throw Refuse($"must be {Forms}, above 0, but is {Show.Quote(text)}");
        }
        return Representable.OrNull(() => law(Number(first), Number(second)))
            ?? throw Refuse(
                "needs two numbers above 0, or a lognormal's mu and sigma, which are of the natural log of the "
                    + $"stress, but is {Show.Quote(text)}"
            );
    }

    public override string? ToCSharp(object value) => null;
}
