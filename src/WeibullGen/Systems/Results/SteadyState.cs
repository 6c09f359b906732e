namespace WeibullGen.Systems;

/// <summary>A system's long-run chance of being up, when each unit is repaired as new, and on its own.</summary>
internal static class SteadyState
{
    public static Outcome<Chance> Of(Structure structure, SystemParts parts)
    {
        if (parts.All.Where(part => part is { IsFixed: false, RepairTime: null }).ToArray() is [_, ..] lacking)
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                $"Availability needs a repair time for {SystemParts.Names(lacking)}."
            );
        }
        if (parts.All.All(part => part.IsFixed))
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                "Availability needs a part with a life and a repair time."
            );
        }

        Chance[] chances = [.. parts.All.Select(Of)];
        Chance?[] leaves = Array.ConvertAll(structure.Leaves, leaf =>
            leaf.InSteadyState(chances, part => parts.All[part].IsFixed)
        );
        return Array.Exists(leaves, leaf => leaf is null)
            ? new DataError(
                DataErrorKind.UnsuitableMethod,
                "Availability needs each member of a standby to be one part with a life."
            )
            : structure.Evaluate([.. leaves.OfType<Chance>()])[^1];
    }

    private static Chance Of(Part part)
    {
        if (part.RepairTime is not { } repair)
            return Chance.Of(part.Life.Distribution, 0);
        double odds = part.Life.Distribution.Mean / repair;
        return new(1 / (1 + (1 / odds)), 1 / (1 + odds));
    }
}
