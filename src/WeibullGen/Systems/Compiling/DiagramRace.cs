namespace WeibullGen.Systems;

/// <summary>
/// Builds a module's diagram. Its size depends on the order of the variables, by factors of thousands, and no rule
/// suits every module. So several orders take turns, and the first to finish wins.
/// </summary>
internal static class DiagramRace
{
    // Most modules are done within the first turn, and never need a second order.
    private const int FirstTurn = 20_000;
    private const int LongestTurn = 500_000;

    public static DiagramAttempt Run(LogicNode module, DiagramBudget budget)
    {
        var orders = new VariableOrders(module);
        Queue<VariableOrder> waiting = new(orders.CheapestFirst);
        List<DiagramAttempt> running = [];
        for (long spent = 0; ; )
        {
            // An order joins when finding it would cost no more than has been spent without it.
            while (waiting.Count > 0 && (waiting.Peek().Cost <= spent || running.Count == 0))
                running.Add(new(orders.Gates, waiting.Dequeue().Find()));
            if (running.Count == 0)
                throw budget.TooLarge();

            // Whichever has got farthest has half of all the steps.
            DiagramAttempt leader = running.OrderByDescending(attempt => attempt.Progress).First();
            long turn = Math.Max(FirstTurn, Math.Min(spent / 8, LongestTurn));
            foreach (DiagramAttempt attempt in running.Where(each => each != leader).Prepend(leader))
            {
                long steps = attempt == leader ? turn : turn / (running.Count - 1);
                if (attempt.Advance(steps))
                    return attempt;
                budget.Spend(steps);
                spent += steps;
            }

            running.RemoveAll(attempt => attempt.IsHopeless);
            while (running.Sum(attempt => (long)attempt.Size) > budget.DecisionsLeft)
                running.Remove(running.OrderBy(attempt => attempt.Progress).First());
        }
    }
}
