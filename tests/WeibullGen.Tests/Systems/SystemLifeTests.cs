using MathNet.Numerics;
using WeibullGen.Simulations;
using WeibullGen.Systems;
using Block = WeibullGen.Systems.Block;

namespace WeibullGen.Tests.Systems;

public class SystemLifeTests
{
    private static readonly FittedLife Fans = WeibullFit.MaximumLikelihood(Datasets.Fans).Value.ToFittedLife();

    [Theory]
    [InlineData("series(weibull(1.3, 9000), parallel(2 * weibull(2.1, 2500)), atleast(2, 3 * lognormal(8, 1)))")]
    [InlineData("standby(weibull(0.7, 100), series(weibull(3, 50), exponential(400)))")]
    [InlineData("A = weibull(2, 5)\nB = weibull(1, 9)\nparallel(series(A, B), series(A, 1 * B))")]
    public void A_system_keeps_the_laws_of_a_life(string text) => LifeLaws.Check(Parse(text).Distribution);

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(37)]
    public void Exponential_spares_have_a_gamma_life_far_into_both_tails(int units)
    {
        ILifeDistribution life = Parse($"standby({units} * exponential(10))").Distribution;
        foreach (double means in new[] { 1e-5, 0.3, 1, 2, 8 }.Select(share => share * units))
        {
            Near.Equal(SpecialFunctions.GammaLowerRegularized(units, means), life.Cdf(10 * means), 1e-7);
            Near.Equal(SpecialFunctions.GammaUpperRegularized(units, means), life.Survival(10 * means), 1e-7);
        }
    }

    [Fact]
    public void The_mean_of_a_standby_is_the_sum_of_its_members_however_steep_or_flat()
    {
        var random = new Random(3);
        Truth Draw() =>
            Truth.Weibull(0.25 * Math.Pow(1000, random.NextDouble()), Math.Pow(10, (4 * random.NextDouble()) - 2));
        for (int i = 0; i < RandomCases.Count(12); i++)
        {
            Truth[] members = [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => Draw())];
            Block[] parts =
            [
                .. members.Select(
                    (each, n) => Part.Known($"P{n}", new Weibull(each.Spread, each.Quantile(1 - (1 / Math.E))))
                ),
            ];
            Near.Equal(
                members.Sum(each => each.Mean),
                SystemLife.Of(Block.Standby(parts)).Value.Distribution.Mean,
                1e-7
            );
        }
    }

    [Fact]
    public void A_switch_that_may_fail_has_its_textbook_survival_and_importance()
    {
        // With rate 1 and a switch that works with chance p, survival is e^-t (1 + p t).
        const double Time = 0.7;
        SystemLife system = Parse(
            "Main = exponential(1)\nSwitch = fixed(0.1)\nSpare = exponential(1)\nstandby(Main, series(Switch, Spare))"
        );
        double lasts = Math.Exp(-Time);
        Near.Equal(lasts * (1 + (0.9 * Time)), system.Distribution.Survival(Time), 1e-8);
        double[] birnbaum = [1 - (0.9 * lasts), Time * lasts, 0.9 * (1 - lasts)];
        Assert.All(birnbaum.Zip(system.Importance(Time)), pair => Near.Equal(pair.First, pair.Second.Birnbaum, 1e-7));
    }

    [Theory]
    [InlineData("parallel(fixed(0.2), weibull(2, 5))", double.PositiveInfinity)]
    [InlineData("series(fixed(0.2), exponential(5))", 4)]
    [InlineData("loglogistic(1, 5)", double.PositiveInfinity)]
    [InlineData("series(2 * loglogistic(1, 5))", 5)]
    [InlineData("parallel(3 * exponential(6))", 11)]
    public void The_mean_allows_for_fixed_parts_and_long_tails(string text, double mean) =>
        Assert.Equal(mean, Parse(text).Distribution.Mean, 1e-7);

    [Fact]
    public void Availability_is_that_of_the_Markov_chain()
    {
        // Two units fail at rate 0.1 while on duty, and are each repaired at rate 0.5: states weigh 1, 0.2 and 0.02.
        SystemLife pair = Parse("standby(2 * exponential(10, repair: 2))");
        Near.Equal(1.2 / 1.22, pair.Availability.Value, 1e-12);
        Near.Equal(8766 * 0.02 / 1.22, pair.DowntimeHoursPerYear.Value, 1e-12);
        Near.Equal(
            0.9 * (1 - (1.0 / 36)),
            Parse("series(fixed(0.1), parallel(2 * exponential(10, repair: 2)))").Availability.Value,
            1e-12
        );
        Assert.Null(Parse("series(exponential(10, repair: 2), exponential(5))").Availability);
    }

    [Fact]
    public void A_standby_runs_its_first_member_that_is_up()
    {
        // Balance of the four states, with both down weighing 1: a, b are failure rates, and r, s repair rates.
        (double a, double r, double b, double s) = (1 / 2000.0, 1 / 4.0, 1 / 500.0, 1 / 200.0);
        double spareDown = r / (a + s);
        double mainDown = (r + s - (a * spareDown)) / b;
        double bothUp = ((r * mainDown) + (s * spareDown)) / a;
        SystemLife system = Parse("standby(exponential(2000, repair: 4), exponential(500, repair: 200))");
        Near.Equal(8766 / (1 + spareDown + mainDown + bothUp), system.DowntimeHoursPerYear.Value, 1e-10);
    }

    [Theory]
    [InlineData("exponential(10, repair: 2, unit: km)")]
    [InlineData("loglogistic(0.9, 10, repair: 2)")]
    [InlineData("standby(exponential(10, repair: 2), series(fixed(0.1), exponential(10, repair: 2)))")]
    public void No_availability_is_given_where_it_would_mislead(string text) => Assert.Null(Parse(text).Availability);

    [Fact]
    public void Wear_out_is_seen_behind_early_failures_and_units_dead_on_arrival_are_returned()
    {
        SystemLife bathtub = SystemLife
            .Of(Block.Series(Tested("Board", 60, 9000, 0.45), Tested("Bearing", 100, 3000, 6)))
            .Value;
        Assert.Empty(ReplacementAdvice.FromLife(bathtub, 1, 8).Warnings);

        WarrantyOptions terms = WarrantyOptions.Default.WithPeriods(2).WithFutureSales([1000]);
        SystemLife system = Parse("series(exponential(1e12), fixed(0.05))");
        Near.Equal(50, WarrantyForecast.FromLife(system, LifeData.FromTimes([], [5]), terms).Value.Total.Returns, 1e-6);
    }

    [Fact]
    public void Units_are_converted_or_refused()
    {
        const string Mixed = "series(exponential(48, unit: \"h\"), exponential(2, unit: \"days\", repair: 1)";
        Assert.Contains("is in days", SystemReader.Parse(Mixed + ")").Error.Message);
        Near.Equal(24, SystemReader.Parse(Mixed + ")", unit: "hours").Value.Distribution.Mean, 1e-8);
        Near.Equal(1, SystemReader.Parse(Mixed + ")", unit: "days").Value.Distribution.Mean, 1e-8);
        Assert.Contains(
            "no unit is named",
            SystemReader.Parse(Mixed + ", exponential(5))", unit: "hours").Error.Message
        );
        Assert.Contains("cannot be converted", SystemReader.Parse(Mixed + ")", unit: "km").Error.Message);
    }

    [Fact]
    public void Units_of_one_fit_share_its_uncertainty_however_they_are_named_or_nested()
    {
        double expected = Math.Pow(Fans.BoundsOn(life => life.Survival(2000), sides: BoundSides.Lower).Lower, 3);
        FittedLife refitted = WeibullFit.MaximumLikelihood(Datasets.Fans).Value.ToFittedLife();
        Part inner = Part.Fitted("Pair", SystemLife.Of(Block.Series(2 * Part.Fitted("Fan", Fans))).Value);
        Block[] forms =
        [
            Block.Series(3 * Part.Fitted("Fan", Fans)),
            Block.Series(Part.Fitted("Left", Fans), 2 * Part.Fitted("Right", refitted)),
            Block.Series(inner, Part.Fitted("Third", Fans)),
        ];
        Assert.All(forms, block =>
            Near.Equal(expected, SystemLife.Of(block).Value.SurvivalBounds(2000, sides: BoundSides.Lower).Lower, 1e-9)
        );
    }

    [Fact]
    public void Parts_from_one_regression_are_one_source_and_the_least_known_part_is_to_be_tested()
    {
        const string Text = """
            Hot = file("seals.json", use: "celsius=150, compound=Viton")
            Cool = file("seals.json", use: "celsius=125, compound=Nitrile")
            series(Hot, Cool)
            """;
        SystemLife seals = SystemReader.Parse(Text, name => File.OpenText(Repo.At("samples/data/" + name))).Value;
        Assert.Equal(["Cool", "Hot"], Assert.Single(seals.UncertaintyShares(500)).Parts);

        SystemLife system = SystemLife.Of(Block.Series(Tested("Weak", 400, 1000), Tested("Unknown", 5, 1500))).Value;
        Assert.Equal("Weak", system.Importance(300).MaxBy(part => part.Criticality).Part);
        Assert.Equal(["Unknown"], system.UncertaintyShares(300)[0].Parts);
    }

    // Plain percentiles of the draws would miss about 15% of the time on the first of these.
    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 3)]
    public void The_lower_bound_comes_true_without_being_idle(int needed, int parts) =>
        Assert.InRange(SystemTrial.OfAlike(needed, parts, 300).Lower, 0.01, 0.08);

    [Fact]
    public void A_fit_with_no_draws_is_said_to_be_taken_as_exact()
    {
        Part line = Part.Fitted("Line", WeibullFit.RankRegression(Datasets.Fans).Value.ToFittedLife());
        SystemLife system = SystemLife.Of(Block.Series(line, Part.Fitted("Fan", Fans))).Value;
        Assert.Contains(
            "\"Line\"",
            Assert.Single(system.Warnings, each => each.Code == FitWarningCode.PartTakenAsExact).Message
        );
    }

    [Fact]
    public void Decisions_and_tables_take_a_system()
    {
        // Two alike in series are one Weibull with a shorter scale.
        var part = new Weibull(2.5, 1000);
        var same = new Weibull(2.5, 1000 * Math.Pow(2, -1 / 2.5));
        SystemLife system = SystemLife.Of(Block.Series(2 * Part.Known("A", part))).Value;
        Near.Equal(
            Replacement.Best(same, 1, 9).Interval.Value,
            Replacement.Best(system.Distribution, 1, 9).Interval.Value,
            1e-5
        );

        LifeLookup table = LifeLookup
            .Create(Parse("series(fixed(0.2), 2 * weibull(2.5, 1000))").Distribution, 1e-6)
            .Value;
        Assert.All([0, 1, 300, 900, 1e5], time => Assert.Equal(0.8 * same.Survival(time), table.Survival(time), 1e-6));

        SystemLife fitted = SystemLife.Of(Block.Series(2 * Part.Fitted("Fan", Fans))).Value;
        Assert.Contains(ReplacementAdvice.FromLife(fitted, 1, 9).Warnings, each =>
            each.Code == FitWarningCode.WearOutNotShown
        );
        Assert.True(WarrantyForecast.FromLife(fitted, LifeData.FromTimes([], [900, 950])).IsSuccess);
        Assert.Contains("weighted draws", WeibullGen.Plots.WeibullPlot.OfLife(fitted));
    }

    private static Part Tested(string name, int units, double scale, double shape = 2)
    {
        IEnumerable<double> lives = Enumerable
            .Range(0, units)
            .Select(i => Truth.Weibull(shape, scale).Quantile((i + 0.5) / units));
        return Part.Fitted(name, WeibullFit.MaximumLikelihood(LifeData.FromTimes(lives)).Value.ToFittedLife());
    }

    private static SystemLife Parse(string text) => SystemReader.Parse(text).Value;
}
