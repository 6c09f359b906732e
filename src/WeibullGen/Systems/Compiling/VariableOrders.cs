namespace WeibullGen.Systems;

/// <summary>A way to order a module's variables, and its rough cost in steps of building a diagram.</summary>
internal sealed record VariableOrder(double Cost, Func<List<LogicNode>> Find);

/// <summary>Orders that keep related variables close, each by a different idea of what that means.</summary>
internal sealed class VariableOrders
{
    // A step of building waits on memory, and takes as long as about this many steps of these searches.
    private const double SearchesPerStep = 50;

    private readonly List<LogicNode> nodes;
    private readonly int[][] inputs;

    public VariableOrders(LogicNode module)
    {
        nodes = module.InputsFirst();
        Gates = nodes.FindAll(node => node.Kind != LogicKind.Variable);
        Dictionary<LogicNode, int> numbers = Enumerable.Range(0, nodes.Count).ToDictionary(i => nodes[i]);
        inputs = [.. nodes.Select(node => node.Inputs.Select(input => numbers[input]).ToArray())];
    }

    public List<LogicNode> Gates { get; }

    public IEnumerable<VariableOrder> CheapestFirst
    {
        get
        {
            double edges = inputs.Sum(each => (double)each.Length);
            double comparisons = inputs.Sum(each => (double)each.Length * each.Length);
            VariableOrder[] all =
            [
                new(0, HeaviestFirst),
                new(Math.Max(edges, comparisons / 8) * VariableCount / SearchesPerStep, FewestNewFirst),
                new(edges * VariableCount / SearchesPerStep, MostTellingFirst),
            ];
            return all.OrderBy(order => order.Cost);
        }
    }

    private int Top => nodes.Count - 1;

    private int VariableCount => nodes.Count - Gates.Count;

    /// <summary>Depth first, taking the input with the most paths to variables first.</summary>
    private List<LogicNode> HeaviestFirst()
    {
        double[] paths = new double[nodes.Count];
        for (int node = 0; node < nodes.Count; node++)
            paths[node] = Math.Max(1, inputs[node].Sum(input => paths[input]));
        return DepthFirst((node, _) => inputs[node].OrderByDescending(input => paths[input]));
    }

    /// <summary>Depth first, always taking the input that brings the fewest variables not yet placed.</summary>
    private List<LogicNode> FewestNewFirst()
    {
        int[][] below = new int[nodes.Count][];
        for (int node = 0; node < nodes.Count; node++)
            below[node] = inputs[node] is [] ? [node] : [.. inputs[node].SelectMany(input => below[input]).Distinct()];

        IEnumerable<int> Next(int node, bool[] isMet)
        {
            for (List<int> left = [.. inputs[node]]; left.Count > 0; )
            {
                int fewest = left.OrderBy(input => below[input].Count(variable => !isMet[variable])).First();
                left.Remove(fewest);
                yield return fewest;
            }
        }
        return DepthFirst(Next);
    }

    /// <summary>
    /// Minato's rule: each gate shares its weight among its inputs, the heaviest variable is placed and taken out, and
    /// so on.
    /// </summary>
    private List<LogicNode> MostTellingFirst()
    {
        (List<LogicNode> order, bool[] isPlaced) = ([], new bool[nodes.Count]);
        int[] open = new int[nodes.Count];
        while (order.Count < VariableCount)
        {
            for (int node = 0; node < nodes.Count; node++)
            {
                open[node] = 0;
                foreach (int input in inputs[node])
                    open[node] += isPlaced[input] ? 0 : 1;
                isPlaced[node] |= inputs[node].Length > 0 && open[node] == 0;
            }

            double[] weights = new double[nodes.Count];
            (weights[Top], int heaviest) = (1, -1);
            for (int node = Top; node >= 0; node--)
            {
                if (isPlaced[node])
                    continue;
                foreach (int input in inputs[node])
                    weights[input] += weights[node] / open[node];
                if (inputs[node] is [] && (heaviest < 0 || weights[node] >= weights[heaviest]))
                    heaviest = node;
            }
            isPlaced[heaviest] = true;
            order.Add(nodes[heaviest]);
        }
        return order;
    }

    private List<LogicNode> DepthFirst(Func<int, bool[], IEnumerable<int>> inputsInTurn)
    {
        (List<LogicNode> order, bool[] isMet) = ([], new bool[nodes.Count]);
        void Visit(int node)
        {
            if (isMet[node])
                return;
            isMet[node] = true;
            if (inputs[node] is [])
                order.Add(nodes[node]);
            foreach (int input in inputsInTurn(node, isMet))
                Visit(input);
        }
        Visit(Top);
        return order;
    }
}
