#if NET
namespace WeibullGen;

/// <summary>
/// The JSON of records whose constructors would take an absent or misspelt field for 0. Each is written with all its
/// properties.
/// </summary>
internal static class ConstructedForms
{
    public static void Write(FieldWriter fields, Weibull life)
    {
        fields.Number(nameof(life.Shape), life.Shape);
        fields.Number(nameof(life.Scale), life.Scale);
        fields.Number(nameof(life.Location), life.Location);
        fields.Choice<HazardRegime>(nameof(life.Regime), life.Regime);
        fields.Number(nameof(life.Mean), life.Mean);
        fields.Number(nameof(life.Median), life.Median);
        fields.Number(nameof(life.Mode), life.Mode);
        fields.Number(nameof(life.Variance), life.Variance);
        fields.Number(nameof(life.StandardDeviation), life.StandardDeviation);
        fields.Number(nameof(life.CoefficientOfVariation), life.CoefficientOfVariation);
        fields.Number(nameof(life.Skewness), life.Skewness);
        fields.Number(nameof(life.ExcessKurtosis), life.ExcessKurtosis);
        fields.Number(nameof(life.Entropy), life.Entropy);
    }

    public static Weibull Weibull(FieldReader fields) =>
        new(fields.Number("Shape"), fields.Number("Scale"), fields.OptionalNumber("Location") ?? 0);

    public static void Write(FieldWriter fields, Lognormal life)
    {
        fields.Number(nameof(life.Mu), life.Mu);
        fields.Number(nameof(life.Sigma), life.Sigma);
        fields.Number(nameof(life.Mean), life.Mean);
    }

    public static Lognormal Lognormal(FieldReader fields) => new(fields.Number("Mu"), fields.Number("Sigma"));

    public static void Write(FieldWriter fields, CompetingModes life)
    {
        fields.Name(nameof(life.Modes)).List(life.Modes, mode => fields.Object(mode, Write));
        fields.Number(nameof(life.Mean), life.Mean);
    }

    public static CompetingModes CompetingModes(FieldReader fields) =>
        new(fields.Required("Modes").EnumerateArray().Select(mode => FieldReader.Read(mode, FailureMode)));

    public static void Write(FieldWriter fields, SurvivalPoint point)
    {
        fields.Number(nameof(point.Time), point.Time);
        fields.Number(nameof(point.Survival), point.Survival);
    }

    public static SurvivalPoint SurvivalPoint(FieldReader fields) =>
        new(fields.Number("Time"), fields.Number("Survival"));

    public static void Write(FieldWriter fields, PowerPoint point)
    {
        fields.Number(nameof(point.Speed), point.Speed);
        fields.Number(nameof(point.Power), point.Power);
    }

    public static PowerPoint PowerPoint(FieldReader fields) => new(fields.Number("Speed"), fields.Number("Power"));

    public static void Write(FieldWriter fields, WindClimate climate)
    {
        fields.Name(nameof(climate.Speeds)).Object(climate.Speeds, Write);
        fields.Number(nameof(climate.CalmFraction), climate.CalmFraction);
        fields.Number(nameof(climate.MeanSpeed), climate.MeanSpeed);
        if (climate.CalmSpeed > 0)
            fields.Number(nameof(climate.CalmSpeed), climate.CalmSpeed);
    }

    public static WindClimate WindClimate(FieldReader fields) =>
        new WindClimate(
            FieldReader.Read(fields.Required("Speeds"), Weibull),
            fields.OptionalNumber("CalmFraction") ?? 0
        ).WithCalmSpeed(fields.OptionalNumber("CalmSpeed") ?? 0);

    public static void Write(FieldWriter fields, Demonstration test)
    {
        fields.Number(nameof(test.Reliability), test.Reliability);
        fields.Number(nameof(test.Confidence), test.Confidence);
        fields.Count(nameof(test.AllowedFailures), test.AllowedFailures);
    }

    public static Demonstration Demonstration(FieldReader fields) =>
        new(
            fields.Number("Reliability"),
            fields.Number("Confidence"),
            checked((int)(fields.Count("AllowedFailures") ?? 0))
        );

    private static void Write(FieldWriter fields, FailureMode mode)
    {
        fields.Text(nameof(mode.Name), mode.Name);
        fields.Name(nameof(mode.Distribution)).Object(mode.Distribution, Write);
    }

    private static FailureMode FailureMode(FieldReader fields) =>
        new(fields.Required("Name").GetString()!, FieldReader.Read(fields.Required("Distribution"), Weibull));
}
#endif
