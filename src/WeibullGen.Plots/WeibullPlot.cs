using WeibullGen.Materials;
using WeibullGen.Systems;

namespace WeibullGen.Plots;

/// <summary>Draws plots as SVG documents. However large the data, a plot has at most a few hundred points.</summary>
public static class WeibullPlot
{
    /// <summary>A fit against its data, with a confidence band where it has one.</summary>
    public static string Of(LifeFit fit, PlotKind kind = PlotKind.Probability, PlotOptions? options = null) =>
        fit is PosteriorFit
            ? OfLife(fit.ToFittedLife(), kind, options)
            : SvgChart.Of(
                LifeChart.Of(Guard.NotNull(fit).ToFittedLife(), (ChartKind)Guard.Defined(kind), ForChart(options))
            );

    /// <summary>One function of a distribution.</summary>
    public static string Of(ILifeDistribution distribution, PlotKind kind, PlotOptions? options = null) =>
        SvgChart.Of(LifeChart.Of(Guard.NotNull(distribution), (ChartKind)Guard.Defined(kind), ForChart(options)));

    /// <summary>
    /// Any fitted life, with its data if it comes straight from a fit. Its confidence band is by its own
    /// <see cref="FittedLife.BoundMethod"/>, at the level of the options' bounds.
    /// </summary>
    public static string OfLife(FittedLife life, PlotKind kind = PlotKind.Probability, PlotOptions? options = null)
    {
        ChartOptions chart = ForChart(options) with { Unit = options?.Unit ?? Guard.NotNull(life).Unit };
        if (Guard.NotNull(life).BoundMethod is { } method and not BoundMethod.Weibayes)
            chart = chart with { Bounds = chart.Bounds.WithOwnMethod(method) };
        return SvgChart.Of(LifeChart.Of(life, (ChartKind)Guard.Defined(kind), chart));
    }

    /// <summary>The prior on the shape, under its posterior.</summary>
    public static string OfPrior(PosteriorFit fit, PlotOptions? options = null) =>
        SvgChart.Of(PriorChart.Of([new(null, Guard.NotNull(fit))], ForChart(options)));

    /// <summary>Every ranked model over the data, on Weibull paper.</summary>
    public static string Of(ModelComparison comparison, PlotOptions? options = null) =>
        SvgChart.Of(CompareResult.ChartOf(Guard.NotNull(comparison), ForChart(options)));

    /// <summary>Expected returns by period, with their prediction intervals.</summary>
    public static string Of(WarrantyForecast forecast, PlotOptions? options = null) =>
        SvgChart.Of(ForecastChart.Of(Guard.NotNull(forecast), [], null, ForChart(options)));

    /// <summary>
    /// The joint confidence contour of shape and scale, for each of some named fits, at the level of the options'
    /// bounds. Designs whose contours do not meet differ.
    /// </summary>
    public static string Contours(IEnumerable<KeyValuePair<string, LikelihoodFit>> fits, PlotOptions? options = null)
    {
        NamedFit[] named = [.. Guard.NotNull(fits).Select(pair => new NamedFit(pair.Key, Guard.NotNull(pair.Value)))];
        if (named.Length == 0 || !Array.TrueForAll(named, each => ContourChart.Suits(each.Fit)))
            throw new ArgumentException("fits must hold at least one fit, and none with a fixed shape.", nameof(fits));
        return SvgChart.Of(ContourChart.Of(named, ForChart(options)));
    }

    /// <summary>A regression against its data, with its life at the conditions of use if they are given.</summary>
    public static string OfRegression(
        RegressionFit fit,
        RegressionPlotKind kind = RegressionPlotKind.Probability,
        Conditions? use = null,
        PlotOptions? options = null
    ) =>
        Draw(
            LibraryResults.Regression(fit, use, (RegressionPlot)Guard.Defined(kind), options ?? PlotOptions.Default),
            options
        );

    /// <summary>A repair log with its power law.</summary>
    public static string OfRepairs(
        RepairLog log,
        RepairPlotKind kind = RepairPlotKind.MeanCumulative,
        PlotOptions? options = null
    ) =>
        Draw(
            LibraryResults.Repairs(log, (RepairChartKind)Guard.Defined(kind), options ?? PlotOptions.Default),
            options
        );

    /// <summary>The cost rate against the age of planned replacement.</summary>
    public static string OfReplacement(
        FittedLife life,
        double plannedCost,
        double unplannedCost,
        PlotOptions? options = null
    ) => Draw(LibraryResults.Replacement(life, plannedCost, unplannedCost, options ?? PlotOptions.Default), options);

    /// <summary>
    /// The chance of passing a demonstration against true reliability, beside tests that allow other failures.
    /// </summary>
    public static string OfDemonstration(
        Demonstration goal,
        long units,
        double lives = 1,
        double shape = 1,
        PlotOptions? options = null
    ) => Draw(new DemonstrateResult(new(Guard.NotNull(goal), units, lives, shape), shape, null), options);

    /// <summary>The precision of a planned life test against its number of units.</summary>
    public static string OfPlan(LifeTestPlan plan, PlotOptions? options = null) =>
        Draw(new PlanResult(Guard.NotNull(plan), "Stress"), options);

    /// <summary>A histogram of wind speeds under their fitted density.</summary>
    public static string OfWind(WindFit fit, PlotOptions? options = null) =>
        SvgPicture.Of(WindChart.Of(Guard.NotNull(fit).Climate, fit, ForChart(options)));

    /// <summary>How often the wind came from each sector, and how fast. The fit must have sectors.</summary>
    public static string OfRose(WindFit fit, PlotOptions? options = null) =>
        Guard.NotNull(fit).Rose is null
            ? throw new ArgumentException("fit must have sectors, but was read without directions.", nameof(fit))
            : SvgPicture.Of(WindChart.RoseOf(fit, ForChart(options)));

    /// <summary>
    /// Strengths on Weibull paper, with a line for each size; or, given a load, that against the strength.
    /// </summary>
    public static string OfStrength(StrengthFit fit, AppliedLoad? load = null, PlotOptions? options = null) =>
        Draw(LibraryResults.Strength(fit, load, options ?? PlotOptions.Default), options);

    /// <summary>The density of a wind climate.</summary>
    public static string OfClimate(WindClimate climate, PlotOptions? options = null) =>
        Draw(LibraryResults.Wind(climate, null, null), options);

    /// <summary>The failures in each range of age, against those that the model expects.</summary>
    public static string OfCheck(FieldCheck check, PlotOptions? options = null) =>
        Draw(new CheckResult(Guard.NotNull(check), null), options);

    /// <summary>A system's blocks, survival or weakest parts.</summary>
    /// <param name="system">The system.</param>
    /// <param name="kind">What to show.</param>
    /// <param name="time">The age at which parts are weighed; null for its B10 life.</param>
    /// <param name="options">The title and the level of the bounds.</param>
    public static string OfSystem(
        SystemLife system,
        SystemPlotKind kind = SystemPlotKind.Diagram,
        double? time = null,
        PlotOptions? options = null
    ) =>
        Draw(
            LibraryResults.System(system, (SystemPlot)Guard.Defined(kind), time, options ?? PlotOptions.Default),
            options
        );

    private static string Draw(Result result, PlotOptions? options) => SvgPicture.Of(result.Chart(ForChart(options))!);

    private static ChartOptions ForChart(PlotOptions? options) => (options ?? PlotOptions.Default).ForChart;
}
