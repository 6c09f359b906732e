namespace WeibullGen;

/// <summary>Sorts readings into equal sectors. The first is centred on north, and each holds its lower edge.</summary>
internal sealed class SectorBins(int count)
{
    // Directions with more values than this are fine enough for any sectors.
    private const int MostSteps = 72;

    // Fewer readings than this for each value may share a step by chance.
    private const int ReadingsToAStep = 3;

    private readonly LifeDataBuilder[] sectors = [.. Enumerable.Range(0, count).Select(_ => new LifeDataBuilder())];
    private readonly SortedSet<double> directions = [];
    private double directed;
    private double undirected;

    /// <summary>A direction of NaN is missing.</summary>
    public void Add(in LifeRow speed, double degrees)
    {
        if (speed.Count == 0)
            return;
        if (double.IsNaN(degrees))
        {
            undirected += speed.Count;
            return;
        }
        double turned = Compass.Normal(degrees);
        sectors[(int)(((turned * count) + 180) / 360) % count].TryAdd(speed);
        directed += speed.Count;
        if (directions.Count <= MostSteps)
            directions.Add(Math.Round(turned, 6));
    }

    public SectorReadings[] Build() =>
        [
            .. sectors
                .Select(builder => builder.Build())
                .Select((speeds, i) => new SectorReadings(360.0 * i / count, speeds.Units, speeds)),
        ];

    public IEnumerable<Note> Notes()
    {
        const double Many = 0.1;
        if (undirected > 0)
        {
            double share = undirected / (directed + undirected);
            yield return new(
                $"{Show.Percent(share, 2)} of the readings with wind have no direction. They are in the site's "
                    + "climate, and the sectors take them to be like the rest.",
                share > Many ? Doubt.Possible : Doubt.None
            );
        }
        if (Steps() is { } steps && steps % count != 0)
        {
            IEnumerable<int> even = Enumerable.Range(4, 33).Where(each => steps % each == 0);
            yield return new(
                $"The directions come in steps of {Show.Number(360.0 / steps, 4)} degrees, so some of "
                    + $"{Show.Count(count, "sector")} hold more steps than others, and seem more frequent than they "
                    + $"are. Set {WindSettings.Sectors} to {Show.List(even.Select(each => Show.Count(each)), "or")}.",
                Doubt.Probable
            );
        }
    }

    /// <summary>The fewest even steps round the compass on which every direction lies, if there are few.</summary>
    private int? Steps()
    {
        // Points of the compass are often rounded to whole degrees.
        const double Rounding = 0.51;
        bool Fits(int steps) =>
            directions.All(each => Math.Abs(Math.IEEERemainder(each - directions.Min, 360.0 / steps)) < Rounding);
        return directions.Count is < 4 or > MostSteps || directed < ReadingsToAStep * directions.Count
            ? null
            : Enumerable.Range(directions.Count, MostSteps + 1 - directions.Count).Cast<int?>().FirstOrDefault(steps => Fits(steps!.Value));
    }
}
