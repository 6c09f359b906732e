using WeibullGen.Systems;

namespace WeibullGen.Cli;

/// <summary>
/// A third of a run is spent compiling. A spare core does some of that ahead, by working a small example while the call
/// is parsed and the file is read.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        ThreadStart? rehearsal = args switch
        {
            ["fit", ..] => RehearseFit,
            ["system", ..] => RehearseSystem,
            _ => null,
        };
        if (rehearsal is not null && Environment.ProcessorCount > 1)
            new Thread(rehearsal) { IsBackground = true }.Start();
    }

    private static void RehearseFit()
    {
        DataFile file = LifeDataReader.Parse("time,status,x\n1.5,F,1\n2,F,2\n3,S,1\n4,F,3\n5,F,1\n7,F,2\n").Value;
        LikelihoodFit fit = WeibullFit.MaximumLikelihood(file.Data!).Value;
        FitText.Of(new(fit, null, BoundOptions.Default.WithMethod(BoundMethod.Calibrated)));
    }

    private static void RehearseSystem()
    {
        Part[] parts = [Part.Fixed("A", 0.1), Part.Fixed("B", 0.2), Part.Fixed("C", 0.3)];
        var whole = new WrittenSystem(Systems.Block.AtLeast(2, parts[0], parts[1], Systems.Block.Series(parts)), [])
        {
            IsFaultTree = true,
        };
        SystemLife system = SystemLife.Of(whole, null, DiagramLimits.Small, default).Value;
        JsonFields.Document(new SystemResult(new(system, BoundOptions.Default, [], [10]), default, null));
    }
}
