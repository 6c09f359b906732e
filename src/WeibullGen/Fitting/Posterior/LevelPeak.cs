namespace WeibullGen;

/// <summary>The top of the log-likelihood in a, at one shape.</summary>
/// <param name="Level">The best a.</param>
/// <param name="Height">The log-likelihood there.</param>
/// <param name="Order">Its bend, negated. With exact times this is the number of failures.</param>
internal readonly record struct LevelPeak(double Level, double Height, double Order)
{
    public static LevelPeak Of(WeibullLikelihood likelihood, LifeData data, double logShape, Workers workers)
    {
        Jet At(double a) => likelihood.At(a, logShape, workers);
        double peak = Math.Log(data.Failures) - likelihood.LogExposure(0, logShape, workers);
        if (data.Tally.WindowRows == 0)
            return new(peak, At(peak).Value, data.Failures);

        // It is concave, so its slope falls through 0 just once.
        double Slope(double a) => At(a).Gradient(0);
        double atStart = Slope(peak);
        int way = atStart > 0 ? 1 : -1;
        peak = Roots.Outward(a => -way * Slope(a), (peak, -way * atStart), 1, peak + (way * 1e4), 1e-9) ?? double.NaN;
        Jet top = At(peak);
        return new(peak, top.Value, -top.Hessian(0, 0));
    }
}
