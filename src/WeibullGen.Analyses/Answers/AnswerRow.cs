namespace WeibullGen.Analyses;

/// <summary>The range that an answer lies in.</summary>
internal enum AnswerKind
{
    Positive,
    Log,
    Share,

    /// <summary>A share that may be far too small for a percentage.</summary>
    Chance,
}

/// <summary>A line of an <see cref="AnswerTable"/>, to the digits that its bounds support.</summary>
internal sealed record AnswerRow(string Label, Answer Answer, AnswerKind Kind)
{
    public string[] Estimate => [Label, double.IsNaN(Answer.Estimate) ? "none" : Text(Answer.Estimate)];

    public string[] Ends =>
        Answer.Bounds is { } bounds
            ? [End(bounds.Lower, bounds.HasLower), End(bounds.Upper, bounds.HasUpper)]
            : ["", ""];

    /// <summary>The bounds within a sentence; null if there are none.</summary>
    public string? Range =>
        Answer.Bounds switch
        {
            { HasLower: true, HasUpper: true } => $"{Ends[0]} to {Ends[1]}",
            { HasLower: true } => $"at least {Ends[0]}",
            { HasUpper: true } => $"at most {Ends[1]}",
            _ => null,
        };

    /// <summary>Whether it is an age that is never reached, even at its lower bound.</summary>
    public bool IsNever => Answer.Bounds is { Lower: double.PositiveInfinity };

    /// <summary>The answer within a sentence, such as "3,140 hours (95% confidence: 1,180 to 5,550)".</summary>
    public string InWords(string? unit)
    {
        string InUnit(string time) => $"{time} {unit}".TrimEnd();
        if (Answer.Bounds is not { } bounds)
            return InUnit(Estimate[1]);

        string level =
            $"{Show.Percent(bounds.Confidence, 6)} "
            + $"{(bounds.Method == BoundMethod.Credible ? "credibility" : "confidence")}";
        if (double.IsNaN(Answer.Estimate))
            return $"{InUnit(Range ?? "unknown")}, with {level}";
        return $"{InUnit(Estimate[1])} ({level}: {Range ?? "no bounds"})";
    }

    /// <summary>A value on the scale where its bounds are about symmetric.</summary>
    public double Linked(double value) =>
        Kind switch
        {
            AnswerKind.Positive => Math.Log(value),
            AnswerKind.Share => Math.Log(-Math.Log(value)),
            _ => value,
        };

    // A probability always lies between 0 and 1, whatever the data.
    private string End(double value, bool exists) =>
        exists || Kind is AnswerKind.Share or AnswerKind.Chance || IsNever ? Text(value) : "unbounded";

    private string Text(double value)
    {
        int digits = Answer.Bounds is { } bounds
            ? BoundedText.Digits(value, BoundedText.Width(bounds))
            : BoundedText.UnboundedDigits;
        return Kind switch
        {
            AnswerKind.Share => Show.Percent(value, digits),
            AnswerKind.Chance => Show.Number(value, Answer.Bounds is null ? digits : 3),
            _ => Show.Rounded(value, digits),
        };
    }
}
