namespace WeibullGen.Generator.Tests;

public class PriorTests
{
    private const string Prototypes = "Failures(1210, 1790), Suspensions(2000, Count = 16)";

    [Fact]
    public void A_prior_comes_from_the_last_design_and_its_constants_are_posterior_medians()
    {
        Build build = Build.Of(
            $"""
            [WeibullModel(File = "fans.csv")] public static partial class Old;
            [WeibullModel, ShapePrior(Old.ShapeLower, Old.ShapeUpper), {Prototypes}] public static partial class New;
            [WeibullModel, ShapePrior(1.5, 4), {Prototypes}] public static partial class Given;
            [SystemModel("series(Old, Given)")] public static partial class Both;
            """,
            Build.Fans
        );
        Assert.DoesNotContain(build.Diagnostics, each => each.Severity == DiagnosticSeverity.Error);
        Near.Equal(2.3850298613003673, build.Constant("Given", "Shape"), 1e-4);
        LifeData data = LifeData.From([
            Observation.Failure(1210),
            Observation.Failure(1790),
            Observation.Suspension(2000, 16),
        ]);
        Bounds b10 = WeibullFit
            .Posterior(data, build.Constant("Old", "ShapeLower"), build.Constant("Old", "ShapeUpper"))
            .Value.ToFittedLife()
            .BLifeBounds(10);
        Near.Equal(b10.Estimate, build.Constant("New", "B10"), 1e-9);
        Near.Equal(b10.Lower, build.Constant("New", "B10Lower"), 1e-9);
        Assert.Contains("two-sided credible", build.Source);
    }

    // At shape 2, twenty units that last 2,000 show a B10 of 1,677 at 95%.
    [Theory]
    [InlineData("AtLeast = 1670, Confidence = 0.95", "")]
    [InlineData("AtLeast = 1685, Confidence = 0.95", "has no failure and its 95%")]
    [InlineData("AtLeast = 100", "only lower bounds")]
    public void A_test_with_no_failures_is_gated_on_its_bound(string gate, string says)
    {
        Build build = Build.Of(
            "[WeibullModel, ShapePrior(1.99, 2.01), Suspensions(2000, Count = 20), RequireBLife(10, "
                + $"{gate})] partial class A;"
        );
        Assert.Equal(says.Length == 0 ? 0 : 1, build.Messages.Length);
        Assert.Contains(says, string.Concat(build.Messages));
    }

    [Theory]
    [InlineData("WeibullModel(Shape = 2, Scale = 5), ShapePrior(1, 2)")]
    [InlineData("WeibullModel(FixedShape = 2), ShapePrior(1, 2), " + Prototypes)]
    [InlineData("WeibullModel, ShapePrior(2, 1), " + Prototypes)]
    [InlineData("WeibullModel(File = \"fans.csv\"), Covariate(\"hours\"), ShapePrior(1, 2)")]
    public void A_prior_that_would_do_nothing_is_an_error(string attributes) =>
        Assert.Equal("WBG011", Assert.Single(Build.Of($"[{attributes}] partial class A;", Build.Fans).Diagnostics).Id);

    [Fact]
    public void One_oven_and_a_known_coefficient_give_life_in_use()
    {
        Build build = Build.Of(
            """
            [WeibullModel(File = "oven.csv"), Covariate("celsius", CovariateLaw.ArrheniusCelsius, Coefficient = 0.7)]
            [RequireBLife(10, AtLeast = 5000, Confidence = 0.9, Use = "celsius=55")]
            public static partial class A;
            """,
            new DataText("/app/oven.csv", File.ReadAllText(Repo.At("tests/data/hard-cases/jobs/one-oven.csv")))
        );
        Assert.Empty(build.Messages);
        Near.Equal(23198.862662434083, build.Run<double>("A.At(55).BLife(10)"), 1e-6);
        Assert.Contains("take it as exact", build.Source);
    }
}
