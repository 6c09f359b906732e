namespace WeibullGen.Analyses;

/// <summary>A chart's words and bounds, and the place where it will be shown.</summary>
internal sealed record ChartOptions
{
    public static ChartOptions Default { get; } = new();

    public string? Title { get; init; }

    public string? Unit { get; init; }

    public BoundOptions Bounds { get; init; } = BoundOptions.Default;

    /// <summary>A time to mark on a distribution's curve.</summary>
    public double? Marker { get; init; }

    public Asked Asked { get; init; } = Asked.Nothing;

    public int Width { get; init; } = 760;

    /// <summary>The height, which only a long legend or many rows can pass. Null suits it to the width.</summary>
    public int? Height { get; init; }

    /// <summary>Whether to take colours from the enclosing page, and not stand alone on white.</summary>
    public bool IsInline { get; init; }

    /// <summary>What is measured, if it is not a time.</summary>
    public string? Quantity { get; init; }

    /// <summary>The title of the share that is below a value of that.</summary>
    public string ShareTitle { get; init; } = "Below (%)";

    public string TimeTitle => Titled(Quantity ?? "Time");

    public string FailedTitle => Quantity is null ? "Failed (%)" : ShareTitle;

    public string PerUnit => Unit is null ? "" : $" (per {Singular(Unit)})";

    public string Titled(string quantity) => Unit is null ? quantity : $"{quantity} ({Unit})";

    /// <summary>The ages that a time axis must cover, beside those of the data.</summary>
    public double[] AgesAsked(IEnumerable<ILifeDistribution> lives) =>
        Marker is { } marker ? [marker, .. Asked.Ages(lives)] : Asked.Ages(lives);

    public static string Singular(string unit) => ColumnName.IsUnit(unit) && unit.Length > 2 ? unit.TrimEnd('s') : unit;
}

/// <summary>What a chart of a life shows against time. The plots package's PlotKind is its public twin.</summary>
internal enum ChartKind
{
    Probability,
    Survival,
    Pdf,
    Cdf,
    Hazard,
}
