using WeibullGen.Systems;

namespace WeibullGen.Generator;

// The emitter sees only these records: numbers and sentences. It takes nothing from their data or their fits.

/// <summary>What came of one declaration. There is no model if a finding stopped it.</summary>
internal sealed record Evaluation(TargetType Type, Evaluated? Model, IReadOnlyList<Finding> Findings);

/// <summary>What every generated model holds.</summary>
/// <param name="Parameters">Its parameters, which are always plain numbers.</param>
/// <param name="Remarks">Sentences on where it came from, and what to doubt.</param>
internal abstract record Evaluated(IReadOnlyList<Estimate> Parameters, IReadOnlyList<string> Remarks)
{
    public double? LogLikelihood { get; init; }

    public double? Confidence { get; init; }

    public TimeUnit TimeUnit { get; init; }

    public UserUnit? UserUnit { get; init; }

    public string? UnitName { get; init; }

    /// <summary>The models within it: one for each group, or for each failure mode.</summary>
    public IReadOnlyList<NestedModel> Nested { get; init; } = Array.Empty<NestedModel>().ToValueList();

    /// <summary>Null if it cannot be a part of a system.</summary>
    public PartLife? AsPart { get; init; }

    /// <summary>Its parameters, and any other numbers that may have bounds.</summary>
    public virtual IEnumerable<Estimate> AllEstimates => Parameters;
}

/// <param name="Text">Its name in the data.</param>
/// <param name="Name">Its name in C#.</param>
/// <param name="Model">The model.</param>
internal sealed record NestedModel(string Text, string Name, EvaluatedModel Model);

/// <summary>A model for each value of a column.</summary>
internal sealed record EvaluatedGroups(string Column, IReadOnlyList<string> Remarks)
    : Evaluated(Array.Empty<Estimate>().ToValueList(), Remarks);

/// <summary>One life, with its mean, median and B10 as statistics.</summary>
internal abstract record EvaluatedLife(
    IReadOnlyList<Estimate> Parameters,
    IReadOnlyList<Estimate> Statistics,
    IReadOnlyList<string> Remarks
) : Evaluated(Parameters, Remarks)
{
    public CubicTable? Lookup { get; init; }

    public IReadOnlyList<LifeTableRow>? LifeTable { get; init; }

    public override IEnumerable<Estimate> AllEstimates => Parameters.Concat(Statistics);
}

/// <summary>One distribution of a model's family.</summary>
internal sealed record EvaluatedModel(
    ModelEntry Family,
    ILifeDistribution Distribution,
    IReadOnlyList<Estimate> Parameters,
    IReadOnlyList<Estimate> Statistics,
    IReadOnlyList<string> Remarks
) : EvaluatedLife(Parameters, Statistics, Remarks);

/// <summary>Parts joined into one life.</summary>
internal sealed record EvaluatedSystem(
    SystemDistribution Distribution,
    SystemParts Parts,
    IReadOnlyList<Estimate> Statistics,
    IReadOnlyList<string> Remarks
) : EvaluatedLife(Array.Empty<Estimate>().ToValueList(), Statistics, Remarks);

/// <summary>
/// What a system takes from a model, so that it need not fit it again. It is no part of the model's equality: its
/// estimates and their bounds change whenever this does.
/// </summary>
internal sealed class PartLife(Func<Conditions, Outcome<FittedLife>> at)
{
    public Outcome<FittedLife> At(Conditions conditions) => at(conditions);

    public override bool Equals(object? obj) => obj is PartLife;

    public override int GetHashCode() => 0;
}

/// <summary>
/// A distribution for any conditions. Its parameters are the shape or sigma, the intercept, and each term's
/// coefficient.
/// </summary>
internal sealed record EvaluatedRegression(
    ModelEntry Family,
    IReadOnlyList<TestedCovariate> Covariates,
    IReadOnlyList<Estimate> Parameters,
    IReadOnlyList<string> Remarks
) : Evaluated(Parameters, Remarks)
{
    public bool TracksExposure { get; init; }
}

/// <summary>One constant of a model, with its bounds if it has any.</summary>
internal sealed record Estimate(string Name, string Meaning, double Value, Bounds? Bounds, bool IsTime = true);
