namespace WeibullGen;

/// <summary>
/// The Weibull of the European Wind Atlas: it has the readings' mean cube, and so their power, and their share of time
/// above their mean. A bin counts at its middle in the means, and is spread evenly in the share.
/// </summary>
internal static class EnergyFit
{
    private const double Flattest = 0.1;
    private const double Steepest = 100;

    // Readings rounded to steps wider than this share of the mean would make the share above it jump.
    private const double CoarseStep = 0.05;

    /// <summary>Null if no Weibull has both. No bin may be open.</summary>
    public static Weibull? Of(LifeData speeds, double calmSpeed)
    {
        double Mean(Func<LifeRow, double> value) => speeds.Rows.Sum(row => row.Count * value(row)) / speeds.Units;
        double mean = Mean(Middle);
        double logCube = Math.Log(Mean(row => Math.Pow(Middle(row), 3)));
        double step = StepAround(mean, speeds);
        double hazard = -Math.Log(Mean(row => ShareAbove(mean, row, step)));

        // At any shape, the share above the mean gives the scale.
        Weibull? At(double logShape)
        {
            double shape = Math.Exp(logShape);
            double scale = mean * Math.Pow((1 - Math.Pow(calmSpeed / mean, shape)) / hazard, 1 / shape);
            return Rule.Positive.Allows(scale) ? new(shape, scale) : null;
        }
        double Excess(double logShape) =>
            At(logShape) is { } tried
                ? new WindClimate(tried).WithCalmSpeed(calmSpeed).LogMeanCube - logCube
                : double.NaN;

        (double from, double to) = (Math.Log(Flattest), Math.Log(Steepest));
        return Excess(from) > 0 && Excess(to) < 0 ? At(Roots.Between(Excess, from, to, 1e-12)) : null;
    }

    private static double Middle(LifeRow row) => (row.Lower + row.Upper) / 2;

    private static double ShareAbove(double mean, LifeRow row, double step)
    {
        double width = row.IsExact ? step : row.Upper - row.Lower;
        if (width == 0)
            return row.Lower > mean ? 1 : 0;
        return Scalar.Clamp(0.5 + ((Middle(row) - mean) / width), 0, 1);
    }

    /// <summary>The gap between the readings on either side of the mean, if they are coarsely rounded.</summary>
    private static double StepAround(double mean, LifeData speeds)
    {
        IEnumerable<double> exact = speeds.Rows.Where(row => row.IsExact).Select(row => row.Lower);
        double below = exact.Where(speed => speed <= mean).DefaultIfEmpty(mean).Max();
        double above = exact.Where(speed => speed > mean).DefaultIfEmpty(mean).Min();
        bool areTied = speeds.Rows.Where(row => row.Lower == below || row.Lower == above).Sum(row => row.Count) > 2;
        return areTied && above - below > CoarseStep * mean ? above - below : 0;
    }
}
