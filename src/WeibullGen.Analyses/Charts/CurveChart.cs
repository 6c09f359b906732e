namespace WeibullGen.Analyses;

/// <summary>Survival, CDF, density or hazard against time.</summary>
internal static class CurveChart
{
    public static Chart Of(FittedLife fitted, ChartKind kind, ChartOptions options)
    {
        (ILifeDistribution life, LifeFit? fit) = (fitted.Distribution, fitted.Fit);
        (string subject, string title) = Words(kind, options);
        Func<double, double> f = Function(life, kind);
        Ruler x = TimeRuler(life, fit, options);
        double[] times = [.. x.Steps(options.IsInline ? 120 : 240)];
        bool isShare = kind is ChartKind.Survival or ChartKind.Cdf;
        double FromSurvival(double survival) => kind == ChartKind.Cdf ? 1 - survival : survival;
        (string Name, (double Time, double Survival)[] Corners)? steps =
            isShare && fit?.Lives is { } data ? Evidence.Steps(data, life) : null;
        Ruler y = isShare
            ? ShareRuler(
                title,
                kind,
                fit is null ? 1 : Math.Max(Failed(fitted, x.To), 1 - (steps?.Corners[^1].Survival ?? 1))
            )
            : RateRuler(title, [.. times.Select(f)], x.IsLogarithmic);
        var chart = new Chart(subject, x, y, options);
        if (isShare)
            chart.AddBand(fitted, x, options.Bounds, FromSurvival);
        if (kind == ChartKind.Pdf && options.Marker is { } shaded && shaded > x.From)
        {
            chart.Band(
                $"P(X ≤ {Show.Number(shaded)})",
                [.. times.Where(time => time < shaded).Append(shaded).Select(time => (time, 0.0, f(time)))]
            );
        }

        chart.Line(fitted.Title, times.Select(time => (time, f(time))));
        if (steps is var (name, corners))
            chart.Line(name, corners.Select(corner => (corner.Time, FromSurvival(corner.Survival))));
        foreach ((string part, Weibull own, double share) in fit is null ? [] : Evidence.Parts(life))
        {
            // The components' densities add up to the mixture's.
            double weight = kind == ChartKind.Pdf ? share : 1;
            chart.Line(part, times.Select(time => (time, weight * Function(own, kind)(time))));
        }
        if (isShare && fit is not null)
            chart.AddSuspensions([fit]);
        if (isShare && fit is TableFit)
            chart.Dots("Data", Evidence.Points(fit).Select(point => (point.Time, FromSurvival(1 - point.Cdf))));
        if (options.Marker is { } marker)
            chart.Dots($"x = {Show.Number(marker)}", [(marker, f(marker))]);
        if (life is Weibull weibull)
            chart.Post(weibull.Location + weibull.Scale, options.Quantity is null ? "characteristic life" : "scale");
        return chart;
    }

    /// <summary>A fit of each group, on the axis of the one that was watched longest.</summary>
    public static Chart OfGroups(NamedFit[] groups, ChartKind kind, ChartOptions options)
    {
        (string subject, string title) = Words(kind, options);
        LifeFit longest = groups.MaxBy(group => group.Fit.LastTime)!.Fit;
        Ruler x = TimeRuler(longest.Distribution, longest, options);
        if (!x.IsLogarithmic)
            x = Ruler.Linear(x.Title, 0, x.To, options.Width / 90);
        double[] times = [.. x.Steps(160)];
        double[][] curves = Array.ConvertAll(groups, group =>
            times.Select(Function(group.Fit.Distribution, kind)).ToArray()
        );
        Ruler y = kind is ChartKind.Survival or ChartKind.Cdf
            ? ShareRuler(title, kind, groups.Max(group => group.Fit.Distribution.Cdf(x.To)))
            : RateRuler(title, [.. times.SelectMany((_, i) => curves.Select(curve => curve[i]))], x.IsLogarithmic);
        var chart = new Chart(subject, x, y, options);
        foreach ((NamedFit group, double[] curve) in groups.Zip(curves))
            chart.Line(group.Name, times.Zip(curve));
        return chart;
    }

    // With no estimate, the bound is the answer, and must be in view.
    private static double Failed(FittedLife life, double time) =>
        life.HasEstimates ? life.Distribution.Cdf(time) : 1 - life.SurvivalBounds(time).Lower;

    private static (string Subject, string Title) Words(ChartKind kind, ChartOptions options) =>
        kind switch
        {
            ChartKind.Survival when options.Quantity is not null => ("Share above", "Above (%)"),
            ChartKind.Cdf when options.Quantity is not null => ("Share below", options.FailedTitle),
            ChartKind.Survival => ("Survival", "Surviving (%)"),
            ChartKind.Cdf => ("Cumulative failures", "Failed (%)"),
            ChartKind.Pdf => ("Density", "Density" + options.PerUnit),
            _ => ("Hazard", "Hazard" + options.PerUnit),
        };

    private static Func<double, double> Function(ILifeDistribution life, ChartKind kind) =>
        kind switch
        {
            ChartKind.Survival => life.Survival,
            ChartKind.Cdf => life.Cdf,
            ChartKind.Pdf => life.Pdf,
            _ => life.Hazard,
        };

    // Lives that span many decades need a log axis, and lives bunched far from 0 need one that starts near them.
    private static Ruler TimeRuler(ILifeDistribution life, LifeFit? fit, ChartOptions options)
    {
        double end = fit is not null
            ? fit.LastTime
            : life.Quantile(Math.Min(life.Cdf(double.MaxValue) * 0.995, life is Weibull { Shape: < 1 } ? 0.95 : 1));
        end = Math.Min(1e306, Math.Max(end, options.Marker ?? 0));
        double failed = life.Cdf(end),
            first = fit?.Lives?.Tally.FirstFailed ?? options.Marker ?? end,
            start = Math.Min(first, life.Quantile(0.001 * failed));
        if (fit is not null && life.Quantile(0.3 * failed) is > 0 and var early && early < end / 300)
            return Ruler.Logarithmic(options.TimeTitle, Math.Min(first, early) / 2, end * 1.5, options.Width / 100);
        if (start > 0.6 * end)
        {
            return Ruler.Linear(
                options.TimeTitle,
                start - (0.05 * (end - start)),
                end + (0.15 * (end - start)),
                options.Width / 120
            );
        }

        return Ruler.Linear(options.TimeTitle, Math.Min(0, start), 1.05 * end, options.Width / 90);
    }

    private static Ruler ShareRuler(string title, ChartKind kind, double mostFailed)
    {
        double height = Math.Clamp(1.6 * mostFailed, 1e-12, 1);
        return kind == ChartKind.Survival
            ? Ruler.Linear(title, 1 - height, 1, 6, share => Show.Number(100 * share, 14))
            : Ruler.Linear(title, 0, height, 6, share => Show.Number(100 * share, 4));
    }

    private static Ruler RateRuler(string title, double[] rates, bool spansDecades)
    {
        // Over many decades of time, a density or hazard spans many decades too.
        if (spansDecades && Array.FindAll(rates, Scalar.IsPositiveNormal) is [_, ..] positive)
            return Ruler.Logarithmic(title, Math.Max(positive.Min(), 1e-40 * positive.Max()) / 2, 2 * positive.Max());

        // It may be infinite at 0, so the first few points do not set the height.
        double highest = rates.Skip(rates.Length / 60).Where(double.IsFinite).DefaultIfEmpty(1).Max();
        return Ruler.Linear(title, 0, 1.08 * highest, 6);
    }
}
