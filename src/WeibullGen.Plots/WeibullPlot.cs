namespace WeibullGen.Plots;

/// <summary>Draws plots as SVG documents. However large the data, a plot has at most a few hundred points.</summary>
public static class WeibullPlot
{
    /// <summary>A fit against its data, with a confidence band where it has one.</summary>
    public static string Of(LifeFit fit, PlotKind kind = PlotKind.Probability, PlotOptions? options = null) =>
        Guard.Defined(kind) == PlotKind.Probability
            ? ProbabilityChart.Draw([Guard.NotNull(fit)], options ?? PlotOptions.Default)
            : CurveChart.Draw(Guard.NotNull(fit).Distribution, fit, kind, options ?? PlotOptions.Default);

    /// <summary>One function of a distribution.</summary>
    public static string Of(ILifeDistribution distribution, PlotKind kind, PlotOptions? options = null) =>
        Guard.Defined(kind) == PlotKind.Probability
            ? ProbabilityChart.Draw(Guard.NotNull(distribution), options ?? PlotOptions.Default)
            : CurveChart.Draw(Guard.NotNull(distribution), null, kind, options ?? PlotOptions.Default);

    /// <summary>Every ranked model over the data, on Weibull paper.</summary>
    public static string Of(ModelComparison comparison, PlotOptions? options = null) =>
        ProbabilityChart.Draw([.. Guard.NotNull(comparison).Ranked.Select(model => model.Fit)], options ?? PlotOptions.Default);

    /// <summary>Expected returns by period, with their prediction intervals.</summary>
    public static string Of(WarrantyForecast forecast, PlotOptions? options = null) =>
        DecisionCharts.Warranty(Guard.NotNull(forecast), options ?? PlotOptions.Default);
}
