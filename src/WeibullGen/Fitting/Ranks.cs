namespace WeibullGen;

/// <summary>Failures at one time. The nth of them, from 1, has rank <c>RankBefore + n * Increment</c>.</summary>
internal readonly record struct RankedRun(double Time, long Failures, double RankBefore, double Increment);

/// <summary>Johnson's adjusted ranks, for exact failures and suspensions. At a tie, failures come first.</summary>
internal static class Ranks
{
    public static bool Suit(LifeData data) => data.Tally.WindowRows == 0 && data.Tally.EntryRows == 0;

    /// <summary>The units that are ranked: all but those suspended at time 0, which carry no information.</summary>
    public static double Units(LifeData data)
    {
        foreach ((double time, long atRisk, _) in data.RiskTable)
        {
            if (time > 0)
                return atRisk;
        }
        return 0;
    }

    public static IEnumerable<RankedRun> Runs(LifeData data)
    {
        double rank = 0,
            units = Units(data);
        foreach ((double time, long atRisk, long failures) in data.RiskTable)
        {
            if (failures == 0)
                continue;
            double increment = (units + 1 - rank) / (atRisk + 1.0);
            yield return new(time, failures, rank, increment);
            rank += failures * increment;
        }
    }

    public static double Probability(RankedRun run, long nth, double units, RankFormula formula)
    {
        double rank = run.RankBefore + (nth * run.Increment);
        return formula == RankFormula.Exact ? Beta.Median(rank, units - rank + 1) : (rank - 0.3) / (units + 0.4);
    }
}
