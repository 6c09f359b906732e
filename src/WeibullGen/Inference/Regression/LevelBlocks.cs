namespace WeibullGen;

/// <summary>
/// The ratios of many levels that share only a slope. Given the slope, each level is fitted alone. So all but the two
/// in a ratio reduce to two smooth functions of it, their log-likelihood and the log of their information, and the
/// ratio's profile has three parameters however many levels there are. The bounds are those of
/// <see cref="RegressionProfile"/>.
/// </summary>
internal sealed class LevelBlocks
{
    private const int FewestLevels = 12;
    private const int Nodes = 11;

    // Standard errors of the slope, either way. No usual bound moves it by more than its own normal score.
    private const double Reach = 6;

    private readonly RegressionFit fit;
    private readonly OneLevel[] levels;
    private readonly double[] slopes;
    private readonly (double Value, double LogInformation)[][] profiles;
    private readonly (double Value, double LogInformation)[] totals;

    private LevelBlocks(RegressionFit fit, double error, Workers workers)
    {
        this.fit = fit;
        LifeData[] parts = Partition.Of(fit.Data.Columns[0]).Split(fit.Data.Lives);
        levels = workers.Each([.. Enumerable.Range(0, parts.Length)], level => new OneLevel(
            new(new(parts[level]), fit.Equation.Errors, null, default),
            fit.Equation.LogLife([level])
        ));
        slopes = fit.ShapeIsFixed ? [Slope] : Interpolant.Nodes(Slope, Reach * error * Slope, Nodes);
        profiles = workers.Each(levels, level => Array.ConvertAll(slopes, level.Profile));
        totals =
        [
            .. slopes.Select(
                (_, node) => (profiles.Sum(each => each[node].Value), profiles.Sum(each => each[node].LogInformation))
            ),
        ];
    }

    private double Slope => fit.Equation.Slope;

    /// <summary>Null unless the one covariate is a category of many levels, which settle the slope well.</summary>
    public static LevelBlocks? Of(RegressionFit fit, Workers workers)
    {
        const double WidestShare = 0.6;
        if (
            fit.Data.Columns.Count > 1
            || fit.Solution.Model.Terms.Length < FewestLevels
            || Term.LevelsOf(fit.Solution.Model.Terms) is null
        )
        {
            return null;
        }
        double error = fit.Spread.StandardError / fit.Spread.Estimate ?? 0;
        return
            Reach * error < WidestShare
            && new LevelBlocks(fit, error, workers) is var blocks
            && blocks.totals.All(total => Scalar.IsFinite(total.Value + total.LogInformation))
            ? blocks
            : null;
    }

    /// <summary>A bound on the log of one level's life over another's.</summary>
    public double BoundAt(int level, int baseline, BoundMethod method, double score)
    {
        var profile = new RatioProfile(this, level, baseline);
        return method == BoundMethod.Likelihood
            ? profile.Estimate.ToRoot(profile.Root, score, RatioProfile.Range)
            : profile.BoundAt(profile.Estimate, score);
    }

    /// <summary>One level, whose score is slope · (ln age − its own estimated ln life) − shift.</summary>
    private sealed class OneLevel(RegressionLikelihood model, double logLife)
    {
        public double LogLife => logLife;

        /// <summary>As a function of the shift and the slope.</summary>
        public Jet At(double shift, double slope)
        {
            Jet[] outer = Jet.Variables([shift, slope]);
            Jet[] inner = [outer[0] + (outer[1] * (logLife - model.Centre)), outer[1] * model.Times.Scale];
            return model.At([inner[0].Value, inner[1].Value], default).Compose(inner);
        }

        public (double Value, double LogInformation) Profile(double slope)
        {
            SearchResult best = Optimizer.Maximize(shift => At(shift[0], slope).AlongFirst(), [0]);
            return (best.Value, 2 * best.Curvature?.LogRootDeterminant ?? double.NaN);
        }
    }

    /// <summary>A point is the level's shift, the baseline's, and the slope unless that is fixed.</summary>
    private sealed class RatioProfile : ModifiedRoot
    {
        private readonly LevelBlocks all;
        private readonly OneLevel[] pair;
        private readonly Interpolant restValue;
        private readonly Interpolant restInformation;
        private readonly double[] estimate;
        private readonly Jet top;
        private readonly Curvature curvature;

        public RatioProfile(LevelBlocks all, int level, int baseline)
            : base(Range)
        {
            (this.all, pair) = (all, [all.levels[level], all.levels[baseline]]);
            Interpolant Rest(Func<(double Value, double LogInformation), double> part) =>
                new(
                    all.slopes,
                    all.totals.Select(
                        (total, node) =>
                            part(total) - part(all.profiles[level][node]) - part(all.profiles[baseline][node])
                    )
                );
            (restValue, restInformation) = (Rest(each => each.Value), Rest(each => each.LogInformation));
            estimate = all.fit.ShapeIsFixed ? [0, 0] : [0, 0, all.Slope];
            top = Likelihood(estimate);
            curvature = Curvature.Of(top) ?? throw new InvalidOperationException("A maximum has no curvature.");
            double[] across = [1, -1, 0];
            double variance = curvature.Step(across).Zip(across, (a, b) => a * b).Sum();
            Estimate = SearchStart.Of(pair[0].LogLife - pair[1].LogLife, Math.Sqrt(variance) / all.Slope);
        }

        public static SearchRange Range => new(-1e6, 1e6);

        public SearchStart Estimate { get; }

        public double Root(double value) => At(value).Root;

        protected override (double Root, double LogQ) At(double value)
        {
            // The level's shift is the baseline's, and the slope times the ratio's departure from its estimate.
            double departure = value - Estimate.Value;
            double[] rates = [.. ((double[])[0, 1, departure]).Take(estimate.Length)];
            double[] Whole(double[] free) => [free[0] + (departure * (free.Length > 1 ? free[1] : all.Slope)), .. free];
            double[] start =
            [
                -departure * all.Slope * top.Hessian(0, 0) / (top.Hessian(0, 0) + top.Hessian(1, 1)),
                .. estimate.Skip(2),
            ];
            SearchResult summit = Optimizer.Maximize(free => Likelihood(Whole(free)).Restricted(0, rates), start);
            double root = double.IsNaN(summit.Value)
                ? double.PositiveInfinity
                : Math.Sqrt(2 * Math.Max(0, top.Value - summit.Value));
            if (summit.Curvature is null)
                return (root, double.NaN);

            double[] point = Whole(summit.Point);
            Jet here = Likelihood(point);
            double ofRest = (restInformation.At(SlopeOf(point)).Value - restInformation.At(all.Slope).Value) / 2;
            double curvatures = summit.Curvature.LogRootDeterminant - curvature.LogRootDeterminant + ofRest;
            return (
                root,
                Math.Log(Math.Abs(here.Gradient(0))) + curvatures + LogWeight(estimate, top) - LogWeight(point, here)
            );
        }

        private double SlopeOf(double[] point) => point.Length > 2 ? point[2] : all.Slope;

        private double LogWeight(double[] point, Jet jet)
        {
            double timeEnded = all.fit.Pattern.TimeEnded;
            double information =
                Math.Log(jet.Hessian(0, 0) * jet.Hessian(1, 1)) + restInformation.At(SlopeOf(point)).Value;
            return (RegressionProfile.SlopePower(all.fit.Solution.Model, timeEnded) * Math.Log(SlopeOf(point)))
                + (timeEnded * information / 2);
        }

        private Jet Likelihood(double[] point)
        {
            double slope = SlopeOf(point);
            (Jet own, Jet baseline) = (pair[0].At(point[0], slope), pair[1].At(point[1], slope));
            (double rest, double first, double second) = restValue.At(slope);
            var whole = new Jet(
                3,
                [
                    own.Value + baseline.Value + rest,
                    own.Gradient(0),
                    baseline.Gradient(0),
                    own.Gradient(1) + baseline.Gradient(1) + first,
                    own.Hessian(0, 0),
                    0,
                    baseline.Hessian(0, 0),
                    own.Hessian(1, 0),
                    baseline.Hessian(1, 0),
                    own.Hessian(1, 1) + baseline.Hessian(1, 1) + second,
                ]
            );
            return whole.AlongFirst(point.Length);
        }
    }
}
