namespace WeibullGen.Analyses;

/// <summary>Survival, CDF, density or hazard against time.</summary>
internal static class CurveChart
{
    // A rate may be infinite at 0, so the first few steps of a linear axis do not set the height.
    private const int HeightSteps = 240;
    private const int SkippedAtStart = 4;

    public static Chart Of(FittedLife fitted, ChartKind kind, ChartOptions options)
    {
        (ILifeDistribution life, LifeFit? fit) = (fitted.Distribution, fitted.Fit);
        (string subject, string title) = Words(kind, options);
        Func<double, double> f = Function(life, kind);
        Ruler x = TimeRuler.Of([fitted], options);
        double[] times = [.. x.Steps(options.IsInline ? 120 : 240)];
        bool isShare = kind is ChartKind.Survival or ChartKind.Cdf;
        double FromSurvival(double survival) => kind == ChartKind.Cdf ? 1 - survival : survival;
        (string Name, (double Time, double Survival)[] Corners)? steps =
            isShare && fit?.Lives is { } data ? Evidence.Steps(data, life) : null;
        (LegendText Legend, Func<double, double> Curve)[] parts = fit is null ? [] : Parts(life, kind);
        IEnumerable<Func<double, double>> inView =
            kind == ChartKind.Pdf ? [f, .. parts.Select(part => part.Curve)] : [f];
        Ruler y = isShare
            ? ShareRuler(
                title,
                kind,
                fit is null ? 1 : Math.Max(Failed(fitted, x.To), 1 - (steps?.Corners[^1].Survival ?? 1))
            )
            : RateRuler(title, [.. inView.SelectMany(PastStart(x).Select)], x.IsLogarithmic);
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

        chart.Line(LegendText.Of(fitted), times.Select(time => (time, f(time))));

        // The parts come next on every plot, and so keep their colours.
        foreach ((LegendText legend, Func<double, double> curve) in parts)
            chart.Line(legend, times.Select(time => (time, curve(time))));
        if (steps is var (name, corners))
            chart.Line(name, corners.Select(corner => (corner.Time, FromSurvival(corner.Survival))));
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

    /// <summary>A fit of each group, on axes that cover the data of all.</summary>
    public static Chart OfGroups(NamedFit[] groups, ChartKind kind, ChartOptions options)
    {
        (string subject, string title) = Words(kind, options);
        FittedLife[] lives = Array.ConvertAll(groups, group => group.Fit.ToFittedLife());
        Ruler x = TimeRuler.Of(lives, options);
        double[] times = [.. x.Steps(160)];

        Ruler y = kind is ChartKind.Survival or ChartKind.Cdf
            ? ShareRuler(
                title,
                kind,
                lives.Max(life => life.Distribution.Cdf(AgesThatCount(life, lives, options).Most))
            )
            : RateRuler(title, RatesThatCount(lives, kind, [.. PastStart(x)], options), x.IsLogarithmic);
        var chart = new Chart(subject, x, y, options);
        foreach (NamedFit group in groups)
            chart.Line(LegendText.Of(group), times.Zip(times.Select(Function(group.Fit.Distribution, kind))));
        return chart;
    }

    // The components' densities add up to the mixture's.
    private static (LegendText, Func<double, double>)[] Parts(ILifeDistribution life, ChartKind kind)
    {
        (LegendText, Func<double, double>) Of((string Name, Weibull Own, double Share) part) =>
            (LegendText.Of(part.Name, part.Own), time =>
                (kind == ChartKind.Pdf ? part.Share : 1) * Function(part.Own, kind)(time)
            );
        return [.. Evidence.Parts(life).Select(Of)];
    }

    private static IEnumerable<double> PastStart(Ruler x) =>
        x.Steps(HeightSteps).Skip(x.IsLogarithmic ? 0 : SkippedAtStart);

    // A group's curve may soar or plunge beyond its own data, so only that and the questions set the height.
    private static LogRange AgesThatCount(FittedLife life, FittedLife[] all, ChartOptions options)
    {
        double[] asked = Evidence.Leading(all).Contains(life) ? options.AgesAsked([life.Distribution]) : [];
        return LogRange.Of([TimeRuler.Early(life), TimeRuler.End(life), .. asked]);
    }

    private static double[] RatesThatCount(FittedLife[] lives, ChartKind kind, double[] times, ChartOptions options)
    {
        IEnumerable<double> Rates(FittedLife life)
        {
            (double first, double last) = AgesThatCount(life, lives, options);
            return times
                .Where(time => time >= first && time <= last)
                .Append(last)
                .Select(Function(life.Distribution, kind));
        }
        return [.. Evidence.Leading(lives).SelectMany(Rates)];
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

    private static Ruler ShareRuler(string title, ChartKind kind, double mostFailed)
    {
        double height = Math.Clamp(1.6 * mostFailed, 1e-12, 1);
        return kind == ChartKind.Survival ? Ruler.Percent(title, 1 - height, 1) : Ruler.Percent(title, 0, height);
    }

    private static Ruler RateRuler(string title, double[] rates, bool spansDecades)
    {
        // Over many decades of time, a density or hazard spans many decades too.
        if (spansDecades && Array.FindAll(rates, Scalar.IsPositiveNormal) is [_, ..] positive)
            return Ruler.Logarithmic(title, Math.Max(positive.Min(), 1e-40 * positive.Max()) / 2, 2 * positive.Max());

        double highest = rates.Where(double.IsFinite).DefaultIfEmpty(1).Max();
        return Ruler.Linear(title, 0, 1.08 * highest);
    }
}
