namespace WeibullGen;

/// <summary>
/// The two-parameter Weibull, as ln H(t) = a + k ln(t / unit), with a tuned likelihood and search that also take a
/// fixed shape. Unlike the scale, a stays well determined under heavy censoring.
/// </summary>
internal sealed class Weibull2Model(
    ILineLikelihood likelihood,
    LifeData data,
    double unit,
    double? fixedShape,
    int maxThreads
) : LineModel(ExtremeValueErrors.Law, data, unit, fixedShape, maxThreads)
{
    private const int WindowsWorthMerging = 4096;
    private const int MostMergedRows = 1 << 14;
    private const int WindowsWorthSampling = 1 << 16;
    private const int SampleRows = 2048;

    public override ILineLikelihood Likelihood => likelihood;

    public static Outcome<Solution> Fit(LifeData data, FitOptions options)
    {
        if (Existence.Problem(data, options.FixedShape is not null) is { } problem)
            return problem;
        Workers workers = options.Workers;

        // Inspections put many units in the same few windows, and merging a row costs less than one pass over it.
        if (
            data.Tally.WindowRows > WindowsWorthMerging
            && DistinctRows.StartsWithRepeats(data)
            && DistinctRows.Of(data, Math.Min(data.RowCount / 8, MostMergedRows)) is { } distinct
        )
        {
            data = data.WithRows(distinct);
        }
        var plain = new WeibullLikelihood(data, workers);
        ILineLikelihood likelihood = data.Spread is null
            ? plain
            : new SpreadLikelihood(new LineModel(ExtremeValueErrors.Law, data, plain.Unit, null, 1), data, plain);
        var model = new Weibull2Model(likelihood, data, plain.Unit, options.FixedShape, options.MaxThreads);

        // Below this shape the hazard is the same, to a ten-thousandth, across all the data.
        double leastLogShape = Math.Log(1e-4 / Math.Max(1, plain.LogSpan));
        Weibull? sampled = options.FixedShape is null ? SampledStart(data) : null;
        double logShape = Math.Log(options.FixedShape ?? sampled?.Shape ?? plain.StartingShape(workers));
        double a = sampled is null
            ? likelihood.InterceptGuess(logShape, workers)
            : sampled.Shape * Scalar.LogRatio(plain.Unit, sampled.Scale);
        SearchResult summit = options.FixedShape is null
            ? Optimizer.Maximize(
                point => likelihood.At(point[0], point[1], workers),
                [a, logShape],
                point => point[1] < leastLogShape
            )
            : Optimizer.Maximize(point => likelihood.At(point[0], logShape, workers).AlongFirst(), [a]);

        if (summit.Curvature is null)
        {
            return options.FixedShape is null && summit.Point[1] < leastLogShape
                ? Existence.ShapeRunsToZero
                : Existence.NotConverged;
        }

        if (!model.IsNumber(summit.Point))
        {
            return new DataError(
                DataErrorKind.NoMaximum,
                $"The best shape is {Show.Number(Math.Exp(model.LogSlope(summit.Point)))}, "
                    + "which puts the scale beyond the range of a number: "
                    + "failures hardly depend on age here. Try the defective-subpopulation model. "
                    + $"{Existence.KnownShapeCure}"
            );
        }
        return new Solution(model, summit.Point, summit.Value, summit.Curvature);
    }

    public override IModelLife Distribution(double[] point) =>
        new Weibull(FixedSlope ?? Math.Exp(point[1]), Scalar.TimesExp(Unit, LogScaleOverUnit(point)));

    public override ILineLikelihood LikelihoodOf(LifeData rows) => new WeibullLikelihood(rows, default);

    public override LineModel For(LifeData rows) =>
        new Weibull2Model(new WeibullLikelihood(rows, default, Unit), rows, Unit, FixedSlope, MaxThreads);

    // Rows with counts or entries may differ too much for a few to stand for the rest.
    private static Weibull? SampledStart(LifeData data) =>
        data is { Spread: null, Columns.HasCounts: false, Tally.EntryRows: 0 }
        && data.Tally.WindowRows >= Math.Max(WindowsWorthSampling, data.RowCount / 8)
            ? EvenSample.Fit(data.Columns, SampleRows)
            : null;
}
