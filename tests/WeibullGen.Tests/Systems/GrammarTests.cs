using System.Text.RegularExpressions;
using System.Xml.Linq;
using WeibullGen.Systems;
using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Systems;

public class GrammarTests
{
    [Theory]
    [InlineData("Pump = weibull(2, 5)\nseries(Pump, Pmup)", 2, 14, "the nearest is Pump")]
    [InlineData("A = series(B)\nB = series(A)", 1, 12, "B holds A holds B")]
    [InlineData("A = fixed(0.1)\r\nA = fixed(0.2)", 2, 1, "defined twice")]
    [InlineData("A = series(fixed(0.1),\n  fixed(0.2)\nB = A", 1, 11, "not closed")]
    [InlineData("A = paralel(fixed(0.1))", 1, 5, "the nearest is parallel")]
    [InlineData("A = weibull(2,5, 1000)", 1, 5, "decimal point")]
    [InlineData("A = weibull(2, -5)", 1, 16, "The scale must be")]
    [InlineData("A = weibull(2, 5h)", 1, 16, "must be a number")]
    [InlineData("A = weibull(2, 5, repiar: 4)", 1, 19, "the nearest is repair")]
    [InlineData("A = weibull(2, 5, repair = 4)", 1, 26, "takes a colon")]
    [InlineData("A = fixed(2)", 1, 11, "from 0 to 1")]
    [InlineData("A = atleast(4, 3 * fixed(0.1))", 1, 5, "the 3 members")]
    [InlineData("A = atleast(3 * fixed(0.1))", 1, 5, "the number that must work")]
    [InlineData("A = fixed(0.1)\nseries(A * 2)", 2, 10, "The count comes first")]
    [InlineData("A = fixed(0.1)\nseries(2.5 * A)", 2, 8, "whole number")]
    [InlineData("A = fixed(0.1)\nB = 3 * A", 2, 5, "how the units work together")]
    [InlineData("A = weibull(2, 5)\nseries(A, standby(A, 1 * A))", 1, 5, "both wait and run")]
    [InlineData("Main pump = fixed(0.1)", 1, 6, "without spaces")]
    [InlineData("A = file(“a.csv”)", 1, 10, "straight double quotes")]
    [InlineData("A = file(\"a.csv\")", 1, 10, "openFile")]
    [InlineData("# nothing", 1, 1, "no system here")]
    public void An_error_has_its_line_its_column_and_a_cure(string text, int line, int column, string cure)
    {
        DataError error = SystemReader.Parse(text).Error;
        Assert.Contains(cure, error.Message);
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("A = fixed(0.1)\nparallel(A, A)", "write 2 * A")]
    [InlineData("A = fixed(0.1)\nB = fixed(0.2)\nseries(A)", "does not use \"B\"")]
    [InlineData("A = fixed(0.1)\nTrain = series(A, fixed(0.2))\nseries(A, parallel(2 * Train))", "has its own \"A\"")]
    [InlineData("A = fixed(0.1)\nB = fixed(0.2)\nOne = series(A, B)\nparallel(One, series(B, A))", "write 2 * One")]
    [InlineData("A = fixed(0.1)\nB = fixed(0.2)\nparallel(series(A, B), A)", "never depends on \"B\"")]
    public void A_structure_that_may_not_be_meant_is_doubted(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(SystemReader.Parse(text).Value.Warnings).Message);

    [Fact]
    public void Lines_come_in_any_order_and_parts_keep_that_of_their_definitions()
    {
        SystemLife system = SystemReader
            .Parse(
                "\uFEFFP-101 = fixed(0.1) # one\n\nPair = Parallel(\n  Ventil_ö, # two\n  P-101,\n)\nVentil_ö = "
                    + "fixed(.5)\nSERIES(Pair)"
            )
            .Value;
        Assert.Equal(["P-101", "Ventil_ö"], system.Parts.Select(part => part.Name));
        Assert.Equal(0.05, system.Distribution.Cdf(0), 1e-15);
        Assert.Empty(system.Warnings);
    }

    [Fact]
    public void A_file_is_read_as_fit_reads_it_from_the_system_s_own_folder()
    {
        using var folder = new TempFolder();
        File.Copy(Repo.At("samples/data/seals.csv"), folder.At("seals.csv"));
        Call Run(string part)
        {
            File.WriteAllText(folder.At("s.system"), $"Seal = {part}");
            return Call.Of("system {} --json", folder.At("s.system"));
        }
        static double B10(Call call) => (double)call.Json["bLife"][0]["estimate"];
        Near.Equal(
            B10(Call.Of("fit {} --where compound=Viton --model lognormal --json", folder.At("seals.csv"))),
            B10(Run("file(\"seals.csv\", where: \"compound=Viton\", model: lognormal)")),
            1e-9
        );
        Assert.Matches(
            "Line 1, column 13: In \"seals.csv\".*use: ",
            Run("file(\"seals.csv\", covariate: \"compound\")").Error
        );
        Assert.Contains("the system's own folder", Run("file(\"gone.csv\")").Error);
        Assert.Contains("holds data, and not a system", Call.Of("system {}", folder.At("seals.csv")).Error);
    }

    [Fact]
    public void Nesting_past_the_limit_is_refused_and_does_not_use_up_the_stack()
    {
        string[] texts =
        [
            string.Concat(Enumerable.Repeat("series(", 100_000)),
            string.Concat(Enumerable.Repeat("1 * ", 100_000)) + "fixed(0.1)",
            "B0 = fixed(0.1)\n" + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"B{i + 1} = series(B{i})\n")),
            "B0 = fixed(0.1)\n" + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"B{i + 1} = B{i}\n")),
        ];
        Assert.All(texts, text => Assert.Contains("256 deep", SystemReader.Parse(text).Error.Message));
    }

    [Fact]
    public void Mangled_text_gets_an_answer_or_a_placed_error_and_every_picture_is_XML()
    {
        const string Valid = """
            A = weibull(2, 100, repair: 4, unit: "hours")
            B = lognormal(4, 0.5, repair: 2)
            C = fixed(0.01)
            Bank = 3 * exponential(70, repair: 1)
            Top = series(A, parallel(2 * B, C), atleast(2, Bank, A), standby(1 * A, loglogistic(3, 9, repair: 1)))
            """;
        string[] words = [.. Regex.Matches(Valid, "\"[^\"]*\"|[\\w.]+|\\S|\n").Select(match => match.Value)];
        string[] odd =
        [
            .. words,
            "0",
            "1",
            "-1",
            "1e308",
            "1e-300",
            "1e999",
            "\"",
            "\"<b>&\u001b\"",
            "#",
            "\0",
            "\ud800",
            "file",
        ];
        var random = new Random(28);
        using var folder = new TempFolder();
        int answered = 0;
        for (int i = 0; i < RandomCases.Count(400); i++)
        {
            List<string> mangled = [.. words];
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                int at = random.Next(mangled.Count);
                bool IsLike(string word) =>
                    char.IsDigit(word[0]) == char.IsDigit(mangled[at][0])
                    && char.IsLetter(word[0]) == char.IsLetter(mangled[at][0]);
                string[] choices = random.Next(2) == 0 ? odd : Array.FindAll(odd, IsLike);
                mangled[at] = choices[random.Next(choices.Length)];
            }
            string text = string.Join(' ', mangled);
            Call call = Call.Piped(
                text,
                $"system - --at 30 --plot {{}} --plot-kind "
                    + $"{random.GetItems(["diagram", "survival", "importance"], 1)[0]}",
                folder.At("p.svg")
            );
            Assert.True(
                call.Exit == 0
                    ? !call.Out.Contains("NaN")
                    : Regex.IsMatch(call.Error, @"Line \d+, column \d+|needs parts that age|not text|UTF"),
                $"{text}\n{call.Out}{call.Error}"
            );
            Assert.DoesNotContain('\u001b', call.Out + call.Error);
            answered += call.Exit == 0 && XElement.Load(folder.At("p.svg")).HasElements ? 1 : 0;
        }
        Assert.True(answered > 20);
    }
}
