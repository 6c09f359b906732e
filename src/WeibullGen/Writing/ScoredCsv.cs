using System.Globalization;
using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// Writes a fleet's rows with their scores, so that a spreadsheet or a terminal takes each cell as text.
/// </summary>
internal sealed class ScoredCsv
{
    private const int Digits = 12;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 20).Select(power => Math.Pow(10, power))];

    private readonly TextWriter output;
    private readonly char separator;
    private readonly NumberFormatInfo numbers;
    private readonly char[] buffer = new char[1 << 15];
    private readonly char[] digits = new char[32];
    private readonly bool hasMean;
    private readonly string lineEnd;
    private int used;

    /// <summary>
    /// A file with semicolons or decimal commas keeps them, since its owner's spreadsheet expects them. So it does the
    /// mark and line ends of <paramref name="like"/>, if that is given.
    /// </summary>
    public ScoredCsv(TextWriter output, FleetRows fleet, bool hasMean, DecodingReader? like)
    {
        (this.hasMean, lineEnd) = (hasMean, like?.LineEnd ?? "\n");
        (this.output, separator) = (output, fleet.HasSemicolons || fleet.HasDecimalComma ? ';' : ',');
        numbers = new() { NumberDecimalSeparator = fleet.HasDecimalComma ? "," : "." };
        if (like?.NeedsMark == true)
            Append('\uFEFF');
        foreach (string name in fleet.Header)
            Cell(name.AsSpan());
        Append($"{string.Join($"{separator}", Added(hasMean))}{lineEnd}".AsSpan());
    }

    public static string[] Added(bool hasMean) =>
        ["failure_probability", "median_remaining_life", .. hasMean ? ["mean_remaining_life"] : (string[])[]];

    [MethodImpl(LaneOperators.HotLoop)]
    public void Cell(ReadOnlySpan<char> cell)
    {
        Append(IsPlain(cell) ? cell : CsvCell.Of(cell.ToString(), separator).AsSpan());
        Append(separator);
    }

    /// <summary>Ends a row. A failed unit has no outlook.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void End(Outlook? outlook)
    {
        if (outlook is { Chance: var chance })
            Number(chance);
        Append(separator);
        if (outlook is { Median: var median })
            Number(median);
        if (hasMean)
            Append(separator);
        if (outlook is { Mean: { } mean })
            Number(mean);
        Append(lineEnd.AsSpan());
    }

    public void Flush()
    {
        output.Write(buffer, 0, used);
        used = 0;
    }

    [MethodImpl(LaneOperators.Inline)]
    private static bool IsPlain(ReadOnlySpan<char> cell)
    {
        foreach (char letter in cell)
        {
            if (letter is < ' ' or > '~' or '"' or ',' or ';')
                return false;
        }
        return !CsvCell.StartsFormula(cell);
    }

    // The general formatter would take half of the whole run, so ordinary sizes are written from a whole number.
    [MethodImpl(LaneOperators.HotLoop)]
    private void Number(double value)
    {
        if (value is not (>= 1e-6 and < 1e9))
        {
            Append(value.ToString("G12", numbers).AsSpan());
            return;
        }
        int places = Digits - 1 - (int)Math.Floor(Math.Log10(value));
        long whole = (long)Math.Round(value * PowersOfTen[places]);
        while (places > 0 && whole % 10 == 0)
            (whole, places) = (whole / 10, places - 1);

        int start = digits.Length;
        for (int place = 0; whole > 0 || place <= places; place++, whole /= 10)
        {
            if (place == places && place > 0)
                digits[--start] = numbers.NumberDecimalSeparator[0];
            digits[--start] = (char)('0' + (whole % 10));
        }
        Append(digits.AsSpan(start));
    }

    [MethodImpl(LaneOperators.Inline)]
    private void Append(char letter)
    {
        if (used == buffer.Length)
            Flush();
        buffer[used++] = letter;
    }

    [MethodImpl(LaneOperators.Inline)]
    private void Append(ReadOnlySpan<char> text)
    {
        if (text.Length > buffer.Length - used)
            Flush();
        if (text.TryCopyTo(buffer.AsSpan(used)))
            used += text.Length;
        else
            output.Write(text.ToString());
    }
}
