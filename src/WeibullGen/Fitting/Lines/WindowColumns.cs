using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// One page's failures that are known only to a window, and their part of the Weibull log-likelihood.
/// </summary>
internal sealed class WindowColumns
{
    private const int BlockLength = 128;

    // The width, in logs, of a window that opens at time 0.
    private const double Unbounded = 1e150;

    private readonly int windows;
    private readonly double[] logUppers,
        logWidths;

    // Null where each row is one unit.
    private readonly double[]? weights;

    public WindowColumns(LifePage page, int rows, double unit)
    {
        windows = page.Upper is null ? 0 : CountWindows(page.Upper.AsSpan(0, rows));
        int length = Lanes.Padded(windows);
        (logUppers, logWidths) = (Arrays.Uncleared<double>(length), Arrays.Uncleared<double>(length));
        weights = page.ExtraUnits is null ? null : new double[length];
        logUppers.AsSpan(windows).Fill(unit);
        logWidths.AsSpan(windows).Clear();
        Fill(page);
        Lanes.Map(new LogRatioStep(0, unit), logUppers, logUppers);
        Lanes.Step(default(WidthStep), logWidths, logWidths);
    }

    /// <summary>Rough moments of the failures' log times, for a starting shape.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public (double Sum, double Squares) Moments()
    {
        (double sum, double squares) = (0, 0);
        for (int i = 0; i < windows; i++)
        {
            double width = logWidths[i] < Unbounded ? logWidths[i] : 0,
                middle = logUppers[i] - (width / 2),
                weight = weights?[i] ?? 1;
            sum += weight * middle;
            squares += weight * ((middle * middle) + (width * width * (1.0 / 12)));
        }
        return (sum, squares);
    }

    public Jet At(double a, double k)
    {
        var kernel = new Kernel(this, a, k);
        Lanes.Run(ref kernel);
        return kernel.Sum;
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private static int CountWindows(ReadOnlySpan<double> uppers)
    {
        int count = 0;
        foreach (double upper in uppers)
            count += upper > 0 ? 1 : 0;
        return count;
    }

    // Every row is written, and the next covers it unless it was a window: a branch here could not be predicted.
    [MethodImpl(LaneOperators.HotLoop)]
    private void Fill(LifePage page)
    {
        (double[] lowers, double[]? entries, long[]? extraUnits) = (page.Lower, page.Entry, page.ExtraUnits);
        double[] uppers = page.Upper ?? [];
        for (int i = 0, window = 0; window < windows; i++)
        {
            (double from, double to) = (entries is null ? lowers[i] : Math.Max(lowers[i], entries[i]), uppers[i]);
            logWidths[window] = to * 1e-300 < from ? (to - from) / from : -Width(from, to);
            logUppers[window] = to;
            weights?[window] = 1 + extraUnits![i];
            window += to > 0 ? 1 : 0;
        }
    }

    private static double Width(double from, double to) => from > 0 ? Scalar.LogRatio(to, from) : Unbounded;

    // From a window's length over its start, or from its width in logs, negated, where that ratio is out of range.
    private readonly struct WidthStep : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => x.IfNegative(0 - x, LaneMath.Log1P(x.AtLeast(0)));
    }

    // D = H(upper) (1 - e^-kw), for a window w wide in logs, so narrow windows do not cancel. With y = ln D and
    // q(u) = u / (e^u - 1), the term ln(1 - e^-D) has derivatives q(D) and q(D) (1 - D - q(D)) in y; and y has
    // derivatives 1 in a, and k x + q(kw) and k x + q(kw) (1 - kw - q(kw)) in ln k.
    private struct Kernel(WindowColumns columns, double a, double k) : ILaneJob
    {
        // Below this, ln H is carried as a log; H itself would underflow.
        private const double LeastLogHazard = -500;

        public Jet Sum = Jet.Constant(2, 0);

        public readonly void Run<T>()
            where T : struct, ILanes<T>
        {
            Span<double> scratch = stackalloc double[4 * BlockLength];
            Span<double> ones = stackalloc double[BlockLength];
            ones.Fill(1);
            for (int from = 0, end = columns.logUppers.Length; from < end; from += BlockLength)
            {
                int length = Math.Min(BlockLength, end - from);

                // What fills out the last vector weighs nothing.
                ones.Slice(Math.Min(BlockLength, columns.windows - from)).Clear();
                Span<double> weights = columns.weights is null ? ones : columns.weights.AsSpan(from);
                Span<double> share = scratch.Slice(0, length),
                    gain = scratch.Slice(BlockLength, length);
                Span<double> chance = scratch.Slice(2 * BlockLength, length),
                    logChance = scratch.Slice(3 * BlockLength, length);
                Lanes.Step<T, ShareStep>(new(k), columns.logWidths.AsSpan(from, length), share);
                Gains<T>(from, share, gain);
                Lanes.Step<T, OneMinusExpStep>(default, gain, chance);
                Lanes.Step<T, LogStep>(default, chance, logChance);
                Sum.Accumulate(Total<T>(from, weights, share, gain, chance, logChance), 1);
            }
        }

        [MethodImpl(LaneOperators.HotLoop)]
        private readonly void Gains<T>(int from, Span<double> share, Span<double> gain)
            where T : struct, ILanes<T>
        {
            T shape = default(T).Splat(k);
            for (int i = 0; i < share.Length; i += shape.Count)
            {
                T logHazard = shape.Load(ref columns.logUppers[from + i]).MultiplyAdd(shape, a).AtLeast(LeastLogHazard);
                (LaneMath.Exp(logHazard) * shape.Load(ref share[i])).AtMost(800).Store(ref gain[i]);
            }
        }

        [MethodImpl(LaneOperators.HotLoop)]
        private readonly Jet Total<T>(
            int from,
            Span<double> weights,
            Span<double> share,
            Span<double> gain,
            Span<double> chance,
            Span<double> logChance
        )
            where T : struct, ILanes<T>
        {
            T value = default,
                da = default,
                ds = default,
                daa = default,
                das = default,
                dss = default;
            for (int i = 0; i < share.Length; i += value.Count)
            {
                T weight = value.Load(ref weights[i]),
                    kx = value.Load(ref columns.logUppers[from + i]) * k;
                T kw = (value.Load(ref columns.logWidths[from + i]) * k).AtMost(800),
                    d = value.Load(ref gain[i]);
                T m = Quotient(kw, value.Load(ref share[i])),
                    q = Quotient(d, value.Load(ref chance[i]));
                T ys = kx + m,
                    first = weight * q,
                    second = first * (1 - (d + q));
                value = weight.MultiplyAdd(value.Load(ref logChance[i]) + (kx + (a - LeastLogHazard)).AtMost(0), value);
                da += first;
                ds = first.MultiplyAdd(ys, ds);
                daa += second;
                das = second.MultiplyAdd(ys, das);
                dss = first.MultiplyAdd(m.MultiplyAdd(1 - (kw + m), kx), (second * ys).MultiplyAdd(ys, dss));
            }
            return new(2, [value.Sum(), da.Sum(), ds.Sum(), daa.Sum(), das.Sum(), dss.Sum()]);
        }

        // u / (e^u - 1), from u and 1 - e^-u.
        [MethodImpl(LaneOperators.Inline)]
        private static T Quotient<T>(T u, T complement)
            where T : struct, ILanes<T> => u * (1 - complement) / complement;
    }

    private readonly struct ShareStep(double k) : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => LaneMath.OneMinusExpNegative((x * k).AtLeast(1e-80));
    }
}
