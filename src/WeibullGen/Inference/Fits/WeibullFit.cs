namespace WeibullGen;

/// <summary>
/// The estimators. Data that one cannot fit gives a failed outcome that says why and what to do instead.
/// </summary>
public static class WeibullFit
{
    /// <summary>Fits a Weibull by maximum likelihood, to any mixture of censoring and delayed entry.</summary>
    public static Outcome<LikelihoodFit> MaximumLikelihood(LifeData data, FitOptions? options = null) =>
        ModelTable.Weibull.FitTyped(data, options);

    /// <summary>
    /// Fits a line on Weibull paper to exact failures and suspensions. The method is X on Y or Y on X.
    /// </summary>
    public static Outcome<RankRegressionFit> RankRegression(
        LifeData data,
        FitMethod method = FitMethod.RankRegressionXOnY,
        FitOptions? options = null
    )
    {
        if (method is not (FitMethod.RankRegressionXOnY or FitMethod.RankRegressionYOnX))
        {
            throw new ArgumentOutOfRangeException(
                nameof(method),
                $"method must be RankRegressionXOnY or RankRegressionYOnX, but is {method}."
            );
        }

        options ??= FitOptions.Default;
        return RankRegressionEstimator
            .Fit(Guard.NotNull(data), method, options)
            .Map(found => new RankRegressionFit(method, data, found.Line, found.RSquared, options));
    }

    /// <summary>
    /// Passes a Weibull through a table's first and last rows that are neither 100% nor 0%, by a Newton-Raphson
    /// iteration that converges from any positive <paramref name="initialShape"/>.
    /// </summary>
    public static Outcome<AnchoredFit> Anchored(SurvivalTable table, double initialShape = 0.5) =>
        TableEstimators
            .Anchored(Guard.NotNull(table), Guard.Positive(initialShape))
            .Map(found => new AnchoredFit(table, found.Weibull, found.Iterations));

    /// <summary>Minimises the squared differences in survival over all of a table's rows.</summary>
    public static Outcome<LeastSquaresFit> LeastSquares(SurvivalTable table) =>
        TableEstimators.LeastSquares(Guard.NotNull(table)).Map(weibull => new LeastSquaresFit(table, weibull));

    /// <summary>
    /// With a known shape, the scale that the data shows at a one-sided confidence, even with no failures.
    /// </summary>
    public static Outcome<WeibayesFit> Weibayes(LifeData data, double shape, double confidence = 0.95) =>
        WeibayesEstimator
            .LowerBound(Guard.NotNull(data), Guard.Positive(shape), Guard.OpenProbability(confidence))
            .Map(bound => new WeibayesFit(data, bound, confidence));

    /// <summary>
    /// Fits a Weibull with a lognormal prior on its shape, which has 95% of its weight between two values from 0.01 to
    /// 200, and a flat prior on the log of its scale. It takes any censoring, and data with no failures.
    /// </summary>
    public static Outcome<PosteriorFit> Posterior(
        LifeData data,
        double lowShape,
        double highShape,
        CancellationToken cancellation = default
    ) =>
        ShapePrior.Problem(lowShape, highShape) is { } problem
            ? throw new ArgumentOutOfRangeException(nameof(highShape), $"The prior {problem}.")
            : ShapePosterior
                .Of(Guard.NotNull(data), new(lowShape, highShape), new(1, cancellation))
                .Map(found => new PosteriorFit(data, found));

    /// <summary>Fits a model that is chosen at run time, by maximum likelihood.</summary>
    public static Outcome<ModelFit> OfModel(LifeData data, LifeModel model, FitOptions? options = null) =>
        ModelTable.Of(Guard.Defined(model)).Fit(data, options);

    /// <summary>Fits a Weibull with a location. It fails where the likelihood has no interior maximum.</summary>
    public static Outcome<ModelFit<Weibull>> Weibull3(LifeData data, FitOptions? options = null) =>
        ModelTable.Weibull3.FitTyped(data, options);

    /// <summary>Fits a population of which only a fraction can fail.</summary>
    public static Outcome<ModelFit<DefectiveWeibull>> Defective(LifeData data, FitOptions? options = null) =>
        ModelTable.Defective.FitTyped(data, options);

    /// <summary>
    /// Fits a mixture of two Weibulls from fixed starts, so that the same data always gives the same fit.
    /// </summary>
    public static Outcome<ModelFit<WeibullMixture>> Mixture(LifeData data, FitOptions? options = null) =>
        ModelTable.Mixture.FitTyped(data, options);

    /// <summary>Fits a Weibull to each failure mode, of at most 12. Every failure needs a mode.</summary>
    public static Outcome<ModelFit<CompetingModes>> Competing(LifeData data, FitOptions? options = null) =>
        ModelTable.Competing.FitTyped(data, options);

    /// <summary>Fits a lognormal.</summary>
    public static Outcome<ModelFit<Lognormal>> Lognormal(LifeData data, FitOptions? options = null) =>
        ModelTable.Lognormal.FitTyped(data, options);

    /// <summary>Fits a log-logistic.</summary>
    public static Outcome<ModelFit<LogLogistic>> LogLogistic(LifeData data, FitOptions? options = null) =>
        ModelTable.LogLogistic.FitTyped(data, options);

    /// <summary>Fits a constant failure rate: a Weibull of shape 1, whose scale is the mean life.</summary>
    public static Outcome<LikelihoodFit> Exponential(LifeData data, FitOptions? options = null) =>
        ModelTable.Exponential.FitTyped(data, options);

    /// <summary>
    /// Fits life against covariates by maximum likelihood, with the scatter of a family or the exponential.
    /// </summary>
    public static Outcome<RegressionFit> Regression(
        RegressionData data,
        LifeModel model = LifeModel.Weibull,
        FitOptions? options = null
    )
    {
        ModelEntry entry = ModelTable.WithCovariates(model);
        options = entry.Checked(options);
        return RegressionSolution
            .Of(
                Guard.NotNull(data),
                entry.Errors!,
                entry.OwnShape is { } shape ? options.WithFixedShape(shape) : options
            )
            .Map(solution => new RegressionFit(model, solution));
    }
}
