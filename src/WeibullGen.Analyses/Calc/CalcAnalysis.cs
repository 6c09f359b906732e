namespace WeibullGen.Analyses;

internal sealed class CalcAnalysis()
    : Analysis("calc", "Probabilities and statistics of a known Weibull distribution or a saved model.")
{
    private static readonly KnownParameters Parameters = DecisionBasis.Parameters;
    private static readonly NumberSetting At = SharedSettings.At(Rule.Finite, "Give the probabilities at this time.");
    private static readonly NumberSetting BLife = SharedSettings.BLife(null);
    private static readonly ChoiceSetting<ChartKind> PlotKind = SharedSettings.PlotKind(ChartKind.Pdf);

    private static readonly Setting[] OfSavedModels = [ReadSettings.Use, BoundSettings.Confidence, BoundSettings.Sides];

    public override string Label => "Saved model";

    public override string ReportTitle => "Probabilities from a model";

    public override Topic Topic => Topic.Calculate;

    public override Example PageExample =>
        new(null, (At, "5000"), (ReadSettings.Use, "load=80, site=Coast")) { Model = "pumps.json" };

    public override string[] Examples =>
        [
            "--shape 2 --scale 1000 --at 800",
            "--shape 0.5 --scale 1 --b-life 1 --plot density.svg",
            "pumps.json --at 800",
        ];

    public override FileNeed ModelFile => DecisionBasis.SavedNeed;

    public override Setting[] Settings =>
        [
            .. Parameters.All,
            At,
            BLife,
            .. OfSavedModels,
            SharedSettings.Json,
            .. SharedSettings.Reporting,
            SharedSettings.Plot,
            PlotKind,
            SharedSettings.Unit,
        ];

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        if (request.ModelFile is null)
        {
            given.Forbid("needs a saved model", OfSavedModels);
            if (!given.Has(Parameters.Shape) || !given.Has(Parameters.Scale))
                throw new UsageException($"Give both {Parameters.Shape} and {Parameters.Scale}, or a saved model.");
        }
        if (request.ModelFile is { } model && SystemFile.IsNamedSo(model.Name))
            throw new UsageException("This is a system, for which weibull system gives these answers.");
        var basis = DecisionBasis.Choose(request, null);
        var result = new CalcResult(
            basis.Life.Distribution,
            given.All(At),
            given.All(BLife),
            given.Get(PlotKind),
            basis.Unit(given)
        );
        return basis.Loaded is null
            ? result
            : new SavedCalcResult(result, basis, BoundSettings.Table.Apply(BoundOptions.Default, given));
    }
}
