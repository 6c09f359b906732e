namespace WeibullGen;

/// <summary>
/// The posterior of a Weibull under a <see cref="ShapePrior"/> and a flat prior on the log of the scale. With
/// H = e^a (t / unit)^k, every answer is one integral over ln k of a probability about a.
/// </summary>
internal sealed class ShapePosterior
{
    // Past this, a log age or log hazard is out of the range of a number.
    private const double Farthest = 700;

    private const int FailuresWorthInterpolating = 10_000;

    private readonly WeibullLikelihood likelihood;
    private readonly LifeData data;
    private readonly InterpolatedPeaks? peaks;
    private readonly DensityGrid logShapes;
    private readonly LevelGivenShape[] levels;
    private readonly double[] shapes;

    private ShapePosterior(LifeData data, ShapePrior prior, Workers workers)
    {
        (this.data, Prior, likelihood) = (data, prior, new(data, workers));
        if (data.RowCount > FailuresWorthInterpolating && data.Failures > FailuresWorthInterpolating)
            peaks = new(logShape => LevelPeak.Of(likelihood, data, logShape, workers));
        double LogPosterior(double logShape) => LogLikelihood(logShape, workers) + prior.LogDensity(logShape);
        double peak = Peak(LogPosterior, prior.Centre);
        logShapes = DensityGrid.Around(LogPosterior, peak, Math.Min(prior.Spread, 1 / Math.Sqrt(1 + data.Failures)));
        shapes = [.. logShapes.Weights.Select((_, cell) => Math.Exp(logShapes.Middle(cell)))];
        levels = Array.ConvertAll(shapes, shape => LevelAt(Math.Log(shape), workers));

        // One failure says nothing of the shape if the scale's log is flat, and one inspection nothing if a is. The two
        // differ by a factor of k, and a conflict counts only as far as it holds under both.
        double ConflictAt(double powerOfShape)
        {
            double Support(double logShape) => LogLikelihood(logShape, workers) + (powerOfShape * logShape);
            double Agreed(double logShape) => Support(logShape) + prior.LogDensity(logShape);
            return 2 * (Support(Peak(Support, peak)) + prior.LogDensity(prior.Centre) - Agreed(Peak(Agreed, peak)));
        }
        Conflict = Math.Min(ConflictAt(0), ConflictAt(1));
    }

    public ShapePrior Prior { get; }

    /// <summary>
    /// Twice what it costs the data and the prior, in log-likelihood, to agree on one shape. It is about chi-square
    /// with one degree of freedom if the shape does come from the prior.
    /// </summary>
    public double Conflict { get; }

    /// <summary>The density of the log of the shape, across its range.</summary>
    public IEnumerable<(double LogShape, double Density)> Curve =>
        logShapes.Weights.Select(
            (weight, cell) => (logShapes.Middle(cell), weight / (logShapes.Middle(1) - logShapes.Middle(0)))
        );

    /// <summary>
    /// With none, the flat prior gives no posterior, and one failure is allowed for, as Weibayes does.
    /// </summary>
    private double LeastFurther => data.Failures == 0 ? 1 : 0;

    public static Outcome<ShapePosterior> Of(LifeData data, ShapePrior prior, Workers workers)
    {
        if ((data.Failures > 0 ? Existence.Problem(data, shapeIsFixed: true) : Existence.Unusable(data)) is { } problem)
            return problem;
        if (!data.Rows.Any(row => row.Lower > row.Entry))
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                "No unit was seen to run for any time, so the data shows nothing. Give each unit's running time."
            );
        }

        var posterior = new ShapePosterior(data, prior, workers);
        return Scalar.IsFinite(posterior.logShapes.LogMass) && Math.Abs(posterior.LogAge(_ => 0, 0.5, 0)) < Farthest
            ? posterior
            : new DataError(
                DataErrorKind.NoMaximum,
                "Under this prior the scale is beyond the range of a number. Check the prior and the times."
            );
    }

    public double LogShape(double share) => logShapes.Quantile(share);

    /// <summary>
    /// A percentile of the log of the age at which ln H has some value, which may depend on the shape.
    /// </summary>
    public double LogAge(Func<double, double> logHazard, double share, double further)
    {
        double[] targets = Array.ConvertAll(shapes, shape => logHazard(shape));
        double Below(double x) => Average(cell => targets[cell] - (shapes[cell] * x), further);
        return Math.Log(likelihood.Unit) + Solve(x => Below(x) - share);
    }

    /// <summary>A percentile of the log of the cumulative hazard at an age.</summary>
    public double LogHazard(double time, double share, double further)
    {
        double x = Scalar.LogRatio(time, likelihood.Unit);
        return Solve(z => 1 - Average(cell => z - (shapes[cell] * x), further) - share);
    }

    /// <summary>The life at a share of the way through the shapes, and through the levels at that shape.</summary>
    public Weibull LifeAt(double ofShape, double ofLevel, double further)
    {
        int cell = logShapes.CellOf(LogShape(ofShape));
        double logRatio = -levels[cell].Quantile(ofLevel, Math.Max(further, LeastFurther)) / shapes[cell];
        return new(shapes[cell], Math.Exp(Scalar.Clamp(Math.Log(likelihood.Unit) + logRatio, -Farthest, Farthest)));
    }

    private static double Solve(Func<double, double> rising)
    {
        double atZero = rising(0);
        int way = atZero < 0 ? 1 : -1;
        return atZero == 0
            ? 0
            : Roots.Outward(x => way * rising(x), (0, way * atZero), 0.5, way * 10 * Farthest, 1e-10)
                ?? way * double.PositiveInfinity;
    }

    // Golden sections find a broad peak; a narrow prior's own centre is tried too, in case they step over it.
    private static double Peak(Func<double, double> logDensity, double guess)
    {
        double Height(double x) => logDensity(x) is var value && Scalar.IsFinite(value) ? value : double.MinValue;
        double found = Optimizer.GoldenSection(
            Height,
            Math.Log(ShapePrior.Flattest / 2),
            Math.Log(2 * ShapePrior.Steepest)
        );
        return Height(found) > Height(guess) ? found : guess;
    }

    // A step in a is a step of 1 / k in the log of the scale. With no failures, the data says nothing of the shape.
    private double LogLikelihood(double logShape, Workers workers) =>
        data.Failures == 0 ? 0 : LevelAt(logShape, workers).LogMass - logShape;

    private LevelGivenShape LevelAt(double logShape, Workers workers) =>
        peaks is null
            ? LevelGivenShape.Of(likelihood, data, logShape, workers)
            : LevelGivenShape.Of(peaks.At(logShape));

    /// <summary>The chance that a is above a value that depends on the shape's cell.</summary>
    private double Average(Func<int, double> a, double further)
    {
        double sum = 0;
        for (int cell = 0; cell < levels.Length; cell++)
        {
            if (logShapes.Weights[cell] > 0)
                sum += logShapes.Weights[cell] * levels[cell].Above(a(cell), Math.Max(further, LeastFurther));
        }
        return sum;
    }
}
