using System.IO.Compression;

namespace WeibullGen.EndToEnd.Tests;

[Collection(nameof(Release))]
public class PackageTests(Release release)
{
    internal const string Application =
        "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>";
    internal const string Fans = "<AdditionalFiles Include=\"generator-fans.csv\" />";
    private const string Package = "<PackageReference Include=\"WeibullGen\" Version=\"1.2.0\" />";

    private static (string, string)[] QuickStart =>
        [
            .. new[] { "Models.cs", "Program.cs" }.Select(name =>
                (name, File.ReadAllText(Repo.At("samples/QuickStart/" + name)).Replace("../data/", ""))
            ),
        ];

    [Fact]
    public void No_package_of_the_tool_has_a_launcher_of_its_own_which_Alpine_could_not_start()
    {
        string[] packages = Directory.GetFiles(release.Feed, "WeibullGen.Cli.*.1.2.0.nupkg");
        Assert.Equal(2, packages.Length);
        Assert.All(packages, path =>
        {
            using ZipArchive package = ZipFile.OpenRead(path);
            using var settings = new StreamReader(
                package.Entries.Single(entry => entry.Name == "DotnetToolSettings.xml").Open()
            );
            Assert.Contains("Runner=\"dotnet\"", settings.ReadToEnd());
        });
    }

    [Theory]
    [InlineData(
        "WeibullGen",
        "lib/netstandard2.0/WeibullGen.xml",
        "lib/net10.0/WeibullGen.xml",
        "analyzers/dotnet/cs/WeibullGen.Generator.dll",
        "analyzers/dotnet/cs/WeibullGen.CodeFixes.dll"
    )]
    [InlineData("WeibullGen.Analyses", "lib/net10.0/WeibullGen.Analyses.dll")]
    [InlineData("WeibullGen.Plots", "lib/net10.0/WeibullGen.Plots.xml")]
    [InlineData("WeibullGen.Testing", "lib/net10.0/WeibullGen.Testing.xml")]
    [InlineData("WeibullGen.Workbooks", "lib/net8.0/WeibullGen.Workbooks.xml")]
    [InlineData("WeibullGen.Cli.any", "tools/net10.0/any/DotnetToolSettings.xml")]
    public void One_pack_makes_each_package_with_readme_licence_docs_and_symbols(string name, params string[] files)
    {
        Assert.DoesNotContain("warn", release.PackOutput);

        // The tool is three: one that points to the others, one for this machine, and one for any.
        Assert.Equal(8, Directory.GetFiles(release.Feed, "*.nupkg").Length);
        using ZipArchive package = ZipFile.OpenRead($"{release.Feed}/{name}.1.2.0.nupkg");
        Assert.All([.. files, "README.md", "LICENSE"], file => Assert.NotNull(package.GetEntry(file)));
        Assert.True(
            File.Exists($"{release.Feed}/{name}.1.2.0.snupkg")
                || package.Entries.Any(entry => entry.Name == "WeibullGen.pdb")
        );
    }

    [Fact]
    public void The_package_alone_gives_the_same_numbers_and_a_data_edit_gives_new_ones()
    {
        string project = release.Project("FromPackage", Application, Package + Fans, QuickStart),
            data = Path.Combine(project, "generator-fans.csv");
        AssertMainJob(release.Dotnet(project, "run"));
        File.WriteAllText(data, File.ReadAllText(data).Replace("0,", "00,"));
        Assert.Contains("B10 life: 31372.41 hours", release.Dotnet(project, "run", "--no-restore"));
    }

    [Fact]
    public void A_clone_works_by_project_reference()
    {
        string references = DocsTests
            .Blocks("docs/generator.md")
            .Single(block => block.Language == "xml" && block.Code.Contains("ProjectReference"))
            .Code;
        AssertMainJob(
            Shell.Run(
                release.Project("FromClone", Application, references + Fans, QuickStart),
                "dotnet",
                ["run", "-c", "Release", "-p:RunAnalyzers=false"]
            )
        );
    }

    [CiTheory]
    [InlineData("elsewhere")]
    public void A_clone_packs_to_another_artifacts_path(string name)
    {
        string folder = release.At(name);
        Shell.Run(
            release.Clone,
            "dotnet",
            ["pack", "src/WeibullGen", "--artifacts-path", folder, "-p:RunAnalyzers=false"]
        );
        using ZipArchive package = ZipFile.OpenRead(
            Assert.Single(Directory.GetFiles(folder, "*.nupkg", SearchOption.AllDirectories))
        );
        Assert.Equal(
            2,
            package.Entries.Count(entry => entry.FullName.StartsWith("analyzers/", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Plots_and_laws_work_from_net8()
    {
        const string Program =
            "using WeibullGen; using WeibullGen.Plots; using WeibullGen.Testing; "
            + "var fit = "
            + "WeibullFit.MaximumLikelihood("
            + "LifeDataReader.Parse(File.ReadAllText(\"generator-fans.csv\")).Value.Data).Value; "
            + "LifeLaws.Check(fit.Distribution); Console.Write(HtmlReport.Of(fit));";
        string project = release.Project(
            "Net8",
            Application.Replace("net10.0", "net8.0") + "<RollForward>Major</RollForward><UseAppHost>false</UseAppHost>",
            "<PackageReference Include=\"WeibullGen.Plots;WeibullGen.Testing\" Version=\"1.2.0\" />",
            ("Program.cs", Program)
        );
        Assert.Contains("63.2%", release.Dotnet(project, "run"));
    }

    [Fact]
    public void Generated_code_compiles_for_netstandard_and_its_old_language()
    {
        const string Model =
            "[WeibullGen.WeibullModel(File = \"generator-fans.csv\", Unit = WeibullGen.TimeUnit.Hours), "
            + "WeibullGen.LookupTable, WeibullGen.LifeTable(To = 2, Step = 1)] "
            + "public static partial class Fan { public const double Twice = 2 * Shape; } "
            + "[WeibullGen.WeibullModel(File = \"seals.json\", TrackExposure = true)] public static partial class Seal "
            + "{ public static string Again(string json) => WeibullGen.SavedModel.Parse(json).Value.ToJson(); }";
        Assert.Contains(
            "0 Warning(s)",
            release.Dotnet(
                release.Project(
                    "Standard",
                    "<TargetFramework>netstandard2.0</TargetFramework>",
                    Package + Fans + "<AdditionalFiles Include=\"seals.json\" />",
                    ("Fan.cs", Model),
                    ("seals.json", File.ReadAllText(Repo.At("samples/data/seals.json")))
                ),
                "build"
            )
        );
    }

    [Theory]
    [InlineData("generator-fans", "3,140")]
    [InlineData("new-businesses", "0.9065")]
    public void The_installed_tool_fits_with_a_plot_and_a_report(string name, string figure)
    {
        Assert.Contains(
            figure,
            Shell.Run(
                release.At(""),
                release.Tool,
                ["fit", Repo.At($"samples/data/{name}.csv"), "--plot", name + ".svg", "--report", name + ".html"]
            )
        );
        Assert.Contains("63.2%", File.ReadAllText(release.At(name + ".svg")));
        Assert.Contains(figure, File.ReadAllText(release.At(name + ".html")));
    }

    [Fact]
    public void The_database_sample_scores_its_fleet() =>
        Assert.Matches(
            @"failures expected among \d+ units",
            Shell.Run(
                Repo.Root,
                "dotnet",
                [
                    "run",
                    "--project",
                    "samples/FleetDatabase",
                    "--no-build",
                    "-c",
                    new DirectoryInfo(AppContext.BaseDirectory).Parent.Name,
                ]
            )
        );

    [Fact]
    public void A_script_works_against_the_package()
    {
        string script = Path.Combine(release.Clone, "samples/FSharp/fit.fsx");
        File.WriteAllText(script, $"#i @\"nuget: {release.Feed}\"\n{File.ReadAllText(script)}");
        Assert.Contains("B10 life: 3137.24 (1686.21 to 5836.93", release.Dotnet(release.Clone, "fsi", script));
    }

    private static void AssertMainJob(string output)
    {
        Assert.All(["shape 0.906532, scale 10.46188", "20 years: 0.165406", "B10 life: 3137.24"], figure =>
            Assert.Contains(figure, output)
        );
        Assert.Equal(
            DocsTests
                .Blocks("README.md")
                .Single(block => block.Code.StartsWith("New businesses", StringComparison.Ordinal))
                .Code,
            output
        );
    }
}
