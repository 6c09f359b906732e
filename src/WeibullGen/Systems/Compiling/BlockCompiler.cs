namespace WeibullGen.Systems;

/// <summary>Turns a block into a <see cref="Structure"/>.</summary>
internal sealed class BlockCompiler
{
    private const int DeepestStandby = 3;

    private readonly IReadOnlyDictionary<string, int> partNumbers;
    private readonly DiagramBudget budget;
    private readonly int standbyDepth;
    private readonly List<LeafModule> leaves = [];
    private readonly List<Func<LogicModule>> modules = [];

    // Separate copies of a block have the same chance, so it is compiled once.
    private readonly Dictionary<Block, ModuleSlot> compiled = new(ByReference.Comparer);
    private readonly Dictionary<string, ModuleSlot> partSlots = [];
    private bool isCoherent = true;

    private BlockCompiler(IReadOnlyDictionary<string, int> partNumbers, DiagramBudget budget, int standbyDepth) =>
        (this.partNumbers, this.budget, this.standbyDepth) = (partNumbers, budget, standbyDepth);

    /// <exception cref="BlockException">The block is no system, or is too large.</exception>
    public static Structure Compile(Block top, IReadOnlyDictionary<string, int> partNumbers, DiagramBudget budget) =>
        new BlockCompiler(partNumbers, budget, 0).StructureOf(top);

    private Structure StructureOf(Block top)
    {
        SlotOf(top);
        return new(top, [.. leaves], [.. modules.Select(make => make())], isCoherent);
    }

    // Modules are numbered after the leaves, so they are made once all of those are known.
    private int NumberOf(ModuleSlot slot) => slot.IsLeaf ? slot.Index : leaves.Count + slot.Index;

    private ModuleSlot Add(LeafModule leaf)
    {
        leaves.Add(leaf);
        return new(IsLeaf: true, leaves.Count - 1);
    }

    private ModuleSlot Add(Func<LogicModule> module)
    {
        modules.Add(module);
        return new(IsLeaf: false, modules.Count - 1);
    }

    /// <summary>Compiles a block that shares no unit with any other.</summary>
    private ModuleSlot SlotOf(Block block)
    {
        if (compiled.TryGetValue(block, out ModuleSlot? known))
            return known;
        LogicNode top = new Scope(this, UnitSharing.Of(block)).NodeOf(block);
        LogicSimplifier.Simplify(top);
        foreach (LogicNode module in LogicSimplifier.Modules(top))
        {
            DiagramAttempt built = DiagramRace.Run(module, budget);
            ModuleSlot[] inputs = [.. built.Variables.Select(variable => variable.Slot!)];
            (Decision[] decisions, int root) = built.Extract();
            budget.Keep(decisions.Length);
            module.BecomeVariable(Add(() => new DiagramModule(Array.ConvertAll(inputs, NumberOf), decisions, root)));
        }
        return compiled[block] = top.Slot!;
    }

    private ModuleSlot SlotOf(Part part) =>
        partSlots.TryGetValue(part.Name, out ModuleSlot? slot)
            ? slot
            : partSlots[part.Name] = Add(new PartModule(partNumbers[part.Name]));

    private ModuleSlot Standby(Junction standby)
    {
        if (standbyDepth == DeepestStandby)
        {
            throw new BlockException(
                standby,
                DataErrorKind.TooLarge,
                $"One standby may stand within another at most {DeepestStandby} deep. List the spares in one standby."
            );
        }
        IEnumerable<Structure> Members(Block member) =>
            Enumerable.Repeat(
                new BlockCompiler(partNumbers, budget, standbyDepth + 1).StructureOf(
                    (member as Copies)?.Original ?? member
                ),
                member.Width
            );
        return Add(new StandbyModule(standby, [.. standby.Members.SelectMany(Members)]));
    }

    /// <summary>The blocks among which a name means one unit. Each set of copies starts another.</summary>
    private sealed class Scope(BlockCompiler compiler, UnitSharing sharing)
    {
        private readonly Dictionary<object, LogicNode> nodes = new(ByReference.Comparer);
        private readonly Dictionary<string, LogicNode> units = [];
        private readonly Dictionary<object, LogicNode[]> copiesApart = [];

        public LogicNode NodeOf(Block block)
        {
            if (block is Part part)
            {
                return units.TryGetValue(part.Name, out LogicNode? unit)
                    ? unit
                    : units[part.Name] = LogicNode.Variable(compiler.SlotOf(part));
            }
            var junction = (Junction)block;
            return nodes.TryGetValue(junction.Members, out LogicNode? node)
                ? node
                : nodes[junction.Members] = Make(junction);
        }

        private LogicNode Make(Junction junction)
        {
            if (junction.Kind == JunctionKind.Standby)
                return LogicNode.Variable(compiler.Standby(junction));
            if (junction.Kind is JunctionKind.Not or JunctionKind.Xor)
            {
                compiler.isCoherent = false;
                return new(
                    junction.Kind == JunctionKind.Not ? LogicKind.Not : LogicKind.Xor,
                    [.. junction.Members.Select(NodeOf)]
                );
            }

            int failures = junction.Size - junction.Needed + 1;
            LogicKind kind =
                failures == 1 ? LogicKind.Any
                : failures == junction.Size ? LogicKind.All
                : LogicKind.AtLeast;
            IEnumerable<LogicNode> InputsOf(Block member) =>
                member switch
                {
                    Copies copies when sharing.IsShared(copies) => Apart(copies),
                    Copies copies when junction.Members.Count == 1 => [Counted(copies, failures)],
                    Copies copies when kind == LogicKind.AtLeast => Apart(copies),
                    Copies copies => [Counted(copies, kind == LogicKind.Any ? 1 : copies.Count)],
                    _ => [NodeOf(member)],
                };
            List<LogicNode> inputs = [.. junction.Members.SelectMany(InputsOf)];
            return inputs is [var only] ? only : new(kind, inputs, failures);
        }

        private LogicNode Counted(Copies copies, int failures)
        {
            ModuleSlot each = compiler.SlotOf(copies.Original);
            return LogicNode.Variable(
                copies.Count == 1
                    ? each
                    : compiler.Add(() => new CountModule(compiler.NumberOf(each), failures, copies.Count))
            );
        }

        private LogicNode[] Apart(Copies copies)
        {
            if (copiesApart.TryGetValue(copies.Identity, out LogicNode[]? known))
                return known;
            compiler.budget.SetApart(copies);
            ModuleSlot each = compiler.SlotOf(copies.Original);
            return copiesApart[copies.Identity] = [
                .. Enumerable.Range(0, copies.Count).Select(_ => LogicNode.Variable(each)),
            ];
        }
    }
}
