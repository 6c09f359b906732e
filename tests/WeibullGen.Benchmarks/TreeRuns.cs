using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace WeibullGen.Benchmarks;

/// <summary>Whole runs of the tool on the public fault trees, against SCRAM's.</summary>
internal static class TreeRuns
{
    public static void Run()
    {
        if (Repo.LifeData is null || Shell.Find("scram") is null)
        {
            Console.WriteLine("This needs scram, and the public data in WEIBULLGEN_LIFE_DATA.");
            return;
        }

        using var folder = new TempFolder();
        string[] trees =
        [
            .. File.ReadLines(Repo.Public("fault-trees/expected.csv"))
                .Skip(1)
                .Select(line => Repo.Public($"fault-trees/{line.Split(',')[0]}.xml")),
        ];
        (double Seconds, double Answer)[] Each(Func<string, double> solve) => Array.ConvertAll(trees, tree =>
            {
                double answer = 0;
                return (Measure.Seconds(() => answer = solve(tree), 3), answer);
            });

        // Listing every cut set would take it far longer, and does not change its probability.
        (double Seconds, double Answer)[] theirs = Each(tree =>
            double.Parse(
                Regex
                    .Match(
                        Shell.Run(folder.Root, "scram", ["--bdd", "--probability", "true", "--limit-order", "1", tree]),
                        "probability=\"(.*?)\""
                    )
                    .Groups[1]
                    .Value
            )
        );
        Console.WriteLine(
            $"| Program | {trees.Length} trees | The slowest | Share of SCRAM's time |\n|---|---|---|---|"
        );
        void Row(string name, (double Seconds, double Answer)[] runs) =>
            Console.WriteLine(
                $"| {name} | {runs.Sum(run => run.Seconds):F1} s | {runs.Max(run => run.Seconds):F2} s | "
                    + $"{runs.Sum(run => run.Seconds) / theirs.Sum(run => run.Seconds):F2} |"
            );
        Row("SCRAM", theirs);
        foreach ((string form, string tool) in ToolRuns.Build(folder).ToArray())
        {
            (double Seconds, double Answer)[] ours = Each(tree =>
                (double)JsonNode.Parse(Shell.Run(folder.Root, tool, ["system", tree, "--json"]))["failureProbability"]
            );
            for (int i = 0; i < trees.Length; i++)
                Measure.Agree(trees[i], ours[i].Answer / theirs[i].Answer, 1, 1e-5);
            Row(form, ours);
        }
    }
}
