namespace WeibullGen.Systems;

/// <summary>A system's long-run chance of being up, when each unit is repaired as new, and on its own.</summary>
internal static class SteadyState
{
    public static Outcome<Chance> Of(Structure structure, SystemParts parts) =>
        ReadException.Catch(() =>
        {
            RefuseUnknown(parts);
            Dictionary<string, RepairCycle> cycles = parts
                .All.Where(part => !part.IsFixed)
                .Zip(parts.Factors.Where((_, i) => !parts.All[i].IsFixed), RepairCycle.Of)
                .ToDictionary(cycle => cycle.Part);
            Chance OfLeaf(LeafModule leaf)
            {
                if (leaf is StandbyModule standby)
                {
                    return StandbyChain.Solve([
                        .. standby.Block.Members.Select(member => (OfMember(member, cycles), member.Width)),
                    ]);
                }
                Part part = parts.All[((PartModule)leaf).Part];
                return part.IsFixed ? Chance.Of(part.Life.Distribution, 0) : cycles[part.Name].Alone;
            }
            return structure.Evaluate(Array.ConvertAll(structure.Leaves, OfLeaf))[^1];
        });

    public static ReadException Lacking(string need) =>
        new(DataErrorKind.UnsuitableMethod, $"Availability needs {need}.");

    private static void RefuseUnknown(SystemParts parts)
    {
        Part[] timed = [.. parts.All.Where(part => !part.IsFixed)];
        if (timed is [])
            throw Lacking("a part with a life and a repair time");
        if (Array.FindAll(timed, part => part.RepairTime is null) is [_, ..] unrepaired)
            throw Lacking($"a repair time for {SystemParts.Names(unrepaired)}");
        if (parts.Unit is { } unit && UnitConversion.Factor(unit, "hours") is null)
            throw Lacking($"lives in a unit of time, as repairs are, but these are in {Show.Plain(unit)}");

        // In the long run such a part would hold a unit that never fails, and so never be down.
        if (Array.FindAll(timed, part => !Scalar.IsFinite(part.Life.Distribution.Mean)) is [_, ..] endless)
            throw Lacking($"a finite mean life for {SystemParts.Names(endless)}");
    }

    private static RepairCycle OfMember(Block member, Dictionary<string, RepairCycle> cycles) =>
        ((member as Copies)?.Original ?? member) is Part { IsFixed: false } part
            ? cycles[part.Name]
            : throw Lacking("each member of a standby to be one part with a life");
}

/// <summary>A part's mean times up and down, in the system's unit.</summary>
internal sealed record RepairCycle(string Part, double Up, double Down)
{
    public Chance Alone => new(1 / (1 + (Down / Up)), 1 / (1 + (Up / Down)));

    public static RepairCycle Of(Part part, double factor) =>
        new(part.Name, factor * part.Life.Distribution.Mean, factor * part.RepairTime!.Value);
}
