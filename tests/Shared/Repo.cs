using System.Runtime.CompilerServices;

namespace WeibullGen.TestSupport;

internal static class Repo
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string? LifeData { get; } = Environment.GetEnvironmentVariable("WEIBULLGEN_LIFE_DATA") is { Length: > 0 } folder ? Path.GetFullPath(folder, Root) : null;

    public static string Fans => At("samples/data/generator-fans.csv");

    public static string Businesses => At("samples/data/new-businesses.csv");

    public static string At(string path) => Path.Combine(Root, path);

    public static string Public(string path) => Path.Combine(LifeData!, path);

    /// <summary>Compares text with a committed file. On a difference it leaves a .received file to review and rename.</summary>
    public static void MatchesSnapshot(string name, string text, [CallerFilePath] string caller = "")
    {
        string path = Path.Combine(Path.GetDirectoryName(caller), "Snapshots", name), received = Path.ChangeExtension(path, ".received" + Path.GetExtension(path));
        string expected = File.Exists(path) ? File.ReadAllText(path) : "";
        text = text.ReplaceLineEndings("\n");
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.Delete(received);
        if (expected != text)
            File.WriteAllText(received, text);
        Assert.Equal(expected, text);
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "WeibullGen.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

internal sealed class PublicDataFactAttribute : FactAttribute
{
    public const string Reason = "Set WEIBULLGEN_LIFE_DATA to the folder of public datasets, which their licences keep out of this repository.";

    public PublicDataFactAttribute() => Skip = Repo.LifeData is null ? Reason : null;
}

internal sealed class PublicDataTheoryAttribute : TheoryAttribute
{
    public PublicDataTheoryAttribute() => Skip = Repo.LifeData is null ? PublicDataFactAttribute.Reason : null;
}

internal static class Near
{
    public static void Equal(double expected, double actual, double relative) =>
        Assert.True(expected.Equals(actual) || Math.Abs(actual - expected) <= relative * Math.Abs(expected), $"Expected {expected:R} to within {relative:G2} of itself, but got {actual:R}.");
}

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("weibullgen-").FullName;

    public string At(string name) => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
        return At(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
