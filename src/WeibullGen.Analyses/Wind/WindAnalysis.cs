namespace WeibullGen.Analyses;

internal sealed class WindAnalysis() : Analysis("wind", "Fit a wind climate, and find a turbine's annual energy.")
{
    public static readonly ChoiceSetting<WindMethod> Method = new(
        nameof(Method),
        "Fit by maximum likelihood, or keep the wind's energy as WAsP does.",
        Enums.All<WindMethod>(),
        WindMethod.MaximumLikelihood,
        method => method == WindMethod.MaximumLikelihood ? "mle" : null
    );

    private const int UsualSectors = 12;

    private static readonly ChoiceSetting<WindPlot> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows. With sectors, it is the rose unless you say.",
        Enums.All<WindPlot>()
    );
    private static readonly NumberSetting Latitude = new(
        nameof(Latitude),
        "deg",
        Rule.Finite,
        "The site's, for a WAsP table."
    );
    private static readonly NumberSetting Longitude = new(
        nameof(Longitude),
        "deg",
        Rule.Finite,
        "The site's, for a WAsP table."
    );
    private static readonly NumberSetting Shape = new(nameof(Shape), "k", Rule.Positive, "The shape of the speeds.");
    private static readonly NumberSetting Scale = new(nameof(Scale), "m/s", Rule.Positive, "The scale of the speeds.");
    private static readonly NumberSetting MeanSpeed = new(
        nameof(MeanSpeed),
        "m/s",
        Rule.Positive,
        $"The mean speed, in place of {Scale}."
    );
    private static readonly FileSetting PowerCurve = new(
        nameof(PowerCurve),
        "FILE",
        "A turbine's speeds and powers, for its annual energy."
    );
    private static readonly NumberSetting Height = new(
        nameof(Height),
        "m",
        Rule.Positive,
        "The height of the speeds given."
    );
    private static readonly NumberSetting HubHeight = new(
        nameof(HubHeight),
        "m",
        Rule.Positive,
        "The height to carry them to."
    );
    private static readonly NumberSetting Shear = new(
        nameof(Shear),
        "alpha",
        Rule.Finite,
        "The power-law exponent.",
        WindClimate.OpenGroundShear
    )
    {
        DefaultText = "1/7",
    };

    public override string ReportTitle => "Wind resource";

    public override Topic Topic => Topic.NotTime;

    public override Example PageExample =>
        new("wind-speeds.csv", (PowerCurve, "turbine.csv"), (Height, "10"), (HubHeight, "80"));

    public override string[] Examples =>
        [
            "speeds.csv --power-curve turbine.csv --height 10 --hub-height 80",
            "mast.csv --sectors 12 --method energy --plot rose.svg --tab mast.tab",
            "--mean-speed 6.5 --shape 2",
        ];

    public override FileNeed File =>
        new($"A series of speeds, a frequency table or a WAsP table, in place of {Shape}.", IsRequired: false);

    public override Setting[] Settings =>
        [
            Shape,
            Scale,
            MeanSpeed,
            PowerCurve,
            Height,
            HubHeight,
            WindSettings.Sectors,
            Method,
            WindSettings.Calm,
            Shear,
            WindSettings.CurveDensity,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
            SharedSettings.Tab,
            Latitude,
            Longitude,
            .. WindSettings.Table.All,
            ReadSettings.CountColumn,
            ReadSettings.UpperColumn,
            ReadSettings.Layout,
            .. ReadSettings.OfAnyTable,
            ReadSettings.Sheet,
            PowerCurve.Sheet,
            SharedSettings.Rejects,
        ];

    public override FileKind? Suits => FileKind.WindSpeeds;

    public override (string Setting, int Column)[] Roles(Request request) =>
        request.File!.Read(text => SheetPreview.RolesOfWind(text, Options(request)));

    public override FileReading Read(Request request)
    {
        WindReadings wind = request.File!.Read(text => WindSeries.Read(text, Options(request))).OrStop();
        string contents = wind.HasShares
            ? "shares of the time"
            : $"{Show.Count(wind.Speeds.Units + wind.Calms, "reading")}, and {Show.Count(wind.Missing)} missing";
        return new(contents, wind.Notes, output => TidyCsv.Write(output, wind));
    }

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        RefuseIdleSettings(request);
        ReadOptions options = Options(request);
        WindFit? fit = request.File is null ? null : Fit(request, options);
        if (given.Has(SharedSettings.Tab) && fit!.WhyNoTab is { } problem)
            throw new UsageException(problem);

        WindClimate measured = fit?.Climate ?? KnownClimate(given);
        (double Latitude, double Longitude, double Height)? place = fit?.Source.Place;
        double? height = given.Find(Height) ?? (place?.Height > 0 ? place?.Height : null);
        PowerCurve? curve = given.Has(PowerCurve)
            ? ReadCurve(request.Open(PowerCurve), fit is null ? options : options.ForSecondFile())
            : null;
        var air = new SiteAir(given, curve);
        return new WindResult(measured, fit, given.Get(WindSettings.AirDensity))
        {
            Hub = AtHub(measured, height, given, isHeightWanted: fit?.Rose is not null),
            Curve = air.Curve,
            Plot = given.Has(PlotKind) ? given.Get(PlotKind) : null,
            IsFiltered = fit is not null && given.Has(ReadSettings.Where),
            Site = (
                request.File?.Name ?? "",
                Degrees(given, Latitude, 90) ?? place?.Latitude ?? 0,
                Degrees(given, Longitude, 180) ?? place?.Longitude ?? 0,
                height ?? 0
            ),
            Remarks = [.. air.Notes, .. UnknownPlace(given, place is not null), .. OtherHeight(height, place?.Height)],
        };
    }

    private static void RefuseIdleSettings(Request request)
    {
        SettingValues given = request.Given;
        request.FileOrParameters(
            [
                .. WindSettings.OfSpeeds,
                WindSettings.Sectors,
                WindSettings.Calm,
                Method,
                SharedSettings.Tab,
                Latitude,
                Longitude,
            ],
            [Shape, Scale, MeanSpeed]
        );
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        if (request.File is null)
            given.ForbidChoice(PlotKind, WindPlot.Rose, "rose needs a data file with directions");
        if (!given.Has(PowerCurve))
            given.Forbid($"needs {PowerCurve}", [.. WindSettings.OfCurves, WindSettings.CurveDensity]);
        if (!given.Has(PowerCurve) && request.File is null)
        {
            given.Forbid(
                "needs a data file",
                [.. ReadSettings.OfAnyTable.Except([ReadSettings.DecimalMark]), ReadSettings.Sheet]
            );
        }
    }

    private static ReadOptions Options(Request request)
    {
        SettingValues given = request.Given;
        bool namesDirections = given.Has(WindSettings.DirectionColumn) || given.Has(WindSettings.DirectionFactor);
        return WindSettings.Table.Apply(request.ReadOptions, given) with
        {
            Sectors = (int?)given.Find(WindSettings.Sectors) ?? (namesDirections ? UsualSectors : null),
        };
    }

    private static WindFit Fit(Request request, ReadOptions options)
    {
        SettingValues given = request.Given;

        // A WAsP table has its own sectors, and only another file needs the usual number.
        bool needsSectors =
            options.Sectors is null && (given.Has(SharedSettings.Tab) || given.Get(PlotKind) == WindPlot.Rose);
        WindReadings readings = request
            .File!.Read(text => WindSeries.Read(text, options), again: needsSectors)
            .OrStop();
        if (needsSectors && readings.Sectors.Count == 0)
        {
            readings = request
                .File.Read(text => WindSeries.Read(text, options with { Sectors = UsualSectors }))
                .OrStop();
        }
        if (readings.LacksDirections)
            given.PassOverChoices(PlotKind, WindPlot.Rose);
        WindOptions fitting = WindOptions
            .Default.WithMethod(given.Get(Method))
            .WithCalmSpeed(given.Get(WindSettings.Calm));
        return WindFit.Of(readings, fitting).OrStop();
    }

    private static double? Degrees(SettingValues given, NumberSetting setting, double most) =>
        Math.Abs(given.Get(setting)) <= most
            ? given.Find(setting)
            : throw new UsageException(
                $"{setting} must be from -{Show.Exact(most)} to {Show.Exact(most)} degrees.",
                setting
            );

    private static IEnumerable<Note> OtherHeight(double? used, double? ofFile)
    {
        if (ofFile > 0 && used != ofFile)
        {
            yield return new(
                $"The file says that its speeds are at {Show.Exact(ofFile.Value)} m, but {Height} overrules it. "
                    + "Remove that to use the file's.",
                Doubt.Possible
            );
        }
    }

    private static IEnumerable<Note> UnknownPlace(SettingValues given, bool isInFile)
    {
        string[] missing =
        [
            .. ((Setting[])[Latitude, Longitude, Height])
                .Where(setting => !given.Has(setting))
                .Select(setting => $"{setting}"),
        ];
        if (given.Has(SharedSettings.Tab) && !isInFile && missing.Length > 0)
        {
            yield return new(
                "The WAsP table has 0 for what is not known of its place. Before WAsP uses it, give "
                    + $"{Show.List(missing, "and")}."
            );
        }
    }

    private static WindClimate KnownClimate(SettingValues given)
    {
        if (!given.Has(Shape) || given.Has(Scale) == given.Has(MeanSpeed))
            throw new UsageException($"Give a data file, or {Shape} with one of {Scale} and {MeanSpeed}.");
        double shape = given.Get(Shape);
        Weibull speeds = given.Has(Scale)
            ? new(shape, given.Get(Scale))
            : Representable.OrNull(() => Weibull.FromMean(given.Get(MeanSpeed), shape)) ?? throw OutOfRange(Shape);
        return new(speeds);
    }

    private static Hub? AtHub(WindClimate measured, double? height, SettingValues given, bool isHeightWanted)
    {
        if (height is not { } from || !given.Has(HubHeight))
        {
            // The height alone goes into a WAsP table.
            given.Forbid(
                $"needs both {Height} and {HubHeight}",
                isHeightWanted ? [HubHeight, Shear] : [Height, HubHeight, Shear]
            );
            return null;
        }

        (double to, double shear) = (given.Get(HubHeight), given.Get(Shear));
        if (!WindClimate.IsShear(shear))
        {
            throw new UsageException(
                $"{Shear} must be from -1 to 1, but is {Show.Exact(shear)}. It is an exponent, and not a percentage: "
                    + "about 0.1 over the sea, 0.14 over open ground, and 0.3 over forest.",
                Shear
            );
        }
        WindClimate? climate = Representable.OrNull(() => measured.AtHeight(from, to, shear));
        return new(from, to, shear, climate ?? throw OutOfRange(HubHeight));
    }

    private static UsageException OutOfRange(Setting cause) =>
        new($"With this {cause}, the scale of the speeds is beyond the range of a number. Check it.", cause);

    private static PowerCurve ReadCurve(IDataSource file, ReadOptions options)
    {
        Outcome<PowerCurve> curve = file.Read(text => WeibullGen.PowerCurve.Read(text, options));
        if (!curve.IsSuccess)
            throw new ReadException(curve.Error.Kind, $"In the power curve: {curve.Error}");
        return curve.Value;
    }
}
