using System.Net;
using System.Text.RegularExpressions;
using WeibullGen.Analyses;
using WeibullGen.Plots;

namespace WeibullGen.Tests.Tool;

public sealed class ReportTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_names_its_data_by_digest_even_from_a_pipe()
    {
        // From sha256sum.
        const string Digest = "95fd238b249ecf9d6e58d99e7c6b3ebf0928cbede0d54e6a8d0362712bbfa922";
        const string Data = "hours\n620\n810\n1000\n1150\n";
        Assert.Contains($"lives.csv<br><code>SHA-256 {Digest}", Report("fit {}", folder.Write("lives.csv", Data)));
        Assert.Equal(0, Call.Piped(Data, "fit - --report {}", folder.At("piped.html")).Exit);
        Assert.Contains($"standard input<br><code>SHA-256 {Digest}", File.ReadAllText(folder.At("piped.html")));
    }

    [Theory]
    [InlineData("system {}", "skid.system", "Data", "Part", "Part", "Part")]
    [InlineData("predict {} {} --horizon 100", "pumps.json pumps.csv", "Saved model", "Data", "Horizon")]
    [InlineData("wind {} --power-curve {}", "wind-speeds.csv turbine.csv", "Data", "Power curve")]
    [InlineData(
        "replace {} --planned-cost 4 --unplanned-cost 30",
        "pumps.csv",
        "Data",
        "Planned cost",
        "Unplanned cost"
    )]
    [InlineData("calc --shape 2 --scale 9", "", "Shape", "Scale")]
    [InlineData("demonstrate --reliability 0.9 --confidence 0.8", "", "Reliability", "Confidence")]
    [InlineData("read {} --skip-bad-rows", "pumps.csv", "Data", "Skip bad rows")]
    public void It_lists_every_input_and_its_command_makes_it_again(string line, string files, params string[] inputs)
    {
        string html = Report(line, [.. files.Split(' ').Select(name => Repo.At("samples/data/" + name))]);
        string footer = html.Split("<footer>")[1];
        Assert.Equal(inputs, Regex.Matches(footer, "<th scope=\"row\">(.*?)<").Select(row => row.Groups[1].Value));
        Assert.Contains("WeibullGen 1.2.0", footer);

        string typed = Regex.Match(footer, "<pre>weibull (.*)</pre>").Groups[1].Value;
        string command = WebUtility.HtmlDecode(Regex.Replace(typed, "<.*?>", ""));
        string[] words = [.. Regex.Matches(command, @"'[^']*'|\S+").Select(word => word.Value.Trim('\''))];
        File.Delete(folder.At("report.html"));
        Assert.Equal(0, Call.Of(string.Join(' ', words.Select(_ => "{}")), words).Exit);
        Assert.Equal(html, File.ReadAllText(folder.At("report.html")));
    }

    [Theory]
    [InlineData("\t", @"$'\011'")]
    [InlineData("it's\r\na\\b", @"$'it\'s\015\012a\\b'")]
    [InlineData("é\u202E", @"$'é\342\200\256'")]
    [InlineData("one\ntwo", "'one\ntwo'")]
    public void The_command_spells_a_control_character_as_a_shell_reads_it(string value, string typed) =>
        Assert.Equal(
            "weibull fit --notes " + typed,
            new TypedCall(new FitAnalysis(), [], [(SharedSettings.Notes, value)]).Command
        );

    [Fact]
    public void It_shows_what_its_further_files_hold()
    {
        string system = folder.Write("p.system", "Valve = weibull(2, 900, repair: 48)\nLine = series(2 * Valve)\n");
        Assert.Matches(
            "Valve</th><td>Weibull, shape 2, scale 900.*Taken as exact</td><td>48",
            Report("system {}", system)
        );

        File.Copy(Repo.Fans, folder.At("fans.csv"));
        string fitted = folder.Write(
            "q.system",
            "A = file(\"fans.csv\", fixed-shape: 3)\nB = file(\"fans.csv\", model: lognormal)\nS = series(A, B)\n"
        );
        Assert.Matches("(?s)is held at 3.*if the shape is 3.*Lognormal, mu 10.14, ", Report("system {}", fitted));

        string duty = folder.Write("duty.csv", "duration,celsius\n16,40\n8,70\n");
        string html = Report("regress {} --covariate celsius --duty {}", Repo.At("samples/data/seals.csv"), duty);
        Assert.Contains("\"lead\">Under the duty cycle, 10% fail by", html);
        Assert.Matches("celsius=40</th><td>16<.*\n.*celsius=70</th><td>8<", html);
    }

    [Fact]
    public void A_title_and_notes_stay_text_and_need_a_report()
    {
        string html = Report("fit {} --title {} --notes {}", Repo.Fans, "Fans <b>", "One & two\n</div>`At`");
        Assert.Contains("<h1>Fans &lt;b&gt;</h1>", html);
        Assert.Contains("<p>One &amp; two</p><p>&lt;/div&gt;`At`</p>", html);
        Assert.Equal(2, Call.Of("fit {} --title Fans", Repo.Fans).Exit);
        Assert.Contains(
            "<p>For the review.</p>",
            HtmlReport.Of(
                WeibullFit.MaximumLikelihood(Datasets.Fans).Value,
                PlotOptions.Default.WithNotes("For the review.")
            )
        );
    }

    [Fact]
    public void A_warning_stays_in_the_body_and_its_advice_moves_to_the_end()
    {
        string[] parts = Report("fit {}", folder.Write("few.csv", "hours,status\n5,F\n9,F\n12,S\n")).Split("<footer>");
        Assert.Contains("<strong>Warning.</strong>", parts[0]);
        Assert.DoesNotMatch("--[a-z]|“|`", parts[0]);
        Assert.Contains("--fixed-shape", parts[1]);
    }

    [Fact]
    public void Advice_leaves_whole_sentences_behind()
    {
        Setting lines = ReadSettings.Lines;
        var hints = new Hints();
        Block[] blocks =
        [
            new Prose($"Choose with {lines}.", Tone.Note),
            new Prose(
                $"\"a. b\" is odd. If so, set {lines} to 1; if not, to 2. It is a total: set {lines}.",
                Tone.Warning
            ),
            new Prose($"{lines} left no row. Widen {lines}.", Tone.Warning),
        ];
        Assert.Equal(
            ["\"a. b\" is odd. It is a total. See note 2 at the end.", $"{lines} left no row. See note 3 at the end."],
            hints.Remove(blocks).Cast<Prose>().Select(prose => prose.Text)
        );
        Assert.Equal(blocks.Cast<Prose>().Select(prose => prose.Text), hints.Messages);
    }

    [Fact]
    public void With_many_groups_the_table_leads_and_the_plots_are_capped()
    {
        var random = new Random(3);
        IEnumerable<string> rows = Enumerable.Range(0, 2400).Select(i => $"{random.Next(100, 2000)},lot{i % 300}");
        string html = Report("fit {} --by lot", folder.Write("lots.csv", "hours,lot\n" + string.Join('\n', rows)));
        Assert.Equal(2, Regex.Count(html, "<svg"));
        Assert.True(html.IndexOf("lot299", StringComparison.Ordinal) < html.IndexOf("<svg", StringComparison.Ordinal));
    }

    [Fact]
    public void A_wide_table_is_set_as_several_that_lose_no_cell()
    {
        string[] header = ["lot", .. Enumerable.Range(1, 9).Select(i => $"h{i}")];
        string[] row = ["A", .. Enumerable.Range(1, 9).Select(i => $"{i}0,000")];
        string html = new HtmlBlocks(text => text, width: 30).Render([new Grid(header, [row])]);
        Assert.Equal(3, Regex.Count(html, "<th scope=\"row\">A<"));
        Assert.Equal(row[1..], Regex.Matches(html, "<td>(.*?)<").Select(cell => cell.Groups[1].Value));
    }

    private string Report(string line, params string[] values)
    {
        string[] given = [.. values.Take(Regex.Count(line, "{}")), folder.At("report.html")];
        Call call = Call.Of(line + " --report {}", given);
        Assert.True(call.Exit == 0, call.Error);
        return File.ReadAllText(folder.At("report.html"));
    }
}
