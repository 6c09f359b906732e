using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The innermost intervals of censored data, which are the only places where the nonparametric estimate can fall.
/// </summary>
internal sealed class TurnbullCells
{
    public TurnbullCells(LifeData data)
    {
        // A cell runs from the latest start to the next end or entry. An exact failure starts one representable time
        // before it ends.
        double[] marks = new double[(2 * data.RowCount) + data.Tally.EntryRows];
        long[] owners = new long[marks.Length];
        int count = 0;
        void Mark(double time, int row, Edge edge) => (marks[count], owners[count++]) = (time, (3L * row) + (int)edge);
        for (int i = 0; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            Mark(row.IsExact ? JustBefore(row.Lower) : row.WorkedTo, i, Edge.Start);
            Mark(row.Upper, i, Edge.End);
            if (row.Entry > 0)
                Mark(row.Entry, i, Edge.Entry);
        }
        RadixSort.Sort(marks, owners);

        int[][] cellsBefore = [new int[data.RowCount], new int[data.RowCount], new int[data.RowCount]];
        double start = double.NaN;
        for (int from = 0, to; from < count; from = to)
        {
            bool starts = false,
                closes = false;
            for (to = from; to < count && marks[to] == marks[from]; to++)
            {
                (starts, closes) = (
                    starts || owners[to] % 3 == (int)Edge.Start,
                    closes || owners[to] % 3 != (int)Edge.Start
                );
            }

            if (closes && !double.IsNaN(start) && Scalar.IsFinite(marks[from]))
                Cells.Add((start == JustBefore(marks[from]) ? marks[from] : start, marks[from]));
            start =
                starts ? marks[from]
                : closes ? double.NaN
                : start;
            for (int mark = from; mark < to; mark++)
                cellsBefore[owners[mark] % 3][owners[mark] / 3] = Cells.Count;
        }
        Tally(data, cellsBefore[(int)Edge.Entry], cellsBefore[(int)Edge.Start], cellsBefore[(int)Edge.End]);
    }

    /// <summary>
    /// With every age moved to the nearest of a grid's. A failure keeps at least the cell that it is in.
    /// </summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public TurnbullCells(LifeData data, AgeGrid grid)
    {
        double[] ages = grid.Ages;
        int count = ages.Length;
        long[] change = new long[count];
        long[] failures = new long[count * count];
        for (int i = 0; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            int from = grid.Nearest(row.WorkedTo);
            if (!row.IsSuspension)
            {
                int to = grid.Nearest(row.Upper);
                if (from == to)
                    (from, to) = (row.WorkedTo + row.Upper) / 2 > ages[from] ? (from, to + 1) : (from - 1, to);
                failures[(from * count) + to] += row.Count;
            }
            change[Math.Min(from, grid.Nearest(row.Entry))] += row.Count;
            change[from] -= row.Count;
        }

        long running = 0;
        Cells.AddRange(ages.Zip(ages.Skip(1), (lower, upper) => (lower, upper)));
        Outlasting = [.. change.Take(Cells.Count).Select(step => (double)(running += step))];
        for (int pair = 0; pair < failures.Length; pair++)
        {
            if (failures[pair] > 0)
                Windows.Add((pair / count, pair % count, failures[pair]));
        }
    }

    private enum Edge
    {
        Start,
        End,
        Entry,
    }

    public List<(double Lower, double Upper)> Cells { get; } = [];

    /// <summary>For each cell, the units that were watched through it and outlasted it.</summary>
    public double[] Outlasting { get; private set; } = [];

    /// <summary>
    /// Failures by the cells in which they may lie, From up to but not including To; in order, with equal ones merged.
    /// </summary>
    public List<(int From, int To, double Units)> Windows { get; } = [];

    private static double JustBefore(double time) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(time) - 1);

    private void Tally(LifeData data, int[] entry, int[] start, int[] end)
    {
        long[] change = new long[Cells.Count + 1],
            units = new long[data.Tally.ExactRows + data.Tally.WindowRows];
        double[] keys = new double[units.Length];
        for (int i = 0, window = 0; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            change[entry[i]] += row.Count;
            change[start[i]] -= row.Count;
            if (!row.IsSuspension)
            {
                (keys[window], units[window++]) = (
                    BitConverter.Int64BitsToDouble(((long)start[i] << 31) | (uint)end[i]),
                    row.Count
                );
            }
        }
        long running = 0;
        Outlasting = [.. change.Take(Cells.Count).Select(step => (double)(running += step))];

        RadixSort.Sort(keys, units);
        for (int i = 0; i < keys.Length; i++)
        {
            long key = BitConverter.DoubleToInt64Bits(keys[i]);
            if (i > 0 && key == BitConverter.DoubleToInt64Bits(keys[i - 1]))
                Windows[^1] = Windows[^1] with { Units = Windows[^1].Units + units[i] };
            else
                Windows.Add(((int)(key >> 31), (int)(key & int.MaxValue), units[i]));
        }
    }
}
