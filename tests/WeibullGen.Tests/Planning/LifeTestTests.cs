using MathNet.Numerics.Distributions;
using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Planning;

public class LifeTestTests
{
    private static readonly LifeTestSetup Adhesive = LifeTestSetup.Of(1 / 0.6, 10, 2991.8, 183);

    [Fact]
    public void A_complete_test_has_the_textbook_error()
    {
        // The variance of ln B is (1.1087 - 0.5140 z + 0.6079 z²) / (n k²), where z is ln(-ln(1 - p)).
        double z = Math.Log(-Math.Log(0.9));
        LifeTestPlan plan = LifeTestPlan.ForUnits(LifeTestSetup.Of(2, 10, 100, 1e9), 50).Value;
        Near.Equal(Math.Sqrt((1.1087 - (0.5140 * z) + (0.6079 * z * z)) / 200), plan.StandardError, 1e-4);
    }

    [Theory]
    [InlineData(CovariateLaw.ArrheniusCelsius, 0.7265, 50, 120, 2)]
    [InlineData(CovariateLaw.EyringCelsius, 0.7, 50, 120, 3)]
    [InlineData(CovariateLaw.Reciprocal, 60, 10, 50, 3)]
    [InlineData(CovariateLaw.Linear, 0.5, 20, 10, 2)]
    public void A_large_test_reaches_in_simulation_what_the_formula_says(
        CovariateLaw law,
        double coefficient,
        double use,
        double highest,
        int levels
    )
    {
        LifeTestPlan plan = LifeTestPlan
            .ForUnits(Adhesive.WithStress(law, coefficient, use, highest, levels), 600)
            .Value;
        Near.Equal(Math.Log(plan.Precision), Math.Log(plan.SimulatedPrecision), 0.15);
        Assert.Equal(
            (levels, 600, highest),
            (plan.Levels.Count, plan.Levels.Sum(level => level.Units), plan.Levels[^1].Value)
        );
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void The_units_for_a_precision_are_just_enough_and_a_third_level_costs_some()
    {
        LifeTestSetup Levels(int count) => Adhesive.WithStress(CovariateLaw.ArrheniusCelsius, 0.7265, 50, 120, count);
        LifeTestPlan plan = LifeTestPlan.ForPrecision(Levels(3), 2.5).Value;
        Assert.True(
            plan.Precision <= 2.5 && LifeTestPlan.ForUnits(Levels(3), (int)plan.Units - 1).Value.Precision > 2.5
        );
        Assert.True(LifeTestPlan.ForPrecision(Levels(2), 2.5).Value.Units < plan.Units);
    }

    [Fact]
    public void Units_are_added_where_the_formula_flatters()
    {
        // Few fail, so the estimate of a far B-life has a long tail.
        LifeTestPlan plan = LifeTestPlan.ForPrecision(LifeTestSetup.Of(1, 50, 1000, 100), 6).Value;
        Assert.True(plan.Precision < 5.5, $"{plan.Precision}");
        Assert.InRange(plan.SimulatedPrecision, 4, 6.6);
    }

    [Fact]
    public void A_small_test_says_how_often_it_cannot_be_fitted()
    {
        // With one level, only a test with no failure has no fit.
        LifeTestPlan plan = LifeTestPlan.ForUnits(LifeTestSetup.Of(2, 10, 1000, 1000), 22).Value;
        Assert.Equal(Math.Pow(0.9, 22), plan.UnfittedShare, 0.02);
        Assert.Contains(plan.Warnings, each => each.Message.Contains("too few failures"));
        Assert.Contains(plan.Warnings, each => each.Message.Contains("own bounds will be much wider"));
        Assert.Equal(
            22 * (1 - Math.Pow(0.9, 0.25)),
            plan.Variations.Last(each => each.Guess == "life").ExpectedFailures,
            1e-9
        );
    }

    [Fact]
    public void A_plan_with_almost_no_failures_is_refused_with_a_duration_that_works()
    {
        const string Line = "plan --shape 2 --life 10000 --units 20 --duration ";
        Call refused = Call.Of(Line + "500");
        string advised = System
            .Text.RegularExpressions.Regex.Match(refused.Error, @"Test for about ([\d,]+),")
            .Groups[1]
            .Value;
        Assert.Equal(
            5,
            (double)Call.Of(Line + advised.Replace(",", "") + " --json").Json["levels"][0]["expectedFailures"],
            0.5
        );
    }

    [Theory]
    [InlineData("--units 9 --precision 2", "Give one of")]
    [InlineData("--precision 0.2", "above 1")]
    [InlineData("--units 9 --highest 5", "needs --covariate")]
    [InlineData("--units 9 --covariate volts:power --coefficient 3 --use volts=1 --highest 5", "negative one")]
    [InlineData("--units 9 --covariate volts:power --coefficient -3 --use amps=1 --highest 5", "must give just")]
    public void A_wrong_call_names_its_cure(string options, string cure) =>
        Assert.Contains(cure, Call.Of("plan --shape 2 --life 100 --duration 50 " + options).Error);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_demonstration_shows_the_binomial_bound_and_each_listed_plan_shows_the_same(int allowed)
    {
        var json = Call.Of(
            $"demonstrate --units 30 --lives 1.5 --shape 2 --confidence 0.9 --allowed-failures {allowed} "
                + "--true-reliability 0.99 --json"
        ).Json;
        double Passes(double reliability, long units, int failures) =>
            Binomial.CDF(1 - Math.Pow(reliability, 2.25), (int)units, failures);
        double shown = (double)json["reliability"];
        Assert.Equal(0.1, Passes(shown, 30, allowed), 1e-10);
        Assert.Equal([0, 1, 2, 3], json["plans"].AsArray().Select(plan => (int)plan["allowedFailures"]));
        Assert.All(json["plans"].AsArray(), plan =>
        {
            (long units, int failures) = ((long)plan["units"], (int)plan["allowedFailures"]);
            Assert.True(Passes(shown, units, failures) <= 0.1 + 1e-10 && Passes(shown, units - 1, failures) > 0.1);
            Assert.Equal(Passes(0.99, units, failures), (double)plan["passProbability"], 1e-10);
        });
    }

    [Fact]
    public void A_test_that_a_good_product_often_fails_says_so() =>
        Assert.Contains(
            "fails this test 33% of the time",
            Call.Of("demonstrate --units 10 --lives 2 --shape 2 --confidence 0.9 --true-reliability 0.99").Out
        );
}
