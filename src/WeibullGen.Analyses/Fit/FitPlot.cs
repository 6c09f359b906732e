namespace WeibullGen.Analyses;

/// <summary>
/// What a fit's plot shows: each <see cref="ChartKind"/> in its order, the contour, or the prior on the shape.
/// </summary>
internal enum FitPlot
{
    Probability,
    Survival,
    Pdf,
    Cdf,
    Hazard,
    Contour,
    Prior,
}

internal static class FitPlots
{
    /// <summary>More groups than this cannot be told apart in one picture.</summary>
    public const int MostGroups = 9;

    public static Chart Of(FitSummary[] groups, FitPlot kind, ChartOptions canvas)
    {
        ChartOptions options = groups[0].Canvas(canvas);
        NamedFit[] fits = Array.ConvertAll(groups, group => new NamedFit(group.LegendName ?? group.Group, group.Fit));
        if (kind == FitPlot.Contour)
            return ContourChart.Of(fits, options);
        if (kind == FitPlot.Prior)
            return PriorChart.Of(fits, options);
        if (fits is [{ Name: null } only])
            return LifeChart.Of(only.Fit.ToFittedLife(), (ChartKind)kind, options);
        return kind == FitPlot.Probability
            ? ProbabilityChart.OfGroups(fits, options)
            : CurveChart.OfGroups(fits, (ChartKind)kind, options);
    }
}
