namespace WeibullGen;

/// <summary>An estimator chosen by name, as the generator, the tool and the page choose one.</summary>
internal sealed record FitRequest(FitMethod? Method, LifeModel Model, FitOptions Options, double Confidence = 0.95)
{
    /// <summary>Whether the result is a <see cref="Weibull"/>, which is what the generator can emit.</summary>
    public bool GivesWeibull => Model is LifeModel.Weibull or LifeModel.Weibull3 or LifeModel.Exponential;

    /// <summary>A contradiction among the settings, whatever the data.</summary>
    public string? Conflict =>
        Model != LifeModel.Weibull && Method is not (null or FitMethod.MaximumLikelihood)
            ? "This `Model` is fitted only by maximum likelihood. Remove `Method`."
        : Model != LifeModel.Weibull && Options.FixedShape is not null
            ? "`FixedShape` applies only to the two-parameter Weibull. Remove it or `Model`."
        : Method == FitMethod.Weibayes && Options.FixedShape is null ? "Weibayes needs a known shape. Set `FixedShape`."
        : Options.Ranks != RankFormula.Benard && Method is not (FitMethod.RankRegressionXOnY or FitMethod.RankRegressionYOnX)
            ? "`Ranks` applies only to rank regression. Remove it or set `Method`."
        : null;

    public Outcome<LifeFit> Run(SurvivalTable table) =>
        Model != LifeModel.Weibull || Options.FixedShape is not null || Method is not (null or FitMethod.Anchored or FitMethod.LeastSquares)
            ? new DataError(
                DataErrorKind.UnsuitableMethod,
                "A survival table holds fractions, not units, so it takes only an anchored or least-squares fit of the two-parameter Weibull. "
                    + "Remove `Method`, `Model` and `FixedShape`, or give the failures as intervals with lower, upper and count columns."
            )
        : Method == FitMethod.LeastSquares ? Widen(WeibullFit.LeastSquares(table))
        : Widen(WeibullFit.Anchored(table));

    public Outcome<LifeFit> Run(LifeData data) =>
        (Method, Model) switch
        {
            (FitMethod.Anchored or FitMethod.LeastSquares, _) => new DataError(
                DataErrorKind.UnsuitableMethod,
                "Anchored and least-squares fits need a survival table, and this data holds lives. Remove `Method` to use maximum likelihood."
            ),
            (FitMethod.RankRegressionXOnY or FitMethod.RankRegressionYOnX, _) => Widen(WeibullFit.RankRegression(data, Method.Value, Options)),
            (FitMethod.Weibayes, _) => Widen(WeibullFit.Weibayes(data, Options.FixedShape.GetValueOrDefault(), Confidence)),
            (_, LifeModel.Weibull3) => Widen(WeibullFit.Weibull3(data, Options)),
            (_, LifeModel.Defective) => Widen(WeibullFit.Defective(data, Options)),
            (_, LifeModel.Mixture) => Widen(WeibullFit.Mixture(data, Options)),
            (_, LifeModel.Competing) => Widen(WeibullFit.Competing(data, Options)),
            (_, LifeModel.Lognormal) => Widen(WeibullFit.Lognormal(data, Options)),
            (_, LifeModel.Exponential) => Widen(WeibullFit.Exponential(data, Options)),
            _ => Widen(WeibullFit.MaximumLikelihood(data, Options)),
        };

    public Outcome<LifeFit> Run(DataFile file) => file.Table is not null ? Run(file.Table) : Run(file.Data!);

    private static Outcome<LifeFit> Widen<T>(Outcome<T> fit)
        where T : LifeFit => fit.Map<LifeFit>(value => value);
}
