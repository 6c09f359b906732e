namespace WeibullGen.Plots;

/// <summary>Weibull paper: log time against the log of cumulative hazard, on which a two-parameter Weibull is a straight line.</summary>
internal static class ProbabilityChart
{
    public static string Draw(ILifeDistribution distribution, PlotOptions options) => Draw([(null, distribution)], null, [], options);

    public static string Draw(IReadOnlyList<LifeFit> fits, PlotOptions options) =>
        Draw(
            [
                .. fits.Select(fit =>
                    (
                        Evidence.Name(fit)
                            + (
                                fits.Count == 1 && fit.Distribution is Weibull w
                                    ? $" (shape {Show.Number(w.Shape, 4)}, scale {Show.Number(w.Scale, 5)})"
                                    : ""
                            ),
                        fit.Distribution
                    )
                ),
            ],
            fits.Count == 1 ? fits[0] : null,
            [
                .. Evidence
                    .Points(fits[0])
                    .Where(point => point is { Time: > 0, Cdf: > 0 and < 1 })
                    .Select(point => (point.Time, -Scalar.Log1P(-point.Cdf))),
            ],
            options
        );

    private static string Draw(
        (string? Name, ILifeDistribution Life)[] curves,
        LifeFit? banded,
        (double Time, double Hazard)[] points,
        PlotOptions options
    )
    {
        ILifeDistribution first = curves[0].Life;
        double[] times = [.. points.Select(point => point.Time)];
        // The line is followed to the 63.2% mark, unless that would squeeze the data into a corner.
        double[] reach =
        [
            .. ((double[])[first.Quantile(times.Length > 1 ? 1 - Math.Exp(-1) : 0.01), first.Quantile(0.7)]).Where(time =>
                Rule.Positive.Allows(time)
            ),
        ];
        times =
        [
            .. times,
            .. reach.Where(time => times.Length < 2 || Math.Log(time / times.Max()) < 3 * Math.Log(times.Max() / times.Min())),
            .. times.Length + reach.Length == 0 ? [1.0] : (double[])[],
        ];
        double margin = Math.Exp(times.Max() > times.Min() ? 0.07 * (Math.Log(times.Max()) - Math.Log(times.Min())) : 1);
        var x = Ruler.Logarithmic(options.TimeTitle, times.Min() / margin, times.Max() * margin, options.Width / 100);
        double least = points
            .Select(point => point.Hazard / 1.8)
            .Append(0.05)
            .Append(Math.Max(first.CumulativeHazard(times.Min()), points.Length > 0 ? points[0].Hazard / 20 : 0.005))
            .Min();
        var chart = new Chart(
            "Weibull probability plot",
            x,
            Ruler.Paper(least, points.Select(point => point.Hazard * 1.3).Append(5.2).Max()),
            options
        );
        chart.AddBand(banded, x, options.Bounds, survival => 0 - Math.Log(survival));
        foreach ((string? name, ILifeDistribution life) in curves)
            chart.Line(name, x.Steps(160).Select(time => (time, life.CumulativeHazard(time))));
        if (points.Length > 0)
            chart.Dots("Data", points);
        chart.Level(1, "63.2%");
        return chart.ToSvg();
    }
}
