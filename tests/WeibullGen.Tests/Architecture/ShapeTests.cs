using System.Text.RegularExpressions;
using WeibullGen.Plots;

namespace WeibullGen.Tests.Architecture;

/// <summary>Each idea is declared in one place, and the layers around the core keep to their jobs.</summary>
public class ShapeTests
{
    private static readonly SourceFile[] Core = SourceFile.Under("src/WeibullGen");
    private static readonly SourceFile[] Analyses = SourceFile.Under("src/WeibullGen.Analyses");
    private static readonly SourceFile[] Tool = SourceFile.Under("src/WeibullGen.Cli");
    private static readonly SourceFile[] Generator = SourceFile.Under("generators/WeibullGen.Generator");
    private static readonly SourceFile[] Everything = [.. SourceFile.Under("src"), .. Generator];

    [Fact]
    public void Only_the_table_chooses_a_model_by_name() =>
        // The two-parameter Weibull is the default, and what the other estimators give.
        Assert.Equal(
            ["ModelTable.cs"],
            Everything.Where(file => Regex.IsMatch(file.Code, @"LifeModel\.(?!Weibull\b)\w")).Select(file => file.Name)
        );

    [Fact]
    public void No_message_spells_an_option_by_hand()
    {
        // Examples are whole calls, and the next test checks them.
        static bool SpellsOption(SourceFile file) =>
            (file with { Text = Regex.Replace(file.Text, @"Examples =>[^;]*;", "") }).Strings.Any(text =>
                Regex.IsMatch(text, "`[A-Z]|--(?!help)[a-z]")
            );
        Assert.Empty(Everything.Where(SpellsOption).Select(file => file.Name).ToArray());
        Assert.True(SpellsOption(new("", "", "throw Problem(\"Set `FixedShap`.\");")));
    }

    [Fact]
    public void Every_example_uses_flags_that_its_analysis_has() =>
        Assert.All(Catalogue.All, analysis =>
            Assert.Subset(
                analysis.Settings.Select(setting => setting.Flag).ToHashSet(),
                analysis
                    .Examples.SelectMany(example => example.Split(' '))
                    .Where(word => word is ['-', '-', ..])
                    .ToHashSet()
            )
        );

    [Fact]
    public void Each_analysis_is_one_folder_that_the_tool_never_names()
    {
        string[] folders =
        [
            .. Analyses
                .Select(file => file.Folder)
                .Distinct()
                .Except(["Requests", "Results", "Reports", "Answers", "Models", "Charts", "Catalogue.cs"]),
        ];
        Assert.Equal(
            Catalogue.All.Select(analysis => analysis.Name).Order(),
            folders.Select(name => name.ToLowerInvariant()).Order()
        );
        Assert.Empty(
            SourceFile.Uses(Tool, Analyses, (user, owner) => folders.Contains(owner.Folder) && user.Name != "WarmUp.cs")
        );
        Assert.Empty(
            SourceFile.Uses(Tool, Core, (user, owner) =>
                owner.Folder
                    is "Fitting"
                        or "Inference"
                        or "Saved"
                        or "Planning"
                        or "Maintenance"
                        or "Wind"
                        or "Materials"
                && user.Name != "WarmUp.cs"
            )
        );
    }

    [Fact]
    public void Analyses_know_no_console_file_system_or_browser()
    {
        Assert.All(Analyses, file =>
            Assert.DoesNotMatch(@"\b(Console|Directory|Environment)\.|\bFile\.(Open|ReadAll|Write|Exists)", file.Code)
        );
        Assert.All(typeof(Analysis).Assembly.GetReferencedAssemblies(), reference =>
            Assert.Matches(@"^(System\.(?!CommandLine)|WeibullGen$)", reference.Name)
        );
    }

    [Fact]
    public void Only_Reading_reads_a_sheet_or_judges_a_header() =>
        Assert.Empty(
            SourceFile.Uses([.. Core, .. Analyses], Core, (user, owner) =>
                owner.Name is "Sheet.cs" or "KnownHeaders.cs" or "RowScanner.cs" && user.Folder != "Reading"
            )
        );

    [Fact]
    public void The_generators_stages_meet_only_through_records()
    {
        string[] stages = ["Declarations", "Evaluation", "Emitting"];
        string[] records =
        [
            "ModelDeclaration.cs",
            "AttributeUse.cs",
            "Formula.cs",
            "ModelInput.cs",
            "SystemDeclaration.cs",
            "Evaluation.cs",
            "GeneratedNames.cs",
        ];
        bool CrossesStages(SourceFile user, SourceFile owner) =>
            stages.Contains(user.Folder) && stages.Contains(owner.Folder) && user.Folder != owner.Folder;
        Assert.Empty(
            SourceFile.Uses(Generator, Generator, (user, owner) =>
                CrossesStages(user, owner) && !records.Contains(owner.Name)
            )
        );
        Assert.DoesNotContain(Generator.Where(file => file.Folder == "Emitting"), file =>
            Regex.IsMatch(file.Code, @"\b(\w+Fit|ModelDeclaration|AttributeUse)\b")
        );
    }

    [Fact]
    public void The_public_plot_kinds_are_the_chart_kinds() =>
        Assert.Equal(Enum.GetNames<ChartKind>(), Enum.GetNames<PlotKind>());
}
