namespace WeibullGen.Analyses;

/// <summary>A piece of a result, which the tool shows as text and the report and the page as HTML.</summary>
internal abstract record Block;

internal sealed record Prose(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>A table whose first column names its rows.</summary>
internal sealed record Grid(string[] Header, IReadOnlyList<string[]> Rows) : Block
{
    /// <summary>Whether its cells are words, which line up on the left, and not numbers.</summary>
    public bool IsText { get; init; }

    /// <summary>For each row, the analysis that takes it further, where a shell can offer that.</summary>
    public IReadOnlyList<NextStep>? NextSteps { get; init; }

    public static Grid Of(IEnumerable<Figure> figures) =>
        new([], [.. figures.Select(figure => (string[])[figure.Label, figure.Text])]);
}

/// <summary>Another analysis of the same data, with one setting as it is typed.</summary>
internal sealed record NextStep(string Analysis, Setting Setting, string Text);

internal enum Tone
{
    Plain,

    /// <summary>The answer, which leads a summary.</summary>
    Lead,
    Heading,
    Note,
    Warning,
}
