namespace WeibullGen.Systems;

/// <summary>The life of a structure whose parts have some lives.</summary>
internal sealed record SystemDistribution : ComposedLife
{
    private readonly Derived<ILifeDistribution[]> leaves = new();
    private readonly Derived<double[]> logMedian = new();

    /// <param name="structure">How its parts are joined.</param>
    /// <param name="lives">The life of each part, in the system's unit.</param>
    /// <param name="tolerance">How closely integrals are found.</param>
    public SystemDistribution(Structure structure, IEnumerable<ILifeDistribution> lives, double tolerance) =>
        (Structure, Lives, Tolerance) = (
            structure,
            lives as ValueList<ILifeDistribution> ?? lives.ToValueList(),
            tolerance
        );

    public Structure Structure { get; }

    public ValueList<ILifeDistribution> Lives { get; }

    public double Tolerance { get; }

    // Where a failure can mend the system, its state at each age is no life.
    public override double Mean => Structure.IsCoherent ? base.Mean : double.NaN;

    /// <summary>The life of which this is a draw, and so lies near; null if it is an estimate.</summary>
    public SystemDistribution? Estimate { get; init; }

    protected override double Accuracy => Tolerance;

    protected override double TypicalLogAge => Estimate?.LogMedian ?? OfLeaves;

    private double LogMedian =>
        logMedian.Get(this, life => [Math.Log(life.AgeAtShare(0.5))])[0] is var found && Scalar.IsFinite(found)
            ? found
            : OfLeaves;

    private double OfLeaves =>
        Structure
            .Leaves.OfType<PartModule>()
            .Take(8)
            .Select(leaf => Math.Log(Lives[leaf.Part].Quantile(0.5)))
            .Where(Scalar.IsFinite)
            .DefaultIfEmpty()
            .Average();

    private ILifeDistribution[] Leaves =>
        leaves.Get(this, system => Array.ConvertAll(system.Structure.Leaves, leaf => leaf.LifeIn(system)));

    public override Chance At(double time) =>
        double.IsNaN(time) ? new(time, time)
        : time < 0 ? Chance.Perfect
        : Structure.Modules is [] ? Chance.Of(Leaves[0], time)
        : Structure.Evaluate(LeavesAt(time))[^1];

    public override double Quantile(double probability) =>
        Structure.IsCoherent ? base.Quantile(probability) : double.NaN;

    public override double Pdf(double time)
    {
        if (!(time >= 0))
            return time < 0 ? 0 : time;

        // At age 0 an infinite density may meet a slope of 0, and the limit is what is meant.
        time = Math.Max(time, 1e-300);
        return Structure
            .Slopes(LeavesAt(time))
            .Zip(Leaves, (slope, life) => slope == 0 ? 0 : slope * life.Pdf(time))
            .Sum();
    }

    /// <summary>For each part, the sum of its units' Birnbaum importances.</summary>
    public double[] Birnbaum(double time)
    {
        double[] totals = new double[Lives.Count];
        double[] slopes = Structure.Slopes(LeavesAt(time));
        for (int leaf = 0; leaf < slopes.Length; leaf++)
        {
            foreach ((int part, double share) in Structure.Leaves[leaf].Birnbaum(this, time))
                totals[part] += slopes[leaf] * share;
        }
        return totals;
    }

    public Chance[] LeavesAt(double time)
    {
        ILifeDistribution[] lives = Leaves;
        var chances = new Chance[lives.Length];
        for (int i = 0; i < lives.Length; i++)
            chances[i] = Chance.Of(lives[i], time);
        return chances;
    }

    /// <summary>The age by which a share has failed of those that start well and ever fail.</summary>
    public double AgeAtShare(double share) => Quantile(Cdf(0) + (share * (Cdf(double.PositiveInfinity) - Cdf(0))));

    /// <summary>The same with another life for one part.</summary>
    public SystemDistribution With(int part, ILifeDistribution life) =>
        new(Structure, Lives.Select((each, i) => i == part ? life : each), Tolerance);

    public override string ToString() => Structure.Top.Label;
}
