namespace WeibullGen.Analyses;

/// <summary>Settings and their choices in English, as the page and a report show them.</summary>
internal static class Labels
{
    // Where the name of a flag is too short to be a label.
    private static readonly Dictionary<string, string> OfSettings = new()
    {
        ["All"] = "Rank every model",
        ["At"] = "At times",
        ["BLife"] = "B-life (%)",
        ["ShapePrior"] = "Prior on the shape",
        ["By"] = "Group by",
        ["Where"] = "Only rows where",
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
        ["Highest"] = "Highest stress",
        ["Levels"] = "Number of levels",
        ["Lives"] = "Test length, in lives",
        ["LeftValue"] = "Status for failed before",
        ["PlotKind"] = "Plot",
    };

    // The models' titles are repeated here, since their table would bring every solver into the page's first load.
    private static readonly Dictionary<string, string> OfChoices = new()
    {
        ["weibull3"] = "Three-parameter Weibull",
        ["defective"] = "Defective subpopulation",
        ["mixture"] = "Mixture of two Weibulls",
        ["competing"] = "Competing failure modes",
        ["loglogistic"] = "Log-logistic",
        ["mle"] = "Maximum likelihood",
        ["rrx"] = "Rank regression, X on Y",
        ["rry"] = "Rank regression, Y on X",
        ["posterior"] = "Bayesian, with a prior",
        ["energy"] = "Keep the energy",
        ["benard"] = "Benard's formula",
        ["fisher"] = "Fisher matrix",
        ["likelihood"] = "Profile likelihood",
        ["two-sided"] = "Two-sided",
        ["lower"] = "Lower only",
        ["upper"] = "Upper only",
        ["since-last"] = "Since the last row",
        ["cumulative"] = "A running total",
        ["starts"] = "Starts of bins",
        ["ends"] = "Ends of bins",
        ["list"] = "A list of values",
        ["power"] = "Inverse power",
        ["arrhenius-celsius"] = "Arrhenius, in °C",
        ["arrhenius-kelvin"] = "Arrhenius, in K",
        ["arrhenius-fahrenheit"] = "Arrhenius, in °F",
        ["eyring-celsius"] = "Eyring, in °C",
        ["eyring-kelvin"] = "Eyring, in K",
        ["eyring-fahrenheit"] = "Eyring, in °F",
        ["life-stress"] = "Life against stress",
        ["pdf"] = "Density",
        ["cdf"] = "CDF",
    };

    // A capital would change what these mean, or misspell them.
    private static readonly string[] Symbols = ["m/s", "km/h", "mph", "kW"];

    public static string Of(string setting) => OfSettings.GetValueOrDefault(setting) ?? Spelling.Label(setting);

    /// <summary>A choice as it is typed, such as day-first, in words.</summary>
    public static string Choice(string choice) =>
        OfChoices.GetValueOrDefault(choice)
        ?? (Symbols.Contains(choice) ? choice : char.ToUpperInvariant(choice[0]) + choice[1..].Replace('-', ' '));

    /// <summary>What a table calls a column that a setting names.</summary>
    public static string Role(string setting) => Of(setting).Replace(" column", "", StringComparison.Ordinal);

    /// <summary>A message with its mentions as labels.</summary>
    public static string Reword(string message) => Spelling.Reword(message, name => $"“{Of(name)}”");
}
