namespace WeibullGen.Systems;

/// <summary>Separate units of one block, each with its own copy of everything in it.</summary>
internal sealed record Copies(int Count, Block Original) : Block(null, Original.Depth)
{
    /// <summary>
    /// Stands for these very units, under any name. Equal copies that were made apart are other units.
    /// </summary>
    public object Identity { get; } = new();

    internal override int Width => Count;

    public bool Equals(Copies? other) => other is not null && BlockEquality.Holds(this, other);

    public override int GetHashCode() => unchecked((Count * 31) + Original.GetHashCode());

    public override string ToString() => FormattableString.Invariant($"{Count} * {Original.Label}");
}
