using System.Net;

namespace WeibullGen.Plots;

/// <summary>Writes blocks as HTML, in which all their text stays text.</summary>
internal static class HtmlBlocks
{
    /// <summary>Writes the blocks; <paramref name="reword"/> turns the option names in a message into the reader's own.</summary>
    public static string Render(IEnumerable<Block> blocks, Func<string, string>? reword = null) =>
        string.Concat(
            blocks.Select(block =>
                block switch
                {
                    Prose { Tone: Tone.Heading } heading => $"<h2>{Text(heading.Text)}</h2>\n",
                    Prose prose =>
                        $"<p class=\"{prose.Tone.ToString().ToLowerInvariant()}\">{(prose.Tone == Tone.Warning ? "<strong>Warning.</strong> " : "")}{Text(reword?.Invoke(prose.Text) ?? prose.Text)}</p>\n",
                    _ => Table((Grid)block),
                }
            )
        );

    private static string Table(Grid grid) =>
        $"<table>{(grid.Header.Length == 0 ? "" : $"<thead><tr>{string.Concat(grid.Header.Select(name => $"<th scope=\"col\">{Text(name)}</th>"))}</tr></thead>")}<tbody>\n"
        + string.Concat(
            grid.Rows.Select(row =>
                $"<tr><th scope=\"row\">{Text(row[0])}</th>{string.Concat(row.Skip(1).Select(cell => $"<td>{Text(cell)}</td>"))}</tr>\n"
            )
        )
        + "</tbody></table>\n";

    private static string Text(string text) => WebUtility.HtmlEncode(Show.Plain(text));
}
