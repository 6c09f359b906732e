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
        if (data.Failures == 0)
            return new GammaLevel(0, likelihood.LogExposure(0, logShape, workers), 0);

        LevelPeak peak = LevelPeak.Of(likelihood, data, logShape, workers);
        bool isLikeGamma =
            data.Tally.WindowRows == 0 || data.RowCount > MostRowsTabulated || data.Failures > MostFailuresTabulated;
        return isLikeGamma || !Scalar.IsFinite(peak.Height)
            ? Of(peak)
            : new TabulatedLevel(a => At(a).Value, peak.Level, Math.Min(1, 1 / Math.Sqrt(peak.Order)));
    }

    public static LevelGivenShape Of(LevelPeak peak) => GammaLevel.Peaking(peak.Level, peak.Height, peak.Order);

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
