using System.Text;

namespace WeibullGen.Cli;

/// <summary>
/// The command for any analysis: its settings as flags, its run, and its result on the terminal and in files.
/// </summary>
internal sealed class AnalysisCommand : Command
{
    private readonly Analysis analysis;

    private readonly Dictionary<Setting, Option> flags = [];

    public AnalysisCommand(Analysis analysis)
        : base(analysis.Name, analysis.Description)
    {
        (this.analysis, Files) = (analysis, new(analysis));
        foreach (Argument<string> argument in Files.All)
            Add(argument);
        foreach (Setting setting in analysis.Settings)
            Add(flags[setting] = Flag(setting, analysis.Requires(setting)));
    }

    public FileArguments Files { get; }

    public IEnumerable<string> Examples => analysis.Examples.Select(example => $"{Name} {example}");

    /// <summary>Returns the exit code.</summary>
    public int Run(ParseResult call, Terminal terminal)
    {
        (Setting Setting, string Text)[] typed = Typed(call);
        var given = SettingValues.Parse(typed);
        (string? model, string? path) = Files.In(call);
        if (!given.Has(SharedSettings.Report))
            given.Forbid($"needs {SharedSettings.Report}", SharedSettings.Title, SharedSettings.Notes);
        string?[] inputs =
        [
            model,
            path,
            .. flags.Keys.Where(setting => setting.NamesInput).Select(setting => (string?)given.ValueOf(setting)),
        ];
        OutputFile? Output(TextSetting setting, string extension) =>
            OutputFile.For(given, setting, extension, inputs, terminal);
        OutputFile? plot = Output(SharedSettings.Plot, ".svg");
        OutputFile? report = Output(SharedSettings.Report, ".html");
        OutputFile? saved = Output(SharedSettings.Save, ".json");
        OutputFile? tab = Output(SharedSettings.Tab, ".tab");
        OutputFile? rows = Output(SharedSettings.Output, ".csv");
        OutputFile? rejects = Output(SharedSettings.Rejects, ".csv");
        bool isWorkbook =
            given.Get(SharedSettings.Table)?.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) == true;
        OutputFile? table = Output(SharedSettings.Table, isWorkbook ? ".xlsx" : ".csv");
        if (rejects is not null && rejects.IsSameAs(rows ?? table))
        {
            throw new UsageException(
                $"{SharedSettings.Rejects} and {(rows is null ? SharedSettings.Table : SharedSettings.Output)} "
                    + "name one file. Give each its own."
            );
        }

        // Rows on standard output leave the summary to standard error, and progress would be drawn through them.
        bool printsRows = analysis.AnswersWithRows && rows is null && !given.Get(SharedSettings.Json);
        terminal = printsRows && terminal.IsRich ? terminal with { Progress = null } : terminal;
        var request = new Request(
            given,
            path is null ? null : new InputFile(path, given.Get(ReadSettings.Sheet), terminal)
        )
        {
            ModelFile = model is null ? null : new InputFile(model, null, terminal),
            Opener = file => new InputFile(file.Path, given.Get(file.SheetOption), terminal)
            {
                SheetOption = file.SheetOption,
            },
            Rows = printsRows ? terminal.Out : null,
        };
        var origin = new Provenance(new(analysis, [.. new[] { model, path }.OfType<string>()], typed));
        request = report is null ? request : origin.Watch(request);
        Result Analyse(Request asked) => terminal.Working(() => analysis.Run(asked));
        Result Run(Request asked) =>
            rows?.Write(writer => Analyse(asked with { Rows = writer }), terminal) ?? Analyse(asked);
        Result result = rejects is null ? Run(request) : ListingRejects(request, Run, rejects, terminal);

        plot?.Write(terminal.Working(() => SvgPicture.Of(result.Chart(ChartOptions.Default)!)), terminal);
        report?.Write(terminal.Working(() => ReportPage.Of(Report.Of(result, origin))), terminal);
        saved?.Write(terminal.Working(result.Saved)!, terminal);
        tab?.Write(result.Tab()!, terminal);
        if (table is not null && terminal.Working(result.Table) is { } cells)
        {
            table.Write(
                isWorkbook ? WorkbookWriter.Of(cells.Header, cells.Rows) : Encoding.UTF8.GetBytes(cells.ToCsv()),
                terminal
            );
        }

        Print(
            result,
            given.Get(SharedSettings.Json),
            printsRows ? terminal with { Out = terminal.Error, IsRich = false } : terminal
        );
        if (result.Shortfall is not { } shortfall)
            return 0;
        terminal.ComplainByLine(shortfall);
        return 1;
    }

    // The list is most wanted when the bad rows stop the read.
    private static Result ListingRejects(Request request, Func<Request, Result> run, OutputFile file, Terminal terminal)
    {
        var rejects = new RejectsCsv(SharedSettings.WithFlags);
        try
        {
            Result result = run(request with { Limits = request.Limits.WithRejects(rejects.Add) });
            file.Write(rejects.ToString(), terminal);
            return result;
        }
        catch (ReadException) when (!rejects.IsEmpty)
        {
            file.Write(rejects.ToString(), terminal);
            throw;
        }
    }

    private static Option Flag(Setting setting, bool isRequired)
    {
        Option flag = setting switch
        {
            SwitchSetting => new Option<bool>(setting.Flag),
            { IsRepeated: true } => new Option<string[]>(setting.Flag),
            _ => new Option<string>(setting.Flag),
        };
        // A long list of choices beside the flag would be broken in the middle of a word.
        string choices = setting.Choices.Length == 0 ? "" : $" Give {Show.List(setting.Choices, "or")}.";
        flag.Description =
            SharedSettings.WithFlags(setting.Help) + choices + (setting.IsRepeated ? " May be repeated." : "");
        flag.HelpName = setting.Choices.Length == 0 ? setting.ValueName : "choice";
        flag.Required = isRequired;
        return flag;
    }

    private static void Print(Result result, bool asJson, Terminal terminal)
    {
        if (asJson)
        {
            terminal.Out.WriteLine(Platform.AsciiJson(terminal.Working(() => JsonFields.Document(result))));
            return;
        }
        terminal.Print(terminal.Working(() => result.Blocks().ToArray()));
        if (result.Declaration is not null)
            terminal.Out.WriteLine(terminal.Out.NewLine + result.Declaration);
    }

    private (Setting Setting, string Text)[] Typed(ParseResult call)
    {
        IEnumerable<string> Texts(Option flag) =>
            call.GetResult(flag) is { Implicit: false } found
                ? found.Tokens.Select(token => token.Value).DefaultIfEmpty(TypedCall.On)
                : [];
        return [.. flags.SelectMany(flag => Texts(flag.Value), (flag, text) => (flag.Key, text))];
    }
}
