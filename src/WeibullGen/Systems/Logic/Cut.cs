namespace WeibullGen.Systems;

/// <summary>How a set of failures ranks: fewest units first, and then the likeliest.</summary>
internal readonly record struct CutRank(double Units, double Rarity)
{
    public static CutRank Impossible => new(double.PositiveInfinity, 0);

    public static CutRank operator +(CutRank a, CutRank b) => new(a.Units + b.Units, a.Rarity + b.Rarity);

    public int CompareTo(CutRank other) =>
        Units != other.Units ? Units.CompareTo(other.Units) : Rarity.CompareTo(other.Rarity);
}

/// <summary>So many units of a part, by its number.</summary>
internal sealed record CutMember(int Part, double Units);

/// <summary>Failures that together stop a block.</summary>
internal sealed record Cut(ValueList<CutMember> Members, CutRank Rank)
{
    public const int MostListed = 10;

    private static readonly Cut Empty = new(Array.Empty<CutMember>().ToValueList(), default);

    /// <summary>Whether some of its units wait in standby, so that their chances do not multiply.</summary>
    public bool Waits { get; init; }

    public static Cut Of(int part, double probability) =>
        new(new[] { new CutMember(part, 1) }.ToValueList(), new(1, -Math.Log(Math.Max(probability, double.Epsilon))));

    /// <summary>The smallest of the cuts that join one from each list.</summary>
    public static Cut[] OneOfEach(IEnumerable<Cut[]> lists) =>
        lists.Aggregate((Cut[])[Empty], (joined, list) => Smallest(joined.SelectMany(_ => list, (a, b) => a.Plus(b))));

    /// <summary>Cuts that differ only in which units of a part they take are listed once.</summary>
    public static Cut[] Smallest(IEnumerable<Cut> cuts) =>
        [
            .. cuts.OrderBy(cut => cut.Rank.Units)
                .ThenBy(cut => cut.Rank.Rarity)
                .GroupBy(cut => cut.Members, (_, alike) => alike.First())
                .Take(MostListed),
        ];

    public Cut Times(int count) =>
        count == 0
            ? Empty
            : new(
                Members.Select(each => each with { Units = each.Units * count }).ToValueList(),
                new(Rank.Units * count, Rank.Rarity * count)
            )
            {
                Waits = Waits,
            };

    private Cut Plus(Cut other) =>
        new(
            Members
                .Concat(other.Members)
                .GroupBy(each => each.Part, (part, all) => new CutMember(part, all.Sum(each => each.Units)))
                .OrderBy(each => each.Part)
                .ToValueList(),
            Rank + other.Rank
        )
        {
            Waits = Waits || other.Waits,
        };
}
