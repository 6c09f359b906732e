namespace WeibullGen.Systems;

/// <summary>
/// A rule over inputs that fail independently. Two inputs with the same number are separate units with the same chance.
/// </summary>
internal abstract class LogicModule(int[] inputs)
{
    public int[] Inputs => inputs;

    /// <summary>How many units each input stands for.</summary>
    public virtual int Copies => 1;

    /// <summary>The inputs on which it ever depends.</summary>
    public virtual IEnumerable<int> TellingInputs => inputs;

    public abstract Chance Evaluate(Chance[] chances);

    /// <summary>Adds to each input's slope what it owes through this module, by the chain rule.</summary>
    public abstract void PassSlope(Chance[] chances, double slope, double[] slopes);

    public abstract Cut[] SmallestCuts(Cut[][] cuts);
}

/// <summary>Fails when <paramref name="failures"/> of <paramref name="count"/> copies have: a binomial tail.</summary>
internal sealed class CountModule(int input, int failures, int count) : LogicModule([input])
{
    public int Failures => failures;

    public override int Copies => count;

    private int Survivors => count - failures + 1;

    public override Chance Evaluate(Chance[] chances) => chances[Inputs[0]].OfCopies(failures, count);

    public override void PassSlope(Chance[] chances, double slope, double[] slopes)
    {
        Chance each = chances[Inputs[0]];
        double logDensity =
            (failures == 1 ? 0 : (1 - failures) * each.Opposite.CumulativeHazard)
            + (Survivors == 1 ? 0 : (1 - Survivors) * each.CumulativeHazard)
            - Beta.LogFunction(failures, Survivors);
        slopes[Inputs[0]] += slope * Math.Exp(logDensity);
    }

    // The smallest cuts take the smallest of nearly every copy, so only a few copies need any other.
    public override Cut[] SmallestCuts(Cut[][] cuts)
    {
        Cut[] ofEach = cuts[Inputs[0]];
        int varied = Math.Min(failures, Cut.MostListed);
        return ofEach is []
            ? []
            : Cut.OneOfEach([
                [ofEach[0].Times(failures - varied)],
                .. Enumerable.Repeat(ofEach, varied),
            ]);
    }
}
