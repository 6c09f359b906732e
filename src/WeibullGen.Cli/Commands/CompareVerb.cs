using System.Text.Json.Nodes;
using static WeibullGen.Cli.JsonOutput;

namespace WeibullGen.Cli;

internal sealed class CompareVerb : Verb
{
    private readonly Argument<string> file = ReadingFlags.File("Lives.", required: true);
    private readonly ReadingFlags reading = new();
    private readonly OutputFlags output = new();

    public CompareVerb()
        : base("compare", "Rank the models for a file by AICc.", "compare fans.csv --plot models.svg")
    {
        Add(file);
        AddAll([output.Json, output.Plot, output.Unit, .. reading.All]);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string path = call.GetRequiredValue(file);
        InputFile input = reading.Open(path, call, terminal);
        DataFile data = Need(input.Read(text => LifeDataReader.Read(text, reading.Options(call))));
        LifeData lives = data.Data
            ?? throw new ReadException(
                DataErrorKind.UnsuitableMethod,
                "A survival table has no likelihood, so models cannot be ranked on it. Give the failures as intervals, with lower, upper and count columns."
            );
        ModelComparison comparison = Need(ModelComparison.Of(lives));
        return output.Deliver(
            call,
            terminal,
            [path],
            () =>
                [
                    .. FitSummary.Reading(data),
                    new Grid(["Model", "Log-likelihood", "AICc", "Difference", "Weight", "B10 life"], [.. comparison.Ranked.Select(Row)]),
                    new Prose(Verdict(comparison)),
                    .. comparison.Unranked.Select(model => new Prose($"Not ranked: {model.Model.Words()}. {model.Error.Message}", Tone.Note)),
                    .. FitSummary.Warnings(comparison.Ranked[0].Fit),
                ],
            () =>
                new()
                {
                    ["reading"] = Of(data),
                    ["units"] = lives.Units,
                    ["failures"] = lives.Failures,
                    ["isDecisive"] = comparison.IsDecisive,
                    ["ranked"] = List(comparison.Ranked, model =>
                        Of(new FitSummary(model.Fit, null, BoundOptions.Default)).With("deltaAicc", model.DeltaAicc).With("weight", model.Weight)
                    ),
                    ["unranked"] = List(comparison.Unranked, model => new JsonObject
                    {
                        ["model"] = Flags.Name(model.Model),
                        ["error"] = Of(model.Error),
                    }),
                },
            () => WeibullPlot.Of(comparison, PlotOptions.Default.WithTitle(input.Name).WithUnit(output.UnitOf(call, data)))
        );
    }

    private static string[] Row(RankedModel model) =>
        [
            model.Fit.Model.Words(),
            $"{model.Fit.LogLikelihood:F3}",
            $"{model.Fit.Aicc:F2}",
            $"{model.DeltaAicc:F2}",
            $"{model.Weight:F3}",
            Show.Number(model.Fit.Distribution.BLife(10)),
        ];

    private static string Verdict(ModelComparison comparison) =>
        comparison.IsDecisive
            ? $"The data favours: {comparison.Ranked[0].Fit.Model.Words()}. That makes it the best of these models, not a good one; look at the plot."
        : comparison.Ranked.Count == 1 ? "Only one model could be ranked, so there is nothing to compare."
        : $"The data cannot tell these apart (AICc within 2): {string.Join(", ", comparison.Contenders.Select(model => model.Fit.Model.Words()))}. Choose on physical grounds, or take the most cautious.";
}
