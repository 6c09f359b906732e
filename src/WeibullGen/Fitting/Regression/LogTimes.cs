using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// A regression's lives as columns for its kernels. Each age is y = (ln age − offset − centre) / scale, where the
/// offset is the part of ln life that has no coefficient.
/// </summary>
internal sealed class LogTimes
{
    // A window narrower than this in ln age is an exact time, whose derivatives would otherwise be lost to rounding.
    private const double NarrowestWindow = 1e-6;

    private readonly LifeData lives;
    private readonly double[]? offsets;
    private readonly double[]? high;

    /// <param name="data">The data.</param>
    /// <param name="isScaled">Whether to scale the logs as well as centre them.</param>
    /// <param name="workers">The threads that may be used.</param>
    /// <param name="like">Other times whose centre and scale to take, so that a point means the same for both.</param>
    public LogTimes(RegressionData data, bool isScaled, Workers workers, LogTimes? like = null)
    {
        lives = data.Lives;
        int rows = lives.RowCount;
        offsets = data.Columns.Any(column => column.Tested.HasKnownEffect)
            ? OffsetsOf(data, stepped: false, rows)
            : null;
        Low = Arrays.Uncleared<double>(Lanes.Padded(rows));
        Low.AsSpan(rows).Clear();
        high = lives.Tally.WindowRows > 0 ? new double[rows] : null;
        Entry = lives.Tally.EntryRows > 0 ? new double[rows] : null;
        IsPlain =
            high is null
            && Entry is null
            && offsets is null
            && !lives.Columns.HasCounts
            && lives.Tally.FirstSuspended > 0;

        double origin = Math.Log(lives.Tally.FirstFailed) - Offset(0);
        Totals[] parts = workers.Map(rows, (start, end) =>
            IsPlain ? TakePlainLogs(start, end, origin) : TakeLogs(start, end, origin)
        );
        (double sum, double seen) = (parts.Sum(part => part.Sum), parts.Sum(part => part.Seen));
        double deviation = Math.Sqrt((parts.Sum(part => part.Squares) - (sum * sum / seen)) / seen);
        (Centre, Scale) = like is not null
            ? (like.Centre, like.Scale)
            : (origin + (sum / seen), isScaled && deviation > 1e-9 ? deviation : 1);
        Constant = parts.Sum(part => part.Constant);
        Lanes.Step(new ScaleStep(Centre, Scale), Low, Low);
        foreach (double[] column in new[] { high, Entry }.OfType<double[]>())
        {
            for (int i = 0; i < rows; i++)
                column[i] = (column[i] - Centre) / Scale;
        }
    }

    public int Rows => lives.RowCount;

    /// <summary>Whether each row is one unit, watched from new to a failure or a suspension after time 0.</summary>
    public bool IsPlain { get; }

    public bool HasWindows => high is not null;

    /// <summary>The last y seen working; minus infinity if the unit never was. It is padded to whole vectors.</summary>
    public double[] Low { get; }

    /// <summary>Null if every unit was watched from new.</summary>
    public double[]? Entry { get; }

    public double Centre { get; }

    public double Scale { get; }

    /// <summary>What turns densities of ln age into the log-likelihood of the rows.</summary>
    public double Constant { get; }

    public static double[] OffsetsOf(RegressionData data, bool stepped, int length)
    {
        double[] offsets = new double[length];
        foreach (
            CovariateColumn column in data.Columns.Where(column =>
                column.IsStepped == stepped && column.Tested.HasKnownEffect
            )
        )
        {
            for (int i = 0; i < length; i++)
                offsets[i] += column.Tested.KnownEffect(column.Values[i]);
        }
        return offsets;
    }

    /// <summary>
    /// The first y seen failed: the same as the low one for an exact time, and infinity for a suspension.
    /// </summary>
    [MethodImpl(LaneOperators.Inline)]
    public double High(int row) => high?[row] ?? (lives[row].IsSuspension ? double.PositiveInfinity : Low[row]);

    /// <summary>0 for a row that says nothing.</summary>
    [MethodImpl(LaneOperators.Inline)]
    public double Units(int row) =>
        lives[row] is var seen && seen.IsSuspension && seen.Lower == seen.Entry ? 0 : seen.Count;

    public double Offset(int row) => offsets?[row] ?? 0;

    [MethodImpl(LaneOperators.HotLoop)]
    private Totals TakePlainLogs(int start, int end, double origin)
    {
        LifePage page = lives.Columns.PageOf(start);
        Span<double> logs = Low.AsSpan(start, end - start);
        Lanes.Map(new LogRatioStep(0, 1), page.Lower.AsSpan(0, logs.Length), logs);
        (double sum, double squares, double constant) = (0, 0, 0);
        bool[] suspended = page.Suspended;
        for (int i = 0; i < logs.Length; i++)
        {
            double last = logs[i] - origin;
            (sum, squares) = (sum + last, squares + (last * last));
            constant -= Scalar.Unless(suspended[i], logs[i]);
        }
        return new(sum, squares, logs.Length, constant);
    }

    private Totals TakeLogs(int start, int end, double origin)
    {
        (double sum, double squares, double seen, double constant) = (0, 0, 0, 0);
        for (int i = start; i < end; i++)
        {
            LifeRow row = lives[i];
            double from = row.WorkedTo;
            bool isExact = row.Upper - from <= NarrowestWindow * from;
            double logAge = Math.Log(isExact ? from + ((row.Upper - from) / 2) : from);
            Low[i] = logAge - Offset(i);
            high?[i] = isExact ? Low[i] : Math.Log(row.Upper) - Offset(i);
            Entry?[i] = Math.Log(row.Entry) - Offset(i);
            if (isExact)
                constant += row.Count * ((row.IsExact ? 0 : Math.Log(row.Upper - from)) - logAge);
            if (Units(i) > 0 && (row.IsSuspension ? Low[i] : High(i)) - origin is var last)
                (sum, squares, seen) = (sum + last, squares + (last * last), seen + 1);
        }
        return new(sum, squares, seen, constant);
    }

    private sealed record Totals(double Sum, double Squares, double Seen, double Constant);

    private readonly struct ScaleStep(double centre, double scale) : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => (x + -centre) / scale;
    }
}
