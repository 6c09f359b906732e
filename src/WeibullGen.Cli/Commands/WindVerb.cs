using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

internal sealed class WindVerb : Verb
{
    private readonly Argument<string> file = ReadingFlags.File("A series of speeds or a frequency table, in place of --shape.", required: false);
    private readonly ReadingFlags reading = new();
    private readonly OutputFlags output = new();
    private readonly Option<string> shape = Flags.Number("--shape", "k", Rule.Positive, "The shape of the speeds.");
    private readonly Option<string> scale = Flags.Number("--scale", "m/s", Rule.Positive, "The scale of the speeds.");
    private readonly Option<string> meanSpeed = Flags.Number("--mean-speed", "m/s", Rule.Positive, "The mean speed, in place of --scale.");
    private readonly Option<string> powerCurve = Flags.Text("--power-curve", "FILE", "A turbine's speeds and powers, for its annual energy.");
    private readonly Option<string> height = Flags.Number("--height", "m", Rule.Positive, "The height of the speeds given.");
    private readonly Option<string> hubHeight = Flags.Number("--hub-height", "m", Rule.Positive, "The height to carry them to.");
    private readonly Option<string> shear = Flags.Number("--shear", "alpha", Rule.Finite, "The power-law exponent. The default is 1/7.");
    private readonly Option<string> airDensity = Flags.Number(
        "--air-density",
        "kg/m3",
        Rule.Positive,
        "For the power density. The default is 1.225."
    );
    private readonly Option<string> speedColumn = Flags.Text("--speed-column", "name", "The column of speeds.");

    public WindVerb()
        : base(
            "wind",
            "Fit a wind climate, and find a turbine's annual energy.",
            "wind speeds.csv --power-curve turbine.csv --height 10 --hub-height 80",
            "wind --mean-speed 6.5 --shape 2"
        )
    {
        Add(file);
        AddAll(
            shape,
            scale,
            meanSpeed,
            powerCurve,
            height,
            hubHeight,
            shear,
            airDensity,
            output.Json,
            output.Plot,
            speedColumn,
            reading.CountColumn,
            reading.DecimalMark,
            reading.Sheet
        );
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        (string? path, string? curvePath, ReadOptions options) = (call.GetValue(file), call.GetValue(powerCurve), reading.Options(call));
        call.FileOrParameters(path, [speedColumn, reading.CountColumn, reading.Sheet], [shape, scale, meanSpeed]);
        if (!call.Has(height) || !call.Has(hubHeight))
            call.Forbid("needs both --height and --hub-height", height, hubHeight, shear);
        WindFit? fit = path is null
            ? null
            : Need(reading.Open(path, call, terminal).Read(text => WindReader.Read(text, call.GetValue(speedColumn), options)));
        WindClimate measured = fit?.Climate ?? Given(call);
        double exponent = call.Number(shear) ?? WindClimate.OpenGroundShear;
        WindClimate atHub = call.Number(height) is { } from ? measured.AtHeight(from, call.Number(hubHeight)!.Value, exponent) : measured;
        PowerCurve? curve = curvePath is null
            ? null
            : new InputFile(curvePath, null, terminal)
                .Read(text => PowerCurve.Read(text, options))
                .Match(read => read, error => throw new ReadException(error.Kind, $"In the power curve: {error}"));
        Figure[] climate =
        [
            new("shape", "Shape", measured.Speeds.Shape),
            new("calmFraction", "Calms", measured.CalmFraction, true),
            .. Resource(call, measured),
        ];
        Figure[] hub = call.Has(height)
            ? [new("height", "Height (m)", call.Number(hubHeight)!.Value), new("shear", "Shear", exponent), .. Resource(call, atHub)]
            : [];
        Figure[] yield = curve is null
            ? []
            :
            [
                new("annualEnergy", "Annual energy (MWh)", atHub.AnnualEnergy(curve)),
                new("capacityFactor", "Capacity factor", atHub.CapacityFactor(curve), true),
            ];
        static Block[] Section(string title, Figure[] figures) =>
            figures.Length == 0 ? [] : [new Prose(title, Tone.Heading), Grid.Of(figures)];
        return output.Deliver(
            call,
            terminal,
            [path, curvePath],
            () =>
                [
                    .. fit is null
                        ? []
                        : fit
                            .Notes.Select(note => new Prose(note, Tone.Note))
                            .Prepend(
                                new(
                                    $"Read {Show.Count(fit.Readings, "reading")}, {Show.Count(fit.Calms)} of them calm; {Show.Count(fit.Missing)} more were missing."
                                )
                            ),
                    .. Section("Wind climate", climate),
                    .. Section("At the hub", hub),
                    .. Section("Turbine, over 8,760 hours and before losses", yield),
                    .. fit is null ? [] : FitSummary.Warnings(fit.Speeds),
                ],
            () =>
                new JsonObject()
                    .With("reading", fit is null ? null : new JsonObject { ["notes"] = JsonOutput.Notes(fit.Notes) })
                    .With("readings", fit?.Readings)
                    .With("calms", fit?.Calms)
                    .With("missing", fit?.Missing)
                    .With(climate)
                    .With("hub", hub.Length == 0 ? null : new JsonObject().With(hub))
                    .With(yield)
                    .With("warnings", fit is null ? new JsonArray() : JsonOutput.Warnings(fit.Speeds, null)),
            () => DecisionCharts.Wind(measured, fit, PlotOptions.Default)
        );
    }

    private Figure[] Resource(ParseResult call, WindClimate climate) =>
        [
            new("scale", "Scale (m/s)", climate.Speeds.Scale),
            new("meanSpeed", "Mean speed (m/s)", climate.MeanSpeed),
            new("powerDensity", "Power density (W/m2)", climate.PowerDensity(call.Number(airDensity) ?? WindClimate.SeaLevelAirDensity)),
        ];

    private WindClimate Given(ParseResult call) =>
        (call.Number(shape), call.Number(scale), call.Number(meanSpeed)) switch
        {
            ({ } k, { } c, null) => new(new(k, c)),
            ({ } k, null, { } mean) => new(Weibull.FromMean(mean, k)),
            _ => throw new UsageException("Give a data file, or --shape with one of --scale and --mean-speed."),
        };
}
