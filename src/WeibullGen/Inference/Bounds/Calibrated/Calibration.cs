namespace WeibullGen;

/// <summary>
/// The calibrated bounds of one fit of a <see cref="LineModel"/>: it chooses the route that suits the data.
/// </summary>
internal sealed class Calibration
{
    // Beyond this, integrating costs more than profiling, and r* agrees with it to a small fraction of a standard
    // error.
    private const int MostFailures = 1000;

    // Where no exact method exists, a bound's normal score is raised by a margin over the number of failures. They were
    // chosen to hold the stated levels in simulation.
    private const double SmallMargin = 0.25;
    public const double WideMargin = 0.8;

    // A sketch's error grows with the failures, and with very many a search is short anyway.
    private const int RowsWorthSketching = 20_000;
    private const int MostFailuresSketched = 20_000;

    private readonly Solution solution;
    private readonly Derived<Solution> profiled = new();
    private readonly LineModel model;
    private readonly LifeData data;
    private readonly LifeData? merged;
    private readonly Derived<ConditionalMethod> plain = new();
    private readonly Derived<ConditionalMethod> cautious = new();

    public Calibration(Solution solution, LifeData data)
    {
        (this.solution, model, this.data) = (solution, (LineModel)solution.Model, data);
        (Pattern, merged) = CensoringPattern.OfFit(data, solution.Distribution);
    }

    /// <summary>Whether each bound is a separate approximation, so that neighbouring ones might cross.</summary>
    public bool IsRagged => model.FixedSlope is null && data.Failures <= MostFailures && !Pattern.HasWholeLives;

    private CensoringPattern Pattern { get; }

    /// <summary>The fit whose likelihood is searched: of a sketch, where few fail among many rows.</summary>
    private Solution Profiled => profiled.Get(() => OnSketch() ?? solution);

    private bool HasFewExactTimes => data.Tally.WindowRows == 0 && data.Failures <= MostFailures;

    /// <summary>
    /// A target's bound in one direction of its linked value, at the confidence of a signed normal score.
    /// </summary>
    public double BoundAt(Constraint constraint, SearchStart estimate, int direction, double score, Workers workers)
    {
        bool isCautious = constraint is Constraint.Through through && through.RisesWithIntercept == (direction > 0);
        score *= 1 + (Margin(constraint, direction, isCautious) / data.Failures);
        if (model.FixedSlope is not null)
        {
            return AtKnownSlope(
                (Constraint.Through)constraint,
                MatchingPrior.ForKnownSlope(Pattern, isCautious),
                estimate,
                score,
                workers
            );
        }

        // The weight is right for a B-life, whose log is straight in 1 / k. The mean's curves upward, which would raise
        // its lower bound too far. So that bound is taken on a tangent, which lies below the curve.
        if (isCautious && constraint is Constraint.Through { Offset: not null } mean)
            constraint = mean.Straightened(SlopeHalfwayToBound(mean, estimate, score, workers));
        return AtFreeSlope(constraint, MatchingPrior.For(Pattern, model, isCautious), estimate, score, workers);
    }

    private Solution? OnSketch()
    {
        if (data is not { RowCount: > RowsWorthSketching, Failures: <= MostFailuresSketched, Spread: null })
            return null;
        if (LifeSketch.Of(data, 0, []) is not { } sketch)
            return null;
        LineModel brief = model.For(sketch);
        Jet top = brief.Likelihood.At(solution.Point[0], model.LogSlope(solution.Point), default);
        return solution with { Model = brief, LogLikelihood = top.Value };
    }

    private double Margin(Constraint constraint, int direction, bool isCautious)
    {
        // Inspections and delayed entry err towards a low slope and a short life.
        bool isOptimistic = constraint is Constraint.Slope slope ? slope.Sign * direction > 0 : !isCautious;
        if (model.FixedSlope is not null)
            return isOptimistic && data.Tally.WindowRows > 0 ? WideMargin : 0;
        if (!Pattern.HasWholeLives)
            return isOptimistic ? WideMargin : 0;
        bool isLowerMean = isCautious && constraint is Constraint.Through { Offset: not null };
        return (Pattern.TimeEnded > 0 && constraint is Constraint.Through ? SmallMargin : 0)
            + (isLowerMean ? SmallMargin : 0);
    }

    private double SlopeHalfwayToBound(Constraint constraint, SearchStart estimate, double score, Workers workers)
    {
        var profile = new LineProfile(Profiled, constraint, workers);
        double bound = profile.BoundAt(estimate, score);
        double own = Math.Max(solution.Point[1], Math.Log(model.Errors.SlopeOfInfiniteMean));
        return Scalar.IsFinite(bound) ? (own + profile.At(bound).LogSlope) / 2 : own;
    }

    private double AtFreeSlope(
        Constraint constraint,
        MatchingPrior prior,
        SearchStart estimate,
        double score,
        Workers workers
    )
    {
        if (!HasFewExactTimes || !Pattern.HasWholeLives || merged is null)
            return new LineRoot(new(Profiled, constraint, workers), prior).BoundAt(estimate, score);
        Derived<ConditionalMethod> method = prior.ExposurePower > 0 ? cautious : plain;
        return method.Get(() => Integrate(merged, prior, workers)).BoundAt(constraint, estimate, score, workers);
    }

    // At a known shape the exposure has a gamma distribution, and each target moves in step with a.
    private double AtKnownSlope(
        Constraint.Through through,
        MatchingPrior prior,
        SearchStart estimate,
        double score,
        Workers workers
    )
    {
        if (!HasFewExactTimes)
            return new LineRoot(new(Profiled, through, workers), prior).BoundAt(estimate, score);
        double upperTail = Normal.LogSurvival(through.RisesWithIntercept ? score : -score);
        double logExposure = model.Likelihood.LogExposure(solution.Point[0], model.LogSlope(solution.Point), workers);
        double change = Gamma.LogQuantile(data.Failures + prior.ExposurePower, upperTail) - logExposure;
        return estimate.Value + (through.RisesWithIntercept ? change : -change / model.FixedSlope!.Value);
    }

    private ConditionalMethod Integrate(LifeData rows, MatchingPrior prior, Workers workers)
    {
        ILineLikelihood likelihood = model.LikelihoodOf(rows);
        InterceptGivenSlope Weighted(double logSlope, Workers with)
        {
            InterceptGivenSlope given = likelihood.Given(logSlope, prior.ExposurePower, with);
            return given with { LogMass = given.LogMass + (prior.SlopePower * logSlope) };
        }
        double error = DeltaMethod.StandardError(solution, point => point[1]);
        return new(Weighted, SearchStart.Of(solution.Point[1], error), workers);
    }
}
