using System.Text.Json.Nodes;

namespace WeibullGen.Benchmarks;

/// <summary>Whole runs of the portable tool's lives, on one million work orders and on ten.</summary>
internal static class PlantRuns
{
    private const int OrdersForEachAsset = 50;
    private const int Days = 3650;
    private static readonly DateOnly Installed = new(2015, 1, 1);

    public static void Run()
    {
        using var tools = new TempFolder();
        string tool = ToolRuns.Build(tools).First(each => each.Form == "Portable").Path;
        (double small, double large) = (Seconds(tool, 1_000_000), Seconds(tool, 10_000_000));
        Console.WriteLine("| Call | 1 million orders | Time grows |\n|---|---|---|");
        Console.WriteLine($"| lives, writing every life | {small:G3} s | {large / small:F1} |");
    }

    private static double Seconds(string tool, int orders)
    {
        using var folder = new TempFolder();
        int assets = orders / OrdersForEachAsset;
        File.WriteAllLines(folder.At("assets.csv"), Assets(assets));
        File.WriteAllLines(folder.At("orders.csv"), Orders(orders, assets));
        string[] call =
        [
            .. "lives orders.csv --assets assets.csv --failure-value CM --renewal-value PM".Split(' '),
            .. "--ignore-value INSP --output lives.csv --json".Split(' '),
        ];
        JsonNode found = JsonNode.Parse(Shell.Capture(folder.Root, tool, call).Output);
        Measure.Agree("Assets", (double)found["assets"], assets, 0);
        return Measure.Seconds(() => Shell.Run(folder.Root, tool, call), 3);
    }

    private static IEnumerable<string> Assets(int assets) =>
        Enumerable
            .Range(0, assets)
            .Select(asset => $"A-{asset},Class {asset % 6},{Installed:O}")
            .Prepend("asset,class,installed");

    // In no order, which is the slow case.
    private static IEnumerable<string> Orders(int orders, int assets)
    {
        string[] kinds = ["CM", "PM", "PM", "INSP"];
        var random = new Random(5);
        yield return "order,asset,component,work type,date";
        for (int order = 0; order < orders; order++)
        {
            int asset = random.Next(assets);
            DateOnly day = Installed.AddDays(1 + random.Next(Days));
            string kind = kinds[random.Next(kinds.Length)];
            yield return $"{order},A-{asset},Part {asset % 6}.{random.Next(5)},{kind},{day:O}";
        }
    }
}
