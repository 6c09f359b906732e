namespace WeibullGen;

/// <summary>
/// At one shape, the posterior of a, the log of the cumulative hazard at the data's unit of time, under a flat prior.
/// Further failures may be allowed for, as a cautious bound does: each tilts it by e^a.
/// </summary>
internal abstract class LevelGivenShape
{
    // With so many rows or failures, the gamma that has the same peak and curvature is as good as a table.
    private const int MostRowsTabulated = 2000;
    private const int MostFailuresTabulated = 200;

    /// <summary>The log of the likelihood's integral over a.</summary>
    public abstract double LogMass { get; }

    public static LevelGivenShape Of(WeibullLikelihood likelihood, LifeData data, double logShape, Workers workers)
    {
        Jet At(double a) => likelihood.At(a, logShape, workers);
        double logExposure = likelihood.LogExposure(0, logShape, workers);
        if (data.Failures == 0)
            return new GammaLevel(0, logExposure, 0);

        double peak = Math.Log(data.Failures) - logExposure;
        if (data.Tally.WindowRows == 0)
            return GammaLevel.Peaking(peak, At(peak).Value, data.Failures);

        // It is concave, so its slope falls through 0 just once.
        double Slope(double a) => At(a).Gradient(0);
        int way = Slope(peak) > 0 ? 1 : -1;
        peak = Roots.Outward(a => -way * Slope(a), (peak, -way * Slope(peak)), 1, peak + (way * 1e4), 1e-9)
            ?? double.NaN;
        Jet top = At(peak);
        return data.RowCount > MostRowsTabulated || data.Failures > MostFailuresTabulated || !Scalar.IsFinite(top.Value)
            ? GammaLevel.Peaking(peak, top.Value, -top.Hessian(0, 0))
            : new TabulatedLevel(a => At(a).Value, peak, Math.Min(1, 1 / Math.Sqrt(-top.Hessian(0, 0))));
    }

    /// <summary>The chance that a is above a value.</summary>
    public abstract double Above(double a, double further);

    /// <summary>The a with a share of the weight below it.</summary>
    public abstract double Quantile(double share, double further);

    /// <summary>With exact times, e^a times the exposure has a gamma distribution.</summary>
    private sealed class GammaLevel(double failures, double logExposure, double logMass) : LevelGivenShape
    {
        public override double LogMass => logMass;

        public static GammaLevel Peaking(double peak, double height, double order) =>
            new(order, Math.Log(order) - peak, height + order - (order * Math.Log(order)) + Gamma.Log(order));

        public override double Above(double a, double further) =>
            Gamma.QuickUpper(failures + further, Math.Exp(a + logExposure));

        public override double Quantile(double share, double further) =>
            Math.Log(Gamma.AtScore(failures + further, Normal.Quantile(share))) - logExposure;
    }

    private sealed class TabulatedLevel(Func<double, double> logLikelihood, double peak, double width) : LevelGivenShape
    {
        private readonly DensityGrid grid = DensityGrid.Around(logLikelihood, peak, width);
        private (double Further, DensityGrid Grid)? tilted;

        public override double LogMass => grid.LogMass;

        public override double Above(double a, double further) => 1 - Tilted(further).Cdf(a);

        public override double Quantile(double share, double further) => Tilted(further).Quantile(share);

        private DensityGrid Tilted(double further)
        {
            lock (grid)
            {
                if (tilted?.Further != further)
                    tilted = (further, grid.Tilted(further));
                return tilted.Value.Grid;
            }
        }
    }
}
