using System.Text;

namespace WeibullGen;

/// <summary>A header reduced to lower-case letters and digits, with its unit taken out.</summary>
/// <param name="Key">The name without its unit; empty if the header is only a unit.</param>
/// <param name="Unit">The unit of life, spelt out, if the header has one.</param>
/// <param name="IsPercent">Whether the header says that its values are percentages.</param>
/// <param name="ExplainsCodes">Whether the header has a legend, such as (1 = censored), which may overrule its name.</param>
internal sealed record ColumnName(string Key, string? Unit, bool IsPercent, bool ExplainsCodes)
{
    public static ColumnName Of(string header)
    {
        int bracket = header.AsSpan().IndexOfAny('(', '[') is > 0 and var found ? found : header.Length;
        List<string> words = Words(header.Substring(0, bracket)),
            bracketed = Words(header.Substring(bracket));
        bool isPercent = header.AsSpan().IndexOf('%') >= 0 || words.Concat(bracketed).Any(IsPercentWord);
        // One letter is a unit only after a name: "time_s" is in seconds, but "S" is survival.
        bool IsUnitAt(string word, int i) =>
            UnitOf(word) is not null && (word.Length > 1 || word == "h" || (i > 0 && i == words.Count - 1 && words[i - 1] is not ("or" or "f")));
        string? unit = words
            .Where(IsUnitAt)
            .Concat(bracketed.Count == 1 || bracketed is ["in", _] ? bracketed : [])
            .Select(UnitOf)
            .FirstOrDefault(name => name is not null);
        string key = string.Concat(
            words.Where(
                (word, i) => !IsUnitAt(word, i) && !IsPercentWord(word) && !(word == "in" && i + 1 < words.Count && IsUnitAt(words[i + 1], i + 1))
            )
        );
        return new(key, unit, isPercent, header.AsSpan().IndexOf('=') >= 0 || bracketed.Any(word => word is "0" or "1"));
    }

    public static bool IsUnit(string text) => Words(text) is [var word] && UnitOf(word) is not null;

    /// <summary>Whether two names agree apart from case, punctuation and characters lost in decoding.</summary>
    public static bool Resembles(string header, string name)
    {
        static string Ascii(string text) => string.Concat(Words(text).SelectMany(word => word).Where(c => c < 128));
        return Ascii(name).Length > 0 && Ascii(header) == Ascii(name);
    }

    private static bool IsPercentWord(string word) => word is "percent" or "pct" or "percentage";

    private static string? UnitOf(string word) =>
        word switch
        {
            "s" or "sec" or "secs" or "second" or "seconds" => "seconds",
            "min" or "mins" or "minute" or "minutes" => "minutes",
            "h" or "hr" or "hrs" or "hour" or "hours" => "hours",
            "d" or "day" or "days" => "days",
            "wk" or "wks" or "week" or "weeks" => "weeks",
            "mo" or "month" or "months" => "months",
            "y" or "yr" or "yrs" or "year" or "years" => "years",
            "km" or "kilometers" or "kilometres" => "km",
            "mi" or "mile" or "miles" => "miles",
            "cycle" or "cycles" => "cycles",
            "kilocycles" or "kcycles" => "kilocycles",
            "rev" or "revs" or "revolutions" => "revolutions",
            _ => null,
        };

    // Splits at anything but a letter or digit, and where a capital follows a small letter.
    private static List<string> Words(string text)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < Math.Min(text.Length, 200); i++)
        {
            spaced
                .Append(i > 0 && char.IsUpper(text[i]) && char.IsLower(text[i - 1]) ? " " : "")
                .Append(char.IsLetterOrDigit(text[i]) ? char.ToLowerInvariant(text[i]) : ' ');
        }

        return [.. spaced.ToString().Split(' ').Where(word => word.Length > 0)];
    }
}
