namespace WeibullGen;

/// <summary>
/// A Weibull from data and a prior on its shape. Its estimates are posterior medians, and its bounds are credible ones:
/// get them from <see cref="LifeFit.ToFittedLife"/>. With no failures, it has only lower bounds on life.
/// </summary>
public sealed record PosteriorFit : LifeFit
{
    private readonly Derived<ShapePosterior> posterior = new();

    internal PosteriorFit(LifeData data, ShapePosterior found)
        : base(
            FitMethod.Posterior,
            LifeModel.Weibull,
            new Weibull(Math.Exp(found.LogShape(0.5)), Math.Exp(found.LogAge(_ => 0, 0.5, 0)))
        )
    {
        (Data, Prior) = (data, found.Prior);
        posterior.Get(() => found);
    }

    /// <summary>
    /// The Weibull of the median shape and the median scale, whose other answers are near their own medians. With no
    /// failures it is no estimate, but a lower bound at 50%.
    /// </summary>
    public new Weibull Distribution => (Weibull)base.Distribution;

    /// <summary>The shape below which the prior has 2.5% of its weight.</summary>
    public double PriorLow => Prior.Low;

    /// <summary>The shape above which it has 2.5%.</summary>
    public double PriorHigh => Prior.High;

    /// <summary>The data.</summary>
    [JsonConverter(typeof(FittedDataJsonConverter))]
    public LifeData Data { get; }

    internal ShapePrior Prior { get; }

    internal ShapePosterior Posterior =>
        posterior.Get(() => throw new InvalidOperationException("The constructor sets it."));

    internal override LifeData Lives => Data;

    internal override BoundMethod[] BoundMethods => [BoundMethod.Calibrated, BoundMethod.Credible];

    /// <summary>
    /// The failures that a calibrated bound allows for beyond those seen. In a test that ends at a set time, the next
    /// failure may have been about to come, and a credible bound would miss too often.
    /// </summary>
    internal double Caution => Data.Failures == 0 ? 1 : CensoringPattern.OfFit(Data, Distribution).Pattern.TimeEnded;

    /// <summary>Credible bounds on the shape. With no failures, they are the prior's.</summary>
    public Bounds ShapeBounds(double confidence = 0.95, BoundSides sides = BoundSides.TwoSided) =>
        AsLife()
            .ShapeBounds(
                BoundOptions.Default.WithConfidence(confidence).WithSides(sides).WithOwnMethod(BoundMethod.Credible)
            );

    internal override FittedLife AsLife() => new PosteriorLife(this);
}
