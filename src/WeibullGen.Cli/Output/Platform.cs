using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Microsoft.Win32.SafeHandles;

namespace WeibullGen.Cli;

/// <summary>What differs between operating systems and shells, each as a function that can be tested on any.</summary>
internal static partial class Platform
{
    /// <summary>
    /// Those that end the process. Windows gives them for Ctrl+C, Ctrl+Break, a closed window and a shutdown.
    /// </summary>
    public static PosixSignal[] EndingSignals =>
        [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGHUP, PosixSignal.SIGTERM];

    /// <summary>
    /// The same JSON in ASCII. PowerShell decodes a pipe by the console's code page, and not as UTF-8.
    /// </summary>
    public static string AsciiJson(string json) =>
        System.Text.Ascii.IsValid(json) ? json : NotAscii().Replace(json, letter => $"\\u{(int)letter.Value[0]:X4}");

    /// <summary>Windows has no modes. There a new file takes its folder's permissions.</summary>
    public static void KeepMode(string original, FileStream draft)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(original))
            File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(original));
    }

    /// <summary>Whether another program holds a file, as Excel does one that it has open.</summary>
    public static bool IsHeld(string path)
    {
        try
        {
            // On Windows any other reader or writer stops a replacement. Elsewhere only a lock is seen.
            File.OpenHandle(
                    path,
                    FileMode.Open,
                    FileAccess.Read,
                    OperatingSystem.IsWindows() ? FileShare.None : FileShare.Read
                )
                .Dispose();
            return false;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return problem is IOException and not FileNotFoundException;
        }
    }

    /// <summary>
    /// Null on Windows, where the shell holds a redirected file, so that <see cref="IsHeld"/> finds it.
    /// </summary>
    public static SafeFileHandle? StandardInput() => OperatingSystem.IsWindows() ? null : new(0, ownsHandle: false);

    /// <summary>
    /// .NET gives no file's identity. One with the same size and time of writing, to the tick, is taken as it.
    /// </summary>
    public static bool IsSameFile(SafeFileHandle open, string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true } file
                && file.LastWriteTimeUtc == File.GetLastWriteTimeUtc(open)
                && file.Length == RandomAccess.GetLength(open);
        }
        catch (Exception problem) when (problem is IOException or NotSupportedException or UnauthorizedAccessException)
        {
            // A pipe has no length.
            return false;
        }
    }

    [GeneratedRegex(@"[^\x00-\x7F]")]
    private static partial Regex NotAscii();
}
