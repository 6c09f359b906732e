namespace WeibullGen.Calculator;

/// <summary>What the user has given one analysis alone: its choices, and its files beside the data.</summary>
internal sealed class Form
{
    /// <summary>By the name of each setting, its text as typed.</summary>
    public Dictionary<string, string> Texts { get; set; } = [];

    /// <summary>By slot.</summary>
    public Dictionary<string, OpenFile> Files { get; set; } = [];

    public List<CovariateChoice> Covariates { get; set; } = [];

    /// <summary>Whether the user has done anything here, and so has asked for the errors that follow.</summary>
    public bool IsTouched { get; set; }

    public Form Copy() =>
        new()
        {
            Texts = new(Texts),
            Files = new(Files),
            Covariates = [.. Covariates],
            IsTouched = IsTouched,
        };
}

/// <summary>A column on which life depends, with its law and its value in use, as typed.</summary>
internal sealed record CovariateChoice(string Name, string Law, string Condition)
{
    public string InUse() => Law == CovariateLaw.Category.Words() ? Condition : TypedNumbers.Rewritten(Condition);
}
