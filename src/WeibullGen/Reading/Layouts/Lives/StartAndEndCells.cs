namespace WeibullGen;

/// <summary>Lives given as the dates, or the meter readings, at the start and end of service.</summary>
internal sealed class StartAndEndCells(Sheet sheet, int start, int end, bool areDates, ReadOptions options)
{
    private readonly DateCells dates = new(sheet, [start, end], options.DateOrder);

    /// <summary>Of the first end that had not yet come.</summary>
    public Note? Warning { get; private set; }

    // A fleet may have no column of ends.
    private int Blamed => end < 0 ? start : end;

    public bool HasNoEnd => areDates ? DateCells.IsNotYet(sheet.Row[end]) : Sheet.IsMissing(sheet.Row[end]);

    /// <summary>The row's age, and its kind given that a unit with no end is still running.</summary>
    public (double Age, ObservationKind? Kind) Read(ObservationKind? kind)
    {
        double from = Value(start);
        bool isRunning = HasNoEnd;
        double to = isRunning ? Present(kind) : Value(end);
        if (to < from)
        {
            string which = isRunning ? $"The {ReadSettings.AsOf} date" : "The end";
            throw sheet.Row.At(
                Blamed,
                DataErrorKind.NegativeTime,
                $"{which} is before the start, {Show.Quote(sheet.Row.Text(start))}"
                    + (areDates ? $", which is read as {DateCells.Date(from)}" : "")
                    + $". Correct it, or check {ReadSettings.DateOrder}."
            );
        }
        if (areDates && options.AsOf is { } asOf && to >= DateCells.Days(asOf) + 1)
        {
            Warning ??= new(
                $"Line {sheet.Row.Line} ends after the {ReadSettings.AsOf} date, and is read as it stands. Check both.",
                Doubt.Possible
            );
        }
        return (to - from, isRunning ? ObservationKind.Suspension : kind);
    }

    private double Value(int column) => areDates ? dates.Read(column) : sheet.Numbers.At(column);

    private double Present(ObservationKind? kind)
    {
        if (!areDates || kind is not (null or ObservationKind.Suspension))
        {
            throw sheet.BadCell(Blamed, "This row has no end, so its age is unknown. Fill it in, or remove the row.");
        }

        if (options.AsOf is not { } asOf)
        {
            throw sheet.Row.At(
                Blamed,
                DataErrorKind.Ambiguous,
                "This unit has no end date, so it is still running, but until when? "
                    + $"Set {ReadSettings.AsOf} to the date of the data."
            );
        }

        return DateCells.Days(asOf);
    }
}
