namespace WeibullGen.Analyses;

/// <summary>What a legend says of a mark. A long name may be shortened; the note after it is always whole.</summary>
internal sealed record LegendText(string? Name, string? Note = null)
{
    // A model with more parameters than this has parts, which the legend lists with their own.
    private const int MostParameters = 3;

    /// <summary>A life, or a group's, with its parameters. If it is a bound and no estimate, it says so.</summary>
    public static LegendText Of(FittedLife life, string? group = null)
    {
        string? parameters = ParametersOf(life.Distribution) ?? EstimatesOf(life.Fit);
        if (group is null)
            return new(life.AsBound ?? life.Title, parameters);
        return new(group, life.AsBound is { } bound ? $"{bound}: {parameters}" : parameters);
    }

    public static LegendText Of(NamedFit group) => Of(group.Fit.ToFittedLife(), group.Name);

    public static LegendText Of(string name, ILifeDistribution life) => new(name, ParametersOf(life));

    public static string Parameters(Weibull weibull, string shape = "shape")
    {
        // The steeper the line, the more digits of its scale are known, and are needed to tell it from another.
        int digits = (int)Math.Clamp(2 + Math.Ceiling(Math.Log10(weibull.Shape)), 3, 9);
        string location = weibull.Location == 0 ? "" : $", location {Show.Rounded(weibull.Location, digits)}";
        return $"{shape} {Show.Rounded(weibull.Shape)}, scale {Show.Rounded(weibull.Scale, digits)}{location}";
    }

    private static string? ParametersOf(ILifeDistribution life) => life is Weibull weibull ? Parameters(weibull) : null;

    private static string? EstimatesOf(LifeFit? fit) =>
        fit is { Estimates.Length: <= MostParameters } ? LoadedModel.Estimates(fit.Estimates) : null;
}
