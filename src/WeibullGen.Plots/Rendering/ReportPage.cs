namespace WeibullGen.Plots;

/// <summary>Lays out a report: the findings for its reader, and then how it was made.</summary>
internal static class ReportPage
{
    private const string Style = """
        body{font:15px/1.5 system-ui,sans-serif;color:#1d2430;background:#fff;max-width:820px;
        margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}
        h1{font-size:1.6em;line-height:1.2}
        h2{font-size:1.15em;margin:1.6rem 0 .4rem;break-after:avoid}
        p{margin:.4rem 0}
        .lead{font-size:1.25em;font-weight:600}
        .note,footer{color:#566072;font-size:.9em}
        .notes{margin-bottom:1.2rem;padding-left:.8rem;border-left:4px solid #d9dee6}
        .scroll{overflow-x:auto}
        table{border-collapse:collapse;margin:.8rem 0;font-variant-numeric:tabular-nums;overflow-wrap:normal}
        th,td{padding:.25rem .5rem;text-align:right;vertical-align:top;border-bottom:1px solid #d9dee6}
        th:first-child,.words th,.words td{text-align:left}
        th:first-child{padding-left:0}
        tbody th{font-weight:400}
        .whole{white-space:nowrap}
        .warning{border-left:4px solid #d55e00;background:#fdf3ec;padding:.4rem .8rem}
        svg{width:100%;height:auto}
        figure{margin:1rem 0}
        .small{display:grid;grid-template-columns:repeat(auto-fit,minmax(300px,1fr));gap:0 1rem}
        footer{margin-top:2rem;border-top:1px solid #858c99}
        footer h2{color:#1d2430;font-size:1.15em}
        pre,code{font:.85em/1.4 ui-monospace,monospace;white-space:pre-wrap}
        figure,tr,pre,.short,.warning{break-inside:avoid}
        h2+.lead,h2+.lead+p,h2+.lead+p+.note,p:has(+pre){break-after:avoid}
        @page{margin:16mm;@bottom-right{content:counter(page) " of " counter(pages);font:8pt sans-serif}}
        @media print{body{max-width:none;margin:0;padding:0;font-size:10pt}
        table{font-size:9pt}.scroll{overflow:visible}svg{max-height:105mm}}
        """;

    // A4 is the narrower paper, and holds this many digits across its margins.
    private static readonly HtmlBlocks Blocks = new(Labels.Reword, width: 92);

    private static string Version => typeof(ReportPage).Assembly.GetName().Version!.ToString(3);

    public static string Of(Report report)
    {
        var hints = new Hints();
        string title = HtmlBlocks.Text(report.Title ?? "Life-data analysis");
        string body = string.Concat(
            report.Parts.Select(part => Blocks.Render(hints.Remove(part.Blocks)) + Figures(part))
        );
        string madeBy = report.Origin is { } origin ? Origin(origin) : $"<p>Made by WeibullGen {Version}.</p>\n";
        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width,initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title><style>{Style}</style></head>
            <body><main><h1>{title}</h1>
            {Notes(report.Notes)}{body}</main>
            <footer>
            {madeBy}{Advice(hints, report)}</footer>
            </body></html>

            """;
    }

    private static string Notes(string? notes)
    {
        string[] lines = notes?.Replace('\t', ' ').Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        string paragraphs = string.Concat(lines.Select(line => $"<p>{HtmlBlocks.Text(line)}</p>"));
        return lines.Length == 0 ? "" : $"<div class=\"notes\">{paragraphs}</div>\n";
    }

    private static string Origin(Provenance origin)
    {
        static string Row(string label, string html) =>
            $"<tr><th scope=\"row\">{HtmlBlocks.Text(label)}</th><td>{html}</td></tr>\n";
        IEnumerable<string> files = origin.Files.Select(file =>
            Row(file.Role, $"{HtmlBlocks.Breakable(file.Name)}<br><code>SHA-256 {file.Digest}</code>")
        );
        IEnumerable<string> choices = origin.Call.Choices.Select(choice =>
            Row(choice.Label, HtmlBlocks.Breakable(choice.Value))
        );
        string command = string.Join('\n', origin.Call.Command.Split('\n').Select(WithWholeFlags));
        string piped = origin.Call.Paths.Contains("-") ? ", from the same bytes on standard input," : "";
        return $"""
            <h2>Inputs</h2>
            <div class="scroll short"><table class="words"><tbody>
            {string.Concat(files.Concat(choices))}</tbody></table></div>
            <p>Every other option has its default. WeibullGen {Version} makes this report again{piped} with:</p>
            <pre>{command}</pre>

            """;
    }

    // A line may otherwise break at a flag's hyphens, and be typed again wrongly.
    private static string WithWholeFlags(string line)
    {
        const int LongestFlag = 30;
        static string Word(string word) =>
            word is ['-', '-', ..] and { Length: <= LongestFlag }
                ? $"<span class=\"whole\">{HtmlBlocks.Text(word)}</span>"
                : HtmlBlocks.Text(word);
        return string.Join(' ', line.Split(' ').Select(Word));
    }

    private static string Advice(Hints hints, Report report)
    {
        // A program has no flags, and knows the options by the names that the messages use.
        string InOwnTerms(string message) => report.Origin is null ? message : SharedSettings.WithFlags(message);
        string items = string.Concat(hints.Messages.Select(each => $"<li>{HtmlBlocks.Text(InOwnTerms(each))}</li>\n"));
        return items.Length == 0 ? "" : $"<h2>Notes for whoever runs it again</h2>\n<ol>\n{items}</ol>\n";
    }

    private static string Figures(ReportPart part) =>
        Figures(part.Charts)
        + (part.SmallCharts.Length == 0 ? "" : $"<div class=\"small\">{Figures(part.SmallCharts)}</div>\n");

    private static string Figures(Picture[] charts) =>
        string.Concat(charts.Select(chart => $"<figure>{SvgPicture.Of(chart)}</figure>\n"));
}
