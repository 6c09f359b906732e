namespace WeibullGen;

/// <summary>The polynomial through some points, in Newton's form.</summary>
internal sealed class Interpolant
{
    private readonly double[] nodes;
    private readonly double[] differences;

    public Interpolant(double[] nodes, IEnumerable<double> values)
    {
        (this.nodes, differences) = (nodes, [.. values]);
        for (int order = 1; order < nodes.Length; order++)
        {
            for (int i = nodes.Length - 1; i >= order; i--)
                differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }

    /// <summary>
    /// Chebyshev's nodes, through which a polynomial follows a smooth function closely over the whole range.
    /// </summary>
    public static double[] Nodes(double centre, double reach, int count) =>
        [.. Enumerable.Range(0, count).Select(i => centre + (reach * Math.Cos(Math.PI * (i + 0.5) / count)))];

    public (double Value, double First, double Second) At(double x)
    {
        (double value, double first, double second) = (0, 0, 0);
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            (value, first, second) = (
                (value * (x - nodes[i])) + differences[i],
                (first * (x - nodes[i])) + value,
                (second * (x - nodes[i])) + (2 * first)
            );
        }
        return (value, first, second);
    }
}
