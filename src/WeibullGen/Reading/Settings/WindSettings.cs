namespace WeibullGen;

/// <summary>The reading options of wind files, which no model of lives takes.</summary>
internal static class WindSettings
{
    public const double SeaLevelAirDensity = 1.225;
    public const int FewestSectors = 1;
    public const int MostSectors = 72;

    public static readonly SettingTable<ReadOptions> Table = new();

    public static readonly ColumnSetting SpeedColumn = Table.Declare(
        new ColumnSetting(
            nameof(SpeedColumn),
            "The column of speeds or of the starts of bins; or two of components, as u,v."
        ),
        (options, name) => options.WithSpeedColumn((string)name)
    );

    public static readonly ColumnSetting DirectionColumn = Table.Declare(
        new ColumnSetting(nameof(DirectionColumn), "The column of directions, in degrees or points of the compass."),
        (options, name) => options.WithDirectionColumn((string)name)
    );

    public static readonly Setting DirectionFactor = Table.Declare(
        new NumberSetting(
            nameof(DirectionFactor),
            "X",
            Rule.Positive,
            "What to multiply the file's directions by to give degrees."
        ),
        (options, value) => options.WithDirectionFactor((double)value)
    );

    public static readonly WholeNumberSetting Sectors = new(
        nameof(Sectors),
        "N",
        FewestSectors,
        MostSectors,
        "Fit each of this many sectors of direction. 12 is usual."
    );

    public static readonly NumberSetting Calm = new(
        nameof(Calm),
        "m/s",
        Rule.NotNegative,
        "The speed below which a reading is a calm."
    );

    public static readonly NumberSetting CurveDensity = new(
        nameof(CurveDensity),
        "kg/m3",
        Rule.Positive,
        "The density of air for which the power curve was drawn. It is corrected to the site's."
    );

    public static readonly Setting Bins = Table.Declare(
        new ChoiceSetting<SpeedBins>(
            nameof(Bins),
            "What the one speed in each row of a frequency table is.",
            [.. Enums.All<SpeedBins>().Skip(1)]
        ),
        (options, value) => options.WithBins((SpeedBins)value)
    );

    public static readonly Setting SpeedFactor = Table.Declare(
        new NumberSetting(
            nameof(SpeedFactor),
            "X",
            Rule.Positive,
            "What to multiply the file's speeds by, such as 0.1 for tenths."
        ),
        (options, value) => options.WithSpeedFactor((double)value)
    );

    public static readonly ChoiceSetting<SpeedUnit> SpeedUnit = Table.Declare(
        new ChoiceSetting<SpeedUnit>(
            nameof(SpeedUnit),
            "The unit of the file's speeds.",
            [.. Enums.All<SpeedUnit>().Skip(1)],
            abbreviate: KnownUnits.Symbol
        ),
        (options, value) => options.WithSpeedUnit((SpeedUnit)value)
    );

    public static readonly Setting RatedPower = Table.Declare(
        new NumberSetting(
            nameof(RatedPower),
            "KW",
            Rule.Positive,
            "The power of which a normalised curve gives shares."
        ),
        (options, value) => options.WithRatedPower((double)value)
    );

    public static readonly ChoiceSetting<PowerUnit> PowerUnit = Table.Declare(
        new ChoiceSetting<PowerUnit>(
            nameof(PowerUnit),
            "The unit of the power curve's output.",
            [.. Enums.All<PowerUnit>().Skip(1)],
            abbreviate: KnownUnits.Symbol
        ),
        (options, value) => options.WithPowerUnit((PowerUnit)value)
    );

    public static readonly ColumnSetting CurveSpeedColumn = Table.Declare(
        new ColumnSetting(nameof(CurveSpeedColumn), "The power curve's column of speeds.") { IsOfSecondFile = true },
        (options, name) => options.WithCurveSpeedColumn((string)name)
    );

    public static readonly ColumnSetting PowerColumn = Table.Declare(
        new ColumnSetting(nameof(PowerColumn), "The power curve's column of output.") { IsOfSecondFile = true },
        (options, name) => options.WithPowerColumn((string)name)
    );

    public static readonly NumberSetting AirDensity = Table.Declare(
        new NumberSetting(
            nameof(AirDensity),
            "kg/m3",
            Rule.Positive,
            "That of the site, for the power density and for correcting a power curve.",
            SeaLevelAirDensity
        ),
        (options, value) => options.WithAirDensity((double)value)
    );

    public static Setting[] OfSpeeds =>
        [
            SpeedColumn,
            SpeedUnit,
            SpeedFactor,
            DirectionColumn,
            DirectionFactor,
            Bins,
            ReadSettings.Missing,
            ReadSettings.Layout,
            ReadSettings.CountColumn,
            ReadSettings.UpperColumn,
        ];

    public static Setting[] OfCurves => [RatedPower, PowerUnit, CurveSpeedColumn, PowerColumn];
}
