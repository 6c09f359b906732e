using System.Buffers;
using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// Sums a <see cref="RegressionLikelihood"/> over blocks of rows. Each row gives its derivatives in its own predictor,
/// and the terms' columns then turn those into the gradient and Hessian by dot products.
/// </summary>
internal sealed class ConstantStressKernel
{
    private readonly RegressionLikelihood model;
    private readonly LevelSums? levels;
    private readonly LogTimes times;
    private readonly double[] point;
    private readonly double kappa;
    private readonly double[] sums;
    private readonly double[] memory;
    private readonly int stride;
    private int start;
    private int length;
    private double alongKappa;
    private double twiceAlongKappa;
    private double exactUnits;

    private ConstantStressKernel(RegressionLikelihood model, double[] point)
    {
        (this.model, this.point, times, kappa) = (model, point, model.Times, model.Kappa(point));
        sums = new double[Jet.TermCount(point.Length)];
        stride = Math.Min(Term.BlockLength, times.Low.Length);
        levels = LevelSums.Of(model.Terms, point);
        memory = ArrayPool<double>.Shared.Rent(((int)Part.Terms + DenseTerms) * stride);
    }

    // A block's columns.
    private enum Part
    {
        // The y and the units of exact failures and suspensions, 0 in other rows; and 1 for an exact failure.
        Y,
        Units,
        IsExact,

        // γ · u, and the score.
        Predictor,
        Score,

        // A row's log-likelihood, and its derivatives in the predictor, in that twice, and in that and κ.
        Value,
        First,
        Second,
        Mixed,
        Weighted,

        // For entries: scores, log survival and its two derivatives. Windows use these columns and the next.
        EntryScore,
        EntryValue,
        EntryFirst,
        EntrySecond,
        Zero,

        // The intercept's ones, and then each term.
        Terms = EntryScore + WindowBlock.Columns,
    }

    private int DenseTerms => levels is null ? model.Coefficients : 1;

    /// <summary>The sum over the first so many rows of each chunk.</summary>
    public static Jet Sum(RegressionLikelihood model, double[] point, int rowsOfEachChunk, Workers workers)
    {
        Jet total = Jet.Constant(point.Length, 0);
        Jet Chunk(int from, int to) =>
            new ConstantStressKernel(model, point).Sum(from, Math.Min(to, from + rowsOfEachChunk));
        foreach (Jet part in workers.Map(model.Times.Rows, Chunk))
            total.Accumulate(part, 1);
        return total;
    }

    private void Run<T>()
        where T : struct, ILanes<T>
    {
        Predict<T>();
        model.Errors.LogDensityOrSurvival<T>(
            Block(Part.Score),
            Block(Part.IsExact),
            Block(Part.Value),
            Block(Part.First),
            Block(Part.Second)
        );
        Weigh<T>();
        if (times.HasWindows)
            AddWindows<T>();
        if (times.Entry is not null)
            AddEntries<T>(times.Entry);
        if (levels is null)
            Gather<T>();
        else
            levels.Gather(start, Block(Part.First), Block(Part.Second), Block(Part.Mixed), length);
    }

    private Jet Sum(int from, int to)
    {
        var job = new Job(this);
        for (start = from; start < to; start += Term.BlockLength)
        {
            length = Math.Min(Term.BlockLength, to - start);
            Load();
            Lanes.Run(ref job);
        }
        ArrayPool<double>.Shared.Return(memory);
        levels?.Expand(sums, hasSlope: model.FixedSlope is null);
        if (model.FixedSlope is null)
            (sums[point.Length], sums[^1]) = (alongKappa, twiceAlongKappa);
        var sum = new Jet(point.Length, sums);
        model.AddSlopeFactor(sum, point, exactUnits);
        return sum;
    }

    [MethodImpl(LaneOperators.Inline)]
    private Span<double> Block(Part part) => memory.AsSpan((int)part * stride, Lanes.Padded(length));

    [MethodImpl(LaneOperators.HotLoop)]
    private void Load()
    {
        Span<double> y = Block(Part.Y),
            units = Block(Part.Units),
            isExact = Block(Part.IsExact);
        Block(Part.Terms).Fill(1);
        for (int j = 1; j < DenseTerms; j++)
            model.Terms[j - 1].Fill(start, Block(Part.Terms + j));
        times.Low.AsSpan(start, y.Length).CopyTo(y);
        units.Slice(length).Clear();
        isExact.Slice(length).Clear();
        if (times.IsPlain)
        {
            units.Slice(0, length).Fill(1);
            ReadOnlySpan<bool> suspended = model
                .Data.Lives.Columns.PageOf(start)
                .Suspended.AsSpan(start % LifePage.Rows, length);
            for (int i = 0; i < suspended.Length; i++)
                isExact[i] = Scalar.Unless(suspended[i], 1);
            return;
        }
        for (int i = 0; i < length; i++)
        {
            double high = times.High(start + i);
            isExact[i] = y[i] == high ? 1 : 0;
            units[i] = y[i] == high || double.IsPositiveInfinity(high) ? times.Units(start + i) : 0;
            y[i] = units[i] == 0 ? 0 : y[i];
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void Predict<T>()
        where T : struct, ILanes<T>
    {
        Span<double> predictor = Block(Part.Predictor),
            score = Block(Part.Score),
            y = Block(Part.Y),
            units = Block(Part.Units);
        predictor.Fill(point[0]);
        levels?.Predict(start, predictor.Slice(0, length));
        for (int j = 1; j < DenseTerms; j++)
        {
            Span<double> term = Block(Part.Terms + j);
            T gamma = default(T).Splat(point[j]);
            for (nint i = 0; i < term.Length; i += gamma.Count)
                Lanes.Put(predictor, i, Lanes.At<T>(term, i).MultiplyAdd(gamma, Lanes.At<T>(predictor, i)));
        }
        for (nint i = 0; i < score.Length; i += default(T).Count)
        {
            T z = (Lanes.At<T>(y, i) * kappa) - Lanes.At<T>(predictor, i);
            Lanes.Put(score, i, (0 - Lanes.At<T>(units, i)).IfNegative(z, default));
        }
    }

    // From derivatives in the score, for one unit, to those in the predictor and κ, for the row.
    [MethodImpl(LaneOperators.HotLoop)]
    private void Weigh<T>()
        where T : struct, ILanes<T>
    {
        Span<double> y = Block(Part.Y),
            units = Block(Part.Units);
        Span<double> first = Block(Part.First),
            second = Block(Part.Second),
            mixed = Block(Part.Mixed);
        for (nint i = 0; i < y.Length; i += default(T).Count)
        {
            T bend = Lanes.At<T>(units, i) * Lanes.At<T>(second, i);
            Lanes.Put(first, i, 0 - (Lanes.At<T>(units, i) * Lanes.At<T>(first, i)));
            Lanes.Put(second, i, bend);
            Lanes.Put(mixed, i, 0 - (bend * Lanes.At<T>(y, i)));
        }
        sums[0] += Sums.Dot(units, Block(Part.Value));
        exactUnits += Sums.Dot(units, Block(Part.IsExact));
        alongKappa -= Sums.Dot(first, y);
        twiceAlongKappa -= Sums.Dot(mixed, y);
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void AddEntries<T>(double[] entries)
        where T : struct, ILanes<T>
    {
        Span<double> predictor = Block(Part.Predictor),
            score = Block(Part.EntryScore),
            value = Block(Part.EntryValue),
            first = Block(Part.EntryFirst),
            second = Block(Part.EntrySecond);
        for (int i = 0; i < length; i++)
            score[i] = Scalar.IsFinite(entries[start + i]) ? (kappa * entries[start + i]) - predictor[i] : 0;
        score.Slice(length).Clear();
        Block(Part.Zero).Clear();
        model.Errors.LogDensityOrSurvival<T>(score, Block(Part.Zero), value, first, second);
        for (int i = 0, row = start; i < length; i++, row++)
        {
            if (Scalar.IsFinite(entries[row]) && times.Units(row) is > 0 and var units)
                Add(i, new(value[i], first[i], second[i]), entries[row], -units);
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void AddWindows<T>()
        where T : struct, ILanes<T>
    {
        var windows = new WindowBlock(
            model.Errors,
            memory.AsSpan((int)Part.EntryScore * stride, WindowBlock.Columns * stride)
        );
        Span<int> rows = stackalloc int[Term.BlockLength];
        Span<double> predictor = Block(Part.Predictor);
        int count = 0;
        for (int i = 0, row = start; i < length; i++, row++)
        {
            (double from, double to) = (times.Low[row], times.High(row));
            windows.Low[count] = (kappa * from) - predictor[i];
            windows.High[count] = (kappa * to) - predictor[i];
            rows[count] = i;
            count += (from < to) & (to < double.PositiveInfinity) ? 1 : 0;
        }

        windows.Solve<T>(count);
        for (int w = 0; w < count; w++)
        {
            (int row, double low) = (start + rows[w], times.Low[start + rows[w]]);
            AddWindow(rows[w], windows[w], Scalar.IsFinite(low) ? low : 0, times.High(row), times.Units(row));
        }
    }

    [MethodImpl(LaneOperators.Inline)]
    private void Add(int i, CurvePoint chance, double y, double units)
    {
        sums[0] += units * chance.Value;
        Block(Part.First)[i] -= units * chance.First;
        Block(Part.Second)[i] += units * chance.Second;
        Block(Part.Mixed)[i] -= units * chance.Second * y;
        alongKappa += units * chance.First * y;
        twiceAlongKappa += units * chance.Second * y * y;
    }

    [MethodImpl(LaneOperators.Inline)]
    private void AddWindow(int i, in WindowLogChance window, double low, double high, double units)
    {
        Add(i, new(window.Value, window.Low, window.LowLow + window.LowHigh), low, units);
        Add(i, new(0, window.High, window.HighHigh + window.LowHigh), high, units);
        twiceAlongKappa -= units * window.LowHigh * (high - low) * (high - low);
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void Gather<T>()
        where T : struct, ILanes<T>
    {
        Span<double> second = Block(Part.Second),
            weighted = Block(Part.Weighted);
        int at = point.Length + 1;
        for (int j = 0; j < model.Coefficients; j++)
        {
            Span<double> term = Block(Part.Terms + j);
            sums[1 + j] += Sums.Dot(term, Block(Part.First));
            for (nint i = 0; i < term.Length; i += default(T).Count)
                Lanes.Put(weighted, i, Lanes.At<T>(second, i) * Lanes.At<T>(term, i));
            for (int other = 0; other <= j; other++)
                sums[at++] += Sums.Dot(Block(Part.Terms + other), weighted);
        }
        for (int j = 0; j < model.Coefficients && model.FixedSlope is null; j++)
            sums[at++] += Sums.Dot(Block(Part.Terms + j), Block(Part.Mixed));
    }

    private readonly struct Job(ConstantStressKernel kernel) : ILaneJob
    {
        public void Run<T>()
            where T : struct, ILanes<T> => kernel.Run<T>();
    }
}
