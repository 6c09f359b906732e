namespace WeibullGen.Systems;

/// <summary>Signs that a system is not the one that was meant: above all, one unit where several were.</summary>
internal static class StructureChecks
{
    public static IEnumerable<FitWarning> Of(WrittenSystem written, Structure structure, SystemParts parts)
    {
        List<Block> blocks = SystemParts.Within(written.Top);
        var meanings = new Meanings();
        FitWarning[] repeats =
        [
            .. blocks.OfType<Junction>().SelectMany(junction => Repeated(junction, meanings)).Distinct(),
        ];
        return
        [
            .. repeats,
            .. CopiedAndOutside(written.Top, blocks.OfType<Copies>()).Distinct(),
            .. Idle(parts.All.Where(IsIdleIn(structure)).ToArray()),
            .. OfUnused(written.Unused),
        ];
    }

    private static Func<Part, int, bool> IsIdleIn(Structure structure)
    {
        HashSet<int> telling = [.. structure.TellingParts];
        return (_, part) => !telling.Contains(part);
    }

    private static IEnumerable<FitWarning> Idle(Part[] parts)
    {
        if (parts is [_, ..])
        {
            yield return new(
                FitWarningCode.DoubtfulStructure,
                $"Whether the system works never depends on {SystemParts.Names(parts)}. A name that is used "
                    + "twice is one unit; for another like it, write 1 * before the name."
            );
        }
    }

    // Leaving a part out makes the system seem better than it is.
    private static IEnumerable<FitWarning> OfUnused(string[] names)
    {
        if (names is [_, ..])
        {
            yield return new(
                FitWarningCode.DoubtfulStructure,
                $"The system, which is the last line, does not use {Show.QuoteAll(names)}. "
                    + "Add what belongs to it, and put # before the rest."
            );
        }
    }

    private static IEnumerable<FitWarning> Repeated(Junction junction, Meanings meanings)
    {
        foreach (
            Block[] uses in junction
                .Members.GroupBy(meanings.Of, (_, alike) => alike.ToArray())
                .Where(alike => alike.Length > 1)
        )
        {
            string[] labels = [.. uses.Select(use => use.Label).Distinct()];
            string what = labels is [var only]
                ? $"{Show.Quote(only)} is listed {uses.Length} times"
                : $"{Show.QuoteAll(labels)} are all listed";
            yield return new(
                FitWarningCode.DoubtfulStructure,
                $"{what} in {Show.Quote(junction.Label)}, and each time means the very same units. For separate "
                    + $"ones, write {uses.Length} * {Show.Plain(labels[0])}."
            );
        }
    }

    private static IEnumerable<FitWarning> CopiedAndOutside(Block top, IEnumerable<Copies> allCopies)
    {
        HashSet<string> outside = [.. UnitSharing.Of(top).All.OfType<Part>().Select(part => part.Name)];
        foreach (Copies copies in allCopies.Where(each => each.Original is Junction))
        {
            Part[] both =
            [
                .. UnitSharing.Of(copies.Original).All.OfType<Part>().Where(part => outside.Contains(part.Name)),
            ];
            if (both.Length > 0)
            {
                yield return new(
                    FitWarningCode.DoubtfulStructure,
                    $"Each copy in {Show.Quote(copies.Label)} has its own {SystemParts.Names(both)}, "
                        + "apart from the one that "
                        + "is used outside them. If they share it, write the copies out, or take it "
                        + "out of the copied block."
                );
            }
        }
    }

    /// <summary>Numbers blocks alike if they join the same units in the same way, whatever they are named.</summary>
    private sealed class Meanings
    {
        private readonly Dictionary<object, int> numbers = [];

        public int Of(Block block)
        {
            if (numbers.TryGetValue(UnitSharing.KeyOf(block), out int known))
                return known;
            int number = numbers.Count;
            if (block is Junction junction)
            {
                object meaning = (
                    junction.Kind,
                    junction.Needed,
                    junction.Members.Select(Of).OrderBy(each => each).ToValueList()
                );
                number = numbers.TryGetValue(meaning, out int same) ? same : numbers[meaning] = numbers.Count;
            }
            return numbers[UnitSharing.KeyOf(block)] = number;
        }
    }
}
