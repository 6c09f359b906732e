using WeibullGen.Plots;
using WeibullGen.Tests.Tool;
using static WeibullGen.Tests.Plots.LayoutTests;

namespace WeibullGen.Tests.Plots;

/// <summary>What the axes of each analysis cover, and what its legend says.</summary>
public class CoverageTests
{
    private const string Unbroken = "hours,status,count\n1000,S,20\n";

    [Fact]
    public void Any_groups_are_legible_and_their_data_and_questions_are_in_view() =>
        ForAnySeed(random =>
        {
            FitSummary[] groups = AnyGroups(random);
            Chart chart = FitPlots.Of(groups, (FitPlot)random.Next((int)FitPlot.Contour), AnyCanvas(random));
            var drawing = new Drawing(chart);
            drawing.AssertLegible();
            Assert.True(drawing.XLabels.Length >= 2 && drawing.YLabels.Length >= 2, drawing.Words);
            Assert.Equal(
                groups.Length,
                drawing.Legend.Count(text => text.Text.StartsWith("shape ", StringComparison.Ordinal))
            );

            IEnumerable<double> ages = groups.SelectMany(group =>
                (double[])[group.Fit.Lives.Tally.FirstFailed, group.Fit.LastTime]
            );
            Assert.All(ages.Concat(groups[0].Times), age => Assert.InRange(chart.X.Place(age), 0, 1));
            Assert.All(chart.Marks.OfType<DotsMark>().SelectMany(dots => dots.Points), dot =>
                Assert.InRange(chart.Y.Place(dot.Y), 0, 1)
            );
        });

    [Fact]
    public void With_no_question_the_data_keeps_much_of_the_paper() =>
        ForAnySeed(random =>
        {
            FitSummary[] groups = [.. AnyGroups(random).Select(group => group with { Times = [] })];
            Ruler x = FitPlots.Of(groups, FitPlot.Probability, new()).X;
            double first = groups.Min(group => group.Fit.Lives.Tally.FirstFailed);
            Assert.InRange(x.Place(groups.Max(group => group.Fit.LastTime)) - x.Place(first), 0.4, 1);
        });

    [Fact]
    public void The_b_life_of_a_group_with_one_failure_does_not_set_the_axis()
    {
        FitSummary[] groups =
        [
            Group("many", LifeData.FromTimes([100, 200, 300, 400])),
            Group("one", LifeData.FromTimes([2], Enumerable.Repeat(400.0, 2000))),
        ];
        groups = [.. groups.Select(group => group with { Percents = [0.1, 90], ArePercentsNamed = true })];
        Assert.True(groups[1].Fit.Distribution.BLife(90) > 1e12);
        Assert.All([FitPlot.Probability, FitPlot.Survival], kind =>
        {
            Ruler x = FitPlots.Of(groups, kind, new()).X;
            Assert.InRange(x.To, groups[0].Fit.Distribution.BLife(90), 2000);
            Assert.True(x.Shows(groups[0].Fit.Distribution.BLife(0.1)));
        });
    }

    [Theory]
    [InlineData("fit {} --at 900000", "generator-fans.csv", 900_000)]
    [InlineData("fit {} --at 900000 --plot-kind survival", "generator-fans.csv", 900_000)]
    [InlineData("fit {} --b-life 99 --plot-kind cdf", "generator-fans.csv", 111_000)]
    [InlineData("fit {} --b-life 0.001", "generator-fans.csv", 0.5)]
    [InlineData("regress {} --covariate load:power --use load=80 --at 9000000", "pumps.csv", 9e6)]
    [InlineData("system {} --at 900000 --plot-kind survival", "skid.system", 900_000)]
    [InlineData("repairs {} --at 900000", "trucks.csv", 900_000)]
    [InlineData("repairs {} --at 900000 --plot-kind duane", "trucks.csv", 900_000)]
    [InlineData("calc {} --use load=80,site=Coast --at 100 --at 900000", "pumps.json", 900_000)]
    public void An_age_asked_about_is_in_view(string line, string sample, double age)
    {
        Drawing drawing = Plot("", line, Sample(sample));
        (double Value, double At)[] ticks =
        [
            .. drawing.XLabels.Select(label => (double.Parse(label.Text), label.Box.Centre)),
        ];
        Func<double, double> warp = ticks[0].Value == 0 ? value => value : Math.Log;
        double share = (warp(age) - warp(ticks[0].Value)) / (warp(ticks[1].Value) - warp(ticks[0].Value));
        Assert.InRange(double.Lerp(ticks[0].At, ticks[1].At, share), drawing.Frame.Left - 1, drawing.Frame.Right + 1);
    }

    [Theory]
    [InlineData("--method weibayes --fixed-shape 2", "Weibayes 95% lower bound on life")]
    [InlineData("--shape-prior 1.5..3", "50% lower bound on life")]
    public void A_line_that_is_a_bound_says_so_wherever_it_is_drawn(string method, string words)
    {
        using var folder = new TempFolder();
        string saved = folder.At("bound.json");
        Assert.Contains(words, Plot(Unbroken, $"fit - {method} --save {{}}", saved).Words);
        Assert.Contains(words, Plot(Unbroken, $"fit - {method} --plot-kind hazard").Words);
        Assert.Contains(words, Plot("hours,status,lot\n900,S,a\n800,S,b\n", $"fit - {method} --by lot").Words);
        Assert.Contains(words, Plot("", "calc {}", saved).Words);
        string system = folder.Write("one.system", "A = file(\"bound.json\")\nS = series(2 * A)\n");
        Assert.Contains("lower bound", Plot("", "system {} --plot-kind survival", system).Words);
    }

    [Fact]
    public void The_librarys_forecast_from_a_bound_says_so()
    {
        LifeData fleet = LifeData.FromTimes([], [900, 1000]);
        FittedLife bound = WeibullFit.Weibayes(fleet, 2).Value.ToFittedLife();
        Assert.Contains("at most", WeibullPlot.Of(WarrantyForecast.FromLife(bound, fleet).Value));
    }

    [Fact]
    public void Groups_whose_names_differ_only_late_are_told_apart()
    {
        string start = new('x', 90);
        string data = $"hours,lot\n1,{start}East\n3,{start}East\n2,{start}West\n5,{start}West\n";
        Assert.Matches("East.*West", Plot(data, "fit - --by lot").Words);
    }

    [Fact]
    public void Life_against_stress_has_the_fits_bounds_and_names_what_is_held()
    {
        RegressionFile file = RegressionReader
            .Parse(
                File.ReadAllText(Sample("seals.csv")),
                [new("celsius", CovariateLaw.ArrheniusCelsius), new("compound")]
            )
            .Value;
        RegressionFit fit = WeibullFit.Regression(file.Data).Value;
        Conditions use = Conditions.None.With("celsius", 60).With("compound", "Nitrile");
        var summary = new RegressionSummary(fit, file.Reading, BoundOptions.Default) { Use = use, Percents = [1] };
        Chart chart = new RegressCharts(summary, new()).LifeStress();
        Assert.Contains("at compound = \"Nitrile\"", new Drawing(chart).Words);

        (double X, double Low, double High)[] band = chart.Marks.OfType<BandMark>().Single().Points;
        Assert.True(band[0].X < 60 && band[^1].X > 100);
        Assert.All(band, at =>
        {
            Bounds bounds = fit.BLifeBounds(1, Conditions.None.With("celsius", at.X).With("compound", "Nitrile"));
            Near.Equal(bounds.Lower, at.Low, 1e-9);
            Near.Equal(bounds.Upper, at.High, 1e-9);
        });
    }

    [Fact]
    public void A_test_at_one_stress_has_an_axis_about_that_stress()
    {
        const string Line = "regress {} --covariate celsius:arrhenius-celsius --fixed-coefficient celsius=0.7";
        DrawnText[] labels = Plot("", Line + " --plot-kind life-stress", Sample("boards.csv")).XLabels;
        Assert.InRange(125, double.Parse(labels[0].Text) + 1, double.Parse(labels[^1].Text) - 1);
    }

    [Theory]
    [InlineData("month,shipped,2025-11,2025-12\n2025-10,400,1,4\n2025-11,500,,2\n", "", "2026-01", "2026-01")]
    [InlineData("quarter,shipped,2025-Q3,2025-Q4\n2025-Q2,400,1,4\n2025-Q3,500,,2\n", "", "2026-Q1", "2026-Q1")]
    [InlineData("year,shipped,2022,2023,2024\n2021,400,1,4,9\n2022,500,,2,8\n", "", "2025", "2025")]
    [InlineData(
        "installed,failed\n2024-01-10,2024-09-01\n2024-02-10,2025-03-01\n2024-03-10,\n",
        "--as-of 2025-06-30 --period-length 30",
        "2025-07-01 to 2025-07-30",
        "2025-07-01"
    )]
    public void A_forecast_has_dates_in_its_table_and_its_plot(string data, string flags, string firstRow, string now)
    {
        Assert.Matches($@"\n +{firstRow} +\d", Call.Piped(data, $"warranty - --periods 3 {flags}").Out);
        Drawing drawing = Plot(data, $"warranty - --periods 3 {flags}");
        double post = drawing.Texts.SingleOrDefault(text => text.Text == "now")?.Box.Centre ?? drawing.Frame.Left;
        Assert.Equal(post, drawing.XLabels.Single(label => label.Text == now).Box.Centre, 1.0);
    }

    private static string Sample(string name) => Repo.At($"samples/data/{name}");

    private static Drawing Plot(string input, string line, params string[] paths)
    {
        using var folder = new TempFolder();
        Call call = Call.Piped(input, line + " --plot {}", [.. paths, folder.At("p.svg")]);
        Assert.True(call.Exit == 0, call.Error);
        var drawing = new Drawing(File.ReadAllText(folder.At("p.svg")));
        drawing.AssertLegible();
        return drawing;
    }

    private static FitSummary Group(string name, LifeData data) =>
        new(WeibullFit.MaximumLikelihood(data).Value, null, BoundOptions.Default) { Group = name };

    // Ages that span from 1.001 to a billion times, with as few as one failure, in fleets of up to a million.
    private static FitSummary[] AnyGroups(Random random)
    {
        (double start, double span) = (Between(random, 1e-6, 1e9), 1 + Between(random, 1e-3, 1e9));
        double[] times = random.Next(2) == 0 ? [] : [start * Between(random, 1e-3, 1e3 * span)];
        FitSummary AnyGroup(int index)
        {
            int failures = index == 0 ? random.Next(2, 12) : random.Next(1, 4);
            double[] ages =
            [
                .. Enumerable.Range(0, failures + 1).Select(_ => Between(random, start, start * span)).Order(),
            ];
            Observation running = Observation.Suspension(ages[^1], (long)Between(random, 1, 1e6));
            var data = LifeData.From([.. ages[..^1].Select(age => Observation.Failure(age)), running]);
            return Group($"{new string('n', random.Next(1, 120))} {index}", data) with { Times = times };
        }
        return [.. Enumerable.Range(0, random.Next(1, FitPlots.MostGroups + 1)).Select(AnyGroup)];
    }
}
