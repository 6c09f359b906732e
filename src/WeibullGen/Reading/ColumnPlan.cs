namespace WeibullGen;

/// <summary>Decides which column has which role, from the options, the headers and the first rows, or says what is ambiguous.</summary>
internal sealed class ColumnPlan
{
    private const int Absent = -1,
        Roles = (int)ColumnRole.Cdf + 1;

    private readonly Sheet sheet;
    private readonly ColumnName[] names;
    private readonly int[] columns = [.. Enumerable.Repeat(Absent, Roles)];
    private readonly bool[] named = new bool[Roles];
    private readonly int group;
    private readonly bool rowsAreRunning;

    public ColumnPlan(Sheet sheet, ReadOptions options, int group)
    {
        (this.sheet, this.group, rowsAreRunning, names) = (sheet, group, options.RowsAreRunning, [.. sheet.Header.Select(ColumnName.Of)]);
        foreach (NamedColumn column in options.Columns)
        {
            bool none = column.Name.Equals("none", StringComparison.OrdinalIgnoreCase) && !sheet.Header.Contains(column.Name);
            int found = none ? Absent : sheet.Find(column.Name, column.Role + "Column");
            if (
                !none
                && Array.IndexOf(columns, found) is >= 0 and var other
                && ((ColumnRole)other, column.Role) != (ColumnRole.Status, ColumnRole.Mode)
            )
            {
                throw new ReadException(
                    DataErrorKind.BadLayout,
                    $"`{(ColumnRole)other}Column` and `{column.Role}Column` name the same column. Give each its own."
                );
            }

            (this[column.Role], named[(int)column.Role]) = (found, true);
        }
        if (!Has(ColumnRole.Status) && !Has(ColumnRole.Cdf) && Free(ColumnRole.Status).Length == 0)
            Take(ColumnRole.Survival, preferFirst: true);
        if (!Has(ColumnRole.Status) && !Has(ColumnRole.Survival) && Free(ColumnRole.Status).Length == 0)
            Take(ColumnRole.Cdf, preferFirst: true);
        if (IsTable)
            PlanTable();
        else
            PlanLives();
        if (options.Columns.FirstOrDefault(column => Has(column.Role) && !IsUsed(column.Role)) is { } unused)
            throw new ReadException(DataErrorKind.BadLayout, $"`{unused.Role}Column` does not go with the other columns of this file. Remove it.");
        if (options.FailureValue is not null && !Has(ColumnRole.Status))
            throw new ReadException(DataErrorKind.BadLayout, "`FailureValue` is set, but no column is the status. Name it with `StatusColumn`.");
        if (Unused.Where(column => sheet.Values(column).Any()).ToArray() is { Length: > 0 } ignored)
            sheet.Notes.Add($"Ignored: {sheet.Names(ignored)}.");
    }

    public bool IsTable => Has(ColumnRole.Survival) || Has(ColumnRole.Cdf);

    public bool UsesDates => Has(ColumnRole.Start) && HoldsDates(this[ColumnRole.Start]);

    public string? Unit => UsesDates ? "days" : Ages.Select(column => names[column].Unit).FirstOrDefault(unit => unit is not null);

    public IEnumerable<NamedColumn> Used =>
        Enumerable
            .Range(0, Roles)
            .Where(role => columns[role] != Absent)
            .Select(role => new NamedColumn((ColumnRole)role, sheet.Name(columns[role])));

    public int[] NumberColumns =>
        [.. columns.Where((column, role) => column != Absent && (ColumnRole)role is not (ColumnRole.Status or ColumnRole.Mode))];

    private IEnumerable<int> Ages =>
        columns.Where(
            (column, role) =>
                column != Absent && (ColumnRole)role is ColumnRole.Time or ColumnRole.Entry or (>= ColumnRole.Lower and <= ColumnRole.End)
        );

    private IEnumerable<int> Unused => Enumerable.Range(0, names.Length).Where(column => column != group && Array.IndexOf(columns, column) < 0);

    /// <summary>The column's position from 0, or -1.</summary>
    public int this[ColumnRole role]
    {
        get => columns[(int)role];
        private set => columns[(int)role] = value;
    }

    public bool Has(ColumnRole role) => this[role] != Absent;

    private bool IsUsed(ColumnRole role) =>
        role switch
        {
            ColumnRole.Time => IsTable || !(Has(ColumnRole.Upper) || Has(ColumnRole.Start)),
            ColumnRole.Survival => true,
            ColumnRole.Cdf => !Has(ColumnRole.Survival),
            ColumnRole.Lower or ColumnRole.Upper => !IsTable && !Has(ColumnRole.Start),
            _ => !IsTable,
        };

    private void PlanTable()
    {
        Take(ColumnRole.Time);
        TakeOnlyNumbersAsTime();
    }

    private void PlanLives()
    {
        foreach (ColumnRole role in (ColumnRole[])[ColumnRole.Status, ColumnRole.Count, ColumnRole.Entry, ColumnRole.Mode])
            Take(role);
        if (!Has(ColumnRole.Status) && !named[(int)ColumnRole.Status] && Unused.Where(HoldsStatusWords).ToArray() is [var worded])
            this[ColumnRole.Status] = worded;
        if (
            !Has(ColumnRole.Start)
            && !Has(ColumnRole.End)
            && !(
                Has(ColumnRole.Time)
                && !Has(ColumnRole.Lower)
                && Free(ColumnRole.Lower).All(column => !names[column].Key.StartsWith("last", StringComparison.Ordinal))
            )
        )
        {
            TakeInterval();
        }

        if (Has(ColumnRole.Start) || Has(ColumnRole.End) || (!Has(ColumnRole.Time) && !Has(ColumnRole.Upper)))
            TakeStartAndEnd();
        if (!Has(ColumnRole.Start) && !Has(ColumnRole.Upper))
            TakeOnlyNumbersAsTime();
        if (Has(ColumnRole.Upper) && !Has(ColumnRole.Lower))
            throw new ReadException(DataErrorKind.BadLayout, "An upper column needs a lower one. Name it with `LowerColumn`.");
        if (Ages.Select(column => names[column].Unit).OfType<string>().Distinct().ToArray() is [var one, var another, ..])
            throw new ReadException(DataErrorKind.BadLayout, $"The columns {sheet.Names(Ages)} mix {one} and {another}. Convert them to one unit.");
        var leftovers = new UnusedColumns(sheet, names, [.. Unused]);
        if (!named[(int)ColumnRole.Count] && !Has(ColumnRole.Count))
            leftovers.CheckForCounts();
        if (!named[(int)ColumnRole.Time] && Has(ColumnRole.Time))
            leftovers.NoteOtherTimes();
        if (Has(ColumnRole.Status) || Has(ColumnRole.Upper))
            return;
        if (!named[(int)ColumnRole.Status])
            leftovers.CheckForStatus(this[ColumnRole.Time]);
        sheet.Notes.Add(
            "There is no status column, so every row "
                + (
                    Has(ColumnRole.End) ? "with an end is a failure."
                    : rowsAreRunning ? "is a unit in service."
                    : Has(ColumnRole.Mode) ? "is a failure unless its mode says otherwise."
                    : "is a failure."
                )
        );
    }

    private void TakeInterval()
    {
        Take(ColumnRole.Lower);
        if (!Has(ColumnRole.Time))
            Take(ColumnRole.Upper);
        if (Has(ColumnRole.Lower) && Has(ColumnRole.Upper))
            return;
        Take(ColumnRole.Time);
        if (Has(ColumnRole.Upper) && Has(ColumnRole.Time) && !Has(ColumnRole.Status))
        {
            (this[ColumnRole.Lower], this[ColumnRole.Time]) = (this[ColumnRole.Time], Absent);
        }
        else if (
            Has(ColumnRole.Lower)
            && !named[(int)ColumnRole.Lower]
            && !names[this[ColumnRole.Lower]].Key.StartsWith("last", StringComparison.Ordinal)
        )
        {
            throw new ReadException(
                DataErrorKind.Ambiguous,
                $"{sheet.Names([this[ColumnRole.Lower]])} looks like the start of an interval that has no end. Name the end with `UpperColumn`, or set `LowerColumn` to \"none\"."
            );
        }
    }

    // Dates give a life by subtraction. Numbers are Minitab's interval without a status, and R's entry and exit with one.
    private void TakeStartAndEnd()
    {
        bool subtract = Has(ColumnRole.Start) || Has(ColumnRole.End);
        Take(ColumnRole.Start);
        Take(ColumnRole.End);
        (int start, int end) = (this[ColumnRole.Start], this[ColumnRole.End]);
        if (start == Absent && end == Absent)
            return;
        if (start == Absent || end == Absent)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                "The file needs a time column, or both a start and an end. Name them with `TimeColumn`, or `StartColumn` and `EndColumn`."
            );
        }

        if (subtract || HoldsDates(start))
            return;
        bool isR = names[end].Key.EndsWith("stop", StringComparison.Ordinal);
        if (Has(ColumnRole.Status) ? !isR || Has(ColumnRole.Entry) : names[end].Key is not ("end" or "endtime"))
        {
            throw new ReadException(
                DataErrorKind.Ambiguous,
                $"{sheet.Names([start, end])} may be an interval (set `LowerColumn` and `UpperColumn`), ages at entry and exit (`EntryColumn` and `TimeColumn`), or readings to subtract (`StartColumn` and `EndColumn`)."
            );
        }

        (
            this[ColumnRole.Start],
            this[ColumnRole.End],
            this[isR ? ColumnRole.Entry : ColumnRole.Lower],
            this[isR ? ColumnRole.Time : ColumnRole.Upper]
        ) = (Absent, Absent, start, end);
    }

    private void TakeOnlyNumbersAsTime()
    {
        if (Has(ColumnRole.Time))
            return;
        int[] numeric = [.. Unused.Where(sheet.IsNumeric)];
        if (numeric.Length > 1 && sheet.HasHeader)
        {
            numeric =
            [
                .. numeric.Where(column =>
                    !(sheet.IsRowNumber(column) && names[column].Key is "" or "id" or "no" or "row" or "unit" or "index" or "item" or "serial")
                ),
            ];
        }

        this[ColumnRole.Time] =
            numeric.Length == 1 ? numeric[0]
            : numeric.Length == 0 && Unused.ToArray() is [var only] ? only
            : throw new ReadException(
                numeric.Length == 0 ? DataErrorKind.BadLayout : DataErrorKind.Ambiguous,
                $"No column is plainly the time. Name it with `TimeColumn`, from {sheet.Names(numeric.Length > 0 ? numeric : Enumerable.Range(0, names.Length))}"
                    + (sheet.HasHeader ? "." : "; or add a header. If the commas are decimal marks, set `DecimalMark`.")
            );
    }

    private void Take(ColumnRole role, bool preferFirst = false)
    {
        if (Has(role) || named[(int)role])
            return;
        int[] found = Free(role);
        // A name beats a bare unit, and a share beats a count of survivors.
        int[] strong =
        [
            .. found.Where(column =>
                names[column].Key.Length > 0
                && !KnownHeaders.IsVague(names[column].Key)
                && (names[column].IsPercent || !KnownHeaders.CountsSurvivors(names[column].Key))
            ),
        ];
        found = strong.Length > 0 ? strong : found;
        this[role] =
            found.Length == 0 ? Absent
            : found.Length == 1 || (preferFirst && found.Select(column => names[column].Key).Distinct().Count() == found.Length) ? found[0]
            : throw new ReadException(
                DataErrorKind.Ambiguous,
                $"Each of {sheet.Names(found)} could be the {role.ToString().ToLowerInvariant()}. Choose one with `{role}Column`."
            );
    }

    private int[] Free(ColumnRole role) => [.. Unused.Where(column => RoleOf(column) == role)];

    // The header proposes a role, and the values may overrule it.
    private ColumnRole? RoleOf(int column)
    {
        ColumnName name = names[column];
        ColumnRole? role = KnownHeaders.Role(name);
        bool IsCoded() => sheet.Values(column).All(cell => StatusText.Flag(cell) is not null || StatusText.Word(cell) is not null);
        bool IsShare() =>
            sheet.IsNumeric(column) && sheet.Values(column).Any(cell => cell[^1] == '%' || NumberText.Loosely(cell) is > 0 and < 1 || name.IsPercent);
        return role switch
        {
            ColumnRole.Status when KnownHeaders.IsVague(name.Key) => IsCoded() && sheet.Values(column).Any() ? role : null,
            ColumnRole.Status when name.Key is "failed" or "failure" or "survived" && IsShare() => name.Key == "survived"
                ? ColumnRole.Survival
                : ColumnRole.Cdf,
            ColumnRole.Status or ColumnRole.Time or ColumnRole.Lower or ColumnRole.Upper when HoldsDates(column) => role == ColumnRole.Status
            || role == ColumnRole.Upper
                ? ColumnRole.End
            : role == ColumnRole.Lower ? ColumnRole.Start
            : null,
            ColumnRole.Status when name.Unit is not null && !IsCoded() => ColumnRole.Time,
            ColumnRole.Survival or ColumnRole.Cdf when name.Unit is not null => ColumnRole.Time,
            ColumnRole.Survival or ColumnRole.Cdf when IsCoded() => ColumnRole.Status,
            ColumnRole.Survival or ColumnRole.Cdf when KnownHeaders.IsVague(name.Key) => IsShare() ? role : null,
            ColumnRole.Count when KnownHeaders.IsVague(name.Key) => sheet.IsNumeric(column) && !sheet.IsRowNumber(column) ? role : null,
            ColumnRole.Start or ColumnRole.End when name.Key is "inservice" && name.Unit is not null => ColumnRole.Time,
            _ => role,
        };
    }

    private bool HoldsStatusWords(int column) =>
        sheet.Values(column).Distinct().Take(9).ToArray() is { Length: > 0 and < 9 } values
        && values.All(cell => StatusText.Word(cell) is not null)
        && values.Any(cell => StatusText.Word(cell) == ObservationKind.Failure);

    private bool HoldsDates(int column) =>
        sheet.Values(column).FirstOrDefault() is { } first
        && (!NumberText.IsNumber(first) || names[column].Key.AsSpan().IndexOf("date".AsSpan()) >= 0)
        && sheet.Values(column).Take(3).Any(DateText.IsDate);
}
