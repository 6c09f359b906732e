namespace WeibullGen;

/// <summary>The estimators. Data that one cannot fit gives a failed outcome that says why and what to do instead.</summary>
public static class WeibullFit
{
    /// <summary>Fits a Weibull by maximum likelihood, to any mixture of censoring and delayed entry.</summary>
    public static Outcome<LikelihoodFit> MaximumLikelihood(LifeData data, FitOptions? options = null) =>
        Weibull2Model.Fit(Guard.NotNull(data), ForLikelihood(options, mayFixShape: true), LifeModel.Weibull);

    /// <summary>Fits a line on Weibull paper to exact failures and suspensions. The method is X on Y or Y on X.</summary>
    public static Outcome<RankRegressionFit> RankRegression(
        LifeData data,
        FitMethod method = FitMethod.RankRegressionXOnY,
        FitOptions? options = null
    ) =>
        method is FitMethod.RankRegressionXOnY or FitMethod.RankRegressionYOnX
            ? RankRegressionEstimator.Fit(Guard.NotNull(data), method, options ?? FitOptions.Default)
            : throw new ArgumentOutOfRangeException(nameof(method), $"method must be RankRegressionXOnY or RankRegressionYOnX, but is {method}.");

    /// <summary>
    /// Passes a Weibull through a table's first and last rows that are neither 100% nor 0%, by a Newton-Raphson
    /// iteration that converges from any positive <paramref name="initialShape"/>.
    /// </summary>
    public static Outcome<AnchoredFit> Anchored(SurvivalTable table, double initialShape = 0.5) =>
        TableEstimators.Anchored(Guard.NotNull(table), Guard.Positive(initialShape));

    /// <summary>Minimises the squared differences in survival over all of a table's rows.</summary>
    public static Outcome<LeastSquaresFit> LeastSquares(SurvivalTable table) => TableEstimators.LeastSquares(Guard.NotNull(table));

    /// <summary>With a known shape, the scale that the data shows at a one-sided confidence, even with no failures.</summary>
    public static Outcome<WeibayesFit> Weibayes(LifeData data, double shape, double confidence = 0.95) =>
        WeibayesFit.Of(Guard.NotNull(data), Guard.Positive(shape), Guard.OpenProbability(confidence));

    /// <summary>Fits a Weibull with a location. It fails where the likelihood has no interior maximum.</summary>
    public static Outcome<ModelFit<Weibull>> Weibull3(LifeData data, FitOptions? options = null) =>
        Weibull3Model.Fit(Guard.NotNull(data), ForLikelihood(options));

    /// <summary>Fits a population of which only a fraction can fail.</summary>
    public static Outcome<ModelFit<DefectiveWeibull>> Defective(LifeData data, FitOptions? options = null) =>
        DefectiveModel.Fit(Guard.NotNull(data), ForLikelihood(options));

    /// <summary>Fits a mixture of two Weibulls from fixed starts, so that the same data always gives the same fit.</summary>
    public static Outcome<ModelFit<WeibullMixture>> Mixture(LifeData data, FitOptions? options = null) =>
        MixtureModel.Fit(Guard.NotNull(data), ForLikelihood(options));

    /// <summary>Fits a Weibull to each failure mode, of at most 12. Every failure needs a mode.</summary>
    public static Outcome<ModelFit<CompetingModes>> Competing(LifeData data, FitOptions? options = null) =>
        CompetingModel.Fit(Guard.NotNull(data), ForLikelihood(options));

    /// <summary>Fits a lognormal.</summary>
    public static Outcome<ModelFit<Lognormal>> Lognormal(LifeData data, FitOptions? options = null) =>
        LognormalModel.Fit(Guard.NotNull(data), ForLikelihood(options));

    /// <summary>Fits a constant failure rate: a Weibull of shape 1, whose scale is the mean life.</summary>
    public static Outcome<LikelihoodFit> Exponential(LifeData data, FitOptions? options = null) =>
        Weibull2Model.Fit(Guard.NotNull(data), ForLikelihood(options).WithFixedShape(1), LifeModel.Exponential);

    private static FitOptions ForLikelihood(FitOptions? options, bool mayFixShape = false) =>
        options is null ? FitOptions.Default
        : options.FixedShape is not null && !mayFixShape
            ? throw new ArgumentException("FixedShape applies only to the two-parameter Weibull.", nameof(options))
        : options.Ranks != RankFormula.Benard ? throw new ArgumentException("Ranks applies only to rank regression.", nameof(options))
        : options;
}
