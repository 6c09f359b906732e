namespace WeibullGen;

/// <summary>Collects the rows of a survival table, and decides whether they are fractions, percentages or counts.</summary>
internal sealed class TableRows(Sheet sheet, ColumnPlan plan, TableValues stated)
{
    private const int MaxRows = 100_000;

    private readonly bool isCdf = !plan.Has(ColumnRole.Survival);
    private readonly int time = plan[ColumnRole.Time],
        column = Math.Max(plan[ColumnRole.Survival], plan[ColumnRole.Cdf]);
    private readonly List<(double Time, double Value, bool HasPercentSign, DataError Place)> rows = [];

    public void Add()
    {
        double age = sheet.Number(time);
        if (age < 0)
            throw sheet.Row.At(time, DataErrorKind.NegativeTime, LifeRow.NegativeTime(age).Message);
        if (rows.Count == MaxRows)
        {
            throw sheet.Row.At(
                time,
                DataErrorKind.TooLarge,
                $"A survival table holds at most {Show.Count(MaxRows)} rows. Keep fewer times, or give the lives themselves."
            );
        }

        ReadOnlySpan<char> cell = sheet.Row[column];
        rows.Add((age, sheet.Number(column, cell.TrimEnd('%').TrimEnd()), cell is [.., '%'], sheet.Row.At(column, DataErrorKind.BadCell, "").Error));
    }

    public (SurvivalTable Table, string Note) Build()
    {
        TableValues values = stated != TableValues.Detect ? stated : Detect();
        double whole =
            values == TableValues.Fractions ? 1
            : values == TableValues.Percentages ? 100
            : !isCdf && rows.Find(row => row.Time == 0).Value is > 0 and var cohort ? cohort
            : throw new ReadException(
                DataErrorKind.Ambiguous,
                "Counts need to be of survivors, with a row at time 0 for the size of the cohort. Add that row, or set `TableValues` if these are percentages."
            );
        SurvivalPoint[] points =
        [
            .. rows.Select(
                (row, i) =>
                    row.Value >= 0 && row.Value <= whole && (!row.HasPercentSign || whole == 100)
                        ? new SurvivalPoint(row.Time, (isCdf ? whole - row.Value : row.Value) / whole)
                        : throw At(
                            i,
                            DataErrorKind.BadCell,
                            $"The value {Show.Exact(row.Value)}{(row.HasPercentSign ? "%" : "")} is not on the table's scale of 0 to {Show.Exact(whole)}. Correct it, or set `TableValues`."
                        )
            ),
        ];
        Outcome<SurvivalTable> table = SurvivalTable.Create(points, out int culprit);
        return table.IsSuccess
            ? (table.Value, $"The values are {values.ToString().ToLowerInvariant()} {(isCdf ? "failed" : "surviving")}.")
            : throw At(culprit, table.Error.Kind, table.Error.Message);
    }

    private TableValues Detect()
    {
        var name = ColumnName.Of(sheet.Header[column]);
        bool signed = rows.Exists(row => row.HasPercentSign),
            small = 2 * rows.Count(row => row.Value <= 1) > rows.Count && !rows.Exists(row => row.Value > 2);
        if (signed && rows.FindIndex(row => !row.HasPercentSign && row.Value is > 0 and <= 1) is >= 0 and var bare)
            throw At(bare, DataErrorKind.Ambiguous, "This value has no percent sign, and others do. Write them all one way, or set `TableValues`.");
        return signed || (name.IsPercent && (isCdf || !small)) ? TableValues.Percentages
            : small && !name.IsPercent ? TableValues.Fractions
            : small || isCdf
                ? throw new ReadException(
                    DataErrorKind.Ambiguous,
                    $"The values of {sheet.Names([column])} could be on more than one scale. Set `TableValues` to fractions or percentages."
                )
            : KnownHeaders.CountsSurvivors(name.Key) || rows.Exists(row => row.Time == 0 && row.Value > 100) ? TableValues.Counts
            : TableValues.Percentages;
    }

    private ReadException At(int row, DataErrorKind kind, string message) =>
        new(new DataError(kind, message, rows[row].Place.Line, column + 1) { Characters = rows[row].Place.Characters });
}
