namespace WeibullGen.Analyses;

/// <summary>The joint confidence contour of shape and scale, for one fit or for several to be compared.</summary>
internal static class ContourChart
{
    private const int Corners = 120;

    // With very few failures the scale runs off by many decades, and the axis does not follow it further than this.
    private const double FurthestFactor = 1000;

    public static bool Suits(LifeFit fit) => fit is LikelihoodFit { ShapeIsFixed: false };

    public static Chart Of(NamedFit[] fits, ChartOptions options)
    {
        double level = options.Bounds.Confidence;
        Weibull[] estimates = Array.ConvertAll(fits, each => (Weibull)each.Fit.Distribution);
        Weibull[][] edges = Array.ConvertAll(fits, each =>
            new JointRegion((LikelihoodFit)each.Fit, level, options.Bounds.Cancellation).Edge(Corners)
        );
        FittedLife[] lives = Array.ConvertAll(fits, each => each.Fit.ToFittedLife());
        FittedLife[] leading = Evidence.Leading(lives);
        Ruler Axis(string title, Func<Weibull, double> value)
        {
            IEnumerable<double> Outline(int i)
            {
                double estimate = value(estimates[i]);
                return edges[i]
                    .Select(edge => Math.Clamp(value(edge), estimate / FurthestFactor, estimate * FurthestFactor))
                    .Append(estimate);
            }
            IEnumerable<double> covered = Enumerable
                .Range(0, fits.Length)
                .Where(i => leading.Contains(lives[i]))
                .SelectMany(Outline);
            return LogRange.Of(covered).Toward(estimates.Select(value)).ToRuler(title);
        }

        var chart = new Chart(
            $"{Show.Percent(level, 6)} joint confidence contour",
            Axis(options.Titled("Scale"), life => life.Scale),
            Axis("Shape", life => life.Shape),
            options
        );
        for (int i = 0; i < fits.Length; i++)
        {
            IEnumerable<(double, double)> closed = edges[i]
                .Concat(edges[i].Take(1))
                .Select(life => (life.Scale, life.Shape));
            LegendText legend = LegendText.Of(lives[i], fits[i].Name ?? "Estimate and contour");
            if (!chart.X.Shows(estimates[i].Scale) || !chart.Y.Shows(estimates[i].Shape))
                legend = legend with { Note = $"{legend.Note}, off the plot" };
            chart.Series(legend, closed, [(estimates[i].Scale, estimates[i].Shape)], i);
        }
        chart.Level(1, "shape 1");
        return chart;
    }
}
