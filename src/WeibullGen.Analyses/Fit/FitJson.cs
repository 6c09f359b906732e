using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

/// <summary>A fit's summary as JSON.</summary>
internal static class FitJson
{
    public static JsonObject Of(FitSummary summary)
    {
        LifeFit fit = summary.Fit;
        JsonObject json = new JsonObject()
            .With("group", summary.Group)
            .With("reading", summary.File is null ? null : JsonFields.Of(summary.File))
            .With("quantity", summary.Quantity)
            .With("unit", summary.Unit)
            .With("model", fit.Entry.Name)
            .With("method", FitSettings.Method.Spell(fit.Method))
            .With("units", fit.Lives?.Units)
            .With("failures", fit.Lives?.Failures)
            .With("suspensions", fit.Lives?.Suspensions);
        AddParameters(json, summary.Parameters);
        if (fit is ModelFit model)
            AddLikelihood(json, model, summary.Goodness);
        if (summary.Life.Prior is { } prior)
            json["shapePrior"] = new JsonObject { ["low"] = prior.Low, ["high"] = prior.High };
        if (fit is RankRegressionFit line)
            (json["rSquared"], json["ranks"]) = (Number(line.RSquared), FitSettings.Ranks.Spell(line.Ranks));
        if (fit is TableFit table)
            AddTable(json, table, summary.Alternative);
        json["mean"] = new JsonObject().With(summary.Mean);
        json["bLife"] = List(summary.Percents, percent =>
            new JsonObject { ["percent"] = percent }.With(summary.BLife(percent))
        );
        json["survival"] = List(summary.Times, time => new JsonObject { ["time"] = time }.With(summary.Survival(time)));
        return json.With("warnings", JsonFields.Of(summary.Warnings));
    }

    /// <summary>
    /// The same, with what grows with the data; for the fit that was asked for, not one within another result.
    /// </summary>
    public static JsonObject InFull(FitSummary summary) =>
        Of(summary)
            .With(
                "memberships",
                summary.Fit is ModelFit<WeibullMixture> mixture ? List(mixture.Memberships(), Number) : null
            );

    private static void AddParameters(JsonObject json, (Parameter Parameter, Answer Answer)[] parameters)
    {
        var byName = new JsonObject();
        foreach ((Parameter parameter, Answer answer) in parameters)
            byName[parameter.Name] = new JsonObject().With(answer);
        json["parameters"] = byName;
        if (parameters.Select(each => each.Answer.Bounds).OfType<Bounds>().FirstOrDefault() is { } bounds)
        {
            json["bounds"] = JsonFields.Level(bounds);
        }
    }

    private static void AddLikelihood(JsonObject json, ModelFit fit, GoodnessOfFit? goodness)
    {
        json["logLikelihood"] = Number(fit.LogLikelihood);
        json["aic"] = Number(fit.Aic);
        json["aicc"] = Number(fit.Aicc);
        json["bic"] = Number(fit.Bic);
        if (goodness is not null)
        {
            json["goodnessOfFit"] = new JsonObject { ["largestGap"] = Number(goodness.LargestGap) }
                .With("andersonDarling", Number(goodness.AndersonDarling ?? double.NaN))
                .With("pValue", Number(goodness.PValue ?? double.NaN));
            if (goodness.IsTooCoarse)
                json["goodnessOfFit"]!["pValue"] = null;
        }
    }

    private static void AddTable(JsonObject json, TableFit table, TableFit? other)
    {
        json["rmse"] = table.Rmse;
        json["rows"] = List(table.Rows, Row);
        json.With("iterations", table is AnchoredFit anchored ? List(anchored.Iterations, Number) : null);
        if (other is not null)
        {
            json["alternative"] = new JsonObject
            {
                ["method"] = FitSettings.Method.Spell(other.Method),
                ["shape"] = other.Distribution.Shape,
                ["scale"] = other.Distribution.Scale,
                ["rmse"] = other.Rmse,
            };
        }
    }

    private static JsonObject Row(FittedRow row) =>
        new()
        {
            ["time"] = row.Time,
            ["actual"] = row.Actual,
            ["fitted"] = row.Fitted,
            ["residual"] = row.Residual,
        };
}
