namespace WeibullGen;

/// <summary>The wind at one height: a share of calms, and Weibull speeds in m/s for the rest of the time.</summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record WindClimate
{
    internal const double SeaLevelAirDensity = WindSettings.SeaLevelAirDensity,
        OpenGroundShear = 1.0 / 7;

    /// <summary>The MWh that one kW gives over 8,760 hours.</summary>
    internal const double EnergyOfAKilowatt = 8.76;

    /// <summary>
    /// A climate from the two-parameter distribution of speeds when the wind blows, and the share of time that it does
    /// not.
    /// </summary>
    public WindClimate(Weibull speeds, double calmFraction = 0)
    {
        if (Guard.NotNull(speeds).Location != 0)
        {
            throw new ArgumentException(
                $"speeds must have a location of 0, but has {Show.Exact(speeds.Location)}.",
                nameof(speeds)
            );
        }

        (Speeds, CalmFraction) = (speeds, calmFraction == 0 ? 0 : Guard.OpenProbability(calmFraction));
    }

    /// <summary>The distribution of speeds when the wind blows.</summary>
    public Weibull Speeds { get; }

    /// <summary>The share of time with no wind.</summary>
    public double CalmFraction { get; }

    /// <summary>
    /// The speed below which the wind counts as calm. Above 0, only the part of <see cref="Speeds"/> beyond it blows.
    /// </summary>
    public double CalmSpeed { get; private init; }

    /// <summary>The mean speed, with calms as 0.</summary>
    public double MeanSpeed => (1 - CalmFraction) * Speeds.Mean * Math.Exp(LogGainOfCut(1));

    /// <summary>The log of the mean cube of the speed when the wind blows.</summary>
    internal double LogMeanCube => (3 * Math.Log(Speeds.Scale)) + Gamma.Log(1 + (3 / Speeds.Shape)) + LogGainOfCut(3);

    /// <summary>Sets <see cref="CalmSpeed"/>.</summary>
    public WindClimate WithCalmSpeed(double speed) => this with { CalmSpeed = Guard.NotNegative(speed) };

    /// <summary>The mean power through a square metre, in watts, for air of the given density in kg/m³.</summary>
    public double PowerDensity(double airDensity = SeaLevelAirDensity) =>
        (1 - CalmFraction) * Guard.Positive(airDensity) / 2 * Math.Exp(LogMeanCube);

    /// <summary>
    /// The climate at another height, by the power law: speeds scale by (hubHeight / height) to the power of the shear,
    /// which is from -1 to 1.
    /// </summary>
    public WindClimate AtHeight(double height, double hubHeight, double shear = OpenGroundShear)
    {
        double ratio = SpeedRatio(height, hubHeight, shear);
        return new(new(Speeds.Shape, Speeds.Scale * ratio), CalmFraction) { CalmSpeed = CalmSpeed * ratio };
    }

    /// <summary>A turbine's energy over 8,760 hours, in MWh, before losses.</summary>
    public double AnnualEnergy(PowerCurve curve) => MeanPower(curve) * EnergyOfAKilowatt;

    /// <summary>A turbine's mean power as a share of its highest.</summary>
    public double CapacityFactor(PowerCurve curve) => MeanPower(curve) / curve.RatedPower;

    /// <summary>No site's mean shear is outside this: forests and cities reach about 0.5.</summary>
    internal static bool IsShear(double shear) => Math.Abs(shear) <= 1;

    internal static double SpeedRatio(double height, double hubHeight, double shear) =>
        IsShear(shear)
            ? Math.Pow(Guard.Positive(hubHeight) / Guard.Positive(height), shear)
            : throw new ArgumentOutOfRangeException(
                nameof(shear),
                $"shear must be from -1 to 1, but is {Show.Exact(shear)}."
            );

    /// <summary>The density of speeds over all the time, which leaves room for the calms.</summary>
    internal double Density(double speed) =>
        speed < CalmSpeed ? 0 : (1 - CalmFraction) * Speeds.Pdf(speed) / Speeds.Survival(CalmSpeed);

    /// <summary>The share above a speed, when the wind blows.</summary>
    internal double Above(double speed) => Speeds.Survival(Math.Max(speed, CalmSpeed)) / Speeds.Survival(CalmSpeed);

    // How much a moment rises when the speeds below the calm one are cut off: an incomplete gamma function.
    private double LogGainOfCut(int order)
    {
        double hazard = Speeds.CumulativeHazard(CalmSpeed);
        return hazard == 0 ? 0 : hazard + Gamma.LogUpper(1 + (order / Speeds.Shape), hazard);
    }

    private double IntegralOfAbove(double from, double to) =>
        Math.Max(0, Math.Min(to, CalmSpeed) - from)
        + (to > CalmSpeed ? Speeds.SurvivalIntegral(Math.Max(from, CalmSpeed), to) / Speeds.Survival(CalmSpeed) : 0);

    // By parts, the mean of a piecewise-linear curve is its end values and each slope times the integral of survival.
    private double MeanPower(PowerCurve curve)
    {
        IReadOnlyList<PowerPoint> points = Guard.NotNull(curve).Points;
        double ends = (points[0].Power * Above(points[0].Speed)) - (points[^1].Power * Above(points[^1].Speed));
        double slopes = points
            .Zip(points.Skip(1), (a, b) =>
                (b.Power - a.Power) / (b.Speed - a.Speed) * IntegralOfAbove(a.Speed, b.Speed)
            )
            .Sum();
        double least = Math.Min(0, points.Min(point => point.Power));
        return (1 - CalmFraction) * Math.Max(least, ends + slopes);
    }
}
