namespace WeibullGen;

/// <summary>
/// Fits the model with a lognormal prior on its shape, such as <c>[ShapePrior(Old.ShapeLower, Old.ShapeUpper)]</c>. Its
/// constants are then posterior medians, with credible bounds.
/// </summary>
/// <param name="low">The shape below which the prior has 2.5% of its weight.</param>
/// <param name="high">The shape above which it has 2.5%.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ShapePriorAttribute(double low, double high) : Attribute
{
    /// <summary>The low end of the prior's 95% range.</summary>
    public double Low => low;

    /// <summary>The high end.</summary>
    public double High => high;
}
