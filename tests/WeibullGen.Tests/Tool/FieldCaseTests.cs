using System.Text.Json.Nodes;

namespace WeibullGen.Tests.Tool;

/// <summary>Made-up files of the kinds that went wrong in the field, each with what must come of it.</summary>
public class FieldCaseTests
{
    private static readonly Dictionary<string, (string Folder, JsonNode Wanted)> Cases = (
        from folder in "field records verdicts jobs".Split(' ').Select(name => Repo.At("tests/data/hard-cases/" + name))
        from each in JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "cases.json"))).AsArray()
        select (folder, each)
    ).ToDictionary(found =>
        $"{string.Join(' ', found.each["run"].AsArray().Select(word => (string)word))}: {found.each["why"]}"
    );

    public static TheoryData<string> Calls => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Calls))]
    public void The_tool_gives_what_the_case_expects(string line)
    {
        (string folder, JsonNode wanted) = Cases[line];
        string[] words = [.. wanted["run"].AsArray().Select(word => (string)word)];
        bool IsFile(string word) => File.Exists(Path.Combine(folder, word));
        Call Run(string more) =>
            Call.Of(
                string.Join(' ', words.Select(_ => "{}")) + more,
                [.. words.Select(word => IsFile(word) ? Path.Combine(folder, word) : word)]
            );
        Call call = Run(" --json");

        if ((string)wanted["orNames"] is { } doubt && NamesDoubt(call, doubt))
            return;
        if ((string)wanted["stopsNaming"] is { } cure)
        {
            Assert.Equal(1, call.Exit);
            Assert.Contains(cure, call.Error);
            return;
        }

        Assert.True(call.Exit == 0, call.Error);
        AssertValues(wanted, call.Json);
        string[] codes = [.. call.Json["warnings"].AsArray().Select(warning => (string)warning["code"])];
        if ((string)wanted["warns"] is { } expected)
            Assert.Contains(expected, codes);
        if ((string)wanted["doesNotWarn"] is { } unwanted)
            Assert.DoesNotContain(unwanted, codes);
        if ((string)wanted["says"] is { } word)
            Assert.Contains(word, call.Out);
        if ((string)wanted["headlineLacks"] is { } claim)
            Assert.DoesNotContain(claim, Run("").Out.Split('\n')[0]);
        if ((string)wanted["unitIsNot"] is { } unit)
            Assert.NotEqual(unit, (string)call.Json["unit"]);
    }

    private static bool NamesDoubt(Call call, string word) =>
        call.Exit == 1 ? call.Error.Contains(word) : call.Warnings("doubtfulReading").Any(text => text.Contains(word));

    private static void AssertValues(JsonNode wanted, JsonNode json)
    {
        JsonNode At(string path) =>
            path.Split('.').Aggregate(json, (node, name) => node is JsonArray ? node[int.Parse(name)] : node[name]);
        foreach ((string path, JsonNode value) in wanted["expect"]?.AsObject() ?? [])
        {
            if (value.AsValue().TryGetValue(out string text))
                Assert.Equal(text, (string)At(path));
            else
                Near.Equal((double)value, (double)At(path), (double)wanted["tolerance"]);
        }
        foreach ((string path, JsonNode least) in wanted["atLeast"]?.AsObject() ?? [])
            Assert.InRange((double)At(path), (double)least, double.MaxValue);
        foreach ((string path, JsonNode most) in wanted["atMost"]?.AsObject() ?? [])
            Assert.InRange((double)At(path), double.MinValue, (double)most);
        foreach (JsonNode paths in wanted["neverRises"]?.AsArray() ?? [])
        {
            // A bound on survival that does not exist is at its limit.
            double[] values =
            [
                .. paths
                    .AsArray()
                    .Select(path =>
                        (double?)At((string)path)
                        ?? (((string)path).EndsWith("upper", StringComparison.Ordinal) ? 1 : 0)
                    ),
            ];
            Assert.Equal(values.OrderDescending(), values);
        }
    }
}
