using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// A block of ages under a profile, by column. An age's log exposure is its step's log rate plus ln(time in the step +
/// e^gap), and its score follows from that.
/// </summary>
internal sealed class SteppedAges(RegressionLikelihood model, double[] point, StepExposure[] steps, int capacity)
{
    private readonly StressProfile profile = model.Data.Profile!;
    private readonly double kappa = model.Kappa(point);
    private readonly int[] rows = new int[capacity];
    private readonly int[] stepOf = new int[capacity];
    private readonly double[] memory = new double[((int)Part.Slopes + point.Length) * capacity];

    private enum Part
    {
        Units,
        LogExposure,

        // The share of the exposure that is from earlier steps.
        Earlier,
        Score,
        First,
        Second,
        Scratch,

        // The score's slope in each coordinate: at first only the row's own part, and then with its step's.
        Slopes,
    }

    public int Count { get; private set; }

    public Span<double> Units => Column(Part.Units);

    public Span<double> Scores => Column(Part.Score);

    /// <summary>For the caller's first derivative of each row's log-likelihood in this age's score.</summary>
    public Span<double> First => Column(Part.First);

    public Span<double> Second => Column(Part.Second);

    public void Clear() => Count = 0;

    [MethodImpl(LaneOperators.Inline)]
    public void Add(int row, double age, double units)
    {
        int step = profile.StepAt(age);
        (rows[Count], stepOf[Count]) = (row, step);
        memory[((int)Part.Units * capacity) + Count] = units;
        memory[((int)Part.LogExposure * capacity) + Count++] = age - profile.Start(step);
    }

    /// <summary>Finds the scores of the ages that were added.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void Score()
    {
        Expose();
        Span<double> logExposure = Column(Part.LogExposure),
            scores = Scores,
            y = model.FixedSlope is null ? Slopes(point.Length - 1) : Column(Part.Scratch);
        LogTimes times = model.Times;
        scores.Clear();
        for (int i = 0; i < Count; i++)
        {
            y[i] = (logExposure[i] - times.Offset(rows[i]) - times.Centre) / times.Scale;
            scores[i] = (kappa * y[i]) - point[0];
        }
        Slopes(0).Fill(-1);
        for (int j = 1; j < model.Coefficients; j++)
        {
            Span<double> own = Slopes(j);
            own.Clear();
            Term term = model.Terms[j - 1];
            for (int i = 0; i < Count && !term.IsStepped; i++)
            {
                own[i] = -term[rows[i]];
                scores[i] += own[i] * point[j];
            }
        }
    }

    /// <summary>
    /// Adds what turns an exact failure's density of log exposure into one of log age: the step's rate, times the age,
    /// over the exposure.
    /// </summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void AddDensityFactors(SteppedSums sums, ReadOnlySpan<double> isExact)
    {
        Span<double> units = Units,
            earlier = Column(Part.Earlier),
            logExposure = Column(Part.LogExposure);
        LogTimes times = model.Times;
        for (int i = 0; i < Count; i++)
        {
            double failed = units[i] * isExact[i];
            double logAge = (times.Low[rows[i]] * times.Scale) + times.Centre + times.Offset(rows[i]);
            sums.AddValue(isExact[i] == 0 ? 0 : failed * (steps[stepOf[i]].LogRate - logExposure[i] + logAge));
            ref StepWeights weights = ref sums.Steps[stepOf[i]];
            weights.Gap -= failed * earlier[i];
            weights.GapSquared -= failed * earlier[i] * (1 - earlier[i]);
        }
    }

    /// <summary>Carries <see cref="First"/> and <see cref="Second"/> from the scores to the point.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void AddDerivatives(SteppedSums sums)
    {
        Span<double> first = First,
            earlier = Column(Part.Earlier);
        double slope = kappa / model.Times.Scale;
        for (int i = 0; i < Count; i++)
        {
            ref StepWeights weights = ref sums.Steps[stepOf[i]];
            weights.ScoreOfRate += first[i];
            weights.ScoreOfGap += first[i] * earlier[i];
            weights.GapSquared += first[i] * slope * earlier[i] * (1 - earlier[i]);
        }
        for (int j = 0; j < point.Length; j++)
        {
            Span<double> slopes = Slopes(j);
            sums.AddGradient(j, Dot(slopes, first));
            for (int i = 0; i < Count; i++)
            {
                slopes[i] +=
                    steps[stepOf[i]].ScoreOfRate.Gradient(j) + (earlier[i] * steps[stepOf[i]].ScoreOfGap.Gradient(j));
            }
        }
        AddSquares(sums);
    }

    /// <summary>Adds <see cref="Second"/> times the square of the difference between two blocks' slopes.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void AddSquaredDifferences(SteppedSums sums, SteppedAges other)
    {
        for (int j = 0; j < point.Length; j++)
        {
            Span<double> slopes = Slopes(j),
                others = other.Slopes(j);
            for (int i = 0; i < Count; i++)
                slopes[i] -= others[i];
        }
        AddSquares(sums);
    }

    [MethodImpl(LaneOperators.Inline)]
    private Span<double> Column(Part part) => memory.AsSpan((int)part * capacity, Lanes.Padded(Count));

    [MethodImpl(LaneOperators.Inline)]
    private Span<double> Slopes(int j) => Column(Part.Slopes + j);

    private double Dot(Span<double> one, Span<double> other) => Sums.Dot(one.Slice(0, Count), other.Slice(0, Count));

    // The exposure is a sum of two, whose logs may be far out of range, so the smaller is taken as a share of the
    // larger.
    [MethodImpl(LaneOperators.HotLoop)]
    private void Expose()
    {
        Span<double> logExposure = Column(Part.LogExposure),
            earlier = Column(Part.Earlier),
            smaller = Column(Part.Scratch);
        logExposure.Slice(Count).Fill(1);
        Lanes.Map(new LogRatioStep(0, 1), logExposure, logExposure);
        smaller.Slice(Count).Clear();
        for (int i = 0; i < Count; i++)
        {
            (double before, double since) = (steps[stepOf[i]].LogBefore, steps[stepOf[i]].LogRate + logExposure[i]);
            (logExposure[i], smaller[i], earlier[i]) = (
                Math.Max(before, since),
                -Math.Abs(before - since),
                before > since ? 1 : 0
            );
        }
        Lanes.Step(new ExpStep(1), smaller, smaller);
        for (int i = 0; i < Count; i++)
            (earlier[i], smaller[i]) = (Math.Max(earlier[i], smaller[i]) / (1 + smaller[i]), 1 + smaller[i]);
        Lanes.Step(default(LogStep), smaller, smaller);
        for (int i = 0; i < Count; i++)
            logExposure[i] += smaller[i];
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void AddSquares(SteppedSums sums)
    {
        Span<double> second = Second,
            weighted = Column(Part.Scratch);
        for (int j = 0; j < point.Length; j++)
        {
            Span<double> slopes = Slopes(j);
            for (int i = 0; i < Count; i++)
                weighted[i] = second[i] * slopes[i];
            for (int other = 0; other <= j; other++)
                sums.AddHessian(j, other, Dot(Slopes(other), weighted));
        }
    }
}
