namespace WeibullGen.Analyses;

internal sealed class RepairsAnalysis()
    : Analysis("repairs", "Say whether repaired systems are getting better or worse, from their log.")
{
    private static readonly NumberSetting At = SharedSettings.At(
        Rule.Positive,
        "Give the mean events of a system by this age."
    );
    private static readonly NumberSetting OverhaulCost = new(
        nameof(OverhaulCost),
        "C",
        Rule.Positive,
        "The cost of making a system as new, for the best overhaul age."
    );
    private static readonly NumberSetting RepairCost = new(
        nameof(RepairCost),
        "C",
        Rule.Positive,
        "The mean cost of an event."
    )
    {
        DefaultText = "that of the log",
    };
    private static readonly NumberSetting TargetMtbf = new(
        nameof(TargetMtbf),
        "T",
        Rule.Positive,
        "A mean time between failures that a growth test is to reach."
    );
    private static readonly ChoiceSetting<RepairChartKind> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows.",
        Enums.All<RepairChartKind>(),
        RepairChartKind.MeanCumulative
    );

    public override string ReportTitle => "Repair history";

    public override Topic Topic => Topic.Life;

    public override Example PageExample => new("trucks.csv", (ReadSettings.Horizon, "1000"), (OverhaulCost, "9000"));

    public override string[] Examples =>
        [
            "log.csv --horizon 2000 --overhaul-cost 20000 --report log.html",
            "work-orders.csv --system-column asset --as-of 2026-06-30",
            "growth.csv --target-mtbf 100 --plot duane.svg --plot-kind duane",
        ];

    public override FileNeed File =>
        new("A row for each event, and one that ends each system's observation.", IsRequired: true);

    public override Setting[] Settings =>
        [
            At,
            ReadSettings.Horizon,
            OverhaulCost,
            RepairCost,
            TargetMtbf,
            BoundSettings.Confidence,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
            SharedSettings.Unit,
            .. RepairSettings.Table.All,
            .. RepairSettings.Shared,
            ReadSettings.Sheet,
            SharedSettings.Rejects,
        ];

    public override FileKind? Suits => FileKind.RepairLog;

    public override (string Setting, int Column)[] Roles(Request request) =>
        request.File!.Read(text =>
            SheetPreview.RolesOfRepairs(text, RepairSettings.Table.Apply(request.ReadOptions, request.Given))
        );

    public override FileReading Read(Request request)
    {
        RepairFile file = ReadLog(request);
        return new(file.Log.ToString(), file.Remarks, output => TidyCsv.Write(output, file));
    }

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        if (!given.Has(OverhaulCost))
            given.Forbid($"needs {OverhaulCost}", RepairCost);
        RepairFile file = ReadLog(request);
        if (file.IsSinceRecords)
        {
            given.Forbid(
                $"needs each system's age from new; name its date when new with {ReadSettings.StartColumn}",
                OverhaulCost
            );
        }
        if (!file.Log.HasCosts)
        {
            given.ForbidChoice(
                PlotKind,
                RepairChartKind.Cost,
                $"asks for costs, and the log has none. Name them with {RepairSettings.CostColumn}"
            );
        }

        // Without a power law there is still the mean cumulative function, unless there are no events at all.
        Outcome<PowerLawFit> fit = PowerLawFit.Of(file.Log);
        if (fit.Error?.Kind == DataErrorKind.NoFailures)
            fit.OrStop();
        var summary = new RepairSummary(file, fit, given.Get(BoundSettings.Confidence))
        {
            Title = request.File!.Name,
            Unit = SharedSettings.UnitOf(given, file.Unit),
            Ages = given.All(At),
        };
        summary.Prepare();
        return new RepairsResult(
            fit.IsSuccess ? WithDecisions(summary, fit.Value, given) : summary,
            given.Get(PlotKind)
        );
    }

    private static RepairFile ReadLog(Request request) =>
        request
            .File!.Read(text =>
                RepairLogReader.ReadText(text, RepairSettings.Table.Apply(request.ReadOptions, request.Given))
            )
            .OrStop();

    private static RepairSummary WithDecisions(RepairSummary summary, PowerLawFit fit, SettingValues given)
    {
        double confidence = summary.Confidence;
        if (given.Find(ReadSettings.Horizon) is { } horizon)
            summary = summary with { Forecast = (horizon, EventForecast.Of(fit, horizon, confidence).OrStop()) };
        if (given.Find(TargetMtbf) is { } target)
            summary = summary with { Target = (target, RepairDecisions.ReachMtbf(fit, target, confidence)) };
        if (given.Find(OverhaulCost) is not { } overhaul)
            return summary;

        double repair = given.Find(RepairCost) ?? fit.Log.ByAge.Sum(row => row.Cost / fit.Log.Events);
        if (repair == 0)
            throw new UsageException($"The log has no costs, so {OverhaulCost} needs {RepairCost}.");
        return summary with
        {
            Overhaul = new(overhaul, repair, RepairDecisions.Overhaul(fit, overhaul, repair, confidence)),
        };
    }
}
