namespace WeibullGen.Systems;

/// <summary>Rewrites a graph of failures into an equal one with more, and smaller, independent modules.</summary>
internal static class LogicSimplifier
{
    public static void Simplify(LogicNode top)
    {
        Flatten(top);
        GroupCompanions(top);
    }

    /// <summary>
    /// The gates whose descendants are reached only through them, lowest first: Dutuit and Rauzy's test, by the times
    /// at which one walk meets each node.
    /// </summary>
    public static List<LogicNode> Modules(LogicNode top)
    {
        (Dictionary<LogicNode, Meetings> met, List<LogicNode> order, int clock) = ([], [], 0);
        void Visit(LogicNode node)
        {
            if (met.TryGetValue(node, out Meetings? before))
            {
                before.Last = ++clock;
                return;
            }
            Meetings meetings = met[node] = new() { First = ++clock };
            node.Inputs.ForEach(Visit);
            meetings.Left = meetings.Last = ++clock;
            order.Add(node);
        }
        Visit(top);

        List<LogicNode> modules = [];
        foreach (LogicNode gate in order.Where(node => node.Kind != LogicKind.Variable))
        {
            Meetings own = met[gate];
            (int first, int last) = (
                gate.Inputs.Min(input => met[input].First),
                gate.Inputs.Max(input => met[input].Last)
            );
            if (first > own.First && last < own.Left)
                modules.Add(gate);
            (own.First, own.Last) = (Math.Min(own.First, first), Math.Max(own.Last, last));
        }
        return modules;
    }

    // A gate takes in the inputs of a like gate that nothing else uses.
    private static void Flatten(LogicNode top)
    {
        List<LogicNode> nodes = top.InputsFirst();
        Dictionary<LogicNode, List<LogicNode>> users = LogicNode.UsersAmong(nodes);
        foreach (LogicNode gate in nodes.Where(node => node.IsAnyOrAll))
        {
            gate.Inputs =
            [
                .. gate
                    .Inputs.SelectMany(input =>
                        input.Kind == gate.Kind && users[input].Count == 1 ? input.Inputs : [input]
                    )
                    .Distinct(),
            ];
        }
    }

    // Independent inputs that always appear together, under gates of one kind, act as one input.
    private static void GroupCompanions(LogicNode top)
    {
        List<LogicNode> nodes = top.InputsFirst();
        Dictionary<LogicNode, List<LogicNode>> users = LogicNode.UsersAmong(nodes);
        IEnumerable<LogicNode> independent = nodes.Where(node => node.Kind == LogicKind.Variable).Concat(Modules(top));
        IEnumerable<IGrouping<ValueList<LogicNode>, LogicNode>> companies = independent
            .Where(node =>
                users[node] is [{ IsAnyOrAll: true } first, ..] all && all.TrueForAll(user => user.Kind == first.Kind)
            )
            .GroupBy(node => users[node].ToValueList());
        foreach (IGrouping<ValueList<LogicNode>, LogicNode> company in companies)
        {
            HashSet<LogicNode> companions = [.. company];
            if (companions.Count < 2 || (company.Key is [var only] && only.Inputs.Count == companions.Count))
                continue;
            var group = new LogicNode(company.Key[0].Kind, [.. company]);
            foreach (LogicNode user in company.Key)
                user.Inputs = [.. user.Inputs.Select(input => companions.Contains(input) ? group : input).Distinct()];
        }
    }

    private sealed class Meetings
    {
        public int First { get; set; }

        public int Left { get; set; }

        public int Last { get; set; }
    }
}
