using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Adds up the counts of equal rows, several times as fast as a dictionary of rows does.</summary>
internal sealed class DistinctRows
{
    private LifeRow[] rows = new LifeRow[16];
    private long[] counts = new long[16];

    // An open-addressed table, at most a quarter full, of one more than each row's place.
    private int[] slots = new int[64];

    private int Count { get; set; }

    private IEnumerable<LifeRow> Rows => rows.Take(Count).Select((row, i) => row with { Count = counts[i] });

    /// <summary>In the order first met; null if more than so many rows differ.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public static IEnumerable<LifeRow>? Of(LifeData data, int mostRows)
    {
        var distinct = new DistinctRows();
        for (int i = 0; i < data.RowCount && distinct.Count <= mostRows; i++)
            distinct.Add(data[i]);
        return distinct.Count > mostRows ? null : distinct.Rows;
    }

    /// <summary>
    /// Whether two of the first rows are equal. That is nearly certain with up to 16,000 kinds, sorted or shuffled.
    /// </summary>
    public static bool StartsWithRepeats(LifeData data)
    {
        const int First = 512;
        var distinct = new DistinctRows();
        for (int i = 0; i < Math.Min(First, data.RowCount) && distinct.Count == i; i++)
            distinct.Add(data[i]);
        return distinct.Count < First;
    }

    [MethodImpl(LaneOperators.Inline)]
    private void Add(in LifeRow row)
    {
        ref int slot = ref SlotOf(row);
        if (slot > 0)
        {
            counts[slot - 1] += row.Count;
            return;
        }
        (rows[Count], counts[Count]) = (row, row.Count);
        slot = ++Count;
        if (Count == rows.Length)
            Grow();
    }

    [MethodImpl(LaneOperators.Inline)]
    private static ulong Mix(ulong hash, double age)
    {
        hash = (hash ^ (ulong)BitConverter.DoubleToInt64Bits(age)) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 32);
    }

    [MethodImpl(LaneOperators.Inline)]
    private ref int SlotOf(in LifeRow row)
    {
        ulong hash = Mix(Mix(Mix((ulong)(row.Mode?.GetHashCode() ?? 0), row.Lower), row.Upper), row.Entry);
        for (int at = (int)hash; ; at++)
        {
            ref int slot = ref slots[at & (slots.Length - 1)];
            if (slot == 0)
                return ref slot;
            ref LifeRow held = ref rows[slot - 1];
            if (held.Lower == row.Lower && held.Upper == row.Upper && held.Entry == row.Entry && held.Mode == row.Mode)
                return ref slot;
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void Grow()
    {
        Array.Resize(ref rows, 2 * Count);
        Array.Resize(ref counts, 2 * Count);
        slots = new int[4 * rows.Length];
        for (int i = 0; i < Count; i++)
            SlotOf(rows[i]) = i + 1;
    }
}
