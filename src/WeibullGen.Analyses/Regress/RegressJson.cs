using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

/// <summary>A regression's summary as JSON.</summary>
internal sealed class RegressJson(RegressionSummary summary)
{
    private readonly RegressionFit fit = summary.Fit;
    private readonly BoundOptions options = summary.Options;

    public JsonObject Whole()
    {
        Bounds spread = fit.SpreadBounds(options);
        var answer = new Answer(spread.Estimate, fit.ShapeIsFixed ? null : spread, fit.Spread.StandardError);
        return new JsonObject { ["reading"] = Of(summary.File) }
            .With("unit", summary.Unit)
            .With("model", fit.Entry.Name)
            .With("units", fit.Data.Lives.Units)
            .With("failures", fit.Data.Lives.Failures)
            .With("suspensions", fit.Data.Lives.Suspensions)
            .With("logLikelihood", Number(fit.LogLikelihood))
            .With("aic", Number(fit.Aic))
            .With("parameters", new JsonObject { [fit.Spread.Name] = new JsonObject().With(answer) })
            .With("bounds", Level(spread))
            .With("coefficients", new JsonArray([.. fit.Coefficients.Select(Coefficient)]))
            .With("covariates", List(fit.Data.Covariates, each => Covariate(each, fit.TestOf(each))))
            .With("comparisons", summary.Groups.Length == 0 ? null : List(summary.Groups, groups => groups.Json()))
            .With("use", summary.Use is { } use ? InUse(use) : null)
            .With("duty", summary.Duty is { } duty ? UnderDuty(fit.ToFittedLifeUnder(duty)) : null);
    }

    private static JsonObject Covariate(TestedCovariate covariate, LikelihoodRatioTest? test) =>
        new JsonObject { ["name"] = covariate.Name, ["law"] = covariate.Law.Words() }
            .With("least", Number(covariate.Least))
            .With("most", Number(covariate.Most))
            .With("levels", covariate.IsCategory ? List(covariate.Levels, level => level) : null)
            .With("fixedCoefficient", covariate.FixedCoefficient)
            .With("test", test is null ? null : Of(test));

    private JsonObject Coefficient(FittedParameter coefficient, int index)
    {
        Bounds bounds = fit.CoefficientBounds(index, options);
        JsonObject json = new JsonObject { ["name"] = coefficient.Name }.With(
            new Answer(coefficient.Estimate, bounds, coefficient.StandardError)
        );
        bool hasHazards = index > 0 && fit.Equation.Errors.HasProportionalHazards;
        return json.With(
            "hazardRatio",
            hasHazards ? Number(Math.Exp(-fit.Equation.Slope * coefficient.Estimate)) : null
        );
    }

    private JsonObject Values(Conditions conditions)
    {
        double[] values = fit.Equation.Resolve(conditions).Value;
        return new(
            fit.Data.Covariates.Select(
                (each, i) => KeyValuePair.Create(each.Name, each.IsCategory ? each.Text(values[i]) : Number(values[i]))
            )
        );
    }

    private JsonObject InUse(Conditions use) =>
        new()
        {
            ["conditions"] = Values(use),
            ["distribution"] = Of(fit.Entry, fit.Equation.At(fit.Equation.Resolve(use).Value)),
            ["bLife"] = List(summary.Percents, percent =>
                new JsonObject { ["percent"] = percent }.With(Answer.Of(fit.BLifeBounds(percent, use, options)))
            ),
            ["survival"] = List(summary.Times, time =>
                new JsonObject { ["time"] = time }.With(Answer.Of(fit.SurvivalBounds(time, use, options)))
            ),
            ["accelerationFactors"] = List(summary.Accelerations(options), each =>
                new JsonObject { ["conditions"] = Values(each.Test) }.With(Answer.Of(each.Factor))
            ),
        };

    private JsonObject UnderDuty(FittedLife life) =>
        new()
        {
            ["bLife"] = List(summary.Percents, percent =>
                new JsonObject { ["percent"] = percent }.With(Answer.Of(life.BLife(percent, options)))
            ),
            ["survival"] = List(summary.Times, time =>
                new JsonObject { ["time"] = time }.With(Answer.Of(life.Survival(time, options)))
            ),
        };
}
