using WeibullGen.Materials;
using WeibullGen.Systems;

namespace WeibullGen.Plots;

/// <summary>The tool's own results for what a program has fitted, so that both draw and report alike.</summary>
internal static class LibraryResults
{
    public static Result Regression(RegressionFit fit, Conditions? use, RegressionPlot plot, PlotOptions options)
    {
        LifeData lives = Guard.NotNull(fit).Data.Lives;
        if (use is not null)
            fit.Equation.ValuesOf(use);
        var summary = new RegressionSummary(fit, new(lives, null, lives.Unit, [], []), options.Bounds)
        {
            Unit = options.Unit ?? lives.Unit,
            Use = use,
            IsMethodNamed = options.HasBounds,
        };
        return new RegressResult(summary, plot, options.Title);
    }

    public static Result Repairs(RepairLog log, RepairChartKind kind, PlotOptions options)
    {
        if (kind == RepairChartKind.Cost && !Guard.NotNull(log).HasCosts)
            throw new ArgumentException("kind is Cost, but the log has no costs.", nameof(kind));
        if (Guard.NotNull(log).Events == 0)
            throw new ArgumentException("log must have an event, but has none.", nameof(log));

        var summary = new RepairSummary(new(log, options.Unit, [], []), PowerLawFit.Of(log), options.Bounds.Confidence)
        {
            Title = options.Title,
            Unit = options.Unit,
        };
        return new RepairsResult(summary, kind);
    }

    public static Result Warranty(FittedLife life, WarrantyForecast forecast, PlotOptions options) =>
        new WarrantyResult(new(Guard.NotNull(life), null), Guard.NotNull(forecast), options.Unit ?? life.Unit)
        {
            HasEnd = forecast.Terms.WarrantyLength < double.PositiveInfinity,
            HasCost = forecast.Terms.CostPerReturn != WarrantyOptions.Default.CostPerReturn,
        };

    public static Result Replacement(FittedLife life, double plannedCost, double unplannedCost, PlotOptions options) =>
        new ReplaceResult(
            new(Guard.NotNull(life), null),
            Guard.Positive(plannedCost),
            Guard.Positive(unplannedCost),
            options.Unit ?? life.Unit
        );

    public static Result System(SystemLife system, SystemPlot plot, double? time, PlotOptions options)
    {
        var summary = new SystemSummary(
            Guard.NotNull(system),
            options.Bounds,
            time is { } age ? [Guard.NotNegative(age, nameof(time))] : [],
            [10]
        );
        if (summary.NeedsAge)
            throw new ArgumentException("time must be given, since this fault tree has no B10 life.", nameof(time));
        if (plot == SystemPlot.Survival && !summary.HasLife)
            throw new ArgumentException("kind is Survival, but this system has no survival curve.", nameof(system));
        return new SystemResult(summary, plot, options.Title);
    }

    public static Result Strength(StrengthFit fit, AppliedLoad? load, PlotOptions options)
    {
        var summary = new StrengthSummary(
            Guard.NotNull(fit),
            options.Bounds.WithMethod(BoundMethod.Calibrated),
            load,
            null
        )
        {
            Unit = options.Unit ?? fit.Unit,
        };
        return new StrengthResult(summary, null) { Plot = load is null ? StrengthPlot.Probability : StrengthPlot.Load };
    }

    public static Result Wind(WindClimate climate, WindFit? fit, PowerCurve? curve) =>
        new WindResult(Guard.NotNull(climate), fit, WindSettings.SeaLevelAirDensity) { Curve = curve };
}
