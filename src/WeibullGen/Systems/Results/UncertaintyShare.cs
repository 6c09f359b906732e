namespace WeibullGen.Systems;

/// <summary>How much one set of data widens a system's lower bound on survival.</summary>
public sealed record UncertaintyShare
{
    internal UncertaintyShare(IEnumerable<string> parts, double share) => (Parts, Share) = (parts.ToValueList(), share);

    /// <summary>The parts whose lives rest on that data.</summary>
    public IReadOnlyList<string> Parts { get; }

    /// <summary>Its share of the squared distance from the estimate to the bound. The shares add up to 1.</summary>
    public double Share { get; }
}
