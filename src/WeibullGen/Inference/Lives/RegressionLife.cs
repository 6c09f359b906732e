namespace WeibullGen;

/// <summary>The life that a regression gives at one set of conditions.</summary>
/// <param name="Regression">The regression.</param>
/// <param name="Values">Each covariate's value.</param>
internal sealed record RegressionLife(RegressionFit Regression, IReadOnlyList<double> Values)
    : FittedLife(Regression.Equation.At([.. Values]), Regression.Data.Lives.Unit)
{
    private readonly Derived<WeightedLife[]> draws = new();

    internal override string Title => Regression.Entry.Title + Where;

    internal override double? AssumedShape => Regression.ShapeIsFixed ? Regression.Equation.Slope : null;

    internal override long? Failures => Regression.Data.Lives.Failures;

    internal override string Where => $" at {Regression.Equation.Describe(At)}";

    internal override ModelEntry UncertainModel => Regression.Entry;

    internal override object DrawSource => Regression;

    internal override double? ConstantRateMean =>
        Regression.AtConstantRate(default) is { } equation ? Math.Exp(equation.LogLife(At)) : null;

    private protected override (double First, double Last)? Ages =>
        (Regression.Data.Lives.FirstWatched, Regression.Data.Lives.Tally.LastSeen);

    private protected override BoundMethod[] Methods => BoundSettings.Methods;

    private protected override IEnumerable<FitWarning> Doubts =>
        Regression.Warnings.Append(RegressionChecks.Extrapolation(Regression.Equation, At)).OfType<FitWarning>();

    private double[] At => [.. Values];

    internal override Bounds ShapeBounds(BoundOptions options) => Regression.SpreadBounds(options);

    internal override WearOutCheck WearOut(CancellationToken cancellation) => WearOutCheck.Of(Regression, cancellation);

    internal override Bounds BLife(double percent, BoundOptions options) =>
        Regression.BLifeBounds(percent, At, options);

    internal override Bounds Survival(double time, BoundOptions options) =>
        Regression.SurvivalBounds(time, At, options);

    internal override Bounds Mean(BoundOptions options) => Regression.Finder.Mean(At, options);

    private protected override WeightedLife[] Plausible(CancellationToken cancellation)
    {
        WeightedLife Life(WeightedPoint each) =>
            new(Regression.Solution.Model.EquationAt(each.Point).FiniteAt(At), each.Weight);
        return draws.Get(() => Array.ConvertAll(RegressionDraws.Points(Regression, cancellation), Life));
    }
}
