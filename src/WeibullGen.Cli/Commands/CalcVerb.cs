using System.Text.Json.Nodes;
using static WeibullGen.Cli.JsonOutput;

namespace WeibullGen.Cli;

internal sealed class CalcVerb : Verb
{
    private readonly ParameterFlags parameters = new(required: true);
    private readonly OutputFlags output = new();
    private readonly Option<string> plotKind = OutputFlags.PlotKind("pdf");
    private readonly Option<string[]> at = Flags.Numbers("--at", "T", Rule.Finite, "Give the probabilities at this time.");
    private readonly Option<string[]> bLife = Flags.Numbers("--b-life", "P", Rule.OpenPercent, "Give the age by which P percent have failed.");

    public CalcVerb()
        : base(
            "calc",
            "Probabilities and statistics of a known Weibull distribution.",
            "calc --shape 2 --scale 1000 --at 800",
            "calc --shape 0.5 --scale 1 --b-life 1 --plot density.svg"
        ) => AddAll([.. parameters.All, at, bLife, output.Json, output.Plot, plotKind, output.Unit]);

    public override int Run(ParseResult call, Terminal terminal)
    {
        if (!call.Has(output.Plot))
            call.Forbid("needs --plot", plotKind);
        Weibull weibull = parameters.Known(call)!;
        (double[] times, double[] percents, Figure[] statistics) = (call.Numbers(at), call.Numbers(bLife), DistributionSummary.Statistics(weibull));
        return output.Deliver(
            call,
            terminal,
            [],
            () =>
                [
                    .. times.SelectMany(time =>
                        (Block[])[new Prose($"At {Show.Exact(time)}", Tone.Heading), Grid.Of(DistributionSummary.At(weibull, time))]
                    ),
                    new Prose(weibull.ToString(), Tone.Heading),
                    Grid.Of([
                        .. statistics,
                        .. percents
                            .Where(percent => percent != 10)
                            .Select(percent => new Figure("", $"B{Show.Exact(percent)} life", weibull.BLife(percent))),
                    ]),
                    new Prose(DistributionSummary.Meaning(weibull)),
                ],
            () =>
                Of(weibull)
                    .With("regime", Code(weibull.Regime))
                    .With(statistics)
                    .With("at", List(times, time => new JsonObject { ["time"] = time }.With(DistributionSummary.At(weibull, time))))
                    .With(
                        "bLife",
                        List(percents, percent => new JsonObject { ["percent"] = percent, ["estimate"] = Number(weibull.BLife(percent)) })
                    ),
            () =>
                WeibullPlot.Of(
                    weibull,
                    call.Has(plotKind) ? call.Chosen<PlotKind>(plotKind) : PlotKind.Pdf,
                    PlotOptions.Default.WithUnit(output.UnitOf(call, null)) with
                    {
                        Marker = times is [var first, ..] ? first : null,
                    }
                )
        );
    }
}
