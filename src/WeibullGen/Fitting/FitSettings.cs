namespace WeibullGen;

/// <summary>The options that choose a model and an estimator.</summary>
internal static class FitSettings
{
    public static readonly ChoiceSetting<FitMethod> Method = new(
        nameof(Method),
        "The estimator.",
        Enums.All<FitMethod>(),
        abbreviate: Abbreviation
    )
    {
        DefaultText = "mle for lives and anchored for a survival table",
    };

    public static readonly ChoiceSetting<LifeModel> Model = new(
        nameof(Model),
        "The model.",
        Enums.All<LifeModel>(),
        LifeModel.Weibull,
        OneWord
    );

    public static readonly ChoiceSetting<RankFormula> Ranks = new(
        nameof(Ranks),
        "The median ranks of a rank regression.",
        Enums.All<RankFormula>()
    );

    public static readonly NumberSetting FixedShape = new(
        nameof(FixedShape),
        "k",
        Rule.Positive,
        "Hold the shape at this value."
    );

    public static readonly ShapePriorSetting ShapePrior = new();

    public static readonly PairsSetting FixedCoefficient = new(
        nameof(FixedCoefficient),
        "Hold a covariate's coefficient at this value, such as an activation energy in eV."
    );

    public static Setting[] All => [Method, Model, Ranks, FixedShape, ShapePrior];

    /// <summary>The mention of one choice of <see cref="Method"/>.</summary>
    public static string Weibayes => Spelling.Mention(nameof(FitMethod.Weibayes));

    /// <summary>A model is typed as one word, whatever the capitals in its name.</summary>
    public static string OneWord(LifeModel model) => model.ToString().ToLowerInvariant();

    private static string? Abbreviation(FitMethod method) =>
        method switch
        {
            FitMethod.MaximumLikelihood => "mle",
            FitMethod.RankRegressionXOnY => "rrx",
            FitMethod.RankRegressionYOnX => "rry",
            _ => null,
        };
}
