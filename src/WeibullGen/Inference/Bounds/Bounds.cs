namespace WeibullGen;

/// <summary>An estimate with its confidence bounds, and the method and level that gave them.</summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record Bounds
{
    internal Bounds(
        double estimate,
        (double Value, bool Exists) lower,
        (double Value, bool Exists) upper,
        BoundMethod method,
        double confidence,
        BoundSides sides
    ) =>
        (Estimate, (Lower, HasLower), (Upper, HasUpper), Method, Confidence, Sides) = (
            estimate,
            lower,
            upper,
            method,
            confidence,
            sides
        );

    /// <summary>The point estimate.</summary>
    public double Estimate { get; }

    /// <summary>The lower bound. Without one, the least value that the quantity can take, such as 0.</summary>
    public double Lower { get; }

    /// <summary>The upper bound. Without one, the most that the quantity can be, such as infinity.</summary>
    public double Upper { get; }

    /// <summary>False if the quantity is unbounded below, or only an upper bound was asked for.</summary>
    public bool HasLower { get; }

    /// <summary>False if the quantity is unbounded above, or only a lower bound was asked for.</summary>
    public bool HasUpper { get; }

    /// <summary>How the bounds were found.</summary>
    public BoundMethod Method { get; }

    /// <summary>The confidence level, such as 0.95.</summary>
    public double Confidence { get; }

    /// <summary>Whether the confidence is that of both bounds together or of one alone.</summary>
    public BoundSides Sides { get; }

    /// <summary>The estimate, bounds, level and method, the same in every culture.</summary>
    public override string ToString()
    {
        string lower = HasLower ? Show.Number(Lower) : "unbounded";
        string upper = HasUpper ? Show.Number(Upper) : "unbounded";
        return $"{Show.Number(Estimate)} ({lower} to {upper}; {Describe(Method, Confidence, Sides)})";
    }

    /// <summary>The same, widened to the estimate if a bound that should lie beyond it does not.</summary>
    internal Bounds HoldingEstimate()
    {
        if (Sides != BoundSides.TwoSided && Confidence <= 0.5)
            return this;
        return new(
            Estimate,
            (Math.Min(Lower, Estimate), HasLower),
            (Math.Max(Upper, Estimate), HasUpper),
            Method,
            Confidence,
            Sides
        );
    }

    /// <summary>
    /// For a mean: it has no upper bound if the bounds on the shape allow one at which it is infinite.
    /// </summary>
    internal Bounds WhereMeanIsFinite(ErrorLaw errors, BoundOptions options, Func<BoundOptions, Bounds> shape)
    {
        if (errors.SlopeOfInfiniteMean == 0 || !HasUpper)
            return this;
        BoundOptions lower = options.Sides == BoundSides.Upper ? options.WithSides(BoundSides.Lower) : options;
        return shape(lower).Lower > errors.SlopeOfInfiniteMean
            ? this
            : WithUpper(double.PositiveInfinity, exists: false);
    }

    internal Bounds WithUpper(double upper, bool exists) =>
        new(Estimate, (Lower, HasLower), (upper, exists), Method, Confidence, Sides);

    internal static string Describe(BoundMethod method, double confidence, BoundSides sides) =>
        $"{Show.Percent(confidence, 6)} {(sides == BoundSides.TwoSided ? "two-sided" : "one-sided")} "
        + $"{Describe(method)}";

    internal static string Describe(BoundMethod method) =>
        method switch
        {
            BoundMethod.Likelihood => "profile likelihood",
            BoundMethod.Calibrated => "calibrated",
            BoundMethod.LawlessNadeau => "Lawless-Nadeau",
            BoundMethod.Draws => "weighted draws",
            BoundMethod.Credible => "credible",
            _ => method.ToString(),
        };
}

/// <summary>The ways of finding confidence bounds.</summary>
public enum BoundMethod
{
    /// <summary>Normal on a log or log-log scale, from the observed information, as R's survreg gives.</summary>
    Fisher,

    /// <summary>Profile likelihood: slower, and nearer its stated level when failures are few.</summary>
    Likelihood,

    /// <summary>Greenwood's variance on the log-log scale; only for the Kaplan-Meier estimate.</summary>
    Greenwood,

    /// <summary>The chi-square bound for a known shape; only for Weibayes.</summary>
    Weibayes,

    /// <summary>
    /// Bounds that hold their stated level with few failures, for every model. They are exact for complete and
    /// failure-ended tests of one family, and found by a repeatable simulation where no formula serves.
    /// </summary>
    Calibrated,

    /// <summary>From Lawless and Nadeau's variance; only for the mean cumulative function.</summary>
    LawlessNadeau,

    /// <summary>
    /// Percentiles over the <see cref="FittedLife.Draws"/>, for a quantity with no bounds of its own.
    /// </summary>
    Draws,

    /// <summary>Percentiles of a posterior; only for a fit with a prior on its shape.</summary>
    Credible,
}

/// <summary>Which bounds share the confidence.</summary>
public enum BoundSides
{
    /// <summary>Both, with the remaining probability split evenly.</summary>
    TwoSided,

    /// <summary>Only a lower bound.</summary>
    Lower,

    /// <summary>Only an upper bound.</summary>
    Upper,
}
