using WeibullGen.Maintenance;

namespace WeibullGen.Analyses;

internal sealed class LivesAnalysis() : Analysis("lives", "Turn a plant's work orders into each component's lives.")
{
    private static readonly Setting[] OfAssets = Array.FindAll(PlantSettings.Table.All, setting =>
        setting is ColumnSetting { IsOfSecondFile: true }
    );

    public override string Label => "Work orders";

    public override string RowsLabel => "Lives";

    public override string ReportTitle => "Lives from work orders";

    public override Topic Topic => Topic.Data;

    public override Example PageExample =>
        new(
            "plant-orders.csv",
            (PlantSettings.Assets, "plant-assets.csv"),
            (ReadSettings.FailureValue, "CM;EM"),
            (PlantSettings.RenewalValue, "PM"),
            (PlantSettings.IgnoreValue, "INSP;LUBE"),
            (RepairSettings.RecordsFrom, "2019-01-01"),
            (ReadSettings.AsOf, "2025-12-31"),
            (PlantSettings.MergeWithin, "7")
        );

    public override string[] Examples =>
        [
            "orders.csv --assets assets.csv --failure-value CM --renewal-value PM --output lives.csv",
            "orders.csv --assets assets.csv --failure-value CM --ignore-value INSP --meter-column hours",
        ];

    public override FileNeed File =>
        new("Work orders: each with its asset, component, kind of work, and date or meter reading.", IsRequired: true);

    public override Setting[] Settings =>
        [
            PlantSettings.Assets,
            ReadSettings.FailureValue,
            .. PlantSettings.Table.All,
            ReadSettings.AsOf,
            RepairSettings.RecordsFrom,
            SharedSettings.Output,
            SharedSettings.Json,
            .. SharedSettings.Reporting,
            ReadSettings.DateOrder,
            ReadSettings.DateFormat,
            .. ReadSettings.OfAnyTable,
            ReadSettings.Sheet,
            PlantSettings.Assets.Sheet,
            SharedSettings.Rejects,
        ];

    public override FileKind? Suits => FileKind.WorkOrders;

    public override (string Setting, int Column)[] Roles(Request request) =>
        request.File!.Read(text => SheetPreview.RolesOfOrders(text, OptionsOf(request)));

    public override FileReading Read(Request request)
    {
        PlantLives plant = Lives(request);
        return new($"{plant}", plant.Remarks, plant.WriteCsv);
    }

    public override Result Run(Request request)
    {
        PlantLives plant = Lives(request);
        if (request.Rows is { } output)
            plant.WriteCsv(output);
        return new LivesResult(plant);
    }

    private static ReadOptions OptionsOf(Request request) =>
        PlantSettings.Table.Apply(RepairSettings.Table.Apply(request.ReadOptions, request.Given), request.Given);

    private static PlantLives Lives(Request request)
    {
        ReadOptions options = OptionsOf(request);
        if (options.RecordsFrom > options.AsOf)
            throw new UsageException($"{RepairSettings.RecordsFrom} is after {ReadSettings.AsOf}. Correct one.");
        if (!request.Given.Has(PlantSettings.Assets))
        {
            request.Given.Forbid($"needs {PlantSettings.Assets}", OfAssets);
            return request.File!.Read(orders => PlantLives.Read(orders, null, options)).OrStop();
        }

        IDataSource list = request.Open(PlantSettings.Assets);
        return request.File!.Read(orders => list.Read(assets => PlantLives.Read(orders, assets, options))).OrStop();
    }
}
