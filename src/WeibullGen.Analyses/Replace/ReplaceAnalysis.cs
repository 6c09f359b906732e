using WeibullGen.Maintenance;

namespace WeibullGen.Analyses;

internal sealed class ReplaceAnalysis() : Analysis("replace", "Find the replacement age with the lowest cost rate.")
{
    private static readonly NumberSetting PlannedCost = Cost(nameof(PlannedCost), "The cost of a planned replacement.");
    private static readonly NumberSetting UnplannedCost = Cost(
        nameof(UnplannedCost),
        "The whole cost of a replacement after failure."
    );

    private static readonly NumberSetting CurrentInterval = new(
        nameof(CurrentInterval),
        "T",
        Rule.Positive,
        "The age at which the part is replaced today."
    );

    public override string Label => "Replacement";

    public override string ReportTitle => "Replacement plan";

    public override Topic Topic => Topic.Decisions;

    public override Example PageExample => new("pumps.csv", (PlannedCost, "400"), (UnplannedCost, "3000"));

    public override string[] Examples =>
        [
            "--shape 2.5 --scale 1000 --planned-cost 1 --unplanned-cost 5",
            "pumps.csv --planned-cost 400 --unplanned-cost 9000 --plot cost.svg",
            "pumps.json --planned-cost 400 --unplanned-cost 9000 --current-interval 8000",
            "lives.csv --by component --costs costs.csv --table plan.xlsx",
        ];

    public override FileNeed ModelFile => DecisionBasis.SavedOrSystemNeed;

    public override FileNeed File =>
        new(
            $"Data to fit, in place of {DecisionBasis.Parameters.Shape} and {DecisionBasis.Parameters.Scale}.",
            IsRequired: false
        );

    public override Setting[] Settings =>
        [
            PlannedCost,
            UnplannedCost,
            CurrentInterval,
            PlantSettings.Costs,
            .. DecisionBasis.Parameters.All,
            ReadSettings.By,
            SavingPeriod.YearlyUse,
            ReadSettings.Use,
            .. FitSettings.All,
            .. PlantSettings.OfCosts.All,
            PlantSettings.Costs.Sheet,
            SharedSettings.Table,
            SharedSettings.Json,
            SharedSettings.Plot,
            .. SharedSettings.Reporting,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    /// <summary>A life that cannot be fitted still gets a plan.</summary>
    public static ComponentPlan Plan(Request request, DataFile? file, ComponentCosts costs, SavingPeriod? year)
    {
        SettingValues given = request.Given;
        Outcome<DecisionBasis> basis = ReadException.Catch(() => DecisionBasis.Choose(request, file));
        if (basis.Error is { } error && (file?.Data is null || !error.IsForWantOfFailures))
            throw new ReadException(error);

        year ??= new(
            basis.IsSuccess ? basis.Value.Unit(given) : SharedSettings.UnitOf(given, file?.Unit),
            given.Find(SavingPeriod.YearlyUse)
        );
        return new(basis, file, costs, year, given.Find(FitSettings.FixedShape));
    }

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        request.FileOrParameters([.. SharedSettings.Reading, ReadSettings.By], DecisionBasis.Parameters.All);
        if (!given.Has(PlantSettings.Costs))
            given.Forbid($"needs {PlantSettings.Costs}", PlantSettings.OfCosts.All);
        if (given.Get(ReadSettings.By) is { } column)
        {
            bool hasFallback =
                !given.Has(PlantSettings.Costs)
                || ((Setting[])[PlannedCost, UnplannedCost, CurrentInterval]).Any(given.Has);
            return new PlantPlanner(request, column, hasFallback ? CostsIn(given) : null).Run();
        }

        given.Forbid($"needs {ReadSettings.By}", PlantSettings.Costs, SharedSettings.Table);
        ComponentCosts costs = CostsIn(given);
        if (costs.CurrentInterval is null)
            given.Forbid($"needs {CurrentInterval} or {ReadSettings.By}", SavingPeriod.YearlyUse);

        DataFile? file = request.File is null ? null : request.ReadLives();
        if (costs.CurrentInterval is not null)
            return new IntervalResult(Plan(request, file, costs, null));
        var basis = DecisionBasis.Choose(request, file);
        return new ReplaceResult(basis, costs.PlannedCost, costs.UnplannedCost, basis.Unit(given));
    }

    private static ComponentCosts CostsIn(SettingValues given)
    {
        string orTable =
            given.Has(PlantSettings.Costs)
                ? $" too. Beside {PlantSettings.Costs}, these are for groups that have no row in it"
            : given.Has(ReadSettings.By) ? $", or {PlantSettings.Costs}"
            : "";
        double Needed(NumberSetting cost) =>
            given.Find(cost) ?? throw new UsageException($"Give {cost}{orTable}.", cost);
        return new("", Needed(PlannedCost), Needed(UnplannedCost), given.Find(CurrentInterval));
    }

    private static NumberSetting Cost(string name, string help) => new(name, "cost", Rule.Positive, help);
}
