namespace WeibullGen.Systems;

/// <summary>
/// Builds a module's diagram in one order of its variables, for as many steps at a time as it is given.
/// </summary>
internal sealed class DiagramAttempt
{
    private readonly DiagramStore store = new();
    private readonly Dictionary<LogicNode, int> edges = [];
    private readonly IEnumerator<bool> work;
    private readonly LogicNode top;

    /// <param name="gates">The gates, each after its inputs.</param>
    /// <param name="variables">The variables, in the order in which they are decided.</param>
    public DiagramAttempt(List<LogicNode> gates, List<LogicNode> variables)
    {
        (Variables, top) = (variables, gates[^1]);
        for (int i = 0; i < variables.Count; i++)
            edges[variables[i]] = store.Variable(i);
        work = gates.SelectMany(gate => gate.IsAnyOrAll ? Join(gate) : Count(gate)).GetEnumerator();
    }

    public List<LogicNode> Variables { get; }

    public int Size => store.Count;

    /// <summary>How many inputs of gates it has taken in.</summary>
    public int Progress { get; private set; }

    public bool IsHopeless => store.IsTooDeep;

    /// <summary>Whether it has finished.</summary>
    public bool Advance(long steps)
    {
        store.StepsLeft = steps;
        return !work.MoveNext();
    }

    public (Decision[] Decisions, int Root) Extract() => store.Extract(edges[top]);

    // Inputs that are decided last are taken first, so that each new one lies mostly above what is already built.
    private int[] InputsOf(LogicNode gate) =>
        [.. gate.Inputs.Select(input => edges[input]).OrderByDescending(store.FirstInput)];

    // These two yield whenever the steps run out.
    private IEnumerable<bool> Join(LogicNode gate)
    {
        int result = gate.Kind == LogicKind.All ? Decision.Failed : Decision.Working;
        foreach (int input in InputsOf(gate))
        {
            int joined;
            while ((joined = gate.Kind == LogicKind.All ? store.And(result, input) : store.Or(result, input)) < 0)
                yield return true;
            (result, Progress) = (joined, Progress + 1);
        }
        edges[gate] = result;
    }

    private IEnumerable<bool> Count(LogicNode gate)
    {
        // For each number, whether at least so many of the inputs so far have failed.
        int[] inputs = InputsOf(gate);
        int most = gate.Kind switch
        {
            LogicKind.Not => 1,
            LogicKind.Xor => 2,
            _ => gate.Failures,
        };
        int least = gate.Kind == LogicKind.AtLeast ? most : 1;
        int[] atLeast = [Decision.Failed, .. Enumerable.Repeat(Decision.Working, most)];
        for (int taken = 1; taken <= inputs.Length; taken++, Progress++)
        {
            for (int failed = Math.Min(taken, most); failed >= Math.Max(1, least - (inputs.Length - taken)); failed--)
            {
                int chosen;
                while ((chosen = store.Choose(inputs[taken - 1], atLeast[failed - 1], atLeast[failed])) < 0)
                    yield return true;
                atLeast[failed] = chosen;
            }
        }

        int result = gate.Kind == LogicKind.AtLeast ? atLeast[most] : DiagramStore.Not(atLeast[most]);
        int justOne = result;
        while (gate.Kind == LogicKind.Xor && (justOne = store.And(atLeast[1], result)) < 0)
            yield return true;
        edges[gate] = justOne;
    }
}
