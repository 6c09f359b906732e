namespace WeibullGen.Analyses;

/// <summary>A document of text and charts.</summary>
internal sealed record Report(string? Title, IReadOnlyList<ReportPart> Parts)
{
    /// <summary>The author's own words, a paragraph to a line.</summary>
    public string? Notes { get; init; }

    /// <summary>How a shell made it. A program's report has none.</summary>
    public Provenance? Origin { get; init; }

    /// <summary>The report of a shell's call, with the user's title and notes.</summary>
    public static Report Of(Result result, Provenance origin)
    {
        string? Given(Setting setting) =>
            Array.FindLast(origin.Call.Values, value => value.Setting == setting).Text is { } text
            && !string.IsNullOrWhiteSpace(text)
                ? text
                : null;
        string subject = origin.Subject is { } file ? $": {file}" : "";
        return result.Report() with
        {
            Title = Given(SharedSettings.Title) ?? origin.Call.Analysis.ReportTitle + subject,
            Notes = Given(SharedSettings.Notes),
            Origin = origin,
        };
    }
}

internal sealed record ReportPart(IEnumerable<Block> Blocks, Picture[] Charts, Picture[] SmallCharts);
