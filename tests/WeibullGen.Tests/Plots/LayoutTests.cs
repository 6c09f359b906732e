using FsCheck;

namespace WeibullGen.Tests.Plots;

/// <summary>What holds of every chart's labels and legend, whatever its ranges, names and size.</summary>
public class LayoutTests
{
    private const int ChartsForEachSeed = 4;

    private static readonly string[] Words =
    [
        "Pump",
        "WAREHOUSE",
        "of",
        "the",
        "north-east",
        "<b>&",
        "2024",
        "MMWW@@",
        "軸受交換",
        "a_very_long_identifier_with_no_space_in_it_at_all",
    ];

    internal static void ForAnySeed(Action<Random> check) =>
        LifeLaws.Check(Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed => check(new(seed))));

    internal static double Between(Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());

    internal static ChartOptions AnyCanvas(Random random) =>
        new()
        {
            Width = random.Next(2) == 0 ? 340 : random.Next(340, 1000),
            Height = random.Next(2) == 0 ? null : random.Next(280, 600),
        };

    [Fact]
    public void Any_axis_has_two_true_labels_with_one_by_the_data_and_none_that_touch() =>
        ForAnySeed(random =>
        {
            for (int i = 0; i < ChartsForEachSeed; i++)
            {
                (var x, var y) = (AnyAxis(random), AnyAxis(random));
                var chart = new Chart(AnyName(random), x.Ruler, y.Ruler, AnyCanvas(random));
                double from = 0.95 * random.NextDouble();
                chart.Dots(
                    "Data",
                    [.. new[] { from, from + 0.05 }.Select(at => (x.Ruler.ValueAt(at), y.Ruler.ValueAt(at)))]
                );
                chart.Post(x.Ruler.ValueAt(random.NextDouble()), "characteristic life");
                chart.Post(x.Ruler.ValueAt(random.NextDouble()), "a part's data ends");
                chart.Level(y.Ruler.ValueAt(random.NextDouble()), "chance of failure");

                var drawing = new Drawing(chart);
                drawing.AssertLegible();
                DrawnBox frame = drawing.Frame;
                AssertTrue(drawing.XLabels, x, from, box => box.Centre - frame.Left, frame.Right - frame.Left);
                AssertTrue(drawing.YLabels, y, from, box => frame.Bottom - box.Middle, frame.Bottom - frame.Top);
            }
        });

    [Fact]
    public void A_legend_lines_up_and_keeps_its_names_distinct_and_its_notes_whole() =>
        ForAnySeed(random =>
        {
            string[] names = AlikeNames(random, random.Next(2, 10));
            var chart = new Chart("Groups", Ruler.Linear("x", 0, 1), Ruler.Linear("y", 0, 1), AnyCanvas(random));
            foreach ((int i, string name) in names.Index())
                chart.Line(new LegendText(name, $"shape {i}, scale 1,000"), [(0, 0), (1, 1)]);

            var drawing = new Drawing(chart);
            drawing.AssertLegible();
            string[] shown = System.Text.RegularExpressions.Regex.Split(
                string.Concat(drawing.Legend.Select(text => text.Text)),
                @"shape \d, scale 1,000"
            );
            Assert.Equal(names.Length, shown[..^1].Distinct().Count());

            // Every row's notes start where those of the first row do.
            DrawnBox[] notes =
            [
                .. drawing
                    .Legend.Where(text => text.Text.StartsWith("shape ", StringComparison.Ordinal))
                    .Select(text => text.Box),
            ];
            Assert.Equal(notes.Count(note => note.Top == notes[0].Top), notes.DistinctBy(note => note.Left).Count());
        });

    [Fact]
    public void Names_on_an_axis_stay_distinct_and_every_row_has_its_own() =>
        ForAnySeed(random =>
        {
            (string[] across, string[] rows) = (
                AlikeNames(random, random.Next(1, 40)),
                AlikeNames(random, random.Next(1, 25))
            );
            var drawing = new Drawing(
                new Chart("Names", Ruler.Named("x", across), Ruler.Named("y", rows), AnyCanvas(random))
            );
            drawing.AssertLegible();
            Assert.Equal(rows.Length, drawing.YLabels.DistinctBy(label => label.Text).Count());
            Assert.InRange(drawing.XLabels.Length, Math.Min(6, across.Length), across.Length);
        });

    [Fact]
    public void A_shortened_name_keeps_the_words_that_tell_it_apart()
    {
        string filler = string.Join(' ', Enumerable.Repeat("circulating water pump", 6));
        var chart = new Chart("Groups", Ruler.Linear("x", 0, 1), Ruler.Linear("y", 0, 1), new() { Width = 340 });
        chart.Line($"{filler} North {filler}", []);
        chart.Line($"{filler} South {filler}", []);
        Assert.Matches("….*North.*….*South", new Drawing(chart).Words);
    }

    [Theory]
    [InlineData(340, 400)]
    [InlineData(700, 440)]
    public void A_height_is_kept_unless_the_legend_would_crush_the_plot(int width, int height)
    {
        var canvas = new ChartOptions { Width = width, Height = height };
        Drawing WithLines(int count)
        {
            var chart = new Chart("Lines", Ruler.Linear("x", 0, 1), Ruler.Linear("y", 0, 1), canvas);
            for (int i = 0; i < count; i++)
                chart.Line($"A line with a rather long name, number {i}", []);
            return new(chart);
        }
        Assert.All([0, 1, 3], count => Assert.Equal(height, WithLines(count).Height));
        Assert.True(WithLines(20).Height > height);
        Assert.Equal(WithLines(20).Frame, WithLines(30).Frame);

        var rose = new Drawing(new Rose("Rose", ["slow", "fast"], [new(0, [0.3, 0.7]), new(90, [0.1, 0.3])], canvas));
        rose.AssertLegible();
        Assert.Equal(height, rose.Height);
    }

    private static void AssertTrue(
        DrawnText[] labels,
        Axis axis,
        double data,
        Func<DrawnBox, double> along,
        double length
    )
    {
        double[] places = [.. labels.Select(label => axis.Ruler.Place(axis.ValueOf(double.Parse(label.Text))))];
        string shown = $"{string.Join(' ', labels.Select(label => label.Text))} on {axis.Ruler}";
        Assert.True(labels.Length >= 2, shown);
        Assert.True(places.Any(place => place > data - 0.16 && place < data + 0.21), $"{shown}, with data at {data}");
        Assert.All(labels.Zip(places), each =>
        {
            // A label at the end is moved into the picture, but is still over its tick.
            DrawnBox box = each.First.Box;
            bool isAtEnd =
                each.Second * length < box.Right - box.Left || (1 - each.Second) * length < box.Right - box.Left;
            Assert.Equal(each.Second * length, along(box), isAtEnd ? 2 + ((box.Right - box.Left) / 2) : 2);
        });
    }

    private static Axis AnyAxis(Random random)
    {
        string title = AnyName(random);
        double start = Between(random, 1e-12, 1e12);
        double end = start * (1 + Between(random, 1e-6, 1e12));
        double hazard = Between(random, 1e-12, 1);
        return random.Next(7) switch
        {
            0 => new(Ruler.Linear(title, 0, start), value => value),
            1 => new(Ruler.Linear(title, random.Next(2) == 0 ? start : -start, end), value => value),
            2 => new(Ruler.Percent(title, 1 - Between(random, 1e-9, 1), 1), percent => percent / 100),
            3 or 4 => new(Ruler.Logarithmic(title, start, end), value => value),
            _ => new(
                Ruler.Paper(
                    title,
                    hazard,
                    Between(random, 10 * hazard, 14),
                    random.Next(2) == 0 ? null : ModelTable.Of(LifeModel.Lognormal).Errors
                ),
                percent => new Weibull(1, 1).BLife(percent)
            ),
        };
    }

    private static string AnyName(Random random) => string.Join(' ', random.GetItems(Words, random.Next(1, 12)));

    // They share their start, their middle and their end, and differ at two places between those.
    private static string[] AlikeNames(Random random, int count)
    {
        (string start, string middle, string end) = (AnyName(random), AnyName(random), AnyName(random));
        return [.. Enumerable.Range(0, count).Select(i => $"{start} {i % 3} {middle} {i / 3} {end}")];
    }

    private sealed record Axis(Ruler Ruler, Func<double, double> ValueOf);
}
