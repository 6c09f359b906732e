using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The shared likelihood, specialised to the two-parameter Weibull so that it runs on vectors; a test holds the two
/// equal. With x = ln(t / unit) and H = e^(a + kx), it is the sum of three parts: each unit's exposure, H(entry) -
/// H(last seen working); each exact failure's log hazard; and for a failure in a window, ln(1 - e^-D), where D is the
/// hazard gained across it.
/// </summary>
internal sealed class WeibullLikelihood : ILineLikelihood
{
    // Stands for time 0 and fills out the last vector: its exponential is 0 at any shape, and its square is finite.
    private const double Absent = -1e150;

    private readonly double[] logTimes;
    private readonly double[]? weights;
    private readonly StreamedExposure? streamed;
    private readonly WindowColumns[] windows;
    private readonly bool isFewAndPlain;
    private readonly double exactFailures,
        failures,
        exactLogSum,
        exactLogSquares;

    // Exposure at another a is a multiple of these sums, so a search along a needs no pass over the data.
    private ExposureSums? latest;

    public WeibullLikelihood(LifeData data, Workers workers, double? unit = null)
    {
        // Times are divided by the largest that a unit was seen to outlast, so t^k cannot overflow at any shape.
        Unit = unit ?? data.Tally.LastWorking;
        (exactFailures, failures) = (data.Tally.ExactFailures, data.Failures);
        LogSpan = Scalar.LogRatio(data.Tally.LastSeen, Math.Min(data.Tally.FirstFailed, Unit));
        windows = data.Tally.WindowRows == 0 ? [] : WindowsOf(data.Columns, Unit, workers);
        isFewAndPlain = data is { RowCount: <= Workers.ChunkLength, Tally: { WindowRows: 0, EntryRows: 0 } };
        if (StreamedExposure.Suits(data))
        {
            streamed = new(data, Unit, workers);
            (logTimes, exactLogSum) = ([], streamed.ExactLogSum);
            return;
        }
        logTimes = Arrays.Uncleared<double>(Lanes.Padded(data.RowCount + data.Tally.EntryRows));
        logTimes.AsSpan(data.RowCount).Fill(Absent);
        (exactLogSum, exactLogSquares) =
            data.RowCount <= Workers.ChunkLength
                ? TakeLogs(data.Columns.PageOf(0), 0, data.RowCount)
                : TakeLogs(data.Columns, workers);
        if (data.Columns.HasCounts || data.Tally.EntryRows > 0)
            weights = Weigh(data);
    }

    public double Unit { get; }

    // Windows take a pass for this, which a search with a better start does without.
    public double ShapeGuess => streamed?.ShapeGuess ?? GuessShape();

    public double LogSpan { get; }

    /// <summary>
    /// A start for the search. For a few plain rows it is the answer, by Newton's method on the profile's slope, whose
    /// steps cost a fraction of the search's.
    /// </summary>
    public double StartingShape(Workers workers)
    {
        const int MostSteps = 6;
        const double Close = 1e-4;
        double k = ShapeGuess;
        for (int steps = 0; isFewAndPlain && steps < MostSteps; steps++)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            var sums = ExposureKernel.Over(logTimes, weights, 0, logTimes.Length, k);
            double mean = sums.TimesLog / sums.Plain;
            double variance = (sums.TimesLogSquared / sums.Plain) - (mean * mean);
            double change = (1 + (k * ((exactLogSum / failures) - mean))) / (1 + (k * k * variance));
            if (!(Math.Abs(change) < 0.9))
                break;
            k += k * change;
            if (Math.Abs(change) < Close)
                break;
        }
        return k;
    }

    /// <summary>ln of the sum over units of e^a (t / unit)^k, less the same at entry.</summary>
    public double LogExposure(double a, double logShape, Workers workers) =>
        a + Math.Log(Exposure(Math.Exp(logShape), workers).Plain);

    /// <summary>The best a at a shape; exact unless some failures are known only to a window.</summary>
    public double InterceptGuess(double logShape, Workers workers) =>
        Math.Log(failures) - LogExposure(0, logShape, workers) is var a && Scalar.IsFinite(a) ? a : 0;

    /// <summary>The log-likelihood and its derivatives in a and ln k.</summary>
    public Jet At(double a, double logShape, Workers workers)
    {
        double k = Math.Exp(logShape),
            level = Math.Exp(a);
        ExposureSums sums = Exposure(k, workers);
        double h = level * sums.Plain,
            hs = level * k * sums.TimesLog,
            hss = hs + (level * k * k * sums.TimesLogSquared);
        double value = (exactFailures * (logShape + a - Math.Log(Unit))) + ((k - 1) * exactLogSum) - h;
        var jet = new Jet(
            2,
            [value, exactFailures - h, exactFailures + (k * exactLogSum) - hs, -h, -hs, (k * exactLogSum) - hss]
        );
        if (windows.Length > 0)
            AddWindows(jet, a, k, workers);
        return jet;
    }

    /// <summary>Given the shape, the exposure has a gamma distribution.</summary>
    public InterceptGivenSlope Given(double logShape, double exposurePower, Workers workers)
    {
        double logExposure = LogExposure(0, logShape, workers);
        double peak = At(Math.Log(failures) - logExposure, logShape, workers).Value;
        double order = failures + exposurePower;
        return new(logShape, peak, a => -Scalar.ExpM1(Gamma.LogUpper(order, Math.Exp(a + logExposure))));
    }

    private static WindowColumns[] WindowsOf(LifeColumns columns, double unit, Workers workers) =>
        workers.Map(columns.Length, (start, end) => new WindowColumns(columns.PageOf(start), end - start, unit));

    // The log of a Weibull life has standard deviation 1.28 / k. The second limit serves when failures are bunched or
    // few.
    private double GuessShape()
    {
        (double sum, double squares) = (exactLogSum, exactLogSquares);
        foreach (WindowColumns page in windows)
        {
            (double Sum, double Squares) own = page.Moments();
            (sum, squares) = (sum + own.Sum, squares + own.Squares);
        }
        double mean = sum / failures,
            variance = (squares / failures) - (mean * mean);
        double spread = Math.Max(Math.Sqrt(Math.Max(variance, 0)) / 1.28, -mean / (variance > 0 ? 4 : 1));
        return spread > 1e-17 ? 1 / spread : 1;
    }

    private void AddWindows(Jet total, double a, double k, Workers workers)
    {
        foreach (Jet part in workers.For(windows.Length * LifePage.Rows).Each(windows, page => page.At(a, k)))
            total.Accumulate(part, 1);
    }

    private ExposureSums Exposure(double k, Workers workers) =>
        latest is { } sums && sums.Shape == k ? sums : latest = streamed?.At(k, workers) ?? SumExposure(k, workers);

    // Few rows go without the workers, whose closure and results cost as much as the sums.
    private ExposureSums SumExposure(double k, Workers workers)
    {
        workers.Cancellation.ThrowIfCancellationRequested();
        if (logTimes.Length > Workers.ChunkLength)
            return SumChunks(k, workers);
        var sums = ExposureKernel.Over(logTimes, weights, 0, logTimes.Length, k);
        return new(k, sums.Plain, sums.TimesLog, sums.TimesLogSquared);
    }

    private ExposureSums SumChunks(double k, Workers workers)
    {
        (double plain, double timesLog, double timesLogSquared) = (0, 0, 0);
        foreach (
            ExposureKernel part in workers.Map(logTimes.Length, (start, end) =>
                ExposureKernel.Over(logTimes, weights, start, end, k)
            )
        )
        {
            (plain, timesLog, timesLogSquared) = (
                plain + part.Plain,
                timesLog + part.TimesLog,
                timesLogSquared + part.TimesLogSquared
            );
        }

        return new(k, plain, timesLog, timesLogSquared);
    }

    private (double Sum, double Squares) TakeLogs(LifeColumns columns, Workers workers)
    {
        (double Sum, double Squares)[] parts = workers.Map(columns.Length, (start, end) =>
            TakeLogs(columns.PageOf(start), start, end)
        );
        return (parts.Sum(part => part.Sum), parts.Sum(part => part.Squares));
    }

    // Returns the sum and the sum of squares of the exact failures' logs.
    [MethodImpl(LaneOperators.HotLoop)]
    private (double Sum, double Squares) TakeLogs(LifePage page, int start, int end)
    {
        Span<double> logs = logTimes.AsSpan(start, end - start);
        ReadOnlySpan<double> times = page.Lower.AsSpan(0, logs.Length);
        if (exactFailures == 0 && logs.Length % Lanes.Widest == 0)
        {
            TakeLogsOfStarts(times, logs);
            return default;
        }
        Lanes.Map(new LogRatioStep(0, Unit), times, logs);
        Span<bool> suspended = page.Suspended.AsSpan(0, logs.Length);
        (double[]? upper, long[]? extraUnits) = (page.Upper, page.ExtraUnits);
        double sum = 0,
            squares = 0;
        for (int i = 0; i < logs.Length; i++)
        {
            if (logs[i] < Absent)
                logs[i] = Absent;

            // A product, not a branch: failures and suspensions alternate unpredictably.
            double exact = 1 - Unsafe.As<bool, byte>(ref suspended[i]);
            if (upper is not null)
                exact *= upper[i] == 0 ? 1 : 0;
            if (extraUnits is not null)
                exact *= 1.0 + extraUnits[i];
            sum += exact * logs[i];
            squares += exact * logs[i] * logs[i];
        }
        return (sum, squares);
    }

    // Many windows open at time 0, whose log would take every block off the vectors. The unit stands in for it.
    [MethodImpl(LaneOperators.HotLoop)]
    private void TakeLogsOfStarts(ReadOnlySpan<double> times, Span<double> logs)
    {
        Lanes.Step(new ZeroAsStep(Unit), times, logs);
        Lanes.Map(new LogRatioStep(0, Unit), logs, logs);
        for (int done = 0; times.Slice(done).IndexOf(0.0) is >= 0 and var next; done += next + 1)
            logs[done + next] = Absent;
    }

    // An entry is an exposure with a negative weight.
    [MethodImpl(LaneOperators.HotLoop)]
    private double[] Weigh(LifeData data)
    {
        double[] counts = new double[logTimes.Length];
        for (int i = 0, entry = data.RowCount; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            counts[i] = row.Count;
            if (row.Lower <= row.Entry)
                logTimes[i] = Absent;
            else if (row.Entry > 0)
                (logTimes[entry], counts[entry++]) = (Scalar.LogRatio(row.Entry, Unit), -row.Count);
        }
        return counts;
    }

    private readonly struct ZeroAsStep(double substitute) : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => (0 - x).IfNegative(x, x.Splat(substitute));
    }
}
