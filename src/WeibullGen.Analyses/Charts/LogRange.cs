namespace WeibullGen.Analyses;

/// <summary>The values that a log axis covers.</summary>
internal sealed record LogRange(double Least, double Most)
{
    /// <summary>The place of its least value on its ruler.</summary>
    public const double StartPlace = MarginShare / (1 + (2 * MarginShare));

    private const double MarginShare = 0.07;

    // Values whose logs differ by less than this are one value, but for rounding.
    private const double Negligible = 1e-10;

    /// <summary>The log of the ratio of its ends.</summary>
    public double Length => Math.Log(Most) - Math.Log(Least);

    /// <summary>The range of those values that a log axis can show.</summary>
    public static LogRange Of(IEnumerable<double> values)
    {
        double[] shown = [.. values.Where(value => Rule.Positive.Allows(value)).DefaultIfEmpty(1)];
        return new(shown.Min(), shown.Max());
    }

    /// <summary>
    /// Takes in more values, the nearest first, while its own keep half of the axis or it grows by no more than a
    /// factor.
    /// </summary>
    public LogRange Toward(IEnumerable<double> wished, double freeFactor = 1)
    {
        double longest = Length + Math.Max(Length, Math.Log(freeFactor));
        return wished
            .Where(value => Rule.Positive.Allows(value))
            .OrderBy(value => With(value).Length)
            .Aggregate(this, (range, value) => range.With(value).Length <= longest ? range.With(value) : range);
    }

    public Ruler ToRuler(string title)
    {
        double margin = Math.Exp(Length > Negligible ? MarginShare * Length : 1);
        return Ruler.Logarithmic(title, Least / margin, Most * margin);
    }

    private LogRange With(double value) => new(Math.Min(Least, value), Math.Max(Most, value));
}
