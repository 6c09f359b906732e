namespace WeibullGen.Analyses;

/// <summary>Names a forecast's periods as the days, months, quarters or years that they are.</summary>
/// <param name="Title">What one step of it is called.</param>
/// <param name="Next">The index of the first step to come. Those that start a year are multiples of its steps.</param>
/// <param name="NameOf">The name of the step with an index.</param>
/// <param name="Strides">The round numbers of steps, from the most to the fewest.</param>
internal sealed record ForecastCalendar(string Title, int Next, Func<int, string> NameOf, int[] Strides)
{
    private const int MostTicks = 12;

    private static readonly int[] Years = [100, 50, 20, 10, 5, 2, 1];

    /// <summary>
    /// Null unless the file is of months or quarters, and each period forecast is a whole number of them.
    /// </summary>
    public static ForecastCalendar? OfMonthsOrQuarters(DataFile? file, WarrantyForecast forecast)
    {
        if (file?.Returns?.End is not { Unit: not Period.Numbered } end || !HasWholePeriods(forecast))
            return null;

        // A period's own index counts the first of a year as 1.
        string NameOf(int index) => $"{end with { Index = index + 1 }}";
        return end.Unit == Period.Months
            ? new("Month", end.Index, NameOf, [.. Years.Select(years => 12 * years), 6, 3, 2, 1])
            : new("Quarter", end.Index, NameOf, [.. Years.Select(years => 4 * years), 2, 1]);
    }

    /// <summary>The same for a file whose periods are numbered as years are.</summary>
    public static ForecastCalendar? OfYears(DataFile? file, WarrantyForecast forecast) =>
        file?.Returns?.End is { Unit: Period.Numbered, Days: not null } end && HasWholePeriods(forecast)
            ? new("Year", end.Index + 1, year => Show.Exact(year), Years)
            : null;

    /// <summary>Null unless the lives run between dates, and each period is a day or more of a real year.</summary>
    public static ForecastCalendar? OfDays(DataFile? file, DateTime? asOf, WarrantyForecast forecast)
    {
        bool isDated =
            file is { Returns: null, Unit: "days" } && file.Columns.Any(column => column.Role == ColumnRole.Start);
        if (!isDated || asOf is not { } today || forecast.Terms.PeriodLength < 1)
            return null;
        return forecast.Total.To + 1 < (DateTime.MaxValue - today).TotalDays
            ? new(
                "Date",
                0,
                day => DateCells.Date(DateCells.Days(today) + 1 + day),
                [3652, 1826, 730, 365, 182, 91, 56, 28, 14, 7, 2, 1]
            )
            : null;
    }

    /// <summary>The step that starts so long from now, or nearest to that.</summary>
    public string Starting(double time) => NameOf(Next + (int)Math.Round(time));

    public string Name(WarrantyPeriod period)
    {
        (string first, string last) = (Starting(period.From), Starting(Math.Round(period.To) - 1));
        return first == last ? first : $"{first} to {last}";
    }

    /// <summary>An axis of time from now, whose ticks name the steps that start at them.</summary>
    public Ruler Axis(double from, double to) =>
        Ruler.Linear(Title, from, to) with
        {
            Graduation = new Dates(this, from, to),
        };

    private static bool HasWholePeriods(WarrantyForecast forecast) =>
        forecast.Terms.PeriodLength is <= WarrantyOptions.MaxPeriods and var length && length % 1 == 0;

    private sealed class Dates(ForecastCalendar calendar, double from, double to) : Graduation
    {
        public override IEnumerable<Tick[]> Sets =>
            calendar
                .Strides.Where(stride => to - from <= MostTicks * stride)
                .Select(stride => Every(stride, from, to).ToArray());

        public override Tick? Roundest(double low, double high) =>
            calendar.Strides.SelectMany(stride => Every(stride, low, high)).FirstOrDefault();

        private IEnumerable<Tick> Every(int stride, double low, double high)
        {
            double first = (stride * Math.Ceiling((calendar.Next + low) / stride)) - calendar.Next;
            for (double time = first; time <= high; time += stride)
                yield return new(time, calendar.Starting(time));
        }
    }
}
