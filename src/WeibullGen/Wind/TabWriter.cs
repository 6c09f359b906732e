using System.Globalization;
using System.Text;

namespace WeibullGen;

/// <summary>Writes readings as a WAsP table.</summary>
internal static class TabWriter
{
    // WAsP and WindFarmer take no more than these.
    public const int MostSectors = 36;
    private const int MostBins = 50;

    public static string Of(
        WindReadings readings,
        string title,
        (double Latitude, double Longitude, double Height) place
    )
    {
        IReadOnlyList<SectorReadings> sectors = readings.Sectors;
        double[] tops = Tops(readings.Speeds);
        double calms = (double)readings.Calms / (readings.Calms + readings.Speeds.Units);
        double total = sectors.Sum(sector => sector.Weight);
        double[][] below = [.. sectors.Select(sector => sector.SharesBelow(tops))];

        // Calms go in the first bin of every sector.
        double PerMille(double[] shares, int bin) =>
            bin == 0 && shares[^1] > 0
                ? 1000 * (calms + ((1 - calms) * shares[0]))
                : 1000 * (1 - calms) * (shares[bin] - shares[Math.Max(0, bin - 1)]);

        var text = new StringBuilder(Show.Plain(title)).Append("\r\n");
        void Line(string first, IEnumerable<string> rest) =>
            text.Append(string.Join(" ", rest.Prepend(first))).Append("\r\n");
        Line(Show.Exact(place.Latitude), [Show.Exact(place.Longitude), Show.Exact(place.Height)]);
        Line(Show.Exact(sectors.Count), ["1.00", Cell(Math.IEEERemainder(sectors[0].Centre, 360)).TrimStart()]);
        Line(new(' ', Cell(0).Length), sectors.Select(sector => Cell(100 * sector.Weight / total)));
        for (int bin = 0; bin < tops.Length; bin++)
            Line(Cell(tops[bin]), below.Select(shares => Cell(PerMille(shares, bin))));
        return text.ToString();
    }

    private static string Cell(double value) => value.ToString("F4", CultureInfo.InvariantCulture).PadLeft(9);

    /// <summary>
    /// A table keeps its own bins. A series gets whole m/s, or as few of them to a bin as fit the limit.
    /// </summary>
    private static double[] Tops(LifeData speeds)
    {
        double[] own =
        [
            .. speeds
                .Rows.SelectMany(row => new[] { row.Lower, row.Upper })
                .Where(edge => edge > 0)
                .Distinct()
                .Take(MostBins + 1)
                .OrderBy(edge => edge),
        ];
        if (speeds.Tally.ExactRows == 0 && own.Length <= MostBins)
            return own;
        double highest = Math.Floor(speeds.Tally.LastSeen) + 1;
        double width = Math.Ceiling(highest / MostBins);
        return [.. Enumerable.Range(1, (int)Math.Ceiling(highest / width)).Select(bin => bin * width)];
    }
}
