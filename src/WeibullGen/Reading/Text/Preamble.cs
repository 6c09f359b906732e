namespace WeibullGen;

/// <summary>Finds the end of a block of settings, such as a test rig writes above its table.</summary>
internal static class Preamble
{
    public const int MostRows = 1000;

    private const int MostTitles = 50;
    private const int RowsBelow = 4;

    /// <summary>The number of rows above the table's header; 0 if there is at most a title.</summary>
    public static int Length(List<SampleRow> rows, Func<string, bool> isKnownName) =>
        AboveKnownHeader(rows, isKnownName) ?? AboveLargestTable(rows);

    /// <summary>
    /// The number of rows of description that empty lines set apart from a table which has its own heading. Their
    /// words are no header, however much they sound like one.
    /// </summary>
    public static int Prose(List<SampleRow> rows)
    {
        const int FewestLines = 3;
        (int start, int length) = LargestBlock(rows);
        int top = start - 1;
        while (top > 0 && rows[top].Line == rows[top - 1].Line + 1)
            top--;
        if (top < FewestLines || length < RowsBelow)
            return 0;

        var shape = new TableShape(rows.GetRange(start, length));
        List<SampleRow> heading = rows.GetRange(top, start - top);
        bool isRuledOff = heading.Count > 1 && UnitsRow.IsRule(heading[^1].FirstFilled);
        bool isHeading =
            !heading.Exists(row => row.HasValues)
            && (isRuledOff || heading.Exists(row => row.Filled == shape.Width && shape.Width > 1 && !UnitsRow.Is(row)));

        // A rule leaves no doubt of the heading, so the text above it need only not be another table.
        bool MayBeOfATable(SampleRow row) =>
            shape.HasValuesInPlace(row)
            || (
                isRuledOff
                    ? 2 * row.Cells.Count(SampleRow.IsValue) > row.Filled
                    : !MayBeSetting(row) || row.Filled == shape.Width
            );
        return isHeading && !rows.Take(top).Any(MayBeOfATable) ? top : 0;
    }

    /// <summary>A setting starts with its name. A row with a status beside a number is a unit's.</summary>
    public static bool MayBeSetting(SampleRow row) =>
        !NumberText.IsNumber(row[0])
        && !(row.HasValues && row.Cells.Any(cell => StatusWords.Kind(cell) is not null && cell != "C"));

    // Any number of settings may stand above a header that names what is sought, however short its table.
    private static int? AboveKnownHeader(List<SampleRow> rows, Func<string, bool> isKnownName)
    {
        bool hasValues = false;
        for (int i = 0; i < rows.Count - 1; i++)
        {
            if (IsKnownHeader(rows, i, isKnownName))
                return hasValues || i > MostTitles ? i : null;
            if (!MayBeSetting(rows[i]))
                return null;
            hasValues |= rows[i].HasValues;
        }
        return null;
    }

    // Otherwise the table is the largest block of values, and rows of other shapes above it are not part of it.
    private static int AboveLargestTable(List<SampleRow> rows)
    {
        (int start, int length) = LargestBlock(rows);
        if (length < RowsBelow)
            return 0;

        var shape = new TableShape(rows.GetRange(start + (length / 2), length - (length / 2)));
        bool IsSetting(SampleRow row) =>
            MayBeSetting(row) && shape.TextsForValues(row) > (row.Cells.Length == shape.Width ? 1 : 0);
        int first = rows.FindIndex(start, row => !IsSetting(row));
        if (first <= 0)
            return 0;

        // A header of periods or densities has values too, and is as wide as its table.
        if (first > start && rows[first - 1].Cells.Length == shape.Width)
            return 0;

        int top = rows.FindLastIndex(first - 1, row => row.HasValues) + 1;

        List<SampleRow> above = rows.GetRange(0, top).FindAll(row => row.HasValues);
        bool IsOfTable(SampleRow row) =>
            MayBeSetting(row) == MayBeSetting(rows[first])
            && shape.HasValuesInPlace(row)
            && (row.Cells.Length == shape.Width || row.HasStatus);
        bool hasNewHeader =
            first > top && rows.GetRange(top, first - top).Exists(row => row.Filled == rows[first].Filled);
        bool isHeaderless =
            above.Count > 0 && !rows.Take(first).Any(row => !row.HasValues && row.Cells.Length >= shape.Width - 1);
        if (above.Exists(IsOfTable))
            return 0;
        if (hasNewHeader)
            return top;
        return isHeaderless && above.TrueForAll(MayBeSetting) && !MayBeSetting(rows[first]) ? first : 0;
    }

    private static (int Start, int Length) LargestBlock(List<SampleRow> rows)
    {
        (int Start, int Length, int Cells) best = default,
            block = default;
        for (int i = 0; i < rows.Count; i++)
        {
            block = rows[i].HasValues ? (block.Start, block.Length + 1, block.Cells + rows[i].Filled) : (i + 1, 0, 0);

            // Settings have no header, and there may be more of them than of the data.
            bool isSettings =
                best.Start == 0
                && block.Start > 0
                && block.Length == RowsBelow
                && rows[block.Start - 1].Filled == rows[i].Filled
                && rows.Take(best.Length).All(MayBeSetting);
            best =
                block.Cells > best.Cells || isSettings || (block.Length > 0 && block.Start == best.Start)
                    ? block
                    : best;
        }
        return (best.Start, best.Length);
    }

    private static bool IsKnownHeader(List<SampleRow> rows, int i, Func<string, bool> isKnownName)
    {
        SampleRow row = rows[i];
        if (row.HasValues)
            return false;
        List<SampleRow> below = Below(rows, i);
        bool HoldsValues(int column) => below.Count(each => SampleRow.IsValue(each[column])) * 2 > below.Count;
        bool namesValues = Enumerable
            .Range(0, row.Filled)
            .Any(column => isKnownName(row[column]) && HoldsValues(column));

        // "Units, hours" above more settings is one of them.
        bool isSetting = row.Filled == 2 && isKnownName(row[0]) && below.TrueForAll(each => IsName(each[0]));
        bool isTooNarrow = below.TrueForAll(each => each.Filled > 2 * row.Cells.Length);
        return namesValues && !isSetting && !isTooNarrow;
    }

    private static bool IsName(string cell) =>
        cell.Length > 1 && !SampleRow.IsValue(cell) && StatusWords.Meaning(cell) is null;

    private static List<SampleRow> Below(List<SampleRow> rows, int i) =>
        rows.GetRange(i + 1, Math.Min(RowsBelow, rows.Count - i - 1));
}
