namespace WeibullGen;

/// <summary>A turbine's output against wind speed: linear between points, and zero outside them.</summary>
public sealed record PowerCurve
{
    private PowerCurve(List<PowerPoint> points) => Points = points.ToValueList();

    /// <summary>Two or more points, by rising speed.</summary>
    public IReadOnlyList<PowerPoint> Points { get; }

    /// <summary>The highest output, in kW.</summary>
    public double RatedPower => Points.Max(point => point.Power);

    /// <summary>A curve from points in order of rising speed.</summary>
    public static PowerCurve From(IEnumerable<PowerPoint> points)
    {
        List<PowerPoint> all = [.. Guard.NotNull(points).Select(point => Guard.NotNull(point))];
        return
            (Enumerable.Range(0, all.Count).Select(i => Disorder(all, i)).FirstOrDefault(found => found is not null) ?? Emptiness(all)) is { } problem
            ? throw new ArgumentException(problem, nameof(points))
            : new(all);
    }

    /// <summary>Reads a speed column and a power column. A unit in a header is converted to m/s or kW.</summary>
    public static Outcome<PowerCurve> Read(Stream stream, ReadOptions? options = null) =>
        Read(new DecodingReader(Guard.NotNull(stream)), options ?? ReadOptions.Default);

    internal static Outcome<PowerCurve> Read(TextReader text, ReadOptions options) =>
        ReadException.Catch(() =>
        {
            var sheet = new Sheet(text, options, header => WindColumns.IsSpeed(header) || WindColumns.IsPower(header));
            int speed = WindColumns.Single(sheet, WindColumns.IsSpeed, header => !WindColumns.IsPower(header)) ?? 0,
                power = WindColumns.Single(sheet, WindColumns.IsPower) ?? 1;
            if (
                speed == power
                || sheet.Header.Length < 2
                || (sheet.Header.Length > 2 && !(WindColumns.IsSpeed(sheet.Header[speed]) && WindColumns.IsPower(sheet.Header[power])))
            )
            {
                throw new ReadException(
                    DataErrorKind.BadLayout,
                    "A power curve needs one column headed speed and one headed power, such as wind_speed_m_s and power_kw."
                );
            }

            sheet.ChooseDecimalMark([speed, power]);
            List<PowerPoint> points = [];
            while (sheet.Next())
            {
                points.Add(
                    new(
                        sheet.NotNegative(speed, "speed") * WindColumns.MetresPerSecond(sheet.Header[speed]),
                        Math.Min(1e300, sheet.NotNegative(power, "power")) * WindColumns.Kilowatts(sheet.Header[power])
                    )
                );
                if (Disorder(points, points.Count - 1) is { } disorder)
                    throw sheet.Row.At(speed, DataErrorKind.BadCell, disorder);
            }
            return Emptiness(points) is { } problem ? throw new ReadException(DataErrorKind.TooLittleData, problem) : new PowerCurve(points);
        });

    private static string? Disorder(List<PowerPoint> points, int i) =>
        i == 0 || points[i].Speed > points[i - 1].Speed
            ? null
            : $"The speeds of a power curve must rise, but {Show.Number(points[i].Speed)} follows {Show.Number(points[i - 1].Speed)}. Sort the points by speed, one for each.";

    private static string? Emptiness(List<PowerPoint> points) =>
        points.Count > 1 && points.Exists(point => point.Power > 0) ? null : "A power curve needs two or more points, and some power above 0.";
}

/// <summary>One point of a power curve.</summary>
public sealed record PowerPoint
{
    /// <summary>A speed in m/s and an output in kW, neither negative.</summary>
    public PowerPoint(double speed, double power) => (Speed, Power) = (Guard.NotNegative(speed), Guard.NotNegative(power));

    /// <summary>The wind speed, in m/s.</summary>
    public double Speed { get; }

    /// <summary>The output, in kW.</summary>
    public double Power { get; }
}
