using System.Text.Json.Nodes;

namespace WeibullGen.Benchmarks;

/// <summary>Whole runs of the tool in each of its forms, against R reading and fitting the same file.</summary>
internal static class ToolRuns
{
    private const int Rows = 1_000_000;

    public static void Run()
    {
        using var folder = new TempFolder();
        (string Form, string Path)[] tools = [.. Build(folder)];
        LifeData plain = Fleets.Plain(Rows);
        File.WriteAllLines(folder.At("rows.csv"), Measure.Csv(plain.Observations));
        File.WriteAllLines(folder.At("stressed.csv"), Fleets.Csv(Fleets.Stressed(Rows)));
        File.WriteAllLines(folder.At("log.csv"), RepairLog(Rows));
        foreach ((_, string tool) in tools)
        {
            JsonNode fit = JsonNode.Parse(Shell.Run(folder.Root, tool, ["fit", "rows.csv", "--json"]));
            Measure.Agree(
                tool,
                (double)fit["parameters"]["shape"]["estimate"],
                WeibullFit.MaximumLikelihood(plain).Value.Distribution.Shape,
                1e-12
            );
        }
        Shell.Run(folder.Root, tools[0].Path, ["fit", "rows.csv", "--save", "model.json"]);

        Console.WriteLine(
            $"| Call | {string.Join(" | ", tools.Select(tool => tool.Form))} | R |\n|---|---|"
                + string.Concat(tools.Select(_ => "---|"))
        );
        void Row(string call, params string[] inR)
        {
            IEnumerable<string> ours = tools.Select(tool => Cost(folder, [tool.Path, .. call.Split(' ')], 7));
            string theirs =
                inR.Length == 0 || Shell.Find("Rscript") is null ? "" : Cost(folder, [.. PeerRatios.R, .. inR], 1);
            Console.WriteLine($"| {call} | {string.Join(" | ", ours)} | {theirs} |");
        }
        File.Copy(Repo.At("samples/data/generator-fans.csv"), folder.At("fans.csv"));
        Row("fit fans.csv");
        Row("fit rows.csv", "right", "rows.csv");
        Row("compare rows.csv");
        Row(
            "regress stressed.csv"
                + string.Concat(Enumerable.Range(1, Fleets.Covariates).Select(j => $" --covariate x{j}")),
            "weibull",
            "stressed.csv"
        );
        Row("predict model.json rows.csv --horizon 100 --output scored.csv");
        Row("repairs log.csv");
    }

    public static IEnumerable<(string Form, string Path)> Build(TempFolder folder)
    {
        string project = Repo.At("src/WeibullGen.Cli");
        Shell.Run(folder.Root, "dotnet", ["publish", project, "-o", folder.At("portable")]);
        yield return ("Portable", folder.At("portable/WeibullGen.Cli"));
        Shell.Run(folder.Root, "dotnet", ["pack", project, "-o", folder.At("feed")]);
        Shell.Run(
            folder.Root,
            "dotnet",
            ["tool", "install", "WeibullGen.Cli", "--source", "feed", "--tool-path", "installed"],
            packages: folder.At("packages")
        );
        yield return ("Installed", folder.At("installed/weibull"));
        if (
            Measure.Try(folder, ["dotnet", "publish", project, "-p:NativeTool=true", "-o", folder.At("native")])
            is not null
        )
        {
            yield return ("Native", folder.At("native/WeibullGen.Cli"));
        }
    }

    private static string Cost(TempFolder folder, string[] command, int runs)
    {
        string output = null;
        bool hasTime = Shell.Find("time") is not null;
        string[] call = hasTime ? ["time", "-f", "\n%M", .. command] : command;
        double seconds = Measure.Seconds(() => output = Shell.Run(folder.Root, call[0], call[1..]), runs);
        return $"{seconds:G3} s" + (hasTime ? $", {double.Parse(output.Trim().Split('\n')[^1]) / 1024:F0} MiB" : "");
    }

    // Ten events a system, in no order.
    public static string[] RepairLog(int events)
    {
        var random = new Random(5);
        string[] rows =
        [
            .. Enumerable
                .Range(0, events)
                .Select(i => $"s{i / 10},{0.01 + (1000 * Math.Pow(random.NextDouble(), 0.7)):F2},repair"),
            .. Enumerable.Range(0, events / 10).Select(i => $"s{i},{1001 + (i % 50)},end"),
        ];
        random.Shuffle(rows);
        return ["system,age,event", .. rows];
    }
}
