namespace WeibullGen.Analyses;

/// <summary>Ticks at even steps. Their labels are the values times a factor, which is 100 for percentages.</summary>
internal sealed class EvenGraduation(double from, double to, double factor = 1) : Graduation
{
    public override IEnumerable<Tick[]> Sets =>
        RoundNumbers.Even(factor * from, factor * to).Select(set => Array.ConvertAll(set, Labelled));

    public override Tick? Roundest(double low, double high) =>
        RoundNumbers.Roundest(factor * low, factor * high) is { } shown ? Labelled(shown) : null;

    private Tick Labelled(double shown) =>
        new(shown / factor, RoundNumbers.Label(shown, factor * Math.Max(Math.Abs(from), Math.Abs(to))));
}
