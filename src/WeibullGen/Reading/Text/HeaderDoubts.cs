namespace WeibullGen;

/// <summary>What the rows of data show of the header above them.</summary>
internal static class HeaderDoubts
{
    private const int RowsToJudgeBy = 50;

    /// <summary>Whether each row has a cell more than the header, and its first names it, as in R.</summary>
    public static bool LacksFirstName(Sheet sheet)
    {
        (List<SampleRow> rows, string[] header) = (sheet.Sample, sheet.Header);
        if (
            rows.Count < 3
            || !rows.TrueForAll(row => row.Cells.Length == header.Length + 1)
            || rows.TrueForAll(row => row.Filled <= header.Length)
        )
        {
            return false;
        }
        if (sheet.IsRowNumber(0) || sheet.Start.HasRowNames(sheet.Start.Rows(sheet.Separator, rows.Count)))
            return true;

        // A part of a table keeps its rows' numbers. Between commas, an extra number is likelier a decimal's half.
        bool areWords = !rows.Exists(row => SampleRow.IsValue(row[0]));
        bool isPrinted = sheet.Separator is RowScanner.Spaces or RowScanner.WideSpaces or '\t';
        if (header.Length < 2 || !(areWords || isPrinted) || rows.Select(row => row[0]).Distinct().Count() < rows.Count)
            return false;

        // Words cannot be what a header for numbers stands over.
        if (!(areWords && KnownHeaders.Role(ColumnName.Of(header[0])) == ColumnRole.Time))
        {
            sheet.Notes.Add(
                "The header is one cell short, so the first column is read as the rows' names. "
                    + "If it is another that has no header, give it one.",
                Doubt.Possible
            );
        }
        return true;
    }

    /// <summary>A header's second row may be of numbers, such as heights, years or the columns' own.</summary>
    public static Note? OfFirstRow(Sheet sheet)
    {
        if (
            !sheet.HasHeader
            || sheet.Options.Lines is not null
            || sheet.Sample.Count < 2 * ColumnEvidence.FewestForAPattern
        )
        {
            return null;
        }

        SampleRow first = sheet.Sample[0];
        string[] keys = [.. sheet.Sample.Skip(1).Take(RowsToJudgeBy).Select(row => row[0])];
        bool lacksItsDate = !first[0].Any(char.IsDigit) && keys.All(DateText.IsDate);
        bool lacksItsName =
            first[0].Length == 0 && !keys.Contains("") && keys.Distinct().Count() == keys.Length && !sheet.IsNumeric(0);
        bool countsColumns =
            first.Filled > 2
            && first.Cells.Select((cell, i) => cell == Show.Count(i + 1)).All(same => same)
            && keys[0] != "2";
        return (lacksItsDate || lacksItsName || countsColumns) && !first.HasStatus
            ? new(
                $"Line {first.Line} is read as data, but it is unlike the other rows. If it is part of the header, "
                    + $"set {ReadSettings.Lines} to {sheet.Sample[1].Line}..; if not, to {first.Line}..",
                Doubt.Possible
            )
            : null;
    }
}
