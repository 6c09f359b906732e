using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>A user's text as a cell that a spreadsheet or a terminal takes as text.</summary>
internal static class CsvCell
{
    public static string Of(string cell, char separator = ',')
    {
        string text = string.Join("\n", cell.Replace("\r\n", "\n").Replace('\t', ' ').Split('\n').Select(Show.Plain));
        if (StartsFormula(text.AsSpan().TrimStart()))
            text = "'" + text;

        // Either separator is quoted, in case the file is opened with the other. A decimal comma is just a number.
        bool isNumber = separator == ';' && NumberText.TryParse(text.AsSpan(), ',', out _);
        return isNumber || text.AsSpan().IndexOfAny("\",;\n".AsSpan()) < 0 ? text : $"\"{text.Replace("\"", "\"\"")}\"";
    }

    public static void WriteRow(this TextWriter output, IEnumerable<string> cells) =>
        output.Write(string.Join(",", cells.Select(cell => Of(cell))) + "\n");

    // A signed number is left a number.
    [MethodImpl(LaneOperators.Inline)]
    public static bool StartsFormula(ReadOnlySpan<char> cell) =>
        cell.Length > 1
        && NameKey.IsFormulaSign(cell[0])
        && !(cell[0] is '+' or '-' && (NumberText.TryParse(cell, '.', out _) || NumberText.TryParse(cell, ',', out _)));
}
