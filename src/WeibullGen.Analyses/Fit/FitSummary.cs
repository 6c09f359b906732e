namespace WeibullGen.Analyses;

/// <summary>The answers that the tool, its JSON, the report and the page all give for a fit.</summary>
internal sealed record FitSummary(LifeFit Fit, DataFile? File, BoundOptions Options)
{
    private const int SmallChartWidth = 420;

    public string? Group { get; init; }

    /// <summary>Its group's name in full, where <see cref="Group"/> may be cut short.</summary>
    public string? LegendName { get; init; }

    public string? Unit { get; init; } = File?.Measure is { } measure ? measure.Unit : File?.Unit;

    /// <summary>The name of what was measured, if it is not a time.</summary>
    public string? Quantity => File?.Measure is { } measure ? (measure.Name is "" ? "Value" : measure.Name) : null;

    public IReadOnlyList<double> Times { get; init; } = [];

    public IReadOnlyList<double> Percents { get; init; } = [10];

    /// <summary>Whether the user asked for those B-lives. A plot does not stretch to the default.</summary>
    public bool ArePercentsNamed { get; init; }

    public bool ShowsIterations { get; init; }

    /// <summary>The words for what its warnings advise, where the bounds cannot be chosen.</summary>
    public Advice? Advice { get; init; }

    /// <summary>
    /// Whether the user named the method of the bounds. If not, people are shown the calibrated ones.
    /// </summary>
    public bool IsMethodNamed { get; init; } = true;

    /// <summary>The same summary as text and plots give it.</summary>
    public FitSummary ForPeople =>
        this with
        {
            Options = ShownBounds.For(Options, IsMethodNamed || Fit is PosteriorFit, Fit.Entry, Fit.Lives),
        };

    public FittedLife Life { get; } = Fit.ToFittedLife();

    public IEnumerable<Warning> FitWarnings =>
        [
            .. Findings.Of(
                Fit.Warnings.Where(warning => warning.AppliesTo(Options)),
                Advice ?? WeibullGen.Advice.Given(Options)
            ),
            .. Advice is null && Fit is ModelFit && Life.Offers(Options.Method) ? TooNarrow() : [],
        ];

    public IEnumerable<Warning> Warnings => [.. FitWarnings, .. Findings.Doubts(File)];

    public GoodnessOfFit? Goodness =>
        (Fit as ModelFit)?.GoodnessOfFit() is { IsSuccess: true } goodness ? goodness.Value : null;

    public Answer Mean => Of(Fit.Distribution.Mean, Life.Mean);

    /// <summary>The other fit to a survival table, for comparison.</summary>
    public TableFit? Alternative =>
        Fit switch
        {
            AnchoredFit anchored => WeibullFit.LeastSquares(anchored.Table).Match<TableFit?>(fit => fit, _ => null),
            LeastSquaresFit squares => WeibullFit.Anchored(squares.Table).Match<TableFit?>(fit => fit, _ => null),
            _ => null,
        };

    public (Parameter Parameter, Answer Answer)[] Parameters
    {
        get
        {
            if (Fit is ModelFit model)
            {
                return
                [
                    .. model.Estimates.Zip(model.Parameters, (each, fitted) =>
                        (each.Parameter, Of(model, each.Parameter, fitted))
                    ),
                ];
            }
            var weibull = (Weibull)Fit.Distribution;
            if (Fit is PosteriorFit && Life.Offers(Options.Method))
            {
                return
                [
                    (Parameter.Shape, Answer.Of(Life.ShapeBounds(Options))),
                    (Parameter.Scale, AtBound(Life.ParameterBounds(Parameter.Scale.Name, Options))),
                ];
            }
            return
            [
                (Parameter.Shape, new(weibull.Shape, null)),
                (
                    Parameter.Scale,
                    Fit is WeibayesFit weibayes ? AtBound(weibayes.ScaleBounds()) : new(weibull.Scale, null)
                ),
            ];
        }
    }

    public Answer BLife(double percent) => Of(Fit.Distribution.BLife(percent), options => Life.BLife(percent, options));

    public Answer Survival(double time) => Of(Fit.Distribution.Survival(time), options => Life.Survival(time, options));

    public string Declaration(string path, SettingValues given) =>
        DeclarationText.For(
            path,
            given,
            File?.Unit ?? Unit,
            Life.Offers(Options.Method) || Life.WeibayesConfidence is not null,
            Life.Prior is { } prior ? [$"{nameof(ShapePrior)}({Show.Exact(prior.Low)}, {Show.Exact(prior.High)})"] : []
        );

    /// <summary>A canvas with the words, bounds and questions of this fit.</summary>
    public ChartOptions Canvas(ChartOptions canvas) =>
        canvas with
        {
            Unit = Unit,
            Quantity = Quantity,
            Bounds = Options,
            Asked = new(Times, ArePercentsNamed ? Percents : []),
        };

    public Chart Chart(ChartKind kind, ChartOptions canvas) => LifeChart.Of(Life, kind, Canvas(canvas));

    public ReportPart ReportPart()
    {
        var large = new ChartOptions { Title = Group, IsInline = true };
        ChartOptions small = large with { Width = SmallChartWidth };
        return new(
            FitText.Of(this),
            [Chart(ChartKind.Probability, large), Chart(ChartKind.Survival, large)],
            [
                Chart(ChartKind.Pdf, small),
                Chart(ChartKind.Hazard, small),
                Chart(ChartKind.Cdf, small),
                .. Fit is PosteriorFit ? [FitPlots.Of([this], FitPlot.Prior, small)] : (Chart[])[],
                .. ContourChart.Suits(Fit) ? [FitPlots.Of([this], FitPlot.Contour, small)] : (Chart[])[],
            ]
        );
    }

    private Warning[] TooNarrow() =>
        ShownBounds.TooNarrow(
            Options,
            Life.Failures ?? 0,
            Fit.Entry.Errors is null ? null : options => FitText.Rows(this with { Options = options })
        );

    private Answer Of(ModelFit model, Parameter kind, FittedParameter parameter)
    {
        Bounds? bounds =
            Life.Offers(Options.Method) && !Fit.IsFixed(kind) ? model.ParameterBounds(parameter.Name, Options) : null;
        return new(parameter.Estimate, bounds, parameter.StandardError);
    }

    private Answer Of(double estimate, Func<BoundOptions, Bounds> bounds)
    {
        if (Life.Offers(BoundMethod.Weibayes) || (Fit is PosteriorFit && Life.Offers(Options.Method)))
            return AtBound(bounds(Options));
        return new(
            estimate,
            Life.Offers(Options.Method) && (double.IsFinite(estimate) || Options.Method != BoundMethod.Fisher)
                ? bounds(Options)
                : null
        );
    }

    // With no failures, there is a bound and no estimate.
    private Answer AtBound(Bounds bound) => new(Life.Failures > 0 ? bound.Estimate : double.NaN, bound);
}
