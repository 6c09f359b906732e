using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

internal sealed class CompareResult(ModelComparison comparison, DataFile file, string title, string? unit) : Result
{
    public override IEnumerable<Warning> Warnings => [.. FitWarnings, .. Findings.Doubts(file)];

    private static string Pooling =>
        "The rows are pooled as one population, so groups that differ, such as lots or sites, can pass for a mixture. "
        + $"Keep one group with {ReadSettings.Where}.";

    private string Best => comparison.Ranked[0].Fit.Entry.Title;

    private IEnumerable<Warning> FitWarnings => Findings.Of(comparison.Ranked[0].Fit.Warnings);

    /// <summary>A comparison takes no settings of a fit, so an error's advice may name none.</summary>
    public static DataError WithoutSettings(DataError error) =>
        new(error.Kind, Spelling.KeepAdvice(error.Message, _ => false));

    public static Chart ChartOf(ModelComparison comparison, ChartOptions options) =>
        ProbabilityChart.Of([.. comparison.Ranked.Select(model => model.Fit)], options);

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(Verdict(), Tone.Lead),
            .. Findings.Reading(file),
            new Grid(
                ["Model", "Log-likelihood", "AICc", "Difference", "Weight", "B10 life"],
                [.. comparison.Ranked.Select(Row)]
            )
            {
                NextSteps = [.. comparison.Ranked.Select(FitAlone)],
            },
            new Prose(Pooling, Tone.Note),
            .. comparison.Unranked.Select(model => new Prose(
                $"Not ranked: {ModelTable.Of(model.Model).Title}. {WithoutSettings(model.Error).Message}",
                Tone.Note
            )),
            .. FitWarnings.Select(warning => warning with { Message = $"{Best}: {warning.Message}" }).AsProse(),
        ];

    public override JsonObject Json() =>
        new()
        {
            ["reading"] = Of(file),
            ["units"] = file.Data!.Units,
            ["failures"] = file.Data.Failures,
            ["isDecisive"] = comparison.IsDecisive,
            ["ranked"] = List(comparison.Ranked, Json),
            ["unranked"] = List(comparison.Unranked, Json),
        };

    public override Chart Chart(ChartOptions canvas) => ChartOf(comparison, canvas with { Title = title, Unit = unit });

    private static JsonObject Json(RankedModel model) =>
        FitJson
            .Of(new(model.Fit, null, BoundOptions.Default) { Advice = Advice.WithoutOptions })
            .With("deltaAicc", model.DeltaAicc)
            .With("weight", model.Weight);

    private static JsonObject Json(UnrankedModel model) =>
        new() { ["model"] = ModelTable.Of(model.Model).Name, ["error"] = Of(WithoutSettings(model.Error)) };

    private static NextStep FitAlone(RankedModel model) =>
        new(new FitAnalysis().Name, FitSettings.Model, model.Fit.Entry.Name);

    private static string[] Row(RankedModel model) =>
        [
            model.Fit.Entry.Title,
            Show.Fixed(model.Fit.LogLikelihood, "F3"),
            Show.Fixed(model.Fit.Aicc, "F2"),
            Show.Fixed(model.DeltaAicc, "F2"),
            Show.Fixed(model.Weight, "F3"),
            Show.Rounded(model.Fit.Distribution.BLife(10)),
        ];

    private string Verdict()
    {
        if (comparison.IsDecisive)
        {
            return $"The data favours: {Best}. That makes it the best of these models, not a good one; "
                + (FitWarnings.Any() ? "read its warning, and look at the plot." : "look at the plot.");
        }

        if (comparison.Ranked.Count == 1)
            return "Only one model could be ranked, so there is nothing to compare.";
        string contenders = string.Join(", ", comparison.Contenders.Select(model => model.Fit.Entry.Title));
        return $"The data cannot tell these apart (AICc within 2): {contenders}. "
            + "Choose on physical grounds, or take the most cautious.";
    }
}
