using WeibullGen.Analyses;

namespace WeibullGen.Tests.Tool;

/// <summary>The rules by which the page takes what is typed, and edits a table.</summary>
public class FormTests
{
    [Theory]
    [InlineData("At", "10,000", "10000")]
    [InlineData("At", "10 000", "10000")]
    [InlineData("At", "1.234,5", "1234.5")]
    [InlineData("At", "0,500", "0.5")]
    [InlineData("At", "5, 10, 50", "5|10|50")]
    [InlineData("At", "5,10,50", "5|10|50")]
    [InlineData("At", "100 200; 2,5 1,000,", "100|200|2.5|1000")]
    [InlineData("At", "2,500", "2500")]
    [InlineData("At", "1,000,000", "1000000")]
    [InlineData("At", "500,1000", "500,1000")]
    [InlineData("At", "100,200,300", "100,200,300")]
    [InlineData("BLife", "5,10%", "5,10%")]
    [InlineData("FixedShape", "5,10", "5.1")]
    [InlineData("At", "5%", "5%")]
    [InlineData("BLife", "1%, 10 %", "1|10")]
    [InlineData("Confidence", "90%", "0.9")]
    [InlineData("Confidence", "99,9 %", "0.999")]
    [InlineData("FixedShape", "two", "two")]
    [InlineData("ShapePrior", "1,5..4", "1.5..4")]
    [InlineData("Use", "load=1,200, lot=007", "load=1200, lot=007")]
    [InlineData("Where", "lot=1,200", "lot=1,200")]
    public void Every_field_takes_numbers_by_the_same_rules(string name, string typed, string values)
    {
        Setting setting = new FitAnalysis().Settings.Append(ReadSettings.Use).First(each => each.Name == name);
        Assert.Equal(values.Split('|'), TypedNumbers.ValuesOf(setting, typed));
    }

    [Fact]
    public void Text_that_could_be_a_number_or_a_list_is_given_both_cures() =>
        Assert.EndsWith(
            "Write 5.1, or 5, 10.",
            TypedNumbers.Ambiguity(new FitAnalysis().Settings.First(each => each.Name == "At"), "5,10")
        );

    [Fact]
    public void Choices_have_distinct_labels_and_a_model_s_is_its_title()
    {
        Assert.All(Catalogue.All.SelectMany(analysis => analysis.Settings), setting =>
            Assert.Distinct(setting.Choices.Select(Labels.Choice))
        );
        Assert.All(ModelTable.All, model => Assert.Equal(model.Title, Labels.Choice(model.Name)));
    }

    [Theory]
    [InlineData("hours,status\r\n1,F\r\n2x,S\r\n3,F", 3, 0, "2", "hours,status\r\n1,F\r\n2,S\r\n3,F")]
    [InlineData("hours,status\n1,F\n2,S\n3,F", 4, null, "", "hours,status\n1,F\n2,S\n")]
    [InlineData("# Rig\nhours;note\n1,5;a\n\n2;b\n", 5, 1, "x;\"y", "# Rig\nhours;note\n1,5;a\n\n2;\"x;\"\"y\"\n")]
    [InlineData("hours,note\n1,\"a\nb\"\n2,c\n3,d\n", 2, null, "", "hours,note\n2,c\n3,d\n")]
    [InlineData("hours,note\n1,\"a\nb\"\n2,c\n3,d\n", 4, 0, "7", "hours,note\n1,\"a\nb\"\n7,c\n3,d\n")]
    [InlineData("hours\tstatus\r1\tF\r2\r3\tS\r", 3, 1, "S", "hours\tstatus\r1\tF\r2\tS\r3\tS\r")]
    [InlineData("hours status\n1 F\n2 S\n3 F\n", 2, 1, "not yet", "hours status\n1 \"not yet\"\n2 S\n3 F\n")]
    [InlineData("5\n6\n7\n", 1, 0, "50", "50\n6\n7\n")]
    public void An_edit_changes_its_own_row_and_no_other(
        string file,
        int line,
        int? column,
        string text,
        string after
    ) => Assert.Equal(after, new RowEdit(line, column, text).Apply(file, ReadOptions.Default));

    [Theory]
    [InlineData("5..9", 5, "5..8")]
    [InlineData("5..9", 9, "5..8")]
    [InlineData("5..", 3, "4..")]
    [InlineData("..9", 12, "..9")]
    [InlineData("", 4, "")]
    public void A_range_of_lines_keeps_its_rows_when_one_is_left_out(string range, int line, string after) =>
        Assert.Equal(after, LinesSetting.Without(range, line));
}
