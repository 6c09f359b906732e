using WeibullGen.Systems;
using static WeibullGen.Generator.SourceWriter;

namespace WeibullGen.Generator;

/// <summary>
/// Writes a system. Its chances at a time are straight-line arithmetic, and its other functions call the core. Parts
/// are written as literals, since those of a system within it may be out of its reach.
/// </summary>
internal sealed class SystemEmitter(Scope scope, EvaluatedSystem model) : LifeEmitter(scope, model)
{
    private const string Systems = Core + "Systems.";

    private readonly Dictionary<object, string> blocks = [];

    protected override string Headline =>
        $"The system {(Structure.Top as Junction)?.ToString() ?? Structure.Top.Label}{InUnit}.";

    protected override string DistributionType => Core + nameof(ILifeDistribution);

    private Structure Structure => model.Distribution.Structure;

    protected override string Call(string function, string arguments) =>
        function is "Survival" or "Cdf"
            ? $"{Holder}.At({arguments}, {(function == "Cdf" ? "true" : "false")})"
            : base.Call(function, arguments);

    protected override string FromLookup(string time, Func<string, string> read)
    {
        var mortal = new MortalLife(model.Distribution);
        return (mortal.AtOrigin, mortal.Share) == (0, 1)
            ? read(time)
            : $"{time} < 0 ? 1 : {Literal(1 - mortal.AtOrigin)} - ({Literal(mortal.Share)} * (1 - {read(time)}))";
    }

    protected override void WriteLife()
    {
        for (int part = 0; part < model.Parts.All.Count; part++)
        {
            if (model.Parts.All[part].Life.Distribution is IModelLife life)
                Field(DistributionType, Numbered("part", part), ConstructionCode.OfLiterals(life));
        }
        string whole = BlockField(Structure.Top);
        for (int leaf = 0; leaf < Structure.Leaves.Length; leaf++)
        {
            if (Structure.Leaves[leaf] is StandbyModule standby)
                Field(DistributionType, Numbered("standby", leaf), Solved(BlockField(standby.Block)));
        }
        Writer.Line($"private static {DistributionType} solved;");
        Writer.Line($"internal static {DistributionType} life => solved ?? (solved = {Solved(whole)});");
        WriteArithmetic();
    }

    private static string Numbered(string stem, int number) => FormattableString.Invariant($"{stem}{number}");

    private static string Outputs(int number) =>
        $"out double {Numbered("works", number)}, out double {Numbered("fails", number)}";

    private void Field(string type, string name, string value) =>
        Writer.Line($"private static readonly {type} {name} = {value};");

    private string Solved(string block) =>
        $"{Systems}SystemLife.Of({block}, "
        + $"{(model.Parts.Unit is { } unit ? Spelling.Literal(unit) : "null")}).Value.Distribution";

    // A field for each block keeps its units the same wherever it is used.
    private string BlockField(Block block)
    {
        if (blocks.TryGetValue(UnitSharing.KeyOf(block), out string? known))
            return known;
        string value = block switch
        {
            Part part => PartCode(part),
            Copies copies => $"{BlockField(copies.Original)}.Times({Show.Exact(copies.Count)})",
            _ => JunctionCode((Junction)block),
        };
        string name = blocks[UnitSharing.KeyOf(block)] = Numbered("block", blocks.Count);
        Field(Systems + nameof(Block), name, value);
        return name;
    }

    private string JunctionCode(Junction junction)
    {
        string needed = junction.Kind == JunctionKind.AtLeast ? $"{Show.Exact(junction.Needed)}, " : "";
        return $"{Systems}Block.{junction.Kind}({needed}{string.Join(", ", junction.Members.Select(BlockField))})";
    }

    private string PartCode(Part part)
    {
        if (part.Life.Distribution is FixedChance chance)
            return $"{Systems}Part.Fixed({Spelling.Literal(part.Name)}, {Literal(chance.Probability)})";
        string life = Numbered("part", model.Parts.All.TakeWhile(each => each.Name != part.Name).Count());
        string unit = part.Life.Unit is { } own ? $".WithUnit({Spelling.Literal(own)})" : "";
        return $"{Systems}Part.Known({Spelling.Literal(part.Name)}, {life}){unit}";
    }

    private void WriteArithmetic()
    {
        Writer.Gap();
        Writer.Line(
            "// Each step has its chance of working and of having failed, so that a tiny one keeps its digits."
        );
        Writer.Open("internal static double At(double time, bool asFailure)");
        Writer.Line("if (!(time >= 0)) return time < 0 ? (asFailure ? 0.0 : 1.0) : time;");
        int number = 0;
        foreach (LeafModule leaf in Structure.Leaves)
            WriteLeaf(leaf, number++);
        foreach (LogicModule module in Structure.Modules)
        {
            if (module is CountModule count)
                WriteCount(count, number++);
            else
                WriteDiagram((DiagramModule)module, number++);
        }
        Writer.Line(
            $"return global::System.Math.Min(1.0, asFailure ? {Numbered("fails", number - 1)} : "
                + $"{Numbered("works", number - 1)});"
        );
        Writer.Close();
    }

    private void WriteLeaf(LeafModule leaf, int number)
    {
        if (leaf is not PartModule { Part: var part })
        {
            Writer.Line($"{Systems}SystemArithmetic.At({Numbered("standby", number)}, time, {Outputs(number)});");
            return;
        }
        string time = model.Parts.Factors[part] is not 1 and var factor ? $"time / {Literal(factor)}" : "time";
        Writer.Line(
            model.Parts.All[part].Life.Distribution is FixedChance { Probability: var chance }
                ? $"double {Numbered("works", number)} = {Literal(1 - chance)}, "
                    + $"{Numbered("fails", number)} = {Literal(chance)};"
                : $"{Systems}SystemArithmetic.At({Numbered("part", part)}, {time}, {Outputs(number)});"
        );
    }

    private void WriteCount(CountModule count, int number)
    {
        string each = $"{Numbered("works", count.Inputs[0])}, {Numbered("fails", count.Inputs[0])}";
        Writer.Line(
            $"{Systems}SystemArithmetic.OfCopies({Show.Exact(count.Failures)}, {Show.Exact(count.Copies)}, "
                + $"{each}, {Outputs(number)});"
        );
    }

    private void WriteDiagram(DiagramModule diagram, int number)
    {
        // The chance along an edge; "1" and "0" are certainties.
        string Along(int edge, bool isFailure)
        {
            bool fails = isFailure ^ ((edge & 1) == 1);
            return edge >> 1 == 0
                ? (fails ? "1" : "0")
                : Numbered(Numbered(fails ? "fails" : "works", number) + "_", edge >> 1);
        }
        string Sum(Decision decision, bool isFailure)
        {
            int input = diagram.Inputs[decision.Input];
            (string Way, string Then)[] terms =
            [
                (Numbered("works", input), Along(decision.IfWorks, isFailure)),
                (Numbered("fails", input), Along(decision.IfFails, isFailure)),
            ];
            return string.Join(
                " + ",
                terms
                    .Where(term => term.Then != "0")
                    .Select(term => term.Then == "1" ? term.Way : $"{term.Way} * {term.Then}")
            );
        }

        for (int i = 1; i < diagram.Decisions.Length; i++)
        {
            Writer.Line($"double {Along(2 * i, false)} = {Sum(diagram.Decisions[i], false)};");
            Writer.Line($"double {Along(2 * i, true)} = {Sum(diagram.Decisions[i], true)};");
        }
        Writer.Line(
            $"double {Numbered("works", number)} = {Along(diagram.Root, false)}, {Numbered("fails", number)} = "
                + $"{Along(diagram.Root, true)};"
        );
    }
}
