namespace WeibullGen.Tests.Inference;

/// <summary>The short forms that stand for very many distinct rows, against the rows themselves.</summary>
public class LargeDataTests
{
    private static LifeData Made(ILifeDistribution life, bool hasWindows, bool entersLate)
    {
        var random = new Random(3);
        double unit = life.Quantile(0.5);
        Observation Row()
        {
            double entry = entersLate && random.Next(4) > 0 ? unit * random.NextDouble() : 0;
            double age = life.Quantile(1 - (life.Survival(entry) * (1 - random.NextDouble())));
            double gap = (life.Quantile(0.7) - life.Quantile(0.4)) * (0.05 + random.NextDouble());
            double look = entry + (gap * Math.Floor((age - entry) / gap));
            double end = entry + (gap * Math.Ceiling(2 * unit * random.NextDouble() / gap));
            Observation seen =
                age > end ? Observation.Suspension(end)
                : hasWindows ? Observation.IntervalCensored(look, look + gap)
                : Observation.Failure(age);
            return seen.WithEntry(entry);
        }
        return LifeData.From(Enumerable.Range(0, 40_000).Select(_ => Row()));
    }

    [Theory]
    [InlineData(LifeModel.Weibull)]
    [InlineData(LifeModel.Lognormal)]
    public void A_sketch_gives_the_calibrated_bounds_of_its_rows(LifeModel model)
    {
        // Each row twice over is the same data as each row with a count of two, which is too short to sketch.
        var random = new Random(4);
        var life = new Weibull(1.6, 20_000);
        Observation Row(double age, double watched) =>
            age < watched ? Observation.Failure(age) : Observation.Suspension(watched);
        Observation[] rows =
        [
            .. Enumerable.Range(0, 15_000).Select(_ => Row(life.Sample(random), 1 + (600 * random.NextDouble()))),
        ];
        static Observation Twice(Observation row) =>
            row.Kind == ObservationKind.Failure
                ? Observation.Failure(row.Lower, 2)
                : Observation.Suspension(row.Lower, 2);
        Bounds Of(IEnumerable<Observation> data) =>
            WeibullFit
                .OfModel(LifeData.From(data), model)
                .Value.BLifeBounds(10, BoundOptions.Default.WithMethod(BoundMethod.Calibrated));
        (Bounds expected, Bounds found) = (Of(rows.Select(Twice)), Of(rows.Concat(rows)));
        Near.Equal(expected.Lower, found.Lower, 1e-5);
        Near.Equal(expected.Upper, found.Upper, 1e-5);
    }

    [Fact]
    public void Units_that_all_entered_late_are_drawn_and_checked_against_the_model_from_there()
    {
        var random = new Random(5);
        var life = new Weibull(2, 1000);
        Observation Row()
        {
            (double entry, double gap) = (600 + (300 * random.NextDouble()), 20 + (100 * random.NextDouble()));
            double age = life.Quantile(1 - (life.Survival(entry) * (1 - random.NextDouble())));
            double look = entry + (gap * Math.Floor((age - entry) / gap));
            return Observation.IntervalCensored(look, look + gap).WithEntry(entry);
        }
        LikelihoodFit fit = WeibullFit
            .MaximumLikelihood(LifeData.From(Enumerable.Range(0, 60_000).Select(_ => Row())))
            .Value;
        Assert.InRange(GoodnessOfFit.Of(fit, fit.Data, default).Value.LargestGap, 0, 0.1);
        Assert.All(Analyses.Evidence.Points(fit), point => Assert.Equal(life.Cdf(point.Time), point.Cdf, 0.07));
    }

    // With so many failures the prior has no say, and a credible bound is the likelihood's.
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_posterior_has_the_likelihood_s_bounds(bool hasWindows, bool entersLate)
    {
        LifeData data = Made(new Weibull(1.7, 900), hasWindows, entersLate);
        Bounds expected = WeibullFit
            .MaximumLikelihood(data)
            .Value.BLifeBounds(10, BoundOptions.Default.WithMethod(BoundMethod.Likelihood));
        Bounds found = WeibullFit.Posterior(data, 0.5, 6).Value.ToFittedLife().BLifeBounds(10);
        double allowed = 0.02 * (expected.Upper - expected.Lower);
        Assert.Equal(expected.Lower, found.Lower, allowed);
        Assert.Equal(expected.Upper, found.Upper, allowed);
    }

    [Theory]
    [InlineData(0.6, true, false)]
    [InlineData(25, true, false)]
    [InlineData(2, true, true)]
    [InlineData(2, false, true)]
    public void The_outline_is_as_near_the_truth_as_the_exact_estimate(double shape, bool hasWindows, bool entersLate)
    {
        var truth = new Weibull(shape, 700);
        LifeData data = Made(truth, hasWindows, entersLate);
        double Gap(IEnumerable<TurnbullStep> estimate) =>
            estimate.Max(step => Math.Abs(truth.Survival(step.Upper) - step.Survival));
        IReadOnlyList<TurnbullStep> steps = Nonparametric.Outline(data).Value;
        Assert.InRange(steps.Count, 20, 300);
        Assert.InRange(Gap(steps), 0, Gap(Nonparametric.Turnbull(data).Value) + 0.002);
    }

    [Fact]
    public void Many_distinct_windows_are_doubted_only_under_a_wrong_model()
    {
        bool IsDoubted(ILifeDistribution life) =>
            WeibullFit
                .MaximumLikelihood(Made(life, hasWindows: true, entersLate: false))
                .Value.Warnings.Any(each => each.Code == FitWarningCode.PoorFit);
        Assert.Equal(
            [false, false, true],
            [IsDoubted(new Weibull(0.6, 700)), IsDoubted(new Weibull(25, 700)), IsDoubted(new Lognormal(6, 0.7))]
        );
    }

    [Fact]
    public void A_sketch_keeps_the_likelihood_of_late_entries()
    {
        LifeData data = Made(new Weibull(2, 700), hasWindows: false, entersLate: true);
        LifeData sketch = LifeSketch.Of(data, 0, []);
        Assert.InRange(sketch.RowCount, 100, 4000);
        (LikelihoodFit whole, LikelihoodFit shortened) = (
            WeibullFit.MaximumLikelihood(data).Value,
            WeibullFit.MaximumLikelihood(sketch).Value
        );
        Near.Equal(whole.LogLikelihood, shortened.LogLikelihood, 1e-8);
        Near.Equal(whole.Distribution.Shape, shortened.Distribution.Shape, 1e-6);
    }
}
