namespace WeibullGen.Materials;

/// <summary>What a load does to a part of one size, with bounds from the specimens.</summary>
internal sealed class LoadBounds(WeakestLinks links, double size, BoundOptions options)
{
    /// <summary>The draws are too few for a bound that is further out.</summary>
    public const double MostConfidence = 0.99;

    private const int Knots = 24;

    private Weibull Estimate => links.Fit.Distribution;

    /// <summary>The chance at which the bound on stress is this stress, so that the two agree.</summary>
    public Bounds ChanceAt(double stress)
    {
        // Past these logs of hazard, the chance is 0 or 1 as a number.
        const double Least = -660;
        const double Most = 3.5;
        double estimate = Estimate.Shape * (Math.Log(stress) - links.LogStrength(Estimate, size));
        double LogHazard(int direction, double score)
        {
            BoundOptions oneSide = options
                .WithSides(direction > 0 ? BoundSides.Lower : BoundSides.Upper)
                .WithConfidence(Math.Min(1 - 1e-16, Math.Exp(Normal.LogSurvival(-direction * score))));
            double Excess(double logHazard)
            {
                Bounds bounds = links.Stress(Math.Exp(logHazard), size, oneSide);
                return Math.Log((direction > 0 ? bounds.Lower : bounds.Upper) / stress);
            }
            double start = Scalar.Clamp(estimate, Least, Most);
            double atStart = Excess(start);
            int way = atStart < 0 ? 1 : -1;
            return Roots.Outward(x => way * Excess(x), (start, way * atStart), 1, way > 0 ? Most : Least, 1e-7)
                ?? way * 1000;
        }
        static double Chance(double logHazard) => 0 - Scalar.ExpM1(-Math.Exp(logHazard));
        return options.Apply(Chance(estimate), Chance, LogHazard, options.Method).HoldingEstimate();
    }

    public Bounds ChanceUnder(LoadLaw load) =>
        OverDraws(
            link => new Interference(load, link.Shape, links.LogStrength(link, size)).Chance(),
            chance => Scalar.Clamp(chance, 0, 1)
        );

    /// <summary>The mean of a load of the same relative scatter that gives a chance of failure.</summary>
    public Bounds MeanLoadFor(double chance, AppliedLoad load)
    {
        // The factor depends on the modulus alone, and so is found at a few and interpolated for the draws.
        double[] logModuli =
        [
            .. links
                .Fit.ToFittedLife()
                .Draws(options.Cancellation)
                .Select(draw => Math.Log(((Weibull)draw.Life).Shape)),
        ];
        (double least, double step) = (logModuli.Min(), Math.Max(1e-9, logModuli.Max() - logModuli.Min()) / Knots);
        double LogShare(double modulus) => Interference.LogFactorFor(chance, load, modulus) + Math.Log(load.Mean);
        double[] knots = [.. Enumerable.Range(0, Knots + 1).Select(i => Math.Exp(least + (i * step))).Select(LogShare)];
        double Interpolated(double modulus)
        {
            double place = (Math.Log(modulus) - least) / step;
            int i = (int)Scalar.Clamp(place - 0.5, 0, Knots - 2);
            double t = place - i;
            double value =
                knots[i]
                + (t * (knots[i + 1] - knots[i]))
                + (t * (t - 1) / 2 * (knots[i + 2] - (2 * knots[i + 1]) + knots[i]));
            return Scalar.IsFinite(value) ? value : LogShare(modulus);
        }
        return OverDraws(
            link =>
                links.LogStrength(link, size) + (link == Estimate ? LogShare(link.Shape) : Interpolated(link.Shape)),
            Math.Exp
        );
    }

    private Bounds OverDraws(Func<Weibull, double> linked, Func<double, double> natural)
    {
        (double Value, double Weight)[] values = new Workers(int.MaxValue, options.Cancellation).Each(
            [.. links.Fit.ToFittedLife().Draws(options.Cancellation)],
            draw => (linked((Weibull)draw.Life), draw.Weight)
        );
        double Percentile(int direction, double score) => values.Quantile(Math.Exp(Normal.LogSurvival(-score)));
        return options.Apply(natural(linked(Estimate)), natural, Percentile, BoundMethod.Draws).HoldingEstimate();
    }
}
