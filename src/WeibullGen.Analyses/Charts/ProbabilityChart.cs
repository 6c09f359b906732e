namespace WeibullGen.Analyses;

/// <summary>A line to draw on Weibull paper, with the data that it should follow.</summary>
internal sealed record PaperSample(LegendText Legend, Weibull Line, LifeData? Data);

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
        Chart chart = Paper([life], points, [life.Lives], options);
        chart.AddBand(life, chart.X, options.Bounds, HazardOf);
        return Finished(Draw(chart, [new(LegendText.Of(life), life.Distribution, points)]), []);
    }

    /// <summary>One fit with its band and its parts, or several fits of the same data.</summary>
    public static Chart Of(IReadOnlyList<LifeFit> fits, ChartOptions options)
    {
        LifeFit first = fits[0];
        FittedLife life = first.ToFittedLife();
        Trace[] traces = fits.Count > 1 ? [.. fits.Select(Whole)] : [Whole(first), .. Parts(first)];

        // Each mode's own points take the place of those of all the failures.
        (double Time, double Hazard)[] ofModes = [.. traces.SelectMany(trace => trace.Points)];
        (double Time, double Hazard)[] points = ofModes.Length > 0 ? [] : Evidence.Points(first).OnPaper();
        Chart chart = Paper([life], [.. ofModes, .. points], [first.Lives], options);
        if (fits.Count == 1)
            chart.AddBand(life, chart.X, options.Bounds, HazardOf);
        Draw(chart, traces);
        if (points.Length > 0)
            chart.Dots("Data", points);
        return Finished(chart, [first]);
    }

    /// <summary>A fit of each group, with its own points.</summary>
    public static Chart OfGroups(NamedFit[] groups, ChartOptions options)
    {
        Trace[] traces = Array.ConvertAll(groups, group => new Trace(
            LegendText.Of(group),
            group.Fit.Distribution,
            Evidence.Points(group.Fit).OnPaper()
        ));
        LifeFit[] fits = Array.ConvertAll(groups, group => group.Fit);
        Chart chart = Paper(
            Array.ConvertAll(fits, fit => fit.ToFittedLife()),
            [.. traces.SelectMany(trace => trace.Points)],
            fits.Select(fit => fit.Lives),
            options
        );
        return Finished(Draw(chart, traces), fits);
    }

    /// <summary>Given lines, each with its own data or none, over whatever is drawn first.</summary>
    public static Chart OfSamples(PaperSample[] samples, ChartOptions options, Action<Chart> drawUnder)
    {
        Trace[] traces = Array.ConvertAll(samples, sample => new Trace(
            sample.Legend,
            sample.Line,
            sample.Data is null ? [] : Evidence.Points(sample.Data, sample.Line).OnPaper()
        ));

        // A line with no points must be in view all the same.
        static (double, double)[] Span(ILifeDistribution line) =>
            [(line.Quantile(0.02), 0.02), (line.Quantile(0.9), 2.3)];
        Chart chart = Paper(
            Array.ConvertAll(samples, sample => FittedLife.Known(sample.Line)),
            [.. traces.SelectMany(trace => trace.Points is [] ? Span(trace.Life) : trace.Points)],
            samples.Select(sample => sample.Data),
            options
        );
        drawUnder(chart);
        Draw(chart, traces).AddSuspensions(samples.SelectMany(sample => Evidence.SuspendedAges(sample.Data)));
        chart.Level(1, "63.2%");
        return chart;
    }

    private static double HazardOf(double survival) => 0 - Math.Log(survival);

    private static Trace Whole(LifeFit fit) =>
        new(
            fit.Distribution is CompetingModes ? new("All modes") : LegendText.Of(fit.ToFittedLife()),
            fit.Distribution,
            []
        );

    private static IEnumerable<Trace> Parts(LifeFit fit) =>
        Evidence
            .Parts(fit.Distribution)
            .Select(part => new Trace(
                LegendText.Of(part.Name, part.Life),
                part.Life,
                fit.Distribution is CompetingModes
                    ? Evidence.Points(CompetingModel.SeenBy(part.Name, fit.Lives!), part.Life).OnPaper()
                    : []
            ));

    private static Chart Draw(Chart chart, Trace[] traces)
    {
        for (int i = 0; i < traces.Length; i++)
        {
            (LegendText legend, ILifeDistribution life, (double, double)[] points) = traces[i];
            chart.Series(legend, chart.X.Steps(160).Select(time => (time, life.CumulativeHazard(time))), points, i);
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
        FittedLife[] lives,
        (double Time, double Hazard)[] points,
        IEnumerable<LifeData?> data,
        ChartOptions options
    )
    {
        Ruler x = PaperRulers.Times(lives, points, [.. data.OfType<LifeData>()], options);
        return new(
            "Weibull probability plot",
            x,
            PaperRulers.Shares(Evidence.Followed(lives), points, x, options),
            options
        );
    }

    private sealed record Trace(LegendText Legend, ILifeDistribution Life, (double Time, double Hazard)[] Points);
}
