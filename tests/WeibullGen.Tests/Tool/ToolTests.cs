using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace WeibullGen.Tests.Tool;

public sealed class ToolTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Fit_gives_the_contracted_JSON()
    {
        JsonNode json = Call.Of("fit {} --at 1000 --json", Repo.Fans).Json;
        Assert.Equal(
            (1, "weibull", "mle", 70, 12),
            (
                (int)json["schemaVersion"],
                (string)json["model"],
                (string)json["method"],
                (int)json["units"],
                (int)json["failures"]
            )
        );
        JsonNode[] figures =
        [
            json["parameters"]["shape"]["estimate"],
            json["parameters"]["shape"]["lower"],
            json["logLikelihood"],
            json["bLife"][0]["upper"],
            json["survival"][0]["estimate"],
        ];
        Assert.Equal(
            [1.058445849943758, 0.6440823115, -135.15271994, 5836.933144, 0.96907534],
            figures.Select(figure => (double)figure),
            (a, b) => Math.Abs(a / b - 1) < 1e-6
        );
        Assert.False(
            Call.Of("fit {} --method rrx --json", Repo.Fans).Json["parameters"]["shape"].AsObject().ContainsKey("lower")
        );
    }

    [Fact]
    public void The_help_is_as_released() =>
        Snapshot.Matches(
            "help.txt",
            string.Concat(
                Catalogue
                    .All.Select(analysis => analysis.Name)
                    .Prepend("")
                    .Select(verb => $"$ weibull {verb} --help\n{Call.Of(verb + " --help").Out}\n")
            )
        );

    [Fact]
    public void The_JSON_is_as_released()
    {
        (string Line, string[] Files)[] calls =
        [
            ("calc --shape 2 --scale 1000 --at 800 --b-life 1", []),
            ("fit {} --at 1000", [Repo.Fans]),
            ("fit {} --method rry", [Repo.Fans]),
            ("fit {} --method weibayes --fixed-shape 2", [Repo.Fans]),
            ("fit {}", [Repo.Businesses]),
            ("fit {} --by site", [folder.Write("sites.csv", "time,site\n1,a\n4,a\n5,a\n7,a\n9,a\n2,b\n")]),
            ("compare {}", [Repo.Fans]),
            ("fit {} --model mixture", [folder.Write("two.csv", "8\n9\n11\n12\n14\n80\n90\n95\n110\n120\n")]),
            ("predict {} {} --horizon 1000 --top 1", [Planning.SavedModelTests.PathOf("weibull.json"), Repo.Fans]),
            (
                "repairs {} --at 5000 --horizon 1000 --overhaul-cost 9000 --target-mtbf 2000",
                [Repo.At("samples/data/trucks.csv")]
            ),
            ("check {} {}", [Repo.At("samples/data/pumps.json"), Repo.At("samples/data/pumps-new.csv")]),
            ("warranty {} --periods 1", [Repo.At("samples/data/shipments.csv")]),
            ("replace --shape 2.5 --scale 1000 --planned-cost 1 --unplanned-cost 5", []),
            (
                "lives {} --failure-value CM",
                [folder.Write("orders.csv", "asset,part,date,kind\nA,Seal,2020-01-01,CM\nA,Seal,2020-03-01,CM\n")]
            ),
            (
                "replace {} --by part --planned-cost 1 --unplanned-cost 9 --current-interval 10",
                [folder.Write("parts.csv", "days,status,count,part\n10,S,500,a\n")]
            ),
            ("demonstrate --reliability 0.9 --confidence 0.9 --units 6 --shape 2 --life 500", []),
            (
                "strength {} --specimen-size 2 --size 9 --load 300 --target 0.01",
                [folder.Write("bars.csv", "MPa\n500\n560\n590\n610\n")]
            ),
            ("wind {} --sectors 2", [folder.Write("mast.csv", "speed (m/s),direction\n3,10\n5,350\n8,20\n")]),
            (
                "wind {} --power-curve {} --height 10 --hub-height 80",
                [folder.Write("wind.csv", "speed\n0\n3\n5\n8\n"), Repo.At("samples/data/turbine.csv")]
            ),
        ];
        // Six digits, since the last bits differ between processors.
        static string Rounded(Match number) =>
            double.Parse(number.Value) is var x && Math.Abs(x) < 1e-12 ? "0" : x.ToString("G6");
        static string Output(string line, string[] files) =>
            Regex.Replace(Call.Of(line + " --json", files).Out, @"(?<=: |  )-?\d+\.?\d*(E-\d+)?(?=,?\r?\n)", Rounded);
        Snapshot.Matches(
            "json.txt",
            string.Concat(calls.Select(call => $"$ weibull {call.Line} --json\n{Output(call.Line, call.Files)}\n"))
        );
    }

    [Theory]
    [InlineData("no-failures", "No unit of the 16 failed", "--method weibayes")]
    [InlineData("all-tied", "tied at 36", "--fixed-shape")]
    [InlineData("only-failure-is-last", "is also the last time", "Keep units running")]
    [InlineData("single-interval", "at one instant", "Inspect more often")]
    [InlineData("failure-at-zero", "Line 3, column 1: A unit failed at time 0", "left-censored")]
    [InlineData("negative-time", "Line 4, column 1: The time -5 is negative", "correct the value")]
    [InlineData("reversed-interval", "Line 3, column 1: The interval runs backwards", "swap")]
    [InlineData("rising-survival", "Line 4, column 2: Survival rises", "Correct the value")]
    [InlineData("ambiguous-censor", "\"censor\" is ambiguous", "--failure-value")]
    public void Each_refusal_exits_1_with_its_cause_and_cure(string name, string cause, string cure)
    {
        Call call = Call.Of("fit {} --json", Repo.At($"tests/data/hard-cases/refusals/{name}.csv"));
        Assert.Equal((1, ""), (call.Exit, call.Out));
        Assert.Contains(cause, call.Error);
        Assert.Contains(cure, call.Error);
    }

    [Theory]
    [InlineData("", "Give a command")]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("fit", "Give the FILE")]
    [InlineData("fit {} --confidence 95", "--confidence must be a fraction")]
    [InlineData("fit {} --at 1,5", "--at needs a number")]
    [InlineData("fit {} --colour", "--colour")]
    [InlineData("fit {} --method weibayes", "--fixed-shape")]
    [InlineData("fit {} --method rrx --bounds fisher", "--bounds does not apply")]
    [InlineData("fit {} --baseline north", "--by")]
    [InlineData("fit {} --unit days", "the file's times are in hours")]
    [InlineData("fit {} --plot plot.png", "ends in .svg")]
    [InlineData("calc --shape -1 --scale 2", "--shape must be a finite number above 0, but is -1")]
    [InlineData("replace --shape 2 --scale 2 --planned-cost -1 --unplanned-cost 5", "--planned-cost must be")]
    [InlineData("demonstrate --reliability 0.9 --confidence 0.9 --lives 2", "needs --shape")]
    [InlineData("wind {} --shape 2", "--shape takes the place of a data file")]
    [InlineData(
        "replace --shape 2 --scale 2 --planned-cost 1 --unplanned-cost 5 --sheet a",
        "--sheet needs a data file"
    )]
    [InlineData("wind --shape 2", "--mean-speed")]
    public void A_wrong_call_exits_2_with_one_line(string line, string message)
    {
        Call call = Call.Of(line, Repo.Fans);
        Assert.Equal((2, "", 1), (call.Exit, call.Out, call.Error.Count('\n')));
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void One_bad_group_does_not_stop_the_rest()
    {
        Call call = Call.Piped(
            "time,site\n1,a\n4,a\noops,b\n2,c\n5,b\n",
            "fit - --by site --json --report {}",
            folder.At("r.html")
        );
        Assert.Equal(1, call.Exit);
        Assert.Equal(
            [null, "badCell", "onlyFailureIsLast"],
            call.Json["groups"].AsArray().Select(group => (string)group["error"]?["kind"])
        );
        Assert.Contains("was not fitted", File.ReadAllText(folder.At("r.html")));
    }

    [Fact]
    public void An_output_never_replaces_the_input()
    {
        string input = folder.Write("data.svg", "1\n2\n3\n");
        Directory.CreateSymbolicLink(folder.At("alias"), folder.Root);
        Assert.All([input, folder.At("alias/data.svg")], output =>
            Assert.Equal(2, Call.Of("fit {} --plot {}", input, output).Exit)
        );
        Assert.Equal(1, Call.Piped("1\n", "fit - --plot {}", folder.At("none.svg")).Exit);
        Assert.Equal([input], Directory.GetFiles(folder.Root));
        Assert.Equal("1\n2\n3\n", File.ReadAllText(input));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_users_text_stays_text_in_a_terminal(bool rich)
    {
        Call call = Call.Piped("time,[red]\u001b[31m`By`\n1,x\n2,y\n4,z\n"u8.ToArray(), rich, "fit -");
        Assert.Contains("\"[red]\\u001B[31m`By`\"", call.Out);
        Assert.Equal(rich, call.Out.Contains('\u001b'));
    }

    [Fact]
    public void A_fleet_of_ages_is_forecast_from_known_parameters() =>
        Near.Equal(
            100 * (1 - Math.Exp(0.25 - 0.36)),
            (double)
                Call.Piped("age,count\n5,100\n", "warranty - --shape 2 --scale 10 --json").Json["periods"][0][
                    "returns"
                ],
            1e-12
        );
}
