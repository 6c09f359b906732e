using static WeibullGen.JsonText;

namespace WeibullGen;

/// <summary>Writes a saved model in the format that docs/saved-models.md describes.</summary>
internal static class ModelWriter
{
    public const string Format = "weibullgen-model";
    public const int Version = 1;

    public static string Write(SavedModel model) =>
        Object([
            ("format", Of(Format)),
            ("formatVersion", Of(Version)),
            ("model", Of(model.Estimates.Entry.Name)),
            ("method", Of(FitSettings.Method.Spell(model.Method))),
            ("confidence", Of(model.Confidence)),
            ("shapePrior", model.Prior is { } prior ? Line([prior.Low, prior.High]) : null),
            ("unit", Of(model.Unit)),
            .. Estimates(model.Estimates),
            ("logLikelihood", Of(model.LogLikelihood)),
            ("warnings", List(model.Warnings.Select(Warning))),
            ("data", Data(model.Data)),
            ("replacement", ForReplacement(model)),
            ("calibration", model.Calibration is { } calibration ? Calibration(calibration) : null),
            ("uncertainty", model.Uncertainty is { } uncertainty ? Uncertainty(uncertainty) : null),
        ]) + "\n";

    private static (string, string?)[] Estimates(SavedEstimates estimates)
    {
        string Coefficient(Parameter each, int i) =>
            Object(("name", Of(each.Name)), ("estimate", Of(estimates.Values[estimates.Parameters.Length + i])));
        return
        [
            ("parameters", Object([.. estimates.Parameters.Select((each, i) => (each.Name, Of(estimates.Values[i])))])),
            ("locationLimit", Of(estimates.LocationLimit)),
            ("covariates", estimates.Covariates is null ? null : List(estimates.Covariates.Select(Covariate))),
            ("coefficients", estimates.Covariates is null ? null : List(estimates.Coefficients.Select(Coefficient))),
        ];
    }

    private static string Covariate(TestedCovariate covariate) =>
        Object(
            ("name", Of(covariate.Name)),
            ("law", Of(covariate.Law.Words())),
            ("least", covariate.IsCategory ? null : Of(covariate.Least)),
            ("most", covariate.IsCategory ? null : Of(covariate.Most)),
            ("fixedCoefficient", Of(covariate.FixedCoefficient)),
            ("levels", covariate.IsCategory ? List(covariate.Levels.Select(Of)) : null)
        );

    private static string Warning(SavedWarning warning) =>
        Object(("code", Of(warning.Code)), ("message", Of(warning.Message)));

    private static string Data(DataSummary data) =>
        Object(
            ("units", Of(data.Units)),
            ("failures", Of(data.Failures)),
            ("firstAge", Of(data.FirstAge)),
            ("lastAge", Of(data.LastAge)),
            ("sha256", Of(data.Digest))
        );

    private static string ForReplacement(SavedModel model) =>
        Object(
            ("shape", Of(model.WearOut.Shape)),
            ("shapeLower", Of(model.WearOut.Lower)),
            ("constantRate", Line(model.ConstantRate))
        );

    private static string Calibration(SavedCalibration calibration)
    {
        static string? Pair(Widening widening) => Line([widening.Lower, widening.Upper]);
        static string Band(SavedBand band) =>
            Object(
                ("confidence", Of(band.Confidence)),
                ("logHazards", Line(band.LogHazards)),
                ("ages", Line(band.Ages))
            );
        return Object(
            ("life", Pair(calibration.Life)),
            ("lifeBeyond", Pair(calibration.LifeBeyond)),
            ("shape", Pair(calibration.Shape)),
            ("bands", List(calibration.Bands.Select(Band)))
        );
    }

    private static string Uncertainty(Uncertainty uncertainty) =>
        Object(
            ("axes", List(uncertainty.Axes.Select(Line))),
            ("draws", List(uncertainty.Draws.Select(draw => Line(draw.Shifts.Prepend(draw.Weight)))))
        );
}
