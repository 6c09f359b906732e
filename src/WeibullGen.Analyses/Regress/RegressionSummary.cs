namespace WeibullGen.Analyses;

/// <summary>A regression, and what was asked of it.</summary>
internal sealed record RegressionSummary(RegressionFit Fit, DataFile File, BoundOptions Options)
{
    // With more distinct conditions than this, the test has no levels to list or to draw.
    private const int MostLevels = 8;

    private Derived<GroupsSummary[]> Compared { get; init; } = new();

    // What was asked for, where Options are the calibrated bounds that people are shown.
    private BoundOptions? Asked { get; init; }

    /// <summary>
    /// Whether the user named the method of the bounds. If not, people are shown the calibrated ones.
    /// </summary>
    public bool IsMethodNamed { get; init; }

    /// <summary>The same summary as text and plots give it.</summary>
    public RegressionSummary ForPeople =>
        this with
        {
            Options = ShownBounds.For(Options, IsMethodNamed, Fit.Entry, Fit.Data.Lives),
            Asked = Asked ?? Options,
            Compared = new(),
        };

    public string? Unit { get; init; }

    public Conditions? Use { get; init; }

    public StressProfile? Duty { get; init; }

    public IReadOnlyList<double> Times { get; init; } = [];

    public IReadOnlyList<double> Percents { get; init; } = [10];

    public double[]? UseValues => Use is null ? null : Fit.Equation.Resolve(Use).Value;

    public GroupsSummary[] Groups =>
        Compared.Get(() => [.. Fit.Data.Covariates.Where(covariate => covariate.IsCategory).Select(Compare)]);

    /// <summary>The conditions of the test, if they are few and constant.</summary>
    public Partition? Levels { get; } =
        Fit.Data.Profile is null ? Partition.OfConditions(Fit.Data.Columns, MostLevels) : null;

    public IEnumerable<Warning> FitWarnings =>
        [
            .. Findings.Of([.. Fit.Warnings, .. InService.SelectMany(Fit.WarningsAt).Take(3)], Advice.Given(Options)),
            .. ShownBounds.TooNarrow(Options, Fit.Data.Lives.Failures, MainAnswers),
        ];

    /// <summary>The covariates' values in use, or at each step of the duty cycle.</summary>
    public IEnumerable<double[]> AskedValues => InService.Select(conditions => Fit.Equation.Resolve(conditions).Value);

    private IEnumerable<Conditions> InService =>
        Duty?.Steps.Select(step => step.Conditions).Distinct() ?? (Use is null ? [] : [Use]);

    /// <summary>For each level of the test, how many times as long units last in use.</summary>
    public IEnumerable<(Conditions Test, string Label, Bounds Factor)> Accelerations(BoundOptions options)
    {
        if (Use is null || Levels is null)
            yield break;
        for (int level = 0; level < Levels.Labels.Length; level++)
        {
            double[] values = ValuesOf(level);
            Conditions test = Fit
                .Data.Covariates.Select((covariate, i) => (covariate, i))
                .Aggregate(Conditions.None, (all, each) =>
                    all.With(each.covariate.Name, each.covariate.Text(values[each.i]))
                );
            if (!values.SequenceEqual(UseValues!))
                yield return (test, Levels.Labels[level], Fit.AccelerationFactor(Use, test, options));
        }
    }

    /// <summary>Each covariate's value at one of the <see cref="Levels"/>.</summary>
    public double[] ValuesOf(int level)
    {
        int row = Enumerable.Range(0, Levels!.Keys.Length).First(each => Levels.LevelOf(each) == level);
        return [.. Fit.Data.Columns.Select(column => column.Values[row])];
    }

    private GroupsSummary Compare(TestedCovariate category)
    {
        BoundOptions bounds = GroupsSummary.BoundsFor(
            Asked ?? Options,
            IsMethodNamed,
            Fit.Data.Lives.Failures,
            Fit.Equation.Coefficients.Count,
            isForPeople: Asked is not null
        );
        return new(Fit.Compare(category.Name, bounds), category.Name, Fit.Equation.Errors.Spread, Fit.ShapeIsFixed)
        {
            IsOfRegression = true,
        };
    }

    private IEnumerable<AnswerRow> MainAnswers(BoundOptions options)
    {
        yield return new("", Answer.Of(Fit.SpreadBounds(options)), AnswerKind.Positive);
        yield return Use is null
            ? new("", Answer.Of(Fit.CoefficientBounds(1, options)), AnswerKind.Log)
            : new("", Answer.Of(Fit.BLifeBounds(Percents[0], Use, options)), AnswerKind.Positive);
    }
}
