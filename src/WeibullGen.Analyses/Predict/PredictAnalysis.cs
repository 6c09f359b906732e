namespace WeibullGen.Analyses;

internal sealed class PredictAnalysis()
    : Analysis("predict", "Score each running unit with a saved model, and size the spares.")
{
    private static readonly WholeNumberSetting Top = new(
        nameof(Top),
        "N",
        1,
        FleetOptions.MaxTop,
        "List only the N rows at most risk, in order."
    );

    private static readonly NumberSetting Confidence = new(
        nameof(Confidence),
        "C",
        Rule.OpenProbability,
        "The level of the prediction interval and of the spares.",
        0.95
    );

    private static readonly SwitchSetting MeanRemainingLife = new(
        nameof(MeanRemainingLife),
        "Give each row its mean remaining life, beside the median."
    );

    public override string Label => "Score a fleet";

    public override bool AnswersWithRows => true;

    public override string RowsLabel => "Scored rows";

    public override Setting RowLimit => Top;

    public override string ReportTitle => "Fleet forecast";

    public override Topic Topic => Topic.Decisions;

    public override Example PageExample =>
        new("pumps.csv", (ReadSettings.Horizon, "2000"), (Top, "5")) { Model = "pumps.json" };

    public override string[] Examples =>
        [
            "pumps.json fleet.csv --horizon 2000 --output scored.csv",
            "pumps.json fleet.csv --horizon 2000 --top 20",
            "pumps.json fleet.csv --usage-column planned_hours --json",
        ];

    public override FileNeed ModelFile => new($"A model from {SharedSettings.Save}.", IsRequired: true);

    public override FileNeed File =>
        new("The fleet: each unit's age, and its covariates if the model has any.", IsRequired: true);

    public override Setting[] Settings =>
        [
            ReadSettings.Horizon,
            ReadSettings.UsageColumn,
            Confidence,
            Top,
            MeanRemainingLife,
            SharedSettings.Output,
            SharedSettings.Json,
            .. SharedSettings.Reporting,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    public override (string Setting, int Column)[] Roles(Request request)
    {
        LoadedModel.NameCovariates(request);
        return base.Roles(request with { Limits = request.Limits with { RowsAreRunning = true } });
    }

    public override FileReading Read(Request request) =>
        base.Read(request with { Limits = request.Limits with { RowsAreRunning = true } });

    public override Result Run(Request request)
    {
        FleetOptions options = Options(request.Given);
        LoadedModel loaded = LoadedModel.In(request)!;
        var pass = new FleetPass(loaded.Model, options, request.ReadOptions) { KeepsForm = true };
        return new PredictResult(loaded, request.File!.Read(text => pass.Run(text, request.Rows)).OrStop(), options);
    }

    private static FleetOptions Options(SettingValues given)
    {
        FleetOptions options = (given.Find(ReadSettings.Horizon), given.Get(ReadSettings.UsageColumn)) switch
        {
            ({ } horizon, { } column) => FleetOptions.Over(horizon).WithUsageColumn(column),
            ({ } horizon, null) => FleetOptions.Over(horizon),
            (null, { } column) => FleetOptions.ByUsage(column),
            _ => throw new UsageException(
                $"Say how far ahead to look, with {ReadSettings.Horizon} or {ReadSettings.UsageColumn}."
            ),
        };
        options = options.WithConfidence(given.Get(Confidence)).WithMeanRemainingLife(given.Get(MeanRemainingLife));
        return given.Find(Top) is { } rows ? options.WithTop((int)rows) : options;
    }
}
