using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Collects checked rows into <see cref="LifeData"/>.</summary>
internal sealed class LifeDataBuilder(int capacity = 16)
{
    public const string TooManyUnits = "The counts add up to more units than a 64-bit number holds. Check the count column.";

    private double[] lower = new double[capacity];
    private bool[] suspended = new bool[capacity];
    private double[]? upper, entry;
    private long[]? extraUnits;
    private string?[]? mode;
    private LifeTally tally = new();
    private long units;
    private int length;

    public static LifeData FromTimes(double[] failures, double[] suspensions)
    {
        double[] times = Arrays.Uncleared<double>(failures.Length + suspensions.Length);
        bool[] suspended = new bool[times.Length];
        suspended.AsSpan(failures.Length).Fill(true);
        (double firstFailed, double lastFailed) = CopyChecked(failures, times, nameof(failures));
        double last = Math.Max(lastFailed, CopyChecked(suspensions, times.AsSpan(failures.Length), nameof(suspensions)).Most);
        var tally = new LifeTally
        {
            ExactFailures = failures.Length,
            ExactRows = failures.Length,
            Suspensions = suspensions.Length,
            FirstFailed = firstFailed,
            LastWorking = last,
            LastSeen = last,
        };
        return new(new(times.Length, times, suspended), tally);
    }

    /// <summary>False if the total count would overflow.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public bool TryAdd(in LifeRow row)
    {
        if (row.Count > long.MaxValue - units)
            return false;
        if (length == lower.Length)
            Grow();

        // Adding 0 turns -0 into 0, which sorts by its bits.
        lower[length] = row.Lower + 0.0;
        suspended[length] = row.IsSuspension;
        if (!row.IsExact && !row.IsSuspension)
            (upper ??= new double[lower.Length])[length] = row.Upper;
        if (row.Count != 1)
            (extraUnits ??= new long[lower.Length])[length] = row.Count - 1;
        if (row.Entry != 0)
            (entry ??= new double[lower.Length])[length] = row.Entry;
        if (row.Mode is not null)
            (mode ??= new string?[lower.Length])[length] = row.Mode;
        tally.Add(row);
        units += row.Count;
        length++;
        return true;
    }

    public LifeData Build() => new(new(length, lower, suspended) { Upper = upper, ExtraUnits = extraUnits, Entry = entry, Mode = mode }, tally);

    [MethodImpl(LaneOperators.HotLoop)]
    private static (double Least, double Most) CopyChecked(double[] times, Span<double> target, string name)
    {
        const int Block = 256;
        double least = double.PositiveInfinity, most = 0;
        for (int i = 0; i < times.Length; i++)
        {
            // Once the extremes have settled, most blocks hold no new one and are copied whole.
            while (i % Block == 0 && i + Block < times.Length && least > 0 && Lanes.AllWithin(times.AsSpan(i, Block), least, most))
            {
                times.AsSpan(i, Block).CopyTo(target.Slice(i));
                i += Block;
            }
            double time = target[i] = times[i] + 0.0;

            // Only a new extreme, or NaN, can be out of range.
            if (!(time >= least && time <= most))
            {
                if (!Rule.NotNegative.Allows(time))
                    throw new ArgumentOutOfRangeException(name, Rule.NotNegative.Complaint($"{name}[{i}]", time));
                (least, most) = (Math.Min(least, time), Math.Max(most, time));
            }
        }
        return (least, most);
    }

    private void Grow()
    {
        T[]? Grown<T>(T[]? column)
        {
            if (column is not null)
                Array.Resize(ref column, 2 * length);
            return column;
        }
        (lower, suspended, upper, entry, extraUnits, mode) = (Grown(lower)!, Grown(suspended)!, Grown(upper), Grown(entry), Grown(extraUnits), Grown(mode));
    }
}
