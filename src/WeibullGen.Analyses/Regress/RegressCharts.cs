namespace WeibullGen.Analyses;

/// <summary>
/// The three pictures that would expose a wrong regression. The use conditions take the first colour.
/// </summary>
internal sealed class RegressCharts(RegressionSummary summary, ChartOptions options)
{
    private const int MostDots = 1000;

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
        ILifeDistribution? onDuty = summary.Duty is { } duty ? fit.ToFittedLifeUnder(duty).Distribution : null;
        ILifeDistribution[] asked = [.. new[] { inUse, onDuty }.OfType<ILifeDistribution>()];
        Ruler x = LogRange
            .Of([
                .. points.Select(point => point.Time),
                suspensions.DefaultIfEmpty().Max(),
                .. asked.SelectMany(life => (double[])[life.Quantile(0.01), life.Quantile(0.7)]),
                .. options.AgesAsked(asked),
            ])
            .Toward([.. levels.Select(level => level.Life.Quantile(0.2)), suspensions.DefaultIfEmpty().Min()])
            .ToRuler(options.TimeTitle);
        Ruler y = PaperRulers.Shares(
            [.. asked, .. levels.Select(level => level.Life)],
            points,
            x,
            options,
            equation.Errors
        );
        var chart = new Chart($"{fit.Entry.Title} probability plot", x, y, options);

        IEnumerable<(double, double)> Line(ILifeDistribution life) =>
            x.Steps(120).Select(time => (time, life.CumulativeHazard(time)));
        if (summary.Use is { } use)
        {
            IEnumerable<(double Time, Bounds Bounds)> band = x.Steps(40)
                .Select(time => (time, fit.SurvivalBounds(time, use, summary.Options with { IsForDrawing = true })));
            chart.Band(
                Evidence.BandName(summary.Options),
                band.Select(at => (at.Time, 0 - Math.Log(at.Bounds.Lower), 0 - Math.Log(at.Bounds.Upper)))
            );
            chart.Line(LegendText.Of($"In use: {equation.Describe(reference)}", inUse!), Line(inUse!), 0);
        }
        if (onDuty is not null)
            chart.Line("Under the duty cycle", Line(onDuty), inUse is null ? 0 : levels.Length + 1);
        for (int i = 0; i < levels.Length; i++)
        {
            (string name, (double, double)[] dots) = (levels[i].Name, levels[i].Points);
            var legend = LegendText.Of(dots.Length == 0 ? $"{name} (no points)" : name, levels[i].Life);
            if (!levels[i].Life.Equals(inUse))
                chart.Series(legend, Line(levels[i].Life), dots, i + 1);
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
        Ruler x = LifeStressLines.Axis(column.Tested, [.. summary.AskedValues.Select(values => values[shown])]);
        var law = new LifeStressLines(summary, column.Tested, x, With);
        (double X, double Y, bool Failed)[] dots = Dots(row =>
        {
            double value = ValueAt(column, row);
            return (value, Age(fit.Residuals[row]) * Math.Exp(equation.LogLife(With(value))));
        });

        bool isAdjusted = fit.Data.Columns.Count > 1 || column.IsStepped;
        Ruler y = LogRange
            .Of([.. dots.Select(dot => dot.Y), .. law.Lives, .. options.Asked.Times])
            .Toward(law.BoundsOnLives)
            .ToRuler(options.Titled(isAdjusted ? "Life, at constant conditions" : "Life"));
        var chart = new Chart($"Life against {column.Tested.Name}", x, y, options) { Caption = Held(shown) };
        law.AddTo(chart);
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
        Ruler x = LogRange.Of(dots.Select(dot => dot.X)).ToRuler(options.Titled("Fitted median life"));
        var chart = new Chart("Residuals", x, y, options);
        foreach (double percent in LifeStressLines.Percentiles)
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

    private static void AddDots(Chart chart, (double X, double Y, bool Failed)[] dots)
    {
        chart.Dots("Failed", dots.Where(dot => dot.Failed).Select(dot => (dot.X, dot.Y)));
        if (Array.Exists(dots, dot => !dot.Failed))
            chart.Dots("Still running", dots.Where(dot => !dot.Failed).Select(dot => (dot.X, dot.Y)), 6);
    }

    /// <summary>The conditions at which the covariates other than one are held, in words.</summary>
    private string Held(int shown)
    {
        string[] held =
        [
            .. fit.Data.Covariates.Select((each, i) => each.Describe(reference[i])).Where((_, i) => i != shown),
        ];
        return held is [] ? "" : $"Shown at {Show.List(held, "and")}. The model carries each point there.";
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
