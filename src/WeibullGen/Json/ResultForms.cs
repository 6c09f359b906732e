#if NET
using System.Text.Json;

namespace WeibullGen;

/// <summary>The JSON of what the library gives a program.</summary>
internal static class ResultForms
{
    public static void Write(FieldWriter fields, Bounds bounds)
    {
        fields.Number(nameof(bounds.Estimate), bounds.Estimate);
        fields.Number(nameof(bounds.Lower), bounds.Lower);
        fields.Number(nameof(bounds.Upper), bounds.Upper);
        fields.Flag(nameof(bounds.HasLower), bounds.HasLower);
        fields.Flag(nameof(bounds.HasUpper), bounds.HasUpper);
        fields.Choice<BoundMethod>(nameof(bounds.Method), bounds.Method);
        fields.Number(nameof(bounds.Confidence), bounds.Confidence);
        fields.Choice<BoundSides>(nameof(bounds.Sides), bounds.Sides);
    }

    public static Bounds Bounds(FieldReader fields)
    {
        Bounds bounds = new(
            fields.Number(nameof(bounds.Estimate)),
            (fields.Number(nameof(bounds.Lower)), fields.Flag(nameof(bounds.HasLower))),
            (fields.Number(nameof(bounds.Upper)), fields.Flag(nameof(bounds.HasUpper))),
            fields.Choice<BoundMethod>(nameof(bounds.Method)) ?? throw FieldReader.Missing(nameof(bounds.Method)),
            Guard.OpenProbability(fields.Number(nameof(bounds.Confidence)), nameof(bounds.Confidence)),
            fields.Choice<BoundSides>(nameof(bounds.Sides)) ?? throw FieldReader.Missing(nameof(bounds.Sides))
        );
        return bounds.Lower > bounds.Upper ? throw new JsonException("The lower bound is above the upper.") : bounds;
    }

    public static void Write(FieldWriter fields, UnitRisk risk)
    {
        fields.Number(nameof(risk.FailureProbability), risk.FailureProbability);
        fields.Number(nameof(risk.MedianRemainingLife), risk.MedianRemainingLife);
    }

    public static UnitRisk UnitRisk(FieldReader fields)
    {
        const string Chance = nameof(WeibullGen.UnitRisk.FailureProbability);
        return new(
            new Outlook(
                Guard.Probability(fields.Number(Chance), Chance),
                fields.Number(nameof(WeibullGen.UnitRisk.MedianRemainingLife))
            )
        );
    }

    // It is its own file, whose names no policy may change.
    public static void Write(FieldWriter fields, SavedModel model)
    {
        using var file = JsonDocument.Parse(model.ToJson());
        foreach (JsonProperty field in file.RootElement.EnumerateObject())
            field.WriteTo(fields.Json);
    }

    public static SavedModel SavedModel(FieldReader fields) =>
        WeibullGen
            .SavedModel.Parse(fields.Json.GetRawText())
            .Match(model => model, error => throw new JsonException(error.Message));

    public static void Write(FieldWriter fields, ILifeDistribution life)
    {
        if (life is IModelLife own && ModelTable.OfType(own) is { } model)
        {
            fields.Text("Type", life.GetType().Name);
            string[] modes = [.. (life as CompetingModes)?.Modes.Select(mode => mode.Name) ?? []];
            foreach ((Parameter parameter, double value) in model.ParametersFor(modes).Zip(own.Values))
                fields.Number(char.ToUpperInvariant(parameter.Name[0]) + parameter.Name[1..], value);
        }
        fields.Number(nameof(life.Mean), life.Mean);
    }

    public static void WriteSummary(FieldWriter fields, RegressionData data)
    {
        fields.Name(nameof(data.Lives)).Object(data.Lives, InputForms.WriteCounts);
        fields.Name(nameof(data.Covariates)).List(data.Covariates, covariate => fields.Object(covariate, Write));
    }

    private static void Write(FieldWriter fields, TestedCovariate covariate)
    {
        fields.Text(nameof(covariate.Name), covariate.Name);
        fields.Choice<CovariateLaw>(nameof(covariate.Law), covariate.Law);
        fields.Number(nameof(covariate.Least), covariate.Least);
        fields.Number(nameof(covariate.Most), covariate.Most);
        fields.Name(nameof(covariate.Levels)).List(covariate.Levels, fields.Json.WriteStringValue);
    }
}
#endif
