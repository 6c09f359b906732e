using System.Text.Json.Nodes;
using static WeibullGen.Analyses.ResultTable;

namespace WeibullGen.Analyses;

/// <summary>A plan for each component, with the largest saving first.</summary>
/// <param name="found">The plans.</param>
/// <param name="unplanned">The groups that have none, each with the reason.</param>
/// <param name="column">The column that names them.</param>
/// <param name="notes">How the files were read.</param>
internal sealed class PlansResult(
    IEnumerable<ComponentPlan> found,
    (string Name, DataError Reason)[] unplanned,
    string column,
    Note[] notes
) : Result
{
    private const string NoPlan = "no plan";

    private readonly ComponentPlan[] plans =
    [
        .. found
            .OrderByDescending(each => each.Rank)
            .ThenBy(each => !each.IsChange)
            .ThenBy(each => each.Costs.Component, StringComparer.Ordinal),
    ];

    public override string? Shortfall =>
        unplanned.Length == 0
            ? null
            : $"{Show.Count(unplanned.Length)} of {Show.Count(plans.Length + unplanned.Length, "group")} could "
                + "not be planned.";

    public override IEnumerable<Warning> Warnings =>
        [
            .. Findings.Doubts(notes),
            .. plans.SelectMany(
                each => each.FitWarnings,
                (each, warning) => warning with { Message = $"{Label(each.Costs.Component)}: {warning.Message}" }
            ),
        ];

    private SavingPeriod Year => plans[0].Year;

    private bool IsForAllUnits => Array.TrueForAll(plans, each => each.Costs.InService is not null);

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(Headline(), Tone.Lead),
            .. Findings.Doubts(notes).AsProse(),
            new Grid(
                [column, "Failures", "Today", "Advice", "Interval", $"Saving {Year.Words}", "Warnings"],
                [.. plans.Select(Row), .. unplanned.Select(each => (string[])[each.Name, "", "", NoPlan, "", "", ""])]
            ),
            new Prose(Basis(), Tone.Note),
            .. plans
                .Where(NeedsReason)
                .Select(each => new Prose($"{Show.Name(each.Costs.Component)}: {each.Plan.Reason}")),
            .. unplanned.Select(each => new Prose(
                $"{Label(each.Name)} has no plan. {each.Reason}".Replace('\n', ' '),
                Tone.Warning
            )),
            .. GroupWarnings.Of(
                plans.Select(each =>
                    (each.Costs.Component, each.FitWarnings.Where(warning => warning.Message != each.Plan.Reason))
                )
            ),
            .. Findings.Facts(notes),
        ];

    public override JsonObject Json()
    {
        static JsonObject Named(string name, JsonObject fields)
        {
            KeyValuePair<string, JsonNode?>[] all = [new("group", name), .. fields];
            fields.Clear();
            return new(all);
        }

        JsonNode[] groups =
        [
            .. plans.Select(each =>
                Named(each.Costs.Component, each.Json().With("warnings", JsonFields.Of(each.FitWarnings)))
            ),
            .. unplanned.Select(each => Named(each.Name, new() { ["error"] = JsonFields.Of(each.Reason) })),
        ];
        return new JsonObject { ["notes"] = JsonFields.Notes(notes.Texts()) }
            .With("unit", Year.Unit)
            .With("groups", new JsonArray(groups));
    }

    public override Chart Chart(ChartOptions canvas) => SavingsChart.Of(plans, canvas);

    public override Report Report()
    {
        static string[] Costs(ComponentPlan plan) =>
            [
                plan.Costs.Component,
                Show.Exact(plan.Costs.PlannedCost),
                Show.Exact(plan.Costs.UnplannedCost),
                plan.Costs.InService is { } units ? Show.Exact(units) : "not given",
            ];
        var costs = new Grid(
            [column, "Planned", "After a failure", "Units in service"],
            Array.ConvertAll(plans, Costs)
        );
        return new(null, [.. base.Report().Parts, new([new Prose("Costs", Tone.Heading), costs], [], [])]);
    }

    public override ResultTable Table()
    {
        string saving = Year.IsKnown ? "yearly_saving" : "saving_rate";
        string[] header =
        [
            column,
            "units",
            "failures",
            "planned_cost",
            "unplanned_cost",
            "in_service",
            "current_interval",
            "action",
            "interval",
            "is_firm",
            saving,
            saving + "_lower",
            saving + "_upper",
            "unit",
            "warnings",
            "remarks",
        ];
        object?[] Cells(ComponentPlan each) =>
            [
                each.Costs.Component,
                Number(each.File?.Data?.Units),
                Number(each.File?.Data?.Failures),
                each.Costs.PlannedCost,
                each.Costs.UnplannedCost,
                Number(each.Costs.InService),
                Number(each.Plan.CurrentInterval),
                Spelling.Words($"{each.Plan.Action}", ' '),
                Number(each.Plan.Interval),
                each.Plan.IsFirm ? "yes" : "no",
                Number(each.Saving.Estimate),
                Number(each.Saving.Lower),
                Number(each.Saving.Upper),
                Year.Unit,
                GroupWarnings.Codes(each.FitWarnings),
                each.Plan.Reason,
            ];
        object?[] Empty((string Name, DataError Reason) each) =>
            [
                each.Name,
                .. header[1..^1].Select(name => name == "action" ? NoPlan : null),
                SharedSettings.WithFlags($"{each.Reason}"),
            ];
        return new(header, [.. plans.Select(Cells), .. unplanned.Select(Empty)]);
    }

    // The table says all that there is to say of a move to the best age.
    private static bool NeedsReason(ComponentPlan each) =>
        !each.UsesFit || (each.IsChange ? each.Plan.Interval != each.Replace!.BestInterval : !each.Plan.IsFirm);

    private static string[] Row(ComponentPlan each) =>
        [
            each.Costs.Component,
            each.File?.Data is { } lives ? $"{Show.Count(lives.Failures)} of {Show.Count(lives.Units)}" : "",
            each.Plan.CurrentInterval is { } today ? Show.Grouped(today) : "never",
            each.Action,
            each.IsChange ? ComponentPlan.Age(each.Plan.Interval) : "",
            each.SavingText,
            GroupWarnings.InWords(GroupWarnings.Codes(each.FitWarnings)),
        ];

    private string Headline()
    {
        ComponentPlan[] firm = Array.FindAll(plans, each => each is { IsChange: true, Plan.IsFirm: true });
        string of = $"{Show.Count(plans.Length, "group")}";
        if (firm is not [var first, ..])
        {
            int trials = plans.Count(each => each.IsChange);
            return $"No change of interval is shown to pay, in {of}."
                + (trials == 0 ? "" : $" {Show.Count(trials)} may be worth a trial.");
        }
        return $"A change of interval is shown to pay in {Show.Count(firm.Length)} of {of}. "
            + $"The largest is for {Show.Name(first.Costs.Component)}. {first.Sentence("its interval")}";
    }

    private string Basis()
    {
        string units = IsForAllUnits
            ? "for all the units in service"
            : "for one unit; to rank them for the plant, give the costs a column \"in service\"";
        return $"{(Year.Unit is null ? "" : $"Ages are in {Year.Unit}. ")}Savings are against today, {units}. "
            + $"Their bounds are {Show.Percent(ReplacementAdvice.Level)} two-sided, each on its own. {Year.Note}";
    }

    private string Label(string name) => $"{column} = {Show.Name(name)}";
}
