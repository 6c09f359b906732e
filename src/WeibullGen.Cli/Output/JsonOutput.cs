using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

/// <summary>The JSON contract. A field that does not apply is absent; null is a bound that does not exist, or a number that is not finite.</summary>
internal static class JsonOutput
{
    public static void Write(JsonObject result, Terminal terminal)
    {
        result.Insert(0, "schemaVersion", 1);
        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new() { Indented = true, Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            result.WriteTo(writer);
        }

        terminal.Out.WriteLine(Encoding.UTF8.GetString(bytes.ToArray()));
    }

    public static JsonNode? Number(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonObject With(this JsonObject json, string name, JsonNode? value)
    {
        if (value is not null)
            json[name] = value;
        return json;
    }

    public static JsonObject With(this JsonObject json, IEnumerable<Figure> figures)
    {
        foreach (Figure figure in figures)
            json[figure.Key] = Number(figure.Value);
        return json;
    }

    public static JsonObject With(this JsonObject json, Answer answer)
    {
        json["estimate"] = Number(answer.Estimate);
        if (answer.Bounds is { } bounds)
            (json["lower"], json["upper"]) = (bounds.HasLower ? Number(bounds.Lower) : null, bounds.HasUpper ? Number(bounds.Upper) : null);
        return json.With("standardError", Number(answer.StandardError ?? double.NaN));
    }

    public static string Code<T>(T code)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(code.ToString());

    public static JsonObject Of(Weibull weibull) =>
        new()
        {
            ["shape"] = weibull.Shape,
            ["scale"] = weibull.Scale,
            ["location"] = weibull.Location,
        };

    public static JsonObject Of(DataError error) =>
        new JsonObject { ["kind"] = Code(error.Kind), ["message"] = Flags.Reword(error.Message) }
            .With("line", error.Line)
            .With("column", error.Column);

    public static JsonArray Notes(IEnumerable<string> notes) => List(notes, note => Flags.Reword(note));

    public static JsonObject Of(DataFile file) =>
        new()
        {
            ["columns"] = new JsonObject(file.Columns.Select(column => KeyValuePair.Create(Code(column.Role), (JsonNode?)column.Name))),
            ["notes"] = Notes(file.Notes),
        };

    public static JsonArray Warnings(LifeFit fit, DataFile? file) =>
        List(
            fit.Warnings.Select(warning => (Code: Code(warning.Code), warning.Message))
                .Concat((file?.Notes ?? []).Where(DataFile.IsDoubt).Select(note => (Code: "doubtfulReading", Message: note))),
            warning => new JsonObject { ["code"] = warning.Code, ["message"] = Flags.Reword(warning.Message) }
        );

    public static JsonObject Of(FitSummary summary)
    {
        LifeFit fit = summary.Fit;
        (string Name, Answer Answer)[] parameters = summary.Parameters;
        JsonObject json = new JsonObject()
            .With("group", summary.Group)
            .With("reading", summary.File is null ? null : Of(summary.File))
            .With("unit", summary.Unit)
            .With("model", Flags.Name(fit.Model))
            .With("method", Flags.Name(fit.Method))
            .With("units", fit.Lives?.Units)
            .With("failures", fit.Lives?.Failures)
            .With("suspensions", fit.Lives?.Suspensions)
            .With(
                "parameters",
                new JsonObject(parameters.Select(each => KeyValuePair.Create(each.Name, (JsonNode?)new JsonObject().With(each.Answer))))
            );
        if (parameters.Select(each => each.Answer.Bounds).OfType<Bounds>().FirstOrDefault() is { } bounds)
        {
            json["bounds"] = new JsonObject
            {
                ["method"] = Flags.Name(bounds.Method),
                ["confidence"] = bounds.Confidence,
                ["sides"] = Flags.Name(bounds.Sides),
            };
        }

        if (fit is ModelFit model)
        {
            json.With([
                new("logLikelihood", "", model.LogLikelihood),
                new("aic", "", model.Aic),
                new("aicc", "", model.Aicc),
                new("bic", "", model.Bic),
            ]);
        }

        if (summary.Goodness is { } goodness)
        {
            json["goodnessOfFit"] = new JsonObject { ["largestGap"] = Number(goodness.LargestGap) }
                .With("andersonDarling", Number(goodness.AndersonDarling ?? double.NaN))
                .With("pValue", Number(goodness.PValue ?? double.NaN));
        }

        if (fit is RankRegressionFit regression)
            (json["rSquared"], json["ranks"]) = (Number(regression.RSquared), Flags.Name(regression.Ranks));
        if (fit is TableFit table)
            AddTable(json, table, summary.Alternative);
        json["mean"] = new JsonObject().With(summary.Mean);
        json["bLife"] = List(summary.Percents, percent => new JsonObject { ["percent"] = percent }.With(summary.BLife(percent)));
        json["survival"] = List(summary.Times, time => new JsonObject { ["time"] = time }.With(summary.Survival(time)));
        return json.With("warnings", Warnings(fit, summary.File));
    }

    private static void AddTable(JsonObject json, TableFit table, TableFit? other)
    {
        json["rmse"] = table.Rmse;
        json["rows"] = List(table.Rows, row => new JsonObject
        {
            ["time"] = row.Time,
            ["actual"] = row.Actual,
            ["fitted"] = row.Fitted,
            ["residual"] = row.Residual,
        });
        json.With("iterations", table is AnchoredFit anchored ? List(anchored.Iterations, Number) : null);
        if (other is not null)
        {
            json["alternative"] = new JsonObject
            {
                ["method"] = Flags.Name(other.Method),
                ["shape"] = other.Distribution.Shape,
                ["scale"] = other.Distribution.Scale,
                ["rmse"] = other.Rmse,
            };
        }
    }
}
