namespace WeibullGen.Analyses;

/// <summary>B-lives against one covariate, with a band about the first that was asked for.</summary>
/// <param name="summary">The regression.</param>
/// <param name="covariate">The one that varies.</param>
/// <param name="x">Its axis.</param>
/// <param name="conditionsAt">Every covariate's value, given its own.</param>
internal sealed class LifeStressLines(
    RegressionSummary summary,
    TestedCovariate covariate,
    Ruler x,
    Func<double, double[]> conditionsAt
)
{
    // Each bound may take a simulation, and the band bends little between so few.
    private const int BandSteps = 10;
    private const int MostLevelsWithBounds = 24;

    private const int LineSteps = 60;
    private const double MarginShare = 0.06;
    private const double HalfBar = 0.3;

    // Stresses that span this factor on an axis that bends need the ticks of a log scale.
    private const double WideSpan = 10;

    public static double[] Percentiles { get; } = [10, 50, 90];

    /// <summary>The lives along its lines.</summary>
    public IEnumerable<double> Lives => Percents.SelectMany(Line).Select(point => point.Life);

    public IEnumerable<double> BoundsOnLives => Band.SelectMany(at => (double[])[at.Low, at.High]);

    // The first has the band, and so takes its colour.
    private double[] Percents => [.. summary.Percents.Concat(Percentiles).Distinct()];

    private (double Stress, double Low, double High)[] Band =>
        field ??= covariate.Levels.Count > MostLevelsWithBounds ? [] : [.. Stresses(BandSteps).Select(BoundsAt)];

    /// <summary>The axis on which the law is a straight line.</summary>
    public static Ruler Axis(TestedCovariate covariate, double[] asked)
    {
        if (covariate.IsCategory)
            return Ruler.Named(covariate.Name, covariate.Levels);

        double least = asked.Append(covariate.Least).Min();
        double most = asked.Append(covariate.Most).Max();
        double floor = covariate.Law.Floor();

        // A test at one stress, under a law that was given, has no range of its own.
        double margin = MarginShare * (most > least ? most - least : Math.Max(1, Math.Abs(most)));
        Ruler plain =
            floor == 0 && most > WideSpan * least
                ? new LogRange(least, most).ToRuler(covariate.Name)
                : Ruler.Linear(covariate.Name, least - Math.Min(margin, 0.1 * (least - floor)), most + margin);

        // The law holds only above its floor.
        double spare = Math.Min(plain.To - plain.From, (plain.From - floor) / 2);
        double Unwarp(double x) =>
            Roots.Between(
                value => covariate.Law.X(value) - x,
                plain.From - spare,
                plain.To + margin + spare,
                1e-9 * spare
            );
        return plain with { Warp = value => covariate.Law.X(value), Unwarp = Unwarp };
    }

    public void AddTo(Chart chart)
    {
        string name = $"{Evidence.BandName(summary.Options)} on {Name(Percents[0])}";
        if (covariate.IsCategory)
        {
            foreach ((double level, double low, double high) in Band)
                chart.Band(level == 0 ? name : null, [(level - HalfBar, low, high), (level + HalfBar, low, high)]);
        }
        else
        {
            chart.Band(name, Band);
        }

        foreach (double percent in Percents)
            chart.Line(Name(percent), covariate.IsCategory ? Line(percent).SelectMany(Bar) : Line(percent));
    }

    private static string Name(double percent) => $"B{Show.Exact(percent)}";

    private static (double, double)[] Bar((double X, double Y) at) =>
        [(at.X - HalfBar, at.Y), (at.X + HalfBar, at.Y), (at.X + HalfBar, double.NaN)];

    private IEnumerable<double> Stresses(int steps) =>
        covariate.IsCategory ? covariate.Levels.Select((_, i) => (double)i) : x.Steps(steps);

    private IEnumerable<(double Stress, double Life)> Line(double percent)
    {
        LifeEquation equation = summary.Fit.Equation;
        return Stresses(LineSteps)
            .Select(stress =>
                (stress, Math.Exp(equation.LogLife(conditionsAt(stress))) * equation.Standard.BLife(percent))
            );
    }

    private (double, double, double) BoundsAt(double stress)
    {
        double[] conditions = conditionsAt(stress);

        // At the very edge of the axis, a steep law's life may be beyond the range of a number.
        if (!Rule.Positive.Allows(Math.Exp(summary.Fit.Equation.LogLife(conditions))))
            return (stress, double.NaN, double.NaN);
        Bounds bounds = summary.Fit.BLifeBounds(Percents[0], conditions, summary.Options with { IsForDrawing = true });
        return (stress, bounds.Lower, bounds.Upper);
    }
}
