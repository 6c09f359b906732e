namespace WeibullGen.Systems;

internal enum LogicKind
{
    /// <summary>Stands for a leaf or a module that is already made.</summary>
    Variable,
    Any,
    All,
    AtLeast,
    Not,
    Xor,
}

/// <summary>A failure, in terms of other failures. The graph of them is rewritten as it is compiled.</summary>
internal sealed class LogicNode(LogicKind kind, List<LogicNode> inputs, int failures = 0)
{
    public LogicKind Kind { get; private set; } = kind;

    public List<LogicNode> Inputs { get; set; } = inputs;

    /// <summary>How many inputs must fail, for <see cref="LogicKind.AtLeast"/>.</summary>
    public int Failures => failures;

    /// <summary>Where a variable's chance comes from.</summary>
    public ModuleSlot? Slot { get; private set; }

    public bool IsAnyOrAll => Kind is LogicKind.Any or LogicKind.All;

    public static LogicNode Variable(ModuleSlot slot) => new(LogicKind.Variable, []) { Slot = slot };

    public void BecomeVariable(ModuleSlot slot) => (Kind, Inputs, Slot) = (LogicKind.Variable, [], slot);

    /// <summary>This and all below it, each once and after its inputs.</summary>
    public List<LogicNode> InputsFirst()
    {
        (List<LogicNode> order, HashSet<LogicNode> seen) = ([], []);
        void Visit(LogicNode node)
        {
            if (!seen.Add(node))
                return;
            node.Inputs.ForEach(Visit);
            order.Add(node);
        }
        Visit(this);
        return order;
    }

    /// <summary>The nodes that take each of some nodes as an input.</summary>
    public static Dictionary<LogicNode, List<LogicNode>> UsersAmong(List<LogicNode> nodes)
    {
        Dictionary<LogicNode, List<LogicNode>> users = nodes.ToDictionary(node => node, _ => new List<LogicNode>());
        foreach (LogicNode node in nodes)
            node.Inputs.ForEach(input => users[input].Add(node));
        return users;
    }
}

/// <summary>A leaf or a module, by its place among its own kind.</summary>
internal sealed record ModuleSlot(bool IsLeaf, int Index);
