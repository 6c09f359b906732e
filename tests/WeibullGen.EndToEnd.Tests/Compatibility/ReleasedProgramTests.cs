using System.Text.Json.Nodes;

namespace WeibullGen.EndToEnd.Tests.Compatibility;

/// <summary>
/// The programs in tests/released, which were written against a release and print their answers as JSON.
/// </summary>
[Collection(nameof(Release))]
public class ReleasedProgramTests(Release today, PastReleases released)
{
    public static TheoryData<string> Versions => [.. Recording.Versions];

    public static TheoryData<string> Programs =>
        [.. Recording.Versions.SelectMany(version => new[] { version + "/csharp", version + "/fsharp" })];

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_released_CSharp_program_builds_on_todays_packages_and_gives_its_answers(string version) =>
        AssertKept(version + "/csharp");

    [CiTheory]
    [MemberData(nameof(Versions))]
    public void A_released_FSharp_program_builds_on_todays_packages_and_gives_its_answers(string version) =>
        AssertKept(version + "/fsharp");

    [CiTheory]
    [MemberData(nameof(Programs))]
    public void A_program_built_on_the_release_gave_its_recording_and_runs_on_todays_assemblies(string program)
    {
        PackedTree release = released[program.Split('/')[0]];
        string built = Build(release, program);
        Recording.AssertGenuine(program, Run(release, built));

        // Without its list of dependencies, a program loads whatever is beside it.
        File.Delete(Directory.GetFiles(built, "*.deps.json").Single());
        foreach (string assembly in Directory.GetFiles(Build(today, program), "WeibullGen*.dll"))
            File.Copy(assembly, Path.Combine(built, Path.GetFileName(assembly)), overwrite: true);
        Recording.AssertKept(program, Run(release, built));
    }

    [Fact]
    public void An_overload_that_ApiCompat_allows_can_still_stop_a_released_program()
    {
        // A class in the program's own source hides the package's, and stands for a later version of it.
        const string Overloaded = """
            namespace WeibullGen;
            public static class WarrantyChart
            {
                public static Outcome<DataFile> Parse(string text, WarrantyOptions terms, ReadOptions options) => null;
                public static Outcome<DataFile> Parse(string text, WarrantyOptions terms, string sales) => null;
            }
            """;
        string project = Project(today, "1.0/csharp", "overloaded", ("Later.cs", Overloaded));
        var failure = Assert.Throws<InvalidOperationException>(() =>
            today.Dotnet(project, "build", "-p:NoWarn=CS0436")
        );
        Assert.Contains("error CS0121: The call is ambiguous", failure.Message);
    }

    [CiTheory]
    [MemberData(nameof(Versions))]
    public void The_released_tool_gave_the_recorded_answers(string version)
    {
        JsonObject answers = Recording.OfTool(version, arguments =>
        {
            (int exit, string output, _) = Shell.Capture(Recording.Data, released[version].Tool, arguments);
            return (exit, output);
        });
        Recording.AssertGenuine(version + "/tool", answers);
    }

    private void AssertKept(string program) => Recording.AssertKept(program, Run(today, Build(today, program)));

    private static JsonNode Run(PackedTree tree, string built) =>
        JsonNode.Parse(tree.Dotnet(Recording.Data, Directory.GetFiles(built, "*sharp.dll").Single()));

    private static string Build(PackedTree tree, string program)
    {
        string name = "v" + string.Concat(program.Where(char.IsLetterOrDigit));
        string built = tree.At(name + "/out");
        if (!Directory.Exists(built))
            tree.Dotnet(Project(tree, program, name), "build", "--output", built);
        return built;
    }

    private static string Project(PackedTree tree, string program, string name, params (string, string)[] extra)
    {
        string items = program.EndsWith("fsharp", StringComparison.Ordinal)
            ? """<Compile Include="Program.fs" /><PackageReference Include="WeibullGen" Version="1.*" />"""
            : """<AdditionalFiles Include="*.csv" />"""
                + """<PackageReference Include="WeibullGen.Plots;WeibullGen.Testing" Version="1.*" />""";
        (string, string)[] files =
        [
            .. Directory
                .GetFiles(Recording.At(program))
                .Concat(Directory.GetFiles(Recording.Data))
                .Select(path => (Path.GetFileName(path), File.ReadAllText(path))),
        ];
        return tree.Project(name, PackageTests.Application, items, [.. files, .. extra]);
    }
}
