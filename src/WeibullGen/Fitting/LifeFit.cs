namespace WeibullGen;

/// <summary>What every estimator's result has. Fits are equal when their data, method and estimates are.</summary>
public abstract partial record LifeFit
{
    private protected LifeFit(FitMethod method, LifeModel model, ILifeDistribution distribution) =>
        (Method, Model, Distribution) = (method, model, distribution);

    /// <summary>How the model was estimated.</summary>
    public FitMethod Method { get; }

    /// <summary>The family that was fitted.</summary>
    public LifeModel Model { get; }

    /// <summary>The fitted distribution.</summary>
    public ILifeDistribution Distribution { get; }

    /// <summary>The lives that were fitted; null for a survival table.</summary>
    internal abstract LifeData? Lives { get; }

    /// <summary>Whether the shape was given, not fitted.</summary>
    internal bool ShapeIsFixed { get; private protected init; }

    /// <summary>The distribution and the method.</summary>
    public sealed override string ToString() => $"{Distribution} by {Method.Words()}";
}
