using System.Runtime.CompilerServices;

namespace WeibullGen.Systems;

/// <summary>
/// Two blocks are equal if they have the same shape and share their units in the same way. Each pair is compared once,
/// since a tree that shares its branches can have more paths than could be walked.
/// </summary>
internal sealed class BlockEquality
{
    private readonly Dictionary<Block, Block> matched = new(ByReference.Comparer);
    private readonly Dictionary<object, object> rightOf = [];
    private readonly Dictionary<object, object> leftOf = [];

    public static bool Holds(Block left, Block right) =>
        ReferenceEquals(left, right) || new BlockEquality().Match(left, right);

    private bool Match(Block left, Block right)
    {
        if (matched.TryGetValue(left, out Block? before) && ReferenceEquals(before, right))
            return true;
        matched[left] = right;
        return left.Name == right.Name
            && (left, right) switch
            {
                (Junction a, Junction b) => (a.Kind, a.Needed, a.Members.Count) == (b.Kind, b.Needed, b.Members.Count)
                    && a.Members.Zip(b.Members, Match).All(isSame => isSame),
                (Copies a, Copies b) => a.Count == b.Count
                    && Pair(a.Identity, b.Identity)
                    && Match(a.Original, b.Original),
                (Part a, Part b) => a == b,
                _ => false,
            };
    }

    private bool Pair(object left, object right)
    {
        if (rightOf.TryGetValue(left, out object? partner))
            return partner == right;
        if (leftOf.ContainsKey(right))
            return false;
        (rightOf[left], leftOf[right]) = (right, left);
        return true;
    }
}

/// <summary>Tells blocks apart by which they are, and not by what they hold.</summary>
internal sealed class ByReference : IEqualityComparer<object>
{
    public static ByReference Comparer { get; } = new();

    bool IEqualityComparer<object>.Equals(object? x, object? y) => ReferenceEquals(x, y);

    public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
}
