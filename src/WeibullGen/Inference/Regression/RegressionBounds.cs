using System.Collections.Concurrent;

namespace WeibullGen;

/// <summary>
/// Finds the bounds of one regression, by the method that the options choose and the route that suits its data.
/// </summary>
internal sealed class RegressionBounds
{
    // With so many failures for each parameter, and at each level of a category, r* is within a simulation's noise.
    private const int FailuresEnoughForRoot = 30;

    // A Weibull's band then bends by less than a pixel between nodes. Other laws bend in the log hazard themselves.
    private const int FailuresForStraightBand = 10_000;

    private readonly RegressionFit fit;
    private readonly RegressionSolution solution;
    private readonly RegressionTargets targets;
    private readonly SimulatedBounds<double[]> simulated;
    private readonly Lazy<bool> simulates;
    private readonly SimulatedRatios ratios;
    private readonly Lazy<LevelBlocks?> blocks;
    private readonly BoundMemo memo = new();
    private readonly ConcurrentDictionary<ValueList<double>, ConfidenceBand> bands = new();

    public RegressionBounds(RegressionFit fit)
    {
        (this.fit, solution, targets) = (fit, fit.Solution, new(fit.Solution));
        simulated = new(
            new RegressionSample(solution.Model, new(solution.Point, solution.LogLikelihood, solution.Curvature)),
            isWorthSimulating: true
        );
        ratios = new(fit, simulated);
        blocks = new(() => LevelBlocks.Of(fit, new(solution.MaxThreads, default)));
        simulates = new(() => CanSimulate && !IsPivotal && !HasFailuresEnough);
    }

    private bool CanSimulate => RegressionSample.Suits(solution.Model);

    private bool HasVeryManyFailures => fit.Data.Lives.Failures >= FailuresForStraightBand;

    // In a complete or failure-ended test at constant stress, r* gives the exact conditional bounds to third order.
    private bool IsPivotal => fit.Pattern is { TimeEnded: 0, HasWholeLives: true } && fit.Data.Profile is null;

    // Under a profile nearly all the failures may come in one step, and then their number says little.
    private bool HasFailuresEnough =>
        fit.Data.Profile is null
        && fit.Data.Lives.Failures >= FailuresEnoughForRoot * solution.Point.Length
        && fit.Data.Columns.All(column =>
            Partition.Of(column).Split(fit.Data.Lives).All(level => level.Failures >= FailuresEnoughForRoot)
        );

    public Bounds BLife(double probability, double[] values, BoundOptions options) =>
        IsOnBand(options)
            ? BandAt(values).BLife(probability, options)
            : On(targets.Quantile(probability, values), options);

    public Bounds Survival(double time, double[] values, BoundOptions options) =>
        IsOnBand(options) ? BandAt(values).Survival(time, options) : On(targets.Survival(time, values), options);

    /// <summary>
    /// The mean is not linear in the point, as the regression's own profile needs, so it takes the general one.
    /// </summary>
    public Bounds Mean(double[] values, BoundOptions options)
    {
        Estimand<double[]> estimand = EstimandOf(targets.LogMean(solution.Point, values), value =>
            point => targets.LogMean(point, values) - value
        );
        double estimate = estimand.Estimate;
        double LinkedAt(int direction, double score) =>
            options.Method == BoundMethod.Fisher || !Scalar.IsFinite(estimate)
                ? estimate + (score * StandardError(point => targets.LogMean(point, values)))
                : simulated.BoundOn(estimand, General(options.Method), score, WorkersFor(options));

        return options
            .Apply(Math.Exp(estimate), Math.Exp, LinkedAt, options.Method)
            .WhereMeanIsFinite(fit.Equation.Errors, options, fit.SpreadBounds);
    }

    /// <summary>The profile or calibrated band of the life under a duty cycle.</summary>
    public BoundCurve CurveUnder(DutyCycle cycle, BoundMethod method, double score)
    {
        Estimand<double[]> LogAge(double logHazard) =>
            EstimandOf(cycle.LogAge(fit.Equation, logHazard), value =>
                point => cycle.Excess(solution.Model.EquationAt(point), logHazard, value)
            );
        return simulated.Curve(LogAge, General(method), score);
    }

    public double StandardErrorOf(Func<LifeEquation, double> quantity) =>
        StandardError(point => quantity(solution.Model.EquationAt(point)));

    public Bounds Coefficient(int index, BoundOptions options)
    {
        int covariate = index == 0 ? -1 : solution.Model.Terms[index - 1].Covariate;
        if (covariate < 0 || !fit.Data.Covariates[covariate].IsCategory)
            return memo.Get(index, options, () => On(targets.Coefficient(index).Target, options));

        int level = index - Array.FindIndex(solution.Model.Terms, term => term.Covariate == covariate);
        return OnRatio(
            targets.Coefficient(index).Target,
            fit.Data.ValuesWith(covariate, level),
            fit.Data.ValuesWith(covariate, 0),
            options
        );
    }

    /// <summary>Life at one level of a category over life at another.</summary>
    public Bounds LevelRatio(int covariate, int level, int baseline, BoundOptions options)
    {
        bool isProfiled =
            options.Method == BoundMethod.Likelihood || (options.Method == BoundMethod.Calibrated && !simulates.Value);
        if (!isProfiled || blocks.Value is not { } many)
            return LifeRatio(fit.Data.ValuesWith(covariate, level), fit.Data.ValuesWith(covariate, baseline), options);
        options.Cancellation.ThrowIfCancellationRequested();
        double estimate = Math.Exp(fit.Equation.LogLife([level]) - fit.Equation.LogLife([baseline]));
        return options.Apply(
            estimate,
            Math.Exp,
            (_, score) => many.BoundAt(level, baseline, options.Method, score),
            options.Method
        );
    }

    public Bounds LifeRatio(double[] values, double[] baseline, BoundOptions options) =>
        OnRatio(targets.LifeRatio(values, baseline), values, baseline, options);

    public Bounds Spread(BoundOptions options) =>
        memo.Get(nameof(Spread), options, () => On(targets.Spread(), options));

    public Bounds On(RegressionTarget target, BoundOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        double LinkedAt(int direction, double score) => BoundAt(target, options.Method, score, WorkersFor(options));
        return options.Apply(target.Natural(target.Estimate), target.Natural, LinkedAt, options.Method);
    }

    private static Estimand<double[]> EstimandOf(double logEstimate, Func<double, Func<double[], double>> excessOver)
    {
        const double FarthestLogRatio = 30;
        return new(logEstimate, excessOver, new(logEstimate - FarthestLogRatio, logEstimate + FarthestLogRatio));
    }

    private double StandardError(Func<double[], double> quantity) =>
        DeltaMethod.StandardError(
            Array.ConvertAll(solution.Curvature.Axes(), axis =>
                DeltaMethod.Slope(quantity, solution.Point, axis, DeltaMethod.Step(axis))
            )
        );

    // A quantity that is not linear in the point is calibrated only by simulation.
    private BoundMethod General(BoundMethod method) => CanSimulate ? method : BoundMethod.Likelihood;

    private Bounds OnRatio(RegressionTarget target, double[] values, double[] baseline, BoundOptions options)
    {
        TestedCovariate[] differing = [.. fit.Data.Covariates.Where((_, i) => values[i] != baseline[i])];
        if (differing is not [] && differing.All(covariate => covariate.IsHeld))
            return options.Exactly(target.Natural(target.Estimate));
        if (options.Method != BoundMethod.Calibrated || !simulates.Value || differing is [])
            return On(target, options);

        Workers workers = WorkersFor(options);
        double LinkedAt(int direction, double score) =>
            simulated.BoundOn(
                target.AsEstimand(),
                BoundMethod.Likelihood,
                ratios.Critical(values, baseline, score, workers),
                workers
            );
        return options.Apply(target.Natural(target.Estimate), target.Natural, LinkedAt, options.Method);
    }

    // A band's few nodes also spare a picture of much data a search at each of its points.
    private bool IsOnBand(BoundOptions options) =>
        (options.Method == BoundMethod.Calibrated && CanSimulate)
        || (options.IsForDrawing && options.Method != BoundMethod.Fisher && HasVeryManyFailures && !simulates.Value);

    private Workers WorkersFor(BoundOptions options) => new(solution.MaxThreads, options.Cancellation);

    private ConfidenceBand BandAt(double[] values)
    {
        // A program that asks about ever new conditions must not fill its memory.
        const int MostBands = 64;
        if (bands.Count > MostBands)
            bands.Clear();
        return bands.GetOrAdd(values.ToValueList(), _ =>
            new(fit.Equation.At(values), (method, score) => CurveAt(values, method, score), solution.MaxThreads)
        );
    }

    private BoundCurve CurveAt(double[] values, BoundMethod method, double score)
    {
        RegressionTarget LogAge(double logHazard) =>
            targets.LogAge(fit.Equation.Errors.ScoreAtLogHazard(logHazard), values);
        return simulates.Value
            ? simulated.Curve(logHazard => LogAge(logHazard).AsEstimand(), method, score)
            : new(score < 0 ? -1 : 1, (logHazard, workers) => BoundAt(LogAge(logHazard), method, score, workers))
            {
                IsNearlyStraight = HasVeryManyFailures && fit.Equation.Errors is ExtremeValueErrors,
            };
    }

    private double BoundAt(RegressionTarget target, BoundMethod method, double score, Workers workers)
    {
        double error = target.StandardError(solution);
        if (method == BoundMethod.Fisher || error == 0)
            return target.Estimate + (score * error);

        var estimate = SearchStart.Of(target.Estimate, error);
        if (method == BoundMethod.Likelihood)
            return estimate.ToRoot(new RegressionProfile(solution, target, workers).Root, score, target.Range);
        if (simulates.Value)
            return simulated.BoundOn(target.AsEstimand(), method, score, workers);
        return new RegressionProfile(solution, target, workers) { TimeEnded = fit.Pattern.TimeEnded }.BoundAt(
            estimate,
            score
        );
    }
}
