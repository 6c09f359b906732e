extern alias generator;

using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using WeibullGen.CodeFixes;

namespace WeibullGen.Generator.Tests;

public class CodeFixTests
{
    private const string Seals = "WeibullModel(File = \"seals.csv\"";
    private const string Covariates = "Covariate(\"celsius\", CovariateLaw.ArrheniusCelsius), Covariate(\"compound\")";

    [Theory]
    [InlineData("# public static class {|WBG001:A|} { }", "# public static partial class A { }")]
    [InlineData(
        "// Kept.\nclass Outer\n{\n    #\n    record struct {|WBG001:A|};\n}",
        "// Kept.\npartial class Outer\n{\n    #\n    partial record struct A;\n}"
    )]
    [InlineData("class Outer { # partial class {|WBG001:A|} { } }", "partial class Outer { # partial class A { } }")]
    public Task A_type_is_made_partial(string before, string after)
    {
        const string Model = "[WeibullModel(Shape = 2, Scale = 1)]";
        return Verify<MakePartialFix>(before.Replace("#", Model), after.Replace("#", Model));
    }

    [Theory]
    [InlineData("WeibullModel({|WBG005:File = #|})", "seels.csv", "seals.csv")]
    [InlineData("WeibullModel({|WBG005:File = #|})", "data/seals.txt", "seals.csv")]
    [InlineData(Seals + ", {|WBG006:TimeColumn = #|})", "huors", "hours")]
    [InlineData(Seals + ", {|WBG006:By = #|})", "compund", "compound")]
    [InlineData(Seals + ", {|WBG006:Where = #|})", "compund=Viton", "compound=Viton")]
    [InlineData(Seals + ", {|WBG006:Where = #|})", "status=F, compound=Vitom", "status=F, compound=Viton")]
    [InlineData(Seals + "), Covariate({|WBG006:#|}, CovariateLaw.ArrheniusCelsius)", "celcius", "celsius")]
    [InlineData(
        Seals + "), " + Covariates + ", RequireBLife(10, AtLeast = 1, {|WBG011:Use = #|})",
        "celsius=125, compound=Nitril",
        "celsius=125, compound=Nitrile"
    )]
    [InlineData(
        Seals + "), " + Covariates + ", RequireBLife(10, AtLeast = 1, {|WBG011:Use = #|})",
        "celcius=125, compound=Viton",
        "celsius=125, compound=Viton"
    )]
    public Task A_name_is_corrected_to_the_nearest(string attributes, string typed, string nearest)
    {
        string plain = System.Text.RegularExpressions.Regex.Replace(attributes, @"\{\|\w+:|\|\}", "");
        return Verify<NearestNameFix>(
            $"[{attributes.Replace("#", $"\"{typed}\"")}] partial class A {{ }}",
            $"[{plain.Replace("#", $"\"{nearest}\"")}] partial class A {{ }}"
        );
    }

    [Theory]
    [InlineData("{|WBG019:Pmup|}", "Pump")]
    [InlineData("{|WBG019:Seals.Vitn|}", "Seals.Viton")]
    [InlineData("{|WBG019:Seels.Viton|}", "Seals.Viton")]
    public Task A_name_in_a_system_is_corrected_in_its_place(string typed, string nearest)
    {
        const string Code =
            "[WeibullModel(Shape = 2, Scale = 1)] partial class Pump { }\n"
            + "["
            + Seals
            + ", By = \"compound\")] partial class Seals { }\n"
            + "[SystemModel(\"series(1 * Pump, #)\")] partial class S { }";
        return Verify<SystemNameFix>(Code.Replace("#", typed), Code.Replace("#", nearest));
    }

    [Fact]
    public Task A_name_like_no_other_has_no_fix()
    {
        const string Code = "[WeibullModel({|WBG005:File = \"pumps.csv\"|})] partial class A { }";
        return Verify<NearestNameFix>(Code, Code);
    }

    [Fact]
    public Task Guessed_columns_are_pinned() =>
        Verify<PinColumnsFix>(
            "[WeibullModel({|WBG110:File = \"guessed.csv\"|})] partial class A { }",
            "[WeibullModel(File = \"guessed.csv\", CountColumn = \"none\", "
                + "StatusColumn = \"status\", TimeColumn = \"hours\")] partial class A { }"
        );

    private static Task Verify<TFix>(string before, string after)
        where TFix : CodeFixProvider, new()
    {
        string quiet = typeof(TFix) == typeof(PinColumnsFix) ? "" : ", WBG110";
        string start = $"#pragma warning disable WBG101, WBG103, WBG106{quiet}\nusing WeibullGen;\n";
        var test = new GeneratorTest<TFix>
        {
            TestCode = start + before,
            FixedCode = start + after,
            ReferenceAssemblies = new("net10.0"),
            TestBehaviors =
                TestBehaviors.SkipGeneratedSourcesCheck
                | TestBehaviors.SkipSuppressionCheck
                | TestBehaviors.SkipGeneratedCodeCheck,
        };
        test.TestState.AdditionalReferences.AddRange(Build.References);
        test.TestState.AdditionalFiles.Add(("/0/seals.csv", File.ReadAllText(Repo.At("samples/data/seals.csv"))));
        test.TestState.AdditionalFiles.Add(("/0/guessed.csv", "hours,status,x\n45,F,1\n7,S,4\n19,F,2\n30,F,9\n"));
        return test.RunAsync();
    }

    private sealed class GeneratorTest<TFix> : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, TFix, DefaultVerifier>
        where TFix : CodeFixProvider, new()
    {
        protected override IEnumerable<Type> GetSourceGenerators() =>
            [typeof(generator::WeibullGen.Generator.WeibullModelGenerator)];
    }
}
