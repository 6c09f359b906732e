using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>What a system takes each part to be, for the reader of a report, who does not have its files.</summary>
internal static class PartsAsGiven
{
    public static Block[] Of(SystemSummary summary)
    {
        IReadOnlyList<Part> parts = summary.Life.Parts;
        int columns = parts.Any(part => part.RepairTime is not null) ? 4 : 3;
        string[] header = ["", "Model", "Basis", "Time to repair"];
        Grid Table(IEnumerable<Part> listed) =>
            new(header[..columns], [.. listed.Select(part => Row(part, summary)[..columns])]) { IsText = true };
        return InputListing.Of("The parts", parts, Table);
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
        return InWords(part.Life) + (unit is null ? "" : $", in {unit}") + part.Life.Where;
    }

    private static string InWords(FittedLife life) =>
        (life.Distribution, life.UncertainModel) switch
        {
            (Weibull weibull, _) => $"Weibull, {LegendText.Parameters(weibull)}",
            (IModelLife { Values: var values }, { } model) when values.Length == model.Parameters.Length =>
                $"{model.Title}, {LoadedModel.Estimates(model.Parameters.Zip(values))}",
            _ => life.Title ?? $"{life.Distribution}",
        };

    private static string Basis(FittedLife life) =>
        life switch
        {
            { AsBound: { } bound } => bound,
            { HasDraws: true, Failures: { } failures } =>
                $"Fitted to {Show.Count(failures, "failure")}{Assumption.Of(life)}",
            { HasDraws: true } => $"Fitted{Assumption.Of(life)}",
            _ => "Taken as exact",
        };
}
