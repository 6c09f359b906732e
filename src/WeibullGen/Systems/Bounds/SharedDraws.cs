namespace WeibullGen.Systems;

/// <summary>The draws of one fit, which all the parts that rest on it take together.</summary>
internal sealed class SharedDraws
{
    private readonly Dictionary<FittedLife, IReadOnlyList<WeightedLife>> draws = new(ByReference.Comparer);
    private readonly int[] byRisk;
    private readonly double[] shareUpTo;

    public SharedDraws(IEnumerable<FittedLife> lives, CancellationToken cancellation)
    {
        FittedLife[] all = [.. lives];
        foreach (FittedLife life in all)
            draws[life] = life.Draws(cancellation);
        Weights = [.. draws[all[0]].Select(draw => draw.Weight)];

        // Evenly spread shares then give evenly spread risks, which makes a few hundred joint draws count for more.
        double age = all[0].Distribution.Quantile(Math.Min(0.1, all[0].Distribution.Cdf(double.MaxValue) / 2));
        byRisk = [.. Enumerable.Range(0, Weights.Length).OrderBy(i => draws[all[0]][i].Life.CumulativeHazard(age))];
        double total = 0;
        shareUpTo = Array.ConvertAll(byRisk, i => total += Weights[i]);
    }

    public double[] Weights { get; }

    public ILifeDistribution Life(FittedLife life, int draw) => draws[life][draw].Life;

    /// <summary>The draw with a share of the weight at less risk than it.</summary>
    public int At(double share) => byRisk[Roots.Least(i => shareUpTo[i] >= share, 0, byRisk.Length - 1)];
}
