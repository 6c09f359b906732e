namespace WeibullGen.Systems;

/// <summary>
/// One unit with a life of its own. Its name says which unit it is, so different parts of a system need different
/// names.
/// </summary>
public sealed record Part : Block
{
    private Part(string name, FittedLife life)
        : base(CheckedName(name), 0) => Life = life;

    /// <summary>Its name.</summary>
    public new string Name => base.Name!;

    /// <summary>Its life, and what is known of it.</summary>
    public FittedLife Life { get; private init; }

    /// <summary>
    /// The mean time from a failure until it works again, in the unit of its life; null if not given.
    /// </summary>
    public double? RepairTime { get; private init; }

    internal bool IsFixed => Life.Distribution is FixedChance;

    /// <summary>A part whose life was fitted. Its uncertainty is carried into the system's bounds.</summary>
    public static Part Fitted(string name, FittedLife life) => new(name, Guard.NotNull(life));

    /// <summary>A part whose life is taken as exact.</summary>
    public static Part Known(string name, ILifeDistribution distribution) => new(name, FittedLife.Known(distribution));

    /// <summary>A part that is failed with the same probability, from 0 to 1, at every age.</summary>
    public static Part Fixed(string name, double failureProbability) =>
        Known(name, new FixedChance(Guard.Probability(Guard.Finite(failureProbability), nameof(failureProbability))));

    /// <summary>Sets <see cref="RepairTime"/>, which a fixed part does not take.</summary>
    public Part WithRepairTime(double time) =>
        IsFixed
            ? throw new ArgumentException("A fixed part has no life, and so takes no repair time.", nameof(time))
            : this with
            {
                RepairTime = Guard.Positive(time),
            };

    /// <summary>Names the unit of its life. It converts nothing, and so throws if the life has another.</summary>
    public Part WithUnit(string unit) => this with { Life = Life.WithUnit(unit) };

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
