using WeibullGen.Simulations;

namespace WeibullGen.Tests.Inference;

/// <summary>Short seeded runs of the simulations behind the tables in docs/simulations.md.</summary>
[Trait("Kind", "Simulation")]
public class SimulationTests
{
    public static TheoryData<string> Designs => [.. Design.All.Select(design => design.Name)];

    public static TheoryData<string> CheckedDesigns =>
        [.. Design.All.Concat(CheckRates.Rounded).Select(design => design.Name)];

    [CiTheory]
    [MemberData(nameof(Designs))]
    public void Calibrated_bounds_hold_their_level_at_the_fewest_failures(string name)
    {
        const int Runs = 600;
        Design design = Named(name);
        (double lower, double upper) = Design.OfExactTimes.Contains(design) ? (0.07, 0.09) : (0.08, 0.08);
        foreach (
            Truth truth in new[] { Truth.Weibull(1.5), Truth.Lognormal(1), Truth.LogLogistic(2), Truth.Exponential() }
        )
        {
            Assert.All(BoundMisses.Of(design, truth, design.FewestFailures, Runs), misses =>
            {
                Assert.InRange(misses.Lower, 0, lower + Chance(0.05, Runs));
                Assert.InRange(misses.Upper, 0, upper + Chance(0.05, Runs));
            });
        }
    }

    [CiFact]
    public void The_exact_method_misses_5_percent_where_the_profile_misses_far_more()
    {
        const int Runs = 2000;
        Misses B10(BoundMethod method) => BoundMisses.Of(Design.Complete, Truth.Weibull(2), 3, Runs, method)[0];
        Misses exact = B10(BoundMethod.Calibrated);
        Assert.Equal(0.05, exact.Lower, Chance(0.05, Runs));
        Assert.Equal(0.05, exact.Upper, Chance(0.05, Runs));
        Assert.InRange(B10(BoundMethod.Likelihood).Lower, 0.15, 1);
    }

    [CiFact]
    public void On_random_designs_bounds_are_neither_too_narrow_nor_too_wide()
    {
        const int Runs = 150;
        DesignTrial[] trials = [.. Enumerable.Range(1, 10).Select(seed => DesignTrial.Of(new(seed), Runs))];
        double[] misses = [.. trials.SelectMany(trial => new[] { trial.Lower, trial.Upper })];
        Assert.InRange(misses.Average(), 0.035, 0.065);
        Assert.All(misses.Concat(trials.SelectMany(trial => trial.Alarms.Values)), share =>
            Assert.InRange(share, 0, 0.08 + Chance(0.05, Runs))
        );
    }

    [CiFact]
    public void Many_small_lots_that_are_alike_seldom_raise_an_alarm()
    {
        Truth life = Truth.Weibull(2);
        bool Warns(Random random)
        {
            (double Age, string Lot)[] units =
            [
                .. Enumerable.Range(0, 60).Select(i => (life.Draw(random), $"L{i % 20}")),
            ];
            RegressionData data = RegressionData
                .From(units, unit => Observation.Failure(unit.Age))
                .WithCategory("lot", unit => unit.Lot);
            return WeibullFit
                .Regression(data, LifeModel.Weibull, Truth.OneThread)
                .Value.Warnings.Any(each => each.Code == FitWarningCode.PoorFit);
        }
        Assert.InRange(Simulations.Runs.Seeded(100, Warns).Share(warns => warns), 0, 0.08);
    }

    [CiTheory]
    [MemberData(nameof(CheckedDesigns))]
    public void Poor_fit_is_seldom_a_false_alarm(string name) =>
        Assert.All([20, 1000], failures =>
            Assert.InRange(CheckRates.PoorFit(Named(name), CheckRates.Weibull, failures, 100), 0, 0.07)
        );

    [CiFact]
    public void Poor_fit_finds_a_mixture_and_a_lognormal_in_each_kind_of_data() =>
        Assert.All([Design.Complete, Design.InspectedToTheEnd, Design.LateEntry, CheckRates.Rounded[0]], design =>
        {
            Assert.InRange(CheckRates.PoorFit(design, CheckRates.Mixture, 500, 40), 0.8, 1);
            Assert.InRange(CheckRates.PoorFit(design, CheckRates.Lognormal, 500, 40), 0.8, 1);
        });

    [CiFact]
    public void A_mixture_ranks_first_only_when_there_is_one()
    {
        Assert.InRange(CheckRates.MixtureFirst(Design.Complete, CheckRates.Weibull, 40, 100), 0, 0.05);
        Assert.InRange(CheckRates.MixtureFirst(Design.Complete, CheckRates.Mixture, 150, 20), 0.9, 1);
    }

    [CiTheory]
    [InlineData(nameof(Records.Chart), 1, 10)]
    [InlineData(nameof(Records.Lives), 2.5, 15)]
    public void A_warranty_interval_holds_the_outcome(string records, double shape, int failures) =>
        Assert.InRange(ForecastCoverage.Of(Enum.Parse<Records>(records), shape, failures, 400), 0.92, 0.98);

    [CiTheory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_fleet_forecast_holds_the_outcome(int fleet)
    {
        const int Runs = 120;
        (double interval, double spares) = FleetCoverage.All[fleet].Of(10, Runs);
        Assert.All([interval, spares], share => Assert.InRange(share, 0.95 - Chance(0.05, Runs), 0.995));
    }

    [CiFact]
    public void Replacement_advice_holds_and_seldom_sees_wear_out_that_is_not_there()
    {
        const int Runs = 120;
        Assert.InRange(ReplacementCoverage.Of(Design.Complete, 1, 8, Runs).WearOutShown, 0, 0.05 + Chance(0.05, Runs));
        ReplacementCoverage worn = ReplacementCoverage.Of(Design.Complete, 3, 10, Runs);
        Assert.All([worn.Interval, worn.Saving, worn.ExcessCost, worn.WearOutShown], share =>
            Assert.InRange(share, 0.95 - Chance(0.05, Runs), 1)
        );
    }

    [CiTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_forecast_under_a_limit_on_usage_holds_the_outcome(bool followsMiles)
    {
        const int Runs = 30;
        UsageCoverage found = UsageCoverage.Of(followsMiles, hasGammaRates: false, UsageCoverage.Days, 300, Runs);
        Assert.InRange(found.Holds, 0.95 - Chance(0.05, Runs), 1);
        Assert.InRange(found.Ratio, 0.93, 1.07);
    }

    [CiFact]
    public void A_cohort_is_named_only_when_it_is_worse()
    {
        const int Runs = 100;
        Assert.InRange(UsageCoverage.Named(12, 1, 100, Runs).Sound, 0, 0.05 + Chance(0.05, Runs));
        Assert.InRange(UsageCoverage.Named(5, 2, 200, 20).First, 0.85, 1);
    }

    [CiFact]
    public void A_plant_s_orders_give_its_true_lives_and_a_firm_plan_seldom_loses()
    {
        const int Runs = 150;
        PlantTrial[] plants = Simulations.Runs.Seeded(Runs, PlantTrial.Of);
        PlantTrial[] fitted = Array.FindAll(plants, plant => plant.Failures >= 5);
        Assert.InRange(fitted.Share(plant => plant.Holds), 0.95 - Chance(0.05, fitted.Length), 1);
        Assert.InRange(fitted.Select(plant => plant.Ratio).Order().ElementAt(fitted.Length / 2), 0.93, 1.07);
        Assert.InRange(plants.Share(plant => plant.IsFirmChange), 0.3, 0.7);
        Assert.InRange(plants.Share(plant => plant.IsFirmChange && plant.Saving < 0), 0, 0.025);
    }

    private static Design Named(string name) =>
        Design.All.Concat(CheckRates.Rounded).Single(design => design.Name == name);

    /// <summary>Two standard errors of a share.</summary>
    private static double Chance(double share, int runs) => 2 * Math.Sqrt(share * (1 - share) / runs);

    [CiFact]
    public void A_saved_model_s_gate_and_check_hold_their_levels_and_a_halved_life_is_found()
    {
        SavedTrial trial = SavedTrial.Of(new RandomDesign(7), samples: 200);
        Assert.All([trial.Gate, trial.Alike, trial.Larger], share => Assert.InRange(share, 0.005, 0.08));
        Assert.InRange(trial.Halved, 0.9, 1);
    }
}
