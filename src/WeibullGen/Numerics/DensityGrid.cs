namespace WeibullGen;

/// <summary>A smooth density with one peak, held at the middles of equal cells that cover all of its weight.</summary>
internal sealed class DensityGrid
{
    private const int Cells = 256;

    // The grid ends where the log of the density has fallen this far.
    private const double Fall = 22;

    private readonly double[] logDensities;
    private readonly double[] below = new double[Cells + 1];
    private readonly double from;
    private readonly double step;

    private DensityGrid(double from, double step, double[] logDensities)
    {
        (this.from, this.step, this.logDensities) = (from, step, logDensities);
        double top = logDensities.Max();
        double[] heights = Array.ConvertAll(logDensities, each => Math.Exp(each - top));
        double total = heights.Sum();
        (LogMass, Weights) = (top + Math.Log(total * step), Array.ConvertAll(heights, height => height / total));
        for (int cell = 0; cell < Cells; cell++)
            below[cell + 1] = below[cell] + Weights[cell];
    }

    /// <summary>The log of the integral.</summary>
    public double LogMass { get; }

    /// <summary>Each cell's share.</summary>
    public double[] Weights { get; }

    /// <param name="logDensity">The log of the density, to within a constant. NaN counts as none.</param>
    /// <param name="peak">Where it is highest.</param>
    /// <param name="width">A first stride from there, which had better be too short than too long.</param>
    public static DensityGrid Around(Func<double, double> logDensity, double peak, double width)
    {
        const double Farthest = 1e4;
        double LogDensity(double x) =>
            logDensity(x) is var value && Scalar.IsFinite(value) ? value : double.NegativeInfinity;
        double least = LogDensity(peak) - Fall;
        double End(int way) =>
            Roots.Outward(x => least - LogDensity(x), (peak, -Fall), width, peak + (way * Farthest), width / 100)
            ?? peak + (way * Farthest);
        (double from, double to) = (End(-1), End(1));
        double step = (to - from) / Cells;
        return new(
            from,
            step,
            [.. Enumerable.Range(0, Cells).Select(cell => LogDensity(from + ((cell + 0.5) * step)))]
        );
    }

    public double Middle(int cell) => from + ((cell + 0.5) * step);

    /// <summary>The density times e^(slope x).</summary>
    public DensityGrid Tilted(double slope) =>
        new(from, step, [.. logDensities.Select((each, cell) => each + (slope * Middle(cell)))]);

    public double Cdf(double x)
    {
        double place = Scalar.Clamp((x - from) / step, 0, Cells);
        int cell = Math.Min((int)place, Cells - 1);
        double part = place - cell;

        // The density's slope across the cell, and what the cells before it owe to their curvature.
        double slope = (Weights[Math.Min(cell + 1, Cells - 1)] - Weights[Math.Max(cell - 1, 0)]) / 2;
        return Scalar.Clamp(
            below[cell] + (part * Weights[cell]) + (slope * ((part * (part - 1) / 2) + (1.0 / 24))),
            0,
            1
        );
    }

    public double Quantile(double share) =>
        share <= Cdf(from) ? from
        : share >= Cdf(from + (Cells * step)) ? from + (Cells * step)
        : Roots.Between(x => Cdf(x) - share, from, from + (Cells * step), step * 1e-9);

    /// <summary>The cell that holds a value.</summary>
    public int CellOf(double x) => (int)Scalar.Clamp((x - from) / step, 0, Cells - 1);
}
