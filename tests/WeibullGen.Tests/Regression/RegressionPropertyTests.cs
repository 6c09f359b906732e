using static WeibullGen.Observation;

namespace WeibullGen.Tests.Regression;

/// <summary>
/// Random designs against a likelihood written from the textbook, which shares no code with the fitter.
/// </summary>
[Trait("Kind", "Numeric")]
public class RegressionPropertyTests
{
    [Fact]
    public void A_fit_is_a_true_maximum_and_only_thin_data_is_refused()
    {
        int rounds = Ci.IsSet ? 5 : 1;
        int fitted = 0;
        LifeLaws.Check(Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed =>
            {
                var random = new Random(seed);
                for (int round = 0; round < rounds; round++)
                {
                    var study = new Study(random);
                    Outcome<RegressionFit> outcome = WeibullFit.Regression(study.Data, study.Model);
                    if (!outcome.TryGetValue(out RegressionFit fit))
                    {
                        Assert.True(
                            study.Data.Lives.Tally.ExactFailures < 6 * (study.Terms + 2),
                            $"{study.Data}: {outcome.Error}"
                        );
                        continue;
                    }
                    fitted++;
                    AssertMaximum(study, fit, random);
                    Bounds[] bounds =
                    [
                        .. new[] { BoundMethod.Likelihood, BoundMethod.Calibrated }.Select(method =>
                            fit.BLifeBounds(10, study.Use, BoundOptions.Default.WithMethod(method))
                        ),
                    ];
                    Assert.InRange(bounds[0].Estimate, bounds[0].Lower, bounds[0].Upper);
                    Assert.InRange(bounds[1].Lower, 0, bounds[1].Upper);
                    Assert.All(fit.Tests, test => Assert.InRange(test.PValue, 0, 1));
                    Assert.All(fit.Warnings, warning => Assert.DoesNotContain("NaN", warning.Message));
                }
            }));
        Assert.InRange(fitted, 50 * rounds, int.MaxValue);
    }

    private static void AssertMaximum(Study study, RegressionFit fit, Random random)
    {
        double[] best = [.. fit.Coefficients.Select(each => each.Estimate), Math.Log(fit.Equation.Slope)];
        double[] errors =
        [
            .. fit.Coefficients.Select(each => each.StandardError.Value),
            fit.Spread.StandardError / fit.Spread.Estimate ?? 0,
        ];
        double top = study.LogLikelihood(best);
        Assert.Equal(top, fit.LogLikelihood, 1e-6 * (1 + Math.Abs(top)));
        for (int trial = 0; trial < 40; trial++)
        {
            double size = Math.Pow(10, -4 * random.NextDouble());
            double[] other =
            [
                .. best.Select(
                    (value, i) =>
                        value
                        + (
                            size
                            * errors[i]
                            * (random.NextDouble() - 0.5)
                            * (trial % 2 == 0 || trial / 2 % best.Length == i ? 1 : 0)
                        )
                ),
            ];
            Assert.False(study.LogLikelihood(other) > top + 1e-7);
        }
    }

    private sealed class Study
    {
        private readonly (Observation Life, double[] Xs)[] rows;

        public Study(Random random)
        {
            Model = new[] { LifeModel.Weibull, LifeModel.Lognormal, LifeModel.Exponential }[random.Next(3)];
            double shape = Model == LifeModel.Exponential ? 1 : Math.Exp((3.5 * random.NextDouble()) - 1);
            double unit = Math.Pow(10, random.Next(-6, 10));
            (double Size, double Shift)[] numbers =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 4))
                    .Select(_ => (Math.Pow(10, random.Next(-100, 100)), Math.Pow(10, random.Next(4)))),
            ];
            int levels = random.Next(1, 4);
            Terms = numbers.Length + levels - 1;
            (bool inspects, bool truncates) = (random.Next(3) == 0, random.Next(3) == 0);
            double end = unit * Math.Exp(((4 * random.NextDouble()) - 1) / shape);

            (Observation, double[]) Unit(int row)
            {
                double[] u = [.. numbers.Select(_ => random.NextDouble())];
                double life = new Weibull(shape, unit * Math.Exp((u.Sum() - (0.3 * (row % levels))) / shape)).Sample(
                    random
                );
                double before = life * Math.Pow(random.NextDouble(), 1 / shape);
                Observation seen =
                    life > end ? Suspension(end, random.Next(1, 4))
                    : inspects && row % 2 == 0 ? IntervalCensored(row % 6 == 0 ? 0 : before, life)
                    : Failure(life);
                double[] xs =
                [
                    .. numbers.Select((each, i) => each.Size * (each.Shift + u[i])),
                    .. Enumerable.Range(1, levels - 1).Select(level => row % levels == level ? 1.0 : 0),
                ];
                return (
                    truncates && row % 3 == 0 && seen.Lower > 0
                        ? seen.WithEntry(seen.Lower * Math.Pow(random.NextDouble() / 2, 1 / shape))
                        : seen,
                    xs
                );
            }
            rows = [.. Enumerable.Range(0, (int)Math.Exp(1.2 + (3.8 * random.NextDouble()))).Select(Unit)];

            RegressionData<int> data = RegressionData.From(Enumerable.Range(0, rows.Length), row => rows[row].Life);
            Use = Conditions.None;
            foreach (int i in Enumerable.Range(0, numbers.Length))
            {
                (data, Use) = (
                    data.WithNumber($"x{i}", CovariateLaw.Linear, row => rows[row].Xs[i]),
                    Use.With($"x{i}", rows[0].Xs[i])
                );
            }
            (Data, Use) =
                levels == 1
                    ? (data, Use)
                    : (data.WithCategory("kind", row => $"{row % levels}"), Use.With("kind", "0"));
        }

        public LifeModel Model { get; }

        public RegressionData Data { get; }

        public Conditions Use { get; }

        public int Terms { get; }

        public double LogLikelihood(double[] point) =>
            rows.Sum(row =>
            {
                (double mu, double k, Observation life) = (
                    point[0] + row.Xs.Select((x, i) => x * point[i + 1]).Sum(),
                    Math.Exp(point[^1]),
                    row.Life
                );
                double Z(double time) => k * (Math.Log(time) - mu);
                double S(double time) =>
                    time == 0 ? 1
                    : Model == LifeModel.Lognormal ? MathNet.Numerics.Distributions.Normal.CDF(0, 1, -Z(time))
                    : Math.Exp(-Math.Exp(Z(time)));
                double Density(double time) =>
                    k
                    / time
                    * (
                        Model == LifeModel.Lognormal
                            ? MathNet.Numerics.Distributions.Normal.PDF(0, 1, Z(time))
                            : Math.Exp(Z(time)) * S(time)
                    );
                double chance =
                    life.Kind == ObservationKind.Failure
                        ? Density(life.Lower)
                        : S(life.Lower) - (life.Kind == ObservationKind.Suspension ? 0 : S(life.Upper));
                return life.Count * Math.Log(chance / S(life.Entry));
            });
    }
}
