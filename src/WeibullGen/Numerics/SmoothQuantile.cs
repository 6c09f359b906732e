namespace WeibullGen;

/// <summary>
/// A quantile of a simulated statistic that is roughly normal in its upper tail, and is 0 where it is not positive.
/// </summary>
internal static class SmoothQuantile
{
    // The width, in normal scores, of the stretch of the sample that is used.
    private const double Bandwidth = 0.5;

    // A few hundred values say little beyond this score, so the line through those nearer in is carried on.
    private const double FarthestCentre = 2;

    /// <summary>
    /// The value at a normal score, on a line through the nearby points of the sample's normal plot. That is steadier
    /// than any one of the values, and reaches levels that are beyond them all.
    /// </summary>
    public static double At(double[] values, double score) => Near(values, score).Value;

    /// <summary>The same, with the line's slope.</summary>
    public static (double Value, double Slope) Near(double[] values, double score)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return Line(sorted, score, Math.Min(score, FarthestCentre), floor: 0);
    }

    /// <summary>The value at a score in either tail, for finite values of any sign.</summary>
    public static double OfEitherTail(IEnumerable<double> values, double score) =>
        Line(
            [.. values.OrderBy(value => value)],
            score,
            Scalar.Clamp(score, -FarthestCentre, FarthestCentre),
            double.NegativeInfinity
        ).Value;

    private static (double Value, double Slope) Line(double[] sorted, double score, double centre, double floor)
    {
        (double total, double sumX, double sumY, double sumXX, double sumXY) = (0, 0, 0, 0, 0);
        for (int i = sorted.Length - 1; i >= 0 && sorted[i] > floor; i--)
        {
            double x = Normal.Quantile((i + 1.0) / (sorted.Length + 1)) - centre;
            double weight = Math.Exp(-0.5 * x * x / (Bandwidth * Bandwidth));
            (total, sumX, sumY) = (total + weight, sumX + (weight * x), sumY + (weight * sorted[i]));
            (sumXX, sumXY) = (sumXX + (weight * x * x), sumXY + (weight * x * sorted[i]));
        }

        double spread = (total * sumXX) - (sumX * sumX);
        if (!(spread > 1e-9 * total * total))
            return (sorted[^1], 1);
        double slope = ((total * sumXY) - (sumX * sumY)) / spread;
        return (((sumY - (slope * sumX)) / total) + (slope * (score - centre)), slope);
    }
}
