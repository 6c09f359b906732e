namespace WeibullGen.Systems;

/// <summary>Units whose failing together stops a system, and of which none can be left out.</summary>
public sealed record CutSet
{
    private CutSet(IEnumerable<CutSetMember> members, double? probability) =>
        (Members, Probability) = (members.ToValueList(), probability);

    /// <summary>The parts, each with the number of its units that fail.</summary>
    public IReadOnlyList<CutSetMember> Members { get; }

    /// <summary>
    /// The chance that one such set of units has failed by the age asked; null if some of them are in standby.
    /// </summary>
    public double? Probability { get; }

    /// <summary>The members, as in "Motor, 2 * Pump".</summary>
    public override string ToString() =>
        string.Join(
            ", ",
            Members.Select(member => member.Units == 1 ? member.Part : $"{Show.Number(member.Units)} * {member.Part}")
        );

    internal static IEnumerable<CutSet> Smallest(SystemDistribution system, IReadOnlyList<Part> parts, double time)
    {
        if (!system.Structure.IsCoherent)
            return [];
        Chance[] chances = [.. system.Lives.Select(life => Chance.Of(life, time))];
        double? Probability(Cut cut) =>
            cut.Waits
                ? null
                : cut.Members.Aggregate(1.0, (product, member) =>
                    product * Math.Pow(chances[member.Part].Fails, member.Units)
                );
        return CutSearch
            .Smallest(system.Structure, chances)
            .Select(cut => new CutSet(
                cut.Members.Select(member => new CutSetMember(parts[member.Part].Name, member.Units)),
                Probability(cut)
            ));
    }
}

/// <summary>The units of one part in a <see cref="CutSet"/>.</summary>
public sealed record CutSetMember
{
    internal CutSetMember(string part, double units) => (Part, Units) = (part, units);

    /// <summary>The part's name.</summary>
    public string Part { get; }

    /// <summary>How many of its units fail.</summary>
    public double Units { get; }
}
