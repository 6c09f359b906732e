using WeibullGen.Cli;

namespace WeibullGen.Tests.Tool;

/// <summary>Shares a collection with the recorded calls, since both change the working folder.</summary>
[Collection(nameof(ReleasedCallTests))]
public class FaultTests
{
    private const string Blame = "fault in WeibullGen";

    [Fact]
    public void An_argument_exception_of_ours_is_not_blamed_on_the_call()
    {
        var error = new StringWriter();
        int exit = Cli.Tool.Run(["faulty"], new Terminal(new StringWriter(), error, () => Stream.Null), [new Faulty()]);
        Assert.Equal(1, exit);
        Assert.Contains(Blame, error.ToString());
        Assert.Contains("shape must be a finite number above 0", error.ToString());
        Assert.DoesNotContain("--help", error.ToString());
    }

    [Fact]
    public void No_value_of_a_flag_is_blamed_on_us()
    {
        string[] calls =
        [
            .. Recording.Versions.SelectMany(version => File.ReadLines(Recording.At(version + "/calls.txt"))),
        ];
        string[] emptyPaths =
        [
            "fit {}",
            "fit sites.csv --plot {}",
            "fit sites.csv --save {}",
            "predict {} ages.csv --horizon 1",
        ];
        string before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Recording.Data;
        try
        {
            string[] faults =
            [
                .. calls
                    .SelectMany(WithExtremeValues)
                    .Concat(emptyPaths)
                    .AsParallel()
                    .Select(call => (call, Call.Of(call, "").Error))
                    .Where(each => each.Error.Contains(Blame))
                    .Select(each => $"{each.call}: {each.Error.Split("this: ")[^1]}"),
            ];
            Assert.True(faults.Length == 0, string.Concat(faults));
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    // Each value in turn takes each extreme. The last stands for an empty word.
    private static IEnumerable<string> WithExtremeValues(string call)
    {
        string[] words = call.Split(' ');
        string[] extremes = ["1e-300", "0.001", "0.999999999999999", "5000", "1e308", "-1e308", "{}"];
        return from place in Enumerable.Range(1, words.Length - 1)
            where words[place - 1].StartsWith("--", StringComparison.Ordinal) && words[place][0] != '-'
            from value in char.IsDigit(words[place][0]) ? extremes : extremes[^1..]
            select string.Join(' ', words.Select((word, i) => i == place ? value : word));
    }

    private sealed class Faulty() : Analysis("faulty", "Passes the library a value that it made up.")
    {
        public override string ReportTitle => "";

        public override Topic Topic => default;

        public override Example PageExample => new(null);

        public override string[] Examples => [];

        public override Setting[] Settings => [];

        public override Result Run(Request request) =>
            throw new InvalidOperationException($"{new Weibull(Settings.Length, 1)}");
    }
}
