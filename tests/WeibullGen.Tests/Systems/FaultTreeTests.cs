using System.Globalization;
using WeibullGen.Systems;
using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Systems;

public class FaultTreeTests
{
    private const string Inputs = "<basic-event name='a'/><basic-event name='b'/>";
    private const string Tenth = "<float value='0.1'/>";
    private const string Time = "<system-mission-time/>";

    [Theory]
    [InlineData("<or>#</or>", 0.28)]
    [InlineData("<and>#</and>", 0.02)]
    [InlineData("<xor>#</xor>", 0.26)]
    [InlineData("<not><or>#</or></not>", 0.72)]
    [InlineData("<atleast min='2'>#<and>#</and></atleast>", 0.02)]
    [InlineData("<and><event name='a'/><not><event name='a'/></not></and>", 0)]
    [InlineData("<label>Only one</label><basic-event name='b'/>", 0.2)]
    public void Each_gate_has_its_probability(string formula, double expected) =>
        Assert.Equal(expected, SystemReader.ParseFaultTree(Tree(formula)).Value.Distribution.Cdf(0), 1e-15);

    // The Weibull's is SCRAM's answer, which settles the order of its arguments.
    [Theory]
    [InlineData("<Weibull><float value='1000'/><int value='2'/><float value='100'/>" + Time + "</Weibull>", 0.221199)]
    [InlineData("<exponential><parameter name='rate'/>" + Time + "</exponential>", 0.451188)]
    [InlineData("<exponential><parameter name='rate'/><float value='1000'/></exponential>", 0.632121)]
    public void An_event_may_age(string law, double expected) =>
        Assert.Equal(
            expected,
            (double)
                Call.Piped(Tree("<basic-event name='a'/>", law), "system - --at 600 --json").Json["failureProbability"],
            1e-6
        );

    [Theory]
    [InlineData("<nand>#</nand>", Tenth, "<nand> is not supported")]
    [InlineData("<or><house-event name='h'/></or>", Tenth, "<house-event> is not supported")]
    [InlineData("<or>#</or>", "<lognormal-deviate/>", "<lognormal-deviate> is not supported")]
    [InlineData("<or>#</or>", "<float value='1.5'/>", "from 0 to 1")]
    [InlineData("<or>#</or>", "", "has no probability")]
    [InlineData(
        "<or>#</or>",
        "<exponential><parameter name='rate' unit='years-1'/>" + Time + "</exponential>",
        "years-1"
    )]
    [InlineData("<atleast min='3'>#</atleast>", Tenth, "the 2 inputs")]
    [InlineData("<or><gate name='top'/></or>", Tenth, "holds itself")]
    [InlineData("<or><basic-event name='ab'/></or>", Tenth, "the nearest is a")]
    [InlineData("<or>#</and>", Tenth, "not well-formed")]
    public void Anything_else_is_refused_by_name_and_place(string formula, string law, string says)
    {
        DataError error = SystemReader.ParseFaultTree(Tree(formula, law)).Error;
        Assert.Contains(says, error.Message);
        Assert.NotNull(error.Column);
    }

    [Fact]
    public void A_tree_s_hours_are_converted()
    {
        string xml = Tree("<basic-event name='a'/>", $"<exponential><parameter name='rate'/>{Time}</exponential>");
        Near.Equal(
            1 - Math.Exp(-0.24),
            (double)Call.Piped(xml, "system - --at 10 --unit days --json").Json["failureProbability"],
            1e-12
        );
    }

    [Fact]
    public void A_DTD_is_refused_and_its_entity_is_not_read()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.At("part.txt"), "<float value='0.5'/>");
        string xml =
            $"<!DOCTYPE opsa-mef [<!ENTITY p SYSTEM '{new Uri(folder.At("part.txt"))}'>]>" + Tree("<or>#</or>", "&p;");
        Assert.Contains("DOCTYPE", SystemReader.ParseFaultTree(xml).Error.Message);
    }

    [Fact]
    public void Two_tops_need_a_choice_and_a_tree_that_a_failure_can_mend_has_no_life()
    {
        string law = $"<exponential><parameter name='rate'/>{Time}</exponential>";
        string xml = Tree("<xor>#</xor></define-gate><define-gate name='other'><or>#</or>", law);
        Assert.Contains("--block", Call.Piped(xml, "system -").Error);
        Assert.Contains("Give --at", Call.Piped(xml, "system - --block top").Error);
        Assert.Null(Call.Piped(xml, "system - --block top --at 5 --json").Json["mean"]);
        Near.Equal(800, (double)Call.Piped(xml, "system - --block other --json").Json["mean"]["estimate"], 1e-8);
    }

    [Fact]
    public void A_tree_past_the_limits_is_refused()
    {
        // Pairs drawn at random leave no order of the events that keeps the diagram small.
        var random = new Random(1);
        IEnumerable<string> pairs = Enumerable
            .Range(0, 600)
            .Select(_ => $"parallel(E{random.Next(150)}, E{random.Next(150)})");
        string events = string.Concat(Enumerable.Range(0, 150).Select(i => $"E{i} = fixed(0.1)\n"));
        string text = $"{events}series({string.Join(", ", pairs)})";
        WrittenSystem written = SystemResolver.Read(text, null, new(null));
        Assert.Equal(DataErrorKind.TooLarge, SystemLife.Of(written, null, new(50_000, 500_000), default).Error.Kind);
        Assert.Throws<OperationCanceledException>(() => SystemReader.Parse(text, cancellation: new(canceled: true)));
    }

    [PublicDataFact]
    public void The_public_trees_have_their_published_probabilities()
    {
        string[][] rows =
        [
            .. File.ReadLines(Repo.Public("fault-trees/expected.csv")).Skip(1).Select(line => line.Split(',')),
        ];
        Assert.Equal(41, rows.Length);
        Assert.All(rows, row =>
            Near.Equal(
                double.Parse(row[1], CultureInfo.InvariantCulture),
                (double)
                    Call.Of("system {} --json", Repo.Public($"fault-trees/{row[0]}.xml")).Json["failureProbability"],
                1e-5
            )
        );
    }

    private static string Tree(string formula, string law = Tenth) =>
        $"""
            <opsa-mef>
              <define-fault-tree name="t">
                <define-gate name="top">{formula.Replace("#", Inputs)}</define-gate>
              </define-fault-tree>
              <model-data>
                <define-parameter name="rate" unit="hours-1"><float value="1e-3"/></define-parameter>
                <define-basic-event name="a">{law}</define-basic-event>
                <define-basic-event name="b"><float value="0.2"/></define-basic-event>
              </model-data>
            </opsa-mef>
            """;
}
