using System.Text.RegularExpressions;

namespace WeibullGen;

/// <summary>Recognises the headers of wind files, and the units in them.</summary>
internal static class WindColumns
{
    public static bool IsSpeed(string header) =>
        Has(header, "speed|velocity|wspd|ws|v|wind") && !Has(header, "dir|direction|gust|std|sd|max|min")
        || Regex.IsMatch(header, "windspeed|^m/s$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool IsPower(string header) => Has(header, "power|output|p|kw|mw") && !Has(header, "coefficient|cp");

    public static bool IsFrequency(string header) =>
        Has(header, "counts?|frequency|freq|hours|percent|n|share|occurrences") || header.AsSpan().IndexOf('%') >= 0;

    public static bool IsLower(string header) => Has(header, "lower|from");

    public static bool IsUpper(string header) => Has(header, "upper|to");

    public static double MetresPerSecond(string header) =>
        Has(header, "km.?h|kph") ? 1 / 3.6
        : Has(header, "mph") ? 0.44704
        : Has(header, "knots?|kts?|kn") ? 1852.0 / 3600
        : 1;

    public static double Kilowatts(string header) =>
        Has(header, "mw") ? 1000
        : Has(header, "w|watts") ? 0.001
        : 1;

    /// <summary>The one numeric column whose header passes, or null if there is none.</summary>
    public static int? Single(Sheet sheet, Func<string, bool> passes, Func<string, bool>? also = null) =>
        Enumerable
            .Range(0, sheet.Header.Length)
            .Where(column => passes(sheet.Header[column]) && also?.Invoke(sheet.Header[column]) != false && sheet.IsNumeric(column))
            .ToArray() switch
        {
            [] => null,
            [var one] => one,
            var several => throw new ReadException(
                DataErrorKind.Ambiguous,
                $"The columns {sheet.Names(several)} could each be the one to read. Remove all but one; a series of speeds can also be named with `SpeedColumn`."
            ),
        };

    private static bool Has(string header, string words) =>
        Regex.IsMatch(header, $"(?<![a-z])({words})(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
