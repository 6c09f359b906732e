using System.Text.Json.Serialization;

namespace WeibullGen.Calculator;

/// <summary>What the page may ask the worker about a job.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Question>))]
internal enum Question
{
    Preview,
    Answer,
    Chart,

    /// <summary>The data's text after an edit.</summary>
    Corrected,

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

/// <summary>All that an answer depends on. The files' bytes go to the worker on their own.</summary>
/// <param name="Analysis">Its name.</param>
/// <param name="Values">By the name of each setting, its values as flags would give them.</param>
/// <param name="Files">By slot, the files that it takes.</param>
internal sealed record Job(string Analysis, Dictionary<string, string[]> Values, Dictionary<string, OpenFile> Files);

internal sealed record Query(Question Question, Job Job)
{
    public Room? Room { get; init; }

    /// <summary>The line from which a preview starts.</summary>
    public int FirstLine { get; init; }

    public RowEdit? Edit { get; init; }

    /// <summary>Where it is given, workspace.js keeps the reply as a file of this name.</summary>
    public string? FileName { get; init; }
}

/// <summary>The space for a result.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">What a plot may take of the window, in pixels.</param>
/// <param name="Digits">How many fit across a table.</param>
internal sealed record Room(int Width, int Height, int Digits);

/// <summary>A result, or why there is none.</summary>
internal sealed record AnswerView
{
    public string? Error { get; init; }

    /// <summary>Whether the error only asks for something that has not been given yet.</summary>
    public bool IsIncomplete { get; init; }

    /// <summary>The place of the error in the data, from 1.</summary>
    public int? Line { get; init; }

    public int? Column { get; init; }

    /// <summary>The settings that the error or a warning names.</summary>
    public string[]? Mentions { get; init; }

    /// <summary>The settings and choices that do not apply, as <see cref="SettingValues.Idle"/> lists them.</summary>
    public string[]? Idle { get; init; }

    /// <summary>The answer and the doubts beside it, as HTML in which the user's text is encoded.</summary>
    public string? Lead { get; init; }

    /// <summary>The rest, in the same way.</summary>
    public string? Details { get; init; }

    /// <summary>How many warnings are among the details.</summary>
    public int LaterWarnings { get; init; }

    /// <summary>Every file and choice that it used, in words.</summary>
    public string[]? Inputs { get; init; }

    public string? Command { get; init; }

    public string? Declaration { get; init; }

    public bool HasTab { get; init; }

    public CovariateView[]? Covariates { get; init; }

    /// <summary>The shape and scale, where the result is one plain Weibull.</summary>
    public double[]? Weibull { get; init; }
}

internal sealed record CovariateView(string Name, double Least, double Most, string[] Levels);

/// <param name="Table">Null if the data has none.</param>
/// <param name="Sheets">By slot, the sheets of each workbook.</param>
internal sealed record Preview(TableView? Table, Dictionary<string, string[]> Sheets);

/// <summary>Some rows of the data.</summary>
/// <param name="Columns">Those that are shown.</param>
/// <param name="Rows">Their cells.</param>
/// <param name="HiddenColumns">The number that are not.</param>
/// <param name="Kind">What the data seems to be.</param>
/// <param name="FirstLine">The line from which rows were asked for.</param>
/// <param name="HasMore">Whether rows follow.</param>
internal sealed record TableView(
    ColumnView[] Columns,
    RowView[] Rows,
    int HiddenColumns,
    FileKind Kind,
    int FirstLine,
    bool HasMore
);

/// <param name="Title">Its header, or its position.</param>
/// <param name="Key">What a setting calls it.</param>
/// <param name="CovariateKey">The same, unless that would break a list of conditions.</param>
/// <param name="IsNumeric">Whether it holds numbers.</param>
/// <param name="Role">The name of the setting whose role the analysis gives it.</param>
internal sealed record ColumnView(string Title, string Key, string CovariateKey, bool IsNumeric, string? Role);

internal sealed record RowView(int Line, string[] Cells);

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(Query))]
[JsonSerializable(typeof(AnswerView))]
[JsonSerializable(typeof(Preview))]
[JsonSerializable(typeof(StoredDesk))]
internal sealed partial class Messages : JsonSerializerContext;
