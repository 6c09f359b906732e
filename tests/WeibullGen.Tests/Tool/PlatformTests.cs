using System.Text;
using Spectre.Console;
using WeibullGen.Cli;

namespace WeibullGen.Tests.Tool;

public class PlatformTests
{
    private const string Lives = "hours\n10\n25\n31\n";

    private static string Model(TempFolder folder) =>
        folder.Write("fans.json", SavedModel.From(WeibullFit.MaximumLikelihood(Datasets.Fans).Value).ToJson());

    [Fact]
    public void Only_Windows_is_asked_whether_it_takes_escape_codes() =>
        Assert.Equal(
            [AnsiSupport.Detect, AnsiSupport.Yes],
            [RichOutput.AnsiFor(isWindows: true), RichOutput.AnsiFor(isWindows: false)]
        );

    [Fact]
    public void JSON_is_ASCII_and_holds_the_same_text()
    {
        Call call = Call.Piped("hours,site\n10,Zürich 🔧\n25,Zürich 🔧\n", "fit - --by site --json");
        Assert.True(Ascii.IsValid(call.Out));
        Assert.Equal("Zürich 🔧", (string)call.Json["groups"][0]["group"]);
    }

    [Theory]
    [InlineData("utf-8", "", "\n", "")]
    [InlineData("utf-8", "\uFEFF", "\r\n", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF", "\r\n", "\uFEFF")]
    [InlineData("latin1", "", "\r\n", "\uFEFF")]
    public void Scored_rows_open_in_Excel_as_their_input_did(
        string encoding,
        string mark,
        string end,
        string markOfOutput
    )
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(
            folder.At("in.csv"),
            Encoding.GetEncoding(encoding).GetBytes($"{mark}tag,hours{end}é,100{end}")
        );
        Assert.Equal(
            0,
            Call.Of(
                "predict {} {} --horizon 9 --output {}",
                Model(folder),
                folder.At("in.csv"),
                folder.At("out.csv")
            ).Exit
        );
        string written = Encoding.UTF8.GetString(File.ReadAllBytes(folder.At("out.csv")));
        Assert.Matches($"^{markOfOutput}tag,[a-z_,]+{end}é,100,[0-9.,]+{end}$", written);
    }

    [Fact]
    public void An_output_that_is_held_open_is_named_before_any_work()
    {
        using var folder = new TempFolder();
        using FileStream excel = File.Open(
            folder.Write("plot.svg", "old"),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None
        );
        Assert.Contains(
            "plot.svg\" is open in another program",
            Call.Piped("not data", "fit - --plot {}", folder.At("plot.svg")).Error
        );
    }

    [Fact]
    public void A_replaced_file_keeps_its_mode_and_its_link()
    {
        if (OperatingSystem.IsWindows())
            return;
        using var folder = new TempFolder();
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = folder.Write("model.json", "old");
        File.SetUnixFileMode(target, Private);
        File.CreateSymbolicLink(folder.At("latest.json"), target);
        Assert.Equal(0, Call.Piped(Lives, "fit - --save {}", folder.At("latest.json")).Exit);
        Assert.Equal(
            (target, Private),
            (new FileInfo(folder.At("latest.json")).LinkTarget, File.GetUnixFileMode(target))
        );
        Assert.True(SavedModel.Parse(File.ReadAllText(target)).IsSuccess);
    }

    [Fact]
    public void A_file_on_standard_input_is_never_overwritten()
    {
        using var folder = new TempFolder();
        using FileStream input = File.OpenRead(folder.Write("fleet.csv", Lives));
        var error = new StringWriter();
        int Run(string output) =>
            Cli.Tool.Run(
                ["predict", Model(folder), "-", "--horizon", "9", "--output", output],
                new(TextWriter.Null, error, () => input)
                {
                    IsInput = path => Platform.IsSameFile(input.SafeFileHandle, path),
                }
            );
        Assert.Equal((2, 0), (Run(folder.At("fleet.csv")), Run(folder.Write("other.csv", "old"))));
        Assert.Equal(Lives, File.ReadAllText(folder.At("fleet.csv")));
    }

    [Fact]
    public void Messages_that_cannot_be_written_do_not_spoil_a_run()
    {
        using var folder = new TempFolder();
        var output = new StringWriter();
        var terminal = new Terminal(output, new MessageWriter(new FullDisk()), () => Stream.Null);
        Assert.Equal(0, Cli.Tool.Run(["fit", folder.Write("a.csv", Lives), "--plot", folder.At("p.svg")], terminal));
        Assert.StartsWith("B10", output.ToString());
    }

    [Fact]
    public void Long_work_says_its_stage_and_leaves_the_line_clean()
    {
        using var asked = new ManualResetEventSlim();
        var screen = new StringWriter();
        var progress = new ProgressLine(screen, TimeSpan.Zero)
        {
            Activity = () =>
            {
                asked.Set();
                return "Read 40%";
            },
        };
        Assert.True(progress.During(() => asked.Wait(TimeSpan.FromMinutes(1))));
        Assert.Matches(@"^\rRead 40%: \d+ s. Ctrl\+C stops it.\r.*\r +\r$", screen.ToString());
    }

    private sealed class FullDisk : StringWriter
    {
        public override void Write(string value) => throw new IOException("No space left on device");
    }
}
