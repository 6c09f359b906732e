namespace WeibullGen.Plots;

/// <summary>Pictures for warranty, replacement and wind.</summary>
internal static class DecisionCharts
{
    public static string Warranty(WarrantyForecast forecast, PlotOptions options)
    {
        IReadOnlyList<WarrantyPeriod> periods = forecast.Periods;
        var chart = new Chart(
            "Warranty forecast",
            Ruler.Linear(options.TimeTitle + " from now", 0, periods[^1].To),
            Ruler.Linear("Returns in the period", 0, 1.1 * periods.Max(period => Math.Max(1, period.Upper))),
            options
        );
        chart.Band(
            $"{Show.Percent(forecast.Confidence, 6)} prediction interval",
            [
                .. periods.SelectMany(period =>
                    ((double, double, double)[])[(period.From, period.Lower, period.Upper), (period.To, period.Lower, period.Upper)]
                ),
            ]
        );
        chart.Line("Expected", periods.SelectMany(period => ((double, double)[])[(period.From, period.Returns), (period.To, period.Returns)]));
        return chart.ToSvg();
    }

    public static string Replacement(ILifeDistribution life, double plannedCost, double unplannedCost, Replacement best, PlotOptions options)
    {
        var x = Ruler.Linear(
            options.Unit is null ? "Replacement age" : $"Replacement age ({options.Unit})",
            0,
            Math.Max(life.Quantile(0.97 * life.Cdf(double.MaxValue)), 1.3 * (best.Interval ?? 0))
        );
        (double Age, double Rate)[] curve =
        [
            .. x.Steps(120).Skip(1).Select(age => (age, WeibullGen.Replacement.CostRateAt(life, plannedCost, unplannedCost, age))),
        ];
        var chart = new Chart("Cost of age replacement", x, Ruler.Linear("Cost rate" + options.PerUnit, 0, 2 * curve[^1].Rate), options);
        chart.Line("Replace at this age", curve);
        chart.Line("Run to failure", [(x.From, best.RunToFailureCostRate), (x.To, best.RunToFailureCostRate)]);
        if (best.Interval is { } interval)
            chart.Dots($"Best: {Show.Number(interval, 4)}", [(interval, best.CostRate)]);
        return chart.ToSvg();
    }

    public static string Wind(WindClimate climate, WindFit? fit, PlotOptions options)
    {
        var x = Ruler.Linear("Wind speed (m/s)", 0, climate.Speeds.Quantile(0.9995));
        var chart = new Chart("Wind speeds", x, Ruler.Linear("Time above the speed (%)", 0, 1, 6, share => Show.Number(100 * share)), options);
        chart.Line("Weibull, with calms", x.Steps(160).Select(speed => (speed, (1 - climate.CalmFraction) * climate.Speeds.Survival(speed))));
        if (fit is not null)
        {
            chart.Line(
                "Measured",
                Evidence.Steps(fit.Speeds.Data).Corners.Select(corner => (corner.Time, (1 - climate.CalmFraction) * corner.Survival))
            );
        }

        return chart.ToSvg();
    }
}
