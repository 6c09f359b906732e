using WeibullGen.Systems;

namespace WeibullGen.Analyses;

internal sealed class SystemAnalysis()
    : Analysis("system", "Give the life of a system from its parts, with bounds and its weakest link.")
{
    private static readonly NumberSetting At = SharedSettings.At(
        Rule.NotNegative,
        "Give survival at this time. Parts are weighed at the first."
    );
    private static readonly NumberSetting BLife = SharedSettings.BLife(10);
    private static readonly ChoiceSetting<SystemPlot> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows.",
        Enums.All<SystemPlot>(),
        SystemPlot.Diagram
    );

    public override string ReportTitle => "System reliability";

    public override Topic Topic => Topic.Life;

    public override Example PageExample =>
        new("skid.system", (At, "2000")) { PartFiles = ["motors.csv", "pumps.csv", "sensors.csv"] };

    public override string[] Examples =>
        [
            "skid.system --at 2000 --plot skid.svg --report skid.html",
            "skid.system --at 2000 --sides lower --confidence 0.9 --json",
            "tree.xml --at 8760 --block loss-of-cooling",
        ];

    public override FileNeed File =>
        new("A system's lines, or a fault tree in Open-PSA XML.", IsRequired: true) { IsTable = false };

    public override Setting[] Settings =>
        [
            At,
            BLife,
            BoundSettings.Confidence,
            BoundSettings.Sides,
            SharedSettings.Unit,
            SystemSettings.Block,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
        ];

    public override Result Run(Request request)
    {
        (SettingValues given, IDataSource source) = (request.Given, request.File!);
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        SystemLife system = request.Cache.Recall(given, [SharedSettings.Unit, SystemSettings.Block], () =>
            SystemFile.Read(request, source)
        );
        var summary = new SystemSummary(
            system,
            BoundSettings.Table.Apply(BoundOptions.Default, given),
            given.All(At),
            given.Has(BLife) ? given.All(BLife) : [BLife.Default]
        );
        if (summary.NeedsAge)
        {
            throw new UsageException(
                $"Give {At}. This tree has a not or xor gate, so it has no life, only a state at each age.",
                At
            );
        }
        if (!summary.HasLife)
            given.Forbid("needs parts that age, and no not or xor gate", BLife);
        return new SystemResult(summary, given.Get(PlotKind), source.Name);
    }
}
