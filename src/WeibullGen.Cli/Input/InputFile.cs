using System.Security.Cryptography;

namespace WeibullGen.Cli;

/// <summary>A file or standard input, as text or as a workbook.</summary>
internal sealed class InputFile(string path, string? sheet, Terminal terminal) : IDataSource
{
    private Stream? piped;

    public string Name => path == "-" ? "standard input" : System.IO.Path.GetFileName(path);

    public string? Path => path == "-" ? null : path;

    public Setting SheetOption { get; init; } = ReadSettings.Sheet;

    public bool IsWorkbook { get; private set; }

    private bool IsNamedByFile { get; init; }

    /// <summary>
    /// Reads the file. Standard input is kept in memory only if it is a workbook, or <paramref name="again"/> says that
    /// it will be read twice.
    /// </summary>
    public T Read<T>(Func<TextReader, T> read, bool again = false)
    {
        using FileStream? opened = OpenUnlessPiped();
        Stream stream = Bytes(opened, again);
        if (stream.CanSeek)
        {
            Span<byte> start = stackalloc byte[4];
            stream.Position = 0;
            IsWorkbook = WorkbookStart.Is(start[..stream.ReadAtLeast(start, 4, throwOnEndOfStream: false)]);
            stream.Position = 0;
        }
        if (sheet is not null && !IsWorkbook)
            throw new UsageException($"{SheetOption} applies only to a workbook.");
        using TextReader text = IsWorkbook ? WorkbookFile.Open(stream, sheet, SheetOption) : new DecodingReader(stream);
        terminal.Progress?.Activity = ActivityOf(stream);
        try
        {
            return read(text);
        }
        finally
        {
            terminal.Progress?.Activity = null;
        }
    }

    public string Digest()
    {
        using FileStream? opened = OpenUnlessPiped();
        Stream stream = Bytes(opened, again: true);
        stream.Position = 0;
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    // The path is made whole, so that a file named "-" is not taken for standard input.
    public IDataSource Beside(string other, string? otherSheet) =>
        new InputFile(
            System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path) is [_, ..] folder ? folder : ".", other),
            otherSheet,
            terminal
        )
        {
            IsNamedByFile = true,
        };

    private static Func<string> ActivityOf(Stream stream)
    {
        long length = stream.CanSeek ? Math.Max(1, stream.Length) : 0;
        return () =>
        {
            try
            {
                return length == 0 ? "Reading" : $"Read {100 * stream.Position / length}%";
            }
            catch (ObjectDisposedException)
            {
                // The read ended between two ticks.
                return "Read 100%";
            }
        };
    }

    // A named pipe that has been kept in memory has nothing more to give.
    private FileStream? OpenUnlessPiped() => path == "-" || piped is not null ? null : Open();

    private Stream Bytes(FileStream? opened, bool again)
    {
        Stream stream = opened ?? (piped ??= terminal.OpenInput());
        if (stream.CanSeek)
            return stream;
        var pipe = new PeekedStream(stream);
        return again || WorkbookStart.Is(pipe.Start) ? piped = pipe.Buffered() : pipe;
    }

    private FileStream Open()
    {
        if (Directory.Exists(path))
            throw new ReadException(DataErrorKind.BadLayout, $"{Show.Quote(path)} is a folder. Give a data file.");
        if (File.Exists(path))
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);

        throw new ReadException(
            DataErrorKind.BadLayout,
            $"There is no file \"{Show.Plain(path)}\". Check the path, "
                + (IsNamedByFile ? "which starts from the system's own folder." : "or give - to read standard input.")
        );
    }
}
