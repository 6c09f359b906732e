using System.Runtime.InteropServices;
using System.Text;

namespace WeibullGen.Cli;

/// <summary>A file that is written whole or not at all, and never over an input.</summary>
internal sealed class OutputFile(string path)
{
    private string FullPath => Resolved(path);

    /// <summary>Checks the path that an option gives, before any work is done.</summary>
    public static OutputFile? For(
        SettingValues given,
        TextSetting setting,
        string extension,
        string?[] inputs,
        Terminal terminal
    )
    {
        if (given.Get(setting) is not { } path)
            return null;
        string endings = setting == SharedSettings.Table ? ".csv or .xlsx" : extension;
        if (path.Length == 0)
            throw new UsageException($"{setting} must name a file that ends in {endings}.");
        if (
            inputs.Any(input =>
                input == "-"
                    ? terminal.IsInput(Resolved(path))
                    : input is [_, ..]
                        && string.Equals(Resolved(input), Resolved(path), StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new UsageException(
                $"{setting} names the input file, which is never overwritten. Choose another name."
            );
        }

        // Four characters, so that .htm passes for .html.
        if (
            !Path.GetExtension(path).StartsWith(extension[..4], StringComparison.OrdinalIgnoreCase)
            || Directory.Exists(path)
        )
        {
            throw new UsageException($"{setting} must name a file that ends in {endings}.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Resolved(path))))
            throw new UsageException($"The folder for {setting} does not exist. Create it first.");
        if (Platform.IsHeld(path))
            throw Held(path);
        try
        {
            File.Create(DraftBeside(path), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(path, problem);
        }
        return new(path);
    }

    public bool IsSameAs(OutputFile? other) =>
        other is not null && FullPath.Equals(other.FullPath, StringComparison.OrdinalIgnoreCase);

    public void Write(string content, Terminal terminal) => Write(Encoding.UTF8.GetBytes(content), terminal);

    public void Write(byte[] content, Terminal terminal) =>
        WriteBytes(
            stream =>
            {
                stream.Write(content);
                return content;
            },
            terminal
        );

    /// <summary>Runs work that writes as it goes. The file appears only if the work succeeds.</summary>
    public T Write<T>(Func<TextWriter, T> work, Terminal terminal) =>
        WriteBytes(
            stream =>
            {
                using var writer = new StreamWriter(stream, bufferSize: 1 << 16);
                return work(writer);
            },
            terminal
        );

    private T WriteBytes<T>(Func<Stream, T> work, Terminal terminal)
    {
        bool replaces = File.Exists(path);
        string draft = DraftBeside(path);
        void Discard(PosixSignalContext? signal)
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
        PosixSignalRegistration[] onEnding = Array.ConvertAll(Platform.EndingSignals, signal =>
            PosixSignalRegistration.Create(signal, Discard)
        );
        try
        {
            T result;
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0))
            {
                Platform.KeepMode(FullPath, stream);
                result = work(stream);
            }
            Replace(draft);
            terminal.Error.WriteLine($"{(replaces ? "Replaced" : "Wrote")} {Show.Plain(path)}");
            return result;
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException && problem.Message.Contains(draft))
        {
            throw Unwritable(path, problem);
        }
        finally
        {
            Discard(null);
            Array.ForEach(onEnding, registration => registration.Dispose());
        }
    }

    // A link stays a link, and its target is replaced.
    private void Replace(string draft)
    {
        try
        {
            File.Move(draft, FullPath, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw Platform.IsHeld(path) ? Held(path) : Unwritable(path, problem);
        }
    }

    private static IOException Held(string path) =>
        new($"\"{path}\" is open in another program, such as Excel. Close it there, or choose another name.");

    private static string DraftBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(Resolved(path))!, $".{Path.GetRandomFileName()}.tmp");

    private static IOException Unwritable(string path, Exception problem) =>
        new($"\"{path}\" could not be written. Check that its folder is writable and has space.", problem);

    // Follows links in every part of the path.
    private static string Resolved(string path)
    {
        var file = new FileInfo(Path.GetFullPath(path));
        if (file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target)
            file = new(Path.TrimEndingDirectorySeparator(target.FullName));
        return file.DirectoryName is { } folder ? Path.Combine(Resolved(folder), file.Name) : file.FullName;
    }
}
