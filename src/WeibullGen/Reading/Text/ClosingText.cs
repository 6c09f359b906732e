using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The totals, remarks and settings below a table. They are skipped only if no row of data follows them.
/// </summary>
internal sealed class ClosingText(TableShape shape, bool hasOneColumn)
{
    private static readonly WordList Totals = new("total totals sum grandtotal average mean");

    private readonly int firstValue = shape.ValueColumns.FirstOrDefault();

    /// <summary>The rows since the last row of data.</summary>
    public List<SampleRow> Rows { get; } = [];

    public static bool IsTotal(string cell) => Totals.Has(cell.TrimEnd(':').Replace(" ", "").ToLowerInvariant());

    /// <summary>A quick look, which spares most rows a closer one.</summary>
    [MethodImpl(LaneOperators.Inline)]
    public bool MayTake(RowScanner row) =>
        Rows.Count > 0 || (row[0] is not ([>= '0' and <= '9', ..] or [_]) && LooksOdd(row));

    /// <summary>Takes a row that is not data.</summary>
    public bool Takes(SampleRow row, bool followsGap)
    {
        bool takes = Starts(row, followsGap) || (Rows.Count > 0 && !MayBeData(row));
        if (takes)
            Rows.Add(row);
        return takes;
    }

    public bool Starts(SampleRow row, bool followsGap)
    {
        bool isRemark = row.Filled == 1 && IsProse(row[0]) && (!hasOneColumn || followsGap);
        bool isSetting =
            !hasOneColumn
            && row.Cells.Length != shape.Width
            && row[firstValue] is [var letter, ..]
            && char.IsLetter(letter)
            && shape.HasTextForValue(row)
            && !row.HasStatus;
        return IsTotal(row.FirstFilled) || isRemark || isSetting;
    }

    /// <summary>A second table is more than a remark, and is worth a doubt.</summary>
    public Note? Note(int rowsOfData)
    {
        if (Rows is not [var first, ..])
            return null;

        string skipped = $"Skipped the closing text from line {first.Line}, {Show.Quote(first.FirstFilled)}.";
        bool MayBeOfATable(SampleRow row) =>
            SampleRow.IsValue(row[firstValue]) || row.FirstFilled is [>= '0' and <= '9', ..];
        return Rows.Count(MayBeOfATable) > Math.Max(3, rowsOfData / 10)
            ? new(
                $"{skipped} If the table there is the one to read, give it with {ReadSettings.Lines} or "
                    + $"{ReadSettings.HeaderLine}.",
                Doubt.Possible
            )
            : new(skipped);
    }

    private static bool IsProse(string cell) =>
        cell.Length > 7
        && !char.IsDigit(cell[0])
        && cell.AsSpan().IndexOfAny(" :=[".AsSpan()) >= 0
        && StatusWords.Kind(cell) is null
        && !DateText.IsDate(cell);

    private static bool MayBeTotalOrRule(ReadOnlySpan<char> cell) =>
        cell is ['-' or '=', '-' or '=', ..]
        || (
            cell.Length > 1
            && (char)(cell[0] | ' ') is 't' or 's' or 'g' or 'a' or 'm'
            && (char)(cell[1] | ' ') is 'o' or 'u' or 'r' or 'v' or 'e'
        );

    private bool MayBeData(SampleRow row) =>
        shape.Fits(row)
        || (row.HasValues && row.HasStatus)
        || (row.Cells.Length < shape.Width && shape.HasValuesInPlace(row));

    [MethodImpl(LaneOperators.HotLoop)]
    private bool LooksOdd(RowScanner row)
    {
        int column = 0;
        while (row[column].IsEmpty && column < row.Filled)
            column++;
        return row.Filled == 1
            || MayBeTotalOrRule(row[column])
            || (row.Count != shape.Width && row[firstValue] is not [>= '0' and <= '9', ..]);
    }
}
