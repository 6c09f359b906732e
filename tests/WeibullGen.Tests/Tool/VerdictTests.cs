using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace WeibullGen.Tests.Tool;

/// <summary>A headline says what the evidence shows, and no more.</summary>
public class VerdictTests
{
    private const string OneFailure = "hours,status\n2000,F\n2100,S\n2200,S\n900,S\n";

    [Theory]
    [InlineData(1.0, 1000, 4.0, 1000, "\"a\" fails sooner than \"b\" early in life")]
    [InlineData(1.0, 1000, 4.0, 1000, "\"b\" fails sooner than \"a\" late in life")]
    [InlineData(2.0, 1000, 2.0, 400, "\"b\" fails sooner than \"a\" throughout life")]
    [InlineData(2.0, 1000, 2.0, 1000, "does not show that their lives differ")]
    public void A_comparison_says_how_groups_differ(
        double shapeA,
        double scaleA,
        double shapeB,
        double scaleB,
        string words
    ) =>
        Assert.Contains(
            words,
            Headline(File(Rows("a", shapeA, scaleA, 40), Rows("b", shapeB, scaleB, 40)), "fit - --by lot")
        );

    [Fact]
    public void The_least_of_many_noisy_estimates_is_not_named_in_place_of_a_group_shown_to_be_worse()
    {
        string[] alike = [.. Enumerable.Range(0, 6).Select(i => Rows($"g{i}", 2, 1000, 15))];
        string headline = Headline(
            File([.. alike, Rows("bad", 2, 500, 40), "130,F,thin\n1500,F,thin\n900,F,thin\n"]),
            "fit - --by lot"
        );
        Assert.StartsWith("lot = \"bad\" fails sooner", headline);
        Assert.DoesNotMatch("\"(g|thin)", headline);
    }

    [Fact]
    public void A_group_with_no_failures_takes_part_and_a_baseline_can_be_chosen()
    {
        string spared = string.Concat(Enumerable.Repeat("2000,S,c\n", 10));
        string file = File(Rows("a", 2, 1000, 20), Rows("b", 2, 1000, 20), spared);
        JsonNode comparison = JsonNode.Parse(Call.Piped(file, "fit - --by lot --baseline b --json").Out)["comparison"];
        Assert.InRange((double)comparison["overall"]["pValue"], 0, 0.001);
        Assert.Equal(("b", "c"), ((string)comparison["baseline"], (string)comparison["lifeRatios"][1]["level"]));
        Assert.InRange((double)comparison["lifeRatios"][1]["lower"], 2, 10);
    }

    [Fact]
    public void One_bad_lot_among_many_is_named_although_the_test_of_them_all_misses_it()
    {
        string[] alike = [.. Enumerable.Range(0, 30).Select(i => Rows($"g{i}", 2, 1000, 8))];
        string text = Call.Piped(File([.. alike, Rows("bad", 2, 330, 8)]), "fit - --by lot").Out;
        Assert.StartsWith("lot = \"bad\" fails sooner than the rest throughout life", text);
        Assert.DoesNotContain("does not show that their lives differ", text);
        Assert.DoesNotContain("Fisher", text);
    }

    [Fact]
    public void Nothing_is_said_of_every_age_when_the_shapes_could_not_be_tested()
    {
        string infant = "10,F,new\n40,F,new\n" + string.Concat(Enumerable.Repeat("3000,S,new\n", 8));
        string headline = Headline(File(Rows("old", 6, 1000, 10), infant), "fit - --by lot");
        Assert.Contains("\"old\" fails sooner", headline);
        Assert.DoesNotContain("throughout", headline);
    }

    [Fact]
    public void The_verdict_stands_where_the_ratios_have_no_estimate()
    {
        const string Inspected = "lower,upper,count,lot\n0,100,1,a\n100,200,3,a\n200,300,4,a\n300,,22,a\n0,100,15,b\n";
        Assert.Matches(
            @"(?s)^lot = .b. fails sooner.*Their lives differ \(p < 0.001\).*ratios of their lives have no estimate",
            Call.Piped(Inspected, "fit - --by lot").Out
        );
    }

    [Fact]
    public void Early_failures_do_not_hide_the_wear_out_that_a_mixture_shows()
    {
        string bathtub = File(Rows("a", 0.6, 30, 40), Rows("a", 5, 1000, 60));
        bool Warns(string model) =>
            Call.Piped(bathtub, $"replace - --planned-cost 1 --unplanned-cost 10 --model {model} --json")
                .Warnings("wearOutNotShown")
                .Length > 0;
        Assert.Equal((true, false), (Warns("weibull"), Warns("mixture")));
    }

    [Theory]
    [InlineData(12_345, 100)]
    [InlineData(99_951, 330)]
    [InlineData(1_049, 260)]
    [InlineData(7, 40)]
    public void Rounding_keeps_a_forecast_within_its_interval_and_the_fleet(int fleet, int period)
    {
        string call = $"warranty - --shape 2 --scale 100 --periods 1 --period-length {period} --cost-per-return 85";
        string total = Call.Piped($"hours,count\n5,{fleet}\n", call)
            .Out.Split('\n')
            .Single(line => line.Contains("Total"));
        double[] shown =
        [
            .. Regex
                .Matches(total.Replace(",", ""), @"[\d.]+")
                .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];
        Assert.InRange(shown[0], shown[1], Math.Min(fleet, shown[2]));
        Assert.InRange(shown[3], shown[4], shown[5]);
    }

    [Fact]
    public void A_saved_Weibayes_bound_is_not_called_an_estimate()
    {
        using var folder = new TempFolder();
        Call.Piped("hours,status\n500,S\n", "fit - --method weibayes --fixed-shape 2 --save {}", folder.At("m.json"));
        Assert.Matches(@"Lower bound\s+B10 life", Call.Of("calc {}", folder.At("m.json")).Out);
    }

    [Theory]
    [InlineData("fit {} --at 11500", false)]
    [InlineData("fit {} --at 100 --at 20000", true)]
    [InlineData("warranty {} --warranty-length 9000 --period-length 5000", false)]
    [InlineData("warranty {} --warranty-length 20000 --period-length 5000", true)]
    public void An_answer_past_the_oldest_unit_says_so(string line, bool isPast) =>
        Assert.Equal(
            isPast,
            Call.Of(line, Repo.Fans).Out.Contains("ends at age 11,500, and these answers run to age 20,000")
        );

    [Fact]
    public void A_Weibayes_forecast_claims_no_least_number_of_returns() =>
        Assert.Matches(
            @"Total +[\d.]+ +0 to",
            Call.Piped(
                "hours,status,count\n500,S,200\n",
                "warranty - --method weibayes --fixed-shape 2 --period-length 500"
            ).Out
        );

    [Fact]
    public void Fit_and_replace_agree_that_one_failure_does_not_show_wear_out()
    {
        const string Replace = "replace - --planned-cost 1 --unplanned-cost 20";
        Assert.DoesNotContain("means wear-out", Call.Piped(OneFailure, "fit -").Out);
        Assert.DoesNotContain("Replace at age", Call.Piped(OneFailure, Replace).Out);
        Assert.False((bool)Call.Piped(OneFailure, Replace + " --json").Json["isFirm"]);
    }

    [Fact]
    public void A_Weibayes_bound_gives_a_soonest_age_and_no_saving()
    {
        const string Replace = "replace - --planned-cost 1 --unplanned-cost 20 --method weibayes --fixed-shape 3";
        Assert.Matches("no sooner than .*shape is 3", Headline(OneFailure, Replace));
        Assert.Null(Call.Piped(OneFailure, Replace + " --json").Json["saving"]["estimate"]);
    }

    [Fact]
    public void A_headline_states_its_confidence_and_an_assumed_shape() =>
        Assert.Matches(
            @"90% confidence.*if the shape is 2\.5",
            Headline(OneFailure, "fit - --fixed-shape 2.5 --confidence 0.9")
        );

    [Fact]
    public void A_probability_beyond_any_digits_prints_as_0_or_100_percent()
    {
        string text = Call.Piped(File(Rows("a", 8, 1000, 30)), "fit - --at 0.001 --at 2300 --at 1e6").Out;
        string[] rows = [.. text.Split('\n').Where(line => line.Contains("Survival at"))];
        Assert.Equal(3, rows.Length);
        Assert.All(rows, row => Assert.DoesNotMatch(@"unbounded|e-\d\d\d?%", row));
    }

    [Fact]
    public void One_good_lot_does_not_make_the_ordinary_ones_look_bad()
    {
        string headline = Headline(
            File(Rows("a", 2, 1000, 30), Rows("b", 2, 1000, 30), Rows("c", 2, 1000, 30), Rows("d", 2, 5000, 30)),
            "fit - --by lot"
        );
        Assert.StartsWith("lot = \"d\" lasts longer than the rest", headline);
        Assert.DoesNotContain("fails sooner", headline);
    }

    [Fact]
    public void A_lot_that_had_all_failed_at_its_first_inspection_is_named()
    {
        static string Sound(string lot) => $"0,100,1,{lot}\n100,200,3,{lot}\n200,300,5,{lot}\n300,,11,{lot}\n";
        Assert.StartsWith(
            "lot = \"a\" fails sooner",
            Headline("lower,upper,count,lot\n0,100,20,a\n" + Sound("b") + Sound("c"), "fit - --by lot")
        );
    }

    [Theory]
    [InlineData(600, false)]
    [InlineData(5000, true)]
    public void Running_a_defective_population_to_failure_is_firm_only_once_its_plateau_is_seen(int end, bool isFirm)
    {
        string file = File([
            .. Rows("a", 3.3, 460, 23).Split('\n').Take(21).Select(row => row + "\n"),
            .. Enumerable.Repeat($"{end},S,a\n", 49),
        ]);
        JsonNode json = Call.Piped(
            file,
            "replace - --model defective --planned-cost 1 --unplanned-cost 50 --json"
        ).Json;
        Assert.Equal((true, isFirm), ((bool)json["runToFailure"], (bool)json["isFirm"]));
    }

    // Lives at evenly spaced ranks, so that the data is as its distribution says.
    private static string Rows(string lot, double shape, double scale, int count)
    {
        double Life(int rank) => scale * Math.Pow(-Math.Log(1 - ((rank + 0.5) / count)), 1 / shape);
        return string.Concat(
            Enumerable.Range(0, count).Select(rank => FormattableString.Invariant($"{Life(rank):G6},F,{lot}\n"))
        );
    }

    private static string File(params string[] rows) => "hours,status,lot\n" + string.Concat(rows);

    private static string Headline(string file, string call) =>
        Call.Piped(file, call).Out.ReplaceLineEndings("\n").Split("\n\n")[0];
}
