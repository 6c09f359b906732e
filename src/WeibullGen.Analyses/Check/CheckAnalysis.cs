namespace WeibullGen.Analyses;

internal sealed class CheckAnalysis() : Analysis("check", "Say whether new records agree with a saved model.")
{
    public override string Label => "Check a model";

    public override string ReportTitle => "Check of a model";

    public override Topic Topic => Topic.Decisions;

    public override Example PageExample => new("pumps-new.csv") { Model = "pumps.json" };

    public override string[] Examples => ["pumps.json this-year.csv", "pumps.json this-year.csv --plot check.svg"];

    public override FileNeed ModelFile => new($"A model from {SharedSettings.Save}.", IsRequired: true);

    public override FileNeed File =>
        new("New lives, running units among them, with the model's covariates if it has any.", IsRequired: true);

    public override Setting[] Settings =>
        [
            SharedSettings.Json,
            SharedSettings.Plot,
            .. SharedSettings.Reporting,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    public override (string Setting, int Column)[] Roles(Request request)
    {
        LoadedModel.NameCovariates(request);
        return base.Roles(request);
    }

    public override Result Run(Request request)
    {
        LoadedModel loaded = LoadedModel.In(request)!;
        Covariate[] covariates = FieldCheck.CovariatesOf(loaded.Model);
        RegressionFile? regression =
            covariates.Length == 0
                ? null
                : request
                    .File!.Read(text =>
                        RegressionReader.Read(
                            text,
                            covariates,
                            request.ReadOptions with
                            {
                                HasModelsCovariates = true,
                            },
                            null
                        )
                    )
                    .OrStop();
        FieldCheck check = FieldCheck
            .OfFile(loaded.Model, regression?.Reading ?? request.ReadLives(), regression?.Data)
            .OrStop();
        return new CheckResult(check, loaded);
    }
}
