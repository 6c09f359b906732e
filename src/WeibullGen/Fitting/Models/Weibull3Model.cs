using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// A Weibull with a location. A point is its two terms and the log of the gap from the location to the first failure.
/// </summary>
internal sealed class Weibull3Model(double firstFailed, double unit) : LikelihoodModel
{
    // The profile is scanned over these logs of the gap, in units of the data's range.
    private const double NarrowestGap = -23,
        WidestGap = 9;

    // A profile may go further, to where the model has become the smallest extreme value distribution.
    private const double FarthestGap = 14;

    private static readonly FitOptions OneThread = FitOptions.Default.WithMaxThreads(1);

    public override IEnumerable<Quantity> Parameters =>
        [.. WeibullTerms.Parameters(0, unit), new(point => point[2], Location)];

    public static Outcome<Solution> Fit(LifeData data, FitOptions options)
    {
        if (Existence.Problem(data, shapeIsFixed: false) is { } problem)
            return problem;
        var model = new Weibull3Model(data.Tally.FirstFailed, data.Tally.LastWorking - data.Tally.FirstFailed);
        SearchData search = SearchData.Faithful(data, origin: data.Tally.FirstFailed, []) ?? new(data, data);
        LifeData sample = search.Sample;
        Scan[] profile = model.ScanGaps(sample, data.RowCount > 10_000 ? 1 : 0.25, options);

        // With exact times the likelihood is unbounded at the first failure, so the answer is the highest local
        // maximum.
        bool IsPeak(int i) =>
            profile[i].Value > profile[i - 1].Value
            && profile[i].Value >= profile[i + 1].Value
            && profile[i].Value > profile[^1].Value;
        Solution? solution = Enumerable
            .Range(1, Math.Max(0, profile.Length - 2))
            .Where(IsPeak)
            .OrderByDescending(i => profile[i].Value)
            .Take(3)
            .Select(i =>
                model.Smooth(search.Whole, model.Climb(sample, profile[i].Point, options), options)
                ?? model.AtKink(search.Whole, profile[i - 1].LogGap, profile[i + 1].LogGap, options)
            )
            .FirstOrDefault(found => found is not null);
        if (solution is not null)
            return solution;
        bool risesOutward = profile is [.., var before, var last] && last.Value > before.Value;
        return new DataError(
            DataErrorKind.NoMaximum,
            "The three-parameter likelihood has no interior maximum: the location runs "
                + $"{(risesOutward ? "to minus infinity" : "up to the first failure")}. Use the two-parameter Weibull."
        );
    }

    public override IModelLife Distribution(double[] point) =>
        WeibullTerms.Distribution(point, 0, unit, Location(point[2]));

    public override bool AtEdge(double[] point) =>
        WeibullTerms.AtEdge(point, 0, unit) || point[2] is < NarrowestGap or > FarthestGap;

    // With exact times and a shape below 1, the likelihood rises all the way to the first failure.
    public override bool IsLost(LifeData data, double[] point) =>
        AtEdge(point) || point[2] > WidestGap - 3 || (data.Tally.WindowRows == 0 && point[1] < 0);

    // With a shape below 1 the likelihood has no limit as the location nears an exact first failure. A profile would
    // climb that spike, so the location is kept a little short of it.
    public override (LikelihoodModel Model, double[] Point) Profiled(LifeData data, double[] point)
    {
        const double ShareOfSpacing = 0.05;
        (double first, double location) = (data.Tally.FirstFailed, Location(point[2]));
        double spacing =
            data.Rows.Where(row => row.Upper > first).Select(row => row.Upper).Append(first + unit).Min() - first;
        double clearance = data.Tally.ExactRows == 0 ? 0 : Math.Min(ShareOfSpacing * spacing, (first - location) / 2);
        double logGap = Math.Log(Math.Max(first - clearance - location, 1e-9 * unit) / unit);
        return (new Weibull3Model(first - clearance, unit), [point[0], point[1], logGap]);
    }

    // The fitter takes an interior maximum, so a search starts clear of the spike and of the far ridge, with about the
    // same mode and spread.
    public override IEnumerable<double[]> StartsAround(LifeData data, double[] point)
    {
        const double LeastShape = 1.5;
        (double scale, double shape, double gap) = (Math.Exp(point[0]), Math.Exp(point[1]), Math.Exp(point[2]));
        double usualGap = scale * Math.Pow(data.Units, -1 / shape);
        double newGap = Math.Min(1, Math.Max(gap, usualGap));
        double newScale = Math.Max(scale - gap, 0) + newGap;
        yield return [Math.Log(newScale), Math.Log(Math.Max(LeastShape, shape * newScale / scale)), Math.Log(newGap)];

        // With no exact times there is no spike, and the highest peak is often at the last age by which nothing had
        // failed.
        double lastSound = data.Rows.Where(row => row.Lower < firstFailed).Select(row => row.Lower).Append(0).Max();
        if (
            data.Tally.ExactRows == 0
            && lastSound > 0
            && BestAtGap(data, Math.Log((firstFailed - lastSound) / unit) - 1e-9, OneThread) is { } atKink
        )
        {
            yield return atKink.Point;
        }
    }

    public override bool MayPeakAtKink(LifeData data, double[] point)
    {
        bool IsKink(double age) => age > 0 && age < firstFailed;
        return WhyNoBounds(point) is not null
            && !IsLost(data, point)
            && data.Rows.Any(row => IsKink(row.Lower) || IsKink(row.Entry));
    }

    // Before the location the hazard has no log, but the age has a closed form.
    public override double AgeExcess(IModelLife life, double age, double logHazard) =>
        (LateLife.TimeAtHazard(life, Math.Exp(logHazard)) - age) / unit;

    public override Func<double[], double> LogWeight(LifeData data) => new JeffreysWeight(this, data).LogAt;

    public override string? WhyNoBounds(double[] point) =>
        Math.Exp(point[1]) > 2
            ? null
            : "With a fitted location and a shape of 2 or less, the estimates are not normal even in large "
                + "samples, so Fisher bounds would mislead and none are given.";

    public override RowJet LogProbability(Jet[] point, RowAges rows)
    {
        // No hazard comes before the location, and none is counted before time 0.
        RowJet none = rows.Lower.Constant(RowFormula.LogOfZero);
        RowJet LogAge(RowJet time)
        {
            RowJet age = ((time + -firstFailed) * (1 / unit)) + point[2].Exp();
            return (-time).IfNegative(-age, time).Frozen.IfNegative(age.Log(), none);
        }
        return new WeibullTerms(point[0], point[1], unit).LogProbability(rows.Select(LogAge));
    }

    private double Location(double logGap) => firstFailed - (unit * Math.Exp(logGap));

    private Scan[] ScanGaps(LifeData data, double stride, FitOptions options)
    {
        int steps = (int)((WidestGap - NarrowestGap) / stride) + 1;
        double[] logGaps = [.. Enumerable.Range(0, steps).Select(i => NarrowestGap + (i * stride))];

        // Each scan holds a copy of the data, so only two run at once.
        Workers workers = (options.Workers with { MaxThreads = Math.Min(2, options.Workers.MaxThreads) }).For(
            data.RowCount
        );
        return [.. workers.Each(logGaps, logGap => BestAtGap(data, logGap, options)).OfType<Scan>()];
    }

    private SearchResult Climb(LifeData data, double[] start, FitOptions options) =>
        Optimizer.Maximize(
            point => LogLikelihood(data, point, options.Workers),
            start,
            point => point[2] is < NarrowestGap or > WidestGap
        );

    private Solution? Smooth(LifeData data, SearchResult onSample, FitOptions options)
    {
        SearchResult summit = Climb(data, onSample.Point, options);
        return summit.Curvature is not null && Location(summit.Point[2]) < firstFailed
            ? new(this, summit.Point, summit.Value, summit.Curvature)
            : null;
    }

    // Where the location passes an age at which a unit was seen working, the likelihood has a kink if the shape is
    // under 2, and Newton's method cannot settle. A search that only compares values can.
    private Solution? AtKink(LifeData data, double narrow, double wide, FitOptions options)
    {
        double Value(double logGap) => BestAtGap(data, logGap, options)?.Value ?? double.NegativeInfinity;
        double found = Optimizer.GoldenSection(Value, narrow, wide);

        // Beside a cusp the likelihood is far lower, so the nearest such age is tried itself, from just above.
        double location = Location(found);
        double age = data
            .Rows.SelectMany(row => new[] { row.Lower, row.Entry })
            .OrderBy(each => Math.Abs(each - location))
            .First();
        double atAge = age < firstFailed ? Math.Log((firstFailed - age) / unit) - 1e-14 : found;
        bool isAtAge = atAge > narrow && atAge < wide && Value(atAge) >= Value(found);
        if (BestAtGap(data, isAtAge ? atAge : found, options) is not { } best || WhyNoBounds(best.Point) is null)
            return null;
        if (best.Value <= Math.Max(Value(narrow), Value(wide)))
            return null;

        // The location has no curvature here, so it is pinned and the other two keep theirs.
        const double Pinned = -1e12;
        Jet jet = LogLikelihood(data, best.Point, options.Workers);
        var curvature = Curvature.Of(
            new Jet(3, [0, 0, 0, 0, jet.Hessian(0, 0), jet.Hessian(1, 0), jet.Hessian(1, 1), 0, 0, Pinned])
        );
        return curvature is null ? null : new(this, best.Point, jet.Value, curvature);
    }

    // The best two-parameter fit to ages counted from one location, if there is one.
    private Scan? BestAtGap(LifeData data, double logGap, FitOptions options)
    {
        LifeData ages = FromLocation(data, unit * Math.Exp(logGap));
        return Weibull2Model.Fit(ages, options).TryGetValue(out Solution? fit)
            ? new([.. WeibullTerms.Point((Weibull)fit.Distribution, unit), logGap], fit.LogLikelihood)
            : null;
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private LifeData FromLocation(LifeData data, double gap)
    {
        [MethodImpl(LaneOperators.Inline)]
        double Age(double time) => time > 0 ? Math.Max(0, time - firstFailed + gap) : 0;
        var ages = new LifeDataBuilder(data.RowCount);
        for (int i = 0; i < data.RowCount; i++)
        {
            LifeRow row = data[i];
            ages.TryAdd(new(Age(row.Lower), Age(row.Upper), row.Count, Age(row.Entry)));
        }
        return ages.Build();
    }

    private sealed record Scan(double[] Point, double Value)
    {
        public double LogGap => Point[2];
    }
}
