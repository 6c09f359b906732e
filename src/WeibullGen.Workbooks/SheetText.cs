using ExcelDataReader;

namespace WeibullGen.Workbooks;

/// <summary>Streams one sheet as CSV text, a line for each row, so that the one reader serves it.</summary>
internal sealed class SheetText : TextReader, ISheetSource
{
    private const string Unsaved =
        "This cell is a formula with no stored value. Open the workbook in a spreadsheet and save it again.";
    private const string Mixed =
        "This is a plain number in a column of elapsed times, so it may be hours or days. Format it like the rest.";

    private readonly IExcelDataReader cells;
    private readonly (int Lines, int Columns) extent;
    private readonly List<Note> notes;
    private readonly MergedCells merged;
    private readonly HashSet<int> hiddenLines;
    private readonly Dictionary<int, List<CellFlaw>> flaws = [];
    private readonly bool[] holdsElapsed;
    private readonly int[] lastPlainLine;
    private readonly Dictionary<int, string> labels = [];
    private Note? mixedLabels;
    private string line = "";
    private int next;
    private int lineNumber;
    private int hiddenRows;

    public SheetText(IExcelDataReader cells, SheetMarkup markup, (int Lines, int Columns) extent, List<Note> notes)
    {
        (this.cells, this.notes, merged) = (cells, notes, new(cells.MergeCells ?? []));
        (this.extent, hiddenLines) = (extent, markup.HiddenLines);
        (holdsElapsed, lastPlainLine) = (new bool[extent.Columns], new int[extent.Columns]);
        foreach ((int row, int column) in markup.UnsavedFormulas)
            AddFlaw(row, column, Unsaved);
        if (
            Enumerable
                .Range(0, extent.Columns)
                .Count(column => cells.GetColumnWidth(column) == 0 || markup.HidesColumn(column))
            is > 0
                and var hidden
        )
        {
            notes.Add($"The sheet has {Show.Count(hidden, "hidden column")}, treated like the rest.");
        }
    }

    public IReadOnlyDictionary<int, List<CellFlaw>> Flaws => flaws;

    public IEnumerable<Note> Notes
    {
        get
        {
            List<Note> all = [.. notes];
            if (hiddenRows > 0)
            {
                all.Add(
                    $"Read {Show.Count(hiddenRows, "hidden row")} with the rest. "
                        + $"To leave rows out, use {ReadSettings.Where}.",
                    Doubt.Possible
                );
            }

            all.AddIfAny(mixedLabels);
            if (merged.Filled > 0)
                all.Add($"Gave {Show.Count(merged.Filled, "merged cell")} the value that is shown across them.");
            if (holdsElapsed.Contains(true))
                all.Add("Elapsed times are read as hours.");
            return all;
        }
    }

    public string? UnitOf(int column) => column < holdsElapsed.Length && holdsElapsed[column] ? "hours" : null;

    public override int Read(char[] buffer, int index, int count)
    {
        if (next == line.Length)
            (line, next) = (WorkbookFile.Guarded(() => lineNumber < extent.Lines && cells.Read() ? NextLine() : ""), 0);
        count = Math.Min(count, line.Length - next);
        line.CopyTo(next, buffer, index, count);
        next += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            cells.Dispose();
        base.Dispose(disposing);
    }

    private string NextLine()
    {
        lineNumber++;
        string[] row = [.. Enumerable.Range(0, extent.Columns).Select(Cell)];
        merged.Fill(lineNumber - 1, row, column => cells.GetValue(column) is not (null or string));

        // The library gives a hidden row no height.
        if ((cells.RowHeight == 0 || hiddenLines.Contains(lineNumber)) && Array.Exists(row, cell => cell.Length > 0))
            hiddenRows++;
        return string.Join(',', row) + "\n";
    }

    private string Cell(int column)
    {
        if (cells.GetCellError(column) is { } error)
            return error == CellError.NA ? "#N/A" : "#VALUE!";

        object? stored = cells.GetValue(column);
        string? format = stored is double or DateTime ? cells.GetNumberFormatString(column, null) : null;
        object? value = CellText.WithElapsed(stored, format);
        WatchElapsed(column, value);
        if (value is double)
            WatchLabel(column, CellText.LabelIn(format ?? ""));
        return CellText.Of(value, format);
    }

    private void WatchElapsed(int column, object? value)
    {
        holdsElapsed[column] |= value is TimeSpan;
        if (value is double and not 0.0)
            lastPlainLine[column] = lineNumber;
        if (!holdsElapsed[column] || lastPlainLine[column] == 0)
            return;
        AddFlaw(lastPlainLine[column], column, Mixed);
        lastPlainLine[column] = 0;
    }

    private void WatchLabel(int column, string label)
    {
        if (labels.TryAdd(column, label) || labels[column] == label)
            return;
        mixedLabels ??= new(
            $"In column {column + 1}, the format of only some cells writes "
                + $"{Show.Quote(label.Length > 0 ? label : labels[column])} after the number, and that is not read. "
                + "Put a status in its own column, and write all times in one unit.",
            Doubt.Probable
        );
    }

    private void AddFlaw(int row, int column, string message)
    {
        if (!flaws.TryGetValue(row, out List<CellFlaw>? found))
            flaws[row] = found = [];
        found.Add(new(column, message));
    }
}
