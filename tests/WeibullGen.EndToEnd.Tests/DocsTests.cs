using System.Text.RegularExpressions;

namespace WeibullGen.EndToEnd.Tests;

/// <summary>
/// Runs the manual. A text block after a block of code is its output. The generator's tests run the diagnostics page.
/// </summary>
[Collection(nameof(Release))]
public class DocsTests(Release release)
{
    private static readonly string[] Pages =
    [
        "README.md",
        .. Directory.GetFiles(Repo.At("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
    ];

    private static readonly string[] Samples =
    [
        "seals.json",
        "seals.csv",
        "motors.csv",
        "pumps.csv",
        "plant-orders.csv",
        "plant-assets.csv",
        "car-claims.csv",
        "car-sales.csv",
        "wind-mast.csv",
        "turbine.csv",
    ];

    internal static (string Language, string Code, string Output)[] Blocks(string page)
    {
        MatchCollection blocks = Regex.Matches(
            File.ReadAllText(Repo.At(page)).ReplaceLineEndings("\n"),
            "^```(\\w+)\n(.*?)^```",
            RegexOptions.Multiline | RegexOptions.Singleline
        );
        return
        [
            .. blocks.Select(
                (block, i) =>
                    (
                        block.Groups[1].Value,
                        block.Groups[2].Value,
                        blocks.ElementAtOrDefault(i + 1) is { } next && next.Groups[1].Value == "text"
                            ? next.Groups[2].Value
                            : ""
                    )
            ),
        ];
    }

    /// <summary>Each CSV block whose file is named in the line that introduces it.</summary>
    private static IEnumerable<(string Name, string Text)> ShownFiles(string page) =>
        Regex
            .Matches(
                File.ReadAllText(Repo.At(page)).ReplaceLineEndings("\n"),
                "`([\\w-]+\\.csv)`.*:\n\n```csv\n([^`]*)```"
            )
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    [Fact]
    public void The_CSharp_compiles_against_the_packages_and_prints_what_is_shown()
    {
        var pages = Pages
            .Where(page => page != "docs/diagnostics.md")
            .Select(page =>
                Blocks(page)
                    .Where(block => block.Language == "csharp")
                    .ToLookup(block => Regex.IsMatch(block.Code, "^public ", RegexOptions.Multiline))
            )
            .ToArray();
        static string Code(IEnumerable<(string Language, string Code, string Output)> blocks) =>
            Regex.Replace(
                string.Concat(blocks.Select(block => block.Code)),
                "^using [\\w.]+;\n",
                "",
                RegexOptions.Multiline
            );
        string program =
            "using FsCheck.Fluent; using WeibullGen; using WeibullGen.Maintenance; using WeibullGen.Materials;\n"
            + "using WeibullGen.Plots; using WeibullGen.Systems; using WeibullGen.Testing;\n"
            + "[assembly: CLSCompliant(true)]\n"
            + string.Concat(pages.Select((_, i) => $"Page{i}.Example.Run();\n"))
            + string.Concat(
                pages.Select(
                    (page, i) =>
                        $"namespace Page{i} {{\n{Code(page[true])}\nstatic class Example {{ public static void Run() "
                        + $"{{\n{Code(page[false])}}} }} }}\n"
                )
            );
        string project = release.Project(
            "Docs",
            PackageTests.Application + "<Nullable>enable</Nullable>",
            "<PackageReference Include=\"WeibullGen.Plots;WeibullGen.Testing\" Version=\"1.2.0\" />"
                + PackageTests.Fans
                + "<AdditionalFiles Include=\"seals.csv;seals.json;motors.csv;pumps.csv\" />",
            [
                ("Program.cs", program),
                .. Samples.Select(name => (name, File.ReadAllText(Repo.At("samples/data/" + name)))),
            ]
        );
        Assert.NotEmpty(pages.SelectMany(page => page[false]));
        Same(
            string.Concat(pages.SelectMany(page => page[false]).Select(block => block.Output)),
            release.Dotnet(project, "run")
        );
    }

    [Fact]
    public void The_tool_prints_what_is_shown()
    {
        string[] sessions =
        [
            .. Pages.SelectMany(Blocks).Where(block => block.Language == "console").Select(block => block.Code),
        ];
        Assert.NotEmpty(sessions);
        using var folder = new TempFolder();
        foreach (string file in Directory.GetFiles(Repo.At("samples/data")))
            File.Copy(file, folder.At(Path.GetFileName(file)));

        // A page shows the first lines of a sample, or the whole of a file of its own.
        foreach ((string name, string text) in Pages.SelectMany(ShownFiles))
        {
            string path = folder.At(name);
            if (!File.Exists(path))
                File.WriteAllText(path, text);
            Assert.StartsWith(text, File.ReadAllText(path).ReplaceLineEndings("\n"), StringComparison.Ordinal);
        }

        Assert.All(sessions, session =>
        {
            string[] parts = session.Split('\n', 2);
            string[] words = [.. Regex.Matches(parts[0], "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'))];
            string real = Shell.Run(folder.Root, release.Tool, words[2..]);

            // A last line of dots stands for the rest.
            string start = parts[1].Replace("\n…\n", "\n", StringComparison.Ordinal);
            Same(start, start == parts[1] ? real : real[..Math.Min(start.Length, real.Length)]);
        });
        Assert.Equal(File.ReadAllLines(folder.At("plant-lives.csv")), File.ReadAllLines(folder.At("lives.csv")));
    }

    [Fact]
    public void The_FSharp_is_the_sample_and_prints_what_is_shown()
    {
        (_, string code, string output) = Assert.Single(Pages.SelectMany(Blocks), block => block.Language == "fsharp");
        Same(File.ReadAllText(Repo.At("samples/FSharp/Program.fs")).ReplaceLineEndings("\n"), code);
        Same(
            output,
            Shell.Run(
                Repo.Root,
                "dotnet",
                [
                    "run",
                    "--project",
                    "samples/FSharp",
                    "--no-build",
                    "-c",
                    new DirectoryInfo(AppContext.BaseDirectory).Parent.Name,
                ]
            )
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.All(Pages, page =>
            Assert.All(
                Regex.Matches(File.ReadAllText(Repo.At(page)), @"\]\(([^)#]+)").Select(link => link.Groups[1].Value),
                target =>
                    Assert.True(
                        Path.Exists(Path.Combine(Path.GetDirectoryName(Repo.At(page)), target)),
                        $"{page} links to {target}"
                    )
            )
        );

    private static void Same(string shown, string real) =>
        Assert.True(shown == real, $"The docs show:\n{shown}\nbut the real text is:\n{real}");
}
