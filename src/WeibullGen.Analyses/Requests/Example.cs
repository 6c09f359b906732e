namespace WeibullGen.Analyses;

/// <summary>Sample files and choices with which the page shows what an analysis does.</summary>
/// <param name="Data">Its data file.</param>
/// <param name="Choices">Settings as they are typed. The value of one that names a file is a sample's name.</param>
internal sealed record Example(string? Data, params (Setting Setting, string Text)[] Choices)
{
    /// <summary>Its saved model.</summary>
    public string? Model { get; init; }

    /// <summary>The files that its system names.</summary>
    public string[] PartFiles { get; init; } = [];

    /// <summary>Each covariate, with its value in use.</summary>
    public (string Name, CovariateLaw Law, string Condition)[] Covariates { get; init; } = [];
}
