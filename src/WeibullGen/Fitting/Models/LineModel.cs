namespace WeibullGen;

/// <summary>
/// A log-location-scale model, which is a straight line on its family's probability paper: the score of a time is
/// a + k ln(t / unit). A point is (a, ln k), or (a) when the slope is fixed.
/// </summary>
internal class LineModel(ErrorLaw errors, LifeData data, double unit, double? fixedSlope, int maxThreads)
    : LikelihoodModel
{
    // Beyond these the search is on its way to a line with no slope, or to a life that is no number.
    private const double FlattestLogSlope = -9;
    private const double LargestIntercept = 1e3;

    private readonly Derived<ILineLikelihood> likelihood = new();

    public ErrorLaw Errors => errors;

    public double Unit => unit;

    public double? FixedSlope => fixedSlope;

    public int MaxThreads => maxThreads;

    /// <summary>The likelihood of the data that was fitted.</summary>
    public virtual ILineLikelihood Likelihood =>
        likelihood.Get(() =>
            data.Spread is null ? LikelihoodOf(data) : new SpreadLikelihood(this, data, LikelihoodOf(data))
        );

    public override IEnumerable<Quantity> Parameters =>
        errors.Parameters.Select(parameter => parameter == errors.Spread ? Spread : Centre);

    private Quantity Spread => new(point => errors.SpreadPower * LogSlope(point), x => fixedSlope ?? Math.Exp(x));

    private Quantity Centre =>
        errors.Centre.Dimension == Dimension.Time
            ? new(LogScaleOverUnit, x => Scalar.TimesExp(unit, x))
            : new(point => Math.Log(unit) + LogScaleOverUnit(point), x => x);

    public static Outcome<Solution> Fit(ErrorLaw errors, string title, LifeData data, FitOptions options)
    {
        if (Existence.Problem(data, shapeIsFixed: false) is { } problem)
            return problem;

        // A rough Weibull gives a slope, and the share failed by the last age.
        var search = SearchData.Of(data);
        var weibull = new WeibullLikelihood(search.IsFaithful ? search.Sample : data, options.Workers);
        double logSlope = Math.Log(weibull.ShapeGuess);
        double failed = -Scalar.ExpM1(-Math.Exp(weibull.InterceptGuess(logSlope, options.Workers)));
        double[] start = [errors.Score(Scalar.Clamp(failed, 1e-15, 0.999)), logSlope];

        var model = new LineModel(errors, data, data.Tally.LastWorking, null, options.MaxThreads);

        if (model.Solve(search, [start], options.Workers) is { } solution && model.IsNumber(solution.Point))
            return solution;

        string flattening = errors.SpreadPower > 0 ? "falls to 0" : "grows";
        return new DataError(
            DataErrorKind.NoMaximum,
            $"The {title.ToLowerInvariant()} likelihood keeps rising as "
                + $"{errors.Spread.Words} {flattening}. Use the Weibull."
        );
    }

    public double LogSlope(double[] point) => fixedSlope is { } slope ? Math.Log(slope) : point[1];

    /// <summary>The likelihood of another form of the same data, with every age taken as it stands.</summary>
    public virtual ILineLikelihood LikelihoodOf(LifeData rows) => new LineLikelihood(errors, rows, unit);

    /// <summary>The same model, with the same meaning for a point, of other rows.</summary>
    public virtual LineModel For(LifeData rows) => new(errors, rows, unit, fixedSlope, maxThreads);

    public override IModelLife Distribution(double[] point) =>
        errors.Life(Math.Log(unit) + LogScaleOverUnit(point), Math.Exp(LogSlope(point)));

    public override bool AtEdge(double[] point) =>
        LogSlope(point) < FlattestLogSlope || Math.Abs(point[0]) > LargestIntercept;

    public override RowJet LogProbability(Jet[] point, RowAges rows)
    {
        Jet logSlope = fixedSlope is { } slope ? Jet.Constant(point[0].Size, Math.Log(slope)) : point[1];
        RowAges logs = rows.Logs(unit);
        RowAges scores = logs.Select(log => (log * logSlope.Exp()) + point[0]);
        return rows.Kind switch
        {
            RowKind.Exact => scores.Lower.Through(errors.LogDensity) - logs.Lower + (logSlope + -Math.Log(unit)),
            RowKind.Tail => scores.Lower.Through(errors.LogSurvival),
            _ => errors.Window(scores.Lower, scores.Upper),
        };
    }

    public override double LogQuantile(double[] point, double probability) =>
        LogAgeAt(point, errors.Score(probability));

    public double LogAgeAt(double[] point, double score) =>
        Math.Log(unit) + ((score - point[0]) * Math.Exp(-LogSlope(point)));

    public override double LogCumulativeHazard(double[] point, double time) =>
        errors.LogHazardAt(point[0] + (Math.Exp(LogSlope(point)) * Scalar.LogRatio(time, unit)));

    public override double LogMean(double[] point) =>
        Math.Log(unit) + LogScaleOverUnit(point) + errors.LogMeanOverScale(Jet.Constant(0, LogSlope(point))).Value;

    /// <summary>Whether the centre of a line is within the range of a number.</summary>
    protected bool IsNumber(double[] point) =>
        errors.Centre.Dimension != Dimension.Time || Scalar.IsPositiveNormal(Centre.At(point));

    protected double LogScaleOverUnit(double[] point) => -point[0] * Math.Exp(-LogSlope(point));
}
