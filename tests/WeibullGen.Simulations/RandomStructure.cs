using WeibullGen.Systems;

namespace WeibullGen.Simulations;

/// <summary>
/// A small system drawn at random, with shared units and copies. It is judged by trying every state of its units, which
/// shares no code with the library.
/// </summary>
internal sealed class RandomStructure
{
    private const int MostUnits = 12;

    private readonly Random random;
    private readonly int parts;
    private readonly bool hasStandby;
    private readonly Node top;

    public RandomStructure(Random random, int parts, bool hasStandby = false)
    {
        (this.random, this.parts, this.hasStandby) = (random, parts, hasStandby);
        do
        {
            Units.Clear();
            top = Gate(depth: 2, []);
        } while (Units.Count > MostUnits);
    }

    /// <summary>Each unit's part, and whether it is really a pair of that part in cold standby.</summary>
    public List<(int Part, bool IsPair)> Units { get; } = [];

    public string Text => top.Text;

    public static string Name(int part) => $"{(char)('A' + part)}";

    public Block ToBlock(Func<int, Part> part, bool isReversed = false) => top.Make(part, isReversed);

    /// <summary>Whether it works, given a bit for each unit that has failed.</summary>
    public bool Works(int failed) => top.Works(failed);

    public double FailureProbability(IReadOnlyList<double> ofUnits)
    {
        double sum = 0;
        for (int failed = 0; failed < 1 << Units.Count; failed++)
        {
            double chance = Works(failed) ? 0 : 1;
            for (int unit = 0; unit < Units.Count && chance > 0; unit++)
                chance *= (failed >> unit & 1) == 1 ? ofUnits[unit] : 1 - ofUnits[unit];
            sum += chance;
        }
        return sum;
    }

    private Node Gate(int depth, Dictionary<int, int> named)
    {
        Node[] members = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Member(depth, named))];
        int size = members.Sum(member => member.Each.Length);
        int needed = random.Next(3) switch
        {
            0 => size,
            1 => 1,
            _ => random.Next(1, size + 1),
        };
        string start =
            needed == size ? "series("
            : needed == 1 ? "parallel("
            : $"atleast({needed}, ";
        Func<int, bool>[] each = [.. members.SelectMany(member => member.Each)];
        Block Make(Func<int, Part> part, bool isReversed) =>
            Block.AtLeast(
                needed,
                [.. (isReversed ? members.Reverse() : members).Select(member => member.Make(part, isReversed))]
            );
        return new(
            start + string.Join(", ", members.Select(member => member.Text)) + ")",
            Make,
            [failed => each.Count(works => works(failed)) >= needed]
        );
    }

    private Node Member(int depth, Dictionary<int, int> named)
    {
        int part = random.Next(parts);
        switch (random.Next(10))
        {
            case < 3 when depth > 0:
                return Gate(depth - 1, named);
            case 3:
                return Copied(depth > 0 && random.Next(3) == 0 ? () => Gate(0, []) : () => Unit(part, []));
            case 4 when hasStandby:
                Units.Add((part, true));
                return new(
                    $"standby(2 * {Name(part)})",
                    (make, _) => Block.Standby(2 * make(part)),
                    [Alive(Units.Count - 1)]
                );
            default:
                return Unit(part, named);
        }
    }

    private Node Unit(int part, Dictionary<int, int> named)
    {
        if (named.TryAdd(part, Units.Count))
            Units.Add((part, false));
        return new(Name(part), (make, _) => make(part), [Alive(named[part])]);
    }

    // A copy is the original, asked about a later run of bits.
    private Node Copied(Func<Node> draw)
    {
        (int first, int count) = (Units.Count, random.Next(2, 4));
        Node original = draw();
        (int Part, bool IsPair)[] own = [.. Units.Skip(first)];
        for (int copy = 1; copy < count; copy++)
            Units.AddRange(own);
        return new(
            $"{count} * {original.Text}",
            (make, isReversed) => count * original.Make(make, isReversed),
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(copy => (Func<int, bool>)(failed => original.Works(failed >> (copy * own.Length)))),
            ]
        );
    }

    private static Func<int, bool> Alive(int unit) => failed => (failed >> unit & 1) == 0;

    private sealed record Node(string Text, Func<Func<int, Part>, bool, Block> Make, Func<int, bool>[] Each)
    {
        public bool Works(int failed) => Each[0](failed);
    }
}
