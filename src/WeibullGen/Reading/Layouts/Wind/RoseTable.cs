namespace WeibullGen;

/// <summary>A wind rose as a grid: a row for each direction, and a column for each range of speeds.</summary>
internal static class RoseTable
{
    private const int FewestBins = 3;

    /// <summary>Null if the sheet is not such a grid.</summary>
    public static WindReadings? Read(Sheet sheet)
    {
        CellUnits? units = CellUnits.Of(sheet.Header.Skip(1));
        (int Column, RangeText Range)[] bins =
        [
            .. from column in sheet.Columns
            let range = RangeIn(units?.Bare(sheet.Header[column]) ?? sheet.Header[column])
            where range is not null && sheet.IsNumeric(column)
            select (column, range.Value),
        ];
        if (bins.Length < FewestBins || sheet.Options.ColumnNames.Any(name => name != sheet.Options.DirectionColumn))
            return null;

        int[] calms = [.. sheet.Columns.Where(column => ColumnName.Of(sheet.Header[column]).Key is "calm" or "calms")];
        int[] columns = [.. bins.Select(bin => bin.Column), .. calms];
        DirectionCells? directions = sheet.Options.Sectors is null ? null : new(Labels(sheet, columns));
        List<(double Degrees, double[] Cells)> byDirection = [];
        double[] totals = Totals(sheet, columns, cells => byDirection.Add((directions?.Read() ?? 0, cells)));
        directions?.Finish();
        bool hasShares = Array.Exists(totals, total => total % 1 != 0);
        long Count(double total) => (long)Math.Round(total * (hasShares ? WindSeries.PartsOfAShare : 1));

        SpeedUnit unit =
            sheet.Options.SpeedUnit is SpeedUnit.Detect ? KnownUnits.Speed(sheet.Title) : sheet.Options.SpeedUnit;
        double factor = KnownUnits.MetresPerSecond(unit) * (sheet.Options.SpeedFactor ?? 1);
        var classes = new SpeedClasses([.. bins.Select(bin => bin.Range)]);
        LifeRow Row((int Column, RangeText Range) bin, int i)
        {
            (double from, double to) = classes.Ends(
                NumberText.Loosely(bin.Range.From ?? ""),
                NumberText.Loosely(bin.Range.To ?? ""),
                sheet.Header[bin.Column].AsSpan()
            );
            return new(factor * from, factor * to, Count(totals[i]));
        }

        LifeRow[] rows = [.. bins.Select(Row)];
        if (Array.FindIndex(rows, row => !(row.Lower < row.Upper)) is >= 0 and var wrong)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The range {sheet.Names([columns[wrong]])} must end above its start. Correct it."
            );
        }

        sheet.Options.Trace?.Record("a wind rose", []);
        List<Note> notes =
        [
            new($"The file is a wind rose{(directions is null ? ", and its directions are pooled" : "")}. Bins from {sheet.Names(columns)}."),
            .. sheet.Notes,
        ];
        if (sheet.Columns.Except([.. columns, directions?.Position ?? -1]).ToArray() is [_, ..] ignored)
            notes.Add($"Ignored: {sheet.Names(ignored)}.");
        if (unit == SpeedUnit.Detect)
            notes.Add(WindSeries.NoUnit);

        SectorBins? sectors = sheet.Options.Sectors is { } count ? new(count) : null;
        foreach ((double degrees, double[] cells) in byDirection)
        {
            for (int i = 0; i < bins.Length; i++)
                sectors?.Add(rows[i] with { Count = Count(cells[i]) }, degrees);
        }

        // A rose calls calm whatever is below its first bin. As still air, it would leave a hole in the distribution.
        (long calm, double lowest) = (Count(totals.Skip(bins.Length).Sum()), rows.Min(row => row.Lower));
        if (calm > 0 && lowest > 0)
        {
            // Calms have no direction, so each has them in proportion to its other winds.
            double toOthers = calm / rows.Sum(row => (double)row.Count);
            foreach ((double degrees, double[] cells) in byDirection)
                sectors?.Add(new(0, lowest, Count(toOthers * cells.Take(bins.Length).Sum())), degrees);
            (rows, calm) = ([new(0, lowest, calm), .. rows], 0);
            notes.Add($"Calm is read as below {Show.Number(lowest)} m/s.");
        }
        return new(LifeData.FromRows(rows.Where(row => row.Count > 0)), calm, 0, [.. notes, .. sectors?.Notes() ?? []]) { HasShares = hasShares, Sectors = sectors?.Build() ?? [] };
    }

    private static ColumnEvidence Labels(Sheet sheet, int[] ofBins) =>
        sheet.Options.DirectionColumn is { } name
            ? new(sheet, sheet.Find(name, WindSettings.DirectionColumn))
            : sheet.Columns.Except(ofBins).Select(column => new ColumnEvidence(sheet, column)).FirstOrDefault(DirectionCells.MayHold)
                ?? throw ReadException.Ambiguous(
                    $"No column is plainly the direction. Name it with {WindSettings.DirectionColumn}, or remove {WindSettings.Sectors}."
                );

    // A heading of two numbers can only be a range, even with no mark between them.
    private static RangeText? RangeIn(string header) =>
        RangeText.Parse(header)
        ?? RangeText.Parse(string.Join("-", header.Split([' '], StringSplitOptions.RemoveEmptyEntries)));

    private static double[] Totals(Sheet sheet, int[] columns, Action<double[]> seeRow)
    {
        const double Most = 1e9;
        double[] totals = new double[columns.Length];
        double Cell(int column, int i)
        {
            double cell = Sheet.IsMissing(sheet.Row[column]) ? 0 : sheet.Numbers.NotNegative(column, "frequency");
            return totals[i] + cell <= Most
                ? cell
                : throw sheet.BadCell(column, "A bin's frequencies must add up to at most 1e9. Correct them.");
        }

        sheet.Numbers.ChooseMark(columns);
        sheet.Rows.ReadAll(() =>
        {
            double[] cells = [.. columns.Select(Cell)];
            seeRow(cells);
            totals = [.. totals.Zip(cells, (total, cell) => total + cell)];
        });
        return totals;
    }
}
