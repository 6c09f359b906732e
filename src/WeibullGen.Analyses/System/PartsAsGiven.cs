using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>What a system takes each part to be, for the reader of a report, who does not have its files.</summary>
internal static class PartsAsGiven
{
    private const int MostListed = 50;

    public static Block[] Of(SystemSummary summary)
    {
        IReadOnlyList<Part> parts = summary.Life.Parts;
        int columns = parts.Any(part => part.RepairTime is not null) ? 4 : 3;
        string[] header = ["", "Model", "Basis", "Time to repair"];
        string first = parts.Count > MostListed ? $": the first {MostListed} of {Show.Count(parts.Count)}" : "";
        return
        [
            new Prose("The parts" + first, Tone.Heading),
            new Grid(header[..columns], [.. parts.Take(MostListed).Select(part => Row(part, summary)[..columns])])
            {
                IsText = true,
            },
        ];
    }

    private static string[] Row(Part part, SystemSummary summary)
    {
        string? unit = part.Life.Unit ?? summary.Life.Unit;
        return
        [
            part.Name,
            Model(part, unit),
            Basis(part.Life),
            part.RepairTime is { } time ? $"{Show.Number(time)} {unit}".TrimEnd() : "",
        ];
    }

    private static string Model(Part part, string? unit)
    {
        if (part.Life.Distribution is FixedChance chance)
            return $"A fixed chance of failure, {Show.Exact(chance.Probability)}";
        string model = part.Life.Distribution is Weibull weibull
            ? $"Weibull, {LegendText.Parameters(weibull)}"
            : $"{part.Life.Distribution}";
        return model + (unit is null ? "" : $", in {unit}") + part.Life.Where;
    }

    private static string Basis(FittedLife life) =>
        life switch
        {
            { AsBound: { } bound } => bound,
            { HasDraws: true, Failures: { } failures } => $"Fitted to {Show.Count(failures, "failure")}",
            { HasDraws: true } => "Fitted",
            _ => "Taken as exact",
        };
}
