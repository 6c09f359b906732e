namespace WeibullGen;

/// <summary>The life from a fit by maximum likelihood.</summary>
internal sealed record LikelihoodLife(ModelFit Model) : EstimatedLife(Model)
{
    private readonly Derived<WeightedLife[]> draws = new();

    internal override ModelEntry UncertainModel => Model.Entry;

    internal override object DrawSource => Model;

    internal override double? ConstantRateMean =>
        WeibullFit.Exponential(Model.Data).TryGetValue(out LikelihoodFit? constant)
            ? constant.Distribution.Scale
            : null;

    internal override Bounds ParameterBounds(string name, BoundOptions options) => Model.ParameterBounds(name, options);

    internal override Bounds AgeBounds(Func<IModelLife, double> age, BoundOptions options) =>
        Model.Finder.Find(new Target.Age(age), options);

    internal override Bounds BLife(double percent, BoundOptions options) =>
        PlateauBounds.BLife(this, percent, options) ?? Model.BLifeBounds(percent, options);

    internal override Bounds Survival(double time, BoundOptions options) => Model.SurvivalBounds(time, options);

    internal override Bounds Mean(BoundOptions options) =>
        PlateauBounds.Mean(this, options) ?? Model.MeanBounds(options);

    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        draws.Get(() => FitDraws.Of(Model, cancellation));
}
