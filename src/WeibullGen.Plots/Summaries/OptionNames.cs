namespace WeibullGen.Plots;

/// <summary>The core's messages name options in backticks, as `FixedShape`. Each shell shows them as its own flags or controls.</summary>
internal static class OptionNames
{
    /// <summary>Rewrites each option name, leaving alone what is quoted from the user's file.</summary>
    public static string Reword(string message, Func<string, string> rename)
    {
        string[] parts = message.Split('`');
        var text = new System.Text.StringBuilder(parts[0]);
        for (int i = 1, quotes = parts[0].Count('"'); i < parts.Length; quotes += parts[i++].Count('"'))
        {
            if (quotes % 2 == 0 && i + 1 < parts.Length && parts[i] is [>= 'A' and <= 'Z', ..] && parts[i].All(char.IsAsciiLetter))
                text.Append(rename(parts[i])).Append(parts[++i]);
            else
                text.Append('`').Append(parts[i]);
        }
        return text.ToString();
    }

    /// <summary>FixedShape as fixed-shape, or with any other separator.</summary>
    public static string Split(string name, char separator) =>
        string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) ? $"{separator}{c}" : $"{c}")).ToLowerInvariant();
}
