using System.Collections.Concurrent;

namespace WeibullGen;

/// <summary>
/// One side of a confidence band: a bound on log age at each log cumulative hazard. Bounds on B-lives and on survival
/// are both read from it, so they agree. It never falls, since each of its nodes is held between two coarser ones.
/// </summary>
/// <param name="side">1 for the later side, and -1 for the sooner.</param>
/// <param name="boundAt">The bound at one log hazard, found on its own. It may be infinite.</param>
internal sealed class BoundCurve(int side, Func<double, Workers, double> boundAt)
{
    /// <summary>
    /// The log hazard of B10, where the curve is the bound itself. Other nodes lie at distances from it.
    /// </summary>
    public static readonly double Centre = Math.Log(-Scalar.Log1P(-0.1));

    // Beyond the last of these, survival is 1 or 0 as a double.
    private static readonly double[] Below = [0, -2, -4, -8, -16, -38];
    private static readonly double[] Above = [0, 2, 4, 6, 8.8];

    // A cell is halved until it is straight enough to interpolate: narrow, and not steep.
    private const double WidestCell = 1.0 / 16;
    private const double SteepestCell = 0.25;
    private const double NarrowestCell = 1.0 / 2048;
    private const double CoarserForDrawing = 8;

    private readonly ConcurrentDictionary<double, double> bounds = new();

    /// <summary>Whether a picture may join the outward nodes directly, as with very many failures.</summary>
    public bool IsNearlyStraight { get; init; }

    /// <summary>The bound on the log of the age at which the cumulative hazard has a log.</summary>
    public double LogAgeAt(double logHazard, bool isForDrawing, Workers workers)
    {
        // A picture may as well be drawn at the node that rounding has just missed.
        double distance = isForDrawing ? Math.Round(logHazard - Centre, 9) : logHazard - Centre;
        if (Math.Abs(distance) < 1e-12)
            return Bound(0, workers);

        (Node low, Node high) = Cell(node => node.Distance <= distance, Coarseness(isForDrawing), workers);
        if (low.Distance == distance)
            return low.LogAge;
        if (!Scalar.IsFinite(high.LogAge - low.LogAge) || !Scalar.IsFinite(high.Distance - low.Distance))
            return side < 0 ? low.LogAge : high.LogAge;
        return low.LogAge + ((high.LogAge - low.LogAge) * (distance - low.Distance) / (high.Distance - low.Distance));
    }

    /// <summary>
    /// The bound on the log of the cumulative hazard at a log age: the upper one, on the sooner side.
    /// </summary>
    public double LogHazardAt(double logAge, bool isForDrawing, Workers workers)
    {
        (Node low, Node high) = Cell(
            node => side < 0 ? node.LogAge <= logAge : node.LogAge < logAge,
            Coarseness(isForDrawing),
            workers
        );
        if (!Scalar.IsFinite(high.LogAge - low.LogAge))
            return Centre + (side < 0 ? high.Distance : low.Distance);
        return Centre
            + low.Distance
            + ((high.Distance - low.Distance) * (logAge - low.LogAge) / (high.LogAge - low.LogAge));
    }

    private double Coarseness(bool isForDrawing) =>
        !isForDrawing ? 1
        : IsNearlyStraight ? 4 * CoarserForDrawing
        : CoarserForDrawing;

    // The neighbouring nodes of which the low one passes a test and the high one does not.
    private (Node Low, Node High) Cell(Func<Node, bool> isBefore, double coarseness, Workers workers)
    {
        var low = new Node(double.NegativeInfinity, double.NegativeInfinity);
        var high = new Node(double.PositiveInfinity, double.PositiveInfinity);
        bool Narrow(double distance)
        {
            var node = new Node(
                distance,
                low.LogAge == high.LogAge ? low.LogAge : Scalar.Clamp(Bound(distance, workers), low.LogAge, high.LogAge)
            );
            bool isLow = isBefore(node);
            (low, high) = isLow ? (node, high) : (low, node);
            return isLow;
        }

        bool goesUp = Narrow(0);
        double[] outward = goesUp ? Above : Below;
        for (int i = 1; i < outward.Length && Narrow(outward[i]) == goesUp; i++) { }

        bool IsCoarse(double width) =>
            width > coarseness * NarrowestCell
            && (width > coarseness * WidestCell || high.LogAge - low.LogAge > coarseness * SteepestCell);
        while (Scalar.IsFinite(high.Distance - low.Distance) && IsCoarse(high.Distance - low.Distance))
            Narrow((low.Distance + high.Distance) / 2);
        return (low, high);
    }

    private double Bound(double distance, Workers workers) =>
        bounds.GetOrAdd(distance, at =>
            boundAt(Centre + at, workers) is var bound && double.IsNaN(bound) ? side * double.PositiveInfinity : bound
        );

    private readonly record struct Node(double Distance, double LogAge);
}
