using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Turns the sheet's current row into an observation.</summary>
internal sealed class LifeRows(Sheet sheet, ColumnPlan plan, ReadOptions options)
{
    private readonly int time = plan[ColumnRole.Time],
        count = plan[ColumnRole.Count],
        entry = plan[ColumnRole.Entry],
        mode = plan[ColumnRole.Mode];
    private readonly int lower = plan[ColumnRole.Lower],
        upper = plan[ColumnRole.Upper],
        start = plan[ColumnRole.Start],
        end = plan[ColumnRole.End];
    private readonly StatusText? status = plan.Has(ColumnRole.Status) ? new(sheet, plan[ColumnRole.Status], options.FailureValue) : null;
    private readonly Dictionary<string, string> modes = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool usesDates = plan.UsesDates;
    private DateOrder? order;

    public string? Legend => status is null ? null : $"Status {status.Legend}.";

    /// <summary>Adds a row after the checks that every layout shares. A count of 0 adds nothing.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public static void Add(LifeDataBuilder builder, in LifeRow row, Sheet sheet, int column)
    {
        if (row.Count > 0 && row.FitProblem() is { } problem)
            throw sheet.Row.At(column, problem.Kind, problem.Message);
        if (row.Count > 0 && !builder.TryAdd(row))
            throw sheet.Row.At(column, DataErrorKind.TooLarge, LifeDataBuilder.TooManyUnits);
    }

    [MethodImpl(LaneOperators.HotLoop)]
    public void AddTo(LifeDataBuilder builder)
    {
        ObservationKind? kind =
            status is not null ? status.Read()
            : options.RowsAreRunning && upper < 0 && start < 0 ? ObservationKind.Suspension
            : mode >= 0 && upper < 0 ? KindFromMode()
            : null;
        (double from, double to) =
            upper >= 0 ? Interval(kind)
            : start >= 0 ? Elapsed(kind)
            : AtTime(sheet.Number(time), kind);
        var row = new LifeRow(
            from,
            to,
            count < 0 ? 1 : sheet.Count(count),
            entry < 0 || sheet.Row[entry].IsEmpty ? 0 : sheet.Number(entry),
            mode < 0 || double.IsPositiveInfinity(to) ? null : Mode()
        );
        Add(
            builder,
            row,
            sheet,
            time >= 0 ? time
                : lower >= 0 ? lower
                : end
        );
    }

    [MethodImpl(LaneOperators.Inline)]
    private (double, double) AtTime(double age, ObservationKind? kind) =>
        kind == ObservationKind.Suspension ? (age, double.PositiveInfinity)
        : lower >= 0 && !Sheet.IsMissing(sheet.Row[lower]) ? (sheet.Number(lower), age)
        : kind == ObservationKind.LeftCensored ? (0, age)
        : kind == ObservationKind.IntervalCensored
            ? throw Problem(Math.Max(time, end), DataErrorKind.BadLayout, "An interval needs two times. Give lower and upper columns.")
        : (age, age);

    [MethodImpl(LaneOperators.HotLoop)]
    private (double, double) Interval(ObservationKind? kind)
    {
        double? from = Sheet.IsMissing(sheet.Row[lower]) || sheet.Row[lower] is "-Inf" or "-inf" ? null : sheet.Number(lower);
        double? to =
            Sheet.IsMissing(sheet.Row[upper]) || sheet.Row[upper] is "Inf" or "inf" or "INF" or "Infinity" or "infinity" or "∞"
                ? null
                : sheet.Number(upper);
        double either = from
            ?? to
            ?? throw Problem(lower, DataErrorKind.BadCell, "This row has neither a lower nor an upper time. Fill one in, or remove the row.");
        bool single = from is null || to is null || from == to;
        return kind switch
        {
            null => (from ?? 0, to ?? double.PositiveInfinity),
            ObservationKind.Suspension when single => (either, double.PositiveInfinity),
            ObservationKind.LeftCensored when (single || from == 0) && (to ?? either) > 0 => (0, to ?? either),
            ObservationKind.Failure when to is null => (either, either),
            ObservationKind.Failure or ObservationKind.IntervalCensored when to is not null => (from ?? 0, to.Value),
            _ => throw Problem(
                upper,
                DataErrorKind.BadCell,
                "The status does not agree with the lower and upper times. A running unit has only a lower time, and a left-censored one only an upper."
            ),
        };
    }

    private (double, double) Elapsed(ObservationKind? kind)
    {
        double from = usesDates ? Days(start) : sheet.Number(start);
        bool running = Sheet.IsMissing(sheet.Row[end]);
        if (running && (!usesDates || kind is not (null or ObservationKind.Suspension)))
            throw Problem(end, DataErrorKind.BadCell, "This row has no end, so its age is unknown. Fill it in, or remove the row.");
        double to =
            !running ? (usesDates ? Days(end) : sheet.Number(end))
            : options.AsOf is { } asOf ? Days(asOf)
            : throw Problem(
                end,
                DataErrorKind.Ambiguous,
                "This unit has no end date, so it is still running, but until when? Set `AsOf` to the date of the data."
            );
        return to >= from
            ? AtTime(to - from, running ? ObservationKind.Suspension : kind)
            : throw Problem(
                end,
                DataErrorKind.NegativeTime,
                $"{(running ? "The `AsOf` date" : "The end")} is before the start, {Show.Quote(sheet.Row.Text(start))}. Correct it, or check `DateOrder`."
            );
    }

    private static double Days(DateTime date) => (date - new DateTime(2000, 1, 1)).TotalDays;

    private double Days(int column)
    {
        string text = sheet.Row.Text(column);
        order ??=
            options.DateOrder != DateOrder.Detect
                ? options.DateOrder
                : sheet.Values(start).Concat(sheet.Values(end)).Select(DateText.Evidence).FirstOrDefault(evidence => evidence is not null)
                    ?? DateOrder.Detect;
        if (order == DateOrder.Detect && DateText.Parse(text, DateOrder.DayFirst) != DateText.Parse(text, DateOrder.MonthFirst))
        {
            order = DateText.Evidence(text)
                ?? throw Problem(
                    column,
                    DataErrorKind.Ambiguous,
                    $"{Show.Quote(text)} may have the day or the month first, and no date near it shows which. Set `DateOrder`."
                );
        }
        return Days(
            DateText.Parse(text, order.Value)
                ?? throw Problem(
                    column,
                    DataErrorKind.BadCell,
                    $"{Show.Quote(text)} is not a date in the order of the others. Write dates as 2020-12-31."
                )
        );
    }

    private ObservationKind? KindFromMode() =>
        StatusText.Word(sheet.Row.Text(mode)) == ObservationKind.Suspension && sheet.Row[mode].Length > 1 ? ObservationKind.Suspension
        : Sheet.IsMissing(sheet.Row[mode]) || sheet.Row.Text(mode).ToUpperInvariant() is "NONE" or "0" or "S"
            ? throw Problem(
                mode,
                DataErrorKind.Ambiguous,
                "This row names no failure mode, and there is no status column to say whether it failed. Add one, or write \"censored\" as the mode of a running unit."
            )
        : null;

    // Modes that differ only in case are one mode.
    private string? Mode()
    {
        string text = sheet.Row.Text(mode);
        return Sheet.IsMissing(text.AsSpan()) ? null
            : modes.TryGetValue(text, out string? known) ? known
            : modes[text] = text;
    }

    private ReadException Problem(int column, DataErrorKind kind, string message) => sheet.Row.At(column, kind, message);
}
