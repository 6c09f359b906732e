namespace WeibullGen;

/// <summary>A confirmed maximum of a <see cref="RegressionLikelihood"/>.</summary>
internal sealed class RegressionSolution
{
    // A scaled parameter with a standard error this many times the slope has run off along a level likelihood.
    private const double LoosestError = 1e4;

    private readonly double[][] axes;

    private RegressionSolution(RegressionLikelihood model, SearchResult summit, int maxThreads)
    {
        (Model, Point, LogLikelihood, Curvature, MaxThreads) = (
            model,
            summit.Point,
            summit.Value,
            summit.Curvature!,
            maxThreads
        );
        axes = Curvature.Axes();
        Equation = model.EquationAt(Point);
    }

    public RegressionLikelihood Model { get; }

    public double[] Point { get; }

    public double LogLikelihood { get; }

    public Curvature Curvature { get; }

    public int MaxThreads { get; }

    public LifeEquation Equation { get; }

    public static Outcome<RegressionSolution> Of(RegressionData data, ErrorLaw errors, FitOptions options)
    {
        if (RegressionRefusals.Of(data) is { } refusal)
            return refusal;
        var model = new RegressionLikelihood(data, errors, options.FixedShape, options.Workers);
        if (RegressionRefusals.Collinear(model, options.Workers) is { } collinear)
            return collinear;
        SearchResult summit = model.Maximize(options.Workers);
        if (summit.Curvature is null)
            return RegressionRefusals.NoMaximum(model, summit.Point);

        var solution = new RegressionSolution(model, summit, options.MaxThreads);
        bool isSettled = solution.axes.All(axis =>
            axis.All(step => Math.Abs(step) < LoosestError * (1 + model.Kappa(summit.Point)))
        );
        if (!isSettled)
            return RegressionRefusals.NoMaximum(model, summit.Point);
        if (
            LifeEquation
                .CoefficientNames(data.Covariates)
                .Where((_, j) => j > 0 && !Scalar.IsFinite(solution.Equation.Coefficients[j]))
                .FirstOrDefault() is
            { } tiny
        )
        {
            return new DataError(
                DataErrorKind.TooLarge,
                $"The coefficient of {Show.Quote(tiny)} is beyond the range of a number. "
                    + "Give it in a smaller unit."
            );
        }
        return solution;
    }

    /// <summary>For a simulated sample; null if it has no maximum.</summary>
    public static RegressionSolution? Near(RegressionLikelihood sample, double[] start) =>
        sample.MaximizeNear(start) is { Curvature: not null } top ? new(sample, top, 1) : null;

    /// <summary>The covariance of the point with a linear function of it.</summary>
    public double[] CovarianceWith(double[] multipliers) => Curvature.Step(multipliers);
}
