namespace WeibullGen;

/// <summary>The life that a saved regression gives under a duty cycle.</summary>
internal sealed record SavedCycleLife(SavedModel Model, DutyCycle Duty)
    : CycleLife(Duty, Model.Parametric.Equation!, Model.Unit)
{
    internal override string Title => Model.Estimates.Entry.Title + Where;

    internal override long? Failures => Model.Data.Failures;

    internal override ModelEntry UncertainModel => Model.Estimates.Entry;

    internal override object DrawSource => Model.Uncertainty ?? base.DrawSource;

    private protected override (double First, double Last)? Ages => (Model.Data.FirstAge, Model.Data.LastAge);

    private protected override BoundMethod[] Methods => Model.HasBounds ? [WeibullGen.BoundMethod.Fisher] : [];

    private protected override IEnumerable<FitWarning> Doubts =>
        Model.Warnings.Select(warning => warning.AsFitWarning()).Concat(Cycle.Extrapolation(Equation));

    internal override WearOutCheck WearOut(CancellationToken cancellation) => Model.WearOut;

    private protected override double StandardError(Func<LifeEquation, double> quantity) =>
        Model.StandardError(life => quantity(life.Equation!));

    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        Array.ConvertAll(Model.Cases(), each => new WeightedLife(Cycle.LifeBy(each.Parametric.Equation!), each.Weight));
}
