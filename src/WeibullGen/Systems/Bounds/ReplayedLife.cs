namespace WeibullGen.Systems;

/// <summary>
/// A draw from data that never was, with no refit. A draw says how far the truth may lie from the estimate. So undoing
/// one gives the estimate that other data might give if <paramref name="Estimate"/> were the truth, and applying a
/// second gives a draw from that. For one family, with a complete or failure-ended test, this is exact.
/// </summary>
internal sealed record ReplayedLife(
    ILifeDistribution Estimate,
    ILifeDistribution Undone,
    ILifeDistribution Applied,
    bool IsTabulated
) : ComposedLife
{
    // A standby asks about thousands of ages, and each could take a search.
    private readonly Derived<HazardTable> table = new();

    public override Chance At(double time) =>
        IsTabulated && Rule.Positive.Allows(time)
            ? Chance.AtHazard(
                table
                    .Get(this, life =>
                        new(age => life.Applied.CumulativeHazard(life.MatchingAge(age)), Stieltjes.Rough)
                    )
                    .At(time)
            )
            : Chance.Of(Applied, MatchingAge(time));

    public override double Pdf(double time) =>
        Applied.Pdf(MatchingAge(time)) * Estimate.Pdf(time) / Undone.Pdf(MatchingAge(time));

    private double MatchingAge(double time) => LateLife.TimeAtHazard(Undone, Estimate.CumulativeHazard(time));
}
