using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The terms of a likelihood, with each age replaced by z, the log of a model's cumulative hazard there. If the model
/// is right, the true log cumulative hazard is z itself.
/// </summary>
internal sealed class Residuals
{
    // Beyond this many rows, neighbouring ages are pooled at their mean into about as many bins.
    private const int MostBins = 2048;

    // A window narrower than this in z is an exact time, whose probability would otherwise be lost to rounding.
    private const double NarrowestWindow = 1e-6;

    [MethodImpl(LaneOperators.HotLoop)]
    public Residuals(LifeData data, ILifeDistribution life, Rounding? rounding, CancellationToken cancellation)
    {
        int shift = BinShift(data);
        (Pool exact, Pool windows, Pool exits, Pool entries) = (
            new(shift),
            new(WindowShift(data, life, shift)),
            new(shift),
            new(shift)
        );
        for (int i = 0; i < data.RowCount; i++)
        {
            if (i % Workers.ChunkLength == 0)
                cancellation.ThrowIfCancellationRequested();
            LifeRow row = rounding?.Undo(data[i]) ?? data[i];
            if (row.IsSuspension)
                exits.Add(row.Lower, 0, row.Count);
            else if (row.IsExact)
                exact.Add(row.Lower, 0, row.Count);
            else
                windows.Add(row.WorkedTo, row.Upper, row.Count);
            if (row.Entry > 0)
                entries.Add(row.Entry, 0, row.Count);
        }

        double Z(double age) =>
            age > 0
                ? Math.Log(data.Spread?.CumulativeHazard(life, age) ?? life.CumulativeHazard(age))
                : double.NegativeInfinity;
        foreach (Bin bin in exact.Bins)
            AddFailures(Z(bin.From), Z(bin.From), bin.Units);
        foreach (Bin bin in windows.Bins)
            AddFailures(Z(bin.From), Z(bin.To), bin.Units);
        foreach (Bin bin in exits.Bins)
            AddExposure(Z(bin.From), bin.Units);
        foreach (Bin bin in entries.Bins)
            AddExposure(Z(bin.From), -bin.Units);
    }

    /// <summary>Units last seen working at z; a negative number of them entered there.</summary>
    public List<(double Z, double Units)> Exposures { get; } = [];

    /// <summary>Units that failed from one z to another, which is the same for an exact time.</summary>
    public List<(double From, double To, double Units)> Failures { get; } = [];

    // The bits of a positive double rise nearly as its log does.
    private static int BinShift(LifeData data)
    {
        if (data.RowCount <= MostBins)
            return 0;
        long range =
            BitConverter.DoubleToInt64Bits(data.Tally.LastSeen)
            - BitConverter.DoubleToInt64Bits(data.Tally.FirstFailed);
        int shift = 0;
        while (range >> shift > MostBins)
            shift++;
        return shift;
    }

    // Windows have two ends, and so the square of the bins. Many of them are pooled by what moves z little.
    private static int WindowShift(LifeData data, ILifeDistribution life, int shift)
    {
        const int ManyWindows = 20_000;
        const double WidestInZ = 0.08;
        const int BitsOfADoubling = 52;
        if (data.Tally.WindowRows < ManyWindows)
            return shift;
        double SlopeOfZ(double age) => age * life.Hazard(age) / life.CumulativeHazard(age);
        (double first, double last) = (data.Tally.FirstFailed, data.Tally.LastSeen);
        double steepest = Enumerable
            .Range(1, 8)
            .Select(step => SlopeOfZ(first + ((last - first) * step / 8)))
            .Append(SlopeOfZ(Scalar.Clamp(life.Quantile(0.01), first, last)))
            .Max();
        return steepest > 0
            ? Math.Max(
                shift,
                BitsOfADoubling + (int)Scalar.Clamp(Math.Floor(Math.Log(WidestInZ / steepest, 2)), -BitsOfADoubling, -2)
            )
            : shift;
    }

    private void AddFailures(double from, double to, double units)
    {
        if (!Scalar.IsFinite(to))
            return;
        AddExposure(from, units);
        Failures.Add((to - from < NarrowestWindow ? to : from, to, units));
    }

    private void AddExposure(double z, double units)
    {
        if (Scalar.IsFinite(z))
            Exposures.Add((z, units));
    }

    private sealed class Bin
    {
        public long First;
        public long Second;
        public double From;
        public double To;
        public double Units;
    }

    private sealed class Pool(int shift)
    {
        // Most rows fall in a bin that was met before, and a small table in front of the dictionary finds it sooner.
        private const int Recent = 2 * MostBins;

        private readonly Dictionary<(long From, long To), Bin> bins = [];
        private readonly Bin?[] recent = new Bin?[Recent];

        public IEnumerable<Bin> Bins => bins.Values;

        [MethodImpl(LaneOperators.HotLoop)]
        public void Add(double from, double to, double units)
        {
            long first = BitConverter.DoubleToInt64Bits(from) >> shift;
            long second = BitConverter.DoubleToInt64Bits(to) >> shift;
            ref Bin? bin = ref recent[(first + (61 * second)) & (Recent - 1)];
            if (bin is null || bin.First != first || bin.Second != second)
                bin = Find(first, second);
            double share = units / (bin.Units += units);
            bin.From += share * (from - bin.From);
            bin.To += share * (to - bin.To);
        }

        private Bin Find(long first, long second) =>
            bins.TryGetValue((first, second), out Bin? known)
                ? known
                : bins[(first, second)] = new() { First = first, Second = second };
    }
}
