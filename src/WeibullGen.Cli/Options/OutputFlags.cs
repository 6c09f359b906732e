using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

/// <summary>The options that say where a result goes.</summary>
internal sealed class OutputFlags
{
    public Option<bool> Json { get; } = Flags.Switch("--json", "Write JSON, in full precision.");

    public Option<string> Plot { get; } = Flags.Text("--plot", "FILE.svg", "Draw a plot.");

    public Option<string> Unit { get; } = Flags.Text("--unit", "name", "The unit of time for labels, where the file names none.");

    public static Option<string> PlotKind(string fallback) =>
        Flags.Choice("--plot-kind", $"What --plot shows. The default is {fallback}.", "probability", "survival", "pdf", "cdf", "hazard");

    public string? UnitOf(ParseResult call, DataFile? file) =>
        call.GetValue(Unit) is not { } unit ? file?.Unit
        : file?.Unit is { } stated && ColumnName.Of(unit).Unit is { } asked && asked != stated
            ? throw new UsageException(
                $"--unit says {Show.Quote(unit)}, but the file's times are in {stated}. It labels and does not convert, so remove it."
            )
        : unit;

    /// <summary>Draws the plot if one was asked for, then prints the result as text or JSON.</summary>
    public int Deliver(
        ParseResult call,
        Terminal terminal,
        string?[] inputs,
        Func<IEnumerable<Block>> text,
        Func<JsonObject> json,
        Func<string>? plot = null
    )
    {
        if (plot is not null && OutputFile.For(call, Plot, ".svg", inputs) is { } file)
            file.Write(plot(), terminal);
        if (call.GetValue(Json))
            JsonOutput.Write(json(), terminal);
        else
            terminal.Print(text());
        return 0;
    }
}
