namespace WeibullGen.Analyses;

/// <summary>Something to draw, as plain data.</summary>
internal abstract class Picture(string subject, ChartOptions options)
{
    public string Title => options.Title is null ? subject : $"{subject}: {options.Title}";

    public ChartOptions Options => options;

    /// <summary>Words beneath it that say how to read it.</summary>
    public string Caption { get; init; } = "";
}
