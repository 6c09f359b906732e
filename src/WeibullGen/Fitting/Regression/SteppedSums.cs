namespace WeibullGen;

/// <summary>How much of each of a <see cref="StepExposure"/>'s jets the rows add up to.</summary>
internal struct StepWeights
{
    public double ScoreOfRate;
    public double ScoreOfGap;
    public double Gap;

    /// <summary>The weight, in the Hessian, of the square of the gap's gradient.</summary>
    public double GapSquared;
}

/// <summary>A likelihood under a profile as it is summed. Each step's jets are added once, at the end.</summary>
internal sealed class SteppedSums(int size, StepExposure[] steps)
{
    private readonly double[] terms = new double[Jet.TermCount(size)];

    public StepWeights[] Steps { get; } = new StepWeights[steps.Length];

    public void AddValue(double value) => terms[0] += value;

    public void AddGradient(int i, double value) => terms[1 + i] += value;

    /// <summary>The second index is no greater than the first.</summary>
    public void AddHessian(int i, int j, double value) => terms[1 + size + (i * (i + 1) / 2) + j] += value;

    public Jet Total()
    {
        var sum = new Jet(size, [.. terms]);
        for (int i = 0; i < steps.Length; i++)
        {
            (StepExposure step, StepWeights weights) = (steps[i], Steps[i]);
            sum.Accumulate(step.ScoreOfRate, weights.ScoreOfRate);
            sum.Accumulate(step.ScoreOfGap, weights.ScoreOfGap);
            sum.Accumulate(step.Gap, weights.Gap);
            sum.AccumulateLinear(step.Gap.Terms.Slice(1, size).ToArray(), 0, 0, weights.GapSquared);
        }
        return sum;
    }
}
