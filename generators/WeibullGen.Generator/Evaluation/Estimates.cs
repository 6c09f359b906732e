namespace WeibullGen.Generator;

/// <summary>Works out the constants of a model, with their bounds.</summary>
internal static class Estimates
{
    private static readonly string[] ModeRemarks =
    [
        "It is the life that a unit would have if this were its only way to fail.",
    ];

    public static EvaluatedModel Of(ModelBasis basis)
    {
        FittedLife? bounded = Bounded(basis);
        IEnumerable<Estimate> parameters = basis.Family.Parameters.Zip(basis.Distribution.Values, (each, value) =>
            Constant(each, value, bounded?.ParameterBounds(each.Name, basis.Bounds), basis)
        );
        ValueList<Estimate> statistics = Statistics(basis.Distribution, bounded?.Mean(basis.Bounds), percent =>
            bounded?.BLife(percent, basis.Bounds)
        );
        if (basis.Life is { Prior: not null, HasEstimates: true })
            statistics = statistics.Select(each => each with { Value = each.Bounds!.Estimate }).ToValueList();
        var model = new EvaluatedModel(
            basis.Family,
            basis.Distribution,
            parameters.ToValueList(),
            statistics,
            basis.Source.Provenance.Concat(Caveats(basis)).ToValueList()
        )
        {
            LogLikelihood = basis.Source.LogLikelihood,
            Confidence =
                bounded is not null || basis.Life.WeibayesConfidence is not null ? basis.Bounds.Confidence : null,
            UnitName = basis.Source.UnitName,
            AsPart = new(_ => basis.Life),
        };
        return basis.Distribution is CompetingModes competing
            ? model with
            {
                Nested = competing.Modes.Select((mode, index) => Mode(mode, index, basis)).ToValueList(),
            }
            : model;
    }

    private static FittedLife? Bounded(ModelBasis basis) => basis.Life.Offers(basis.Bounds.Method) ? basis.Life : null;

    public static ValueList<Estimate> Statistics(ILifeDistribution life, Bounds? mean, Func<double, Bounds?> bLife) =>
        new Estimate[]
        {
            new("Mean", "The mean life", life.Mean, mean),
            new("Median", "The median life", life is Weibull weibull ? weibull.Median : life.BLife(50), bLife(50)),
            new("B10", "The age by which 10% have failed", life.BLife(10), bLife(10)),
        }.ToValueList();

    private static NestedModel Mode(FailureMode mode, int index, ModelBasis basis)
    {
        FittedLife? bounded = Bounded(basis);
        Bounds? Bound(Func<Weibull, double> age) =>
            bounded?.AgeBounds(life => age(((CompetingModes)life).Modes[index].Distribution), basis.Bounds);
        var model = new EvaluatedModel(
            ModelTable.Weibull,
            mode.Distribution,
            basis
                .Family.ModeParameters.Zip(((IModelLife)mode.Distribution).Values, (each, value) =>
                    Constant(each, value, bounded?.ParameterBounds(each.OfMode(mode.Name).Name, basis.Bounds), basis)
                )
                .ToValueList(),
            Statistics(mode.Distribution, Bound(life => life.Mean), percent => Bound(life => life.BLife(percent))),
            ModeRemarks.ToValueList()
        )
        {
            Confidence = bounded is null ? null : basis.Bounds.Confidence,
        };
        return new(mode.Name, GeneratedNames.Member(mode.Name, "Mode"), model);
    }

    private static Estimate Constant(Parameter parameter, double value, Bounds? bounds, ModelBasis basis) =>
        new(
            GeneratedNames.OfColumn(parameter.Name),
            parameter.Meaning
                + (
                    basis.Life.AssumedShape is not null && parameter == Parameter.Shape
                        ? "; it is fixed, not fitted"
                        : ""
                ),
            value,
            bounds,
            parameter.Dimension == Dimension.Time
        );

    private static IEnumerable<string> Caveats(ModelBasis basis) =>
        basis.Life.WeibayesConfidence is { } level
            ?
            [
                $"Every life and survival here is a {Show.Percent(level, 6)} lower bound at the "
                    + "assumed shape, not an estimate.",
            ]
            : basis.Source.Caveats;
}
