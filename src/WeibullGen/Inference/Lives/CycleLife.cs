namespace WeibullGen;

/// <summary>A duty cycle, with each step's conditions as the values of one model's covariates.</summary>
internal sealed record DutyCycle(IReadOnlyList<double> Ends, IReadOnlyList<IReadOnlyList<double>> Steps)
{
    public static DutyCycle Of(StressProfile cycle, LifeEquation equation) =>
        new(
            cycle.Ends,
            cycle
                .Steps.Select(step => equation.ValuesOf(step.Conditions).ToValueList())
                .ToValueList<IReadOnlyList<double>>()
        );

    public CycledLife LifeBy(LifeEquation equation) => equation.Under(Ends, Steps.Select(step => step.ToArray()));

    /// <summary>The log of the age at which the cumulative hazard has a log.</summary>
    public double LogAge(LifeEquation equation, double logHazard) =>
        Math.Log(LifeBy(equation).AgeAt(Math.Exp(LogExposureAt(equation, logHazard))));

    /// <summary>
    /// The log of the exposure at that hazard over the exposure by an age: 0 if they are one age. Unlike that age, it
    /// is smooth in the
    /// equation, wherever in a cycle the age falls. It is NaN for an equation that is no life.
    /// </summary>
    public double Excess(LifeEquation equation, double logHazard, double logAge) =>
        Representable.OrNull(() => LifeBy(equation)) is { } life
            ? LogExposureAt(equation, logHazard) - Math.Log(life.Exposure(Math.Exp(logAge)))
            : double.NaN;

    /// <summary>For the first step that lies outside the conditions that were tested.</summary>
    public IEnumerable<FitWarning> Extrapolation(LifeEquation equation) =>
        Steps.Select(step => RegressionChecks.Extrapolation(equation, [.. step])).OfType<FitWarning>().Take(1);

    private static double LogExposureAt(LifeEquation equation, double logHazard) =>
        equation.Errors.ScoreAtLogHazard(logHazard) / equation.Slope;
}

/// <summary>The life that a regression gives under a duty cycle.</summary>
internal abstract record CycleLife(DutyCycle Cycle, LifeEquation Equation, string? TimeUnit)
    : FittedLife(Cycle.LifeBy(Equation), TimeUnit)
{
    private readonly Derived<ConfidenceBand> band = new();

    internal override string Where => " under its duty cycle";

    private ConfidenceBand Band =>
        band.Get(() =>
            new(
                Distribution,
                (method, score) =>
                    method == WeibullGen.BoundMethod.Fisher ? FisherCurve(score) : CurveAt(method, score),
                1
            )
        );

    internal override Bounds BLife(double percent, BoundOptions options) => Band.BLife(percent / 100, options);

    internal override Bounds Survival(double time, BoundOptions options) =>
        time == 0 ? options.Exactly(1) : Band.Survival(time, options);

    // The mean is a long sum, too slow to profile.
    internal override Bounds Mean(BoundOptions options) => FromDraws(life => life.Mean, options);

    private protected abstract double StandardError(Func<LifeEquation, double> quantity);

    private protected virtual BoundCurve CurveAt(BoundMethod method, double score) =>
        throw new ArgumentException($"{method} bounds need the data.", nameof(method));

    // The bound is the age whose excess is so many of its standard errors from 0.
    private BoundCurve FisherCurve(double score)
    {
        const double FarthestLogRatio = 600;
        int side = score < 0 ? -1 : 1;
        double BoundAt(double logHazard, Workers _)
        {
            double Beyond(double logAge) =>
                -side
                * (
                    Cycle.Excess(Equation, logHazard, logAge)
                    + (score * StandardError(each => Cycle.Excess(each, logHazard, logAge)))
                );
            double estimate = Cycle.LogAge(Equation, logHazard);
            return Beyond(estimate) is < 0 and var start
                ? Roots.Outward(Beyond, (estimate, start), -start, estimate + (side * FarthestLogRatio), 1e-10)
                    ?? side * double.PositiveInfinity
                : estimate;
        }
        return new(side, BoundAt);
    }
}

/// <inheritdoc cref="CycleLife"/>
internal sealed record RegressionCycleLife(RegressionFit Regression, DutyCycle Duty)
    : CycleLife(Duty, Regression.Equation, Regression.Data.Lives.Unit)
{
    internal override string Title => Regression.Entry.Title + Where;

    internal override long? Failures => Regression.Data.Lives.Failures;

    internal override ModelEntry UncertainModel => Regression.Entry;

    internal override object DrawSource => Regression;

    private protected override (double First, double Last)? Ages =>
        (Regression.Data.Lives.FirstWatched, Regression.Data.Lives.Tally.LastSeen);

    private protected override BoundMethod[] Methods => BoundSettings.Methods;

    private protected override IEnumerable<FitWarning> Doubts =>
        Regression.Warnings.Concat(Cycle.Extrapolation(Equation));

    internal override WearOutCheck WearOut(CancellationToken cancellation) => WearOutCheck.Of(Regression, cancellation);

    private protected override double StandardError(Func<LifeEquation, double> quantity) =>
        Regression.Finder.StandardErrorOf(quantity);

    private protected override BoundCurve CurveAt(BoundMethod method, double score) =>
        Regression.Finder.CurveUnder(Cycle, method, score);

    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        Array.ConvertAll(RegressionDraws.Points(Regression, cancellation), each => new WeightedLife(
            Cycle.LifeBy(Regression.Solution.Model.EquationAt(each.Point)),
            each.Weight
        ));
}
