namespace WeibullGen.Systems;

/// <summary>Something whose chance at an age comes from a life, and not from other chances at that age.</summary>
internal abstract class LeafModule
{
    public abstract IEnumerable<int> Parts { get; }

    public abstract ILifeDistribution LifeIn(SystemDistribution system);

    /// <summary>The Birnbaum importance to this leaf of each part in it, summed over the part's units.</summary>
    public abstract IEnumerable<(int Part, double Importance)> Birnbaum(SystemDistribution system, double time);

    public abstract void CountUnits(double copies, double[] units);

    public abstract Cut[] SmallestCuts(Chance[] parts);
}

internal sealed class PartModule(int part) : LeafModule
{
    public int Part => part;

    public override IEnumerable<int> Parts => [part];

    public override ILifeDistribution LifeIn(SystemDistribution system) => system.Lives[part];

    public override IEnumerable<(int Part, double Importance)> Birnbaum(SystemDistribution system, double time) =>
        [(part, 1)];

    public override void CountUnits(double copies, double[] units) => units[part] += copies;

    public override Cut[] SmallestCuts(Chance[] parts) => [Cut.Of(part, parts[part].Fails)];
}

/// <summary>Members that run one after another. Copies are the same structure, repeated.</summary>
internal sealed class StandbyModule(Junction block, Structure[] members) : LeafModule
{
    public Junction Block => block;

    public override IEnumerable<int> Parts =>
        members.Distinct<Structure>(ByReference.Comparer).SelectMany(member => member.Parts);

    public override ILifeDistribution LifeIn(SystemDistribution system) =>
        SumOfLives.Of(LivesIn(system), system.Tolerance);

    // A member matters from when all the others have run, so its own importance is averaged over that time.
    public override IEnumerable<(int Part, double Importance)> Birnbaum(SystemDistribution system, double time)
    {
        ILifeDistribution[] lives = LivesIn(system);
        foreach (
            IGrouping<Structure, int> places in Enumerable
                .Range(0, members.Length)
                .GroupBy<int, Structure>(i => members[i], ByReference.Comparer)
        )
        {
            ILifeDistribution others = SumOfLives.Of([.. lives.Where((_, i) => i != places.First())], system.Tolerance);
            var member = new SystemDistribution(places.Key, system.Lives, system.Tolerance);
            foreach (int part in places.Key.Parts)
            {
                double each = Stieltjes.Over(others, age => member.Birnbaum(time - age)[part], time, system.Tolerance);
                yield return (part, places.Count() * each);
            }
        }
    }

    public override void CountUnits(double copies, double[] units) =>
        Array.ForEach(members, member => member.CountUnits(copies, units));

    public override Cut[] SmallestCuts(Chance[] parts) =>
        Array.ConvertAll(Cut.OneOfEach(members.Select(member => CutSearch.Smallest(member, parts))), cut =>
            cut with
            {
                Waits = true,
            }
        );

    private ILifeDistribution[] LivesIn(SystemDistribution system)
    {
        Dictionary<Structure, ILifeDistribution> made = new(ByReference.Comparer);
        ILifeDistribution LifeOf(Structure member) =>
            member is { Modules: [], Leaves: [var only] }
                ? only.LifeIn(system)
                : new SystemDistribution(member, system.Lives, system.Tolerance);
        return Array.ConvertAll(members, member =>
            made.TryGetValue(member, out ILifeDistribution? life) ? life : made[member] = LifeOf(member)
        );
    }
}
