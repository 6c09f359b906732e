using System.Buffers;

namespace WeibullGen.Systems;

/// <summary>
/// One step of a decision diagram: where to go if an input works, and if it has failed. An edge is twice the number of
/// a decision, plus 1 if it means that decision's opposite. Decision 0 is certain failure.
/// </summary>
internal readonly record struct Decision(int Input, int IfWorks, int IfFails)
{
    public const int Failed = 0;
    public const int Working = 1;
}

/// <summary>Any rule, as a decision diagram in which each decision leads only to earlier ones.</summary>
internal sealed class DiagramModule(int[] inputs, Decision[] decisions, int root) : LogicModule(inputs)
{
    private const int MostOnStack = 64;

    public Decision[] Decisions => decisions;

    public int Root => root;

    public override IEnumerable<int> TellingInputs => decisions.Skip(1).Select(decision => Inputs[decision.Input]);

    public override Chance Evaluate(Chance[] chances)
    {
        if (decisions.Length <= MostOnStack)
            return Fill(chances, stackalloc Chance[decisions.Length]);
        Chance[] values = ArrayPool<Chance>.Shared.Rent(decisions.Length);
        Chance result = Fill(chances, values);
        ArrayPool<Chance>.Shared.Return(values);
        return result;
    }

    public override void PassSlope(Chance[] chances, double slope, double[] slopes)
    {
        var values = new Chance[decisions.Length];
        Fill(chances, values);

        // The chance of reaching each decision, negative where it is reached as its opposite.
        double[] reach = new double[decisions.Length];
        void Send(int edge, double amount) => reach[edge >> 1] += (edge & 1) == 0 ? amount : -amount;
        Send(root, slope);
        for (int i = decisions.Length - 1; i > 0; i--)
        {
            (int input, int ifWorks, int ifFails) = decisions[i];
            slopes[Inputs[input]] += reach[i] * Along(ifFails, values).FailsMoreThan(Along(ifWorks, values));
            Send(ifWorks, reach[i] * chances[Inputs[input]].Works);
            Send(ifFails, reach[i] * chances[Inputs[input]].Fails);
        }
    }

    public override Cut[] SmallestCuts(Cut[][] cuts) =>
        new CutSearch(this, Array.ConvertAll(Inputs, input => cuts[input])).Run();

    private static Chance Along(int edge, Span<Chance> values) =>
        (edge & 1) == 0 ? values[edge >> 1] : values[edge >> 1].Opposite;

    // Only sums of products, so nothing cancels.
    private Chance Fill(Chance[] chances, Span<Chance> values)
    {
        int[] inputs = Inputs;
        values[0] = Chance.Perfect.Opposite;
        for (int i = 1; i < decisions.Length; i++)
        {
            Decision decision = decisions[i];
            Chance input = chances[inputs[decision.Input]];
            (Chance ifWorks, Chance ifFails) = (Along(decision.IfWorks, values), Along(decision.IfFails, values));
            values[i] = new(
                (input.Works * ifWorks.Works) + (input.Fails * ifFails.Works),
                (input.Works * ifWorks.Fails) + (input.Fails * ifFails.Fails)
            );
        }
        Chance result = Along(root, values);
        return new(Math.Min(result.Works, 1), Math.Min(result.Fails, 1));
    }
}
