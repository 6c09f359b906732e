namespace WeibullGen.Analyses;

/// <summary>One test that shows a goal.</summary>
internal sealed record PassTest(Demonstration Goal, long Units, double Lives, double Shape)
{
    private const int MostAllowedListed = 3;

    /// <summary>
    /// The chance of passing against true reliability, from the goal's neighbourhood up to near certainty.
    /// </summary>
    public IEnumerable<(double Reliability, double Chance)> Curve =>
        Enumerable
            .Range(1, 60)
            .Select(step => Math.Pow(Goal.Reliability, (61 - step) / 40.0))
            .Where(reliability => Rule.OpenProbability.Allows(reliability))
            .Select(reliability => (reliability, PassChance(reliability)));

    public double PassChance(double trueReliability) => Goal.PassProbabilityAt(trueReliability, Units, Lives, Shape);

    /// <summary>
    /// The true reliability that passes with a chance: what the test would show at the opposite confidence.
    /// </summary>
    public double? ReliabilityToPass(double chance) =>
        Demonstration.ShownWithinRange(Units, 1 - chance, Goal.AllowedFailures, Lives, Shape)?.Reliability;

    /// <summary>Tests of the same goal that allow 0 to 3 failures, by more units or else by more time.</summary>
    public IEnumerable<PassTest> Alternatives(bool byTime)
    {
        for (int allowed = 0; allowed <= MostAllowedListed; allowed++)
        {
            var goal = new Demonstration(Goal.Reliability, Goal.Confidence, allowed);
            if (allowed == Goal.AllowedFailures)
            {
                yield return this;
            }
            else if (
                byTime
                && allowed < Units
                && goal.LivesNeeded(Units, Shape) is var lives
                && Rule.Positive.Allows(lives)
            )
            {
                yield return new(goal, Units, lives, Shape);
            }
            else if (!byTime && goal.UnitsWithinLimit(Lives, Shape) is { } units)
            {
                yield return new(goal, units, Lives, Shape);
            }
        }
    }
}
