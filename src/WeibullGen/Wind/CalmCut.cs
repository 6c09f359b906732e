namespace WeibullGen;

/// <summary>
/// Counts the readings below a speed as calms. The rest are then known to be above it, as lives are that enter late,
/// and a fit that overlooked that would be too narrow.
/// </summary>
internal static class CalmCut
{
    public static Outcome<WindReadings> Of(WindReadings readings, double calmSpeed)
    {
        if (calmSpeed == 0)
            return readings;

        // A speed that was converted from another unit may miss its own value by a rounding.
        double edge = calmSpeed * (1 - 1e-9);
        LifeRow[] kept = [.. readings.Speeds.Rows.Where(row => row.Lower >= edge)];
        if (
            readings.Speeds.Rows.Where(row => row.Lower < edge && row.Upper * (1 - 1e-9) > calmSpeed).ToArray()
            is [var split, ..]
        )
        {
            return new DataError(
                DataErrorKind.BadLayout,
                $"The calm speed falls within the bin from {Show.Number(split.Lower)} m/s. Set "
                    + $"{WindSettings.Calm} to the edge of a bin."
            );
        }

        double entry = Entry(kept, calmSpeed);
        LifeData Cut(LifeData speeds) =>
            LifeData.FromRows(speeds.Rows.Where(row => row.Lower >= edge).Select(row => row with { Entry = entry }));
        SectorReadings CutSector(SectorReadings sector) =>
            Cut(sector.Speeds) is var left && left.Units > 0
                ? new(sector.Centre, sector.Weight * left.Units / sector.Speeds.Units, left)
                : new(sector.Centre, 0, left);
        LifeData blowing = Cut(readings.Speeds);
        return readings with
        {
            Speeds = blowing,
            Calms = readings.Calms + readings.Speeds.Units - blowing.Units,
            Sectors = [.. readings.Sectors.Select(CutSector)],
        };
    }

    // A rounded reading stands for the half step below it too.
    private static double Entry(LifeRow[] kept, double calmSpeed)
    {
        const int FewestTies = 3;
        double[] lowest = [.. kept.Select(row => row.Lower).Distinct().OrderBy(speed => speed).Take(2)];
        if (lowest is not [var least, var next] || !Array.TrueForAll(kept, row => row.IsExact))
            return lowest is [] ? calmSpeed : Math.Min(calmSpeed, lowest[0]);
        double halfStepBelow = Math.Max(least / 2, least - ((next - least) / 2));
        bool isRounded = kept.Where(row => row.Lower == least).Sum(row => row.Count) >= FewestTies;
        return isRounded ? halfStepBelow : Math.Min(calmSpeed, halfStepBelow);
    }
}
