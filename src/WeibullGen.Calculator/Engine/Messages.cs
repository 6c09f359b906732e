using System.Text.Json.Serialization;

namespace WeibullGen.Calculator;

/// <summary>What the page may ask the worker about a job.</summary>
internal enum Question
{
    Table,
    Answer,
    Chart,

    // Each of these is a download.
    Report,
    Plot,
    Json,
    Model,
    Tab,
    Rows,
    Rejects,
    Groups,

    /// <summary>The same table as a workbook, in base 64.</summary>
    Workbook,
}

/// <summary>An analysis as the page's controls have set it up. The files go to the worker on their own.</summary>
/// <param name="Analysis">Its name.</param>
/// <param name="Values">By the name of each setting, its values as typed.</param>
/// <param name="UsesData">Whether it takes the open data.</param>
/// <param name="UsesModel">Whether it takes the open saved model.</param>
internal sealed record Job(string Analysis, Dictionary<string, string[]> Values, bool UsesData, bool UsesModel)
{
    /// <summary>The slots of the files that a system may name.</summary>
    public string[] PartSlots { get; init; } = [];
}

/// <summary>A result, or why there is none.</summary>
internal sealed record AnswerView
{
    public string? Error { get; init; }

    /// <summary>The place of the error in the data, from 1.</summary>
    public int? Line { get; init; }

    public int? Column { get; init; }

    /// <summary>The settings that the error names.</summary>
    public string[]? Mentions { get; init; }

    /// <summary>HTML, in which the user's text is already encoded.</summary>
    public string? Summary { get; init; }

    public string? Command { get; init; }

    public string? Declaration { get; init; }

    public bool HasTab { get; init; }

    public CovariateView[]? Covariates { get; init; }

    /// <summary>The shape and scale, where the result is one plain Weibull.</summary>
    public double[]? Weibull { get; init; }
}

internal sealed record CovariateView(string Name, double Least, double Most, string[] Levels);

/// <summary>Some rows of the data.</summary>
/// <param name="Columns">Those that are shown.</param>
/// <param name="Rows">Their cells.</param>
/// <param name="HiddenColumns">The number that are not.</param>
/// <param name="Kind">What the data seems to be.</param>
internal sealed record TableView(ColumnView[] Columns, RowView[] Rows, int HiddenColumns, FileKind Kind);

/// <param name="Title">Its header, or its position.</param>
/// <param name="Key">What a setting calls it.</param>
/// <param name="CovariateKey">The same, unless that would break a list of conditions.</param>
/// <param name="IsNumeric">Whether it holds numbers.</param>
/// <param name="Role">The name of the setting whose role the analysis gives it.</param>
internal sealed record ColumnView(string Title, string Key, string CovariateKey, bool IsNumeric, string? Role);

internal sealed record RowView(int Line, string[] Cells);

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(AnswerView))]
[JsonSerializable(typeof(TableView))]
internal sealed partial class Messages : JsonSerializerContext;
