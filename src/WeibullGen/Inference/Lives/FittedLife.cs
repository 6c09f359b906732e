namespace WeibullGen;

/// <summary>
/// One life with what is known of it: the input to gates, forecasts, plots and decisions. A fit, a regression at some
/// conditions and a saved model each give one, by <c>ToFittedLife</c>.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public abstract record FittedLife
{
    private BoundMethod? chosen;

    private protected FittedLife(ILifeDistribution distribution, string? unit = null) =>
        (Distribution, Unit) = (distribution, unit);

    /// <summary>The estimated distribution; for Weibayes, the distribution at its lower bound.</summary>
    public ILifeDistribution Distribution { get; }

    /// <summary>The unit of its times, if that is known.</summary>
    public string? Unit { get; private protected init; }

    /// <summary>The least age at which its data watched a unit; null if it has no data.</summary>
    public double? FirstAge => Ages?.First;

    /// <summary>The greatest age in its data; null if it has no data. Answers past it are extrapolation.</summary>
    public double? LastAge => Ages?.Last;

    /// <summary>
    /// The method of its bounds, which starts as the most trustworthy that it has; null if it has none. Unless one
    /// is set, a saved model's lower bounds on B-lives and survival are its calibrated ones.
    /// </summary>
    public BoundMethod? BoundMethod => chosen ?? Methods.Cast<BoundMethod?>().LastOrDefault();

    /// <summary>Whether its <see cref="Draws"/> measure its uncertainty. If not, it is taken as exact.</summary>
    public bool HasDraws => UncertainModel is not null;

    /// <summary>Reasons to doubt it.</summary>
    public IReadOnlyList<FitWarning> Warnings => Doubts.ToValueList();

    /// <summary>Its name in a legend; null for a distribution that was given.</summary>
    internal virtual string? Title => null;

    /// <summary>The fit whose data is of this very life, and so can be drawn beside it.</summary>
    internal virtual LifeFit? Fit => null;

    /// <summary>The lives that can be drawn beside it.</summary>
    internal virtual LifeData? Lives => Fit?.Lives;

    /// <summary>The failures that its bounds rest on.</summary>
    internal virtual long? Failures => null;

    /// <summary>Where it applies, as the end of a subject: " at volts = 5".</summary>
    internal virtual string Where => "";

    /// <summary>The model whose parameters its draws vary; null if it is taken as exact.</summary>
    internal virtual ModelEntry? UncertainModel => null;

    /// <summary>What its draws come from. Lives with equal sources have draws that go together, one for one.</summary>
    internal virtual object DrawSource => this;

    /// <summary>The mean life if the failure rate is constant; null if that cannot be fitted.</summary>
    internal virtual double? ConstantRateMean => null;

    /// <summary>The confidence with which <see cref="Distribution"/> is a lower bound on life, if it is one.</summary>
    internal virtual double? WeibayesConfidence => null;

    /// <summary>The prior on its shape, if it has one. Its estimates are then those of its bounds.</summary>
    internal virtual ShapePrior? Prior => null;

    /// <summary>False for a posterior with no failures, which has only lower bounds on life.</summary>
    internal virtual bool HasEstimates => true;

    /// <summary>What a legend calls <see cref="Distribution"/> if that is a bound and no estimate.</summary>
    internal virtual string? AsBound =>
        WeibayesConfidence is { } level ? $"Weibayes {Show.Percent(level, 6)} lower bound on life"
        : HasEstimates ? null
        : "50% lower bound on life, with a prior";

    /// <summary>The shape, if it was given and not fitted.</summary>
    internal virtual double? AssumedShape => null;

    private protected virtual (double First, double Last)? Ages => null;

    /// <summary>The methods of its bounds, with the most trustworthy last.</summary>
    private protected virtual BoundMethod[] Methods => [];

    private protected virtual IEnumerable<FitWarning> Doubts => [];

    /// <summary>A distribution that is given, and so has no data, bounds or warnings.</summary>
    public static FittedLife Known(ILifeDistribution distribution) => new KnownLife(Guard.NotNull(distribution));

    /// <summary>Names the <see cref="Unit"/>. It converts nothing, and so throws if the life has another.</summary>
    public FittedLife WithUnit(string unit)
    {
        if (Unit is not null && UnitConversion.Name(Unit) != UnitConversion.Name(Guard.NotNull(unit)))
        {
            throw new ArgumentException(
                $"unit must be the life's own, {Show.Quote(Unit)}, but is {Show.Quote(unit)}. "
                    + "Convert a saved model with InUnit.",
                nameof(unit)
            );
        }
        return this with { Unit = Guard.NotNull(unit) };
    }

    /// <summary>Sets <see cref="BoundMethod"/>. It throws if the life has no bounds by that method.</summary>
    public FittedLife WithBoundMethod(BoundMethod method)
    {
        if (!Offers(method))
        {
            string offered = Methods.Length == 0 ? "no" : "only " + Show.List(Methods.Select(Bounds.Describe), "and");
            throw new ArgumentException($"method is {method}, but this life has {offered} bounds.", nameof(method));
        }
        return this with { chosen = method };
    }

    /// <summary>
    /// Bounds on the time by which a percentage, above 0 and below 100, has failed. Weibayes gives only the lower one,
    /// at the confidence with which it was fitted.
    /// </summary>
    /// <exception cref="InvalidOperationException">It has no bounds.</exception>
    public Bounds BLifeBounds(
        double percent,
        double confidence = 0.95,
        BoundSides sides = BoundSides.TwoSided,
        CancellationToken cancellation = default
    ) => BLife(Guard.Check(Rule.OpenPercent, percent), OrGate(OptionsFor(confidence, sides, cancellation)));

    /// <summary>Bounds on survival at a time.</summary>
    /// <exception cref="InvalidOperationException">It has no bounds.</exception>
    public Bounds SurvivalBounds(
        double time,
        double confidence = 0.95,
        BoundSides sides = BoundSides.TwoSided,
        CancellationToken cancellation = default
    ) => Survival(Guard.NotNegative(time), OrGate(OptionsFor(confidence, sides, cancellation)));

    /// <summary>Bounds on the mean life.</summary>
    /// <exception cref="InvalidOperationException">It has no bounds.</exception>
    public Bounds MeanBounds(
        double confidence = 0.95,
        BoundSides sides = BoundSides.TwoSided,
        CancellationToken cancellation = default
    ) => Mean(OptionsFor(confidence, sides, cancellation));

    /// <summary>Bounds on any quantity, as percentiles of its values over the <see cref="Draws"/>.</summary>
    /// <exception cref="InvalidOperationException">It has no draws.</exception>
    public Bounds BoundsOn(
        Func<ILifeDistribution, double> quantity,
        double confidence = 0.95,
        BoundSides sides = BoundSides.TwoSided
    )
    {
        if (!HasDraws)
            throw new InvalidOperationException("This life has no draws. Fit lives by maximum likelihood.");
        return FromDraws(Guard.NotNull(quantity), BoundOptions.Default.WithConfidence(confidence).WithSides(sides));
    }

    /// <summary>
    /// Up to 512 plausible lives, whose weights add up to 1; just the <see cref="Distribution"/> if it is taken as
    /// exact. They are always the same for the same data.
    /// </summary>
    public IReadOnlyList<WeightedLife> Draws(CancellationToken cancellation = default) =>
        (HasDraws ? Plausible(cancellation) : [new(Distribution, 1)]).ToValueList();

    /// <summary>The distribution, and where it applies.</summary>
    public sealed override string ToString() => $"{Distribution}{Where}";

    internal bool Offers(BoundMethod method) => Array.IndexOf(Methods, method) >= 0;

    /// <summary>Whether it has at least the one-sided bounds that a requirement needs.</summary>
    internal virtual bool Gates(BoundMethod method) => Offers(method);

    /// <summary>Why those cannot be trusted at a confidence, if they cannot.</summary>
    internal virtual string? WhyNoGate(BoundOptions options) => null;

    /// <summary>Bounds on one of its model's parameters.</summary>
    internal virtual Bounds ParameterBounds(string name, BoundOptions options) => throw NoBounds();

    /// <summary>Bounds on any other age of the life, such as the B10 of one failure mode.</summary>
    internal virtual Bounds AgeBounds(Func<IModelLife, double> age, BoundOptions options) => throw NoBounds();

    /// <summary>Bounds on its one Weibull shape.</summary>
    internal virtual Bounds ShapeBounds(BoundOptions options) => ParameterBounds(Parameter.Shape.Name, options);

    /// <summary>Whether its data shows wear-out; null if it has no data.</summary>
    internal virtual WearOutCheck? WearOut(CancellationToken cancellation) => null;

    internal virtual Bounds BLife(double percent, BoundOptions options) => throw NoBounds();

    internal virtual Bounds Survival(double time, BoundOptions options) => throw NoBounds();

    internal virtual Bounds Mean(BoundOptions options) => throw NoBounds();

    private protected virtual WeightedLife[] Plausible(CancellationToken cancellation) => [];

    private protected virtual Bounds FromDraws(Func<ILifeDistribution, double> quantity, BoundOptions options)
    {
        (double Value, double Weight)[] values =
        [
            .. Draws(options.Cancellation).Select(draw => (quantity(draw.Life), draw.Weight)),
        ];
        if (Array.Exists(values, each => double.IsNaN(each.Value)))
            throw NotANumber(nameof(quantity));

        double Percentile(int direction, double score) => values.Quantile(Math.Exp(Normal.LogSurvival(-score)));
        return options.Apply(quantity(Distribution), value => value, Percentile, WeibullGen.BoundMethod.Draws);
    }

    private protected static ArgumentException NotANumber(string name) =>
        new($"{name} must be a number for every draw, but is NaN for some.", name);

    private static InvalidOperationException NoBounds() =>
        new("This life has no bounds. Fit lives by maximum likelihood, and see its warnings.");

    private BoundOptions OptionsFor(double confidence, BoundSides sides, CancellationToken cancellation)
    {
        BoundOptions options = BoundOptions
            .Default.WithConfidence(confidence)
            .WithSides(sides)
            .WithCancellation(cancellation);
        return WeibayesConfidence is null ? options.WithOwnMethod(BoundMethod ?? throw NoBounds()) : options;
    }

    // A saved model has calibrated bounds on just the lower side, and they are better than its others.
    private BoundOptions OrGate(BoundOptions options)
    {
        BoundOptions calibrated = options.WithMethod(WeibullGen.BoundMethod.Calibrated);
        bool isOffered = options.Sides == BoundSides.Lower && Gates(calibrated.Method) && WhyNoGate(calibrated) is null;
        return chosen is null && isOffered ? calibrated : options;
    }

    private sealed record KnownLife : FittedLife
    {
        public KnownLife(ILifeDistribution distribution)
            : base(distribution) { }
    }
}
