using WeibullGen.Systems;

namespace WeibullGen.Generator;

/// <summary>Names the part most to blame for a system's failed requirement.</summary>
internal static class SystemBlame
{
    /// <param name="system">The system.</param>
    /// <param name="age">The age that it had to reach.</param>
    /// <param name="confidence">The gate's level if only the bound fell short; null if the estimate did too.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static string Of(SystemLife system, double age, double? confidence, CancellationToken cancellation)
    {
        PartImportance[] weakest = PartImportance.Weakest(system.Importance(age));
        string names = Show.QuoteAll(weakest.Select(part => part.Part));
        string blame =
            (
                weakest.Length == 1
                    ? $"The part most to blame is {names}: if it"
                    : $"The parts most to blame are {names}: if any"
            )
            + $" never failed, the chance of failure by {Show.Number(age)} would fall by "
            + $"{Show.Percent(weakest[0].Criticality, 2)}.";
        return confidence is { } level && system.UncertaintyShares(age, level, cancellation) is [var most, ..]
            ? $"{blame} The data of {Show.QuoteAll(most.Parts)} gives {Show.Percent(most.Share, 2)} of the bound's "
                + "uncertainty. Add to that data, improve the part, or relax the requirement."
            : $"{blame} Improve the part, add a spare, or relax the requirement.";
    }
}
