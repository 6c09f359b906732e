using System.Buffers.Binary;
using static WeibullGen.TestSupport.Xlsx;

namespace WeibullGen.Tests.Tool;

public class WorkbookTests
{
    [Fact]
    public void A_second_file_has_its_own_choice_of_sheet()
    {
        static string Row(int speed, int power) => $"<row><c><v>{speed}</v></c><c><v>{power}</v></c></row>";
        using var folder = new TempFolder();
        string book = folder.At("site.xlsx");
        File.WriteAllBytes(book, Workbook(Row(1, 2), Row(3, 0) + Row(12, 900) + Row(25, 900)));
        string speeds = Repo.At("samples/data/wind-speeds.csv");
        Assert.Contains("Choose one with --power-curve-sheet", Call.Of("wind {} --power-curve {}", speeds, book).Error);
        Assert.Equal(
            Call.Of("wind {} --power-curve {}", speeds, folder.Write("c.csv", "3,0\n12,900\n25,900\n")).Out.Split('\n')[
                0
            ],
            Call.Of("wind {} --power-curve {} --power-curve-sheet s1", speeds, book).Out.Split('\n')[0]
        );
    }

    [Fact]
    public void A_workbook_reads_from_a_file_or_a_pipe()
    {
        const string Rows =
            "<row><c t='inlineStr'><is><t>lower</t></is></c><c t='inlineStr'><is><t>upper</t></is></c></row>"
            + "<row><c><v>1.125</v></c><c><v>2</v></c></row><row><c><v>3</v></c><c><v>5</v></c></row>";
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.At("a.xlsx"), Workbook(Rows));
        string expected = Call.Piped("lower,upper\n1.125,2\n3,5\n", "fit - --json").Out;
        Assert.Equal(
            (expected, expected),
            (Call.Of("fit {} --json", folder.At("a.xlsx")).Out, Call.Piped(Workbook(Rows), false, "fit - --json").Out)
        );
        Assert.Contains(
            "Line 4, column 2",
            Call.Piped(Workbook(Rows + "<row><c><v>3</v></c><c t='e'><v>#DIV/0!</v></c></row>"), false, "fit -").Error
        );
        Assert.Contains("Choose one with --sheet", Call.Piped(Workbook(Rows, Rows), false, "fit -").Error);
        Assert.Equal(
            expected,
            Call.Piped(Workbook("<row><c><v>1</v></c></row>", Rows), false, "fit - --sheet s1 --json").Out
        );
        Assert.Contains("save it as CSV", Call.Piped(Workbook(Rows)[..200], false, "fit -").Error);
    }

    [Theory]
    [InlineData("A1048576")]
    [InlineData("XFD1048576")]
    public void A_far_cell_that_holds_only_a_format_is_no_part_of_the_table(string place)
    {
        string rows = Row("hours") + Row(120) + Row(340) + Row(410);
        string stray = $"<row r='1048576'><c r='{place}' s='0'/></row>";
        Assert.Equal(Shape("hours\n120\n340\n410\n"), Shape(Workbook(rows + stray)));
    }

    [Theory]
    [InlineData("0%", 0.01)]
    [InlineData("0.0%;[Red]-0.0%", 0.01)]
    [InlineData("0.0%_)", 0.01)]
    [InlineData("%0", 0.01)]
    [InlineData("0.0 %\" failed\"", 0.01)]
    [InlineData("0.0\\%", 1)]
    [InlineData("0.0\" %\"", 1)]
    [InlineData("0.0_%", 1)]
    public void A_percentage_is_what_its_cell_shows(string format, double stored)
    {
        string rows = Row("years", "percent failed") + Row(1, Styled(20 * stored)) + Row(3, Styled(45 * stored));
        Assert.Equal(Shape("years,percent failed\n1,20\n3,45\n"), Shape(Workbook([rows], format)), 1e-12);
    }

    [Fact]
    public void Elapsed_times_are_hours_whatever_the_header_and_do_not_mix_with_numbers()
    {
        string rows = Row("time (days)") + Row(Styled(1.5)) + Row(Styled(4));
        Call call = Fit(Workbook([rows], "[h]:mm:ss"));
        Assert.Equal("hours", (string)call.Json["unit"]);
        Assert.Equal(
            Call.Piped("36\n96\n", "fit - --json").Json["parameters"].ToString(),
            call.Json["parameters"].ToString()
        );
        Assert.Contains("Line 4, column 1: This is a plain number", Fit(Workbook([rows + Row(50)], "[h]:mm")).Error);
    }

    [Theory]
    [InlineData("<c><f>1+1</f></c>", "")]
    [InlineData("<c><f t='shared' si='0'/><v/></c>", "")]
    [InlineData("<c><f>1+1</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>")]
    public void A_formula_with_no_value_stops_the_read_only_where_it_is_used(string formula, string settings)
    {
        Call With(string header, string last) =>
            Fit(Workbook([Row("lower", "upper", header) + Row(1, 2, 7) + Row(3, 5, 7) + last], "", settings));
        Assert.Contains("Line 4, column 2: This cell is a formula", With("cost", Row(4, formula)).Error);
        Assert.Contains("Line 4, column 3: This cell is a formula", With("count", Row(4, 6, formula)).Error);
        Assert.Contains("formula", Assert.Single(With("cost", Row(4, 6, formula)).Warnings("doubtfulReading")));
        Assert.Empty(With("cost", Row("Total", formula)).Warnings("doubtfulReading"));
    }

    [Fact]
    public void Cells_are_read_as_the_format_means_them()
    {
        const string NotAvailable = "<c t='e'><v>#N/A</v></c>";
        static string Date(string text) => $"<c t='d'><v>{text}</v></c>";

        string clock = Row("load", "time") + Row(5, Styled(0.25)) + Row(6, Styled(0.5)) + Row(7, Styled(1.5));
        Assert.Equal(Shape("6\n12\n36\n"), Shape(Workbook([clock], "h:mm")), 1e-9);
        Assert.Equal(
            Shape("lower,upper\n1,2\n3,5\n4,\n"),
            Shape(Workbook(Row("lower", "upper") + Row(1, 2) + Row(3, 5) + Row(4, NotAvailable)))
        );
        Assert.Equal(
            Shape("4\n7\n9\n"),
            Shape(Workbook(Row("tag", "hours") + Row("A", 4) + Row("# B", 7) + Row("#C", 9)))
        );

        string dated =
            Row("start", "end")
            + string.Concat(
                ((string[])["05", "08", "10"]).Select(day =>
                    Row(Date("2020-01-01T00:00:00"), Date($"2020-01-{day}T00:00:00"))
                )
            );
        Assert.Equal(Shape("4\n7\n9\n"), Shape(Workbook(dated)), 1e-9);
    }

    [Fact]
    public void A_formula_that_gave_empty_text_is_an_empty_cell() =>
        Assert.Equal(
            Shape("lower,upper\n1,2\n3,5\n4,\n"),
            Shape(Workbook(Row("lower", "upper") + Row(1, 2) + Row(3, 5) + Row(4, "<c t='str'><f>\"\"</f><v></v></c>")))
        );

    [Fact]
    public void Merged_values_fill_their_cells_and_merged_titles_and_whole_rows_do_not()
    {
        string rows = Row("Rig 4") + Row("lower", "upper") + Row(1, 5) + Row(2) + Row(7) + Row(8, 9) + Row();
        string merges = string.Concat(
            "A1:B1 B3:B4 A5:B5 A6:A7 B6:B7".Split(' ').Select(range => $"<mergeCell ref='{range}'/>")
        );
        Assert.Equal(
            Shape("lower,upper\n1,5\n2,5\n7,7\n8,9\n"),
            Shape(Workbook($"{rows}|<mergeCells>{merges}</mergeCells>"))
        );
    }

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void Hidden_rows_and_sheets_are_named(string yes)
    {
        string rows = Row("hours") + Row(3) + Row(5).Replace("<row>", $"<row hidden='{yes}'>") + Row(9);
        Call call = Fit(Workbook([Row(1), rows], "", hidden: 0));
        Assert.Equal(3, (int)call.Json["units"]);
        Assert.Matches("not the hidden \"S0\".*1 hidden row", string.Concat(call.Warnings("doubtfulReading")));
        Assert.Contains("is hidden", Fit(Workbook([rows], "", hidden: 0)).Out);
    }

    [Fact]
    public void The_older_format_reads_the_same_way()
    {
        // Made up, with elapsed times, a merged status, a hidden row and a hidden sheet.
        byte[] bytes = File.ReadAllBytes(Repo.At("tests/data/hard-cases/lives.xls"));
        Assert.Equal(Shape("885,F\n1932,F\n414,F\n489,S\n954,F\n"), Shape(bytes));
        Assert.Equal(2, Fit(bytes).Warnings("doubtfulReading").Length);
        Assert.Equal(1, Fit(bytes[..700]).Exit);
    }

    [Fact]
    public void A_workbook_cannot_unpack_past_its_limit()
    {
        // The last entry of the zip's directory is the sheet, and declares its length 24 bytes in.
        byte[] Declaring(uint length)
        {
            byte[] bytes = Workbook(Row("hours") + string.Concat(Enumerable.Range(1, 500).Select(life => Row(life))));
            BinaryPrimitives.WriteUInt32LittleEndian(
                bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24),
                length
            );
            return bytes;
        }
        Assert.Contains("limit of 1 GB", Fit(Declaring((1u << 30) + 1)).Error);
        Assert.Equal(0, Fit(Declaring((1u << 30) - 10_000)).Exit);
        Assert.Contains("not a workbook that can be read", Fit(Declaring(1000)).Error);
        Assert.Contains(
            "limit of 250,000,000 cells",
            Fit(Workbook("<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>")).Error
        );
    }

    private static Call Fit(byte[] workbook) => Call.Piped(workbook, false, "fit - --json");

    private static double Shape(byte[] file) => (double)Fit(file).Json["parameters"]["shape"]["estimate"];

    private static double Shape(string text) => Shape(System.Text.Encoding.UTF8.GetBytes(text));
}
