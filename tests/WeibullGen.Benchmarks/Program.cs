using WeibullGen.Benchmarks;

if (args is [Scaling.MemoryFlag, var work])
{
    Scaling.Memory(work);
    return 0;
}

(string Name, Action Run)[] sections =
[
    ("mathnet", MathNetRatios.Run),
    ("models", ModelRatios.Run),
    ("peers", PeerRatios.Run),
    ("tool", ToolRuns.Run),
    ("grid", GridRuns.Run),
    ("lives", PlantRuns.Run),
    ("trees", TreeRuns.Run),
    ("scaling", Scaling.Run),
    ("bounds", BoundCost.Run),
    ("simulated", SimulatedCost.Run),
    ("build", BuildCost.Run),
];
if (args.Except(sections.Select(section => section.Name)).Any())
{
    Console.Error.WriteLine(
        $"Give any of: {string.Join(", ", sections.Select(section => section.Name))}. With none, all are run."
    );
    return 2;
}
foreach ((string name, Action run) in sections.Where(section => args.Length == 0 || args.Contains(section.Name)))
{
    Console.WriteLine($"\n## {name}\n");
    run();
}
return 0;
