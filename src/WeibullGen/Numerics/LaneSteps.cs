using System.Runtime.CompilerServices;
using static WeibullGen.LaneOperators;

namespace WeibullGen;

/// <summary>ln((x - origin) / unit).</summary>
internal readonly struct LogRatioStep(double origin, double unit) : ILaneStep, ISpanFunction
{
    // The margins keep the quotient normal and finite, whatever the rounding of these limits.
    public (double Least, double Most) Ordinary =>
        (
            origin + Math.Max(Math.Max(unit * 1e-300, Math.Abs(origin) * 1e-15), Scalar.SmallestNormal),
            Math.Min(origin + (unit * 1e300), Math.Abs(origin) < 1e300 ? 1e307 : origin)
        );

    [MethodImpl(Inline)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => LaneMath.Log((x + -origin) / unit);

    public double Apply(double x) => Scalar.LogRatio(x - origin, unit);

    public void Apply<T>(ReadOnlySpan<double> inputs, Span<double> results)
        where T : struct, ILanes<T> => Lanes.Step<T, LogRatioStep>(this, inputs, results);
}

/// <summary>e^(slope * x + intercept).</summary>
internal readonly struct ExpStep(double slope, double intercept = 0) : ILaneStep
{
    [MethodImpl(Inline)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => LaneMath.Exp(x.MultiplyAdd(x.Splat(slope), intercept));
}

/// <summary>1 - e^-x.</summary>
internal readonly struct OneMinusExpStep : ILaneStep
{
    [MethodImpl(Inline)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => LaneMath.OneMinusExpNegative(x);
}

/// <summary>ln x.</summary>
internal readonly struct LogStep : ILaneStep
{
    [MethodImpl(Inline)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => LaneMath.Log(x);
}
