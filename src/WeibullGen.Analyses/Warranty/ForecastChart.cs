namespace WeibullGen.Analyses;

/// <summary>Past returns by period, leading into those expected, with their prediction intervals.</summary>
internal static class ForecastChart
{
    /// <param name="forecast">The forecast.</param>
    /// <param name="past">The returns of each unit of time, from the latest back.</param>
    /// <param name="calendar">The names of the periods, if they have any.</param>
    /// <param name="options">The canvas.</param>
    public static Chart Of(
        WarrantyForecast forecast,
        IReadOnlyList<long> past,
        ForecastCalendar? calendar,
        ChartOptions options
    )
    {
        IReadOnlyList<WarrantyPeriod> periods = forecast.Periods;

        // A bar shows its rate over the length of a forecast period, so that the two can be compared.
        double length = periods[0].To - periods[0].From;
        (double From, double To, double Returns)[] bars =
        [
            .. past.Select((returns, ago) => (-ago - 1.0, -ago + 0.0, returns * length)),
        ];
        double most = periods
            .Select(period => Math.Max(1.0, period.Upper))
            .Concat(bars.Select(bar => bar.Returns))
            .Max();
        Ruler x = calendar is null
            ? Ruler.Linear(options.TimeTitle + " from now", -past.Count, periods[^1].To)
            : calendar.Axis(-past.Count, periods[^1].To);
        var y = Ruler.Linear(
            length == 1
                ? "Returns in the period"
                : $"Returns in a period of {Show.Number(length)} {options.Unit}".TrimEnd(),
            0,
            1.1 * most
        );
        var chart = new Chart("Warranty forecast", x, y, options);
        if (bars.Length > 0)
        {
            chart.Bars("Past returns", bars);
            chart.Post(0, "now");
        }

        // Each period is a level step from its start to its end.
        (double Time, WarrantyPeriod Period)[] corners =
        [
            .. periods.SelectMany(period => new[] { (period.From, period), (period.To, period) }),
        ];
        chart.Band(
            $"{Show.Percent(forecast.Confidence, 6)} prediction interval",
            corners.Select(at => (at.Time, forecast.IsUpperBound ? 0.0 : at.Period.Lower, (double)at.Period.Upper))
        );
        LegendText legend = forecast.IsUpperBound
            ? new("Expected, at most")
            : new("Expected", forecast.IsFromBound ? "from a lower bound on life" : null);
        chart.Line(legend, corners.Select(at => (at.Time, at.Period.Returns)));
        return chart;
    }
}
