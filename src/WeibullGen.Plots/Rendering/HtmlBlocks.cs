using System.Net;

namespace WeibullGen.Plots;

/// <summary>Writes blocks as HTML, in which all their text stays text and no number breaks across lines.</summary>
/// <param name="reword">Turns the option names in a message into the reader's own.</param>
/// <param name="width">The digits that fit across. A wider table is set as several, one under another.</param>
internal sealed class HtmlBlocks(Func<string, string> reword, int width)
{
    // The space between two columns, in digits.
    private const int Gutter = 2;

    // No number is longer than this, so a longer word is a name, and may break.
    private const int LongestWord = 20;

    // Where there is room, a table also keeps a serial number of this length whole.
    private const int LongestSerial = 36;

    // From this width there is room to keep the bounds of an estimate on one line.
    private const int Roomy = 60;

    // A table of up to so many rows is not split between pages.
    private const int FewRows = 12;

    private const int FewLines = 3;

    /// <summary>Whether a row that has a next step is a button, which workspace.js follows.</summary>
    public bool HasButtons { get; init; }

    private int LongestInCell => width >= Roomy ? LongestSerial : LongestWord;

    public static string Text(string text) => WebUtility.HtmlEncode(Show.Plain(text));

    /// <summary>Text that may break within a long name, but not at the hyphen of a date or an exponent.</summary>
    public static string Breakable(string text, int longest = LongestWord) =>
        string.Join(' ', text.Split(' ').Select(word => Word(word, longest)));

    public string Render(IEnumerable<Block> blocks) =>
        string.Concat(blocks.Select(block => block is Prose prose ? Paragraph(prose) : Tables((Grid)block)));

    private static string Word(string word, int longest)
    {
        if (word.Length > longest)
            return $"<span style=\"overflow-wrap:anywhere\">{Text(word)}</span>";
        return HasHyphenatedDigits(word) ? $"<span class=\"whole\">{Text(word)}</span>" : Text(word);
    }

    private static bool HasHyphenatedDigits(string word) =>
        word.LastIndexOf('-') is > 0 and var hyphen && word.AsSpan(hyphen + 1) is [>= '0' and <= '9', ..];

    /// <summary>A cell such as "941 (628 to 1,400)" as its estimate and its bounds; any other has no bounds.</summary>
    private (string Start, string Bounds) Parts(string cell)
    {
        int open = cell.LastIndexOf('(');
        bool endsInBounds = open >= 0 && cell[open..].Split(' ') is [_, "to", [.., ')']];
        return endsInBounds && width >= Roomy && cell.Length - open <= 2 * LongestWord
            ? (cell[..open], cell[open..])
            : (cell, "");
    }

    private string Cell(string cell) =>
        Parts(cell) is (var start, [_, ..] bounds)
            ? $"{Breakable(start)}<span class=\"whole\">{Text(bounds)}</span>"
            : Breakable(cell, LongestInCell);

    // A column is as narrow as its longest piece that cannot break. Where there is room, a sentence gets enough for
    // a few lines.
    private int LeastWidth(Grid grid, int column)
    {
        int OfWord(string word) => word.Length > LongestInCell ? LongestWord / 2 : word.Length;
        int OfText(string text) =>
            Math.Max(text.Split(' ').Max(OfWord), width >= Roomy ? Math.Min(text.Length / FewLines, LongestSerial) : 0);
        return Gutter
            + grid.Rows.Append(grid.Header)
                .Select(row => Parts(row.ElementAtOrDefault(column) ?? ""))
                .Max(cell => Math.Max(cell.Bounds.Length, OfText(cell.Start)));
    }

    private string Paragraph(Prose prose)
    {
        if (prose.Tone == Tone.Heading)
            return $"<h2>{Text(prose.Text)}</h2>\n";
        string lead = prose.Tone == Tone.Warning ? "<strong>Warning.</strong> " : "";
        return $"<p class=\"{prose.Tone.ToString().ToLowerInvariant()}\">{lead}{Breakable(reword(prose.Text))}</p>\n";
    }

    private string Tables(Grid grid) => string.Concat(Slices(grid).Select(columns => Table(grid, columns)));

    /// <summary>Runs of columns that each fit beside the first, which names the rows.</summary>
    private List<List<int>> Slices(Grid grid)
    {
        int room = width - LeastWidth(grid, 0);
        List<List<int>> slices =
        [
            [],
        ];
        for (int column = 1, used = 0; column < grid.Rows.Append(grid.Header).Max(row => row.Length); column++)
        {
            int own = LeastWidth(grid, column);
            if (used > 0 && used + own > room)
            {
                slices.Add([]);
                used = 0;
            }
            slices[^1].Add(column);
            used += own;
        }
        return slices;
    }

    private string Table(Grid grid, List<int> columns)
    {
        static string Heading(string name) =>
            name.Length == 0 ? "<td></td>" : $"<th scope=\"col\">{Breakable(name)}</th>";

        // The first slice names every row. A later one shows only those of which it has something to say.
        bool IsWanted(string[] row) =>
            columns is [] or [1, ..] || columns.Exists(at => row.ElementAtOrDefault(at) is [_, ..]);
        string Row(string[] row, int i)
        {
            string cells = string.Concat(columns.Select(at => $"<td>{Cell(row.ElementAtOrDefault(at) ?? "")}</td>"));
            return $"<tr><th scope=\"row\">{Name(row[0], grid.NextSteps?[i])}</th>{cells}</tr>\n";
        }

        string head =
            grid.Header.Length == 0
                ? ""
                : $"<thead><tr>{string.Concat(columns.Prepend(0).Select(at => Heading(grid.Header[at])))}</tr></thead>";
        string kind = grid.IsText ? " class=\"words\"" : "";
        string rows = string.Concat(grid.Rows.Select((row, i) => IsWanted(row) ? Row(row, i) : ""));
        if (rows.Length == 0 && grid.Rows.Count > 0)
            return "";
        string box = grid.Rows.Count <= FewRows ? "scroll short" : "scroll";
        return $"<div class=\"{box}\"><table{kind}>{head}<tbody>\n{rows}</tbody></table></div>\n";
    }

    private string Name(string name, NextStep? step) =>
        HasButtons && step is not null
            ? $"<button data-analysis=\"{step.Analysis}\" data-setting=\"{step.Setting.Name}\" "
                + $"data-text=\"{Text(step.Text)}\" title=\"Go on with this one\">{Breakable(name)}</button>"
            : Breakable(name, LongestInCell);
}
