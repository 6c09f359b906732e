namespace WeibullGen;

/// <summary>
/// The shapes and scales that a two-parameter fit allows together: those whose deviance from the fit is under a limit.
/// </summary>
internal sealed class JointRegion
{
    // With more failures than this, the deviance is chi-square with two degrees of freedom.
    private const int ManyFailures = 200;

    // With more than this, the region is the information's ellipse, to well within the width of a line.
    private const int FailuresForAnEllipse = 20_000;

    private readonly bool isEllipse;
    private readonly Solution solution;
    private readonly LineModel model;
    private readonly Workers workers;

    public JointRegion(LikelihoodFit fit, double confidence, CancellationToken cancellation)
    {
        (solution, model) = (fit.Solution, (LineModel)fit.Solution.Model);
        (workers, isEllipse) = (new(solution.MaxThreads, cancellation), fit.Data.Failures > FailuresForAnEllipse);

        // With few failures it runs higher, and the limit is the one that holds that share of the calibrated weight.
        Limit = -2 * Scalar.Log1P(-confidence);
        if (fit.Data.Failures <= ManyFailures)
        {
            WeightedPoint[] points = FitDraws.Points(fit, cancellation);
            Limit = Math.Max(Limit, points.Select(each => (Deviance(each.Point), each.Weight)).Quantile(confidence));
        }
    }

    public double Limit { get; }

    /// <summary>Points around its edge, in order.</summary>
    public Weibull[] Edge(int count)
    {
        double[][] axes = solution.Curvature.Axes();
        Weibull? Toward(int index)
        {
            double angle = 2 * Math.PI * index / count;
            double[] ray = [.. axes[0].Zip(axes[1], (a, b) => (a * Math.Cos(angle)) + (b * Math.Sin(angle)))];
            double[] edge = EdgeAlong(ray);
            return Representable.OrNull(() => (Weibull)model.Distribution(edge));
        }
        return [.. Enumerable.Range(0, count).Select(Toward).OfType<Weibull>()];
    }

    private double Deviance(double[] point) =>
        2 * (solution.LogLikelihood - model.Likelihood.At(point[0], point[1], workers).Value) is var deviance
        && !double.IsNaN(deviance)
            ? deviance
            : double.PositiveInfinity;

    // The likelihood is concave in the level and the shape, so a ray that is straight in those leaves the region once.
    private double[] EdgeAlong(double[] ray)
    {
        const int Doublings = 8;
        const int Halvings = 14;
        double[] At(double distance) =>
            [solution.Point[0] + (distance * ray[0]), solution.Point[1] + Math.Log(1 + (distance * ray[1]))];
        if (isEllipse)
            return At(Math.Sqrt(Limit));

        bool IsInside(double distance) => distance * ray[1] > -1 && Deviance(At(distance)) < Limit;
        (double inside, double outside) = (0, 1.1 * Math.Sqrt(Limit));
        for (int i = 0; i < Doublings && IsInside(outside); i++)
            (inside, outside) = (outside, 2 * outside);
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = IsInside(middle) ? (middle, outside) : (inside, middle);
        }
        return At(inside);
    }
}
