namespace WeibullGen;

/// <summary>The start of a text, by which it is judged.</summary>
/// <param name="Text">Its first characters.</param>
/// <param name="Rest">The reader of the others; null if there are none.</param>
/// <param name="FirstLine">The number of its first line in the file.</param>
internal sealed record TextStart(string Text, TextReader? Rest, int FirstLine = 1)
{
    public const int SampleLength = 1 << 15;

    /// <summary>The start of the lines that the user left out above it, which may hold its header.</summary>
    public string Above { get; private init; } = "";

    /// <summary>Cells that are to be read as empty.</summary>
    public string[] EmptyCodes { get; init; } = [];

    public bool IsBinary =>
        Text.AsSpan().IndexOf('\0') >= 0 && 200 * Text.Count(c => c == '\0') > Math.Max(Text.Length, 600);

    /// <summary>A header whose line the user gave comes first, just above the lines that are read.</summary>
    public static TextStart Of(TextReader text, ReadOptions options)
    {
        if (options is { HeaderLine: null or 0, Lines: null })
            return Of(text);

        (int first, int last) = options.Lines ?? (1, int.MaxValue);
        first = Math.Max(first, options.HeaderLine.GetValueOrDefault() + 1);
        var window = new LineWindow(text, first, last, options.HeaderLine);
        TextStart start = Of(window);
        if (options.HeaderLine is null or 0)
            return start with { FirstLine = first, Above = window.Above };

        if (window.Header.Trim().Length == 0)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"Line {options.HeaderLine} is empty, or is past the last that is read. "
                    + $"Correct {ReadSettings.HeaderLine}."
            );
        }
        return start with { Text = window.Header + start.Text, FirstLine = first - 1 };
    }

    /// <summary>Whether a mark stands anywhere but inside quoted cells.</summary>
    public bool HasOutsideQuotes(char mark)
    {
        bool isQuoted = false;
        foreach (char letter in Text)
        {
            if (letter == mark && !isQuoted)
                return true;
            isQuoted = letter == '"' ? !isQuoted : isQuoted && letter is not ('\n' or '\r');
        }
        return false;
    }

    /// <summary>Whether it is R's table, whose quoted header has no cell above the rows' quoted names.</summary>
    public bool HasRowNames(List<SampleRow> rows) =>
        rows is [{ HasValues: false } header, var first, _, ..]
        && header.Line == FirstLine
        && Text.StartsWith($"\"{header[0]}\"", StringComparison.Ordinal)
        && Text.Contains($"\n\"{first[0]}\"")
        && rows.Skip(1).All(row => row.Cells.Length == header.Cells.Length + 1)
        && rows.Select(row => row[0]).Distinct().Count() == rows.Count;

    public RowScanner Scanner(char separator) => new(Text, Rest, separator, FirstLine) { EmptyCodes = EmptyCodes };

    /// <summary>The rows that are not blank, less a last one that the sample may have cut short.</summary>
    public List<SampleRow> Rows(char separator, int most)
    {
        var scanner = (this with { Rest = null }).Scanner(separator);
        List<SampleRow> rows = [];
        try
        {
            while (rows.Count <= most && scanner.Next())
            {
                bool namesSeparator =
                    rows.Count == 0 && scanner[0].StartsWith("sep=".AsSpan(), StringComparison.OrdinalIgnoreCase);
                if (scanner.Filled > 0 && !namesSeparator)
                    rows.Add(scanner.Copy());
            }
        }
        catch (ReadException problem)
            when (problem.Error.Kind == DataErrorKind.BadLayout
                && (rows.Count > 1 || separator != RowScanner.NoSeparator)
            )
        {
            // The full read reports the quotation mark if it is still open there.
            return rows;
        }

        if (Rest is not null && rows.Count > 1)
            rows.RemoveAt(rows.Count - 1);
        return rows;
    }

    private static TextStart Of(TextReader text)
    {
        const int FewestLines = 40;
        char[] start = new char[SampleLength];
        int length = text.ReadBlock(start, 0, start.Length);

        // Long lines need a longer sample.
        while (
            length == start.Length
            && length <= 2 * RowScanner.MaxLineLength
            && start.Where(c => c is '\n' or '\r').Take(FewestLines).Count() < FewestLines
        )
        {
            Array.Resize(ref start, 2 * length);
            length += text.ReadBlock(start, length, length);
        }
        return new(new(start, 0, length), length < start.Length ? null : text);
    }
}
