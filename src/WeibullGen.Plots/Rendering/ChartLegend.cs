using OxyPlot;
using OxyPlot.Series;

namespace WeibullGen.Plots;

/// <summary>A series, and what the legend says of it.</summary>
internal sealed record LegendEntry(XYAxisSeries Series, string Name, string? Note);

/// <summary>A chart's legend, as a table in which symbols, names and notes line up, over any caption.</summary>
internal sealed class ChartLegend
{
    public const int LineHeight = 19;

    private const double Margin = 8;
    private const double SymbolWidth = 30;
    private const double SymbolHeight = 13;
    private const double Indent = SymbolWidth + 6;
    private const double NoteGap = 8;
    private const double ColumnGap = 18;
    private const int MostNameLines = 2;
    private const int MostCaptionLines = 4;

    // A name is not cut to less than this to make room for its note, which goes beneath it instead.
    private const double NarrowestName = 300;

    private static readonly Lettering Names = Lettering.Body;
    private static readonly Lettering Notes = Lettering.Small with
    {
        Colour = OxyColor.FromAColor(200, HouseStyle.Ink),
    };

    private readonly int width;
    private readonly bool areNotesBeneath;
    private readonly Cell[][][] tables;
    private readonly string[] caption;

    public ChartLegend(IReadOnlyList<LegendEntry> entries, string caption, int width)
    {
        this.width = width;
        this.caption = Notes.Fit(caption, Room, MostCaptionLines);
        double whole = Room - Indent;
        double besideNote = whole - NoteGap - Notes.Widest(entries.Select(entry => entry.Note ?? ""));
        double longest = Names.Widest(
            entries.Where(entry => entry.Note is not null).Select(entry => Show.Plain(entry.Name))
        );
        areNotesBeneath = besideNote < Math.Min(longest, NarrowestName);

        bool Fits(int i, string name) =>
            entries[i].Note is null || areNotesBeneath
                ? Names.Fits(name, whole, MostNameLines)
                : Names.Width(name) <= besideNote;
        Cell[] cells =
        [
            .. entries.Zip(Abbreviations.Of(entries.Select(entry => entry.Name), Fits), (entry, name) =>
                new Cell(entry.Series, Names.Wrap(name, whole), Notes.Wrap(entry.Note ?? "", whole))
            ),
        ];

        // Notes make wide columns. Entries that have none can often share a line above them.
        Cell[][] together = FewestRows(cells);
        Cell[][] plain = FewestRows(Array.FindAll(cells, cell => cell.Note is []));
        Cell[][] noted = FewestRows(Array.FindAll(cells, cell => cell.Note is not []));
        tables = plain.Concat(noted).Sum(LinesOf) < together.Sum(LinesOf) ? [plain, noted] : [together];
    }

    public int Lines => tables.Sum(rows => rows.Sum(LinesOf)) + caption.Length;

    private double Room => width - (2 * Margin);

    public void Draw(IRenderContext canvas, double top)
    {
        double middle = top + (LineHeight / 2.0);
        foreach (Cell[][] rows in tables)
        {
            Column[] columns = Columns(rows);
            foreach (Cell[] row in rows)
            {
                Draw(canvas, row, columns, middle);
                middle += LineHeight * LinesOf(row);
            }
        }
        Notes.Draw(canvas, caption, width / 2.0, middle);
    }

    private static double Width(Column[] columns) => columns.Sum(column => column.Width + ColumnGap) - ColumnGap;

    private void Draw(IRenderContext canvas, Cell[] row, Column[] columns, double middle)
    {
        double left = (width - Width(columns)) / 2;
        foreach ((Cell cell, Column column) in row.Zip(columns))
        {
            Draw(canvas, cell, column, left, middle);
            left += column.Width + ColumnGap;
        }
    }

    private void Draw(IRenderContext canvas, Cell cell, Column column, double left, double middle)
    {
        cell.Series.RenderLegend(canvas, new(left, middle - (SymbolHeight / 2), SymbolWidth, SymbolHeight));
        Names.Draw(canvas, cell.Name, left + Indent, middle, HorizontalAlignment.Left);
        double drop = areNotesBeneath ? cell.Name.Length * Names.LineHeight : 0;
        Notes.Draw(canvas, cell.Note, left + Indent + column.NoteOffset, middle + drop, HorizontalAlignment.Left);
    }

    private int LinesOf(Cell[] row) =>
        row.Max(cell => Math.Max(1, cell.Name.Length + (areNotesBeneath ? cell.Note.Length : 0)));

    private Cell[][] FewestRows(Cell[] cells)
    {
        for (int count = 1; count < cells.Length; count++)
        {
            Cell[][] tried = [.. cells.Chunk((cells.Length + count - 1) / count)];
            if (Width(Columns(tried)) <= Room)
                return tried;
        }
        return [.. cells.Chunk(1)];
    }

    private Column[] Columns(Cell[][] table) =>
        [
            .. Enumerable
                .Range(0, table.FirstOrDefault()?.Length ?? 0)
                .Select(i => ColumnOf([.. table.Where(row => i < row.Length).Select(row => row[i])])),
        ];

    private Column ColumnOf(Cell[] cells)
    {
        Cell[] noted = Array.FindAll(cells, cell => cell.Note.Length > 0);
        double offset =
            areNotesBeneath || noted is [] ? 0 : Names.Widest(noted.SelectMany(cell => cell.Name)) + NoteGap;
        double names = Names.Widest(cells.SelectMany(cell => cell.Name));
        return new(offset, Indent + Math.Max(names, offset + Notes.Widest(noted.SelectMany(cell => cell.Note))));
    }

    private sealed record Cell(XYAxisSeries Series, string[] Name, string[] Note);

    private sealed record Column(double NoteOffset, double Width);
}
