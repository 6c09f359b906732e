using System.Globalization;
using System.Text;

namespace WeibullGen;

/// <summary>Numbers and users' text as they appear in messages, the same in every culture.</summary>
internal static class Show
{
    private const int LongestQuote = 60;

    /// <summary>Six significant digits, with an exponent only for very large and very small values.</summary>
    public static string Number(double value, int digits = 6)
    {
        if (!Rule.Finite.Allows(value))
        {
            return double.IsNaN(value) ? "NaN"
                : value > 0 ? "infinity"
                : "-infinity";
        }

        double size = Math.Abs(value);
        return size >= Math.Pow(10, digits) - 0.5 && size < 1e10
            ? value.ToString("F0", CultureInfo.InvariantCulture)
            : Tidy(value.ToString("G" + Count(digits), CultureInfo.InvariantCulture));
    }

    /// <summary>Three significant digits, or as many as are asked for, with thousands marked: 64,100.</summary>
    public static string Rounded(double value, int digits = 3)
    {
        double size = Math.Abs(value);
        if (!(size < 1e12) || size < 1000 - (0.5 * Math.Pow(10, 3 - digits)))
            return Number(value, digits);
        int places = digits - 1 - (int)Math.Floor(Math.Log10(Math.Max(size, 1000)));
        double step = Math.Pow(10, -places);
        return Fixed(Math.Round(value / step) * step, "N" + Count(Math.Max(0, places)));
    }

    /// <summary>A number that was given and not estimated, with its thousands marked as a rounded one's are.</summary>
    public static string Grouped(double value) =>
        Math.Abs(value) is >= 1000 and < 1e12 ? Fixed(value, "#,0.##") : Number(value);

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Exact(double value)
    {
        if (!Rule.Finite.Allows(value))
            return Number(value);

        // On .NET Framework, where the generator may run, "R" does not always round-trip.
        string text = value.ToString("R", CultureInfo.InvariantCulture);
        bool same =
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) && back == value;
        return Tidy(same ? text : value.ToString("G17", CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// A fraction as a percentage. Digits are added where rounding would turn "nearly all" into 100%.
    /// </summary>
    public static string Percent(double fraction, int digits = 4)
    {
        // Nearer to 0 or 1 than this, a probability is only rounding.
        const double Negligible = 1e-15;
        fraction = Math.Abs(fraction) < Negligible ? 0 : fraction;
        while (digits < 15 && fraction < 1 && Number(100 * fraction, digits) == "100")
            digits++;
        return Number(100 * fraction, digits) + "%";
    }

    public static string Fixed(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    public static string PValue(double p) => p < 0.001 ? "p < 0.001" : "p = " + Number(p, 2);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Quote(string text) =>
        Name(text.Length > LongestQuote ? text.Substring(0, LongestQuote).Insert(LongestQuote, "...") : text);

    public static string QuoteAll(IEnumerable<string> texts) => FirstFew(texts.Select(Quote));

    /// <summary>A group's name, quoted whole, since names may differ only at their ends.</summary>
    public static string Name(string name) => $"\"{Plain(name)}\"";

    public static string Names(IEnumerable<string> names) => FirstFew(names.Select(Name));

    /// <summary>Items as "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        string[] all = [.. items];
        return all.Length < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all, 0, all.Length - 1)} {conjunction} {all[^1]}";
    }

    /// <summary>
    /// Spells out control, line-break and direction characters, so that text cannot act on a terminal or a file.
    /// </summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                plain.Append(c).Append(text[++i]);
            }
            else if (
                char.IsControl(c)
                || char.IsSurrogate(c)
                || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE'
            )
            {
                plain.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                plain.Append(c);
            }
        }
        return plain.ToString();
    }

    private static string Tidy(string number) =>
        number.Replace("E+0", "e").Replace("E+", "e").Replace("E-0", "e-").Replace("E-", "e-");

    private static string FirstFew(IEnumerable<string> items)
    {
        string[] first = [.. items.Take(13)];
        return string.Join(", ", first.Take(12)) + (first.Length > 12 ? ", ..." : "");
    }
}
