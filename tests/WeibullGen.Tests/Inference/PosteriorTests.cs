using WeibullGen.Simulations;
using WeibullGen.Systems;
using WeibullGen.Tests.Tool;
using static WeibullGen.Observation;

namespace WeibullGen.Tests.Inference;

public class PosteriorTests
{
    private const string Prototypes = "hours,status,count\n1210,F,1\n1790,F,1\n2000,S,16\n";
    private const string NoFailures = "hours,status,count\n1500,S,4\n2000,S,16\n";

    [Fact]
    public void With_every_kind_of_censoring_it_agrees_with_a_plain_sum_over_both_parameters()
    {
        Observation[] rows =
        [
            Failure(410),
            IntervalCensored(300, 700, 2),
            LeftCensored(250),
            Suspension(900, 6).WithEntry(200),
            Suspension(500),
        ];
        double Likelihood(double shape, double scale)
        {
            double Lasts(double time) => Math.Exp(-Math.Pow(time / scale, shape));
            double density = shape / 410 * Math.Pow(410 / scale, shape) * Lasts(410);
            return density
                * Math.Pow(Lasts(300) - Lasts(700), 2)
                * (1 - Lasts(250))
                * Lasts(500)
                * Math.Exp(6 * (Math.Pow(200 / scale, shape) - Math.Pow(900 / scale, shape)));
        }
        (double centre, double spread) = (Math.Log(1.2 * 3.5) / 2, Math.Log(3.5 / 1.2) / (2 * 1.959964));
        (double Shape, double Scale, double Weight)[] cells =
        [
            .. from i in Enumerable.Range(0, 701)
            from j in Enumerable.Range(0, 1500)
            let score = (i - 350) / 60.0
            let shape = Math.Exp(centre + (spread * score))
            let scale = 150 * Math.Exp((j + (i * 0.618 % 1)) / 250.0)
            select (shape, scale, Math.Exp(-score * score / 2) * Likelihood(shape, scale)),
        ];
        void Check(Bounds bounds, Func<double, double, double> quantity, double tolerance = 2e-4)
        {
            double Below(double value) =>
                cells.Where(cell => quantity(cell.Shape, cell.Scale) < value).Sum(cell => cell.Weight)
                / cells.Sum(cell => cell.Weight);
            Assert.All([(0.025, bounds.Lower), (0.5, bounds.Estimate), (0.975, bounds.Upper)], each =>
                Assert.Equal(each.Item1, Below(each.Item2), tolerance)
            );
        }

        PosteriorFit fit = WeibullFit.Posterior(LifeData.From(rows), 1.2, 3.5).Value;
        FittedLife life = fit.ToFittedLife();
        Check(life.BLifeBounds(10), (shape, scale) => scale * Math.Pow(-Math.Log(0.9), 1 / shape));
        Check(life.SurvivalBounds(1500), (shape, scale) => Math.Exp(-Math.Pow(1500 / scale, shape)));
        Check(life.MeanBounds(), (shape, scale) => scale * MathNet.Numerics.SpecialFunctions.Gamma(1 + (1 / shape)));

        // The sum's own steps in the shape hold up to 0.7% each.
        Check(fit.ShapeBounds(), (shape, _) => shape, 5e-3);
    }

    [Fact]
    public void As_the_prior_narrows_the_bound_of_no_failures_tends_to_that_of_Weibayes()
    {
        LifeData data = LifeDataReader.Parse(NoFailures).Value.Data;
        Bounds bound = WeibullFit
            .Posterior(data, 1.9999, 2.0001)
            .Value.ToFittedLife()
            .BLifeBounds(10, 0.9, BoundSides.Lower);
        Near.Equal(WeibullFit.Weibayes(data, 2, 0.9).Value.BLifeBounds(10).Lower, bound.Lower, 1e-6);
    }

    // Weibayes allows for one whole failure more, and the gate for the share of exposure that ended at a set time.
    [Fact]
    public void With_failures_the_gate_s_bound_is_between_the_credible_one_and_that_of_Weibayes()
    {
        LifeData data = LifeDataReader.Parse(Prototypes).Value.Data;
        FittedLife life = WeibullFit.Posterior(data, 1.9999, 2.0001).Value.ToFittedLife();
        double Lower(BoundMethod method) => life.WithBoundMethod(method).BLifeBounds(10, 0.9, BoundSides.Lower).Lower;

        double exposure = (1210.0 * 1210) + (1790.0 * 1790) + (16 * 2000.0 * 2000);
        double credible = Math.Sqrt(-Math.Log(0.9) * exposure / MathNet.Numerics.Distributions.Gamma.InvCDF(2, 1, 0.9));
        Near.Equal(credible, Lower(BoundMethod.Credible), 1e-6);
        Assert.InRange(
            Lower(BoundMethod.Calibrated),
            WeibullFit.Weibayes(data, 2, 0.9).Value.BLifeBounds(10).Lower,
            0.95 * credible
        );
    }

    [Fact]
    public void With_no_failures_there_are_only_lower_bounds()
    {
        Call call = Call.Piped(NoFailures, "fit - --shape-prior 1.5..4 --at 3000 --json");
        Assert.All([call.Json["bLife"][0], call.Json["survival"][0], call.Json["mean"]], answer =>
            Assert.True(answer["estimate"] is null && answer["upper"] is null && (double)answer["lower"] > 0)
        );
        Assert.Single(call.Warnings("noFailures"));
        Assert.Matches(
            "^B10 at least .* with 95% credibility, given the prior",
            Call.Piped(NoFailures, "fit - --shape-prior 1.5..4").Out
        );
    }

    [Fact]
    public void Much_data_overrules_the_prior_and_says_that_they_conflict()
    {
        LifeData data = LifeData.FromTimes(
            Enumerable.Range(0, 20_000).Select(i => Truth.Weibull(0.8).Quantile((i + 0.5) / 20_000))
        );
        PosteriorFit fit = WeibullFit.Posterior(data, 1.5, 4).Value;
        Near.Equal(0.8, fit.Distribution.Shape, 0.01);
        Assert.Contains(
            "lower shape",
            Assert.Single(fit.Warnings, each => each.Code == FitWarningCode.PriorConflict).Message
        );
        Assert.Empty(WeibullFit.Posterior(data, 0.5, 2).Value.Warnings);
    }

    [Theory]
    [InlineData("lower,upper,count\n0,500,2\n500,,8")]
    [InlineData("hours\n500")]
    public void Data_that_says_nothing_of_the_shape_cannot_conflict_with_a_prior(string text)
    {
        LifeData data = LifeDataReader.Parse(text).Value.Data;
        Assert.DoesNotContain(WeibullFit.Posterior(data, 3, 6).Value.Warnings, each =>
            each.Code == FitWarningCode.PriorConflict
        );
    }

    // Just over three failures expected is the hardest case: one seen and none seen give the same credible bound.
    [Fact]
    public void A_gate_holds_on_a_time_ended_test_where_the_credible_bound_does_not()
    {
        PriorTrial trial = PriorTrial.Of(
            random => PriorTrial.Tests[2].Test(random, 3.2),
            500,
            PriorTrial.FromRandomPrior
        );
        Assert.InRange(trial.Gate, 0.01, 0.07);
        Assert.True(trial.Credible > 0.08);
    }

    [Theory]
    [InlineData(NoFailures)]
    [InlineData(Prototypes)]
    public void It_is_saved_gated_scored_and_used_in_a_system(string text)
    {
        PosteriorFit fit = WeibullFit.Posterior(LifeDataReader.Parse(text).Value.Data, 1.5, 4).Value;
        SavedModel saved = SavedModel.Parse(SavedModel.From(fit).ToJson()).Value;
        Assert.Equal(SavedModel.From(fit), saved);
        var gate = BoundOptions.Default.WithMethod(BoundMethod.Calibrated).WithSides(BoundSides.Lower);
        Near.Equal(
            fit.ToFittedLife().BLifeBounds(10, sides: BoundSides.Lower).Lower,
            saved.Life.BLifeBounds(10, gate).Lower,
            0.01
        );
        Near.Equal(fit.Distribution.ConditionalCdf(1000, 500), saved.Predict(new(1000), 500).FailureProbability, 1e-9);

        SystemLife pair = SystemLife
            .Of(WeibullGen.Systems.Block.Series(2 * Part.Fitted("New", fit.ToFittedLife())))
            .Value;
        Near.Equal(
            Math.Pow(fit.ToFittedLife().SurvivalBounds(1500, sides: BoundSides.Lower).Lower, 2),
            pair.SurvivalBounds(1500, sides: BoundSides.Lower).Lower,
            0.07
        );
        Assert.Equal(text == NoFailures, double.IsPositiveInfinity(pair.BLifeBounds(10).Upper));
        Assert.Equal(text == NoFailures, pair.SurvivalBounds(1500).Upper == 1);
        Assert.Contains(pair.Notes, note => note.Contains("rests on a prior"));
    }

    [Fact]
    public void Groups_plots_and_reports_take_it()
    {
        using var folder = new TempFolder();
        const string Lots = "hours,status,lot\n900,F,a\n2000,S,a\n2000,S,a\n2000,S,b\n2500,S,b\n";
        Call call = Call.Piped(
            Lots,
            "fit - --by lot --shape-prior 1.5..4 --plot {} --plot-kind prior --report {}",
            folder.At("p.svg"),
            folder.At("r.html")
        );
        Assert.True(call.Exit == 0, call.Error);
        Assert.Contains("credible", call.Out);
        Assert.All(["p.svg", "r.html"], name =>
            Assert.Contains("Prior: 95% between 1.5 and 4", File.ReadAllText(folder.At(name)))
        );
    }

    [Theory]
    [InlineData("--shape-prior 4..1.5", "from a lower shape to a higher")]
    [InlineData("--shape-prior 2", "such as 1.5..4")]
    [InlineData("--shape-prior 1..2 --model lognormal", "two-parameter Weibull")]
    [InlineData("--shape-prior 1..2 --bounds fisher", "credible")]
    [InlineData("--method posterior", "--shape-prior")]
    public void A_wrong_call_names_its_cure(string options, string cure) =>
        Assert.Contains(cure, Call.Piped(Prototypes, "fit - " + options).Error);
}
