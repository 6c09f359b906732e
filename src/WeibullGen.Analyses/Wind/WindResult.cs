using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

internal sealed record Hub(double From, double Height, double Shear, WindClimate Climate);

internal enum WindPlot
{
    Speeds,
    Rose,
}

internal sealed class WindResult(WindClimate measured, WindFit? fit, double airDensity) : Result
{
    public Hub? Hub { get; init; }

    public PowerCurve? Curve { get; init; }

    /// <summary>Null for the rose if there is one, and else the speeds.</summary>
    public WindPlot? Plot { get; init; }

    /// <summary>What the request itself gives cause to say.</summary>
    public IEnumerable<Note> Remarks { get; init; } = [];

    /// <summary>Whether only some of the file's rows were kept.</summary>
    public bool IsFiltered { get; init; }

    /// <summary>The title and place of its WAsP table.</summary>
    public (string Title, double Latitude, double Longitude, double Height) Site { get; init; } = ("", 0, 0, 0);

    public override bool HasTab => fit is { WhyNoTab: null };

    public override IEnumerable<Warning> Warnings => [.. FitWarnings, .. Findings.Doubts(Notes)];

    // Wind has one model, and its plot is a histogram.
    private Advice ForWind =>
        Advice.WithoutOptions.Saying(
            Remedy.CompareModels,
            fit?.Method == WindMethod.Energy
                ? "This fit keeps the wind's power all the same, but not its mean speed. Look at the plot."
                : "Look at the plot: the figures here come from its curve, not from its bars. "
                    + $"For winds that are not quite Weibull, use {WindAnalysis.Method} energy. If readings pile "
                    + $"up near 0, set {WindSettings.Calm}."
        );

    private SectorSummary? Sectors => fit?.Rose is { } rose ? field ??= new(rose, Hub, Curve) : null;

    private WindClimate AtTurbine => Hub?.Climate ?? measured;

    private double? AnnualEnergy => Curve is null ? null : Sectors?.AnnualEnergy ?? AtTurbine.AnnualEnergy(Curve);

    private IEnumerable<Warning> FitWarnings =>
        [.. Findings.Of(fit?.Speeds.Warnings.Select(Reworded) ?? [], ForWind), .. Sectors?.Warnings ?? []];

    private Note[] Notes => [.. fit?.Remarks ?? [], .. Curve?.Remarks ?? [], .. Remarks];

    private Figure[] Climate =>
        [
            new("shape", "Shape", measured.Speeds.Shape),
            new("calmFraction", "Calms", measured.CalmFraction, IsShare: true),
            .. Resource(measured),
            .. fit?.MeanOfReadings is { } mean
                ? [new Figure("meanSpeedOfReadings", "Mean of the readings (m/s)", mean)]
                : (Figure[])[],
        ];

    private Figure[] AtHub =>
        Hub is null
            ? []
            : [new("height", "Height (m)", Hub.Height), new("shear", "Shear", Hub.Shear), .. Resource(Hub.Climate)];

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(Headline(), Tone.Lead),
            .. Findings.Doubts(Notes).AsProse(),
            .. fit is null ? [] : (Block[])[Reading(fit)],
            .. Findings.Facts(Notes),
            .. Section(
                fit?.Method == WindMethod.Energy ? "Wind climate, fitted to keep its energy" : "Wind climate",
                Climate
            ),
            .. Section("At the hub", AtHub),
            .. Section("Turbine, over 8,760 hours and before losses", Yield()),
            .. Sectors?.Blocks() ?? [],
            .. FitWarnings.AsProse(),
        ];

    public override JsonObject Json() =>
        new JsonObject()
            .With("reading", Notes.Length == 0 ? null : new JsonObject { ["notes"] = JsonFields.Notes(Notes.Texts()) })
            .With("method", fit is null ? null : WindAnalysis.Method.Spell(fit.Method))
            .With("readings", fit?.Readings)
            .With("areShares", fit?.Source.HasShares == true ? true : null)
            .With("calms", fit?.Calms)
            .With("missing", fit?.Missing)
            .With(Climate)
            .With("hub", Hub is null ? null : new JsonObject().With(AtHub))
            .With(Yield())
            .With("sectors", Sectors?.Json());

    public override Picture Chart(ChartOptions canvas) =>
        fit?.Rose is not null && Plot != WindPlot.Speeds
            ? WindChart.RoseOf(fit, canvas)
            : WindChart.Of(measured, fit, canvas);

    public override Report Report()
    {
        var canvas = new ChartOptions { IsInline = true };
        Picture speeds = WindChart.Of(measured, fit, canvas);
        return new(null, [new(Blocks(), fit?.Rose is null ? [speeds] : [WindChart.RoseOf(fit, canvas), speeds], [])]);
    }

    public override string Tab() => fit!.ToTab(Site.Title, Site.Latitude, Site.Longitude, Site.Height);

    private static Prose Reading(WindFit fit) =>
        new(
            fit.Source.HasShares
                ? "Read a table of shares of the time."
                : $"Read {Show.Count(fit.Readings, "reading")}, {Show.Count(fit.Calms)} of them calm; "
                    + $"{Show.Count(fit.Missing)} more were missing."
        );

    private static Block[] Section(string title, Figure[] figures) =>
        figures.Length == 0
            ? []
            :
            [
                new Prose(title, Tone.Heading),
                Grid.Of(figures.Select(figure => figure with { Digits = BoundedText.UnboundedDigits })),
            ];

    // Shares do not say how many readings there were, so chance cannot be judged.
    private FitWarning Reworded(FitWarning warning) =>
        warning.Code == FitWarningCode.PoorFit
        && fit!.Source.HasShares
        && fit.Speeds.GoodnessOfFit().TryGetValue(out GoodnessOfFit? found)
            ? new(
                warning.Code,
                $"The table departs from a Weibull by up to {Show.Percent(found.LargestGap, 2)} of the time.",
                [.. warning.Remedies]
            )
            : warning;

    private string Headline()
    {
        string speed = $"Mean speed {Show.Rounded(AtTurbine.MeanSpeed)} m/s{(Hub is null ? "" : " at the hub")}";
        string proviso = IsFiltered ? ", if the wind of the chosen rows blew all year" : "";
        string energy = AnnualEnergy is { } total ? $", for {Show.Rounded(total)} MWh a year{proviso}" : "";
        return $"{speed}{energy}.{Sectors?.Prevailing}";
    }

    private Figure[] Resource(WindClimate climate) =>
        [
            new("scale", "Scale (m/s)", climate.Speeds.Scale),
            new("meanSpeed", "Mean speed (m/s)", climate.MeanSpeed),
            new("powerDensity", "Power density (W/m2)", climate.PowerDensity(airDensity)),
        ];

    private Figure[] Yield()
    {
        if (AnnualEnergy is not { } energy)
            return [];
        Figure[] fitted =
        [
            new("annualEnergy", "Annual energy (MWh)", energy),
            new(
                "capacityFactor",
                "Capacity factor",
                energy / WindClimate.EnergyOfAKilowatt / Curve!.RatedPower,
                IsShare: true
            ),
        ];
        double ratio = AtTurbine.Speeds.Scale / measured.Speeds.Scale;
        return fit?.EnergyOfReadings(Curve, ratio) is { } summed
            ? [.. fitted, new("annualEnergyFromReadings", "Summed from the readings (MWh)", summed)]
            : fitted;
    }
}
