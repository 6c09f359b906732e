namespace WeibullGen.EndToEnd.Tests;

/// <summary>The working tree as a user gets it: cloned from a git URL to a folder outside the checkout, and packed.</summary>
public sealed class Release : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Lazy<string> tool;

    public Release()
    {
        // A machine with only the SDK tests a plain copy.
        if (Shell.Find("git", "git.exe") is null)
            Copy(Repo.Root, Clone);
        else
            CloneWithGit();
        PackOutput = Shell.Run(Clone, "dotnet", ["pack"]);
        tool = new(() =>
        {
            Dotnet(folder.Root, "tool", "install", "WeibullGen.Cli", "--source", Feed, "--tool-path", folder.At("tools"));
            return folder.At("tools/weibull");
        });
    }

    public string Clone => folder.At("WeibullGen");

    public string Feed => Path.Combine(Clone, "artifacts", "packages");

    public string PackOutput { get; }

    public string Tool => tool.Value;

    public string At(string path) => folder.At(path);

    /// <summary>Restores into a private folder, since NuGet's cache would keep a stale package of the same version.</summary>
    public string Dotnet(string directory, params string[] arguments) => Shell.Run(directory, "dotnet", arguments, packages: folder.At("packages"));

    /// <summary>A new project with the sample data beside it.</summary>
    public string Project(string name, string properties, string items, params (string Name, string Text)[] files)
    {
        Copy(Repo.At("samples/data"), folder.At(name));
        folder.Write(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {properties}
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <InvariantGlobalization>true</InvariantGlobalization>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );
        foreach ((string file, string text) in files)
            folder.Write($"{name}/{file}", text);
        return folder.At(name);
    }

    public void Dispose()
    {
        // Git's objects are read-only.
        foreach (string file in Directory.EnumerateFiles(folder.Root, "*", SearchOption.AllDirectories).Where(path => path.Contains(".git")))
            File.SetAttributes(file, FileAttributes.Normal);
        folder.Dispose();
    }

    private void CloneWithGit()
    {
        Copy(Repo.Root, folder.At("origin"));
        string[][] steps =
        [
            ["init", "-q"],
            ["add", "-A"],
            ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "-qm", "Snapshot"],
        ];
        foreach (string[] step in steps)
            Shell.Run(folder.At("origin"), "git", step);
        Shell.Run(folder.Root, "git", ["clone", "-q", new Uri(folder.At("origin")).AbsoluteUri, Clone]);
    }

    private static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (
            FileSystemInfo entry in new DirectoryInfo(from)
                .EnumerateFileSystemInfos()
                .Where(entry => entry.Name is not ("bin" or "obj" or ".git" or ".vs" or "artifacts" or "TestResults"))
        )
        {
            if (entry is FileInfo file)
                file.CopyTo(Path.Combine(to, entry.Name));
            else
                Copy(entry.FullName, Path.Combine(to, entry.Name));
        }
    }
}

[CollectionDefinition(nameof(Release))]
public sealed class SharedRelease : ICollectionFixture<Release>;
