namespace WeibullGen;

/// <summary>The life from a prior on the shape.</summary>
internal sealed record PosteriorLife(PosteriorFit Model) : EstimatedLife(Model)
{
    private readonly Derived<WeightedLife[]> draws = new();
    private readonly double caution = Model.Caution;

    internal override string Title => HasEstimates ? "Weibull, with a prior" : "50% lower bound, with a prior";

    internal override bool HasEstimates => Model.Data.Failures > 0;

    internal override ShapePrior Prior => Model.Prior;

    internal override ModelEntry UncertainModel => Model.Entry;

    internal override object DrawSource => Model;

    internal override double? ConstantRateMean =>
        WeibullFit.Exponential(Model.Data).Match<double?>(constant => constant.Distribution.Scale, _ => null);

    private ShapePosterior Posterior => Model.Posterior;

    internal override Bounds ParameterBounds(string name, BoundOptions options) =>
        name == Parameter.Shape.Name
            ? options.Apply(
                Model.Distribution.Shape,
                Math.Exp,
                (_, score) => Posterior.LogShape(Share(score)),
                options.Method
            )
            : OnAge(_ => 0, options);

    internal override Bounds BLife(double percent, BoundOptions options) =>
        OnAge(_ => Math.Log(-Scalar.Log1P(-percent / 100)), options);

    // The mean is the scale times Γ(1 + 1/k).
    internal override Bounds Mean(BoundOptions options) => OnAge(shape => shape * Gamma.Log(1 + (1 / shape)), options);

    internal override Bounds Survival(double time, BoundOptions options)
    {
        static double Natural(double logHazard) => Math.Exp(-Math.Exp(logHazard));
        double End(int direction, double score) =>
            direction > 0 ? Posterior.LogHazard(time, Share(score), Further(options))
            : HasEstimates ? Posterior.LogHazard(time, Share(score), 0)
            : double.NaN;
        return time == 0
            ? options.Exactly(1)
            : options.Apply(
                HasEstimates ? Natural(Posterior.LogHazard(time, 0.5, 0)) : 1,
                Natural,
                End,
                options.Method
            );
    }

    // Half of the caution, as the draws of any other fit have: they serve for bounds on both sides.
    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        draws.Get(() =>
            [
                .. Halton
                    .Points(2, WeightedPoints.Count)
                    .Select(shares => new WeightedLife(
                        Posterior.LifeAt(shares[1], shares[0], caution / 2),
                        1.0 / WeightedPoints.Count
                    )),
            ]
        );

    private static double Share(double score) => Math.Exp(Normal.LogSurvival(-score));

    private double Further(BoundOptions options) => options.Method == WeibullGen.BoundMethod.Calibrated ? caution : 0;

    private Bounds OnAge(Func<double, double> logHazard, BoundOptions options)
    {
        double End(int direction, double score) =>
            direction < 0 ? Posterior.LogAge(logHazard, Share(score), Further(options))
            : HasEstimates ? Posterior.LogAge(logHazard, Share(score), 0)
            : double.NaN;
        double estimate = HasEstimates ? Math.Exp(Posterior.LogAge(logHazard, 0.5, 0)) : double.PositiveInfinity;
        return options.Apply(estimate, Math.Exp, End, options.Method);
    }
}
