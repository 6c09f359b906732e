using System.Text.Json.Nodes;
using WeibullGen.Maintenance;

namespace WeibullGen.Analyses;

/// <summary>One component's plan against its present interval, in each form.</summary>
internal sealed class ComponentPlan
{
    private readonly Outcome<DecisionBasis> basis;

    /// <param name="basis">Its life, or why it has none.</param>
    /// <param name="file">Its lives; null for a life that was given.</param>
    /// <param name="costs">Its costs.</param>
    /// <param name="year">How savings are stated.</param>
    /// <param name="shape">The shape, if the user gave one.</param>
    public ComponentPlan(
        Outcome<DecisionBasis> basis,
        DataFile? file,
        ComponentCosts costs,
        SavingPeriod year,
        double? shape
    )
    {
        (this.basis, File, Costs, Year) = (basis, file, costs, year);
        Replace = basis.Match<ReplaceResult?>(
            found => new(found, costs.PlannedCost, costs.UnplannedCost, year.Unit),
            _ => null
        );
        UsesFit =
            basis.IsSuccess
            && (
                file?.Data is not { Failures: < IntervalPlan.FewestFailures }
                || basis.Value.Life.AssumedShape is not null
            );
        Plan = UsesFit
            ? new FittedStep(basis.Value.Life, Replace!.Advice, costs).Plan()
            : new CautiousStep(file?.Data ?? throw new ReadException(basis.Error!), costs, shape).Plan();
    }

    public DataFile? File { get; }

    public ComponentCosts Costs { get; }

    public SavingPeriod Year { get; }

    public IntervalPlan Plan { get; }

    /// <summary>What the command gives for it alone; null if no life can be fitted.</summary>
    public ReplaceResult? Replace { get; }

    public bool UsesFit { get; }

    public bool IsChange => Plan.Interval != Plan.CurrentInterval;

    /// <summary>The saving of all its units in service, over the period.</summary>
    public (double? Estimate, double? Lower, double? Upper) Saving =>
        Year.Length * (Costs.InService ?? 1) is var scale
            ? (scale * Plan.Saving, scale * Plan.SavingLower, scale * Plan.SavingUpper)
            : default;

    /// <summary>What it is ranked by: the estimate, or with none, what is sure.</summary>
    public double Rank => Saving.Estimate ?? Math.Max(0, Saving.Lower ?? 0);

    public IEnumerable<Warning> FitWarnings =>
        [.. Findings.Of(Plan.Warnings), .. UsesFit ? basis.Value.FitWarnings : [new("fewFailures", Plan.Reason)]];

    public string Action => Spelling.Words($"{Plan.Action}", ' ') + (IsChange && !Plan.IsFirm ? ", on trial" : "");

    /// <summary>The saving with its bounds, as a table shows it.</summary>
    public string SavingText =>
        Saving switch
        {
            _ when !IsChange => "",
            ({ } estimate, { } lower, { } upper) =>
                $"{Show.Rounded(estimate)} ({Show.Rounded(lower)} to {Show.Rounded(upper)})",
            ({ } estimate, _, _) => Show.Rounded(estimate),
            (_, { } lower, { } upper) => $"({Show.Rounded(lower)} to {Show.Rounded(upper)})",
            _ => "not shown",
        };

    public static string Age(double? interval) => interval is { } age ? Show.Rounded(age) : "never";

    /// <summary>The advice as a sentence, about a subject such as "the interval".</summary>
    public string Sentence(string subject)
    {
        string InUnit(double? age) => $"{Age(age)} {Year.Unit}".TrimEnd();
        string today = Plan.CurrentInterval is { } given ? Show.Grouped(given) : "never";
        string advice = Plan.Action switch
        {
            IntervalAction.Keep => $"Keep {subject} at {today} {Year.Unit}".TrimEnd(),
            IntervalAction.RunToFailure when !IsChange => "Go on running to failure",
            IntervalAction.RunToFailure => $"Drop {subject} of {today} {Year.Unit}".TrimEnd() + ", and run to failure",
            _ when Plan.CurrentInterval is null =>
                $"Stop running to failure, and replace at age {InUnit(Plan.Interval)}",
            _ => $"{Plan.Action} {subject} from {today} to {InUnit(Plan.Interval)}",
        };
        string level = Show.Percent(ReplacementAdvice.Level);
        string each = Costs.InService is null ? $"{Year.Words} for each unit" : Year.Words;
        string saving = Saving switch
        {
            _ when !IsChange => "",
            ({ } estimate, { } lower, { } upper) => $", to save {Show.Rounded(estimate)} {each} ({level} confidence: "
                + $"{Show.Rounded(lower)} to {Show.Rounded(upper)})",
            ({ } estimate, _, _) => $", to save {Show.Rounded(estimate)} {each}",
            (_, { } lower, { } upper) =>
                $", to save from {Show.Rounded(lower)} to {Show.Rounded(upper)} {each} ({level} confidence)",
            _ => "",
        };
        string assumed = basis.IsSuccess ? Assumption.Of(basis.Value.Life) : "";
        return $"{advice}{(IsChange && !Plan.IsFirm ? ", on trial" : "")}{saving}{assumed}.";
    }

    public JsonObject Json()
    {
        static Figure Figure(string key, double? value) => new(key, "", value ?? double.NaN);
        JsonObject json = Replace?.Json() ?? new JsonObject().With("noFit", JsonFields.Of(basis.Error!));
        JsonObject saving = new JsonObject().With([
            Figure("estimate", Saving.Estimate),
            Figure("lower", Saving.Lower),
            Figure("upper", Saving.Upper),
        ]);
        JsonObject plan = new JsonObject { ["action"] = JsonFields.Code(Plan.Action) }
            .With([Figure("interval", Plan.Interval)])
            .With("isFirm", Plan.IsFirm)
            .With(Year.IsKnown ? "yearlySaving" : "savingRate", saving)
            .With("inService", Costs.InService)
            .With("reason", Plan.Reason);
        double? currentRate = Plan.CurrentCostRate
            ?? (
                basis.IsSuccess && basis.Value.Life.WeibayesConfidence is null
                    ? new CostCurve(basis.Value.Life.Distribution, Costs.PlannedCost, Costs.UnplannedCost).At(
                        Costs.CurrentInterval
                    )
                    : null
            );
        return json.With([Figure("currentInterval", Plan.CurrentInterval), Figure("currentCostRate", currentRate)])
            .With("plan", plan);
    }
}
