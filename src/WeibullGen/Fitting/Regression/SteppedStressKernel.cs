using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// Sums a <see cref="RegressionLikelihood"/> under a profile, over blocks of rows. An age gives way to its exposure:
/// the time in each step, times the rate at which that step uses life.
/// </summary>
internal sealed class SteppedStressKernel
{
    private const int BlockLength = 128;

    private readonly RegressionLikelihood model;
    private readonly SteppedSums sums;
    private readonly SteppedAges ages;

    // The starts of windows, whose ends are then the ages.
    private readonly SteppedAges? starts;
    private readonly double[] isExact;
    private readonly double[] scratch;
    private int start;
    private int end;
    private double exactUnits;

    private SteppedStressKernel(RegressionLikelihood model, double[] point, StepExposure[] steps)
    {
        int capacity = Math.Min(BlockLength, Lanes.Padded(model.Times.Rows));
        (this.model, sums, ages) = (model, new(point.Length, steps), new(model, point, steps, capacity));
        starts = model.Times.HasWindows ? new(model, point, steps, capacity) : null;
        isExact = new double[capacity];
        scratch = new double[capacity * (starts is null ? 1 : WindowBlock.Columns)];
    }

    public static Jet Sum(RegressionLikelihood model, double[] point, Workers workers)
    {
        StepExposure[] steps = StepExposure.All(model, point);
        Jet Chunk(int from, int to) => new SteppedStressKernel(model, point, steps).Sum(from, to, point);
        Jet total = Jet.Constant(point.Length, 0);
        foreach (Jet part in workers.Map(model.Times.Rows, Chunk))
            total.Accumulate(part, 1);
        return total;
    }

    private Jet Sum(int from, int to, double[] point)
    {
        var job = new Job(this);
        for (start = from; start < to; start = end)
        {
            end = Math.Min(to, start + BlockLength);
            Lanes.Run(ref job);
        }
        Jet sum = sums.Total();
        model.AddSlopeFactor(sum, point, exactUnits);
        return sum;
    }

    private void Run<T>()
        where T : struct, ILanes<T>
    {
        LoadExits();
        AddAges<T>();
        if (starts is not null)
        {
            LoadWindows(starts);
            AddWindows<T>(starts);
        }
        if (model.Times.Entry is not null)
        {
            LoadEntries();
            AddAges<T>();
        }
    }

    [MethodImpl(LaneOperators.Inline)]
    private bool IsWindow(int row) =>
        model.Times.High(row) is var high && model.Times.Low[row] < high && high < double.PositiveInfinity;

    [MethodImpl(LaneOperators.HotLoop)]
    private void LoadExits()
    {
        ages.Clear();
        for (int i = start; i < end; i++)
        {
            (LifeRow row, double units) = (model.Data.Lives[i], model.Times.Units(i));
            if (units == 0 || (starts is not null && IsWindow(i)))
                continue;
            isExact[ages.Count] = row.IsSuspension ? 0 : 1;
            exactUnits += units * isExact[ages.Count];
            ages.Add(i, row.LastSeen, units);
        }
    }

    // An entry is a suspension with a negative weight.
    [MethodImpl(LaneOperators.HotLoop)]
    private void LoadEntries()
    {
        ages.Clear();
        isExact.AsSpan().Clear();
        for (int i = start; i < end; i++)
        {
            if (model.Data.Lives[i].Entry is > 0 and var entry && model.Times.Units(i) is > 0 and var units)
                ages.Add(i, entry, -units);
        }
    }

    // A window that opens at time 0 has no start. Its end stands in, with no units.
    [MethodImpl(LaneOperators.HotLoop)]
    private void LoadWindows(SteppedAges from)
    {
        ages.Clear();
        from.Clear();
        for (int i = start; i < end; i++)
        {
            if (!IsWindow(i))
                continue;
            LifeRow row = model.Data.Lives[i];
            ages.Add(i, row.Upper, row.Count);
            from.Add(i, row.WorkedTo > 0 ? row.WorkedTo : row.Upper, row.WorkedTo > 0 ? row.Count : 0);
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void AddAges<T>()
        where T : struct, ILanes<T>
    {
        ages.Score();
        Span<double> units = ages.Units,
            first = ages.First,
            second = ages.Second;
        model.Errors.LogDensityOrSurvival<T>(ages.Scores, isExact, scratch, first, second);
        for (int i = 0; i < ages.Count; i++)
        {
            sums.AddValue(units[i] * scratch[i]);
            (first[i], second[i]) = (units[i] * first[i], units[i] * second[i]);
        }
        ages.AddDensityFactors(sums, isExact);
        ages.AddDerivatives(sums);
    }

    // The cross term a bᵀ + b aᵀ is a aᵀ + b bᵀ less the square of their difference.
    [MethodImpl(LaneOperators.HotLoop)]
    private void AddWindows<T>(SteppedAges from)
        where T : struct, ILanes<T>
    {
        from.Score();
        ages.Score();
        var windows = new WindowBlock(model.Errors, scratch);
        for (int w = 0; w < ages.Count; w++)
            windows.Low[w] = from.Units[w] > 0 ? from.Scores[w] : double.NegativeInfinity;
        ages.Scores.CopyTo(windows.High);
        windows.Solve<T>(ages.Count);

        Span<double> cross = stackalloc double[BlockLength];
        for (int w = 0; w < ages.Count; w++)
        {
            (WindowLogChance at, double units) = (windows[w], ages.Units[w]);
            sums.AddValue(units * at.Value);
            (ages.First[w], ages.Second[w]) = (units * at.High, units * (at.HighHigh + at.LowHigh));
            (from.First[w], from.Second[w]) = (units * at.Low, units * (at.LowLow + at.LowHigh));
            cross[w] = -units * at.LowHigh;
        }
        ages.AddDerivatives(sums);
        from.AddDerivatives(sums);
        cross.Slice(0, ages.Count).CopyTo(from.Second);
        from.AddSquaredDifferences(sums, ages);
    }

    private readonly struct Job(SteppedStressKernel kernel) : ILaneJob
    {
        public void Run<T>()
            where T : struct, ILanes<T> => kernel.Run<T>();
    }
}
