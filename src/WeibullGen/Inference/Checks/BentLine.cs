using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The likelihood of <see cref="Residuals"/> whose true log cumulative hazard is a curve s(z). Its slope is positive at
/// each knot, straight between knots and level beyond them. A point is s at the failures' mean z, then the log of
/// each knot's slope.
/// </summary>
internal sealed class BentLine
{
    private readonly int size;

    // A level taken far out in a tail would trade against the slopes, and a search would crawl along that ridge.
    private readonly double middle;

    // s is linear in its level and slopes, so each term keeps the multipliers that give s, or s', at its z.
    private readonly (double[] At, double Units)[] exposures;
    private readonly (double[] At, double[] Slope, double Units)[] exact;
    private readonly (double[]? From, double[] To, double Units)[] windows;

    public BentLine(Residuals residuals, double[] knots)
    {
        size = knots.Length + 1;
        middle = residuals.Failures.Sum(term => term.Units * term.To) / residuals.Failures.Sum(term => term.Units);
        double[] atMiddle = Multipliers(knots, middle).Level;
        double[] Level(double z)
        {
            double[] level = Multipliers(knots, z).Level;
            for (int i = 1; i < level.Length; i++)
                level[i] -= atMiddle[i];
            return level;
        }
        exposures = [.. residuals.Exposures.Select(term => (Level(term.Z), term.Units))];
        exact =
        [
            .. residuals
                .Failures.Where(term => term.From == term.To)
                .Select(term => (Level(term.To), Multipliers(knots, term.To).Slope, term.Units)),
        ];
        windows =
        [
            .. residuals
                .Failures.Where(term => term.From < term.To)
                .Select(term => (Scalar.IsFinite(term.From) ? Level(term.From) : null, Level(term.To), term.Units)),
        ];
    }

    /// <summary>The point at which s is straight, with a level in the middle and the log of a slope.</summary>
    public double[] Straight(double level, double logSlope) => [level, .. Enumerable.Repeat(logSlope, size - 1)];

    /// <summary>The point at which s is z.</summary>
    public double[] Identity => Straight(middle, 0);

    [MethodImpl(LaneOperators.HotLoop)]
    public Jet At(double[] point)
    {
        Jet[] variables = Jet.Variables(point);
        Jet[] linear = [variables[0], .. variables.Skip(1).Select(logSlope => logSlope.Exp())];
        double[] values = Array.ConvertAll(linear, jet => jet.Value);
        Jet sum = Jet.Constant(size, 0);
        foreach ((double[] at, double units) in exposures)
        {
            double loss = -units * Math.Exp(Sums.Dot(at, values));
            sum.AccumulateLinear(at, loss, loss, loss);
        }
        foreach ((double[] at, double[] slope, double units) in exact)
        {
            double steepness = Sums.Dot(slope, values);
            sum.AccumulateLinear(at, units * Sums.Dot(at, values), units, 0);
            sum.AccumulateLinear(
                slope,
                units * Math.Log(steepness),
                units / steepness,
                -units / (steepness * steepness)
            );
        }
        double[] scratch = new double[size];
        foreach ((double[]? from, double[] to, double units) in windows)
            AddWindow(sum, from, to, units, values, scratch);
        return sum.Compose(linear);
    }

    // ln(1 - e^-D), where D is the hazard gained across the window.
    [MethodImpl(LaneOperators.HotLoop)]
    private static void AddWindow(
        Jet sum,
        double[]? from,
        double[] to,
        double units,
        double[] values,
        double[] gainSlopes
    )
    {
        double before = from is null ? 0 : Math.Exp(Sums.Dot(from, values));
        double after = Math.Exp(Sums.Dot(to, values));
        double odds = 1 / Scalar.ExpM1(after - before);
        double pull = units * odds;
        sum.AccumulateLinear(to, units * Scalar.Log1MExp(before - after), pull * after, pull * after);
        if (from is not null)
            sum.AccumulateLinear(from, 0, -pull * before, -pull * before);
        for (int i = 0; i < to.Length; i++)
            gainSlopes[i] = (after * to[i]) - (before * (from?[i] ?? 0));
        sum.AccumulateLinear(gainSlopes, 0, 0, -pull * (1 + odds));
    }

    private static (double[] Level, double[] Slope) Multipliers(double[] knots, double z)
    {
        double[] level = new double[knots.Length + 1];
        double[] slope = new double[knots.Length + 1];
        level[0] = 1;
        int knot = 0;
        for (; knot + 1 < knots.Length && knots[knot + 1] <= z; knot++)
        {
            double half = (knots[knot + 1] - knots[knot]) / 2;
            (level[knot + 1], level[knot + 2]) = (level[knot + 1] + half, half);
        }

        double beyond = z - knots[knot];
        double share = beyond > 0 && knot + 1 < knots.Length ? beyond / (knots[knot + 1] - knots[knot]) : 0;
        (level[knot + 1], slope[knot + 1]) = (level[knot + 1] + (beyond * (1 - (share / 2))), 1 - share);
        if (share > 0)
            (level[knot + 2], slope[knot + 2]) = (beyond * share / 2, share);
        return (level, slope);
    }
}
