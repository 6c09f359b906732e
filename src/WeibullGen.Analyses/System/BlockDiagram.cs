using WeibullGen.Systems;
using SystemBlock = WeibullGen.Systems.Block;

namespace WeibullGen.Analyses;

/// <summary>
/// Chooses what a reliability block diagram shows. A large system is drawn only to the depth that fits.
/// </summary>
internal sealed class BlockDiagram
{
    private const int MostBoxes = 48;
    private const int MostSideBySide = 8;
    private const int MostInSeries = 30;
    private const int MostCopiesDrawn = 4;
    private const int DeepestDrawn = 8;
    private const int LongestName = 22;

    private readonly Dictionary<string, PartImportance> parts;
    private readonly string? weakest;
    private readonly List<BoxShape> boxes = [];

    private BlockDiagram(SystemSummary summary) =>
        (parts, weakest) = (
            summary.Importance.ToDictionary(part => part.Part),
            summary.Weakest is [var only] ? only.Part : null
        );

    public static Sketch Of(SystemSummary summary, ChartOptions options)
    {
        SystemBlock top = summary.Life.Block;
        (BlockDiagram diagram, DiagramShape shape) = Drawn(summary, 1);
        for (int depth = 2; depth <= Math.Min(top.Depth, DeepestDrawn); depth++)
        {
            (BlockDiagram Diagram, DiagramShape Shape) deeper = Drawn(summary, depth);
            if (deeper.Diagram.boxes.Count > MostBoxes)
                break;
            (diagram, shape) = deeper;
        }

        var sketch = new Sketch("Block diagram", options);
        DiagramShape.Lay(shape, sketch);
        sketch.Key.Add($"Each part shows the chance that a running unit fails{summary.ByAge}.");
        if (diagram.boxes.Exists(box => box.IsStressed))
            sketch.Key.Add("A thick edge marks the most critical part.");
        if (diagram.boxes.Exists(box => box.IsDashed))
            sketch.Key.Add("A dashed box is one unit, wherever it is drawn.");
        return sketch;
    }

    private static (BlockDiagram, DiagramShape) Drawn(SystemSummary summary, int depth)
    {
        var diagram = new BlockDiagram(summary);
        SystemBlock top = summary.Life.Block;
        return (diagram, diagram.Shape(top, depth, UnitSharing.Of(top), isShared: false));
    }

    private static string? Rule(Junction junction) =>
        junction.Kind switch
        {
            JunctionKind.AtLeast => $"{Show.Count(junction.Needed)} of {Show.Count(junction.Size)} needed",
            JunctionKind.Standby => "cold standby",
            JunctionKind.Not => "works if this fails",
            JunctionKind.Xor => "fails if just one does",
            _ => null,
        };

    private DiagramShape Shape(SystemBlock block, int depth, UnitSharing sharing, bool isShared)
    {
        isShared |= sharing.IsShared(block);
        if (block is not Junction junction || depth == 0 || boxes.Count > MostBoxes)
            return Box(block, "", isShared);

        int most = junction.Kind == JunctionKind.Series ? MostInSeries : MostSideBySide;
        List<DiagramShape> members = [];
        foreach (SystemBlock member in junction.Members.Take(junction.Members.Count > most ? most - 1 : most))
        {
            members.AddRange(
                member is Copies copies
                    ? Copied(copies, depth - 1, isShared || sharing.IsShared(copies))
                    : [Shape(member, depth - 1, sharing, isShared)]
            );
        }
        if (junction.Members.Count > most)
        {
            members.Add(
                Added(new($"{Show.Count(junction.Members.Skip(most - 1).Sum(member => member.Width))} more", null))
            );
        }
        return junction.Kind == JunctionKind.Series
            ? new SeriesShape(members)
            : new ParallelShape(members, Rule(junction) ?? Hidden(junction, members.Count));
    }

    // With copies in one box, the wires no longer show that they are side by side.
    private static string? Hidden(Junction junction, int drawn) =>
        drawn < junction.Size ? $"1 of {Show.Count(junction.Size)} needed" : null;

    private IEnumerable<DiagramShape> Copied(Copies copies, int depth, bool isShared)
    {
        DiagramShape One() => Shape(copies.Original, depth, UnitSharing.Of(copies.Original), isShared);
        if (copies.Count <= MostCopiesDrawn)
            return [.. Enumerable.Range(0, copies.Count).Select(_ => One())];
        string count = $"{Show.Count(copies.Count)} × ";
        return
        [
            copies.Original is Part || depth == 0
                ? Box(copies.Original, count, isShared)
                : new ParallelShape([One()], count + "this"),
        ];
    }

    private BoxShape Box(SystemBlock block, string count, bool isShared)
    {
        string detail = block is Junction junction
            ? $"{Junction.Word(junction.Kind)} of {Show.Count(junction.Size)}"
            : SystemSummary.Chance(parts[block.Name!].FailureProbability);
        return Added(
            new(count + Short(block.Name ?? "..."), detail)
            {
                IsStressed = block is Part && block.Name == weakest,
                IsDashed = isShared,
            }
        );
    }

    private string Short(string name) =>
        name.Length <= LongestName
            ? name
            : Abbreviations.Shorten(name, [.. parts.Keys], text => text.Length <= LongestName);

    private BoxShape Added(BoxShape box)
    {
        boxes.Add(box);
        return box;
    }
}
