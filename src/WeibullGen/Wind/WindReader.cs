namespace WeibullGen;

/// <summary>Reads a series of wind speeds or a frequency table.</summary>
internal static class WindReader
{
    // The highest gust on record is 113 m/s.
    private const double FastestWind = 120;

    // Shares become whole counts to this many parts of a unit.
    private const double PartsOfAShare = 1e6;

    public static Outcome<WindFit> Read(TextReader text, string? speedColumn, ReadOptions options) =>
        ReadException
            .Catch(() =>
            {
                var sheet = new Sheet(text, options, header => WindColumns.IsSpeed(header) || WindColumns.IsLower(header) || header == speedColumn);
                (int speed, int upper, int count) = Columns(sheet, speedColumn, options);
                sheet.ChooseDecimalMark([.. ((int[])[speed, upper, count]).Where(column => column >= 0)]);
                double factor = WindColumns.MetresPerSecond(sheet.Header[speed]);
                bool shares = count >= 0 && sheet.Values(count).Any(cell => cell[^1] == '%' || NumberText.Loosely(cell) % 1 != 0);
                var builder = new LifeDataBuilder();
                long calms = 0,
                    missing = 0;
                while (sheet.Next())
                {
                    long readings =
                        count < 0 ? 1
                        : shares ? Share(sheet, count)
                        : sheet.Count(count);
                    if (
                        Sheet.IsMissing(sheet.Row[speed])
                        || (
                            sheet.Row[speed].Length > 1
                            && NumberText.Loosely(sheet.Row.Text(speed))
                                is -99
                                    or -99.9
                                    or -999
                                    or -999.9
                                    or -9900
                                    or -9999
                                    or 99.9
                                    or 999
                                    or 999.9
                                    or 9999
                        )
                    )
                    {
                        missing += readings;
                        continue;
                    }
                    double from = sheet.Row[speed] is "calm" or "Calm" or "CALM" ? 0 : factor * sheet.NotNegative(speed, "speed");
                    double to =
                        upper < 0 ? from
                        : Sheet.IsMissing(sheet.Row[upper]) ? (from > 0 ? double.PositiveInfinity : 0)
                        : factor * sheet.NotNegative(upper, "speed");
                    if (from > FastestWind)
                    {
                        throw sheet.Row.At(
                            speed,
                            DataErrorKind.BadCell,
                            $"{Show.Number(from)} m/s is faster than any wind. If it marks a missing reading, leave the cell empty."
                        );
                    }

                    if (from == 0 && to == 0)
                        calms += Math.Min(readings, (long.MaxValue / 2) - calms);
                    else
                        LifeRows.Add(builder, new(from, to, readings), sheet, speed);
                }
                missing += sheet.Header.Length == 1 ? sheet.GapLines : 0;
                string layout =
                    upper >= 0
                        ? $"Bins from {sheet.Names([speed, upper])}"
                        : $"{(count < 0 ? "Speeds" : "Exact speeds, not bins,")} from {sheet.Names([speed])}";
                string weights = count < 0 ? "" : $", with {(shares ? "shares (counted in millionths)" : "counts")} from {sheet.Names([count])}";
                return WindFit.Of(
                    builder.Build(),
                    calms,
                    missing,
                    [$"{layout}{(factor == 1 ? " in" : ", converted to")} m/s{weights}.", .. sheet.Notes]
                );
            })
            .Bind(fit => fit);

    private static long Share(Sheet sheet, int column) =>
        sheet.Number(column, sheet.Row[column].TrimEnd('%').TrimEnd()) is >= 0 and < 1e12 and var share
            ? (long)Math.Round(share * PartsOfAShare)
            : throw sheet.Row.At(column, DataErrorKind.BadCell, "A frequency must be from 0 to 1e12. Correct it.");

    private static (int Speed, int Upper, int Count) Columns(Sheet sheet, string? speedColumn, ReadOptions options)
    {
        int? upper = speedColumn is null ? WindColumns.Single(sheet, WindColumns.IsUpper) : null;
        int speed = (
            speedColumn is not null
                ? sheet.Find(speedColumn, "SpeedColumn")
                : WindColumns.Single(sheet, upper is null ? WindColumns.IsSpeed : WindColumns.IsLower)
        )
            ?? (
                Enumerable.Range(0, sheet.Header.Length).Where(sheet.IsNumeric).ToArray() is [var only]
                    ? only
                    : throw new ReadException(
                        DataErrorKind.Ambiguous,
                        $"No column is plainly the wind speed. Name it with `SpeedColumn`, from {sheet.Names(Enumerable.Range(0, sheet.Header.Length))}."
                    )
            );
        if (options.Columns.FirstOrDefault(column => column.Role == ColumnRole.Count)?.Name is { } named)
            return (speed, upper ?? -1, named == "none" ? -1 : sheet.Find(named, "CountColumn"));
        // A table's speeds rise from row to row; a series' do not, whatever its other columns are called.
        double?[] speeds = [.. sheet.Values(speed).Select(NumberText.Loosely)];
        bool rising = !speeds.Skip(1).Where((next, i) => next < speeds[i]).Any();
        int? count = WindColumns.Single(sheet, WindColumns.IsFrequency, header =>
            header != sheet.Header[speed] && (rising || KnownHeaders.Role(ColumnName.Of(header)) == ColumnRole.Count)
        );
        return (speed, upper ?? -1, count ?? -1);
    }
}
