using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>A file that holds a system's lines or a fault tree.</summary>
internal static class SystemFile
{
    private const int LongestTree = 20_000_000;

    /// <summary>Where a command takes other files too, a system is known by its name.</summary>
    public static bool IsNamedSo(string path) => path.EndsWith(".system", StringComparison.OrdinalIgnoreCase);

    /// <summary>It uses up the start of the reader.</summary>
    public static bool StartsAsXml(TextReader text)
    {
        char[] next = new char[1];
        while (text.Read(next, 0, 1) == 1)
        {
            if (next[0] != '\uFEFF' && !char.IsWhiteSpace(next[0]))
                return next[0] == '<';
        }
        return false;
    }

    public static SystemLife Read(Request request, IDataSource source)
    {
        SettingValues given = request.Given;
        string text = source.Read(reader => BoundedReading.WholeText(reader, LongestTree, TooLong));
        string? top = given.Get(SystemSettings.Block);
        WrittenSystem written = StartsAsXml(new StringReader(text))
            ? FaultTreeReader.Read(new StringReader(text), top)
            : Lines(text, top, new(new Neighbours(source), request.Limits, default), source);
        return SystemLife.Of(written, given.Get(SharedSettings.Unit), request.SystemLimits, default).OrStop();
    }

    private static ReadException TooLong() =>
        new(DataErrorKind.TooLarge, "The file is past the limit of 20 MB for a system.");

    private static WrittenSystem Lines(string text, string? top, PartFiles files, IDataSource source)
    {
        Outcome<WrittenSystem> read = ReadException.Catch(() => SystemResolver.Read(text, top, new(files)));
        bool isData = source.IsWorkbook || (!text.Contains('=') && text.Trim().Contains('\n'));
        if (read.Error is { Line: 1 } && isData)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                "This holds data, and not a system. A system names its parts' files, on lines such as "
                    + "Pump = file(\"pumps.csv\"), and joins them on its last, as in Pumps = parallel(2 * Pump)."
            );
        }
        return read.OrStop();
    }

    private sealed class Neighbours(IDataSource system) : IPartSource
    {
        public T Read<T>(string path, string? sheet, Func<TextReader, T> read) => system.Beside(path, sheet).Read(read);
    }
}
