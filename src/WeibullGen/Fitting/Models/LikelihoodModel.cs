namespace WeibullGen;

/// <summary>A confirmed maximum of a model's likelihood.</summary>
internal sealed record Solution(LikelihoodModel Model, double[] Point, double LogLikelihood, Curvature Curvature)
{
    /// <summary>The threads that later work on the fit may use.</summary>
    public int MaxThreads { get; init; } = 1;

    public IModelLife Distribution => Model.Distribution(Point);
}

/// <summary>
/// Something that depends on the parameters. <c>Linked</c> is on a scale with no limits, where it is nearly normal;
/// <c>Natural</c> takes that back to the scale that users see.
/// </summary>
internal sealed record Quantity(Func<double[], double> Linked, Func<double, double> Natural)
{
    public double At(double[] point) => Natural(Linked(point));
}

/// <summary>
/// A model that is fitted by maximum likelihood. A new one states the probability of a row; the likelihood and
/// optimiser are shared.
/// </summary>
internal abstract class LikelihoodModel
{
    // With fewer rows than this, a climb is over before another thread has woken.
    private const int RowsWorthThreads = 500;

    /// <summary>Its parameters, in the order of its row in the table of models.</summary>
    public abstract IEnumerable<Quantity> Parameters { get; }

    public abstract IModelLife Distribution(double[] point);

    /// <summary>
    /// The log density of an exact failure, or the log probability of any other row, ignoring count and entry.
    /// </summary>
    public abstract RowJet LogProbability(Jet[] point, RowAges rows);

    /// <summary>The failure modes that it tells apart, in ordinal order.</summary>
    public virtual string[] Modes => [];

    /// <summary>The model that a simulation fits: the same, or a near one with no costly integral.</summary>
    public virtual LikelihoodModel ForSimulation => this;

    /// <summary>
    /// Whether the model holds a simpler one at an edge of its parameters, near which they trade against each other.
    /// </summary>
    public virtual bool CanBeRidge => false;

    /// <summary>
    /// The greatest cumulative hazard that a profile can follow within the edges. Past it, survival has no lower bound.
    /// </summary>
    public virtual double MostHazard => double.PositiveInfinity;

    /// <summary>Why a maximum may be only chance, where AICc would not show that.</summary>
    public virtual string? WhySpurious(Solution solution) => null;

    /// <summary>If life has parts, the place among the parameters of the shape that governs old age.</summary>
    public virtual int? OldAgeShape(Solution solution) => null;

    /// <summary>Why Fisher bounds do not hold at this point, if they do not.</summary>
    public virtual string? WhyNoBounds(double[] point) => null;

    /// <summary>Whether a search has gone so far that the point is no longer an answer.</summary>
    public abstract bool AtEdge(double[] point);

    /// <summary>
    /// Whether a search of a simulated sample has so clearly passed any maximum that it need not go on.
    /// </summary>
    public virtual bool IsLost(LifeData data, double[] point) => AtEdge(point);

    /// <summary>
    /// Whether a search that stopped here without settling may be at a kink, which the fitter would take.
    /// </summary>
    public virtual bool MayPeakAtKink(LifeData data, double[] point) => false;

    /// <summary>Whether the fitter would give a maximum as its answer, beyond its being within the edges.</summary>
    public virtual bool Accepts(LifeData data, double[] point) => true;

    /// <summary>
    /// The form of the model in which some data's likelihood is profiled, and a point of this one in that form.
    /// </summary>
    public virtual (LikelihoodModel Model, double[] Point) Profiled(LifeData data, double[] point) => (this, point);

    /// <summary>Starts near a point, from which a search of a simulated sample finds what the fitter would.</summary>
    public virtual IEnumerable<double[]> StartsAround(LifeData data, double[] point) => [point];

    /// <summary>Starts from which a profile of the real data may find another branch.</summary>
    public virtual IEnumerable<double[]> Branches(LifeData data, double[] point) => StartsAround(data, point);

    /// <summary>
    /// A smooth function with the sign of the age at which a life's hazard has a log, less a given age.
    /// </summary>
    public virtual double AgeExcess(IModelLife life, double age, double logHazard) =>
        logHazard - Math.Log(life.CumulativeHazard(age));

    /// <summary>Whether a profile may not go to a point. It may lie along an edge at which no fit may end.</summary>
    public virtual bool StopsProfile(double[] point) => AtEdge(point);

    /// <summary>The mean, quickly enough for the many thousands of times that a simulated bound asks.</summary>
    public virtual double QuickMean(IModelLife life) => life.Mean;

    /// <summary>The log of the weight that draws give a point, beside the likelihood of some data.</summary>
    public virtual Func<double[], double> LogWeight(LifeData data) => _ => 0;

    /// <summary>
    /// If the likelihood has rival summits, a logistic law for each coordinate that is wide enough to hold them all.
    /// </summary>
    public virtual (double Centre, double Scale)[]? WidePrior(LifeData data) => null;

    /// <summary>The age by which most of the longest-lived part of the model has failed.</summary>
    public virtual double LargestScale(double[] point) => Distribution(point).Quantile(1 - Math.Exp(-1));

    public virtual double LogQuantile(double[] point, double probability) =>
        Math.Log(Distribution(point).Quantile(probability));

    public virtual double LogCumulativeHazard(double[] point, double time) =>
        Math.Log(Distribution(point).CumulativeHazard(time));

    public virtual double LogMean(double[] point) => Math.Log(Distribution(point).Mean);

    /// <summary>The likelihood of every model.</summary>
    public Jet LogLikelihood(LifeData data, double[] point, Workers workers) =>
        LogLikelihood(data, Jet.Variables(point), workers);

    /// <summary>The same, with the derivatives that the variables carry; constants give the value alone.</summary>
    public Jet LogLikelihood(LifeData data, Jet[] variables, Workers workers) =>
        new RowLikelihood(data, variables[0].Size, Modes, rows => LogProbability(variables, rows)).Sum(workers);

    /// <summary>
    /// Climbs from each start on the sample, and finishes the best acceptable summit on all the data.
    /// </summary>
    public Solution? Solve(SearchData data, IEnumerable<double[]> starts, Workers workers)
    {
        SearchResult Climb(LifeData rows, double[] start) =>
            Optimizer.Maximize(point => LogLikelihood(rows, point, workers), start, AtEdge);
        bool IsAnswer(SearchResult summit) =>
            summit.Curvature is not null && !AtEdge(summit.Point) && Accepts(data.Sample, summit.Point);
        Workers forStarts = data.Sample.RowCount < RowsWorthThreads ? workers with { MaxThreads = 1 } : workers;
        IEnumerable<SearchResult> summits = forStarts
            .Each([.. starts], start => Climb(data.Sample, start))
            .OrderByDescending(summit => summit.Value);

        // An edge on a rough sample may be an interior maximum on all the rows, so the best few are given the chance.
        if (!ReferenceEquals(data.Sample, data.Whole))
        {
            summits = (data.IsFaithful ? summits.Where(IsAnswer) : summits.OrderBy(summit => summit.Curvature is null))
                .Take(3)
                .Select(summit => Climb(data.Whole, summit.Point));
        }

        return summits.FirstOrDefault(IsAnswer) is { } best ? new(this, best.Point, best.Value, best.Curvature!) : null;
    }
}

/// <summary>
/// Data for a search from several starts. Both forms are such that no step depends on the order of the rows.
/// </summary>
/// <param name="Whole">All of it.</param>
/// <param name="Sample">The same object, or a short form if it is large.</param>
/// <param name="IsFaithful">Whether the sample's likelihood is the whole's to many digits.</param>
internal sealed record SearchData(LifeData Whole, LifeData Sample, bool IsFaithful = true)
{
    private const int RowsOfEachKind = 1500;

    /// <param name="data">The rows.</param>
    /// <param name="origin">The age near which the likelihood changes fastest.</param>
    /// <param name="modes">The failure modes to keep apart.</param>
    public static SearchData Of(LifeData data, double origin = 0, string[]? modes = null) =>
        Faithful(data, origin, modes ?? []) ?? new(data, data.Thinned(RowsOfEachKind), IsFaithful: false);

    /// <summary>The same; null if no short form has the whole's likelihood.</summary>
    public static SearchData? Faithful(LifeData data, double origin, string[] modes)
    {
        if (data.Merged(2 * RowsOfEachKind) is { } merged)
            return new(merged, merged);
        return LifeSketch.Of(data, origin, modes) is { } sketch ? new(data, sketch) : null;
    }
}
