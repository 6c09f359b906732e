using System.Runtime.CompilerServices;

namespace WeibullGen.Systems;

/// <summary>
/// Reduced, ordered binary decision diagrams with complement edges, as in <see cref="Decision"/>. An operation that
/// runs out of steps gives <see cref="Unfinished"/>; asked again with more, it goes on from what it has remembered.
/// </summary>
internal sealed class DiagramStore
{
    public const int Unfinished = -2;

    /// <summary>The most inputs that one operation may pass through, so that the stack holds.</summary>
    public const int DeepestPath = 4000;

    private const int MostMemos = 1 << 21;

    private Node[] nodes = new Node[16];
    private int[] buckets = new int[16];
    private Memo[] memos = new Memo[16];

    public DiagramStore() => nodes[0].Input = int.MaxValue;

    public int Count { get; private set; } = 1;

    public long StepsLeft { get; set; }

    public bool IsTooDeep { get; private set; }

    public static int Not(int edge) => edge < 0 ? edge : edge ^ 1;

    /// <summary>The failure of one input. Inputs with lower numbers are decided first.</summary>
    public int Variable(int input) => Make(input, Decision.Working, Decision.Failed);

    public int FirstInput(int edge) => nodes[edge >> 1].Input;

    public int And(int f, int g) => f < 0 || g < 0 ? Unfinished : And(f, g, 0);

    public int Or(int f, int g) => Not(And(Not(f), Not(g)));

    public int Choose(int condition, int ifSo, int ifNot) => Or(And(condition, ifSo), And(Not(condition), ifNot));

    /// <summary>The decisions that an edge leads to, numbered afresh, and the edge among them.</summary>
    public (Decision[] Decisions, int Root) Extract(int root)
    {
        int[] numbers = new int[(root >> 1) + 1];
        numbers[root >> 1] = 1;
        int count = 1;
        for (int i = root >> 1; i > 0; i--)
        {
            if (numbers[i] != 0)
                (numbers[nodes[i].IfWorks >> 1], numbers[nodes[i].IfFails >> 1], count) = (1, 1, count + 1);
        }

        var decisions = new Decision[count];
        int Renumbered(int edge) => (numbers[edge >> 1] << 1) | (edge & 1);
        (numbers[0], count) = (0, 1);
        for (int i = 1; i < numbers.Length; i++)
        {
            if (numbers[i] == 0)
                continue;
            decisions[count] = new(nodes[i].Input, Renumbered(nodes[i].IfWorks), Renumbered(nodes[i].IfFails));
            numbers[i] = count++;
        }
        return (decisions, Renumbered(root));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int a, int b, int c) =>
        (int)(unchecked((((ulong)a << 32) + (ulong)b + ((ulong)c * 0xD6E8FEB86659FD93)) * 0x9E3779B97F4A7C15) >> 33);

    private int And(int f, int g, int depth)
    {
        if (f > g)
            (f, g) = (g, f);
        if (f == Decision.Failed || f == g)
            return g;
        if (f == Decision.Working || f == (g ^ 1))
            return Decision.Working;
        int hash = Hash(f, g, 0);
        Memo memo = memos[hash & (memos.Length - 1)];
        if (memo.F == f && memo.G == g)
            return memo.Result;
        if (--StepsLeft < 0 || depth > DeepestPath)
        {
            IsTooDeep |= depth > DeepestPath;
            return Unfinished;
        }

        (Node a, Node b) = (nodes[f >> 1], nodes[g >> 1]);
        int input = Math.Min(a.Input, b.Input);
        (int fWorks, int fFails) = a.Input == input ? (a.IfWorks ^ (f & 1), a.IfFails ^ (f & 1)) : (f, f);
        (int gWorks, int gFails) = b.Input == input ? (b.IfWorks ^ (g & 1), b.IfFails ^ (g & 1)) : (g, g);
        int ifWorks = And(fWorks, gWorks, depth + 1);
        int ifFails = ifWorks < 0 ? Unfinished : And(fFails, gFails, depth + 1);
        if (ifFails < 0)
            return Unfinished;

        int result =
            ifWorks == fWorks && ifFails == fFails ? f
            : ifWorks == gWorks && ifFails == gFails ? g
            : Make(input, ifWorks, ifFails);
        memos[hash & (memos.Length - 1)] = new(f, g, result);
        return result;
    }

    // The edge for failure is never an opposite, which gives each function one form.
    private int Make(int input, int ifWorks, int ifFails)
    {
        if (ifWorks == ifFails)
            return ifWorks;
        int flip = ifFails & 1;
        (ifWorks, ifFails) = (ifWorks ^ flip, ifFails ^ flip);
        if (Count == nodes.Length)
            Grow();

        ref int bucket = ref buckets[Hash(ifWorks, ifFails, input) & (buckets.Length - 1)];
        for (int i = bucket; i != 0; i = nodes[i].Next)
        {
            if (nodes[i].IfWorks == ifWorks && nodes[i].IfFails == ifFails && nodes[i].Input == input)
                return (i << 1) | flip;
        }
        nodes[Count] = new(input, ifWorks, ifFails, bucket);
        bucket = Count++;
        return (bucket << 1) | flip;
    }

    private void Grow()
    {
        Array.Resize(ref nodes, 2 * Count);
        buckets = new int[nodes.Length];
        for (int i = 1; i < Count; i++)
        {
            ref int bucket = ref buckets[
                Hash(nodes[i].IfWorks, nodes[i].IfFails, nodes[i].Input) & (buckets.Length - 1)
            ];
            (nodes[i].Next, bucket) = (bucket, i);
        }

        if (memos.Length == MostMemos)
            return;
        Memo[] remembered = memos;
        memos = new Memo[nodes.Length];
        foreach (Memo memo in remembered)
        {
            if (memo.F != 0)
                memos[Hash(memo.F, memo.G, 0) & (memos.Length - 1)] = memo;
        }
    }

    private record struct Node(int Input, int IfWorks, int IfFails, int Next);

    private readonly record struct Memo(int F, int G, int Result);
}
