namespace WeibullGen.Calculator;

/// <summary>The page's names for settings and their choices.</summary>
internal static class Labels
{
    // Where the name of a flag is too short to be a label.
    private static readonly Dictionary<string, string> Own = new()
    {
        ["At"] = "At times",
        ["BLife"] = "B-lives (%)",
        ["ShapePrior"] = "Prior on the shape",
        ["By"] = "Group by",
        ["Use"] = "Conditions of use",
        ["Profile"] = "Steps of the test",
        ["Duty"] = "Duty cycle",
        ["Top"] = "Rows most at risk",
        ["TargetMtbf"] = "Target MTBF",
        ["Assets"] = "Asset list",
        ["MergeWithin"] = "Merge within (days)",
        ["For"] = "Read as for",
        ["CdfColumn"] = "CDF column",
        ["Calm"] = "Calm below (m/s)",
        ["Target"] = "Target chance of failure",
        ["Size"] = "Size of the part",
        ["Flaw"] = "Kind of flaw",
        ["PlotKind"] = "Plot",
        ["pdf"] = "Density",
        ["cdf"] = "CDF",
    };

    public static string Of(string name) =>
        Own.GetValueOrDefault(name) ?? Spelling.Label(char.ToUpperInvariant(name[0]) + name[1..]);

    /// <summary>A choice such as life-stress, as a button shows it.</summary>
    public static string Choice(string choice) => Of(choice).Replace('-', ' ');

    /// <summary>What the table calls a column that a setting names.</summary>
    public static string Role(Setting setting) => Of(setting.Name).Replace(" column", "", StringComparison.Ordinal);

    /// <summary>A message with its mentions as the page's controls.</summary>
    public static string Reword(string message) => Spelling.Reword(message, name => $"“{Of(name)}”");
}
