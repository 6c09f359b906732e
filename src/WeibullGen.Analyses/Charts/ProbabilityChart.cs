namespace WeibullGen.Analyses;

/// <summary>A line to draw on Weibull paper, with the data that it should follow.</summary>
internal sealed record PaperSample(string Name, Weibull Line, LifeData? Data);

/// <summary>
/// Weibull paper: log time against the log of cumulative hazard, on which a two-parameter Weibull is a straight line.
/// </summary>
internal static class ProbabilityChart
{
    public static Chart Of(FittedLife life, ChartOptions options)
    {
        if (life.Fit is { } fit)
            return Of([fit], options);

        (double Time, double Hazard)[] points = life.Lives is { } lives
            ? Evidence.Points(lives, life.Distribution).OnPaper()
            : [];
        Chart chart = Paper([life.Distribution], points, [], options);
        chart.AddBand(life, chart.X, options.Bounds, HazardOf);
        return Finished(Draw(chart, [new(life.Title, life.Distribution, points)]), []);
    }

    /// <summary>One fit with its band and its parts, or several fits of the same data.</summary>
    public static Chart Of(IReadOnlyList<LifeFit> fits, ChartOptions options)
    {
        LifeFit first = fits[0];
        Trace[] traces =
            fits.Count > 1
                ? [.. fits.Select(fit => new Trace(fit.ToFittedLife().Title, fit.Distribution, []))]
                : [Whole(first, options), .. Parts(first)];

        // Each mode's own points take the place of those of all the failures.
        (double Time, double Hazard)[] ofModes = [.. traces.SelectMany(trace => trace.Points)];
        (double Time, double Hazard)[] points = ofModes.Length > 0 ? [] : Evidence.Points(first).OnPaper();
        Chart chart = Paper([first.Distribution], [.. ofModes, .. points], [first], options);
        if (fits.Count == 1)
            chart.AddBand(first.ToFittedLife(), chart.X, options.Bounds, HazardOf);
        Draw(chart, traces);
        if (points.Length > 0)
            chart.Dots("Data", points);
        return Finished(chart, [first]);
    }

    /// <summary>A fit of each group, with its own points.</summary>
    public static Chart OfGroups(NamedFit[] groups, ChartOptions options)
    {
        Trace[] traces = Array.ConvertAll(groups, group => new Trace(
            group.Name,
            group.Fit.Distribution,
            Evidence.Points(group.Fit).OnPaper()
        ));
        LifeFit[] fits = Array.ConvertAll(groups, group => group.Fit);
        Chart chart = Paper(
            [.. traces.Select(trace => trace.Life)],
            [.. traces.SelectMany(trace => trace.Points)],
            fits,
            options
        );
        return Finished(Draw(chart, traces), fits);
    }

    /// <summary>Given lines, each with its own data or none, over whatever is drawn first.</summary>
    public static Chart OfSamples(PaperSample[] samples, ChartOptions options, Action<Chart> drawUnder)
    {
        Trace[] traces = Array.ConvertAll(samples, sample => new Trace(
            sample.Name,
            sample.Line,
            sample.Data is null ? [] : Evidence.Points(sample.Data, sample.Line).OnPaper()
        ));

        // A line with no points must be in view all the same.
        static (double, double)[] Span(ILifeDistribution line) =>
            [(line.Quantile(0.02), 0.02), (line.Quantile(0.9), 2.3)];
        Chart chart = Paper(
            [samples[0].Line],
            [.. traces.SelectMany(trace => trace.Points is [] ? Span(trace.Life) : trace.Points)],
            [],
            options
        );
        drawUnder(chart);
        Draw(chart, traces).AddSuspensions(samples.SelectMany(sample => Evidence.SuspendedAges(sample.Data)));
        chart.Level(1, "63.2%");
        return chart;
    }

    private static double HazardOf(double survival) => 0 - Math.Log(survival);

    private static Trace Whole(LifeFit fit, ChartOptions options)
    {
        // A phone has no room for the parameters in the legend.
        const int Roomy = 400;
        string parameters =
            fit.Distribution is Weibull weibull && options.Width >= Roomy
                ? $" (shape {Show.Rounded(weibull.Shape)}, scale {Show.Rounded(weibull.Scale)})"
                : "";
        return new(
            fit.Distribution is CompetingModes ? "All modes" : fit.ToFittedLife().Title + parameters,
            fit.Distribution,
            []
        );
    }

    private static IEnumerable<Trace> Parts(LifeFit fit) =>
        Evidence
            .Parts(fit.Distribution)
            .Select(part => new Trace(
                part.Name,
                part.Life,
                fit.Distribution is CompetingModes
                    ? Evidence.Points(CompetingModel.SeenBy(part.Name, fit.Lives!), part.Life).OnPaper()
                    : []
            ));

    private static Chart Draw(Chart chart, Trace[] traces)
    {
        for (int i = 0; i < traces.Length; i++)
        {
            (string? name, ILifeDistribution life, (double, double)[] points) = traces[i];
            chart.Series(name, chart.X.Steps(160).Select(time => (time, life.CumulativeHazard(time))), points, i);
        }
        return chart;
    }

    private static Chart Finished(Chart chart, LifeFit[] fits)
    {
        chart.AddSuspensions(fits);
        chart.Level(1, "63.2%");
        return chart;
    }

    private static Chart Paper(
        ILifeDistribution[] lives,
        (double Time, double Hazard)[] points,
        LifeFit[] fits,
        ChartOptions options
    )
    {
        double[] times = [.. points.Select(point => point.Time)];

        // A line is followed to the 63.2% mark, and the axis to the last suspension, unless that would squeeze the data
        // into a corner.
        double start = times.Length > 1 ? 1 - Math.Exp(-1) : 0.01;
        IEnumerable<double> reach = lives
            .SelectMany(life => new[] { life.Quantile(start), life.Quantile(0.7) })
            .Concat(fits.Select(fit => fit.LastTime))
            .Where(time => Rule.Positive.Allows(time));
        bool IsNear(double time) =>
            times.Length < 2 || Math.Log(time / times.Max()) < 3 * Math.Log(times.Max() / times.Min());
        double[] shown = [.. times.Concat(reach.Where(IsNear)).DefaultIfEmpty(1)];
        (double first, double last) = (shown.Min(), shown.Max());
        double margin = Math.Exp(last > first ? 0.07 * (Math.Log(last) - Math.Log(first)) : 1);
        var x = Ruler.Logarithmic(options.TimeTitle, first / margin, last * margin, options.Width / 100);

        double lowest = points.Length > 0 ? points.Min(point => point.Hazard) : 0.1;
        double onLine = Math.Max(lives[0].CumulativeHazard(first), lowest / 20);
        double least = Math.Min(Math.Min(lowest / 1.8, 0.05), onLine);
        return new(
            "Weibull probability plot",
            x,
            Ruler.Paper(least, points.Select(point => point.Hazard * 1.3).Append(5.2).Max()) with
            {
                Title = options.FailedTitle,
            },
            options
        );
    }

    private sealed record Trace(string? Name, ILifeDistribution Life, (double Time, double Hazard)[] Points);
}
