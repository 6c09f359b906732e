using System.Text.Json.Nodes;
using WeibullGen.Systems;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

/// <summary>What a picture of a system shows. The plots package's SystemPlotKind is its public twin.</summary>
internal enum SystemPlot
{
    Diagram,
    Survival,
    Importance,
}

internal sealed class SystemResult(SystemSummary summary, SystemPlot plot, string? title) : Result
{
    private readonly SystemLife system = summary.Life;

    public override IEnumerable<Warning> Warnings => summary.Warnings;

    public override IEnumerable<Block> Blocks() => new SystemText(summary).Blocks();

    public override JsonObject Json()
    {
        JsonObject json = new JsonObject()
            .With("name", system.Block.Name)
            .With("unit", system.Unit)
            .With("notes", Notes(system.Notes))
            .With("bounds", system.HasDraws ? Level(summary.Options.Exactly(0)) : null);
        if (summary.HasLife)
        {
            json["mean"] = new JsonObject().With(summary.Mean);
            json["bLife"] = List(summary.Percents, percent =>
                new JsonObject { ["percent"] = percent }.With(summary.BLife(percent))
            );
        }
        json["survival"] = List(summary.Times, time => new JsonObject { ["time"] = time }.With(summary.Survival(time)));
        json.With("availability", system.Availability).With("downtimeHoursPerYear", system.DowntimeHoursPerYear);
        return summary.IsAgeSettled ? WithParts(json) : json;
    }

    public override Picture Chart(ChartOptions canvas) => Draw(plot, canvas with { Title = title });

    public override Report Report()
    {
        IEnumerable<SystemPlot> kinds = Enums
            .All<SystemPlot>()
            .Where(kind => kind != SystemPlot.Survival || summary.HasLife);
        Picture[] pictures = [.. kinds.Select(kind => Draw(kind, new() { IsInline = true }))];
        return new(title, [new(Blocks(), pictures, []), new(PartsAsGiven.Of(summary), [], [])]);
    }

    private JsonObject WithParts(JsonObject json)
    {
        json["failureProbability"] = Number(summary.FailureProbability);
        json.With(
            "failureProbabilityBounds",
            system.HasDraws ? new JsonObject().With(summary.Failure(summary.Age)) : null
        );
        json["importance"] = List(summary.Importance, part => new JsonObject
        {
            ["part"] = part.Part,
            ["birnbaum"] = Number(part.Birnbaum),
            ["criticality"] = Number(part.Criticality),
            ["units"] = Number(part.Units),
            ["failureProbability"] = Number(part.FailureProbability),
        });
        return json.With("cutSets", system.Exact.Structure.IsCoherent ? List(summary.CutSets, Of) : null)
            .With("uncertainty", system.HasDraws ? List(summary.Shares, Of) : null);
    }

    private static JsonObject Of(CutSet cut) =>
        new JsonObject
        {
            ["members"] = List(cut.Members, member => new JsonObject
            {
                ["part"] = member.Part,
                ["units"] = Number(member.Units),
            }),
        }.With("probability", cut.Probability);

    private static JsonObject Of(UncertaintyShare source) =>
        new() { ["parts"] = List(source.Parts, part => part), ["share"] = source.Share };

    private Picture Draw(SystemPlot kind, ChartOptions canvas) =>
        kind switch
        {
            SystemPlot.Diagram => BlockDiagram.Of(summary, canvas),
            SystemPlot.Importance => SystemCharts.Importance(summary, canvas),
            _ => SystemCharts.Survival(summary, canvas),
        };
}
