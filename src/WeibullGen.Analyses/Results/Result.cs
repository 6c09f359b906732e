using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>
/// The answer to a request, in each form that a shell can show. A form is worked out only when it is asked for.
/// </summary>
internal abstract class Result
{
    /// <summary>C# that reproduces the result in a build, where it was asked for.</summary>
    public string? Declaration { get; init; }

    /// <summary>What is missing from a result that is only partly there.</summary>
    public virtual string? Shortfall => null;

    /// <summary>Every reason to doubt the result. Its blocks show them too, each in its place.</summary>
    public virtual IEnumerable<Warning> Warnings => [];

    /// <summary>The rows that matter most, for a shell that does not show all those that the analysis writes.</summary>
    public virtual Grid? LeadingRows => null;

    /// <summary>The life that was fitted, where there is just one.</summary>
    public virtual ILifeDistribution? Life => null;

    /// <summary>The covariates to which conditions of use give values.</summary>
    public virtual IReadOnlyList<TestedCovariate> Covariates => [];

    public virtual bool HasTab => false;

    public abstract IEnumerable<Block> Blocks();

    public abstract JsonObject Json();

    /// <summary>The picture, sized as in <paramref name="canvas"/>; null if the analysis has none.</summary>
    public virtual Picture? Chart(ChartOptions canvas) => null;

    /// <summary>Its blocks, for a shell that shows neither the rows that it writes nor an exit code.</summary>
    public IEnumerable<Block> BlocksInFull() =>
        [
            .. Blocks(),
            .. LeadingRows is { } rows ? [rows] : (Block[])[],
            .. Shortfall?.Split('\n').Select(line => new Prose(line, Tone.Warning)) ?? [],
        ];

    public virtual Report Report() =>
        new(null, [new(BlocksInFull(), Chart(new() { IsInline = true }) is { } chart ? [chart] : [], [])]);

    /// <summary>A row for each group; null if it has no groups.</summary>
    public virtual ResultTable? Table() => null;

    /// <summary>The text of the saved model; null if the analysis fits none.</summary>
    public virtual string? Saved() => null;

    /// <summary>The text of its WAsP table, if it <see cref="HasTab"/>.</summary>
    public virtual string? Tab() => null;
}
