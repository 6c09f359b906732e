using System.Globalization;

namespace WeibullGen;

/// <summary>Reads the dates of some columns, which share one order of day and month, as numbers of days.</summary>
internal sealed class DateCells(Sheet sheet, int[] columns, DateOrder given)
{
    public const int RowsToJudgeBy = 300;

    private const string LastYear = "9999";

    // Parsing a date is slow, and a long file repeats the same few thousand at different times of day.
    private const int MostRemembered = 50_000;

    private static readonly DateTime[] FirstDays =
    [
        DateTime.MinValue,
        new(1753, 1, 1),
        new(1899, 12, 30),
        new(1899, 12, 31),
        new(1900, 1, 1),
    ];

    private readonly Dictionary<string, DateTime> known = [];
    private bool isDoubted;
    private DateOrder? order;

    public static double Days(DateTime date) => (date - new DateTime(2000, 1, 1)).TotalDays;

    /// <summary>Whether a cell is empty, or holds the date by which databases mean "not yet".</summary>
    public static bool IsNotYet(ReadOnlySpan<char> cell) =>
        Sheet.IsMissing(cell)
        || cell.StartsWith(LastYear.AsSpan())
        || (cell.Length <= "31.12.9999".Length && cell.EndsWith(LastYear.AsSpan()));

    public static DateTime Day(double days) => new DateTime(2000, 1, 1).AddDays(days);

    public static string Date(double days) => Day(days).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The dates in a column's first rows, for judging it. Null where a cell holds none.</summary>
    public static double?[] InSample(Sheet sheet, int column)
    {
        string[] cells = [.. sheet.Sample.Take(RowsToJudgeBy).Select(row => row[column])];
        DateOrder order =
            sheet.Options.DateOrder is DateOrder.Detect ? DateText.OrderOf(cells) : sheet.Options.DateOrder;
        return Array.ConvertAll(cells, cell =>
            (DateText.ByPattern(cell, sheet.Options.DateFormat) ?? DateText.Parse(cell, order)) is { } date
                ? Days(date)
                : (double?)null
        );
    }

    public double Read(int column)
    {
        TimeSpan time = TimeSpan.Zero;
        string text = sheet.Options.DateFormat is null
            ? DateText.WithoutTime(sheet.Row.Unescaped(column), out time).ToString()
            : sheet.Row.Text(column);
        if (!known.TryGetValue(text, out DateTime date))
        {
            date = DateText.ByPattern(text, sheet.Options.DateFormat) ?? Parse(column, text);
            CheckKnown(column, text, date);
            if (known.Count < MostRemembered)
                known[text] = date;
        }
        return Days(date + time);
    }

    // Databases fill in the first or last day that they can hold, where the true one is not known.
    private void CheckKnown(int column, string text, DateTime date)
    {
        if (date.Year == DateTime.MaxValue.Year)
        {
            throw sheet.BadCell(
                column,
                $"{Show.Quote(text)} stands for a date that is not known. Fill it in, or remove the row."
            );
        }
        if (!isDoubted && FirstDays.Contains(date))
        {
            isDoubted = true;
            sheet.Notes.Add(
                $"{Show.Quote(text)} on line {sheet.Row.Line} is read as a date, but databases write it for one "
                    + "that is not known. If so, fill it in or remove the row.",
                Doubt.Probable
            );
        }
    }

    private DateTime Parse(int column, string text)
    {
        if (order is null)
            sheet.Notes.AddIfAny(DoubtOfYearFirst());
        order ??= given == DateOrder.Detect ? DateText.OrderOf(columns.SelectMany(sheet.Values)) : given;
        if (order == DateOrder.Detect && DateText.HasTwoReadings(text))
            order = DateText.Evidence(text) ?? throw DateText.Unordered(sheet, column);
        if (DateText.Parse(text, order.Value) is not { } date)
        {
            throw sheet.BadCell(
                column,
                $"{Show.Quote(sheet.Row.Text(column))} is not a date in the order of the others. "
                    + $"Write it as 2020-12-31, or give its pattern with {ReadSettings.DateFormat}"
                    + (
                        NumberText.Loosely(text) is >= DateText.FirstDayNumber and < DateText.LastDayNumber
                            ? $", as {DateText.DayNumbers} for a spreadsheet's day number."
                        : sheet.Options.DateFormat is null ? "."
                        : ", after the other and a bar."
                    )
            );
        }
        return date;
    }

    // Over a few rows days take more values than years do, so 19/01/10 and 19/02/27 start with their year.
    private Note? DoubtOfYearFirst()
    {
        string[] cells =
        [
            .. columns.Where(column => column >= 0).SelectMany(sheet.Values).Select(cell => cell.Split(' ')[0]),
        ];
        if (
            given != DateOrder.Detect
            || cells.Length < 2
            || !Array.TrueForAll(cells, cell => cell is [_, _, '/' or '-' or '.', _, _, _, _, _])
        )
        {
            return null;
        }
        string pattern = $"yy{cells[0][2]}MM{cells[0][2]}dd";
        double? Span(int place) =>
            cells.Select(cell => NumberText.Loosely(cell.Substring(place, 2))).ToArray() is var parts
                ? parts.Max() - parts.Min()
                : 0;
        return Span(0) < Span(6) && Array.TrueForAll(cells, cell => DateText.ByPattern(cell, pattern) is not null)
            ? new(
                $"{Show.Quote(cells[0])} is read with its year last. If the year comes first, "
                    + $"set {ReadSettings.DateFormat} to {pattern}; if not, set {ReadSettings.DateOrder}.",
                Doubt.Probable
            )
            : null;
    }
}
