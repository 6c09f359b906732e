namespace WeibullGen.Analyses;

/// <summary>Numbers as people type them in a form, rewritten as a flag takes them.</summary>
internal static class TypedNumbers
{
    /// <summary>
    /// A comma groups thousands wherever it can, as in 10,000, and is otherwise a decimal comma. A percent sign is
    /// taken only where the rule is that of a share.
    /// </summary>
    public static double? Parse(string text, Rule rule)
    {
        text = text.Trim();
        if (text is not [.. var percentage, '%'])
            return Plain(text);
        return (rule, Plain(percentage.TrimEnd())) switch
        {
            (Rule.Percent or Rule.OpenPercent, var percent) => percent,

            // Dividing would turn 99.9% into 0.9990000000000001.
            (Rule.Probability or Rule.OpenProbability, { } percent) => Plain(Show.Number(percent / 100, 15)),
            _ => null,
        };
    }

    /// <summary>A field's values. Text that is not a number is left for the setting to refuse.</summary>
    public static string[] ValuesOf(Setting setting, string text) =>
        setting switch
        {
            _ when Ambiguity(setting, text) is not null => [text],
            NumberSetting { IsRepeated: true } list => [.. Items(text).Select(item => Rewritten(item, list.Rule))],
            NumberSetting number => [Rewritten(text, number.Rule)],
            ShapePriorSetting or LoadSetting => [string.Join("..", text.Split("..").Select(end => Rewritten(end)))],
            PairsSetting pairs when pairs != ReadSettings.Where => [Conditions(pairs, text)],
            _ when setting.Name == ReadSettings.Use.Name => [Conditions(ReadSettings.Use, text)],
            _ => [text],
        };

    /// <summary>What to write in place of text such as 5,10, which could be one number or a list; else null.</summary>
    public static string? Ambiguity(Setting setting, string text)
    {
        string[] pieces = text.Trim().TrimEnd('%').Split(',');
        bool couldBeList =
            setting is NumberSetting { IsRepeated: true }
            && pieces.Length > 1
            && pieces.All(piece => piece is [>= '1' and <= '9', ..] && piece.All(char.IsAsciiDigit));

        // One comma before three digits groups thousands, here as in every field.
        return
            couldBeList && pieces is not [{ Length: <= 3 }, { Length: 3 }] && Plain(string.Join(',', pieces)) is { } one
            ? $"This could be one number or several. Write {Show.Exact(one)}, or {string.Join(", ", pieces)}."
            : null;
    }

    public static string Rewritten(string text, Rule rule = Rule.Finite) =>
        Parse(text, rule) is { } number ? Show.Exact(number) : text;

    private static double? Plain(string text) =>
        NumberText.TryParse(text, '.', out double value) || NumberText.TryParse(text, ',', out value) ? value : null;

    // A space parts two numbers, unless what follows could only be a group of thousands, as in 10 000.
    private static List<string> Items(string text)
    {
        List<string> items = [];
        foreach (string run in text.Split([";", ", "], StringSplitOptions.RemoveEmptyEntries))
        {
            int first = items.Count;
            foreach (string word in run.TrimEnd(',').Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                if (items.Count > first && word is "%" or ['0', >= '0' and <= '9', ..])
                    items[^1] += " " + word;
                else
                    items.AddRange(Plain(word.TrimEnd('%')) is null ? word.Split(',') : [word]);
            }
        }
        return items;
    }

    // Only a comma needs rewriting, and any other value may be the name of a level, such as 007.
    private static string Conditions(PairsSetting setting, string text)
    {
        static (string, string) Pair((string Name, string Value) pair) =>
            (pair.Name, pair.Value.Contains(',', StringComparison.Ordinal) ? Rewritten(pair.Value) : pair.Value);
        try
        {
            return new Pairs([.. ((Pairs)setting.Parse(text)).Items.Select(Pair)]).ToString();
        }
        catch (UsageException)
        {
            return text;
        }
    }
}
