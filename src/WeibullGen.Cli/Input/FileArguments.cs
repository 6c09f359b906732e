using System.Text.RegularExpressions;

namespace WeibullGen.Cli;

/// <summary>The paths that a command takes by position: a saved model, a data file, or both in that order.</summary>
internal sealed class FileArguments(Analysis analysis)
{
    private const string Formats = " CSV, text, .xlsx or .xls; - is standard input.";

    private readonly Argument<string>? model = Argument("MODEL", analysis.ModelFile, "");
    private readonly Argument<string>? file = Argument(
        "FILE",
        analysis.File,
        analysis.File is { IsTable: false } ? "" : Formats
    );

    public IEnumerable<Argument<string>> All => new[] { model, file }.OfType<Argument<string>>();

    public static string NoSuchOption(string flag, Analysis analysis) =>
        $"There is no option {Show.Quote(flag)}{Misspelling.Hint(flag, analysis.Settings.Select(each => each.Flag))}.";

    /// <summary>Help's usage line, where the parser has taken every path to be optional.</summary>
    public string Corrected(string help)
    {
        static string? Usage(Argument? argument, FileNeed? need) =>
            need switch
            {
                null => null,
                { IsRequired: true } => $"<{argument!.Name}>",
                _ => $"[<{argument!.Name}>]",
            };
        string usage = $"{Usage(model, analysis.ModelFile)} {Usage(file, analysis.File)}".Trim();
        return Regex.Replace(help, @"\[<(MODEL|FILE)>.*?(?= \[options\])", usage);
    }

    public (string? Model, string? File) In(ParseResult call)
    {
        (string? first, string? second) = (
            model is null ? null : call.GetValue(model),
            file is null ? null : call.GetValue(file)
        );
        if (Array.Find([first, second], path => path is ['-', '-', ..] && !File.Exists(path)) is { } flag)
            throw new UsageException(NoSuchOption(flag, analysis));
        if (file is not null && first is not null && second is null && !HoldsModel(first))
            (first, second) = (null, first);
        if (first is null && analysis.ModelFile is { IsRequired: true } saved)
            throw new UsageException($"Give the MODEL, and then the FILE. {saved.Description}");
        if (second is null && analysis.File is { IsRequired: true } need)
            throw new UsageException($"Give the FILE. {need.Description}");
        if (first == "-" && second == "-")
            throw new UsageException("Only one of the model and the file can come from standard input.");
        return (first, second);
    }

    // The parser would take a lone file for the model, so what is missing is worked out here.
    private static Argument<string>? Argument(string name, FileNeed? need, string formats) =>
        need is null
            ? null
            : new(name)
            {
                Description = SharedSettings.WithFlags(need.Description) + formats,
                Arity = ArgumentArity.ZeroOrOne,
            };

    // A pipe cannot be looked at without being used up, so only a file with a length is judged by its text.
    private static bool HoldsModel(string path)
    {
        if (SystemFile.IsNamedSo(path))
            return true;
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
            return path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        using var text = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return LoadedModel.Starts(text);
    }
}
