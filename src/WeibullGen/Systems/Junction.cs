namespace WeibullGen.Systems;

internal enum JunctionKind
{
    Series,
    Parallel,
    AtLeast,
    Standby,

    /// <summary>Failed while its one member works. Only a fault tree has it.</summary>
    Not,

    /// <summary>Failed while just one of its two members is. Only a fault tree has it.</summary>
    Xor,
}

/// <summary>Blocks joined by one rule.</summary>
internal sealed record Junction : Block
{
    public const int MostInStandby = 100;

    private const int LongestLabel = 60;

    private readonly int hash;

    public Junction(JunctionKind kind, IEnumerable<Block> members, int atLeast = 0)
        : this(kind, atLeast, [.. Guard.NotNull(members).Select(member => Guard.NotNull(member))]) { }

    private Junction(JunctionKind kind, int atLeast, Block[] members)
        : base(null, DepthOver(members))
    {
        if (Problem(kind, atLeast, members) is { } problem)
            throw new ArgumentException(problem, nameof(members));
        (Kind, Members, Size) = (kind, members, members.Sum(member => member.Width));
        Needed = kind switch
        {
            JunctionKind.Series => Size,
            JunctionKind.AtLeast => atLeast,
            _ => 1,
        };
        hash = members.Aggregate(Needed, (all, member) => unchecked((all * 31) + member.GetHashCode()));
    }

    public JunctionKind Kind { get; }

    public IReadOnlyList<Block> Members { get; }

    /// <summary>The number of members, with each copy counted.</summary>
    public int Size { get; }

    /// <summary>How many of them must work.</summary>
    public int Needed { get; }

    internal override string Label =>
        Name ?? Written(member => member is Junction { Name: null } ? "..." : member.Label);

    /// <summary>A kind as the grammar writes it.</summary>
    public static string Word(JunctionKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>Why these cannot be joined, if they cannot.</summary>
    public static string? Problem(JunctionKind kind, int atLeast, IReadOnlyList<Block> members)
    {
        long size = members.Sum(member => (long)member.Width);
        int most = kind == JunctionKind.Standby ? MostInStandby : MostCopies;
        if (size == 0)
            return $"{Word(kind)} needs at least one member.";
        if (size > most)
            return $"{Word(kind)} takes at most {Show.Count(most)} members, but has {Show.Count(size)}.";
        if (kind == JunctionKind.AtLeast && (atLeast < 1 || atLeast > size))
        {
            return $"The number that must work must be from 1 to the {Show.Count(size, "member")} given, "
                + $"but is {Show.Count(atLeast)}.";
        }
        return DepthOver(members) > DeepestNesting ? TooDeep : null;
    }

    public static string TooDeep => $"Blocks nest at most {DeepestNesting} deep. Join more members at each level.";

    public bool Equals(Junction? other) => other is not null && hash == other.hash && BlockEquality.Holds(this, other);

    public override int GetHashCode() => hash;

    public override string ToString() => Written(member => member.Label);

    private static int DepthOver(IEnumerable<Block> members) =>
        1 + members.Select(member => member.Depth).DefaultIfEmpty().Max();

    private string Written(Func<Block, string> label)
    {
        string count = Kind == JunctionKind.AtLeast ? FormattableString.Invariant($"{Needed}, ") : "";
        int length = 0;
        string[] shown =
        [
            .. Members.Select(label).TakeWhile((text, i) => (length += text.Length) < LongestLabel || i == 0),
        ];
        return $"{Word(Kind)}({count}{string.Join(", ", shown)}{(shown.Length < Members.Count ? ", ..." : "")})";
    }
}
