namespace WeibullGen;

/// <summary>The life that a saved model gives at one set of conditions, as a <see cref="FittedLife"/>.</summary>
internal sealed record LoadedLife : FittedLife
{
    private readonly SavedLife saved;

    public LoadedLife(SavedLife saved)
        : base(saved.Distribution) => (this.saved, Unit) = (saved, saved.Model.Unit);

    internal override string Title => Model.Estimates.Entry.Title + Where;

    internal override double? WeibayesConfidence => Model.Confidence;

    internal override bool HasEstimates => Model.Prior is null || Model.Data.Failures > 0;

    internal override double? AssumedShape => Model.AssumedShape;

    internal override long? Failures => Model.Data.Failures;

    internal override string Where =>
        Model.Parametric.Equation is { } equation ? $" at {equation.Describe(saved.Values)}" : "";

    internal override ModelEntry? UncertainModel => Model.Uncertainty is null ? null : Model.Estimates.Entry;

    internal override object DrawSource => Model.Uncertainty ?? base.DrawSource;

    internal override double? ConstantRateMean =>
        Model.ConstantRate is { } coefficients
            ? Math.Exp(
                new LifeEquation(ExtremeValueErrors.Law, Model.Covariates, coefficients, 1).LogLife(saved.Values)
            )
            : null;

    private protected override (double First, double Last)? Ages => (Model.Data.FirstAge, Model.Data.LastAge);

    private protected override BoundMethod[] Methods => Model.HasBounds ? [WeibullGen.BoundMethod.Fisher] : [];

    private protected override IEnumerable<FitWarning> Doubts =>
        [.. Model.Warnings.Select(warning => warning.AsFitWarning()), .. saved.Warnings];

    private SavedModel Model => saved.Model;

    internal override WearOutCheck WearOut(CancellationToken cancellation) => Model.WearOut;

    internal override bool Gates(BoundMethod method) => Offers(method) || (HasDraws && IsCalibrated(method));

    internal override string? WhyNoGate(BoundOptions options) =>
        IsCalibrated(options.Method) ? saved.Gates.WhyNot(options.Confidence) : null;

    internal override Bounds ParameterBounds(string name, BoundOptions options) => Model.ParameterBounds(name, options);

    internal override Bounds ShapeBounds(BoundOptions options) =>
        IsCalibrated(options.Method) ? saved.Gates.Shape(options) : base.ShapeBounds(options);

    internal override Bounds AgeBounds(Func<IModelLife, double> age, BoundOptions options) =>
        Model.FisherBounds(life => Math.Log(age(life.At(saved.Values))), Math.Exp, options);

    internal override Bounds BLife(double percent, BoundOptions options) =>
        PlateauBounds.BLife(this, percent, options) ?? saved.BLifeBounds(percent, options);

    internal override Bounds Survival(double time, BoundOptions options) => saved.SurvivalBounds(time, options);

    internal override Bounds Mean(BoundOptions options) =>
        PlateauBounds.Mean(this, options) ?? saved.MeanBounds(options);

    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        Array.ConvertAll(Model.Cases(), each => new WeightedLife(each.Parametric.At(saved.Values), each.Weight));

    private static bool IsCalibrated(BoundMethod method) => method == WeibullGen.BoundMethod.Calibrated;
}
