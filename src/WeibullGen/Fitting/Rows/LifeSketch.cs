using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// Shortens many exact failures, suspensions and entries to a few thousand rows, in one pass and with no sort. Each
/// narrow range of ages becomes two rows with its count, mean and variance, so the sum of a smooth function, such as a
/// likelihood, is kept to about nine digits.
/// </summary>
internal sealed class LifeSketch
{
    // Distances from the origin fall into this many bins, evenly in their logs, down to this share of the largest.
    private const int Bins = 8192;
    private const double Nearest = 1e-12;

    // Bins are then joined into about this many ranges of units, none wider than an eighth of a doubling.
    private const int Ranges = 256;
    private const long WidestRange = 1L << 49;

    // One bin must not hold more than this share of units whose ages differ, or a narrow component could hide in it.
    private const double MostInOneBin = 0.02;

    // Nor may a range's deviation be more than this share of its distance from the origin.
    private const double MostDeviation = 0.1;

    private readonly double origin;
    private readonly long nearestBits;
    private readonly int shift;

    // For each group of rows, its bins before the origin and then after it.
    private readonly Bin[]?[] bins;

    private LifeSketch(LifeTally tally, double origin, int groups)
    {
        double first = tally.EntryRows > 0 ? 0 : Math.Min(tally.FirstFailed, tally.FirstSuspended);
        double nearest = Math.Max(first - origin, Nearest * tally.LastSeen);
        (this.origin, nearestBits, bins) = (origin, Bits(nearest), new Bin[]?[2 * groups]);
        while ((Bits(tally.LastSeen) - nearestBits) >> shift >= Bins - 2)
            shift++;
    }

    /// <summary>Null if the data has windows, or ages too bunched or too scattered for the bins.</summary>
    public static LifeData? Of(LifeData data, double origin, string[] modes)
    {
        if (data.Tally.WindowRows > 0)
            return null;
        var groups = new RowGroups(modes);
        var sketch = new LifeSketch(data.Tally, origin, groups.Count);
        LifeSketch? entries = data.Tally.EntryRows > 0 ? new(data.Tally, origin, 1) : null;
        Span<byte> labels = stackalloc byte[LifePage.Rows];
        for (int start = 0; start < data.RowCount; start += LifePage.Rows)
        {
            Span<byte> used = labels.Slice(0, Math.Min(LifePage.Rows, data.RowCount - start));
            groups.Label(data.Columns.PageOf(start), used);
            LifePage page = data.Columns.PageOf(start);
            sketch.Add(page.Lower, page.ExtraUnits, used);
            used.Clear();
            entries?.Add(page.Entry ?? new double[used.Length], page.ExtraUnits, used);
        }

        List<LifeRow> rows = [];
        for (int i = 0; i < sketch.bins.Length; i++)
        {
            bool isSuspension = i / 2 == RowGroups.Suspensions;
            string? mode = isSuspension || modes.Length == 0 ? null : modes[RowGroups.ModeOf(i / 2)];
            if (sketch.Join(sketch.bins[i] ?? []) is not { } ranges)
                return null;
            foreach ((double age, long units) in ranges.SelectMany(range => range.TwoPoints()))
                rows.Add(new(age, isSuspension ? double.PositiveInfinity : age, units, Mode: mode));
        }
        return entries is null ? data.WithRows(rows)
            : entries.Entering(rows) is { } late ? data.WithRows(late)
            : null;
    }

    // The likelihood has the entries apart from the exits, so any pairing will do in which each unit enters first.
    private List<LifeRow>? Entering(List<LifeRow> exits)
    {
        List<Bin>?[] ranges = Array.ConvertAll(bins, side => Join(side ?? []));
        if (Array.IndexOf(ranges, null) >= 0)
            return null;
        Queue<(double Age, long Units)> waiting = new(
            ranges.SelectMany(side => side!).SelectMany(range => range.TwoPoints()).OrderBy(entry => entry.Age)
        );
        List<LifeRow> rows = [];
        (double Age, long Units) next = default;
        foreach (LifeRow exit in exits.OrderBy(row => row.Lower).ThenBy(row => !row.IsSuspension))
        {
            for (long left = exit.Count; left > 0; left -= rows[^1].Count)
            {
                next = next.Units > 0 ? next : waiting.Dequeue();
                if (next.Age > exit.Lower || (next.Age == exit.Lower && !exit.IsSuspension))
                    return null;
                rows.Add(exit with { Count = Math.Min(left, next.Units), Entry = next.Age });
                next.Units -= rows[^1].Count;
            }
        }
        return rows;
    }

    [MethodImpl(LaneOperators.Inline)]
    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    [MethodImpl(LaneOperators.HotLoop)]
    private void Add(double[] ages, long[]? extraUnits, ReadOnlySpan<byte> groups)
    {
        for (int row = 0; row < groups.Length; row++)
        {
            // The bits of a positive double rise nearly as its log does. The origin and age 0 have bins to themselves.
            double age = ages[row];
            long distance = Bits(age - origin);
            int side = (int)(distance >> 63) + 1;
            long beyond = (distance & long.MaxValue) - nearestBits;
            int place =
                age == 0 ? 0
                : beyond >= 0 ? 2 + (int)(beyond >> shift)
                : Math.Sign(distance & long.MaxValue);
            ref Bin bin = ref (bins[(2 * groups[row]) + side] ??= new Bin[Bins])[place];
            if (bin.Units == 0)
                bin.Anchor = age;
            long units = 1 + (extraUnits?[row] ?? 0);
            double offset = age == 0 ? 0 : (age - bin.Anchor) / bin.Anchor;
            bin.Units += units;
            bin.Sum += units * offset;
            bin.Squares += units * offset * offset;
        }
    }

    // The first and last ranges hold the fewest units, so that a small group in either tail still shows.
    private List<Bin>? Join(Bin[] all)
    {
        double total = all.Sum(bin => (double)bin.Units);
        List<Bin> ranges = [];
        (double seen, double due, int first) = (0, 0, 0);
        for (int place = 0; place < all.Length; place++)
        {
            Bin bin = all[place];
            if (bin.Units == 0)
                continue;
            if (bin.Squares > 0 && bin.Units > Math.Max(2, MostInOneBin * total))
                return null;
            if (seen + bin.Units <= due && first > 1 && (long)(place - first) << shift < WidestRange)
            {
                ranges[^1] = ranges[^1].With(bin);
            }
            else
            {
                ranges.Add(bin);
                double angle = Math.Asin(Math.Sqrt(Math.Min(1, seen / total))) + (Math.PI / 2 / Ranges);
                (first, due) = (place, total * Math.Pow(Math.Sin(angle), 2));
            }
            seen += bin.Units;
        }
        return ranges.TrueForAll(range => range.Deviation <= MostDeviation * Math.Abs(range.Mean - origin))
            ? ranges
            : null;
    }

    // Ages are summed as shares of one of them, so that ties stay exact and no square overflows.
    private struct Bin
    {
        public long Units;
        public double Anchor;
        public double Sum;
        public double Squares;

        public readonly double Mean => Anchor + (Anchor * (Sum / Units));

        public readonly double Deviation => Anchor * Math.Sqrt(Math.Max(0, Squares - (Sum * Sum / Units)) / Units);

        public readonly Bin With(Bin other)
        {
            (double gap, double deviation) = ((other.Mean - Anchor) / Anchor, other.Deviation / Anchor);
            return this with
            {
                Units = Units + other.Units,
                Sum = Sum + (other.Units * gap),
                Squares = Squares + (other.Units * ((gap * gap) + (deviation * deviation))),
            };
        }

        public readonly (double Age, long Units)[] TwoPoints()
        {
            if (Squares == 0)
                return [(Anchor, Units)];
            (long early, long late) = (Units / 2, Units - (Units / 2));
            double balance = Math.Sqrt((double)late / early);
            return [(Math.Max(0, Mean - (Deviation * balance)), early), (Mean + (Deviation / balance), late)];
        }
    }
}
