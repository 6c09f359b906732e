using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using WeibullGen.Workbooks;

namespace WeibullGen.Calculator;

/// <summary>A file that the user has opened, pasted or dropped.</summary>
internal sealed record HeldFile(string Name, byte[] Bytes) : IDataSource
{
    public string Path => Name;

    public bool IsWorkbook => WorkbookStart.Is(Bytes);

    public string? Sheet { get; init; }

    public Setting SheetOption { get; init; } = ReadSettings.Sheet;

    /// <summary>Told the share of the bytes that have been read.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Finds the other files that a system names, by their paths.</summary>
    public Func<string, HeldFile>? Neighbour { get; init; }

    /// <summary>Whether reading it needs the assemblies that are loaded on demand.</summary>
    public bool IsMarkup =>
        IsWorkbook || ReadException.Catch(() => Read(SystemFile.StartsAsXml)) is { IsSuccess: true, Value: true };

    public string Digest() => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    /// <summary>Those of a workbook.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public string[] Sheets() => WorkbookFile.Sheets(new MemoryStream(Bytes, writable: false));

    public IDataSource Beside(string other, string? otherSheet) => Neighbour!(other) with { Sheet = otherSheet };

    public T Read<T>(Func<TextReader, T> read, bool again = false)
    {
        if (Sheet is not null && !IsWorkbook)
            throw new UsageException($"{SheetOption} applies only to a workbook.");
        using var stream = new Watched(Bytes, OnProgress);
        using TextReader text = IsWorkbook ? OpenWorkbook(stream) : new DecodingReader(stream);
        T value = read(text);
        OnProgress?.Invoke(1);
        return value;
    }

    // On its own, so that reading text never touches the assembly that is loaded on demand.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TextReader OpenWorkbook(Stream stream) => WorkbookFile.Open(stream, Sheet, SheetOption);

    private sealed class Watched(byte[] bytes, Action<double>? onProgress) : MemoryStream(bytes, writable: false)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            onProgress?.Invoke(Position / (Length + 1.0));
            return base.Read(buffer, offset, count);
        }
    }
}
