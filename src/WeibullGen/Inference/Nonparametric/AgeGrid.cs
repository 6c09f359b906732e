using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// A few hundred of the data's own ages, with about as many of its ends between each pair and fewer in the tails. It is
/// found with no sort, and does not depend on the order of the rows.
/// </summary>
internal sealed class AgeGrid
{
    private const int Steps = 256;
    private const int Bins = 1 << 16;

    private readonly long leastBits;
    private readonly int shift;

    // For each bin, the place of the last age that is in it or before it.
    private readonly int[] before = new int[Bins];

    [MethodImpl(LaneOperators.HotLoop)]
    public AgeGrid(LifeData data)
    {
        const double Nearest = 1e-9;
        leastBits = Bits(Nearest * Math.Min(data.Tally.FirstFailed, data.Tally.LastSeen));
        while ((Bits(data.Tally.LastSeen) - leastBits) >> shift >= Bins)
            shift++;

        double[] units = new double[Bins];
        double[] least = new double[Bins];
        least.AsSpan().Fill(double.PositiveInfinity);
        for (int i = 0; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            See(row.Lower, row.Count);
            See(row.IsSuspension || row.IsExact ? 0 : row.Upper, row.Count);
            See(row.Entry, row.Count);
        }
        Ages = Chosen(units, least, data.Tally.LastSeen);

        [MethodImpl(LaneOperators.Inline)]
        void See(double age, double count)
        {
            if (age == 0)
                return;
            int bin = BinOf(age);
            units[bin] += count;
            least[bin] = age < least[bin] ? age : least[bin];
        }
    }

    /// <summary>Rising, from 0 to the last age seen.</summary>
    public double[] Ages { get; }

    /// <summary>The place of the age that is nearest.</summary>
    [MethodImpl(LaneOperators.Inline)]
    public int Nearest(double age)
    {
        int place = age == 0 ? 0 : before[BinOf(age)];
        return place + 1 < Ages.Length && Ages[place + 1] - age < age - Ages[place] ? place + 1 : place;
    }

    [MethodImpl(LaneOperators.Inline)]
    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    // The bits of a positive double rise nearly as its log does.
    [MethodImpl(LaneOperators.Inline)]
    private int BinOf(double age) => (int)(Math.Max(0, Bits(age) - leastBits) >> shift);

    private double[] Chosen(double[] units, double[] least, double last)
    {
        List<double> ages = [0];
        (double total, double seen, double due) = (units.Sum(), 0, 0);
        for (int bin = 0; bin < Bins; bin++)
        {
            seen += units[bin];
            if (units[bin] > 0 && seen > due)
            {
                ages.Add(least[bin]);
                double angle = Math.Asin(Math.Sqrt(Math.Min(1, seen / total))) + (Math.PI / 2 / Steps);
                due = total * Math.Pow(Math.Sin(Math.Min(Math.PI / 2, angle)), 2);
            }
            before[bin] = ages.Count - 1;
        }
        return ages[^1] < last ? [.. ages, last] : [.. ages];
    }
}
