namespace WeibullGen.Analyses;

/// <summary>The times and B-lives that the user asked about, whose answers a chart keeps in view.</summary>
internal sealed record Asked(IReadOnlyList<double> Times, IReadOnlyList<double> Percents)
{
    // At a time when the share failed is nearer to none or to all than these hazards, paper does not follow the line.
    private const double LeastHazard = 1e-9;
    private const double MostHazard = 14;

    public static Asked Nothing { get; } = new([], []);

    /// <summary>The times, and each life's B-lives that it ever reaches.</summary>
    public double[] Ages(IEnumerable<ILifeDistribution> lives) =>
        [.. Times.Concat(lives.SelectMany(life => Percents.Select(life.BLife))).Where(double.IsFinite)];

    /// <summary>The cumulative hazards of the B-lives, and at each time that of the most central line.</summary>
    public double[] Hazards(ILifeDistribution[] lives) =>
        [
            .. Percents.Select(PaperGraduation.HazardAt).Where(hazard => Rule.Positive.Allows(hazard)),
            .. Times.SelectMany(time =>
                lives
                    .Select(life => life.CumulativeHazard(time))
                    .Where(hazard => hazard is >= LeastHazard and <= MostHazard)
                    .OrderBy(hazard => Math.Abs(Math.Log(hazard)))
                    .Take(1)
            ),
        ];
}
