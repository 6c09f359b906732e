namespace WeibullGen.Plots;

/// <summary>The words and bounds on a plot or report.</summary>
public sealed record PlotOptions
{
    private PlotOptions() { }

    /// <summary>No title or unit, and 95% Fisher bounds where the fit has them.</summary>
    public static PlotOptions Default { get; } = new();

    /// <summary>The title, shown as plain text.</summary>
    public string? Title { get; private init; }

    /// <summary>Your own notes under a report's title, shown as plain text. A plot has none.</summary>
    public string? Notes { get; private init; }

    /// <summary>The unit of time, for the axis titles.</summary>
    public string? Unit { get; private init; }

    /// <summary>The method and level of the confidence band.</summary>
    public BoundOptions Bounds { get; private init; } = BoundOptions.Default;

    /// <summary>Whether the bounds were chosen. If not, a regression is shown with the calibrated ones.</summary>
    internal bool HasBounds => !ReferenceEquals(Bounds, BoundOptions.Default);

    internal ChartOptions ForChart =>
        new()
        {
            Title = Title,
            Unit = Unit,
            Bounds = Bounds,
        };

    /// <summary>Sets <see cref="Title"/>.</summary>
    public PlotOptions WithTitle(string? title) => this with { Title = title };

    /// <summary>Sets <see cref="Notes"/>.</summary>
    public PlotOptions WithNotes(string? notes) => this with { Notes = notes };

    /// <summary>Sets <see cref="Unit"/>.</summary>
    public PlotOptions WithUnit(string? unit) => this with { Unit = unit };

    /// <summary>Sets <see cref="Bounds"/>.</summary>
    public PlotOptions WithBounds(BoundOptions bounds) => this with { Bounds = Guard.NotNull(bounds) };
}

/// <summary>What a plot shows against time.</summary>
public enum PlotKind
{
    /// <summary>The share failed, on Weibull paper.</summary>
    Probability,

    /// <summary>The share still working.</summary>
    Survival,

    /// <summary>The density of failure.</summary>
    Pdf,

    /// <summary>The share failed.</summary>
    Cdf,

    /// <summary>The failure rate of survivors.</summary>
    Hazard,
}

/// <summary>What a plot of a regression shows.</summary>
public enum RegressionPlotKind
{
    /// <summary>Each level's failures on probability paper, with the life in use.</summary>
    Probability,

    /// <summary>Life against the first numeric covariate.</summary>
    LifeStress,

    /// <summary>The scatter about the law.</summary>
    Residuals,
}

/// <summary>What a plot of a system shows.</summary>
public enum SystemPlotKind
{
    /// <summary>Its reliability block diagram.</summary>
    Diagram,

    /// <summary>Its survival against time, with a band if its parts were fitted.</summary>
    Survival,

    /// <summary>Its parts, ranked by criticality.</summary>
    Importance,
}

/// <summary>What a plot of a repair log shows.</summary>
public enum RepairPlotKind
{
    /// <summary>The mean number of events of a system by each age.</summary>
    MeanCumulative,

    /// <summary>Their mean cost by each age.</summary>
    Cost,

    /// <summary>Each system's events along its own line.</summary>
    Timeline,

    /// <summary>The cumulative mean time between failures, on log scales.</summary>
    Duane,
}
