using System.Text.RegularExpressions;
using WeibullGen.Simulations;

const string Page = "docs/simulations.md";
string[] names = [.. Tables.All.Select(table => table.Name)];
if (args.Except(names).Any() || !File.Exists(Page))
{
    Console.Error.WriteLine(
        $"From the root of the clone, give any of: {string.Join(", ", names)}. With none, all are run."
    );
    return 2;
}

foreach (string name in args.Length == 0 ? names : args)
{
    List<string> lines = [];
    foreach (string[] cells in Tables.All.Single(table => table.Name == name).Rows())
    {
        lines.Add($"| {string.Join(" | ", cells)} |");
        Console.WriteLine(lines[^1]);
        if (lines.Count == 1)
            lines.Add($"|{string.Concat(cells.Select(_ => "---|"))}");
    }

    // A table follows its marker, and runs to the next line that is not a row.
    var old = new Regex($@"(?<=<!-- simulated: {name} -->\n\n)(\|.*\n)+");
    string text = File.ReadAllText(Page);
    if (!old.IsMatch(text))
        throw new InvalidOperationException($"{Page} has no table marked {name}.");
    File.WriteAllText(Page, old.Replace(text, string.Join("\n", lines) + "\n"));
}
return 0;
