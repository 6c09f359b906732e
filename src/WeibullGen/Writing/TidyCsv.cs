namespace WeibullGen;

/// <summary>Some lives or a survival table, with the cells that name them as a group, if any.</summary>
internal sealed record TidyGroup((string Column, string Value)[] Cells, DataFile Lives);

/// <summary>Writes what was read in the plainest layout that holds it, which reads back with no option.</summary>
internal static class TidyCsv
{
    /// <summary>Lives or survival tables, with a column for each covariate, or one that names the groups.</summary>
    public static void Write(TextWriter output, TidyGroup[] groups, IReadOnlyList<CovariateColumn> covariates)
    {
        DataFile first = groups[0].Lives;
        string unit = InBrackets(first.Unit);
        IEnumerable<string> groupColumns = groups[0].Cells.Select(cell => cell.Column);
        if (first.Table is not null)
        {
            output.WriteRow([$"time{unit}", "survival", .. groupColumns]);
            foreach (TidyGroup group in groups)
            {
                foreach (SurvivalPoint point in group.Lives.Table!.Points)
                {
                    output.WriteRow([
                        Show.Exact(point.Time),
                        Show.Exact(point.Survival),
                        .. group.Cells.Select(cell => cell.Value),
                    ]);
                }
            }
            return;
        }

        (string Name, Func<LifeRow, string> Cell)[] columns = ColumnsOf(
            [.. groups.Select(group => group.Lives.Data!)],
            unit
        );
        output.WriteRow([
            .. columns.Select(column => column.Name),
            .. groupColumns,
            .. covariates.Select(each => each.Tested.Name),
        ]);
        foreach (TidyGroup group in groups)
        {
            int place = 0;
            foreach (LifeRow row in group.Lives.Data!.Rows)
            {
                output.WriteRow([
                    .. columns.Select(column => column.Cell(row)),
                    .. group.Cells.Select(cell => cell.Value),
                    .. covariates.Select(each => each.Tested.Text(each.Values[place])),
                ]);
                place++;
            }
        }
    }

    public static void Write(TextWriter output, RepairFile file)
    {
        (RepairLog log, string unit) = (
            file.Log,
            file.IsSinceRecords ? $" ({file.Unit} {RepairFile.SinceRecords})" : InBrackets(file.Unit)
        );
        if (log.Periods.Length > 0)
        {
            output.WriteRow(["system", $"start{unit}", $"end{unit}", "failures"]);
            foreach (CountedPeriod period in log.Periods)
            {
                output.WriteRow([
                    NameOf(log.Watches[period.System]),
                    Show.Exact(period.From),
                    Show.Exact(period.To),
                    Show.Exact(period.Count),
                ]);
            }
            return;
        }

        bool hasCounts = Array.Exists(log.ByAge, row => row.Count > 1);
        void Row(params string[] cells) =>
            output.WriteRow(cells.Where((_, i) => i < 3 || (i == 3 ? hasCounts : log.HasCosts)));
        Row("system", $"age{unit}", "event", "count", "cost");
        for (int system = 0; system < log.Systems; system++)
        {
            Watch watch = log.Watches[system];
            if (watch.Start > 0)
                Row(NameOf(watch), Show.Exact(watch.Start), "start", "", "");
            foreach (RepairEvent row in log.EventsOf(system))
                Row(NameOf(watch), Show.Exact(row.Age), "repair", Show.Exact(row.Count), Show.Exact(row.Cost));
            if (!watch.EndsAtEvent)
                Row(NameOf(watch), Show.Exact(watch.End), "end", "", "");
        }
    }

    public static void Write(TextWriter output, WindReadings wind)
    {
        bool hasBins = wind.Speeds.Rows.Any(row => !row.IsExact);
        output.WriteRow(hasBins ? ["from (m/s)", "to (m/s)", "count"] : ["speed (m/s)", "count"]);
        foreach (LifeRow row in wind.Speeds.Rows.Prepend(new(0, 0, wind.Calms)).Where(row => row.Count > 0))
        {
            output.WriteRow(
                hasBins ? [Show.Exact(row.Lower), Upper(row), Count(row)] : [Show.Exact(row.Lower), Count(row)]
            );
        }
    }

    public static void Write(TextWriter output, SpecimenFile file, string? by)
    {
        string[] Optional(bool isWanted, string cell) => isWanted ? [cell] : [];
        output.WriteRow([
            $"strength{InBrackets(file.Measure.Unit)}",
            "status",
            "count",
            .. Optional(file.HasSizes, "size"),
            .. Optional(by is not null, by!),
        ]);
        foreach ((string name, List<SpecimenRow> rows) in file.Groups)
        {
            foreach (SpecimenRow row in rows)
            {
                output.WriteRow([
                    Show.Exact(row.Stress),
                    row.Broke ? "F" : "S",
                    Show.Exact(row.Count),
                    .. Optional(file.HasSizes, Show.Exact(row.Size)),
                    .. Optional(by is not null, name),
                ]);
            }
        }
    }

    public static void Write(TextWriter output, CurveReadings curve)
    {
        output.WriteRow(["speed (m/s)", "power (kW)"]);
        foreach ((double speed, double power) in curve.Points)
            output.WriteRow([Show.Exact(speed), Show.Exact(power)]);
    }

    private static string InBrackets(string? unit) => unit is null ? "" : $" ({unit})";

    private static string NameOf(Watch watch) => watch.Name.Length == 0 ? "1" : watch.Name;

    private static string Upper(LifeRow row) => row.IsSuspension ? "" : Show.Exact(row.Upper);

    private static string Count(LifeRow row) => Show.Count(row.Count).Replace(",", "");

    private static (string Name, Func<LifeRow, string> Cell)[] ColumnsOf(LifeData[] lives, string unit)
    {
        bool Any(Func<LifeRow, bool> holds) => Array.Exists(lives, data => data.Rows.Any(holds));
        bool hasIntervals = Any(row => !row.IsExact && !row.IsSuspension);
        (bool IsNeeded, string Name, Func<LifeRow, string> Cell)[] all =
        [
            (true, (hasIntervals ? "lower" : "time") + unit, row => Show.Exact(row.Lower)),
            (hasIntervals, "upper" + unit, Upper),
            (!hasIntervals, "status", row => row.IsExact ? "F" : "S"),
            (Any(row => row.Count > 1), "count", Count),
            (Any(row => row.Entry > 0), "entry" + unit, row => Show.Exact(row.Entry)),
            (Any(row => row.Mode is not null), "mode", row => row.Mode ?? ""),
        ];
        return [.. all.Where(column => column.IsNeeded).Select(column => (column.Name, column.Cell))];
    }
}
