using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

internal sealed class StrengthResult(StrengthSummary summary, SpecimenFile? file) : Result
{
    private readonly StrengthText text = new(summary);

    public StrengthPlot Plot { get; init; }

    public string? Title { get; init; }

    public override IEnumerable<Warning> Warnings => [.. summary.Warnings, .. Findings.Doubts(summary.Fit.Remarks)];

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(text.Headline(), Tone.Lead),
            .. file is null ? Findings.AsProse(summary.Fit.Remarks) : StrengthText.Reading(file),
            .. text.Blocks(),
            .. summary.Warnings.AsProse(),
        ];

    public override JsonObject Json() =>
        summary.Json().With("reading", file is null ? null : JsonFields.Reading(file.Columns, file.Notes.Texts()));

    public override Chart Chart(ChartOptions canvas) =>
        Of(Plot, canvas with { Title = canvas.IsInline ? null : canvas.Title ?? Title });

    public override Report Report()
    {
        StrengthPlot[] kinds = summary.Load is null ? [StrengthPlot.Probability] : Enums.All<StrengthPlot>();
        return new(
            Title ?? "Strength",
            [new(Blocks(), [.. kinds.Select(kind => Of(kind, new() { IsInline = true }))], [])]
        );
    }

    private Chart Of(StrengthPlot kind, ChartOptions canvas) =>
        kind == StrengthPlot.Load ? StrengthCharts.OfLoad(summary, canvas) : StrengthCharts.OnPaper(summary, canvas);
}
