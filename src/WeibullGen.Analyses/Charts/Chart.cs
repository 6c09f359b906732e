namespace WeibullGen.Analyses;

/// <summary>A picture with two axes, and what is drawn on them in order.</summary>
internal sealed class Chart(string subject, Ruler x, Ruler y, ChartOptions options) : Picture(subject, options)
{
    private readonly List<Mark> marks = [];

    public Ruler X => x;

    public Ruler Y => y;

    public IReadOnlyList<Mark> Marks => marks;

    /// <summary>Marks of one series share a colour; without one, each line takes the next and dots are plain.</summary>
    public void Line(string? name, IEnumerable<(double X, double Y)> points, int? series = null) =>
        Line(new LegendText(name), points, series);

    public void Line(LegendText legend, IEnumerable<(double X, double Y)> points, int? series = null) =>
        marks.Add(new LineMark(legend.Name, [.. points], series) { Note = legend.Note });

    /// <summary>A thin grey line, against which the others stand out.</summary>
    public void Background(string name, IEnumerable<(double X, double Y)> points) =>
        marks.Add(new LineMark(name, [.. points], 0) { IsBackground = true });

    public void Band(string? name, IEnumerable<(double X, double Low, double High)> points) =>
        marks.Add(new BandMark(name, [.. points]));

    public void Dots(string? name, IEnumerable<(double X, double Y)> points, int? series = null) =>
        marks.Add(new DotsMark(name, [.. points], series));

    /// <summary>A line with its own points, under one name.</summary>
    public void Series(
        LegendText legend,
        IEnumerable<(double X, double Y)> line,
        (double X, double Y)[] dots,
        int series
    )
    {
        marks.Add(new LineMark(legend.Name, [.. line], series) { Note = legend.Note, HasDots = dots.Length > 0 });
        Dots(null, dots, series);
    }

    public void Bars(string name, IEnumerable<(double From, double To, double Height)> bars) =>
        marks.Add(new BarsMark(name, [.. bars]));

    /// <summary>Bars across the picture from 0, one for each name of the y axis.</summary>
    public void Rows(IEnumerable<double> lengths) => marks.Add(new RowsMark([.. lengths]));

    /// <summary>Short strokes along the foot of the picture.</summary>
    public void Rug(string name, IEnumerable<double> xs) => marks.Add(new RugMark(name, [.. xs]));

    /// <summary>A labelled rule across the picture at a value of y.</summary>
    public void Level(double value, string label) => marks.Add(new LevelMark(label, value));

    /// <summary>A labelled rule up the picture at a value of x.</summary>
    public void Post(double value, string label) => marks.Add(new PostMark(label, value));
}

internal abstract record Mark;

internal sealed record LineMark(string? Name, (double X, double Y)[] Points, int? Series) : Mark
{
    /// <summary>What the legend says after its name.</summary>
    public string? Note { get; init; }

    /// <summary>Whether the legend shows the series' dot on the line.</summary>
    public bool HasDots { get; init; }

    public bool IsBackground { get; init; }
}

internal sealed record BarsMark(string Name, (double From, double To, double Height)[] Bars) : Mark;

internal sealed record RowsMark(double[] Lengths) : Mark;

internal sealed record RugMark(string Name, double[] Xs) : Mark;

internal sealed record BandMark(string? Name, (double X, double Low, double High)[] Points) : Mark;

internal sealed record DotsMark(string? Name, (double X, double Y)[] Points, int? Series) : Mark;

internal sealed record LevelMark(string Label, double Y) : Mark;

internal sealed record PostMark(string Label, double X) : Mark;
