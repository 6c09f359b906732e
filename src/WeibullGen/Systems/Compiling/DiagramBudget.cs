namespace WeibullGen.Systems;

/// <summary>How large the decision diagrams of one system may grow. They are counts, so every machine agrees.</summary>
internal sealed record DiagramLimits(int MostDecisions, long MostSteps)
{
    /// <summary>Well within a minute and 2 GB.</summary>
    public static DiagramLimits Default { get; } = new(16_000_000, 60_000_000);

    /// <summary>For a browser or a compiler.</summary>
    public static DiagramLimits Small { get; } = new(2_000_000, 10_000_000);
}

/// <summary>What is left of the limits while a system is compiled.</summary>
internal sealed class DiagramBudget(DiagramLimits limits, CancellationToken cancellation)
{
    private const int MostApart = 10_000;

    private int apart;

    public int DecisionsLeft { get; private set; } = limits.MostDecisions;

    public long StepsLeft { get; private set; } = limits.MostSteps;

    public void Keep(int decisions) => DecisionsLeft -= decisions;

    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        StepsLeft -= steps;
        if (StepsLeft <= 0)
            throw TooLarge();
    }

    /// <summary>Allows for copies that a diagram must decide one by one.</summary>
    public void SetApart(Copies copies)
    {
        apart += copies.Count;
        if (apart > MostApart)
        {
            throw new BlockException(
                copies,
                DataErrorKind.TooLarge,
                $"At most {Show.Count(MostApart)} copies may be used in two places, or beside other members of an "
                    + "atleast. Give them an atleast of their own."
            );
        }
    }

    public BlockException TooLarge() =>
        new(
            null,
            DataErrorKind.TooLarge,
            "The system shares its units in too many ways to be solved exactly: its decision diagram would pass the "
                + $"limit of {Show.Count(limits.MostDecisions)} nodes, {Show.Count(limits.MostSteps)} steps or "
                + $"{Show.Count(DiagramStore.DeepestPath)} units on one path. Solve its branches one at a time."
        );
}
