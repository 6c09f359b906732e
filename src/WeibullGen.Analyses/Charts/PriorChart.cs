namespace WeibullGen.Analyses;

/// <summary>The prior on the shape, under the posterior of each fit that was given it.</summary>
internal static class PriorChart
{
    public static Chart Of(NamedFit[] fits, ChartOptions options)
    {
        const double Reach = 3.3;
        const double Tail = 0.0005;
        (string? Name, ShapePosterior Posterior)[] all = Array.ConvertAll(fits, each =>
            (each.Name, ((PosteriorFit)each.Fit).Posterior)
        );
        ShapePrior prior = all[0].Posterior.Prior;
        double from = Math.Min(prior.Centre - (Reach * prior.Spread), all.Min(each => each.Posterior.LogShape(Tail)));
        double to = Math.Max(prior.Centre + (Reach * prior.Spread), all.Max(each => each.Posterior.LogShape(1 - Tail)));
        double highest = Math.Max(
            Math.Exp(prior.LogDensity(prior.Centre)),
            all.Max(each => each.Posterior.Curve.Max(point => point.Density))
        );

        var x = Ruler.Logarithmic("Shape", Math.Exp(from), Math.Exp(to));
        var chart = new Chart(
            "Prior and posterior",
            x,
            Ruler.Linear("Density of ln shape", 0, 1.08 * highest),
            options
        );
        chart.Band(
            $"Prior: {prior.Words}",
            x.Steps(160).Select(shape => (shape, 0.0, Math.Exp(prior.LogDensity(Math.Log(shape)))))
        );
        foreach ((string? name, ShapePosterior posterior) in all)
            chart.Line(name ?? "Posterior", posterior.Curve.Select(point => (Math.Exp(point.LogShape), point.Density)));
        return chart;
    }
}
