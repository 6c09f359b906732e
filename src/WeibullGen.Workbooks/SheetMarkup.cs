using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace WeibullGen.Workbooks;

/// <summary>
/// What ExcelDataReader does not report of an .xlsx sheet. It skips formulas, and so shows one with no stored value as
/// empty; and it misses a row or column that is hidden with "true", as LibreOffice writes it, and not with "1".
/// </summary>
internal sealed class SheetMarkup
{
    private readonly List<(int Line, int Column)> zeroFormulas = [];
    private readonly List<(int First, int Last)> hiddenColumns = [];
    private bool hasResults;

    /// <summary>Lines count from 1, and columns from 0.</summary>
    public List<(int Line, int Column)> UnsavedFormulas { get; } = [];

    public HashSet<int> HiddenLines { get; } = [];

    /// <summary>The last line and the number of columns that hold anything but formats; null if unknown.</summary>
    public (int Lines, int Columns)? Filled { get; private set; }

    /// <summary>Empty for a workbook that is not XML.</summary>
    public static SheetMarkup Of(ZipArchive? archive, string sheet)
    {
        var markup = new SheetMarkup();
        if (
            archive is null
            || Load(archive, "xl/workbook.xml") is not { } workbook
            || SheetPart(archive, workbook, sheet) is not { } part
        )
        {
            return markup;
        }

        markup.Scan(part);

        // Some writers store 0 for every formula, and ask the spreadsheet to work them out on opening.
        bool awaitsCalculation = Named(workbook, "calcPr")
            .Any(each => Attribute(each, "fullCalcOnLoad") is "1" or "true");
        if (awaitsCalculation && !markup.hasResults)
            markup.UnsavedFormulas.AddRange(markup.zeroFormulas);
        return markup;
    }

    public bool HidesColumn(int column) =>
        hiddenColumns.Exists(range => column + 1 >= range.First && column < range.Last);

    private static int? Number(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;

    private void Scan(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new() { CloseInput = true, IgnoreWhitespace = true });
        (int line, int column, bool isText) = (0, 0, false);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, Depth: 4, LocalName: "v" or "is" or "f" })
                Filled = (Math.Max(Filled?.Lines ?? 0, line), Math.Max(Filled?.Columns ?? 0, column + 1));
            switch (xml.NodeType == XmlNodeType.Element ? (xml.LocalName, xml.Depth) : default)
            {
                case ("row", 2):
                    (line, column) = (Number(xml["r"]) ?? line + 1, -1);
                    if (xml["hidden"] is "1" or "true")
                        HiddenLines.Add(line);
                    break;
                case ("col", 2) when xml["hidden"] is "true":
                    hiddenColumns.Add((Number(xml["min"]) ?? 0, Number(xml["max"]) ?? 0));
                    break;
                case ("c", 3):
                    (column, isText) = (ColumnOf(xml["r"]) ?? column + 1, xml["t"] == "str");
                    break;
                case ("f", 4):
                    AddFormula(line, column, StoredValue(xml, isText));
                    break;
            }
        }
    }

    private void AddFormula(int line, int column, string? value)
    {
        if (value is null)
            UnsavedFormulas.Add((line, column));
        else if (value == "0")
            zeroFormulas.Add((line, column));
        else
            hasResults = true;
    }

    // Empty text is a value; an empty number is not.
    private static string? StoredValue(XmlReader formula, bool isText)
    {
        formula.Skip();
        if (formula.NodeType != XmlNodeType.Element)
            return null;
        string value = formula.IsEmptyElement || !formula.Read() ? "" : formula.Value;
        return value.Length > 0 || isText || formula.LocalName == "t" ? value : null;
    }

    private static int? ColumnOf(string? reference) =>
        reference is null
            ? null
            : reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1)
                - 1;

    private static ZipArchiveEntry? SheetPart(ZipArchive archive, XDocument workbook, string sheet)
    {
        XElement? entry = Named(workbook, "sheet").FirstOrDefault(each => Attribute(each, "name") == sheet);
        XElement? link = Named(Load(archive, "xl/_rels/workbook.xml.rels"), "Relationship")
            .FirstOrDefault(each => Attribute(each, "Id") == Attribute(entry, "id"));
        return Attribute(link, "Target") is { } target
            ? Part(archive, target[0] == '/' ? target[1..] : "xl/" + target)
            : null;
    }

    private static ZipArchiveEntry? Part(ZipArchive archive, string name) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    private static XDocument? Load(ZipArchive archive, string name)
    {
        if (Part(archive, name) is not { } part)
            return null;
        using var xml = XmlReader.Create(part.Open(), new() { CloseInput = true });
        return XDocument.Load(xml);
    }

    // The strict and transitional forms of the format differ only in their namespaces.
    private static IEnumerable<XElement> Named(XDocument? document, string name) =>
        document?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
