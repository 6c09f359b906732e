namespace WeibullGen;

/// <summary>A line fitted on Weibull paper. The method has no confidence bounds; maximum likelihood does.</summary>
public sealed record RankRegressionFit : LifeFit
{
    internal RankRegressionFit(FitMethod method, LifeData data, Weibull distribution, double rSquared, FitOptions options)
        : base(method, LifeModel.Weibull, distribution) =>
        (Data, RSquared, Ranks, ShapeIsFixed) = (data, rSquared, options.Ranks, options.FixedShape is not null);

    /// <summary>The fitted distribution.</summary>
    public new Weibull Distribution => (Weibull)base.Distribution;

    /// <summary>The data that was fitted.</summary>
    public LifeData Data { get; }

    /// <summary>The share of the points' variance that the line explains. With a fixed shape it can be negative, or NaN if they have none.</summary>
    public double RSquared { get; }

    /// <summary>The plotting positions used.</summary>
    public RankFormula Ranks { get; }

    internal override LifeData Lives => Data;
}

internal static class RankRegressionEstimator
{
    private const long MaxFailures = 50_000_000;

    public static Outcome<RankRegressionFit> Fit(LifeData data, FitMethod method, FitOptions options)
    {
        if (Problem(data, options.FixedShape is not null) is { } problem)
            return problem;

        // Welford's running means and sums of products, of x = ln(t / unit) and y = ln(-ln(1 - F)).
        double units = Ranks.Units(data),
            unit = data.Tally.FirstFailed,
            points = 0,
            meanX = 0,
            meanY = 0,
            xx = 0,
            xy = 0,
            yy = 0;
        foreach (RankedRun run in Ranks.Runs(data))
        {
            double x = Scalar.LogRatio(run.Time, unit);
            for (long nth = 1; nth <= run.Failures; nth++)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                double y = Math.Log(-Scalar.Log1P(-Ranks.Probability(run, nth, units, options.Ranks))),
                    dx = x - meanX,
                    dy = y - meanY;
                points++;
                (meanX, meanY) = (meanX + (dx / points), meanY + (dy / points));
                (xx, xy, yy) = (xx + (dx * (x - meanX)), xy + (dx * (y - meanY)), yy + (dy * (y - meanY)));
            }
        }
        if (xx == 0 && options.FixedShape is null)
            return Unsuitable("Rank regression needs failures at two or more different times.");

        bool xOnY = method == FitMethod.RankRegressionXOnY;
        double shape = options.FixedShape ?? (xOnY ? yy / xy : xy / xx),
            scale = Scalar.TimesExp(unit, meanX - (meanY / shape));
        double residual = yy - (2 * shape * xy) + (shape * shape * xx),
            total = xOnY ? shape * shape * xx : yy;
        return Rule.Positive.Allows(scale)
            ? new RankRegressionFit(method, data, new(shape, scale), total > 0 ? Math.Min(1, 1 - (residual / total)) : double.NaN, options)
            : Unsuitable("The line is so flat that its scale is beyond the range of a number.");
    }

    private static DataError? Problem(LifeData data, bool shapeIsFixed) =>
        !Ranks.Suit(data)
            ? Unsuitable("Rank regression cannot rank failures known only to an interval, or units that enter late.")
            : Existence.Problem(data, shapeIsFixed)
                ?? (
                    data.Failures > MaxFailures
                        ? new(
                            DataErrorKind.TooLarge,
                            $"Rank regression takes one point a failure, up to {Show.Count(MaxFailures)}. Use maximum likelihood."
                        )
                        : null
                );

    private static DataError Unsuitable(string reason) => new(DataErrorKind.UnsuitableMethod, reason + " Use maximum likelihood.");
}
