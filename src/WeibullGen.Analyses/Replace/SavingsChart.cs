namespace WeibullGen.Analyses;

/// <summary>The largest savings, each with its bounds.</summary>
internal static class SavingsChart
{
    private const int MostShown = 12;

    /// <summary>The plans come largest first.</summary>
    public static Chart Of(IEnumerable<ComponentPlan> plans, ChartOptions options)
    {
        ComponentPlan[] shown = [.. plans.Take(MostShown).Reverse()];
        double[] ends =
        [
            0,
            .. shown
                .SelectMany(each => new[] { each.Saving.Estimate, each.Saving.Lower, each.Saving.Upper })
                .OfType<double>()
                .Where(double.IsFinite),
        ];
        double margin = 0.05 * (ends.Max() - ends.Min());
        var chart = new Chart(
            "Saving from each change",
            Ruler.Linear($"Saving {shown[0].Year.Words}", ends.Min() - margin, ends.Max() + margin),
            Ruler.Named("", Array.ConvertAll(shown, each => each.Costs.Component)),
            options
        );

        // A point that is not a number breaks the line.
        (double, double)[] Range(ComponentPlan each, int place) =>
            each.Saving is (_, { } lower, { } upper) ? [(lower, place), (upper, place), (double.NaN, double.NaN)] : [];
        chart.Line($"{Show.Percent(ReplacementAdvice.Level)} bounds", shown.SelectMany(Range), 0);
        chart.Dots("Estimate", shown.Select((each, place) => (each.Saving.Estimate ?? double.NaN, (double)place)), 0);
        chart.Post(0, "");
        return chart;
    }
}
