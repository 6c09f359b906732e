namespace WeibullGen;

/// <summary>
/// The likelihood of z = κ y − γ₀ − Σ γ u, where y is a scaled log age and each u a scaled term. A point is the γs and
/// then κ, unless the slope is fixed. In this form it is concave without delayed entry, and holding any answer fixed is
/// a linear constraint.
/// </summary>
internal sealed class RegressionLikelihood
{
    // From so many rows, a first climb is made on one block of each chunk.
    private const int RowsWorthSampling = 1 << 16;
    private const int MostSampleSteps = 25;

    public RegressionLikelihood(RegressionData data, ErrorLaw errors, double? fixedSlope, Workers workers)
        : this(data, errors, fixedSlope, new(data, isScaled: fixedSlope is null, workers), Term.AllOf(data, workers))
    { }

    private RegressionLikelihood(RegressionData data, ErrorLaw errors, double? fixedSlope, LogTimes times, Term[] terms)
    {
        (Data, Errors, FixedSlope, Times, Terms) = (data, errors, fixedSlope, times, terms);
        int steps = data.Columns.FirstOrDefault(column => column.IsStepped)?.Values.Length ?? 0;
        StepOffsets = LogTimes.OffsetsOf(data, stepped: true, steps);
    }

    public RegressionData Data { get; }

    public ErrorLaw Errors { get; }

    public double? FixedSlope { get; }

    public LogTimes Times { get; }

    public Term[] Terms { get; }

    /// <summary>One for each step that was reached; empty without a profile.</summary>
    public double[] StepOffsets { get; }

    /// <summary>The number of γs.</summary>
    public int Coefficients => Terms.Length + 1;

    /// <summary>The ln life at which y is 0, less the offsets that the conditions give.</summary>
    public double Centre => Times.Centre - (StepOffsets.Length == 0 ? 0 : StepOffsets[0]);

    /// <summary>The same lives under other terms.</summary>
    public RegressionLikelihood WithTerms(IEnumerable<Term> terms) => new(Data, Errors, FixedSlope, Times, [.. terms]);

    /// <summary>
    /// The same model, with the same meaning for a point, for other lives under some of the rows' conditions.
    /// </summary>
    public RegressionLikelihood ForSample(LifeData lives, List<int> rows)
    {
        RegressionData sample = Data.WithLives(lives, rows);
        return new(
            sample,
            Errors,
            FixedSlope,
            new(sample, false, default, Times),
            Array.ConvertAll(Terms, term => term.ForRows(rows))
        );
    }

    public double Kappa(double[] point) => FixedSlope ?? point[Coefficients];

    /// <summary>A point in the user's own units.</summary>
    public LifeEquation EquationAt(double[] point)
    {
        double sigma = Times.Scale / Kappa(point);
        double[] slopes = [.. Terms.Select((term, j) => sigma * point[j + 1] / term.Scale)];
        double intercept = Centre + (sigma * point[0]) - Terms.Select((term, j) => slopes[j] * term.Centre).Sum();
        IReadOnlyList<TestedCovariate> covariates = Data.Covariates;
        Queue<double> fitted = new(slopes.Prepend(intercept));
        IEnumerable<double> all = covariates.Any(each => each.IsHeld)
            ? LifeEquation.HeldValues(covariates).Select(held => held ?? fitted.Dequeue())
            : fitted;
        return new(Errors, covariates, all.ToValueList(), 1 / sigma);
    }

    public Jet At(double[] point, Workers workers) => At(point, Workers.ChunkLength, workers);

    /// <summary>Adds the log of the slope, which is a factor of each exact failure's density.</summary>
    public void AddSlopeFactor(Jet sum, double[] point, double exactUnits)
    {
        double[] alongKappa = new double[point.Length];
        if (FixedSlope is null)
            alongKappa[Coefficients] = 1;
        double kappa = Kappa(point);
        sum.AccumulateLinear(
            alongKappa,
            exactUnits * Math.Log(kappa / Times.Scale),
            exactUnits / kappa,
            -exactUnits / (kappa * kappa)
        );
    }

    /// <summary>
    /// Climbs from no effect of any term. If there is no maximum, the value is still close to the highest.
    /// </summary>
    public SearchResult Maximize(Workers workers)
    {
        // Beyond these the lives have no scatter, or nothing else.
        const double Flattest = 1e-6;
        const double Steepest = 1e8;
        bool IsAtEdge(double[] point) => FixedSlope is null && Kappa(point) is < Flattest or > Steepest;
        SearchResult Climb(double[] start) => Optimizer.Maximize(point => At(point, workers), start, IsAtEdge);

        // The likelihood is concave, so the sample, and with it the order of the rows, can change only the path.
        if (Times.Rows >= RowsWorthSampling && Times.Entry is null && StepOffsets.Length == 0)
        {
            int steps = 0;
            SearchResult near = Optimizer.Maximize(
                point => At(point, Term.BlockLength, workers),
                Start(Term.BlockLength),
                point => IsAtEdge(point) || ++steps > MostSampleSteps
            );
            if (near.Curvature is not null && Climb(near.Point) is { Curvature: not null } summit)
                return summit;
        }
        return Climb(Start(Workers.ChunkLength));
    }

    /// <summary>
    /// Climbs from near the maximum, only as closely as a simulation needs. The curvature is null if there is none.
    /// </summary>
    public SearchResult MaximizeNear(double[] start)
    {
        const int MostSteps = 40;
        const double Tolerance = 1e-4;
        int steps = 0;
        SearchResult near = Optimizer.Maximize(point => At(point, default), start, _ => ++steps > MostSteps, Tolerance);

        // The samples that are hardest to fit are the extreme ones, which a simulation must not lose.
        return near.Curvature is null ? Maximize(default) : near;
    }

    private Jet At(double[] point, int rowsOfEachChunk, Workers workers)
    {
        if (!(Kappa(point) > 0))
            return Jet.Constant(point.Length, double.NaN);
        Jet total =
            StepOffsets.Length == 0
                ? ConstantStressKernel.Sum(this, point, rowsOfEachChunk, workers)
                : SteppedStressKernel.Sum(this, point, workers);
        return total + Times.Constant;
    }

    // The intercept at which the units' hazard adds up to their failures.
    private double[] Start(int rowsOfEachChunk)
    {
        double LastSeen(int row) => Times.High(row) is var high && Scalar.IsFinite(high) ? high : Times.Low[row];
        int[] rows =
        [
            .. Enumerable
                .Range(0, Workers.Chunks(Times.Rows))
                .Select(chunk => chunk * Workers.ChunkLength)
                .SelectMany(first => Enumerable.Range(first, Math.Min(rowsOfEachChunk, Times.Rows - first))),
        ];
        double latest = rows.Max(LastSeen);
        double kappa = FixedSlope ?? Math.Min(1, 10 / Math.Abs(latest));
        double exposure = rows.Sum(row => Times.Units(row) * Math.Exp(kappa * (LastSeen(row) - latest)));
        double failures = (double)Data.Lives.Failures * rows.Length / Times.Rows;
        double[] point = new double[Coefficients + (FixedSlope is null ? 1 : 0)];
        point[^1] = kappa;
        Array.Clear(point, 0, Coefficients);
        point[0] = (kappa * latest) + Math.Log(Math.Max(exposure, 1) / failures);
        return point;
    }
}
