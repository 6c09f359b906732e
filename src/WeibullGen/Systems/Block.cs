namespace WeibullGen.Systems;

/// <summary>
/// A <see cref="Part"/>, or blocks joined so that they work together. A block that is used twice is the same units in
/// both places; <c>2 * block</c> makes separate ones. Blocks nest at most 256 deep.
/// </summary>
public abstract record Block
{
    internal const int DeepestNesting = 256;
    internal const int MostCopies = 1_000_000;

    private protected Block(string? name, int depth) => (Name, Depth) = (name, depth);

    /// <summary>Its name in results and diagrams; null if it has none.</summary>
    public string? Name { get; private init; }

    internal int Depth { get; }

    /// <summary>How many members it counts for in the block that holds it.</summary>
    internal virtual int Width => 1;

    /// <summary>Its name, or else how it is written, cut short.</summary>
    internal virtual string Label => Name ?? ToString();

    /// <summary>So many separate units of a block, from 1 to a million, as members of another.</summary>
    public static Block operator *(int count, Block block) => Guard.NotNull(block).Times(count);

    /// <summary>Works while all of its members work.</summary>
    public static Block Series(params Block[] members) => new Junction(JunctionKind.Series, members);

    /// <summary>Works while any of its members works. All run, and age, from the start.</summary>
    public static Block Parallel(params Block[] members) => new Junction(JunctionKind.Parallel, members);

    /// <summary>Works while <paramref name="count"/> or more of its members work.</summary>
    public static Block AtLeast(int count, params Block[] members) =>
        new Junction(JunctionKind.AtLeast, members, count);

    /// <summary>
    /// Cold standby: one member runs, and the next starts as new when it fails. It takes up to 100 members, which may
    /// share no unit with one another or with the rest of the system.
    /// </summary>
    public static Block Standby(params Block[] members) => new Junction(JunctionKind.Standby, members);

    /// <summary>The same as <c>count * block</c>. Everything within the block is copied.</summary>
    public Block Times(int count)
    {
        Guard.Between(count, 1, MostCopies / Width);
        return new Copies(count * Width, this is Copies copies ? copies.Original : this);
    }

    /// <summary>Sets <see cref="Name"/>. A part under a new name is another unit.</summary>
    public Block Named(string name) => this with { Name = CheckedName(name) };

    private protected static string CheckedName(string name) =>
        string.IsNullOrWhiteSpace(Guard.NotNull(name))
            ? throw new ArgumentException("name must not be blank.", nameof(name))
            : name;
}
