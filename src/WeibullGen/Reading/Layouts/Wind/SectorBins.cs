namespace WeibullGen;

/// <summary>Sorts readings into equal sectors. The first is centred on north, and each holds its lower edge.</summary>
internal sealed class SectorBins(int count)
{
    // Directions with more values than this are fine enough for any sectors.
    private const int MostSteps = 72;

    // Fewer readings than this for each value may share a step by chance.
    private const int ReadingsToAStep = 3;

    // Points of the compass are often rounded to whole degrees.
    private const double Slack = 0.51;

    private readonly LifeDataBuilder[] sectors = [.. Enumerable.Range(0, count).Select(_ => new LifeDataBuilder())];
    private readonly SortedSet<double> directions = [];
    private readonly double[] counts = new double[count];
    private readonly List<LifeRow> shared = [];
    private double undirected;

    /// <summary>A direction of NaN is missing.</summary>
    public void Add(in LifeRow speed, double degrees)
    {
        if (speed.Count == 0)
            return;
        if (double.IsNaN(degrees))
        {
            undirected += speed.Count;
            Share(speed);
            return;
        }
        double turned = Compass.Normal(degrees);
        int sector = (int)(((turned * count) + 180) / 360) % count;
        sectors[sector].TryAdd(speed);
        counts[sector] += speed.Count;
        if (directions.Count <= MostSteps)
            directions.Add(Math.Round(turned, 6));
    }

    /// <summary>
    /// Takes readings that have no direction. Vanes fail in light air, so to drop them would add energy.
    /// </summary>
    public void Share(in LifeRow speed) => shared.Add(speed);

    /// <summary>Once every reading is added.</summary>
    public SectorReadings[] Build()
    {
        DealShared();

        // A table whose rows are the sectors has its own centres.
        double offset = Steps() == count ? Offset(count) : 0;
        return
        [
            .. sectors.Select(
                (speeds, i) =>
                    new SectorReadings(Compass.Normal((360.0 * i / count) + offset), counts[i], speeds.Build())
            ),
        ];
    }

    public IEnumerable<Note> Notes()
    {
        const double Many = 0.1;
        if (undirected > 0)
        {
            double share = undirected / (counts.Sum() + undirected);
            yield return new(
                $"{Show.Percent(share, 2)} of the readings with wind have no direction. Their speeds are shared "
                    + "among the sectors, in proportion to the rest.",
                share > Many ? Doubt.Possible : Doubt.None
            );
        }
        if (Steps() is not { } steps || Suits(steps, count))
            yield break;
        string harm =
            steps % count == 0
                ? "lie on the sectors' edges, so the rose is turned clockwise by "
                    + $"{Show.Number(180.0 / steps, 4)} degrees"
                : "fall more often in some sectors than in others, which then seem more frequent than they are";
        IEnumerable<string> better = Enumerable
            .Range(Math.Min(4, steps), steps)
            .Where(each => Suits(steps, each))
            .Select(each => Show.Count(each));
        yield return new(
            $"The directions come in steps of {Show.Number(360.0 / steps, 4)} degrees, which {harm}. Set "
                + $"{WindSettings.Sectors} to {Show.List(better, "or")}.",
            Doubt.Probable
        );
    }

    // As many steps must fall in each sector, and none on its edge.
    private bool Suits(int steps, int sectorCount) =>
        steps == sectorCount
        || (
            steps % sectorCount == 0
            && Math.Abs(Math.IEEERemainder((180.0 / sectorCount) - Offset(steps), 360.0 / steps)) > Slack
        );

    /// <summary>From north to the step that is nearest to it, or of two the one before.</summary>
    private double Offset(int steps)
    {
        double width = 360.0 / steps;
        double offset = ((directions.Min + (width / 2)) % width) - (width / 2);
        return Math.Abs(offset) < Slack ? 0 : offset;
    }

    // In order of speed, each reading goes to the sector that is owed the most.
    private void DealShared()
    {
        double total = counts.Sum();
        double[] owed = new double[count];
        foreach (LifeRow row in shared.Where(_ => total > 0).OrderBy(row => row.Lower))
        {
            long[] dealt = new long[count];
            for (int i = 0; i < count; i++)
            {
                dealt[i] = (long)(row.Count * counts[i] / total);
                owed[i] += (row.Count * counts[i] / total) - dealt[i];
            }
            for (long left = Math.Min(count, row.Count - dealt.Sum()); left > 0; left--)
            {
                int next = Array.IndexOf(owed, owed.Max());
                (dealt[next], owed[next]) = (dealt[next] + 1, owed[next] - 1);
            }
            foreach (int i in Enumerable.Range(0, count).Where(i => dealt[i] > 0))
                sectors[i].TryAdd(row with { Count = dealt[i] });
        }
    }

    /// <summary>The fewest even steps round the compass on which every direction lies, if there are few.</summary>
    private int? Steps()
    {
        bool Fits(int steps) =>
            directions.All(each => Math.Abs(Math.IEEERemainder(each - directions.Min, 360.0 / steps)) < Slack);
        return directions.Count is < 4 or > MostSteps || counts.Sum() < ReadingsToAStep * directions.Count
            ? null
            : Enumerable
                .Range(directions.Count, MostSteps + 1 - directions.Count)
                .Cast<int?>()
                .FirstOrDefault(steps => Fits(steps!.Value));
    }
}
