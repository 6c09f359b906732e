namespace WeibullGen;

/// <summary>
/// Collects the rows of a survival table, and decides whether they are fractions, percentages or counts.
/// </summary>
internal sealed class TableRows(Sheet sheet, ColumnPlan plan, TableValues stated)
{
    private const int MaxRows = 100_000;

    private readonly bool isCdf = !plan.Has(ColumnRole.Survival);
    private readonly int time = plan[ColumnRole.Time],
        column = Math.Max(plan[ColumnRole.Survival], plan[ColumnRole.Cdf]);
    private readonly List<(double Time, double Value, bool HasPercentSign, DataError Place)> rows = [];

    public void Add()
    {
        double age = sheet.Numbers.At(time);
        if (age < 0)
            throw sheet.Row.At(time, DataErrorKind.NegativeTime, LifeRow.NegativeTime(age).Message);
        if (rows.Count == MaxRows)
        {
            throw sheet.Row.At(
                time,
                DataErrorKind.TooLarge,
                $"A survival table holds at most {Show.Count(MaxRows)} rows. "
                    + "Keep fewer times, or give the lives themselves."
            );
        }

        ReadOnlySpan<char> cell = sheet.Row[column];
        rows.Add(
            (
                age,
                sheet.Numbers.In(column, cell.TrimEnd('%').TrimEnd()),
                cell is [.., '%'],
                sheet.BadCell(column, "").Error
            )
        );
        if (sheet.Options.Trace is { WantsRows: true } trace)
        {
            trace.Rows.Add(
                (sheet.Row.Line, $"{sheet.Row.Text(column)} {(isCdf ? "failed" : "surviving")} at {trace.Age(age)}")
            );
        }
    }

    public (SurvivalTable Table, string Note) Build()
    {
        TableValues values = stated != TableValues.Detect ? stated : Detect();
        double whole = Whole(values);
        SurvivalPoint[] points = [.. rows.Select((_, row) => Point(row, whole))];
        Outcome<SurvivalTable> table = SurvivalTable.Create(points, out int culprit);
        if (!table.IsSuccess)
            throw At(culprit, table.Error.Kind, table.Error.Message + Cure(table.Error));
        return (
            table.Value,
            $"The values are {values.ToString().ToLowerInvariant()} {(isCdf ? "failed" : "surviving")}."
        );
    }

    private bool AreWhole => rows.TrueForAll(row => row.Value % 1 == 0 && !row.HasPercentSign);

    private string Cure(DataError problem)
    {
        if (problem.Kind == DataErrorKind.FailureAtZero)
        {
            return AreWhole && !isCdf
                ? $" If these are numbers of survivors, set {ReadSettings.TableValues} to counts."
                : "";
        }
        return plan.Roles.SeriesAlong(ReadSettings.TimeColumn) is { Rows.Length: > 1 } series
            ? $" The file seems to hold several tables. {series.Cure(sheet)}"
            : "";
    }

    // The value that stands for every unit.
    private double Whole(TableValues values)
    {
        if (values != TableValues.Counts)
            return values == TableValues.Percentages ? 100 : 1;
        double cohort = rows.Find(row => row.Time == 0).Value;
        if (isCdf || cohort <= 0)
        {
            throw new ReadException(
                DataErrorKind.Ambiguous,
                "Counts need to be of survivors, with a row at time 0 for the size of the cohort. "
                    + (
                        rows.Exists(row => row.Value > 100)
                            ? "Add that row."
                            : $"Add that row, or set {ReadSettings.TableValues} if these are percentages."
                    )
            );
        }
        return cohort;
    }

    private SurvivalPoint Point(int row, double whole)
    {
        (double age, double value, bool hasPercentSign, _) = rows[row];
        if (value < 0 || value > whole || (hasPercentSign && whole != 100))
        {
            string written = Show.Exact(value) + (hasPercentSign ? "%" : "");
            throw At(
                row,
                DataErrorKind.BadCell,
                $"The value {written} is not on the table's scale of 0 to {Show.Exact(whole)}. "
                    + $"Correct it, or set {ReadSettings.TableValues}."
            );
        }
        return new(age, (isCdf ? whole - value : value) / whole);
    }

    private TableValues Detect()
    {
        if (rows.Exists(row => row.HasPercentSign))
        {
            int bare = rows.FindIndex(row => !row.HasPercentSign && row.Value is > 0 and <= 1);
            if (bare >= 0)
            {
                throw At(
                    bare,
                    DataErrorKind.Ambiguous,
                    "This value has no percent sign, and others do. "
                        + $"Write them all one way, or set {ReadSettings.TableValues}."
                );
            }

            return TableValues.Percentages;
        }

        // A few values a little over 1 are slips in a table of fractions, and are reported as that.
        var header = ColumnName.Of(sheet.Header[column]);
        bool looksLikeFractions =
            2 * rows.Count(row => row.Value <= 1) > rows.Count && !rows.Exists(row => row.Value > 2);
        if (header.IsPercent)
        {
            // Under 1% may have failed, but survival under 1% is as likely a mislabelled fraction.
            if (looksLikeFractions && !isCdf)
                throw OnTwoScales();
            return TableValues.Percentages;
        }
        if (looksLikeFractions)
            return TableValues.Fractions;

        // Larger numbers failed may be percentages or units, and no row shows the whole.
        if (isCdf)
            throw OnTwoScales();
        bool countsUnits =
            KnownHeaders.Survivors.Has(header.Key)
            || (AreWhole && header.NamesSurvivors() && header.NamesNumbers())
            || rows.Exists(row => row.Time == 0 && row.Value > 100);
        if (countsUnits)
            return TableValues.Counts;

        // Only a known header, or a start at 100, shows that whole numbers are not of units.
        if (AreWhole && KnownHeaders.Role(header) != ColumnRole.Survival && !rows.Exists(row => row.Time == 0))
        {
            sheet.Notes.Add(
                $"{sheet.Names([column])} is read as percentages. Confirm that with {ReadSettings.TableValues}. "
                    + "If it counts survivors, add a row at time 0 for the whole cohort, and set that to counts.",
                Doubt.Possible
            );
        }
        return TableValues.Percentages;
    }

    private ReadException OnTwoScales() =>
        new(
            DataErrorKind.Ambiguous,
            $"The values of {sheet.Names([column])} could be on more than one scale. "
                + $"Set {ReadSettings.TableValues} to fractions or percentages."
        );

    private ReadException At(int row, DataErrorKind kind, string message) =>
        new(new DataError(kind, message, rows[row].Place.Line, column + 1) { Characters = rows[row].Place.Characters });
}
