namespace WeibullGen;

/// <summary>A file's wind speeds in m/s, with its calms and missing readings counted apart.</summary>
internal sealed record WindReadings(LifeData Speeds, long Calms, long Missing, IReadOnlyList<Note> Notes)
{
    /// <summary>Whether the counts are only shares, in millionths.</summary>
    public bool HasShares { get; init; }

    /// <summary>The speeds above 0 by direction, clockwise; empty if directions were not read.</summary>
    public IReadOnlyList<SectorReadings> Sectors { get; init; } = [];

    /// <summary>Whether no column of the file could give directions, if they were sought.</summary>
    public bool LacksDirections { get; init; }

    /// <summary>Where they were measured, if the file says.</summary>
    public (double Latitude, double Longitude, double Height)? Place { get; init; }
}

/// <summary>The speeds from one sector.</summary>
/// <param name="Centre">Its direction in degrees.</param>
/// <param name="Weight">How much of the time it has, against the other sectors' weights.</param>
/// <param name="Speeds">Its speeds.</param>
internal sealed record SectorReadings(double Centre, double Weight, LifeData Speeds)
{
    /// <summary>
    /// The share of its speeds below each limit. A reading on a limit was rounded from either side, and so counts half.
    /// </summary>
    public double[] SharesBelow(double[] limits)
    {
        static double Part(LifeRow row, double limit) =>
            row.IsExact
                ? (1 + Math.Sign(limit - row.Lower)) / 2.0
                : Scalar.Clamp((limit - row.Lower) / (row.Upper - row.Lower), 0, 1);
        return Array.ConvertAll(limits, limit =>
            Speeds.Rows.Sum(row => row.Count * Part(row, limit)) / Math.Max(1, Speeds.Units)
        );
    }
}
