namespace WeibullGen.Analyses;

/// <summary>
/// The three pictures that would expose a wrong regression. The use conditions take the first colour.
/// </summary>
internal sealed class RegressCharts(RegressionSummary summary, ChartOptions options)
{
    private const int MostDots = 1000;
    private const int MostNamedLevels = 12;

    private static readonly double[] Percentiles = [10, 50, 90];

    private readonly RegressionFit fit = summary.Fit;
    private readonly LifeEquation equation = summary.Fit.Equation;

    // The conditions to which lives are carried where they cannot be shown as tested.
    private readonly double[] reference = summary.UseValues
        ?? [.. summary.Fit.Data.Columns.Select(column => column.Values.Order().ElementAt(column.Values.Length / 2))];

    private IEnumerable<int> SomeRows =>
        Nonparametric.Spread(fit.Data.Lives.RowCount, MostDots).Select(nth => (int)nth - 1);

    public Chart Probability()
    {
        Series[] levels = summary.Levels is { } tested ? ByLevel(tested) : [Carried()];
        ILifeDistribution? inUse = summary.Use is null ? null : equation.At(reference);
        (double Time, double Hazard)[] points = [.. levels.SelectMany(level => level.Points)];
        double[] suspensions = [.. levels.SelectMany(level => level.Suspensions)];
        double[] reach = inUse is null ? [] : [inUse.Quantile(0.01), inUse.Quantile(0.7)];
        Ruler x = Times(
            [
                .. points.Select(point => point.Time),
                .. reach,
                suspensions.DefaultIfEmpty().Max(),
                .. levels.Where(level => level.Points.Length > 0).Select(level => level.Life.Quantile(0.2)),
            ],
            options.TimeTitle
        );
        double least = points.Select(point => point.Hazard / 1.8).Append(0.01).Min();
        var chart = new Chart(
            $"{fit.Entry.Title} probability plot",
            x,
            Ruler.Paper(least, points.Select(point => point.Hazard * 1.3).Append(5.2).Max(), equation.Errors),
            options
        );

        IEnumerable<(double, double)> Line(ILifeDistribution life) =>
            x.Steps(120).Select(time => (time, life.CumulativeHazard(time)));
        if (summary.Use is { } use)
        {
            IEnumerable<(double Time, Bounds Bounds)> band = x.Steps(40)
                .Select(time => (time, fit.SurvivalBounds(time, use, summary.Options with { IsForDrawing = true })));
            chart.Band(
                Bounds.Describe(summary.Options.Method, summary.Options.Confidence, summary.Options.Sides) + " bounds",
                band.Select(at => (at.Time, 0 - Math.Log(at.Bounds.Lower), 0 - Math.Log(at.Bounds.Upper)))
            );
            chart.Line($"In use: {equation.Describe(reference)}", Line(inUse!), 0);
        }
        for (int i = 0; i < levels.Length; i++)
        {
            (string name, (double, double)[] dots) = (levels[i].Name, levels[i].Points);
            if (!levels[i].Life.Equals(inUse))
                chart.Series(dots.Length == 0 ? $"{name} (no points)" : name, Line(levels[i].Life), dots, i + 1);
            else if (dots.Length > 0)
                chart.Dots(name, dots, 0);
        }
        chart.AddSuspensions(suspensions);
        return chart;
    }

    /// <summary>
    /// Life against the first numeric covariate, or failing that the first category, with the others held.
    /// </summary>
    public Chart LifeStress()
    {
        int shown = Math.Max(0, fit.Data.Columns.ToList().FindIndex(column => !column.Tested.IsCategory));
        CovariateColumn column = fit.Data.Columns[shown];
        double[] With(double value) => [.. reference.Select((held, i) => i == shown ? value : held)];
        Ruler x = StressAxis(column.Tested, summary.UseValues?[shown]);
        double[] stresses = column.Tested.IsCategory
            ? [.. column.Tested.Levels.Select((_, i) => (double)i)]
            : [.. x.Steps(60)];
        (double X, double Y)[][] lines =
        [
            .. Percentiles.Select(percent =>
                stresses
                    .Select(value =>
                        (value, Math.Exp(equation.LogLife(With(value))) * equation.Standard.BLife(percent))
                    )
                    .ToArray()
            ),
        ];
        (double X, double Y, bool Failed)[] dots = Dots(row =>
        {
            double value = ValueAt(column, row);
            return (value, Age(fit.Residuals[row]) * Math.Exp(equation.LogLife(With(value))));
        });

        bool isAdjusted = fit.Data.Columns.Count > 1 || column.IsStepped;
        Ruler y = Times(
            [.. dots.Select(dot => dot.Y), .. lines.SelectMany(line => line).Select(point => point.Y)],
            options.Titled(isAdjusted ? "Life, at constant conditions" : "Life")
        );
        var chart = new Chart($"Life against {column.Tested.Name}", x, y, options);
        for (int i = 0; i < lines.Length; i++)
        {
            chart.Line(
                $"B{Show.Exact(Percentiles[i])}",
                column.Tested.IsCategory ? lines[i].SelectMany(Bar) : lines[i]
            );
        }
        AddDots(chart, dots);
        if (summary.UseValues is { } use && !column.Tested.IsCategory)
            chart.Post(use[shown], "In use");
        return chart;
    }

    public Chart Residuals()
    {
        if (fit.Data.Profile is not null)
            return OrderedResiduals();

        double Median(int row) => Age(fit.Data.Lives[row]) / Age(fit.Residuals[row]) * equation.Standard.Quantile(0.5);
        (double X, double Y, bool Failed)[] dots = Dots(row =>
            (Median(row), equation.Slope * Math.Log(Age(fit.Residuals[row])))
        );
        double[] scores = [.. dots.Select(dot => dot.Y), equation.Errors.Score(0.01), equation.Errors.Score(0.99)];
        var y = Ruler.Linear("Standardised residual", scores.Min() - 0.3, scores.Max() + 0.3);
        Ruler x = Times([.. dots.Select(dot => dot.X)], options.Titled("Fitted median life"));
        var chart = new Chart("Residuals", x, y, options);
        foreach (double percent in Percentiles)
        {
            chart.Line(
                $"B{Show.Exact(percent)}",
                x.Steps(1).Select(life => (life, equation.Errors.Score(percent / 100)))
            );
        }
        AddDots(chart, dots);
        return chart;
    }

    // Under steps, a unit's stress follows from its life, so residuals against either would show a trend whatever the
    // model.
    private Chart OrderedResiduals()
    {
        (double Expected, double Found)[] points =
        [
            .. Evidence
                .Points(fit.Residuals, equation.Standard)
                .Where(point => point is { Time: > 0, Cdf: > 0 and < 1 })
                .Select(point => (equation.Errors.Score(point.Cdf), equation.Slope * Math.Log(point.Time))),
        ];
        double[] scores = [-2, 1, .. points.SelectMany(point => (double[])[point.Expected, point.Found])];
        var x = Ruler.Linear("Expected residual", scores.Min() - 0.3, scores.Max() + 0.3);
        var chart = new Chart("Residuals", x, x with { Title = "Standardised residual" }, options);
        chart.Line("Model", x.Steps(1).Select(score => (score, score)));
        chart.Dots("Failed", points);
        return chart;
    }

    // A failure known only to an interval is drawn within it.
    private static double Age(LifeRow row) => row.IsSuspension ? row.Lower : row.Lower + ((row.Upper - row.Lower) / 2);

    private static (double, double)[] Bar((double X, double Y) at) =>
        [(at.X - 0.3, at.Y), (at.X + 0.3, at.Y), (at.X + 0.3, double.NaN)];

    private static void AddDots(Chart chart, (double X, double Y, bool Failed)[] dots)
    {
        chart.Dots("Failed", dots.Where(dot => dot.Failed).Select(dot => (dot.X, dot.Y)));
        if (Array.Exists(dots, dot => !dot.Failed))
            chart.Dots("Still running", dots.Where(dot => !dot.Failed).Select(dot => (dot.X, dot.Y)), 6);
    }

    // On this axis the law is a straight line.
    private static Ruler StressAxis(TestedCovariate covariate, double? use)
    {
        if (covariate.IsCategory)
        {
            return Ruler.Named(
                covariate.Name,
                [.. covariate.Levels.Select(level => covariate.Levels.Count > MostNamedLevels ? "" : level)]
            );
        }
        (double least, double most) = (
            Math.Min(covariate.Least, use ?? covariate.Least),
            Math.Max(covariate.Most, use ?? covariate.Most)
        );
        double margin = Math.Min(0.06 * (most - least), 0.1 * (least - covariate.Law.Floor()));
        var even = Ruler.Linear(covariate.Name, least - margin, most + (0.06 * (most - least)));
        double Unwarp(double x) =>
            Roots.Between(
                value => covariate.Law.X(value) - x,
                least - (2 * margin),
                most + (most - least),
                1e-9 * (most - least)
            );
        return even with { Warp = value => covariate.Law.X(value), Unwarp = Unwarp };
    }

    private Ruler Times(double[] times, string title)
    {
        double[] shown = [.. times.Where(time => Rule.Positive.Allows(time)).DefaultIfEmpty(1)];
        double margin = Math.Exp(0.1 + (0.05 * (Math.Log(shown.Max()) - Math.Log(shown.Min()))));
        return Ruler.Logarithmic(title, shown.Min() / margin, shown.Max() * margin, options.Width / 100);
    }

    private (double X, double Y, bool Failed)[] Dots(Func<int, (double X, double Y)> place) =>
        [
            .. SomeRows
                .Where(row => fit.Data.Lives[row].LastSeen > 0)
                .Select(row =>
                {
                    (double x, double y) = place(row);
                    return (x, y, !fit.Data.Lives[row].IsSuspension);
                }),
        ];

    private double ValueAt(CovariateColumn column, int row) =>
        column.Values[column.IsStepped ? fit.Data.Profile!.StepAt(fit.Data.Lives[row].LastSeen) : row];

    private Series[] ByLevel(Partition levels) =>
        [
            .. levels
                .Split(fit.Data.Lives)
                .Select(
                    (lives, i) =>
                        new Series(
                            levels.Labels[i],
                            equation.At(summary.ValuesOf(i)),
                            Evidence.Points(lives, equation.At(summary.ValuesOf(i))).OnPaper(),
                            Evidence.SuspendedAges(lives)
                        )
                ),
        ];

    private Series Carried()
    {
        double life = Math.Exp(equation.LogLife(reference));
        (double, double)[] points =
        [
            .. Evidence
                .Points(fit.Residuals, equation.Standard)
                .OnPaper()
                .Select(point => (point.Time * life, point.Hazard)),
        ];
        return new(
            summary.Use is null ? $"Data, carried to {equation.Describe(reference)}" : "Data, carried to use",
            equation.At(reference),
            points,
            Evidence.SuspendedAges(fit.Residuals).Select(age => age * life)
        );
    }

    private sealed record Series(
        string Name,
        ILifeDistribution Life,
        (double Time, double Hazard)[] Points,
        IEnumerable<double> Suspensions
    );
}
