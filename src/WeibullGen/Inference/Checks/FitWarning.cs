namespace WeibullGen;

/// <summary>A reason to doubt a fit that succeeded.</summary>
public sealed record FitWarning
{
    internal FitWarning(FitWarningCode code, string facts, params Remedy[] remedies) =>
        (Code, Name, Facts, Remedies) = (code, Spelling.Camel(code.ToString()), facts, remedies.ToValueList());

    /// <summary>The kind of doubt, for programs to branch on.</summary>
    public FitWarningCode Code { get; }

    /// <summary>The doubt and what to do about it, for people.</summary>
    public string Message => Advice.General.Explain(this);

    /// <summary>Its code as JSON gives it.</summary>
    internal string Name { get; init; }

    /// <summary>What was found, with no advice.</summary>
    internal string Facts { get; }

    /// <summary>What might be done, which whoever shows the warning puts into words.</summary>
    internal IReadOnlyList<Remedy> Remedies { get; }

    /// <summary>Only Fisher bounds can be invalid for a fit by maximum likelihood.</summary>
    internal bool AppliesTo(BoundOptions bounds) =>
        Code != FitWarningCode.NoBounds || bounds.Method == BoundMethod.Fisher;
}

/// <summary>The kinds of <see cref="FitWarning"/>. Later releases may add more.</summary>
public enum FitWarningCode
{
    /// <summary>There are fewer than five failures for each parameter, so the shape is biased and uncertain.</summary>
    FewFailures,

    /// <summary>The scale is more than five times the last time observed.</summary>
    ScaleBeyondData,

    /// <summary>The model departs from the data by more than chance explains.</summary>
    PoorFit,

    /// <summary>Confidence bounds are not valid for this fit.</summary>
    NoBounds,

    /// <summary>The location is below zero, so the model has some units failed before they start.</summary>
    NegativeLocation,

    /// <summary>
    /// Planned replacement was asked for, and the data does not show that the failure rate rises with age.
    /// </summary>
    WearOutNotShown,

    /// <summary>
    /// The likelihood is nearly level along some direction, so the data does not settle the parameters.
    /// </summary>
    Ridge,

    /// <summary>The conditions asked about are outside those that were tested.</summary>
    Extrapolation,

    /// <summary>The levels of a regression do not share one shape.</summary>
    UnequalShapes,

    /// <summary>Repairable systems differ in their rates of events by more than chance explains.</summary>
    SystemsDiffer,

    /// <summary>A decision was asked for that needs a trend, and the log does not show one.</summary>
    TrendNotShown,

    /// <summary>A saved model holds a doubt of another kind, such as one about the reading of its file.</summary>
    Other,

    /// <summary>A fitted part of a system has no draws, so the system's bounds leave out its uncertainty.</summary>
    PartTakenAsExact,

    /// <summary>A system may not be the one that was meant: a unit is repeated, copied or left out.</summary>
    DoubtfulStructure,

    /// <summary>The data points to a shape that the prior holds to be unlikely.</summary>
    PriorConflict,

    /// <summary>No unit failed, so a posterior has lower bounds on life and no estimates.</summary>
    NoFailures,

    /// <summary>A planned test is likely to show less than its formula says, or nothing.</summary>
    WeakPlan,

    /// <summary>Specimens of several sizes do not follow the law of the weakest link.</summary>
    SizeLaw,
}
