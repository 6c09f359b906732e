namespace WeibullGen;

/// <summary>A site's wind by direction.</summary>
public sealed record WindRose
{
    internal WindRose(IEnumerable<WindSector> sectors) => Sectors = sectors.ToValueList();

    /// <summary>Equal sectors, clockwise from the one that is centred on north, or on a WAsP table's offset.</summary>
    public IReadOnlyList<WindSector> Sectors { get; }

    /// <summary>Every sector at another height, as by <see cref="WindClimate.AtHeight"/>.</summary>
    public WindRose AtHeight(double height, double hubHeight, double shear = WindClimate.OpenGroundShear) =>
        new(Sectors.Select(sector => sector with { Climate = sector.Climate?.AtHeight(height, hubHeight, shear) }));

    /// <summary>A turbine's energy from all the sectors over 8,760 hours, in MWh, before losses.</summary>
    public double AnnualEnergy(PowerCurve curve) => Sectors.Sum(sector => sector.AnnualEnergy(curve));
}

/// <summary>The wind from one range of directions.</summary>
public sealed record WindSector
{
    internal WindSector(double centre, double frequency, WindClimate? climate, bool borrowsShape) =>
        (Centre, Frequency, Climate, BorrowsShape) = (centre, frequency, climate, borrowsShape);

    /// <summary>Where the wind comes from, in degrees clockwise from north.</summary>
    public double Centre { get; }

    /// <summary>Its share of the time. The shares add up to 1, and each sector has the site's share of calms.</summary>
    public double Frequency { get; }

    /// <summary>The wind while it is from this sector; null if it never was.</summary>
    public WindClimate? Climate { get; internal init; }

    /// <summary>Whether its readings are too few or too alike for a shape, so that it has the site's.</summary>
    public bool BorrowsShape { get; }

    /// <summary>Its part of a turbine's annual energy in MWh, weighted by its frequency.</summary>
    public double AnnualEnergy(PowerCurve curve) => Frequency * (Climate?.AnnualEnergy(Guard.NotNull(curve)) ?? 0);
}
