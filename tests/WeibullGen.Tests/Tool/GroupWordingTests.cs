using WeibullGen.Analyses;

namespace WeibullGen.Tests.Tool;

public class GroupWordingTests
{
    [Fact]
    public void Groups_share_a_warning_only_where_it_reads_the_same()
    {
        static string[] Lines(params int[] ages) =>
            [
                .. GroupWarnings
                    .Of(ages.Select((age, i) => ($"G{i}", (IEnumerable<Warning>)[new("old", $"Seen to {age}.")])))
                    .Select(block => ((Prose)block).Text),
            ];
        Assert.Equal(["old, for \"G0\" and 1 more. Seen to 5.", "old, for \"G1\". Seen to 9."], Lines(5, 9, 5));
        Assert.Equal(["old, for 4 groups, each with figures of its own. For \"G0\": Seen to 1."], Lines(1, 2, 3, 4));
    }

    [Fact]
    public void Long_names_that_differ_only_at_their_ends_stay_distinct()
    {
        string stem = new('x', 90);
        string rows = string.Concat(Enumerable.Range(1, 8).Select(i => $"{10 * i},{stem}A\n{900 * i},{stem}B\n"));
        string said = Call.Piped("hours,lot\n" + rows, "fit - --by lot").Out;
        Assert.StartsWith($"lot = \"{stem}A\" fails sooner than \"{stem}B\"", said);
        Assert.Contains($"Life of \"{stem}B\" over \"{stem}A\"", said);
    }
}
