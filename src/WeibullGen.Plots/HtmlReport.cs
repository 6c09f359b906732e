using WeibullGen.Materials;
using WeibullGen.Systems;

namespace WeibullGen.Plots;

/// <summary>Writes one self-contained, printable HTML page for an analysis: its summary, warnings and plots.</summary>
public static class HtmlReport
{
    /// <summary>The page, with no script and no request to anywhere.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="options">The title, unit and bounds.</param>
    /// <param name="file">The file that was fitted, so that the report can say how it was read.</param>
    public static string Of(LifeFit fit, PlotOptions? options = null, DataFile? file = null)
    {
        options ??= PlotOptions.Default;
        BoundOptions bounds =
            fit is PosteriorFit && options.Bounds.Method != BoundMethod.Calibrated
                ? options.Bounds.WithOwnMethod(BoundMethod.Credible)
                : options.Bounds;
        var summary = new FitSummary(Guard.NotNull(fit), file, bounds)
        {
            Unit = options.Unit ?? (file?.Measure is { } measure ? measure.Unit : file?.Unit),
        };
        return Titled(new Report(null, [summary.ReportPart()]), options);
    }

    /// <summary>The page for a regression, with its life at the conditions of use if they are given.</summary>
    public static string OfRegression(RegressionFit fit, Conditions? use = null, PlotOptions? options = null) =>
        Titled(LibraryResults.Regression(fit, use, default, options ?? PlotOptions.Default), options);

    /// <summary>The page for a repair log.</summary>
    public static string OfRepairs(RepairLog log, PlotOptions? options = null) =>
        Titled(LibraryResults.Repairs(log, default, options ?? PlotOptions.Default), options);

    /// <summary>The page for a forecast, and the life that it was made from.</summary>
    public static string OfWarranty(FittedLife life, WarrantyForecast forecast, PlotOptions? options = null) =>
        Titled(LibraryResults.Warranty(life, forecast, options ?? PlotOptions.Default), options);

    /// <summary>The page for the best age of planned replacement.</summary>
    public static string OfReplacement(
        FittedLife life,
        double plannedCost,
        double unplannedCost,
        PlotOptions? options = null
    ) => Titled(LibraryResults.Replacement(life, plannedCost, unplannedCost, options ?? PlotOptions.Default), options);

    /// <summary>The page for fitted wind speeds, with a turbine's energy if its curve is given.</summary>
    public static string OfWind(WindFit fit, PowerCurve? curve = null, PlotOptions? options = null) =>
        Titled(LibraryResults.Wind(Guard.NotNull(fit).Climate, fit, curve), options);

    /// <summary>The same for a climate that is given, or carried to another height.</summary>
    public static string OfClimate(WindClimate climate, PowerCurve? curve = null, PlotOptions? options = null) =>
        Titled(LibraryResults.Wind(climate, null, curve), options);

    /// <summary>The page for a material's strength, with its chance of failure under a load if one is given.</summary>
    public static string OfStrength(StrengthFit fit, AppliedLoad? load = null, PlotOptions? options = null) =>
        Titled(LibraryResults.Strength(fit, load, options ?? PlotOptions.Default), options);

    /// <summary>The page for a check of a model against new records.</summary>
    public static string OfCheck(FieldCheck check, PlotOptions? options = null) =>
        Titled(new CheckResult(Guard.NotNull(check), null), options);

    /// <summary>The page for a system, with its parts weighed at an age, or else at its B10 life.</summary>
    public static string OfSystem(SystemLife system, double? time = null, PlotOptions? options = null) =>
        Titled(LibraryResults.System(system, default, time, options ?? PlotOptions.Default), options);

    private static string Titled(Result result, PlotOptions? options) => Titled(result.Report(), options);

    private static string Titled(Report report, PlotOptions? options) =>
        ReportPage.Of(report with { Title = options?.Title, Notes = options?.Notes });
}
