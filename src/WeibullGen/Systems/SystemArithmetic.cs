using System.ComponentModel;

namespace WeibullGen.Systems;

/// <summary>For generated code: the steps of a system's survival that are more than sums and products.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SystemArithmetic
{
    /// <summary>The chances that a life has, and has not, lasted to a time. Each keeps its digits.</summary>
    public static void At(ILifeDistribution life, double time, out double works, out double fails) =>
        (works, fails) = Chance.Of(life, time);

    /// <summary>The same for a count of copies, which fail together once some number of them has.</summary>
    public static void OfCopies(
        int failures,
        int count,
        double eachWorks,
        double eachFails,
        out double works,
        out double fails
    ) => (works, fails) = new Chance(eachWorks, eachFails).OfCopies((int)Guard.Between(failures, 1, count), count);
}
