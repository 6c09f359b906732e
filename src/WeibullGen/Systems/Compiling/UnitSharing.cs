namespace WeibullGen.Systems;

/// <summary>Which units of a block stand in more than one place. It does not look inside copies.</summary>
internal sealed class UnitSharing
{
    private readonly Dictionary<object, Use> uses = [];

    public IEnumerable<Block> Shared => uses.Values.Where(use => use.Count > 1).Select(use => use.Block);

    public IEnumerable<Block> All => uses.Values.Select(use => use.Block);

    /// <exception cref="BlockException">A unit in standby also stands elsewhere.</exception>
    public static UnitSharing Of(Block block)
    {
        var sharing = new UnitSharing();
        sharing.Visit(block, duty: null);
        return sharing;
    }

    /// <summary>What is the same for every use of the same units, whatever they are named.</summary>
    public static object KeyOf(Block block) =>
        block switch
        {
            Junction junction => junction.Members,
            Copies copies => copies.Identity,
            _ => block.Name!,
        };

    public bool IsShared(Block block) => uses[KeyOf(block)].Count > 1;

    // A duty is one place in a standby, whose units start to age only when it is called on.
    private void Visit(Block block, object? duty)
    {
        if (uses.TryGetValue(KeyOf(block), out Use? before))
        {
            if (before.Duty != duty)
            {
                throw new BlockException(
                    block,
                    DataErrorKind.BadLayout,
                    $"{Show.Quote(block.Label)} is in a member of a standby, and in some other place "
                        + "too. One unit cannot "
                        + $"both wait and run, so give each place its own, as 1 * {Show.Plain(block.Label)}."
                );
            }
            before.Count++;
            return;
        }

        uses[KeyOf(block)] = new(block, duty);
        if (block is not Junction junction)
            return;
        foreach (Block member in junction.Members)
            Visit(member, junction.Kind == JunctionKind.Standby ? new() : duty);
    }

    private sealed record Use(Block Block, object? Duty)
    {
        public int Count { get; set; } = 1;
    }
}
