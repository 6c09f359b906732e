using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>The sums of w e^kx, w x e^kx and w x² e^kx at one shape k, where x is the log of a time.</summary>
internal sealed record ExposureSums(double Shape, double Plain, double TimesLog, double TimesLogSquared);

/// <summary>
/// Exposure for many plain failures and suspensions, in one pass and with no stored logs. The pass sums y^m e^y for y =
/// kx and m up to 12. These are the terms of a Taylor series in the shape, so nearby shapes need no further pass.
/// </summary>
internal sealed class StreamedExposure
{
    private const int LeastRows = 1 << 16,
        SampleRows = 1 << 13,
        Order = 12,
        BlockLength = 512;

    private readonly LifeColumns columns;
    private readonly double unit;
    private Series series;

    public StreamedExposure(LifeData data, double unit, Workers workers)
    {
        (columns, this.unit) = (data.Columns, unit);
        ShapeGuess = EvenSample.Fit(columns, SampleRows)?.Shape ?? 1;
        series = Pass(ShapeGuess, workers);
        ExactLogSum = series.ExactLogSum;
    }

    /// <summary>
    /// The shape of an even sample of the rows: within a few percent, if the sample has many failures.
    /// </summary>
    public double ShapeGuess { get; }

    public double ExactLogSum { get; }

    public static bool Suits(LifeData data) =>
        data.RowCount >= LeastRows && data.Tally is { WindowRows: 0, EntryRows: 0 } && !data.Columns.HasCounts;

    public ExposureSums At(double shape, Workers workers) =>
        series.At(shape) ?? (series = Pass(shape, workers)).At(shape)!;

    private Series Pass(double shape, Workers workers)
    {
        double[] Chunk(int start, int end)
        {
            var kernel = new Kernel(columns.PageOf(start), end - start, unit, shape, new double[Order + 2]);
            Lanes.Run(ref kernel);
            return kernel.Sums;
        }
        double[] total = new double[Order + 2];
        foreach (double[] part in workers.Map(columns.Length, Chunk))
        {
            for (int m = 0; m < total.Length; m++)
                total[m] += part[m];
        }
        return new(shape, total, total[Order + 1]);
    }

    private sealed record Series(double Shape, double[] Moments, double ExactLogSum)
    {
        /// <summary>Null if the series is not good to rounding at this shape.</summary>
        public ExposureSums? At(double shape)
        {
            (double change, double factor, double last) = ((shape - Shape) / Shape, 1, 0);
            (double plain, double first, double second) = (0, 0, 0);
            for (int m = 0; m <= Order - 2; factor *= change / ++m)
            {
                (plain, first, second) = (
                    plain + (factor * Moments[m]),
                    first + (factor * Moments[m + 1]),
                    second + (last = factor * Moments[m + 2])
                );
            }
            // Each sum's first missing term is about the change times the last term of the second derivative, or less.
            return change == 0 || (Math.Abs(change) < 0.1 && Math.Abs(change * last) <= 1e-13 * plain)
                ? new(shape, plain, first / Shape, second / Shape / Shape)
                : null;
        }
    }

    private readonly record struct Kernel(LifePage Page, int Rows, double Unit, double Shape, double[] Sums) : ILaneJob
    {
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Span<double> logs = stackalloc double[BlockLength],
                terms = stackalloc double[BlockLength];
            for (int from = 0; from < Rows; from += BlockLength)
            {
                int length = Math.Min(BlockLength, Rows - from);
                Lanes.Map(new LogRatioStep(0, Unit), Page.Lower.AsSpan(from, length), logs.Slice(0, length));
                logs.Slice(length).Clear();
                Sums[Order + 1] += ExactSum<T>(logs, Page.Suspended.AsSpan(from, length));
                logs.Slice(length).Fill(double.NegativeInfinity);
                Lanes.Step<T, ExpStep>(new(Shape), logs, terms);
                AddMoments<T>(logs, terms);
            }
        }

        [MethodImpl(LaneOperators.HotLoop)]
        private static double ExactSum<T>(Span<double> logs, Span<bool> suspended)
            where T : struct, ILanes<T>
        {
            T all = default;
            if (System.Runtime.InteropServices.MemoryMarshal.AsBytes(suspended).IndexOf((byte)1) < 0)
            {
                for (int i = 0; i < logs.Length; i += all.Count)
                    all += all.Load(ref logs[i]);
                return all.Sum();
            }
            double sum = 0;
            for (int i = 0; i < suspended.Length; i++)
                sum += Scalar.Unless(suspended[i], logs[i]);
            return sum;
        }

        [MethodImpl(LaneOperators.HotLoop)]
        private void AddMoments<T>(Span<double> logs, Span<double> terms)
            where T : struct, ILanes<T>
        {
            T m0 = default,
                m1 = m0,
                m2 = m0,
                m3 = m0,
                m4 = m0,
                m5 = m0,
                m6 = m0,
                m7 = m0,
                m8 = m0,
                m9 = m0,
                m10 = m0,
                m11 = m0,
                m12 = m0,
                shape = m0.Splat(Shape);
            for (int i = 0; i < logs.Length; i += m0.Count)
            {
                T y = (m0.Load(ref logs[i]) * shape).AtLeast(-800),
                    y2 = y * y,
                    y3 = y2 * y,
                    y4 = y2 * y2,
                    e = m0.Load(ref terms[i]);
                (m0, m1, m2, m3, m4) = (
                    m0 + e,
                    e.MultiplyAdd(y, m1),
                    e.MultiplyAdd(y2, m2),
                    e.MultiplyAdd(y3, m3),
                    e.MultiplyAdd(y4, m4)
                );
                e *= y4;
                (m5, m6, m7, m8) = (
                    e.MultiplyAdd(y, m5),
                    e.MultiplyAdd(y2, m6),
                    e.MultiplyAdd(y3, m7),
                    e.MultiplyAdd(y4, m8)
                );
                e *= y4;
                (m9, m10, m11, m12) = (
                    e.MultiplyAdd(y, m9),
                    e.MultiplyAdd(y2, m10),
                    e.MultiplyAdd(y3, m11),
                    e.MultiplyAdd(y4, m12)
                );
            }
            ReadOnlySpan<double> sums = stackalloc[] {
                m0.Sum(),
                m1.Sum(),
                m2.Sum(),
                m3.Sum(),
                m4.Sum(),
                m5.Sum(),
                m6.Sum(),
                m7.Sum(),
                m8.Sum(),
                m9.Sum(),
                m10.Sum(),
                m11.Sum(),
                m12.Sum(),
            };
            for (int m = 0; m <= Order; m++)
                Sums[m] += sums[m];
        }
    }
}
