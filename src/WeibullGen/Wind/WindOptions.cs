namespace WeibullGen;

/// <summary>How wind speeds are fitted. Start from <see cref="Default"/>.</summary>
public sealed record WindOptions
{
    private WindOptions() { }

    /// <summary>By maximum likelihood, with only readings of 0 as calms, and no sectors.</summary>
    public static WindOptions Default { get; } = new();

    /// <summary>How the shape and scale are found.</summary>
    public WindMethod Method { get; private init; }

    /// <summary>The speed in m/s below which a reading is a calm.</summary>
    public double CalmSpeed { get; private init; }

    /// <summary>The number of sectors of direction; null for none, or for those that a WAsP table has.</summary>
    public int? Sectors { get; private init; }

    /// <summary>Sets <see cref="Method"/>.</summary>
    public WindOptions WithMethod(WindMethod method) => this with { Method = Guard.Defined(method) };

    /// <summary>Sets <see cref="CalmSpeed"/>.</summary>
    public WindOptions WithCalmSpeed(double speed) => this with { CalmSpeed = Guard.NotNegative(speed) };

    /// <summary>Sets <see cref="Sectors"/>, from 1 to 72.</summary>
    public WindOptions WithSectors(int count) =>
        this with
        {
            Sectors = (int)Guard.Between(count, WindSettings.FewestSectors, WindSettings.MostSectors),
        };
}

/// <summary>The ways to fit a Weibull to wind speeds.</summary>
public enum WindMethod
{
    /// <summary>Maximum likelihood, which is the most precise if the speeds are Weibull.</summary>
    MaximumLikelihood,

    /// <summary>Keeps the mean cube of the speeds, and the share of time above their mean, as WAsP does.</summary>
    Energy,
}
