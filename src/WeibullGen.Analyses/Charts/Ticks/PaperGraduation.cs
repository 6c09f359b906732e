namespace WeibullGen.Analyses;

/// <summary>Ticks at cumulative hazards, labelled with the round percentages that have failed by then.</summary>
internal sealed class PaperGraduation(double from, double to) : Graduation
{
    // Below this percentage, paper is nearly a log scale.
    private const double Logarithmic = 10;

    private static readonly double[] Customary = [50, 90, 99, 99.99, 99.9999, 99.9, 20, 30, 5, 2, 75];

    private readonly double least = PercentAt(from);
    private readonly double most = Math.Min(Logarithmic, PercentAt(to));

    public override IEnumerable<Tick[]> Sets =>
        RoundNumbers.Powers(least, most, through: 1).Select(set => Array.ConvertAll(set, Labelled));

    public override IEnumerable<Tick> Extras =>
        Customary.Concat(RoundNumbers.InEachDecade(least, most, 5, 2)).Select(Labelled);

    public static double HazardAt(double percent) => -Scalar.Log1P(-percent / 100);

    public override Tick? Roundest(double low, double high) =>
        RoundNumbers.RoundestInRatio(PercentAt(low), PercentAt(high)) is < 100 and var percent
            ? Labelled(percent)
            : null;

    private static double PercentAt(double hazard) => -100 * Scalar.ExpM1(-hazard);

    private static Tick Labelled(double percent) => new(HazardAt(percent), RoundNumbers.Label(percent, 100));
}
