namespace WeibullGen;

/// <summary>A turbine's output against wind speed: linear between points, and zero outside them.</summary>
public sealed record PowerCurve
{
    private PowerCurve(List<PowerPoint> points, IEnumerable<Note> notes) =>
        (Points, Remarks) = (points.ToValueList(), notes.ToValueList());

    /// <summary>Two or more points, by rising speed.</summary>
    public IReadOnlyList<PowerPoint> Points { get; }

    /// <summary>The highest output, in kW.</summary>
    public double RatedPower => Points.Max(point => point.Power);

    /// <summary>What was assumed in reading a file.</summary>
    public IReadOnlyList<string> Notes => Remarks.Texts();

    internal IReadOnlyList<Note> Remarks { get; }

    /// <summary>Whether it was read from a file's curves for several densities of air.</summary>
    internal bool SuitsDensity { get; private init; }

    /// <summary>A curve from points in order of rising speed.</summary>
    public static PowerCurve From(IEnumerable<PowerPoint> points)
    {
        List<PowerPoint> all = [.. Guard.NotNull(points).Select(point => Guard.NotNull(point))];
        string? disorder = all.Zip(all.Skip(1), (before, next) => PowerCurveRows.Disorder(before.Speed, next.Speed))
            .FirstOrDefault(found => found is not null);
        if ((disorder ?? Emptiness(all)) is { } problem)
            throw new ArgumentException(problem, nameof(points));
        return new(all, []);
    }

    /// <summary>
    /// Reads a speed column and a power column. A unit in a header is converted to m/s or kW. Shares of rated power
    /// need <see cref="ReadOptions.RatedPower"/>.
    /// </summary>
    public static Outcome<PowerCurve> Read(Stream stream, ReadOptions? options = null) =>
        Read(DecodingReader.Of(Guard.NotNull(stream)), options ?? ReadOptions.Default);

    /// <summary>
    /// The curve in other air, for a turbine that pitches its blades: each output comes at the speed that gives the
    /// wind the same power, and the cut-out stays where it is. Each density is from 0.5 to 2 kg/m³.
    /// </summary>
    public PowerCurve AtDensity(double curveDensity, double airDensity)
    {
        double stretch = Math.Pow(
            Density(curveDensity, nameof(curveDensity)) / Density(airDensity, nameof(airDensity)),
            1.0 / 3
        );
        double half = RatedPower / 2;
        double cutOut = Points.Last(point => point.Power >= half).Speed;
        List<PowerPoint> points =
        [
            .. Points
                .Where(point => point.Speed <= cutOut && point.Speed * stretch < cutOut)
                .Select(point => new PowerPoint(point.Speed * stretch, point.Power)),
            new(cutOut, PowerAt(Math.Min(cutOut, cutOut / stretch))),
            .. Points.Where(point => point.Speed > cutOut),
        ];
        return Emptiness(points) is null ? new(points, Remarks) : this;
    }

    internal static bool IsDensity(double density) => density is >= 0.5 and <= 2;

    internal double PowerAt(double speed)
    {
        if (speed < Points[0].Speed || speed > Points[^1].Speed)
            return 0;
        int next = (int)Roots.Least(i => Points[(int)i].Speed >= speed, 1, Points.Count - 1);
        (PowerPoint a, PowerPoint b) = (Points[next - 1], Points[next]);
        return a.Power + ((b.Power - a.Power) * (speed - a.Speed) / (b.Speed - a.Speed));
    }

    internal static Outcome<PowerCurve> Read(TextReader text, ReadOptions options) =>
        PowerCurveRows.Read(text, options).Bind(Of);

    private static double Density(double value, string name) =>
        IsDensity(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                $"{name} must be from 0.5 to 2 kg/m3, but is {Show.Exact(value)}."
            );

    private static Outcome<PowerCurve> Of(CurveReadings file)
    {
        List<PowerPoint> points = file.Points.ConvertAll(row => new PowerPoint(row.Speed, row.Power));
        return Emptiness(points) is { } problem
            ? new DataError(DataErrorKind.TooLittleData, problem)
            : new PowerCurve(points, file.Notes) { SuitsDensity = file.SuitsDensity };
    }

    private static string? Emptiness(List<PowerPoint> points) =>
        points.Count > 1 && points.Exists(point => point.Power > 0)
            ? null
            : "A power curve needs two or more points, and some power above 0.";
}

/// <summary>One point of a power curve.</summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record PowerPoint
{
    /// <summary>A speed in m/s and an output in kW, which is negative on standby.</summary>
    public PowerPoint(double speed, double power) => (Speed, Power) = (Guard.NotNegative(speed), Guard.Finite(power));

    /// <summary>The wind speed, in m/s.</summary>
    public double Speed { get; }

    /// <summary>The output, in kW.</summary>
    public double Power { get; }
}
