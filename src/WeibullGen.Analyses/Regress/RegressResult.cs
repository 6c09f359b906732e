using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

internal enum RegressionPlot
{
    Probability,
    LifeStress,
    Residuals,
}

internal sealed class RegressResult(RegressionSummary summary, RegressionPlot plot, string? title) : Result
{
    public override IEnumerable<Warning> Warnings => [.. summary.FitWarnings, .. Findings.Doubts(summary.File)];

    public override IReadOnlyList<TestedCovariate> Covariates => summary.Fit.Data.Covariates;

    public override IEnumerable<Block> Blocks() => new RegressText(summary.ForPeople).Blocks();

    public override JsonObject Json() => new RegressJson(summary).Whole();

    public override Chart Chart(ChartOptions canvas) =>
        Chart(plot, canvas with { Title = canvas.IsInline ? null : title });

    public override string Saved() =>
        LoadedModel.Text(SavedModel.FromRegression(summary.Fit), summary.File, summary.Unit);

    public override Report Report() =>
        new(
            title,
            [
                new(
                    Blocks(),
                    Array.ConvertAll(Enums.All<RegressionPlot>(), kind => Chart(kind, new() { IsInline = true })),
                    []
                ),
                new(
                    [.. Steps("Steps of the test", summary.Fit.Data.Profile), .. Steps("Duty cycle", summary.Duty)],
                    [],
                    []
                ),
            ]
        );

    private Block[] Steps(string heading, StressProfile? profile)
    {
        static string[] Row(StressStep step) =>
            [$"{step.Conditions}", double.IsFinite(step.Duration) ? Show.Number(step.Duration) : "to the end"];
        string[] header = ["Conditions", summary.Unit is { } unit ? $"Duration ({unit})" : "Duration"];
        return profile is null
            ? []
            : InputListing.Of(heading, profile.Steps, steps => new(header, [.. steps.Select(Row)]));
    }

    private Chart Chart(RegressionPlot kind, ChartOptions canvas)
    {
        // The questions are about the life in service.
        Asked asked = summary is { Use: null, Duty: null } ? Asked.Nothing : new(summary.Times, summary.Percents);
        var charts = new RegressCharts(summary.ForPeople, canvas with { Unit = summary.Unit, Asked = asked });
        return kind switch
        {
            RegressionPlot.Probability => charts.Probability(),
            RegressionPlot.LifeStress => charts.LifeStress(),
            _ => charts.Residuals(),
        };
    }
}
