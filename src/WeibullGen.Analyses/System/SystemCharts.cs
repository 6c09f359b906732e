using WeibullGen.Systems;

namespace WeibullGen.Analyses;

internal static class SystemCharts
{
    private const int MostShown = 15;

    public static Chart Survival(SystemSummary summary, ChartOptions canvas)
    {
        if (!summary.HasLife)
        {
            throw new UsageException(
                "A survival curve needs parts that age, and no not or xor gate. Choose another plot."
            );
        }
        Chart chart = LifeChart.Of(
            summary.Life,
            ChartKind.Survival,
            canvas with
            {
                Unit = summary.Life.Unit,
                Bounds = summary.Options,
                Asked = new(summary.Times, summary.Percents),
            }
        );
        if (summary.Life.LastAge is { } last)
            chart.Post(last, "a part's data ends");
        return chart;
    }

    public static Chart Importance(SystemSummary summary, ChartOptions canvas)
    {
        PartImportance[] shown = [.. summary.Ranked.Take(MostShown).Reverse()];
        double[] ends = [0, .. shown.Select(part => part.Criticality)];
        var chart = new Chart(
            $"Criticality{summary.ByAge}",
            Ruler.Percent("Risk removed if it never failed (%)", 1.05 * ends.Min(), 1.05 * ends.Max()),
            Ruler.Named("", Array.ConvertAll(shown, part => part.Part)),
            canvas
        );
        chart.Rows(shown.Select(part => part.Criticality));
        return chart;
    }
}
