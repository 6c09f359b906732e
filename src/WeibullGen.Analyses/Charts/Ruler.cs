namespace WeibullGen.Analyses;

/// <summary>
/// An axis: it places values from 0 to 1 along its length, so that the chart never sees a huge or tiny number.
/// </summary>
internal sealed record Ruler(
    string Title,
    double From,
    double To,
    Func<double, double> Warp,
    Func<double, double> Unwarp
)
{
    // As shares of its values, the least ranges in which an axis can tell places and labels apart.
    private const double NarrowestLinear = 1e-12;
    private const double NarrowestLogarithmic = 1e-9;

    /// <summary>The ticks that it could have; null if it has <see cref="Names"/> instead.</summary>
    public Graduation? Graduation { get; init; }

    public IReadOnlyList<string> Names { get; private init; } = [];

    public bool IsLogarithmic => Warp(1) == 0;

    public static Ruler Linear(string title, double from, double to)
    {
        (from, to) = (Math.Clamp(from, -1e307, 1e307), Math.Min(to, 8e307));
        double narrowest = Math.Max(1e-300, NarrowestLinear * Math.Abs(from));
        if (!(to - from >= narrowest))
            to = from == 0 ? 1 : from + narrowest;
        return new(title, from, to, x => x, x => x) { Graduation = new EvenGraduation(from, to) };
    }

    /// <summary>A linear axis of shares, labelled as percentages.</summary>
    public static Ruler Percent(string title, double from, double to)
    {
        Ruler ruler = Linear(title, from, Math.Min(to, 1e305));
        return ruler with { Graduation = new EvenGraduation(ruler.From, ruler.To, 100) };
    }

    public static Ruler Logarithmic(string title, double from, double to)
    {
        (from, to) = (Math.Clamp(from, 1e-305, 1e306), Math.Min(to, 1e307));
        to = Math.Max(to, from * (1 + NarrowestLogarithmic));
        return new(title, from, to, Math.Log10, x => Math.Pow(10, x)) { Graduation = new LogGraduation(from, to) };
    }

    /// <summary>
    /// Probability paper, Weibull unless other errors are given, whose values are cumulative hazards and whose labels
    /// are the percentage failed.
    /// </summary>
    public static Ruler Paper(string title, double from, double to, ErrorLaw? errors = null)
    {
        from = Math.Max(from, 1e-305);
        Ruler ruler = errors is null
            ? new(title, from, to, Math.Log, Math.Exp)
            : new(
                title,
                from,
                to,
                hazard => errors.Score(-Scalar.ExpM1(-hazard)),
                z => -errors.LogSurvival.At(z).Value
            );
        return ruler with { Graduation = new PaperGraduation(from, to) };
    }

    /// <summary>Names at 0, 1, 2 and so on.</summary>
    public static Ruler Named(string title, IReadOnlyList<string> names) =>
        new(title, -0.6, names.Count - 0.4, x => x, x => x) { Names = names };

    public double Place(double value) => (Warp(value) - Warp(From)) / (Warp(To) - Warp(From));

    public bool Shows(double value) => Place(value) is >= 0 and <= 1;

    public double ValueAt(double place) => Unwarp(Warp(From) + (place * (Warp(To) - Warp(From))));

    public IEnumerable<double> Steps(int count) =>
        Enumerable.Range(0, count + 1).Select(i => ValueAt((double)i / count));
}
