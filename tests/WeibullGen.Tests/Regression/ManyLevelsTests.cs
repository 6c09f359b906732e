namespace WeibullGen.Tests.Regression;

/// <summary>The routes for a category of many levels, against the general ones.</summary>
public class ManyLevelsTests
{
    private const int Levels = 16;

    private static (Observation Life, int Level)[] Rows(string kind)
    {
        var random = new Random(7);
        (Observation, int) Row(int i)
        {
            double life = new Weibull(1.8, 500 + (20 * (i % Levels))).Sample(random);
            double end = 2000 * random.NextDouble();
            Observation seen = kind switch
            {
                "suspended" when life > end => Observation.Suspension(end),
                "intervals" => Observation.IntervalCensored(
                    90 * Math.Floor(life / 90),
                    (90 * Math.Floor(life / 90)) + 90
                ),
                "late" => Observation.Failure(life).WithEntry(life > 100 ? 100 * random.NextDouble() : 0),
                _ => Observation.Failure(life),
            };
            return (seen, i % Levels);
        }
        return [.. Enumerable.Range(0, 1600).Select(Row)];
    }

    [Theory]
    [InlineData("complete", LifeModel.Weibull, BoundMethod.Calibrated)]
    [InlineData("suspended", LifeModel.Weibull, BoundMethod.Calibrated)]
    [InlineData("suspended", LifeModel.Exponential, BoundMethod.Calibrated)]
    [InlineData("intervals", LifeModel.Lognormal, BoundMethod.Calibrated)]
    [InlineData("late", LifeModel.LogLogistic, BoundMethod.Likelihood)]
    public void A_category_gives_the_fit_and_the_bounds_of_its_own_columns_of_ones(
        string kind,
        LifeModel model,
        BoundMethod method
    )
    {
        RegressionData<(Observation Life, int Level)> lives = RegressionData.From(Rows(kind), row => row.Life);
        RegressionFit blocks = WeibullFit.Regression(lives.WithCategory("lot", row => $"{row.Level:D2}"), model).Value;
        RegressionFit dense = WeibullFit
            .Regression(
                Enumerable
                    .Range(1, Levels - 1)
                    .Aggregate(lives, (data, level) =>
                        data.WithNumber($"x{level}", CovariateLaw.Linear, row => row.Level == level ? 1 : 0)
                    ),
                model
            )
            .Value;
        Near.Equal(dense.LogLikelihood, blocks.LogLikelihood, 1e-11);
        Near.Equal(dense.Coefficients[5].StandardError.Value, blocks.Coefficients[5].StandardError.Value, 1e-6);

        BoundOptions options = BoundOptions.Default.WithMethod(method).WithConfidence(0.99);
        Assert.NotNull(LevelBlocks.Of(blocks, default));
        Bounds expected = dense.CoefficientBounds("x9", options);
        Bounds found = blocks.Compare("lot", options).Ratios[8].Life;
        Near.Equal(Math.Exp(expected.Lower), found.Lower, 1e-6);
        Near.Equal(Math.Exp(expected.Upper), found.Upper, 1e-6);
    }
}
