using System.Net;
using WeibullGen.Materials;
using WeibullGen.Systems;

namespace WeibullGen.Plots;

/// <summary>Writes one self-contained, printable HTML page for an analysis: its summary, warnings and plots.</summary>
public static class HtmlReport
{
    private const string Style = """
        body{font:15px/1.5 system-ui,sans-serif;color:#1d2430;background:#fff;max-width:820px;
        margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}
        h1{font-size:1.6rem}
        h2{font-size:1.15rem;margin:1.6rem 0 .4rem;break-after:avoid}
        p{margin:.4rem 0}
        .lead{font-size:1.25rem;font-weight:600}
        .note{color:#566072;font-size:.9rem}
        table{border-collapse:collapse;margin:.8rem 0;font-variant-numeric:tabular-nums;
        display:block;overflow-x:auto;overflow-wrap:normal}
        th,td{padding:.25rem .5rem;text-align:right;border-bottom:1px solid #d9dee6}
        th:first-child{text-align:left;padding-left:0}
        tbody th{font-weight:400}
        .warning{border-left:4px solid #d55e00;background:#fdf3ec;padding:.4rem .8rem}
        svg{width:100%;height:auto}
        figure{margin:1rem 0}
        .small{display:grid;grid-template-columns:repeat(auto-fit,minmax(300px,1fr));gap:0 1rem}
        figure,tr,.warning{break-inside:avoid}
        @media print{body{margin:0;font-size:11pt}}
        """;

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
        return Of(new Report(options.Title, [summary.ReportPart()]), null);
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

    internal static string Of(Report report, Func<string, string>? reword)
    {
        string heading = WebUtility.HtmlEncode(Show.Plain(report.Title ?? "Life-data analysis"));
        string body = string.Concat(
            report.Parts.Select(part => HtmlBlocks.Render(part.Blocks, reword) + Figures(part))
        );
        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width,initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{heading}</title><style>{Style}</style></head>
            <body><h1>{heading}</h1>
            {body}
            </body></html>

            """;
    }

    private static string Titled(Result result, PlotOptions? options) =>
        Of(result.Report() with { Title = options?.Title }, null);

    private static string Figures(ReportPart part) =>
        Figures(part.Charts)
        + (part.SmallCharts.Length == 0 ? "" : $"<div class=\"small\">{Figures(part.SmallCharts)}</div>\n");

    private static string Figures(Picture[] charts) =>
        string.Concat(charts.Select(chart => $"<figure>{SvgPicture.Of(chart)}</figure>\n"));
}
