namespace WeibullGen.Benchmarks;

/// <summary>
/// Whole runs of the installed tool: each command, kind of data and output, at one size and ten times it.
/// </summary>
internal static class GridRuns
{
    private const int Rows = 200_000;
    private const string Unit = "fit right.csv";

    private static readonly string[] Outputs = ["--json", "--report out.html"];

    public static void Run()
    {
        using TempFolder tools = new(),
            small = new(),
            large = new();
        string tool = ToolRuns.Build(tools).First(each => each.Form == "Installed").Path;
        GridFiles.Write(small, Rows);
        GridFiles.Write(large, 10 * Rows);
        double Seconds(TempFolder folder, string call, int runs = 1) =>
            Measure.Seconds(() => Shell.Run(folder.Root, tool, call.Split(' ')), runs);

        double unit = Seconds(large, Unit, 5);
        Console.WriteLine($"| Call | Large (s) | Over \"{Unit}\" | Time grows |\n|---|---|---|---|");
        foreach ((string few, string many) in Calls(Rows).Zip(Calls(10 * Rows)))
        {
            (double first, double second) = (Seconds(small, few), Seconds(large, many));
            Console.WriteLine($"| {many} | {second:G3} | {second / unit:F1} | {second / first:F1} |");
        }
    }

    private static IEnumerable<string> Calls(int rows)
    {
        string[] kinds = ["right.csv", "intervals.csv", "entry.csv"];
        string[] reported =
        [
            .. kinds.SelectMany(file => (string[])[$"fit {file}", $"compare {file}"]),
            "fit few-failures.csv",
            "fit lots.csv --by lot --bounds calibrated",
            "regress loaded.csv --covariate load --use load=1",
            "regress loaded-intervals.csv --covariate load --use load=1",
            "regress right.csv --profile steps.csv --covariate load --use load=1",
            "repairs log.csv",
            "replace right.csv --planned-cost 1 --unplanned-cost 5",
            "warranty claims.csv --sales sales.csv --warranty-length 36",
            "system plant.system --at 1000",
            "strength bars.csv",
            "wind wind.csv --sectors 12 --power-curve turbine.csv",
            $"plan --shape 2 --life 1000 --duration 2000 --units {rows / 1000}",
        ];
        return
        [
            "fit right.csv --save model.json",
            .. reported.SelectMany(call => Outputs.Select(output => $"{call} {output}")),
            .. kinds.Select(file => $"fit {file} --bounds calibrated"),
            .. kinds.Select(file => $"fit {file} --shape-prior 1..3"),
            .. kinds.Select(file => $"check model.json {file}"),
            "fit intervals.csv --save intervals.json",
            "regress loaded.csv --covariate load --save loaded.json",
            "predict model.json right.csv --horizon 100 --output scored.csv",
            "read right.csv --output tidy.csv",
        ];
    }
}
