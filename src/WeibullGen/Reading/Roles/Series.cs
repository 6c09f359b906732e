namespace WeibullGen;

/// <summary>
/// The rows of a file in long form, split into the series that they interleave or stack. A clock rises in each.
/// </summary>
/// <param name="By">The columns that tell them apart; none if there is one, or the clock just starts again.</param>
/// <param name="Rows">Those of each series.</param>
internal sealed record Series(int[] By, SampleRow[][] Rows)
{
    private const int MostColumns = 50;

    // Lives, even rounded ones, do not open with the same values this many times in a row.
    private const int SharedSteps = 4;

    /// <summary>What to do with a file of several, as a sentence.</summary>
    public string Cure(Sheet sheet) =>
        By is [.., var column]
            ? $"Choose one with {ReadSettings.Where}, as {Show.Quote($"{sheet.KeyOf(column)}={Rows[0][0][column]}")}."
            : $"Choose one with {ReadSettings.Lines}, as {Rows[0][0].Line}..{Rows[0][^1].Line}.";

    /// <summary>The series along a column of numbers; null if its values rise in none.</summary>
    public static Series? Along(ColumnEvidence clock, ColumnRoles roles) =>
        ByColumns(roles, row => NumberText.Loosely(row[clock.Position]), []) ?? Stacked(clock);

    /// <summary>The series that some columns make, or those and one more; null if the clock rises in none.</summary>
    public static Series? ByColumns(ColumnRoles roles, Func<SampleRow, double?> clock, int[] given)
    {
        List<SampleRow> rows = roles.Sheet.KeptSample;
        static string Key(SampleRow row, int[] by) => string.Join("\n", by.Select(column => row[column]));
        bool Separates(int[] by)
        {
            Dictionary<string, double?> latest = [];
            foreach (SampleRow row in rows)
            {
                string key = Key(row, by);
                if (latest.TryGetValue(key, out double? before) && !(before < clock(row)))
                    return false;
                latest[key] = clock(row);
            }
            return rows.Count > 0 && (by == given || 2 * latest.Count <= rows.Count);
        }

        return
            roles
                .All.Where(column => roles.RoleOf(column) is null)
                .Take(MostColumns)
                .Select(column => (int[])[.. given, column.Position])
                .Prepend(given)
                .FirstOrDefault(Separates)
                is { } found
            ? new(found, [.. rows.GroupBy(row => Key(row, found)).Select(series => series.ToArray())])
            : null;
    }

    /// <summary>Whether most of several groups open with the same times, as readings on a schedule do.</summary>
    public static bool ShareTimes(SampleRow[][] groups, Func<SampleRow, string> time)
    {
        IEnumerable<int> alike = groups
            .Where(rows => rows.Length >= SharedSteps)
            .GroupBy(rows => string.Join("\n", rows.Take(SharedSteps).Select(time)))
            .Select(same => same.Count());
        return 2 * alike.DefaultIfEmpty().Max() > Math.Max(2, groups.Length);
    }

    /// <summary>Each change of a column's number from one row of a series to the next.</summary>
    public double?[] Steps(int column) =>
        [
            .. Rows.SelectMany(rows =>
                rows.Zip(rows.Skip(1), (before, after) =>
                    NumberText.Loosely(after[column]) - NumberText.Loosely(before[column])
                )
            ),
        ];

    private static Series? Stacked(ColumnEvidence clock)
    {
        List<List<SampleRow>> runs = [];
        double? before = null;
        List<SampleRow> rows = clock.Sheet.KeptSample;
        foreach (SampleRow row in rows)
        {
            double? now = NumberText.Loosely(row[clock.Position]);
            if (!(before < now))
                runs.Add([]);
            runs[^1].Add(row);
            before = now;
        }
        return runs.Count > 1 && SharedSteps * runs.Count <= rows.Count
            ? new([], [.. runs.Select(run => run.ToArray())])
            : null;
    }
}
