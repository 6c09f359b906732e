using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace WeibullGen.Workbooks;

/// <summary>Opens an .xlsx or .xls workbook, within its limits, at the sheet that is wanted.</summary>
internal static class WorkbookFile
{
    private const long MaxUnpackedBytes = 1L << 30;

    // One far cell can make a small file a vast, empty grid.
    private const long MaxCells = 250_000_000;

    public static TextReader Open(Stream stream, string? sheet, Setting option) =>
        Guarded(() =>
        {
            using ZipArchive? archive = ArchiveIn(stream);
            IExcelDataReader cells = CellsIn(stream);
            List<Note> notes = [];
            MoveTo(cells, sheet, option, notes);
            var markup = SheetMarkup.Of(archive, cells.Name);
            (int lines, int columns) = markup.Filled ?? (cells.RowCount, cells.FieldCount);
            columns = Math.Min(columns, cells.FieldCount);
            if ((long)lines * columns > MaxCells)
            {
                throw new ReadException(
                    DataErrorKind.TooLarge,
                    $"The sheet spans more than the limit of {Show.Count(MaxCells)} cells. "
                        + "Clear those far from the table, or save it as CSV."
                );
            }
            return new SheetText(cells, markup, (lines, columns), notes);
        });

    /// <summary>The names of the sheets that hold anything.</summary>
    public static string[] Sheets(Stream stream) =>
        Guarded<string[]>(() =>
        {
            using ZipArchive? archive = ArchiveIn(stream);
            using IExcelDataReader cells = CellsIn(stream);
            return [.. Filled(cells).Select(sheet => sheet.Name)];
        });

    /// <summary>A damaged workbook makes the parser throw almost anything.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                "This workbook has a password. Save a copy without one, or save it as CSV."
            );
        }
        catch (Exception problem) when (problem is not ReadException)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                "This is not a workbook that can be read. Open it in a spreadsheet and save it as CSV."
            );
        }
    }

    // Null for the older format, which is not packed.
    private static ZipArchive? ArchiveIn(Stream stream)
    {
        byte[] start = new byte[4];
        stream.ReadExactly(start);
        ZipArchive? archive = WorkbookStart.IsZip(start) ? new(stream, ZipArchiveMode.Read, leaveOpen: true) : null;

        // An entry cannot unpack to more than the length that it declares.
        if (archive?.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedBytes)
        {
            archive.Dispose();
            throw new ReadException(
                DataErrorKind.TooLarge,
                "The workbook unpacks to more than the limit of 1 GB. Save the sheet as CSV."
            );
        }
        return archive;
    }

    private static IExcelDataReader CellsIn(Stream stream)
    {
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
    }

    private static List<(string Name, bool IsHidden)> Filled(IExcelDataReader cells)
    {
        List<(string Name, bool IsHidden)> filled = [];
        do
        {
            if (cells.FieldCount > 0)
                filled.Add((cells.Name, cells.VisibleState is not (null or "visible")));
        } while (cells.NextResult());
        return filled;
    }

    private static void MoveTo(IExcelDataReader cells, string? wanted, Setting option, List<Note> notes)
    {
        List<(string Name, bool IsHidden)> filled = Filled(cells);
        (string chosen, bool isHidden) = Choose(filled, wanted, option);
        string[] passedOver =
        [
            .. filled.Where(sheet => sheet.IsHidden && sheet.Name != chosen).Select(sheet => sheet.Name),
        ];
        if (isHidden)
            notes.Add($"The sheet that was read, {Show.Quote(chosen)}, is hidden.");
        if (wanted is null && passedOver.Length > 0)
        {
            notes.Add(
                $"Read {Show.Quote(chosen)}, and not the hidden {Show.QuoteAll(passedOver)}. "
                    + $"Choose with {option}.",
                Doubt.Possible
            );
        }

        for (cells.Reset(); cells.Name != chosen; )
            cells.NextResult();
    }

    private static (string Name, bool IsHidden) Choose(
        List<(string Name, bool IsHidden)> filled,
        string? wanted,
        Setting option
    )
    {
        if (filled.Count == 0)
        {
            throw ReadException.Ambiguous(
                "The workbook holds no values. If it holds formulas, open it in a spreadsheet and save it again."
            );
        }

        if (wanted is null && (filled.Count == 1 ? filled : filled.FindAll(sheet => !sheet.IsHidden)) is [var only])
            return only;
        if (filled.FindAll(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is [var named, ..])
            return named;
        IEnumerable<string> names = filled
            .Take(12)
            .Select(sheet => Show.Quote(sheet.Name) + (sheet.IsHidden ? " (hidden)" : ""));
        string absent = wanted is null ? "" : $"There is no sheet {Show.Quote(wanted)} with data. ";
        throw ReadException.Ambiguous(
            $"{absent}The workbook has data in {string.Join(", ", names)}. Choose one with {option}."
        );
    }
}
