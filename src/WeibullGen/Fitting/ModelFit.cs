namespace WeibullGen;

/// <summary>A maximum-likelihood fit of any model.</summary>
public abstract partial record ModelFit : LifeFit
{
    private readonly Derived<Solution> solution = new();

    private protected ModelFit(LifeModel model, LifeData data, Solution found)
        : base(FitMethod.MaximumLikelihood, model, found.Model.Distribution(found.Point))
    {
        (Data, LogLikelihood, ParameterCount) = (data, found.LogLikelihood, found.Point.Length);
        solution.Get(() => found);
    }

    /// <summary>The data that was fitted.</summary>
    public LifeData Data { get; }

    /// <summary>The log-likelihood at the estimates, with densities in the data's own unit of time.</summary>
    public double LogLikelihood { get; }

    /// <summary>The number of parameters that were estimated.</summary>
    public int ParameterCount { get; }

    /// <summary>Akaike's information criterion. Lower is better.</summary>
    public double Aic => 2 * (ParameterCount - LogLikelihood);

    /// <summary>AIC corrected for the number of units; infinity when they are too few for the correction to exist.</summary>
    public double Aicc =>
        Data.Units > ParameterCount + 1
            ? Aic + (2.0 * ParameterCount * (ParameterCount + 1) / (Data.Units - ParameterCount - 1))
            : double.PositiveInfinity;

    /// <summary>The Bayesian information criterion, on the number of units. Lower is better.</summary>
    public double Bic => (ParameterCount * Math.Log(Data.Units)) - (2 * LogLikelihood);

    internal Solution Solution => solution.Get(() => throw new InvalidOperationException("The constructor sets the solution."));

    internal override LifeData Lives => Data;
}

/// <summary>A maximum-likelihood fit of a model other than the two-parameter Weibull.</summary>
/// <typeparam name="TDistribution">The fitted distribution's type.</typeparam>
public sealed record ModelFit<TDistribution> : ModelFit
    where TDistribution : ILifeDistribution
{
    internal ModelFit(LifeModel model, LifeData data, Solution solution)
        : base(model, data, solution) { }

    /// <summary>The fitted distribution.</summary>
    public new TDistribution Distribution => (TDistribution)base.Distribution;
}

/// <summary>A maximum-likelihood fit of the two-parameter Weibull, with Fisher and profile-likelihood bounds.</summary>
public sealed partial record LikelihoodFit : ModelFit
{
    internal LikelihoodFit(LifeModel model, LifeData data, Solution solution)
        : base(model, data, solution) => ShapeIsFixed = solution.Point.Length == 1;

    /// <summary>The fitted distribution.</summary>
    public new Weibull Distribution => (Weibull)base.Distribution;
}
