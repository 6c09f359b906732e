namespace WeibullGen;

public abstract partial record ModelFit
{
    /// <summary>The model's parameters, named as in the tool's JSON.</summary>
    public IReadOnlyList<FittedParameter> Parameters =>
        Solution
            .Model.Parameters.Select(parameter => new FittedParameter(
                parameter.Name,
                parameter.At(Solution.Point),
                HasBounds && !IsFixed(parameter) ? DeltaMethod.StandardError(Solution, parameter.At) : null
            ))
            .ToValueList();

    /// <summary>Whether confidence bounds are valid for this fit. If not, a warning says why and the bound methods throw.</summary>
    public bool HasBounds => Solution.Model.WhyNoBounds(Solution.Point) is null;

    /// <summary>Bounds on one of the <see cref="Parameters"/>. A fixed shape is its own bounds.</summary>
    public Bounds ParameterBounds(string name, BoundOptions? options = null)
    {
        Quantity parameter = Parameter(name);
        return IsFixed(parameter)
            ? Checked(options).Exactly(parameter.At(Solution.Point))
            : Bound(parameter, Checked(options), profile => name == "shape" ? profile.Shape : profile.Scale);
    }

    /// <summary>The covariance of the estimates of two of the <see cref="Parameters"/>.</summary>
    public double Covariance(string first, string second)
    {
        Checked(null);
        return DeltaMethod.Covariance(Solution, Parameter(first).At, Parameter(second).At);
    }

    /// <summary>Bounds on the time by which <paramref name="percent"/> of units, above 0 and below 100, have failed.</summary>
    public Bounds BLifeBounds(double percent, BoundOptions? options = null)
    {
        double probability = Guard.Check(Rule.OpenPercent, percent) / 100;

        // A negative location can put a B-life below zero, where it has no log.
        Quantity life = Distribution is Weibull { Location: < 0 }
            ? new("B-life", point => Solution.Model.Distribution(point).Quantile(probability), x => x)
            : new("B-life", point => Solution.Model.LogQuantile(point, probability), Math.Exp);
        return Bound(life, Checked(options), profile => profile.Quantile(probability));
    }

    /// <summary>Bounds on survival at <paramref name="time"/>. They always lie within 0 and 1.</summary>
    public Bounds SurvivalBounds(double time, BoundOptions? options = null) =>
        Guard.NotNegative(time) == 0 && Distribution.Survival(0) == 1
            ? Checked(options).Exactly(1)
            : Bound(
                new("survival", point => Solution.Model.LogCumulativeHazard(point, time), z => Math.Exp(-Math.Exp(z))),
                Checked(options),
                profile => profile.Survival(time)
            );

    /// <summary>Bounds on the mean life.</summary>
    public Bounds MeanBounds(BoundOptions? options = null) =>
        Bound(new("mean", Solution.Model.LogMean, Math.Exp), Checked(options), profile => profile.Mean);

    private bool IsFixed(Quantity parameter) => ShapeIsFixed && parameter.Name == "shape";

    private Quantity Parameter(string name) =>
        Solution.Model.Parameters.FirstOrDefault(parameter => parameter.Name == name)
        ?? throw new ArgumentException(
            $"name must be one of {Show.QuoteAll(Solution.Model.Parameters.Select(parameter => parameter.Name))}, but is {Show.Quote(Guard.NotNull(name))}.",
            nameof(name)
        );

    private BoundOptions Checked(BoundOptions? options) =>
        !HasBounds ? throw new InvalidOperationException(Solution.Model.WhyNoBounds(Solution.Point))
        : options?.Method == BoundMethod.Likelihood && this is not LikelihoodFit
            ? throw new ArgumentException(
                "Profile-likelihood bounds are offered only for the two-parameter Weibull and the exponential. Use Fisher bounds.",
                nameof(options)
            )
        : options ?? BoundOptions.Default;

    private Bounds Bound(Quantity quantity, BoundOptions options, Func<WeibullProfile, Profile> choose)
    {
        double linked = quantity.Linked(Solution.Point),
            error = DeltaMethod.StandardError(Solution, quantity.Linked);
        Func<double, double> at =
            options.Method == BoundMethod.Fisher
                ? score => linked + (score * error)
                : score => choose(new((Weibull2Model)Solution.Model, Solution.Point)).Reach(linked, error, LogLikelihood, score);
        return options.Apply(quantity.Natural(linked), quantity.Natural, at, options.Method);
    }
}

public sealed partial record LikelihoodFit
{
    /// <summary>Bounds on the shape.</summary>
    public Bounds ShapeBounds(BoundOptions? options = null) => ParameterBounds("shape", options);

    /// <summary>Bounds on the scale.</summary>
    public Bounds ScaleBounds(BoundOptions? options = null) => ParameterBounds("scale", options);
}

public sealed partial record WeibayesFit
{
    /// <summary>The lower bound on the scale. The estimate is infinite when nothing failed.</summary>
    public Bounds ScaleBounds() => LowerBound(weibull => weibull.Scale, double.PositiveInfinity);

    /// <summary>The lower bound on survival at <paramref name="time"/>.</summary>
    public Bounds SurvivalBounds(double time) => LowerBound(weibull => weibull.Survival(Guard.NotNegative(time)), 1);

    /// <summary>The lower bound on the time by which <paramref name="percent"/> of units have failed.</summary>
    public Bounds BLifeBounds(double percent) =>
        LowerBound(weibull => weibull.BLife(Guard.Check(Rule.OpenPercent, percent)), double.PositiveInfinity);

    /// <summary>The lower bound on the mean life.</summary>
    public Bounds MeanBounds() => LowerBound(weibull => weibull.Mean, double.PositiveInfinity);

    private Bounds LowerBound(Func<Weibull, double> quantity, double most)
    {
        double estimate = WeibullFit
            .MaximumLikelihood(Data, FitOptions.Default.WithFixedShape(Distribution.Shape))
            .Match(fit => quantity(fit.Distribution), _ => most);
        return new(estimate, (quantity(Distribution), true), (most, false), BoundMethod.Weibayes, Confidence, BoundSides.Lower);
    }
}

/// <summary>One parameter of a maximum-likelihood fit.</summary>
public sealed record FittedParameter
{
    internal FittedParameter(string name, double estimate, double? standardError) =>
        (Name, Estimate, StandardError) = (name, estimate, standardError);

    /// <summary>The name, such as <c>shape</c>.</summary>
    public string Name { get; }

    /// <summary>The estimate.</summary>
    public double Estimate { get; }

    /// <summary>The standard error; null for a fixed shape, and where Fisher bounds are not valid.</summary>
    public double? StandardError { get; }
}
