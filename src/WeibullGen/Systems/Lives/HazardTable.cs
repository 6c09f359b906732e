namespace WeibullGen.Systems;

/// <summary>
/// Stands in for a cumulative hazard that is costly to find. Its log is held as Chebyshev series in the log of age,
/// on stretches that are halved until the series is close enough. A stretch is worked out when it is first asked for.
/// </summary>
internal sealed class HazardTable(Func<double, double> cumulative, double tolerance)
{
    private const double WidestStretch = 4;
    private const int MostHalvings = 16;

    /// <summary>A smaller chance of failing, or of lasting, is taken as 0, well clear of underflow.</summary>
    public const double LeastChance = 1e-200;

    // Chances near the least have lost digits to that, and no series would come close to them.
    private const double LeastSharpChance = 1e-185;

    private readonly int degree = tolerance < Stieltjes.Rough ? 16 : 8;
    private readonly Dictionary<int, Stretch> stretches = [];

    public double At(double age)
    {
        double logAge = Math.Log(age);
        Stretch stretch = Find(logAge);
        return stretch.Series is null ? cumulative(age) : Math.Exp(stretch.LogHazard(logAge));
    }

    /// <summary>The hazard rate.</summary>
    public double Slope(double age)
    {
        const double Step = 1e-5;
        double logAge = Math.Log(age);
        Stretch stretch = Find(logAge);
        double step = stretch.Series is null ? Step : Step * stretch.Width;
        double Near(double offset) =>
            stretch.Series is null
                ? cumulative(Math.Exp(logAge + offset))
                : Math.Exp(stretch.LogHazard(logAge + offset));
        return Math.Max(0, (Near(step) - Near(-step)) / (2 * step * age));
    }

    private Stretch Find(double logAge)
    {
        int index = (int)Math.Floor(logAge / WidestStretch);
        lock (stretches)
        {
            if (!stretches.TryGetValue(index, out Stretch? stretch))
                stretches[index] = stretch = Fit(index * WidestStretch, WidestStretch);
            for (int halvings = 0; stretch.Series is null && halvings < MostHalvings; halvings++)
            {
                double half = stretch.Width / 2;
                int side = logAge < stretch.From + half ? 0 : 1;
                stretch = stretch.Halves[side] ??= Fit(stretch.From + (side * half), half);
            }
            return stretch;
        }
    }

    private Stretch Fit(double from, double width)
    {
        double HazardAt(int node) => cumulative(Math.Exp(from + (width * (1 + Math.Cos(Math.PI * node / degree)) / 2)));
        (double last, double first) = (HazardAt(0), HazardAt(degree));
        double mostChance = Math.Min(last, Math.Exp(-first));
        if (mostChance < LeastChance)
            return new(from, width, [last < LeastChance ? double.NegativeInfinity : double.PositiveInfinity]);
        if (first == 0 || double.IsPositiveInfinity(last))
            return new(from, width, null);

        double[] hazards = [last, .. Enumerable.Range(1, degree - 1).Select(HazardAt), first];
        double[] series = Series(Array.ConvertAll(hazards, hazard => Math.Log(hazard)));
        double allowed = mostChance < LeastSharpChance ? 1 : tolerance;
        return new(from, width, Math.Abs(series[^1]) + Math.Abs(series[^2]) <= allowed ? series : null);
    }

    private double[] Series(double[] values)
    {
        double Weight(int i) => i == 0 || i == degree ? 0.5 : 1;
        double[] series = new double[degree + 1];
        for (int term = 0; term <= degree; term++)
        {
            for (int node = 0; node <= degree; node++)
                series[term] += Weight(node) * values[node] * Math.Cos(Math.PI * term * node / degree);
            series[term] *= 2 * Weight(term) / degree;
        }
        return series;
    }

    /// <summary>It has no series if none is close enough.</summary>
    private sealed record Stretch(double From, double Width, double[]? Series)
    {
        public Stretch?[] Halves { get; } = new Stretch?[2];

        // Clenshaw's recurrence.
        public double LogHazard(double logAge)
        {
            double x = (2 * (logAge - From) / Width) - 1;
            (double next, double afterNext) = (0, 0);
            for (int term = Series!.Length - 1; term > 0; term--)
                (next, afterNext) = (Series[term] + (2 * x * next) - afterNext, next);
            return Series[0] + (x * next) - afterNext;
        }
    }
}
