namespace WeibullGen;

/// <summary>A fitted wind climate, with calms kept as their own share and missing readings counted.</summary>
public sealed record WindFit
{
    // A sector with fewer readings than this takes the site's shape.
    private const int FewestForAShape = 10;

    private readonly Derived<WindReadings> source = new();

    private WindFit(WindReadings readings, LikelihoodFit speeds, Weibull chosen, WindMethod method)
    {
        (Speeds, Calms, Missing, Method) = (speeds, readings.Calms, readings.Missing, method);
        Remarks = readings.Notes.ToValueList();
        source.Get(() => readings);
        Climate = new WindClimate(chosen, (double)Calms / Readings).WithCalmSpeed(speeds.Data.FirstWatched);
        double total = readings.Sectors.Sum(sector => sector.Weight);
        Rose = readings.Sectors.Count == 0 ? null : new(readings.Sectors.Select(sector => Fit(sector, total)));
    }

    /// <summary>The fitted climate, of all directions together.</summary>
    public WindClimate Climate { get; }

    /// <summary>The fit of each direction; null if directions were not read.</summary>
    public WindRose? Rose { get; }

    /// <summary>How the climate and the sectors were fitted.</summary>
    public WindMethod Method { get; }

    /// <summary>
    /// The fit by maximum likelihood to the speeds that are not calms, whatever the <see cref="Method"/>. Its bounds
    /// take readings as independent, so for a time series they are too narrow.
    /// </summary>
    public LikelihoodFit Speeds { get; }

    /// <summary>The readings used, calms included.</summary>
    public long Readings => Speeds.Data.Units + Calms;

    /// <summary>The readings of 0, or below the calm speed.</summary>
    public long Calms { get; }

    /// <summary>The readings that were missing, and so left out.</summary>
    public long Missing { get; }

    /// <summary>How a file was read.</summary>
    public IReadOnlyList<string> Notes => Remarks.Texts();

    internal IReadOnlyList<Note> Remarks { get; }

    internal WindReadings Source => source.Get(() => throw new InvalidOperationException("The constructor sets it."));

    /// <summary>With calms as 0, and each bin at its middle; null if the last bin is open.</summary>
    internal double? MeanOfReadings =>
        Speeds.Data.Suspensions > 0
            ? null
            : Speeds.Data.Rows.Sum(row => row.Count * (row.Lower + row.Upper) / 2) / Readings;

    /// <summary>Why it cannot be written as a WAsP table, if it cannot.</summary>
    internal string? WhyNoTab =>
        Rose?.Sectors.Count switch
        {
            null => $"A WAsP table needs directions. Set {WindSettings.Sectors}.",
            > TabWriter.MostSectors =>
                $"A WAsP table has at most {TabWriter.MostSectors} sectors. Lower {WindSettings.Sectors}.",
            _ => Speeds.Data.Suspensions > 0
                ? "A WAsP table has no open bin. Give the last bin its upper speed."
                : null,
        };

    /// <summary>Fits a series of speeds in m/s, in which 0 is a calm and NaN is missing.</summary>
    public static Outcome<WindFit> Of(IEnumerable<double> speeds) => OfSeries(speeds, WindOptions.Default);

    /// <summary>The same, with options.</summary>
    /// <param name="speeds">In m/s.</param>
    /// <param name="options">The method, the calm speed and the sectors.</param>
    /// <param name="directions">For sectors: where each speed came from, in degrees, or NaN.</param>
    public static Outcome<WindFit> OfSeries(
        IEnumerable<double> speeds,
        WindOptions options,
        IEnumerable<double>? directions = null
    )
    {
        double[] all = [.. Guard.NotNull(speeds)];
        double[] known = [.. all.Where(speed => !double.IsNaN(speed)).Select(speed => Guard.NotNegative(speed))];
        LifeData blowing = LifeData.FromTimes(known.Where(speed => speed > 0));
        SectorBins? bins = Guard.NotNull(options).Sectors is { } count
            ? Sorted(all, [.. Guard.NotNull(directions!)], count)
            : null;
        if (bins is null && directions is not null)
            throw new ArgumentException("options must have sectors, since directions are given.", nameof(options));
        var readings = new WindReadings(
            blowing,
            known.Length - blowing.Units,
            all.Length - known.Length,
            [.. bins?.Notes() ?? []]
        )
        {
            Sectors = bins?.Build() ?? [],
        };
        return Of(readings, options);
    }

    /// <summary>
    /// Reads and fits a series of speeds, a frequency table of speed and count or of lower, upper and count, or a WAsP
    /// table.
    /// </summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="speedColumn">The column of speeds, where its header does not show it.</param>
    /// <param name="options">
    /// The unit of speed, codes for missing readings, the decimal mark and the count column.
    /// </param>
    public static Outcome<WindFit> Read(Stream stream, string? speedColumn = null, ReadOptions? options = null) =>
        ReadWith(
            stream,
            WindOptions.Default,
            speedColumn is null ? options : (options ?? ReadOptions.Default).WithSpeedColumn(speedColumn)
        );

    /// <summary>The same, with a method, a calm speed or sectors.</summary>
    public static Outcome<WindFit> ReadWith(Stream stream, WindOptions options, ReadOptions? reading = null) =>
        WindSeries
            .Read(
                DecodingReader.Of(Guard.NotNull(stream)),
                (reading ?? ReadOptions.Default) with
                {
                    Sectors = Guard.NotNull(options).Sectors,
                }
            )
            .Bind(readings => Of(readings, options));

    /// <summary>
    /// A turbine's annual energy in MWh, summed from the readings with no fit; null if they are in bins.
    /// </summary>
    /// <param name="curve">The turbine.</param>
    /// <param name="speedRatio">The speed at the hub over that which was measured.</param>
    public double? EnergyOfReadings(PowerCurve curve, double speedRatio = 1)
    {
        Guard.NotNull(curve);
        Guard.Positive(speedRatio);
        return Speeds.Data.Tally.ExactRows < Speeds.Data.RowCount
            ? null
            : WindClimate.EnergyOfAKilowatt
                * Speeds.Data.Rows.Sum(row => row.Count * curve.PowerAt(row.Lower * speedRatio))
                / Readings;
    }

    /// <summary>
    /// The readings as the text of a WAsP <c>.tab</c> file, for a place in degrees and a height in metres.
    /// </summary>
    /// <exception cref="InvalidOperationException">It has no sectors, over 36, or an open bin.</exception>
    public string ToTab(string title, double latitude, double longitude, double height) =>
        WhyNoTab is { } problem
            ? throw new InvalidOperationException(problem)
            : TabWriter.Of(
                Source,
                Guard.NotNull(title),
                (Guard.Finite(latitude), Guard.Finite(longitude), Guard.NotNegative(height))
            );

    internal static Outcome<WindFit> Of(WindReadings readings, WindOptions options) =>
        CalmCut.Of(readings, options.CalmSpeed).Bind(blowing => Fit(blowing, options.Method));

    private static Outcome<WindFit> Fit(WindReadings readings, WindMethod method)
    {
        const string TooFew =
            "The speeds that are not calms are too few, or too much alike, to fit. "
            + "Give a longer series or finer bins, or start from a mean speed and a shape.";
        Outcome<LikelihoodFit> likeliest = WeibullFit.MaximumLikelihood(readings.Speeds);
        if (!likeliest.TryGetValue(out LikelihoodFit? fit))
            return new DataError(likeliest.Error!.Kind, TooFew);
        if (readings.Sectors.Count > 0 && readings.Sectors.All(sector => sector.Weight == 0))
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                $"No reading with wind has a direction. Remove {WindSettings.Sectors}."
            );
        }
        if (method == WindMethod.MaximumLikelihood)
            return new WindFit(readings, fit, fit.Distribution, method);
        if (readings.Speeds.Suspensions > 0)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "The last bin is open, so the wind's power is not known. Give that bin its upper speed, or fit "
                    + "by maximum likelihood."
            );
        }
        return EnergyFit.Of(readings.Speeds, readings.Speeds.FirstWatched) is { } kept
            ? new WindFit(readings, fit, kept, method)
            : new DataError(DataErrorKind.NoMaximum, TooFew);
    }

    private static SectorBins Sorted(double[] speeds, double[] directions, int count)
    {
        if (directions.Length != speeds.Length)
        {
            throw new ArgumentException(
                $"directions must have one value for each of {Show.Count(speeds.Length, "speed")}, but has "
                    + $"{Show.Count(directions.Length)}.",
                nameof(directions)
            );
        }
        if (Array.FindIndex(directions, degrees => Math.Abs(degrees) > 360) is >= 0 and var wrong)
        {
            throw new ArgumentException(
                $"directions must be from -360 to 360, or NaN, but has {Show.Exact(directions[wrong])}.",
                nameof(directions)
            );
        }
        var bins = new SectorBins(count);
        foreach (int i in Enumerable.Range(0, speeds.Length).Where(i => speeds[i] > 0))
            bins.Add(new(speeds[i], speeds[i]), directions[i]);
        return bins;
    }

    private WindSector Fit(SectorReadings sector, double total)
    {
        if (sector.Weight == 0)
            return new(sector.Centre, 0, null, borrowsShape: false);

        Weibull? Likeliest(FitOptions options) =>
            WeibullFit.MaximumLikelihood(sector.Speeds, options).Match<Weibull?>(fit => fit.Distribution, _ => null);
        Weibull? Own() =>
            Method == WindMethod.Energy
                ? EnergyFit.Of(sector.Speeds, Climate.CalmSpeed)
                : Likeliest(FitOptions.Default);

        Weibull? own = sector.Speeds.Units >= FewestForAShape ? Own() : null;
        Weibull speeds = own ?? Likeliest(FitOptions.Default.WithFixedShape(Climate.Speeds.Shape)) ?? Climate.Speeds;
        WindClimate climate = new WindClimate(speeds, Climate.CalmFraction).WithCalmSpeed(Climate.CalmSpeed);
        return new(sector.Centre, sector.Weight / total, climate, borrowsShape: own is null);
    }
}
