using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

/// <summary>Claims per thousand for each cohort, and those that are shown to be worse.</summary>
/// <param name="cohorts">In order of name.</param>
/// <param name="column">The column that names them.</param>
/// <param name="unit">The name of the periods.</param>
internal sealed class CohortReport(IReadOnlyList<ClaimCohort> cohorts, string column, string unit)
{
    private const int MostAgesShown = 7;
    private const int MostNamed = 3;

    private readonly ClaimCohort[] worse =
    [
        .. cohorts.Where(cohort => cohort.IsWorse).OrderBy(cohort => cohort.PValue),
    ];
    private readonly int oldest = cohorts.Max(cohort => cohort.PerThousand.Count) - 1;

    public IEnumerable<Warning> Warnings
    {
        get
        {
            string[] silent =
            [
                .. cohorts
                    .Where(cohort => cohort is { Claims: 0, Expected: > 2 * ChartExtent.SurelySome })
                    .Select(cohort => cohort.Name),
            ];
            if (silent.Length > 0)
            {
                yield return new(
                    "cohortsDiffer",
                    $"There is no claim at all for {Show.Names(silent)}, where many are expected. "
                        + "If those claims are "
                        + "missing, or those sales are totals, the others look worse than they are, "
                        + "and the forecast is wrong."
                );
            }
            else if (worse.Length > 0)
            {
                yield return new(
                    "cohortsDiffer",
                    "The forecast gives every cohort one life, although they differ. "
                        + $"To forecast some on their own, choose them with {ReadSettings.Where}."
                );
            }
        }
    }

    public string Headline()
    {
        string among = $"allowing for the {Show.Count(cohorts.Count)} compared";
        if (cohorts.Count < 2)
            return $"There is just one cohort by {Show.Quote(column)}, so there is nothing to compare.";
        if (worse.Length == 0)
            return $"No cohort by {Show.Quote(column)} is shown to have more claims than the rest, {among}.";

        IEnumerable<string> named = worse
            .Take(MostNamed)
            .Select(cohort =>
                $"{Show.Name(cohort.Name)} ({Show.Count(cohort.Claims)} against {Show.Rounded(cohort.Expected)} "
                + "expected)"
            );
        string others =
            worse.Length > MostNamed ? $" and {Show.Names(worse.Skip(MostNamed).Select(cohort => cohort.Name))}" : "";
        return $"{column} = {string.Join(", ", named)}{others} {(worse.Length == 1 ? "has" : "have")} more claims than "
            + $"the rest, with {Show.Percent(1 - ClaimCohort.Level)} confidence, {among}.";
    }

    public IEnumerable<Block> Blocks()
    {
        int[] steps = [1, 2, 3, 6, 12, 24];
        int step = steps.FirstOrDefault(each => oldest / each <= MostAgesShown, oldest / MostAgesShown + 1);
        int[] ages = [.. Enumerable.Range(1, oldest / step).Select(multiple => multiple * step)];
        string[] Row(ClaimCohort cohort) =>
            [
                cohort.Name,
                Show.Count(cohort.Units),
                Show.Count(cohort.Claims),
                Show.Rounded(cohort.Expected),
                .. ages.Select(age => age < cohort.PerThousand.Count ? Show.Rounded(cohort.PerThousand[age]) : ""),
                cohort.IsWorse ? "worse" : "",
            ];
        return
        [
            new Prose($"Claims per thousand, by {unit} in service", Tone.Heading),
            new Grid(
                [column, "Units", "Claims", "Expected", .. ages.Select(age => Show.Count(age)), "Verdict"],
                [.. cohorts.Select(Row)]
            ),
            new Prose(
                $"Ages are whole {unit} after that of sale, and each figure rests on the units that have reached it. "
                    + "Expected claims are at the rate of all the cohorts, age for age.",
                Tone.Note
            ),
        ];
    }

    public JsonArray Json() => List(cohorts, cohort => new JsonObject
        {
            ["cohort"] = cohort.Name,
            ["units"] = cohort.Units,
            ["claims"] = cohort.Claims,
            ["expected"] = Number(cohort.Expected),
            ["pValue"] = Number(cohort.PValue),
            ["isWorse"] = cohort.IsWorse,
            ["perThousand"] = List(cohort.PerThousand, Number),
        });

    public ResultTable Table()
    {
        IEnumerable<int> ages = Enumerable.Range(0, oldest + 1);
        object?[] Row(ClaimCohort cohort) =>
            [
                cohort.Name,
                (double)cohort.Units,
                (double)cohort.Claims,
                cohort.Expected,
                cohort.PValue,
                cohort.IsWorse ? "yes" : "no",
                .. ages.Select(age => age < cohort.PerThousand.Count ? (object)cohort.PerThousand[age] : null),
            ];
        return new(
            [
                column,
                "units",
                "claims",
                "expected",
                "p_value",
                "is_worse",
                .. ages.Select(age => $"per_thousand_{Show.Exact(age)}"),
            ],
            [.. cohorts.Select(Row)]
        );
    }

    public Chart Chart(ChartOptions options) => CohortChart.Of(cohorts, options with { Unit = unit });
}
