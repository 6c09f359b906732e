namespace WeibullGen.Systems;

/// <summary>
/// The long run of a standby with repair, as a Markov chain on the number down of each member's units. The first member
/// that has a unit up runs, and rates of failure and repair are constant.
/// </summary>
internal static class StandbyChain
{
    private const int MostStates = 256;

    public static Chance Solve((RepairCycle Cycle, int Units)[] members)
    {
        double states = members.Aggregate(1.0, (product, member) => product * (member.Units + 1));
        if (states > MostStates)
        {
            throw SteadyState.Lacking(
                $"a standby of at most {MostStates} states, such as 8 different members. Write like spares as copies"
            );
        }

        // The last state has every unit down.
        double[] shares = Stationary(Rates(members, (int)states));
        return new(shares.Take(shares.Length - 1).Sum(), shares[^1]);
    }

    private static double[][] Rates((RepairCycle Cycle, int Units)[] members, int states)
    {
        double[][] rates = [.. Enumerable.Range(0, states).Select(_ => new double[states])];
        for (int state = 0; state < states; state++)
        {
            (int stride, bool isOneRunning) = (1, false);
            foreach ((RepairCycle cycle, int units) in members)
            {
                int down = state / stride % (units + 1);
                if (down > 0)
                    rates[state][state - stride] = down / cycle.Down;
                if (down < units && !isOneRunning)
                    (rates[state][state + stride], isOneRunning) = (1 / cycle.Up, true);
                stride *= units + 1;
            }
        }
        return rates;
    }

    // Grassmann, Taksar and Heyman's elimination, which never subtracts, and so keeps a tiny share's digits.
    private static double[] Stationary(double[][] rates)
    {
        for (int last = rates.Length - 1; last > 0; last--)
        {
            double leaving = rates[last].Take(last).Sum();
            for (int from = 0; from < last; from++)
            {
                double through = rates[from][last] /= leaving;
                for (int to = 0; to < last; to++)
                    rates[from][to] += through * rates[last][to];
            }
        }

        double[] weights = [1, .. new double[rates.Length - 1]];
        for (int state = 1; state < rates.Length; state++)
            weights[state] = Enumerable.Range(0, state).Sum(from => weights[from] * rates[from][state]);
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
