namespace WeibullGen.Analyses;

/// <summary>Ticks at powers of ten and their round multiples.</summary>
internal sealed class LogGraduation(double from, double to) : Graduation
{
    // Over fewer decades than this, even steps are spread well enough, and there may be no other round numbers.
    private const double NearlyLinear = 1.3;

    private readonly double decades = Math.Log10(to) - Math.Log10(from);

    public override IEnumerable<Tick[]> Sets =>
        RoundNumbers
            .Powers(from, to)
            .Concat([WithinDecades(1, 2, 5), WithinDecades(1, 3)])
            .Concat(decades < NearlyLinear ? RoundNumbers.Even(from, to) : [])
            .Select(set => Array.ConvertAll(set, Labelled));

    public override IEnumerable<double> Minor => decades < 1 ? [] : WithinDecades(1, 2, 3, 4, 5, 6, 7, 8, 9);

    public override Tick? Roundest(double low, double high) =>
        RoundNumbers.RoundestInRatio(low, high) is { } value ? Labelled(value) : null;

    private double[] WithinDecades(params int[] digits) => RoundNumbers.InEachDecade(from, to, digits);

    private Tick Labelled(double value) => new(value, RoundNumbers.Label(value, to));
}
