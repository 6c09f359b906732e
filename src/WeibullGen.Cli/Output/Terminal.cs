using System.Text;

namespace WeibullGen.Cli;

/// <summary>
/// The tool's three streams. Results go to <paramref name="Out"/> and messages to <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Func<Stream> OpenInput, bool IsRich = false)
{
    private const int LineWidth = 110;

    /// <summary>Null unless a person is watching the messages.</summary>
    public ProgressLine? Progress { get; init; }

    /// <summary>Whether standard input is redirected from the file at a path.</summary>
    public Func<string, bool> IsInput { get; init; } = _ => false;

    public static Terminal OfProcess()
    {
        bool mayDecorate =
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        static TextWriter Piped(Stream stream) =>
            new StreamWriter(stream, new UTF8Encoding(false)) { AutoFlush = true };
        var messages = new MessageWriter(
            Console.IsErrorRedirected ? Piped(Console.OpenStandardError()) : Console.Error
        );
        return new(
            Console.IsOutputRedirected ? Piped(Console.OpenStandardOutput()) : Console.Out,
            messages,
            Console.OpenStandardInput,
            mayDecorate && !Console.IsOutputRedirected
        )
        {
            Progress = mayDecorate && !Console.IsErrorRedirected ? new(messages, TimeSpan.FromSeconds(1)) : null,
            IsInput = path => Platform.StandardInput() is { } input && Platform.IsSameFile(input, path),
        };
    }

    /// <summary>Runs work that may take long.</summary>
    public T Working<T>(Func<T> work) => Progress is null ? work() : Progress.During(work);

    /// <summary>A message as a terminal shows it: options as flags, and no control characters.</summary>
    public static string Words(Prose prose) =>
        (prose.Tone == Tone.Warning ? "Warning: " : "") + Show.Plain(SharedSettings.WithFlags(prose.Text));

    public void Complain(string message) =>
        Error.WriteLine("weibull: " + Show.Plain(SharedSettings.WithFlags(message)));

    /// <summary>A reader's refusal has a line for each bad row.</summary>
    public void ComplainByLine(string message) => Array.ForEach(message.Split('\n'), Complain);

    public void Print(IEnumerable<Block> blocks)
    {
        if (IsRich)
        {
            RichOutput.Print(blocks, Out);
            return;
        }
        var text = new StringBuilder();
        Block? before = null;
        foreach (Block block in blocks)
        {
            if (
                before is not (null or Prose { Tone: Tone.Heading })
                && (
                    block is Grid or Prose { Tone: Tone.Heading or Tone.Warning }
                    || before is Grid or Prose { Tone: Tone.Lead }
                )
            )
            {
                text.AppendLine();
            }

            if (block is Prose prose)
                text.AppendLine(Words(prose));
            else
                AppendGrid(text, (Grid)block);
            before = block;
        }
        Out.Write(text.ToString());
    }

    private static void AppendGrid(StringBuilder text, Grid grid)
    {
        List<string[]> rows = grid.Header.Length > 0 ? [grid.Header, .. grid.Rows] : [.. grid.Rows];
        rows = rows.ConvertAll(row => Array.ConvertAll(row, Show.Plain));
        int[] widths = new int[rows[0].Length];
        foreach (string[] row in rows)
        {
            for (int i = 0; i < row.Length; i++)
                widths[i] = Math.Clamp(row[i].Length, widths[i], LineWidth);
        }
        foreach (string[] row in rows)
        {
            text.AppendLine(
                (
                    "  "
                    + string.Join(
                        "   ",
                        row.Select(
                            (cell, i) => i == 0 || grid.IsText ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])
                        )
                    )
                ).TrimEnd()
            );
        }
    }
}
