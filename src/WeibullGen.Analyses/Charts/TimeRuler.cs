namespace WeibullGen.Analyses;

/// <summary>The time axis of curves: it covers the data of each life, and the ages asked about.</summary>
internal static class TimeRuler
{
    // A linear axis would squeeze against 0 the early failures, or all of a life's data, at these shares of its end.
    private const double SqueezesFailures = 1.0 / 300;
    private const double SqueezesData = 1.0 / 20;

    // Lives that all come after this share of the end are bunched, and the axis starts near them.
    private const double Bunched = 0.6;

    // A fitted curve is not followed back further than this share of the age at its first failure.
    private const double BeforeFirstFailure = 0.1;

    private const double Latest = 1e306;

    public static Ruler Of(FittedLife[] lives, ChartOptions options)
    {
        double[] asked = options.AgesAsked(Evidence.Followed(lives));
        double end = Math.Min(Latest, lives.Select(End).Concat(asked).Max());
        double[] firsts = [.. lives.Select(FirstFailure).OfType<double>(), .. asked];
        bool isSqueezed =
            lives.Any(life => IsWithin(End(life), SqueezesData * end))
            || Evidence
                .Leading(lives)
                .Any(life => life.Fit is not null && IsWithin(Early(life), SqueezesFailures * end));
        if (isSqueezed && !asked.Any(age => age < 0))
        {
            double least = LogRange.Of([.. firsts, .. lives.Select(Early), end]).Least;
            return Ruler.Logarithmic(options.TimeTitle, least / 2, end * 1.5);
        }

        double start = lives.Select(life => AgeAtShare(life, 0.001)).Concat(firsts).Append(end).Min();
        return start > Bunched * end
            ? Ruler.Linear(options.TimeTitle, start - (0.05 * (end - start)), end + (0.15 * (end - start)))
            : Ruler.Linear(options.TimeTitle, Math.Min(0, start), 1.05 * end);
    }

    /// <summary>The last age in a life's data; with none, that by which nearly all have failed.</summary>
    public static double End(FittedLife life)
    {
        if (life.Fit is { } fit)
            return fit.LastTime;
        ILifeDistribution own = life.Distribution;
        double share = Math.Min(own.Cdf(double.MaxValue) * 0.995, own is Weibull { Shape: < 1 } ? 0.95 : 1);
        return Math.Min(Latest, own.Quantile(share));
    }

    private static bool IsWithin(double age, double limit) => age > 0 && age < limit;

    /// <summary>An age among a life's first failures, or shortly before them.</summary>
    public static double Early(FittedLife life) =>
        FirstFailure(life) is { } first
            ? Math.Max(AgeAtShare(life, 0.3), BeforeFirstFailure * first)
            : AgeAtShare(life, life.Fit is null ? 0.01 : 0.3);

    /// <summary>The age by which a share of the failures up to its end have come.</summary>
    private static double AgeAtShare(FittedLife life, double share) =>
        life.Distribution.Quantile(share * life.Distribution.Cdf(End(life)));

    private static double? FirstFailure(FittedLife life)
    {
        double? first = life.Fit is TableFit table
            ? table.Table.Points.Select(row => row.Time).FirstOrDefault(time => time > 0)
            : life.Fit?.Lives?.Tally.FirstFailed;
        return first < double.PositiveInfinity ? first : null;
    }
}
