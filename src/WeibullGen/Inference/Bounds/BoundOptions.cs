namespace WeibullGen;

/// <summary>Which confidence bounds to find. Start from <see cref="Default"/>.</summary>
public sealed record BoundOptions
{
    private BoundOptions() { }

    /// <summary>Two-sided Fisher bounds at 95%.</summary>
    public static BoundOptions Default { get; } = new();

    /// <summary>Fisher, profile likelihood or calibrated.</summary>
    public BoundMethod Method { get; private init; }

    /// <summary>The confidence level, above 0 and below 1.</summary>
    public double Confidence { get; private init; } = 0.95;

    /// <summary>Two-sided or one-sided.</summary>
    public BoundSides Sides { get; private init; }

    /// <summary>Stops a long search for a bound, which then throws <see cref="OperationCanceledException"/>.</summary>
    [JsonIgnore]
    public CancellationToken Cancellation { get; private init; }

    /// <summary>Whether bounds on survival need be only as close as a picture shows.</summary>
    internal bool IsForDrawing { get; init; }

    /// <summary>
    /// How many standard errors out each bound lies; negative for a one-sided confidence below a half.
    /// </summary>
    internal double NormalScore => -Normal.Quantile((1 - Confidence) / (Sides == BoundSides.TwoSided ? 2 : 1));

    /// <summary>The sides that these are of a quantity which falls as theirs rises.</summary>
    internal BoundSides OtherSides =>
        Sides switch
        {
            BoundSides.Lower => BoundSides.Upper,
            BoundSides.Upper => BoundSides.Lower,
            _ => Sides,
        };

    /// <summary>The same with a life's own method, which may be one that no user can choose.</summary>
    internal BoundOptions WithOwnMethod(BoundMethod method) => this with { Method = method };

    /// <summary>Sets <see cref="Method"/>.</summary>
    public BoundOptions WithMethod(BoundMethod method)
    {
        if (method is not (BoundMethod.Fisher or BoundMethod.Likelihood or BoundMethod.Calibrated))
        {
            throw new ArgumentOutOfRangeException(
                nameof(method),
                $"method must be Fisher, Likelihood or Calibrated, but is {method}."
            );
        }

        return this with
        {
            Method = method,
        };
    }

    /// <summary>Sets <see cref="Confidence"/>.</summary>
    public BoundOptions WithConfidence(double confidence) =>
        this with
        {
            Confidence = Guard.OpenProbability(confidence),
        };

    /// <summary>Sets <see cref="Sides"/>.</summary>
    public BoundOptions WithSides(BoundSides sides) => this with { Sides = Guard.Defined(sides) };

    /// <summary>Sets <see cref="Cancellation"/>.</summary>
    public BoundOptions WithCancellation(CancellationToken cancellation) => this with { Cancellation = cancellation };

    /// <summary>
    /// Makes bounds from a function that gives the linked quantity in a direction, at a signed normal score, infinite
    /// where unbounded.
    /// </summary>
    internal Bounds Apply(
        double estimate,
        Func<double, double> natural,
        Func<int, double, double> linkedAt,
        BoundMethod method
    )
    {
        double atBottom = natural(double.NegativeInfinity);
        double atTop = natural(double.PositiveInfinity);
        bool isProbability = Scalar.IsFinite(atBottom + atTop);

        (double Value, bool Exists) End(int direction, bool isWanted)
        {
            double limit = direction > 0 ? atTop : atBottom;
            double linked = isWanted ? linkedAt(direction, direction * NormalScore) : double.NaN;
            if (double.IsNaN(linked))
                return (limit, false);

            // A bound on a life that overflows or underflows is no bound; a probability may round to its limit.
            double value = natural(linked);
            return (value, Scalar.IsFinite(linked) && (isProbability || value != limit));
        }

        // Survival falls as its linked value, the log of cumulative hazard, rises.
        int upward = atTop >= atBottom ? 1 : -1;
        (double Value, bool Exists) lower = End(-upward, Sides != BoundSides.Upper);
        (double Value, bool Exists) upper = End(upward, Sides != BoundSides.Lower);

        // Each side is calibrated on its own, so at a confidence near 0 the two may cross.
        if (lower.Value > upper.Value)
            (lower, upper) = (upper, lower);
        return new(estimate, lower, upper, method, Confidence, Sides);
    }

    /// <summary>Bounds on something that has no uncertainty.</summary>
    internal Bounds Exactly(double value) => new(value, (value, true), (value, true), Method, Confidence, Sides);
}
