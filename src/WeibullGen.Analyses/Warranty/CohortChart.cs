namespace WeibullGen.Analyses;

/// <summary>Each cohort's claims per thousand against its age.</summary>
internal static class CohortChart
{
    // More lines than this cannot be told apart, so only the worse cohorts then have their own.
    private const int MostNamed = 8;

    public static Chart Of(IReadOnlyList<ClaimCohort> cohorts, ChartOptions options)
    {
        ClaimCohort[] named =
            cohorts.Count <= MostNamed
                ? [.. cohorts]
                : [.. cohorts.Where(cohort => cohort.IsWorse).OrderBy(cohort => cohort.PValue).Take(MostNamed)];
        var chart = new Chart(
            "Claims by cohort",
            Ruler.Linear(options.Titled("Time in service"), 0, cohorts.Max(cohort => cohort.PerThousand.Count) - 1),
            Ruler.Linear("Claims per thousand", 0, 1.05 * cohorts.Max(cohort => cohort.PerThousand.Append(0).Max())),
            options
        );

        // A point that is not a number breaks the line.
        static IEnumerable<(double, double)> Points(ClaimCohort cohort) =>
            cohort.PerThousand.Select((claims, age) => ((double)age, claims)).Append((double.NaN, double.NaN));
        if (named.Length < cohorts.Count)
        {
            chart.Background(
                named.Length == 0 ? "Each cohort" : "The others",
                cohorts.Except(named).SelectMany(Points)
            );
        }

        foreach (ClaimCohort cohort in named)
            chart.Line(new LegendText(cohort.Name, cohort.IsWorse ? "(worse)" : null), Points(cohort));
        return chart;
    }
}
