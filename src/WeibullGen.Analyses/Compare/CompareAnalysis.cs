namespace WeibullGen.Analyses;

internal sealed class CompareAnalysis() : Analysis("compare", "Rank the models for a file by AICc.")
{
    private static readonly SwitchSetting All = new(nameof(All), "Rank every model, not only the usual ones.");

    public override string ReportTitle => "Comparison of models";

    public override Topic Topic => Topic.Life;

    public override Example PageExample => new("generator-fans.csv");

    public override string[] Examples => ["fans.csv --plot models.svg"];

    public override FileNeed File => new("Lives.", IsRequired: true);

    public override Setting[] Settings =>
        [
            All,
            SharedSettings.Json,
            SharedSettings.Plot,
            .. SharedSettings.Reporting,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    public override Result Run(Request request)
    {
        DataFile file = request.ReadLives();
        if (file.Data is null)
        {
            throw new ReadException(
                DataErrorKind.UnsuitableMethod,
                "A survival table has no likelihood, so models cannot be ranked on it. "
                    + "Give the failures as intervals, with lower, upper and count columns."
            );
        }

        // The unit shows only in the plot.
        string? unit =
            request.Given.Has(SharedSettings.Plot) || request.Given.Has(SharedSettings.Report)
                ? SharedSettings.UnitOf(request.Given, file.Unit)
                : file.Unit;
        Outcome<ModelComparison> comparison = request.Given.Get(All)
            ? ModelComparison.OfAll(file.Data)
            : ModelComparison.Of(file.Data);
        if (!comparison.IsSuccess)
            throw new ReadException(CompareResult.WithoutSettings(comparison.Error));
        return new CompareResult(comparison.Value, file, request.File!.Name, unit);
    }
}
