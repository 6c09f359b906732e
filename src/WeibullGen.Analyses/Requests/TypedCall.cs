using System.Text;

namespace WeibullGen.Analyses;

/// <summary>A request as a user would type it: what a shell offers to copy, and a result lists as its inputs.</summary>
/// <param name="Analysis">The command.</param>
/// <param name="Paths">The saved model and the data file, where they are given.</param>
/// <param name="Values">Each setting with a value as it was typed. A repeated one comes several times.</param>
internal sealed record TypedCall(Analysis Analysis, string[] Paths, (Setting Setting, string Text)[] Values)
{
    /// <summary>The value of a switch that is on.</summary>
    public const string On = "true";

    /// <summary>The call, quoted for a POSIX shell.</summary>
    public string Command
    {
        get
        {
            static string[] Words((Setting Setting, string Text) value) =>
                value is (SwitchSetting, On) ? [value.Setting.Flag] : [value.Setting.Flag, value.Text];
            string[] words = ["weibull", Analysis.Name, .. Paths, .. Values.SelectMany(Words)];
            return string.Join(' ', words.Select(Quoted));
        }
    }

    /// <summary>The settings on which the answer depends, in English, apart from those that name files.</summary>
    public (string Label, string Value)[] Choices =>
        [
            .. Values
                .Where(value => !value.Setting.NamesInput && !IsOutput(value.Setting))
                .GroupBy(value => value.Setting, value => InWords(value.Setting, value.Text))
                .Select(texts => (Labels.Of(texts.Key.Name), string.Join("; ", texts))),
        ];

    private static bool IsOutput(Setting setting) =>
        SharedSettings.Outputs.Contains(setting) || setting.Name == SharedSettings.PlotKindName;

    private static string InWords(Setting setting, string text) =>
        setting switch
        {
            SwitchSetting => (bool)setting.Parse(text) ? "yes" : "no",
            { Choices: [_, ..] } => Labels.Choice(text),
            _ when setting.Name == ReadSettings.Covariate.Name
                    && ReadSettings.Covariate.Parse(text) is Covariate { Law: { } law } covariate =>
                $"{covariate.Name} ({Labels.Choice(law.Words())})",
            _ => text,
        };

    // Single quotes keep any text as one word, line ends included.
    private static string Quoted(string word)
    {
        if (word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_.:=/".Contains(letter)))
            return word;
        return word.Split('\n').All(line => Show.Plain(line) == line)
            ? $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"
            : $"$'{string.Concat(word.EnumerateRunes().Select(Escaped))}'";
    }

    // A character that must not reach a terminal as itself, such as a tab, is spelt as its bytes in octal.
    private static string Escaped(Rune letter) =>
        letter.ToString() switch
        {
            "'" or "\\" => $"\\{letter}",
            var text when Show.Plain(text) == text => text,
            var text => string.Concat(
                Encoding.UTF8.GetBytes(text).Select(each => "\\" + Convert.ToString(each, 8).PadLeft(3, '0'))
            ),
        };
}
