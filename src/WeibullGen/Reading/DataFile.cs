namespace WeibullGen;

/// <summary>
/// What a file held, and how it was read. Exactly one of <see cref="Data"/> and <see cref="Table"/> is set.
/// </summary>
public sealed record DataFile
{
    internal DataFile(
        LifeData? data,
        SurvivalTable? table,
        string? unit,
        IEnumerable<NamedColumn> columns,
        IEnumerable<Note> notes
    ) =>
        (Data, Table, Unit, Columns, Remarks) = (
            data is null ? null : data with { Unit = unit },
            table is null ? null : table with { Unit = unit },
            unit,
            columns.ToValueList(),
            notes.ToValueList()
        );

    /// <summary>The lives, or null if the file is a survival table.</summary>
    public LifeData? Data { get; }

    /// <summary>The survival table, or null if the file holds lives.</summary>
    public SurvivalTable? Table { get; }

    /// <summary>The unit of life that the header names, such as "hours"; "days" for dates.</summary>
    public string? Unit { get; }

    /// <summary>The columns that were used.</summary>
    public IReadOnlyList<NamedColumn> Columns { get; }

    /// <summary>What was ignored, skipped or taken to be meant. Show these to the user.</summary>
    public IReadOnlyList<string> Notes => Remarks.Texts();

    /// <summary>Those of the <see cref="Notes"/> that say the file may mean something else.</summary>
    public IReadOnlyList<string> Doubts => Remarks.Texts(Doubt.Possible);

    internal IReadOnlyList<Note> Remarks { get; init; }

    /// <summary>The value for each option that would confirm what was guessed of the columns.</summary>
    internal IReadOnlyList<(string Setting, string Column)> Pins { get; init; } =
        Array.Empty<(string, string)>().ToValueList();

    /// <summary>What its numbers measure, if its header says that they are not times.</summary>
    internal Measure? Measure { get; init; }

    /// <summary>The ignored columns that look like stresses.</summary>
    internal IReadOnlyList<string> IgnoredStresses { get; init; } = Array.Empty<string>().ToValueList();

    /// <summary>For shipments and returns, the returns of each period, from the latest back.</summary>
    internal IReadOnlyList<long> PastReturns { get; init; } = Array.Empty<long>().ToValueList();

    /// <summary>For shipments and returns, what they say beyond the lives.</summary>
    internal ReturnRecords? Returns { get; init; }

    /// <summary>The counts and the columns used, in one line.</summary>
    public override string ToString() => $"{(object?)Data ?? Table}{Sources(Columns)}";

    /// <summary>The same, without the words of life where they do not apply.</summary>
    internal string InOwnWords =>
        Measure is not null && Data is { Suspensions: 0 } && Columns is [{ Role: ColumnRole.Time } only]
            ? $"{Show.Count(Data.Units, "value")} from {Show.Quote(only.Name)}"
            : $"{(object?)Data ?? Table}{Sources(Columns, Measure is null ? null : "value")}";

    /// <summary>Each column with its role, to follow a count of rows.</summary>
    internal static string Sources(IReadOnlyList<NamedColumn> columns, string? forTime = null)
    {
        string Source(NamedColumn column) =>
            $"{(column.Role == ColumnRole.Time ? forTime : null) ?? column.Role.ToString().ToLowerInvariant()} "
            + $"from {Show.Quote(column.Name)}";
        return columns.Count == 0 ? "" : "; " + string.Join(", ", columns.Select(Source));
    }
}

/// <summary>A column and its role.</summary>
public sealed record NamedColumn
{
    internal NamedColumn(ColumnRole role, string name) => (Role, Name) = (role, name);

    /// <summary>What the column holds.</summary>
    public ColumnRole Role { get; }

    /// <summary>Its header, or its position where it has none.</summary>
    public string Name { get; }
}

/// <summary>What a column holds.</summary>
public enum ColumnRole
{
    /// <summary>The age at failure or suspension, or the age of a survival table's row.</summary>
    Time,

    /// <summary>Whether the unit failed.</summary>
    Status,

    /// <summary>How many units the row stands for.</summary>
    Count,

    /// <summary>The age at which observation began.</summary>
    Entry,

    /// <summary>The failure mode.</summary>
    Mode,

    /// <summary>The last age seen working.</summary>
    Lower,

    /// <summary>The first age seen failed; empty for a running unit.</summary>
    Upper,

    /// <summary>The date or meter reading at the start of service.</summary>
    Start,

    /// <summary>The date or meter reading at its end; empty for a running unit.</summary>
    End,

    /// <summary>A survival table's share or count of survivors.</summary>
    Survival,

    /// <summary>A survival table's share failed so far.</summary>
    Cdf,

    /// <summary>
    /// Beside a time, the number of units found failed then. With no time, a list of ages at failure.
    /// </summary>
    Failures,

    /// <summary>Beside a time, the number of working units removed then. With no time, a list of their ages.</summary>
    Suspensions,
}
