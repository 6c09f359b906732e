namespace WeibullGen.Materials;

/// <summary>
/// The chance that a varying load is above a Weibull strength: the mean over the load of the strength's CDF. Every
/// term is positive, so a tiny chance keeps its digits. Its weight may lie far out in the load's tail, so the sum goes
/// on until all that is left of the load could add nothing.
/// </summary>
internal sealed class Interference(LoadLaw load, double modulus, double logStrength)
{
    private const double Tolerance = 1e-10;
    private const int MostHalvings = 24;

    // Logs of hazard about which the CDF bends. Against a wide load it is a step, which a panel could miss.
    private static readonly double[] Bends = [-36, -16, -6, -2, 0, 1.5, 4];

    public double Chance()
    {
        List<(double From, double To, double Sum)> panels = [];
        double rough = 0;
        double[] bends = Array.ConvertAll(Bends, logHazard => load.ScoreOf(logStrength + (logHazard / modulus)));
        for (double from = load.Least; Math.Exp(load.LogAbove(from)) > Tolerance * rough; from = panels[^1].To)
        {
            double to = bends.Where(bend => bend > from).Append(from + 1).Min();
            panels.Add((from, to, Gauss(from, to)));
            rough += panels[^1].Sum;
        }
        return Math.Min(
            1,
            panels.Sum(panel => Refined(panel.From, panel.To, panel.Sum, Tolerance * rough, MostHalvings))
        );
    }

    /// <summary>
    /// The log of the factor on the load that gives a chance of failure, against a characteristic strength of 1.
    /// </summary>
    public static double LogFactorFor(double chance, AppliedLoad load, double modulus)
    {
        const double Farthest = 1400;
        double Excess(double logFactor) => Math.Log(new Interference(load.Law!, modulus, -logFactor).Chance() / chance);
        double start = (Math.Log(-Scalar.Log1P(-chance)) / modulus) - Math.Log(load.Mean);
        double atStart = Excess(start);
        int way = atStart < 0 ? 1 : -1;
        return Roots.Outward(x => way * Excess(x), (start, way * atStart), 1 / modulus, start + (way * Farthest), 1e-10)
            ?? way * double.PositiveInfinity;
    }

    private double Refined(double from, double to, double whole, double allowed, int halvings)
    {
        if (whole <= allowed)
            return whole;
        double middle = (from + to) / 2;
        (double left, double right) = (Gauss(from, middle), Gauss(middle, to));
        return halvings == 0 || Math.Abs(left + right - whole) <= allowed
            ? left + right
            : Refined(from, middle, left, allowed, halvings - 1) + Refined(middle, to, right, allowed, halvings - 1);
    }

    private double Gauss(double from, double to)
    {
        double sum = 0;
        foreach ((double node, double weight) in Quadrature.Gauss)
        {
            double u = from + (node * (to - from));
            double hazard = Math.Exp(modulus * (load.LogStress(u) - logStrength));
            sum -= weight * Math.Exp(load.LogDensity(u)) * Scalar.ExpM1(-hazard);
        }
        return sum * (to - from);
    }
}
