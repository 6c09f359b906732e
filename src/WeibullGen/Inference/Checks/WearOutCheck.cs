namespace WeibullGen;

/// <summary>
/// The one rule for whether data shows wear-out: the two-sided 95% calibrated bounds on the Weibull shape are above 1.
/// Every model is judged by the two-parameter Weibull, since the hazards of some rise and fall whatever the data.
/// A model with parts may also show it by the shape of the part that governs old age.
/// </summary>
/// <param name="Shape">That Weibull's shape; null if none can be fitted.</param>
/// <param name="Lower">Its lower bound, or the shape if that is fixed; null if it has no bounds.</param>
internal sealed record WearOutCheck(double? Shape, double? Lower)
{
    public static BoundOptions Rule { get; } = BoundOptions.Default.WithMethod(BoundMethod.Calibrated);

    /// <summary>Where the shape comes from, as the start of a clause.</summary>
    public string Source { get; init; } = "a two-parameter Weibull fitted to it";

    public bool IsAssumed => Shape is not null && Lower == Shape;

    public bool IsShown => Lower > 1;

    public FitWarning[] Warnings =>
        IsShown
            ? []
            :
            [
                new(
                    FitWarningCode.WearOutNotShown,
                    $"The data does not show wear-out: {Doubt()}. Without wear-out, planned replacement only adds cost."
                ),
            ];

    public WearOutCheck OfPosterior() => this with { Source = "with its prior, a Weibull fitted to it" };

    public static WearOutCheck Of(LifeFit fit, CancellationToken cancellation)
    {
        if ((fit.ShapeIsFixed || fit.Lives is null) && fit.Distribution is Weibull weibull)
            return new(weibull.Shape, fit.ShapeIsFixed ? weibull.Shape : null);

        if (fit is PosteriorFit)
            return Of(fit.ToFittedLife().ShapeBounds(LowerBound(cancellation))).OfPosterior();

        Outcome<LikelihoodFit> plain =
            fit as LikelihoodFit
            ?? WeibullFit.MaximumLikelihood(fit.Lives!, FitOptions.Default.WithCancellation(cancellation));
        WearOutCheck whole = Of(plain.Map(found => found.ShapeBounds(LowerBound(cancellation))));
        return !whole.IsShown && OfOldAge(fit, cancellation) is { IsShown: true } part ? part : whole;
    }

    public static WearOutCheck Of(RegressionFit fit, CancellationToken cancellation)
    {
        Outcome<RegressionFit> plain = fit.Equation.Errors.HasProportionalHazards
            ? fit
            : WeibullFit.Regression(fit.Data, LifeModel.Weibull, FitOptions.Default.WithCancellation(cancellation));
        return Of(plain.Map(found => found.SpreadBounds(LowerBound(cancellation))));
    }

    // Early failures can hide wear-out from one Weibull, where a model of both sees it.
    private static WearOutCheck? OfOldAge(LifeFit fit, CancellationToken cancellation) =>
        fit is ModelFit model && model.Solution.Model.OldAgeShape(model.Solution) is { } index
            ? Of(model.ParameterBounds(model.Parameters[index].Name, LowerBound(cancellation)))
            : null;

    private static WearOutCheck Of(Outcome<Bounds> shape) =>
        shape.IsSuccess ? new(shape.Value.Estimate, shape.Value.Lower) : new(null, null);

    private static BoundOptions LowerBound(CancellationToken cancellation) =>
        Rule.WithSides(BoundSides.Lower).WithConfidence((1 + Rule.Confidence) / 2).WithCancellation(cancellation);

    private string Doubt()
    {
        if (Shape is not { } shape)
            return "no Weibull shape can be fitted to it";
        if (Lower is not { } lower)
            return "a survival table does not say how many units it describes, so its shape has no bounds";
        if (IsAssumed)
            return $"the shape is taken to be {Show.Number(shape)}";
        return $"{Source} has shape {Show.Number(shape, 3)}, "
            + $"and its calibrated lower bound, {Show.Number(lower, 3)}, is not above 1";
    }
}
