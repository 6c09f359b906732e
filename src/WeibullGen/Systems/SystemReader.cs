namespace WeibullGen.Systems;

/// <summary>Reads a system from its text, or from a fault tree. An error gives the line and the column.</summary>
public static class SystemReader
{
    /// <summary>Reads lines such as <c>Skid = series(Motor, parallel(2 * Pump))</c>. The last is the system.</summary>
    /// <param name="text">The lines.</param>
    /// <param name="openFile">
    /// Opens each path that <c>file("...")</c> names, perhaps twice. What it gives is disposed.
    /// </param>
    /// <param name="unit">A unit of time or distance to convert every life to.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Outcome<SystemLife> Parse(
        string text,
        Func<string, TextReader>? openFile = null,
        string? unit = null,
        CancellationToken cancellation = default
    )
    {
        Guard.NotNull(text);
        var files = new PartFiles(new OpenedFiles(openFile), ReadOptions.Default, cancellation);
        return ReadException
            .Catch(() => SystemResolver.Read(text, null, new(files)))
            .Bind(written => SystemLife.Of(written, unit, DiagramLimits.Default, cancellation));
    }

    /// <summary>
    /// Reads a static fault tree in Open-PSA XML: and, or, atleast, not and xor gates, over constant, exponential and
    /// Weibull events. With a not or xor gate its quantiles and mean are NaN, since a failure may mend it.
    /// </summary>
    /// <param name="xml">The document, which may not have a DTD.</param>
    /// <param name="gate">The gate to solve; null for the one that no other uses.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Outcome<SystemLife> ParseFaultTree(
        string xml,
        string? gate = null,
        CancellationToken cancellation = default
    )
    {
        using var text = new StringReader(Guard.NotNull(xml));
        return ReadException
            .Catch(() => FaultTreeReader.Read(text, gate))
            .Bind(written => SystemLife.Of(written, null, DiagramLimits.Default, cancellation));
    }

    private sealed class OpenedFiles(Func<string, TextReader>? open) : IPartSource
    {
        public T Read<T>(string path, string? sheet, Func<TextReader, T> read)
        {
            if (open is null)
                throw new UsageException("No file can be opened. Pass openFile.");
            if (sheet is not null)
                throw new UsageException($"{ReadSettings.Sheet} is for the tool. Choose the sheet in openFile.");
            using TextReader text = open(path);
            return read(text);
        }
    }
}
