namespace WeibullGen.Systems;

/// <summary>How much one part matters to a system at an age.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record PartImportance
{
    internal PartImportance(
        string part,
        double units,
        double failureProbability,
        double birnbaum,
        double criticality
    ) =>
        (Part, Units, FailureProbability, Birnbaum, Criticality) = (
            part,
            units,
            failureProbability,
            birnbaum,
            criticality
        );

    /// <summary>The part's name.</summary>
    public string Part { get; }

    /// <summary>How many units of it the system has.</summary>
    public double Units { get; }

    /// <summary>The chance that one unit fails by that age, if it runs from the start.</summary>
    public double FailureProbability { get; }

    /// <summary>
    /// The system's chance of failure if one unit is failed from the start, less that if it never fails. With several
    /// units, it is the mean over them.
    /// </summary>
    public double Birnbaum { get; }

    /// <summary>The share of the system's chance of failure that would go if no unit of the part ever failed.</summary>
    public double Criticality { get; }

    /// <summary>The most critical first. In a parallel all are wholly so, and the likeliest to fail leads.</summary>
    internal static PartImportance[] Ranked(IEnumerable<PartImportance> parts) =>
        [
            .. parts
                .OrderByDescending(part => Math.Round(part.Criticality, 9))
                .ThenByDescending(part => part.FailureProbability),
        ];

    /// <summary>The most critical part, and any that tie with it.</summary>
    internal static PartImportance[] Weakest(IEnumerable<PartImportance> parts)
    {
        PartImportance[] ranked = Ranked(parts);
        return [.. ranked.TakeWhile(part => part.Criticality >= ranked[0].Criticality - 1e-6)];
    }

    internal static IEnumerable<PartImportance> Of(SystemDistribution system, IReadOnlyList<Part> parts, double time)
    {
        double[] units = new double[parts.Count];
        system.Structure.CountUnits(1, units);
        (double[] birnbaum, Chance whole) = (system.Birnbaum(time), system.At(time));
        HashSet<int> inStandby =
        [
            .. system.Structure.Leaves.OfType<StandbyModule>().SelectMany(standby => standby.Parts),
        ];
        for (int part = 0; part < parts.Count; part++)
        {
            // The system's chance is linear in that of one running unit, so it need not be solved again.
            double fails = system.Lives[part].Cdf(time);
            double removed =
                units[part] == 1 && !inStandby.Contains(part)
                    ? birnbaum[part] * fails
                    : whole.FailsMoreThan(system.With(part, new FixedChance(0)).At(time));
            yield return new(
                parts[part].Name,
                units[part],
                fails,
                birnbaum[part] / units[part],
                whole.Fails > 0 ? Whole(removed / whole.Fails) : 0
            );
        }
    }

    // A part in every cut set has all of the blame, and not a rounding less.
    private static double Whole(double share) => share > 1 - 1e-12 ? 1 : share;
}
