using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

internal sealed class CalcResult(
    ILifeDistribution life,
    double[] times,
    double[] percents,
    ChartKind chartKind,
    string? unit
) : Result
{
    public double[] Times => times;

    public double[] Percents => percents;

    public IEnumerable<Block> AtEachTime =>
        times.SelectMany(time =>
            (Block[])[new Prose($"At {Show.Exact(time)}", Tone.Heading), Grid.Of(DistributionSummary.At(life, time))]
        );

    public override IEnumerable<Block> Blocks()
    {
        // B10 is among the statistics already.
        IEnumerable<Figure> lives = percents
            .Where(percent => percent != 10)
            .Select(percent => new Figure("", $"B{Show.Exact(percent)} life", life.BLife(percent)));
        Block[] meaning = life is Weibull weibull ? [new Prose(ShapeMeaning.Of(weibull))] : [];
        return
        [
            .. AtEachTime,
            new Prose($"{life}", Tone.Heading),
            Grid.Of([.. DistributionSummary.Statistics(life), .. lives]),
            .. meaning,
        ];
    }

    public override JsonObject Json() =>
        (life is Weibull weibull ? Of(weibull).With("regime", Code(weibull.Regime)) : [])
            .With(DistributionSummary.Statistics(life))
            .With("at", List(times, AtTime))
            .With("bLife", List(percents, BLife));

    public override Chart Chart(ChartOptions canvas) => ChartOf(FittedLife.Known(life), canvas);

    /// <summary>The chart of its distribution, with whatever else is known of that.</summary>
    public Chart ChartOf(FittedLife known, ChartOptions canvas) =>
        LifeChart.Of(
            known,
            chartKind,
            canvas with
            {
                Unit = unit,
                Marker = times is [var first, ..] ? first : null,
                Asked = new(times, percents),
            }
        );

    private JsonObject AtTime(double time) =>
        new JsonObject { ["time"] = time }.With(DistributionSummary.At(life, time));

    private JsonObject BLife(double percent) =>
        new() { ["percent"] = percent, ["estimate"] = Number(life.BLife(percent)) };
}
