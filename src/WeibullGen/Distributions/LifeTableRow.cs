namespace WeibullGen;

/// <summary>A distribution's exact values at one time.</summary>
public sealed record LifeTableRow
{
    /// <summary>Creates a row.</summary>
    public LifeTableRow(double time, double survival, double cdf, double hazard) =>
        (Time, Survival, Cdf, Hazard) = (Guard.Finite(time), Guard.Probability(survival), Guard.Probability(cdf), hazard < 0 ? Guard.NotNegative(hazard) : hazard);

    /// <summary>The time.</summary>
    public double Time { get; }

    /// <summary>The probability of lasting beyond the time.</summary>
    public double Survival { get; }

    /// <summary>The probability of failing by the time.</summary>
    public double Cdf { get; }

    /// <summary>The failure rate at the time.</summary>
    public double Hazard { get; }
}
