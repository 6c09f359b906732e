using Spectre.Console;

namespace WeibullGen.Cli;

/// <summary>Colour and tables for a person at a terminal. Piped runs never load it.</summary>
internal static class RichOutput
{
    public static void Print(IEnumerable<Block> blocks, TextWriter writer)
    {
        IAnsiConsole console = On(writer);
        foreach (Block block in blocks)
        {
            if (block is Analyses.Grid grid)
            {
                console.Write(TableOf(grid));
                continue;
            }
            var prose = (Prose)block;
            Style style = prose.Tone switch
            {
                Tone.Lead or Tone.Heading => Style.Parse("bold"),
                Tone.Note => Style.Parse("dim"),
                Tone.Warning => Style.Parse("yellow"),
                _ => Style.Plain,
            };
            console.Write(new Text((prose.Tone == Tone.Heading ? "\n" : "") + Terminal.Words(prose) + "\n", style));
        }
    }

    // Only by detecting does Spectre switch on the escape codes of Windows' classic console, or do without them.
    internal static AnsiSupport AnsiFor(bool isWindows) => isWindows ? AnsiSupport.Detect : AnsiSupport.Yes;

    private static IAnsiConsole On(TextWriter writer) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(writer), Ansi = AnsiFor(OperatingSystem.IsWindows()) });

    private static Table TableOf(Analyses.Grid grid)
    {
        var table = new Table
        {
            Border = TableBorder.Rounded,
            BorderStyle = Style.Parse("dim"),
            ShowHeaders = grid.Header.Length > 0,
        };
        for (int i = 0; i < grid.Rows[0].Length; i++)
        {
            table.AddColumn(
                new TableColumn(new Text(grid.Header.ElementAtOrDefault(i) ?? ""))
                {
                    Alignment = i == 0 || grid.IsText ? Justify.Left : Justify.Right,
                }
            );
        }

        foreach (string[] row in grid.Rows)
            table.AddRow(row.Select(cell => new Text(Show.Plain(cell))));
        return table;
    }
}
