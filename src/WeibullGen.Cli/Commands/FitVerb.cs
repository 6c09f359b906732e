using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

internal sealed class FitVerb : Verb
{
    private readonly Argument<string> file = ReadingFlags.File("Lives or a survival table.", required: true);
    private readonly ReadingFlags reading = new();
    private readonly ModelFlags model = new();
    private readonly OutputFlags output = new();
    private readonly Option<string> bounds = Flags.Choice("--bounds", "The method of the bounds. The default is fisher.", "fisher", "likelihood");
    private readonly Option<string> confidence = Flags.Number(
        "--confidence",
        "C",
        Rule.OpenProbability,
        "The level of the bounds. The default is 0.95."
    );
    private readonly Option<string> sides = Flags.Choice("--sides", "Which bounds to give. The default is two-sided.", "two-sided", "lower", "upper");
    private readonly Option<string[]> at = Flags.Numbers("--at", "T", Rule.NotNegative, "Give survival at this time.");
    private readonly Option<string[]> bLife = Flags.Numbers(
        "--b-life",
        "P",
        Rule.OpenPercent,
        "Give the age by which P percent have failed. The default is 10."
    );
    private readonly Option<string> by = Flags.Text("--by", "name", "Fit each value of this column on its own.");
    private readonly Option<bool> iterations = Flags.Switch("--iterations", "Show the iterations of an anchored fit.");
    private readonly Option<bool> declaration = Flags.Switch("--declaration", "Print the [WeibullModel] declaration for this fit.");
    private readonly Option<string> plotKind = OutputFlags.PlotKind("probability");
    private readonly Option<string> report = Flags.Text("--report", "FILE.html", "Write a self-contained report.");

    public FitVerb()
        : base(
            "fit",
            "Fit a model to a file, with bounds, warnings and plots.",
            "fit fans.csv --at 1000 --plot fans.svg --report fans.html",
            "fit fans.csv --bounds likelihood --confidence 0.9 --json",
            "fit plant.xlsx --by site --method rrx"
        )
    {
        Add(file);
        AddAll([
            .. model.All,
            bounds,
            confidence,
            sides,
            at,
            bLife,
            by,
            iterations,
            declaration,
            output.Json,
            output.Plot,
            plotKind,
            report,
            output.Unit,
            .. reading.All,
        ]);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string path = call.GetRequiredValue(file);
        BoundOptions options = BoundOptions
            .Default.WithMethod(call.Chosen<BoundMethod>(bounds))
            .WithSides(call.Chosen<BoundSides>(sides))
            .WithConfidence(call.Number(confidence) ?? BoundOptions.Default.Confidence);
        FitRequest request = model.Request(call, options.Confidence);
        CheckCall(call, request, options, path);
        OutputFile? plot = OutputFile.For(call, output.Plot, ".svg", path),
            page = OutputFile.For(call, report, ".html", path);
        (InputFile input, ReadOptions readOptions) = (reading.Open(path, call, terminal), reading.Options(call));
        List<FileGroup> groups = Need(input.Read(text => LifeDataReader.ReadGroups(text, readOptions, call.GetValue(by))));
        if (input.IsWorkbook)
            call.Forbid("needs a CSV file, since the compiler cannot read a workbook; save the sheet as CSV", declaration);
        List<Outcome<FitSummary>> fits = groups.ConvertAll(group =>
            group.File.Bind(data =>
                request.Run(data).Map(fit => Summarise(call, fit, data, options) with { Group = call.Has(by) ? group.Name : null })
            )
        );
        if (call.Has(by))
            return DeliverGroups(call, terminal, groups, fits, page, input.Name);
        if (!fits[0].IsSuccess && groups[0].File.TryGetValue(out DataFile? read))
            terminal.Complain($"Read {read}.");
        FitSummary summary = Need(fits[0]);
        plot?.Write(WeibullPlot.Of(summary.Fit, call.Chosen<PlotKind>(plotKind), summary.PlotOptions.WithTitle(input.Name)), terminal);
        page?.Write(HtmlReport.Of([summary], input.Name, [], Flags.Reword), terminal);
        string? code = call.GetValue(declaration) ? Declaration.For(path, readOptions, request, summary) : null;
        output.Deliver(call, terminal, [], summary.Blocks, () => Json(summary).With("declaration", code));
        if (code is not null && !call.GetValue(output.Json))
            terminal.Out.WriteLine(terminal.Out.NewLine + code);
        return 0;
    }

    private static JsonObject Json(FitSummary summary) =>
        JsonOutput
            .Of(summary)
            .With("memberships", summary.Fit is ModelFit<WeibullMixture> mixture ? JsonOutput.List(mixture.Memberships(), JsonOutput.Number) : null);

    private void CheckCall(ParseResult call, FitRequest request, BoundOptions options, string path)
    {
        if (!call.Has(output.Plot))
            call.Forbid("needs --plot", plotKind);
        if (call.Has(by))
            call.Forbid("is for one fit; with --by, use --report for each group's plots", output.Plot, declaration);
        if (path == "-" || !request.GivesWeibull)
            call.Forbid("needs a named file, and the weibull, weibull3 or exponential model", declaration);
        if (options.Method == BoundMethod.Likelihood && request.Model is not (LifeModel.Weibull or LifeModel.Exponential))
            call.Forbid("likelihood is only for the weibull and exponential models", bounds);
    }

    private FitSummary Summarise(ParseResult call, LifeFit fit, DataFile data, BoundOptions options)
    {
        if (fit is not ModelFit)
            call.Forbid($"does not apply to a fit by {fit.Method.Words()}", fit is WeibayesFit ? [bounds, sides] : [bounds, sides, confidence]);
        if (fit is not TableFit)
            call.Forbid("applies only to a survival table", iterations);
        return new(fit, data, options)
        {
            Unit = output.UnitOf(call, data),
            Times = call.Numbers(at),
            Percents = call.Has(bLife) ? call.Numbers(bLife) : [10],
            ShowsIterations = call.GetValue(iterations),
        };
    }

    // Every group is reported; the exit code says whether any failed.
    private int DeliverGroups(
        ParseResult call,
        Terminal terminal,
        List<FileGroup> groups,
        List<Outcome<FitSummary>> fits,
        OutputFile? page,
        string title
    )
    {
        string Label(string group) => $"{call.GetValue(by)} = {Show.Quote(group)}";
        FitSummary[] fitted = [.. fits.Where(fit => fit.IsSuccess).Select(fit => fit.Value with { Group = Label(fit.Value.Group!) })];
        Prose[] failed =
        [
            .. groups
                .Zip(fits)
                .Where(each => !each.Second.IsSuccess)
                .Select(each => new Prose($"{Label(each.First.Name)} was not fitted. {each.Second.Error}", Tone.Warning)),
        ];
        page?.Write(HtmlReport.Of(fitted, title, failed, Flags.Reword), terminal);
        output.Deliver(
            call,
            terminal,
            [],
            () => fitted.SelectMany(summary => summary.Blocks()).Concat(failed),
            () =>
                new()
                {
                    ["groups"] = JsonOutput.List(groups.Zip(fits), each =>
                        each.Second.Match(Json, error => new JsonObject { ["group"] = each.First.Name, ["error"] = JsonOutput.Of(error) })
                    ),
                }
        );
        if (failed.Length > 0)
            terminal.Complain($"{Show.Count(failed.Length)} of {Show.Count(groups.Count, "group")} could not be fitted.");
        return failed.Length > 0 ? 1 : 0;
    }
}
