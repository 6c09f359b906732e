namespace WeibullGen;

/// <summary>
/// Minitab's other chart: a column for each shipment, with its size in the first row and its returns at each age below.
/// </summary>
internal static class ShipmentColumns
{
    public static bool Suits(Sheet sheet)
    {
        int[] columns = Columns(sheet);
        if (
            columns.Length < 2
            || sheet.Sample.Count < 2
            || Period.FirstOfRun(columns.Select(column => sheet.Header[column]), sheet.Options) is null
        )
        {
            return false;
        }

        // The first row is whole and holds the greatest numbers, and the last shipment has the fewest returns below it.
        bool StartsWithSize(int column) =>
            NumberText.Loosely(sheet.Sample[0][column]) is { } size
            && sheet.Values(column).Skip(1).Sum(cell => NumberText.Loosely(cell) ?? 0) <= size;
        return Array.TrueForAll(columns, StartsWithSize) && Sheet.IsMissing(sheet.Sample[^1][columns[^1]].AsSpan());
    }

    public static DataFile Read(Sheet sheet, ReturnTerms terms)
    {
        int[] columns = Columns(sheet);
        var shipments = new Shipments(terms);
        sheet.Numbers.ChooseMark(columns);
        sheet.Options.Trace?.Record(
            "a chart with a column for each shipment",
            Array.ConvertAll(columns, column => new ColumnAccount(
                column,
                sheet.Header[column],
                "shipment",
                "it holds a number shipped, and then its returns"
            ))
        );
        if (sheet.Columns.Except(columns).ToArray() is [_, ..] ignored)
            sheet.Notes.Add($"Ignored: {sheet.Names(ignored)}.");

        // A row is an age of every shipment, so none can be skipped.
        int age = 0;
        void ReadAge()
        {
            if (sheet.Rows.GapLines > 0)
            {
                throw sheet.BadCell(
                    columns[0],
                    "An empty row above this one may be an age with no returns. Write 0 there, or remove it."
                );
            }

            for (int i = 0; i < columns.Length; i++)
            {
                if (age == 0)
                {
                    shipments.Ship(sheet, columns[i]);
                }
                else if (!Sheet.IsMissing(sheet.Row[columns[i]]))
                {
                    shipments.All[i].Age = age;
                    shipments.Return(shipments.All[i], age, sheet.Numbers.Count(columns[i]), sheet, columns[i]);
                }
            }
            age++;
        }
        sheet.Rows.ReadAll(() =>
        {
            if (
                ReadException
                    .Catch(() =>
                    {
                        ReadAge();
                        return true;
                    })
                    .Error is
                { } error
            )
            {
                throw new ReadException(error with { IsOfFile = true });
            }
        });

        // An empty cell within the triangle is a period with no returns, so ages follow from the longest-watched
        // column.
        int end = shipments.All.Select((shipment, i) => shipment.Age + i).DefaultIfEmpty().Max();
        for (int i = 0; i < shipments.All.Count; i++)
            shipments.All[i].Age = end - i;
        sheet.Notes.Add("Each column is a shipment, with its size above its returns at each age.");
        return shipments.Build(
            NevadaChart.Layout,
            Period.Parse(sheet.Header[columns[0]], sheet.Options)!.Unit,
            sheet.Notes
        );
    }

    private static int[] Columns(Sheet sheet) =>
        [.. sheet.Columns.Where(column => column > 0 || sheet.IsNumeric(column))];
}
