using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Regression;

public class FixedCoefficientTests
{
    private static readonly string Seals = File.ReadAllText(Repo.At("samples/data/seals.csv"));

    private static readonly RegressionData Data = RegressionReader
        .Parse(Seals, [new("celsius", CovariateLaw.ArrheniusCelsius), new("compound")])
        .Value.Data;

    [Theory]
    [InlineData(BoundMethod.Fisher)]
    [InlineData(BoundMethod.Likelihood)]
    public void It_is_the_fit_of_lives_carried_to_the_conditions_of_use(BoundMethod method)
    {
        string[][] rows = [.. Seals.Trim().Split('\n').Select(line => line.Trim().Split(','))];
        string Cell(string[] row, string column) => row[Array.IndexOf(rows[0], column)];
        double InUse(string[] row) =>
            double.Parse(Cell(row, "hours"))
            * Math.Exp(0.8 / 8.617333262e-5 * ((1 / 333.15) - (1 / (273.15 + double.Parse(Cell(row, "celsius"))))));
        long Count(string[] row) => long.Parse(Cell(row, "count"));
        RegressionData carried = RegressionData
            .From(rows.Skip(1), row =>
                Cell(row, "status") == "F"
                    ? Observation.Failure(InUse(row), Count(row))
                    : Observation.Suspension(InUse(row), Count(row))
            )
            .WithCategory("compound", row => Cell(row, "compound"));
        RegressionFit expected = WeibullFit.Regression(carried).Value;
        RegressionFit held = WeibullFit.Regression(Data.WithFixedCoefficient("celsius", 0.8)).Value;

        BoundOptions options = BoundOptions.Default.WithMethod(method);
        Conditions viton = Conditions.Of("compound", "Viton");
        Near.Equal(
            expected.BLifeBounds(10, viton, options).Lower,
            held.BLifeBounds(10, viton.With("celsius", 60), options).Lower,
            1e-6
        );
        Near.Equal(
            expected.CoefficientBounds("compound:Viton", options).Upper,
            held.CoefficientBounds("compound:Viton", options).Upper,
            1e-6
        );
        Assert.Equal((0.8, null), (held.Coefficients[1].Estimate, held.Coefficients[1].StandardError));
        Near.Equal(expected.Tests[0].Statistic, Assert.Single(held.Tests).Statistic, 1e-6);
    }

    [Theory]
    [InlineData(BoundMethod.Fisher)]
    [InlineData(BoundMethod.Likelihood)]
    [InlineData(BoundMethod.Calibrated)]
    public void An_acceleration_by_a_held_coefficient_is_exact(BoundMethod method)
    {
        RegressionFit held = WeibullFit.Regression(Data.WithFixedCoefficient("celsius", 0.8)).Value;
        Conditions viton = Conditions.Of("compound", "Viton");
        Bounds factor = held.AccelerationFactor(
            viton.With("celsius", 60),
            viton.With("celsius", 100),
            BoundOptions.Default.WithMethod(method)
        );
        double arrhenius = Math.Exp(0.8 / 8.617333262e-5 * ((1 / 333.15) - (1 / 373.15)));
        Assert.All([factor.Lower, factor.Upper], end => Near.Equal(arrhenius, end, 1e-9));
    }

    [Fact]
    public void A_value_that_the_levels_contradict_is_blamed_and_not_a_level()
    {
        double free = WeibullFit.Regression(Data).Value.Coefficients[1].Estimate;
        IEnumerable<FitWarning> Doubts(double energy) =>
            WeibullFit
                .Regression(Data.WithFixedCoefficient("celsius", energy))
                .Value.Warnings.Where(each => each.Code == FitWarningCode.PoorFit);
        Assert.Contains($"the data puts it at {free:G3}", Assert.Single(Doubts(0.1)).Message);
        Assert.Empty(Doubts(free));
    }

    [Theory]
    [InlineData("-0.7")]
    [InlineData("8")]
    public void An_energy_that_one_oven_cannot_dispute_is_doubted_if_no_material_has_it(string energy) =>
        Assert.Contains(
            "Check its sign and unit",
            Call.Of(
                $"regress {{}} --covariate celsius:arrhenius-celsius --fixed-coefficient celsius={energy}",
                Repo.At("samples/data/boards.csv")
            ).Out
        );

    [Fact]
    public void One_oven_is_refused_with_the_cure_and_then_fitted_drawn_and_saved()
    {
        using var folder = new TempFolder();
        const string Line = "regress {} --covariate celsius:arrhenius-celsius --use celsius=55";
        string file = Repo.At("tests/data/hard-cases/jobs/one-oven.csv");
        Assert.Contains("--fixed-coefficient", Call.Of(Line, file).Error);

        Call call = Call.Of(
            Line + " --fixed-coefficient celsius=0.7 --declaration --report {} --save {}",
            file,
            folder.At("r.html"),
            folder.At("m.json")
        );
        Assert.True(call.Exit == 0, call.Error);
        Assert.All(["take it as exact", "Coefficient = 0.7"], words => Assert.Contains(words, call.Out));
        SavedModel saved = SavedModel.Parse(File.ReadAllText(folder.At("m.json"))).Value;
        Assert.Equal(0.7, saved.Covariates[0].FixedCoefficient);
        Near.Equal(23198.862662434083, saved.At(Conditions.Of("celsius", 55)).BLifeBounds(10).Estimate, 1e-6);
    }

    [Theory]
    [InlineData("celcius=0.7", "is not a covariate")]
    [InlineData("compound=0.7", "0 and 1")]
    [InlineData("celsius=high", "needs a number")]
    [InlineData("celsius=70000", "Check its unit")]
    public void A_wrong_one_is_refused(string pair, string says) =>
        Assert.Contains(
            says,
            Call.Piped(
                Seals,
                $"regress - --covariate celsius:arrhenius-celsius --covariate compound --fixed-coefficient {pair}"
            ).Error
        );
}
