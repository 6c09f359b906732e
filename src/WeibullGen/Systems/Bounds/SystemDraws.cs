namespace WeibullGen.Systems;

/// <summary>Plausible lives of a system, from those of its parts. Separate sets of data vary independently.</summary>
internal sealed class SystemDraws
{
    private const int Count = WeightedPoints.Count;
    private const int MostCheapSteps = 2000;

    private readonly SystemLife system;
    private readonly Dictionary<FittedLife, int> sourceOf = new(ByReference.Comparer);
    private readonly SharedDraws[] sources;

    public SystemDraws(SystemLife system, CancellationToken cancellation)
    {
        // By name, so that the order in which blocks are written changes nothing.
        (string Name, FittedLife Life)[][] groups =
        [
            .. Uncertain(system)
                .OrderBy(each => each.Name, StringComparer.Ordinal)
                .GroupBy(
                    each => (each.Life.DrawSource, each.Life.Draws(cancellation).Count),
                    (_, alike) => alike.ToArray()
                ),
        ];
        for (int source = 0; source < groups.Length; source++)
            Array.ForEach(groups[source], each => sourceOf[each.Life] = source);
        this.system = system;
        sources = Array.ConvertAll(groups, group => new SharedDraws(group.Select(each => each.Life), cancellation));
        PartsOfSources = Array.ConvertAll(groups, group => group.Select(each => each.Name).Distinct().ToArray());
        Together = sources.Length == 1 ? [.. Alone(0)] : Jointly(Count);
        ForSearches = IsCostly ? Jointly(Count / 4) : Together;
        Replayed = sources.Length == 1 ? [] : [.. Halton.Points(2 * sources.Length, Count / 2).SelectMany(BothWays)];
    }

    /// <summary>With every source varied.</summary>
    public WeightedLife[] Together { get; }

    /// <summary>
    /// For an answer that takes many ages of each draw, such as a mean: fewer, if each age is costly.
    /// </summary>
    public WeightedLife[] ForSearches { get; }

    /// <summary>
    /// The draws that other data would have given, were the estimates the truth. With one source there are none, since
    /// they would fall evenly about the estimate.
    /// </summary>
    public ILifeDistribution[] Replayed { get; }

    public string[][] PartsOfSources { get; }

    private bool HasStandby => system.Exact.Structure.HasStandby;

    private bool IsCostly => HasStandby || system.Exact.Structure.Steps > MostCheapSteps;

    /// <summary>With one source varied, and the others at their estimates.</summary>
    public IEnumerable<WeightedLife> Alone(int varied) =>
        sources[varied]
            .Weights.Select(
                (weight, draw) =>
                    new WeightedLife(
                        Life(system, (source, life) =>
                            source == varied ? sources[source].Life(life, draw) : life.Distribution
                        ),
                        weight
                    )
            );

    // A part that is itself a system is looked into, since it may share a fit with the rest.
    private static IEnumerable<(string Name, FittedLife Life)> Uncertain(SystemLife system) =>
        system
            .Parts.Where(part => part.Life.HasDraws)
            .SelectMany(part =>
                part.Life is SystemLife inner
                    ? Uncertain(inner).Select(each => (part.Name, each.Life))
                    : [(part.Name, part.Life)]
            );

    private ILifeDistribution Drawn(int source, FittedLife life, double share) =>
        sources[source].Life(life, sources[source].At(share));

    private WeightedLife[] Jointly(int count) =>
        [
            .. Halton
                .Points(sources.Length, count)
                .Select(shares => new WeightedLife(
                    Life(system, (source, life) => Drawn(source, life, shares[source])),
                    1.0 / count
                )),
        ];

    // Taking each pair both ways round cancels the noise in a lean of nothing.
    private IEnumerable<ILifeDistribution> BothWays(double[] shares) =>
        Enumerable
            .Range(0, 2)
            .Select(way =>
                Life(system, (source, life) =>
                    new ReplayedLife(
                        life.Distribution,
                        Drawn(source, life, shares[(2 * source) + way]),
                        Drawn(source, life, shares[(2 * source) + 1 - way]),
                        IsTabulated: HasStandby
                    )
                )
            );

    private SystemDistribution Life(SystemLife of, Func<int, FittedLife, ILifeDistribution> vary)
    {
        ILifeDistribution Chosen(FittedLife life)
        {
            if (life is SystemLife inner)
                return Life(inner, vary);
            return sourceOf.TryGetValue(life, out int source) ? vary(source, life) : life.Distribution;
        }
        return new(of.Exact.Structure, of.Numbered.Lives(Chosen), Stieltjes.Rough) { Estimate = of.Exact };
    }
}
