using static WeibullGen.Parameter;

namespace WeibullGen;

/// <summary>
/// Every model. The library, the comparison, the generator, the tool and the page all read this table.
/// </summary>
internal static class ModelTable
{
    public static readonly Parameter Fraction = new("fraction", Link.Logit, "The fraction of units that can fail")
    {
        Words = "defective fraction",
    };

    private static readonly Parameter Weight = new(
        "weight",
        Link.Logit,
        "The fraction of units in the first component, which has the smaller scale"
    )
    {
        Words = "share in component 1",
    };

    private static readonly List<ModelEntry> Rows = [];

    public static readonly ModelEntry<LikelihoodFit> Weibull = Add<LikelihoodFit>(
        new(LifeModel.Weibull, "Weibull", Weibull2Model.Fit, TwoParameterFit)
        {
            Parameters = [Shape, Scale],
            Construction = Construction.Of<Weibull>(Shape, Scale),
            Life = (_, values) => new Weibull(values[0], values[1]),

            HasOtherEstimators = true,
            Errors = ExtremeValueErrors.Law,
        }
    );

    public static readonly ModelEntry<ModelFit<Weibull>> Weibull3 = Add<ModelFit<Weibull>>(
        new(LifeModel.Weibull3, "Three-parameter Weibull", Weibull3Model.Fit, FitOf<Weibull>)
        {
            Parameters = [Shape, Scale, Location],
            Construction = Construction.Of<Weibull>(Shape, Scale, Location),
            Life = (_, values) => new Weibull(values[0], values[1], values[2]),
        }
    );

    public static readonly ModelEntry<ModelFit<DefectiveWeibull>> Defective = Add<ModelFit<DefectiveWeibull>>(
        new(LifeModel.Defective, "Defective subpopulation", DefectiveModel.Fit, FitOf<DefectiveWeibull>)
        {
            Parameters = [Shape, Scale, Fraction],
            Construction = Construction.Of<DefectiveWeibull>(Fraction, Weibull.Construction),
            Life = (_, values) => new DefectiveWeibull(values[2], new(values[0], values[1])),
        }
    );

    public static readonly ModelEntry<ModelFit<WeibullMixture>> Mixture = Add<ModelFit<WeibullMixture>>(
        new(LifeModel.Mixture, "Mixture of two Weibulls", MixtureModel.Fit, FitOf<WeibullMixture>)
        {
            Parameters =
            [
                Weight,
                Shape.OfComponent(1),
                Scale.OfComponent(1),
                Shape.OfComponent(2),
                Scale.OfComponent(2),
            ],
            Construction = Construction.Of<WeibullMixture>(Weight, Component(1), Component(2)),
            Life = (_, values) => new WeibullMixture(values[0], new(values[1], values[2]), new(values[3], values[4])),
        }
    );

    public static readonly ModelEntry<ModelFit<CompetingModes>> Competing = Add<ModelFit<CompetingModes>>(
        new(LifeModel.Competing, "Competing failure modes", CompetingModel.Fit, FitOf<CompetingModes>)
        {
            Parameters = [],
            ModeParameters = [Shape, Scale],
            Construction = Construction.Of<CompetingModes>(new Construction.EachMode()),
            Life = (modes, values) =>
                new CompetingModes(
                    modes.Select((mode, i) => new FailureMode(mode, new(values[2 * i], values[(2 * i) + 1])))
                ),
            WhyNotRanked =
                "Its likelihood also explains which mode struck, so its AICc is not comparable. Fit it on its own.",
        }
    );

    public static readonly ModelEntry<ModelFit<Lognormal>> Lognormal = AddFamily<Lognormal>(
        LifeModel.Lognormal,
        "Lognormal",
        NormalErrors.Law,
        values => new(values[0], values[1])
    );

    public static readonly ModelEntry<LikelihoodFit> Exponential = Add<LikelihoodFit>(
        new(
            LifeModel.Exponential,
            "Exponential",
            (data, options) => Weibull2Model.Fit(data, options.WithFixedShape(1)),
            TwoParameterFit
        )
        {
            Parameters = Weibull.Parameters,
            Construction = Weibull.Construction,
            Life = Weibull.Life,

            Errors = ExtremeValueErrors.Law,
            OwnShape = 1,
        }
    );

    public static readonly ModelEntry<ModelFit<LogLogistic>> LogLogistic = AddFamily<LogLogistic>(
        LifeModel.LogLogistic,
        "Log-logistic",
        LogisticErrors.Law,
        values => new(values[0], values[1]),
        isRankedOnRequest: true
    );

    public static IReadOnlyList<ModelEntry> All => Rows;

    public static ModelEntry Of(LifeModel model) => Rows.Find(entry => entry.Model == model)!;

    /// <summary>Of the models that share a life's type, the one with all its parameters.</summary>
    public static ModelEntry? OfType(IModelLife life) =>
        All.Where(entry => ((Construction.New)entry.Construction).Type == life.GetType().Name)
            .OrderByDescending(entry => entry.Parameters.Length)
            .FirstOrDefault();

    /// <summary>The row of a model that a caller has chosen for a regression.</summary>
    public static ModelEntry WithCovariates(LifeModel model)
    {
        ModelEntry entry = Of(Guard.Defined(model));
        if (entry.Errors is null)
        {
            throw new ArgumentException(
                $"model must be {Names(each => each.Errors is not null, "or")}, but is {entry.Name}.",
                nameof(model)
            );
        }
        return entry;
    }

    /// <summary>The names of the models that pass a test, as a list in a sentence.</summary>
    public static string Names(Func<ModelEntry, bool> test, string conjunction) =>
        Show.List(Rows.Where(test).Select(entry => entry.Name), conjunction);

    private static ModelEntry<TFit> Add<TFit>(ModelEntry<TFit> entry)
        where TFit : ModelFit
    {
        Rows.Add(entry);
        return entry;
    }

    /// <summary>The row of a family, all of which follows from its error law.</summary>
    private static ModelEntry<ModelFit<T>> AddFamily<T>(
        LifeModel model,
        string title,
        ErrorLaw errors,
        Func<double[], T> life,
        bool isRankedOnRequest = false
    )
        where T : IFamilyLife =>
        Add<ModelFit<T>>(
            new(model, title, (data, options) => LineModel.Fit(errors, title, data, options), FitOf<T>)
            {
                Parameters = errors.Parameters,
                Construction = Construction.Of<T>([.. errors.Parameters]),
                Life = (_, values) => life(values),

                Errors = errors,
                IsRankedOnRequest = isRankedOnRequest,
            }
        );

    private static Construction Component(int number) =>
        Construction.Of<Weibull>(Shape.OfComponent(number), Scale.OfComponent(number));

    private static LikelihoodFit TwoParameterFit(LifeModel model, LifeData data, Solution solution) =>
        new(model, data, solution);

    private static ModelFit<T> FitOf<T>(LifeModel model, LifeData data, Solution solution)
        where T : ILifeDistribution => new(model, data, solution);
}
