namespace WeibullGen.Systems;

/// <summary>
/// A block as steps of arithmetic. Its chances are numbered: those of the leaves, and then those of the modules, each
/// of which follows from earlier ones. The last is the block's own.
/// </summary>
internal sealed class Structure(Block top, LeafModule[] leaves, LogicModule[] modules, bool isCoherent)
{
    public Block Top => top;

    public LeafModule[] Leaves => leaves;

    public LogicModule[] Modules => modules;

    /// <summary>Whether no failure can ever mend it.</summary>
    public bool IsCoherent => isCoherent;

    public bool HasStandby { get; } = Array.Exists(leaves, leaf => leaf is StandbyModule);

    /// <summary>The steps of arithmetic that it takes at one age.</summary>
    public int Steps => modules.Sum(module => (module as DiagramModule)?.Decisions.Length ?? 1);

    public IEnumerable<int> Parts => leaves.SelectMany(leaf => leaf.Parts).Distinct();

    /// <summary>The parts on which its state ever depends.</summary>
    public IEnumerable<int> TellingParts
    {
        get
        {
            double[] marks = FromTop(
                (module, mark, all) =>
                {
                    foreach (int input in mark > 0 ? module.TellingInputs : [])
                        all[input] = 1;
                }
            );
            return leaves.Where((_, leaf) => marks[leaf] > 0).SelectMany(leaf => leaf.Parts);
        }
    }

    public Chance[] Evaluate(Chance[] ofLeaves)
    {
        var chances = new Chance[leaves.Length + modules.Length];
        ofLeaves.CopyTo(chances, 0);
        for (int i = 0; i < modules.Length; i++)
            chances[leaves.Length + i] = modules[i].Evaluate(chances);
        return chances;
    }

    /// <summary>How fast the block's chance of failure rises with that of each leaf.</summary>
    public double[] Slopes(Chance[] ofLeaves)
    {
        Chance[] chances = Evaluate(ofLeaves);
        return FromTop((module, slope, slopes) => module.PassSlope(chances, slope, slopes));
    }

    /// <summary>Adds the number of units of each part in so many of this block.</summary>
    public void CountUnits(double copies, double[] units)
    {
        double[] counts = FromTop(
            (module, count, all) => Array.ForEach(module.Inputs, input => all[input] += count * module.Copies)
        );
        for (int leaf = 0; leaf < leaves.Length; leaf++)
            leaves[leaf].CountUnits(copies * counts[leaf], units);
    }

    public override bool Equals(object? obj) => obj is Structure other && top == other.Top;

    public override int GetHashCode() => top.GetHashCode();

    private double[] FromTop(Action<LogicModule, double, double[]> passDown)
    {
        double[] amounts = new double[leaves.Length + modules.Length];
        amounts[^1] = 1;
        for (int i = modules.Length - 1; i >= 0; i--)
            passDown(modules[i], amounts[leaves.Length + i], amounts);
        return [.. amounts.Take(leaves.Length)];
    }
}
