using System.Text.Json.Nodes;
using static WeibullGen.Cli.JsonOutput;

namespace WeibullGen.Cli;

internal sealed class WarrantyVerb : Verb
{
    private readonly Argument<string> file = ReadingFlags.File(
        "A shipments-and-returns chart; or lives, whose suspensions are the fleet; or, with --shape and --scale, the fleet's ages.",
        required: true
    );
    private readonly ReadingFlags reading = new();
    private readonly ModelFlags model = new();
    private readonly ParameterFlags parameters = new(required: false);
    private readonly OutputFlags output = new();
    private readonly Option<string> periods = Flags.Number("--periods", "N", Rule.Positive, "The periods to forecast. The default is 12.");
    private readonly Option<string> periodLength = Flags.Number(
        "--period-length",
        "T",
        Rule.Positive,
        "The length of a period, in the unit of the data. The default is 1."
    );
    private readonly Option<string> warrantyLength = Flags.Number(
        "--warranty-length",
        "T",
        Rule.Positive,
        "The age at which cover ends. The default is never."
    );
    private readonly Option<string> cost = Flags.Number("--cost-per-return", "cost", Rule.NotNegative, "The cost of one return. The default is 1.");
    private readonly Option<string> confidence = Flags.Number(
        "--confidence",
        "C",
        Rule.OpenProbability,
        "The level of the prediction intervals. The default is 0.95."
    );
    private readonly Option<bool> intervalAges = Flags.Switch(
        "--interval-ages",
        "Take a chart's returns as failures during their periods, not at exact ages."
    );

    public WarrantyVerb()
        : base(
            "warranty",
            "Forecast warranty returns and their cost.",
            "warranty chart.csv --warranty-length 12 --cost-per-return 85",
            "warranty ages.csv --shape 2 --scale 60 --periods 6"
        )
    {
        Add(file);
        AddAll([
            periods,
            periodLength,
            warrantyLength,
            cost,
            confidence,
            intervalAges,
            .. parameters.All,
            .. model.All,
            output.Json,
            output.Plot,
            output.Unit,
            .. reading.All,
        ]);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string path = call.GetRequiredValue(file);
        WarrantyOptions terms = Terms(call);
        DataFile data = Read(call, reading.Open(path, call, terminal), terms);
        var basis = PlanningModel.Choose(call, parameters, model, data);
        WarrantyForecast forecast = Need(WarrantyForecast.Of(basis.Life, data.Data!, terms));
        string[] Row(string name, WarrantyPeriod period) =>
            [
                name,
                Show.Number(period.Returns),
                $"{Show.Count(period.Lower)} to {Show.Count(period.Upper)}",
                .. call.Has(cost) ? [$"{period.Cost:N2}", $"{period.CostLower:N2} to {period.CostUpper:N2}"] : (string[])[],
            ];
        return output.Deliver(
            call,
            terminal,
            [path],
            () =>
                [
                    .. basis.Preface,
                    new Prose(
                        $"Forecast for {Show.Count(forecast.UnitsCovered, "unit")} under {(call.Has(warrantyLength) ? "warranty" : "a warranty with no end")}",
                        Tone.Heading
                    ),
                    new Grid(
                        [
                            $"From now{(output.UnitOf(call, data) is { } unit ? $" ({unit})" : "")}",
                            "Returns",
                            "Interval",
                            .. call.Has(cost) ? ["Cost", "Interval"] : (string[])[],
                        ],
                        [
                            .. forecast.Periods.Select(period => Row($"{Show.Number(period.From)} to {Show.Number(period.To)}", period)),
                            Row("Total", forecast.Total),
                        ]
                    ),
                    new Prose(forecast.Coverage, Tone.Note),
                    .. basis.Warnings,
                ],
            () =>
                basis
                    .Json()
                    .With("unitsCovered", forecast.UnitsCovered)
                    .With("confidence", forecast.Confidence)
                    .With("coverage", forecast.Coverage)
                    .With("periods", List(forecast.Periods, Json))
                    .With("total", Json(forecast.Total)),
            () => WeibullPlot.Of(forecast, PlotOptions.Default.WithUnit(output.UnitOf(call, data)))
        );
    }

    private static JsonObject Json(WarrantyPeriod period) =>
        new()
        {
            ["from"] = Number(period.From),
            ["to"] = Number(period.To),
            ["returns"] = Number(period.Returns),
            ["lower"] = period.Lower,
            ["upper"] = period.Upper,
            ["cost"] = Number(period.Cost),
            ["costLower"] = Number(period.CostLower),
            ["costUpper"] = Number(period.CostUpper),
        };

    private WarrantyOptions Terms(ParseResult call)
    {
        WarrantyOptions terms = WarrantyOptions.Default;
        terms = terms
            .WithPeriods((int)(call.Whole(periods, 1, WarrantyOptions.MaxPeriods) ?? terms.Periods))
            .WithPeriodLength(call.Number(periodLength) ?? terms.PeriodLength)
            .WithCostPerReturn(call.Number(cost) ?? terms.CostPerReturn)
            .WithConfidence(call.Number(confidence) ?? terms.Confidence)
            .WithIntervalAges(call.GetValue(intervalAges));
        return call.Number(warrantyLength) is { } length ? terms.WithWarrantyLength(length) : terms;
    }

    private DataFile Read(ParseResult call, InputFile input, WarrantyOptions terms)
    {
        ReadOptions options = reading.Options(call);
        if (!Array.Exists(reading.Layout, call.Has) && input.Read(text => WarrantyChart.IsChart(text, options), again: true))
            return Need(input.Read(text => WarrantyChart.Read(text, terms, options)));
        call.Forbid("applies only to a shipments-and-returns chart", intervalAges);
        DataFile data = Need(input.Read(text => LifeDataReader.Read(text, options with { RowsAreRunning = parameters.Known(call) is not null })));
        return data.Data is not null
            ? data
            : throw new ReadException(
                DataErrorKind.UnsuitableMethod,
                "A survival table does not say which units are in service. Give a chart, or the fleet's ages."
            );
    }
}
