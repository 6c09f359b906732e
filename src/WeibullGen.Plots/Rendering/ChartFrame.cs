using OxyPlot;

namespace WeibullGen.Plots;

/// <summary>Places a chart's frame among its titles and labels, and draws those. Each has room of its own.</summary>
internal sealed class ChartFrame
{
    private const double Margin = 8;
    private const double Gap = 6;
    private const double RightMargin = 20;
    private const double LeastHeight = 100;
    private const int MostTitleLines = 2;

    // The widest that the names of rows may be, as a share of the picture, and the label of a level, in pixels.
    private const double RowNameShare = 0.35;
    private const double WidestLevel = 56;

    private static readonly Lettering Letters = Lettering.Body;

    private readonly Chart chart;
    private readonly int width;
    private readonly string[] title;
    private readonly string[] xTitle;
    private readonly string[] yTitle;
    private readonly PostMark[] posts;
    private readonly (double Place, string[] Lines)[] levels;
    private readonly double labelHeight;
    private readonly double xTitleTop;

    private ChartFrame(Chart chart, double height, double labelHeight)
    {
        (this.chart, this.labelHeight, width) = (chart, labelHeight, chart.Options.Width);
        title = Lettering.Heading.Fit(chart.Title, width - (2 * Margin), MostTitleLines);
        xTitle = Letters.Fit(chart.X.Title, width - (2 * Margin), MostTitleLines);
        posts = [.. chart.Marks.OfType<PostMark>().Where(post => post.Label != "" && chart.X.Shows(post.X))];
        levels =
        [
            .. chart
                .Marks.OfType<LevelMark>()
                .Where(level => chart.Y.Shows(level.Y))
                .Select(level => (chart.Y.Place(level.Y), Lettering.Small.Wrap(level.Label, WidestLevel))),
        ];

        double top = TitleBottom + (posts.Length * Lettering.Small.LineHeight) + Margin;
        double forLabels = Margin + labelHeight + Gap;
        double below = forLabels + (xTitle.Length * Letters.LineHeight) + Margin;
        double forRows = AxisLabels.RowHeight * (chart.Y.Names.Count + 1);
        double up = Math.Max(height - top - below, Math.Max(LeastHeight, forRows));
        yTitle = Letters.Fit(chart.Y.Title, up + (2 * Gap), MostTitleLines);
        YLabels = AxisLabels.Up(
            chart.Y,
            new(up, Margin, Margin),
            DataPlaces(chart.Y, dot => dot.Y),
            RowNameShare * width
        );

        double forYLabels = Letters.Widest(YLabels.SelectMany(label => label.Lines)) + Gap;
        double left = Math.Ceiling(Margin + (yTitle.Length * Letters.LineHeight) + Gap + forYLabels);
        double forLevels = Lettering.Small.Widest(levels.SelectMany(level => level.Lines)) + (2 * Gap);
        double right = Math.Ceiling(Math.Max(RightMargin, forLevels));
        Area = new(left, top, width - left - right, up);
        XLabels = AxisLabels.Across(chart.X, new(Area.Width, left - 2, right - 2), DataPlaces(chart.X, dot => dot.X));
        (xTitleTop, Bottom) = (Area.Bottom + forLabels, Area.Bottom + below);
    }

    /// <summary>Where the marks are drawn.</summary>
    public OxyRect Area { get; }

    /// <summary>Where the legend can start.</summary>
    public double Bottom { get; }

    public AxisLabel[] XLabels { get; }

    public AxisLabel[] YLabels { get; }

    private double TallestLabel => XLabels.Select(label => label.Height).DefaultIfEmpty().Max();

    private double TitleBottom => Margin + (title.Length * Lettering.Heading.LineHeight) + Gap;

    /// <summary>The frame that fills a height, or takes more if its rows need that.</summary>
    public static ChartFrame Of(Chart chart, double height)
    {
        // The room under the frame changes its height and so its width, on which the names under it depend.
        var frame = new ChartFrame(chart, height, Letters.LineHeight);
        while (frame.TallestLabel > frame.labelHeight)
            frame = new(chart, height, frame.TallestLabel);
        return frame;
    }

    public void Draw(IRenderContext canvas)
    {
        double half = Letters.LineHeight / 2;
        Lettering.Heading.Draw(canvas, title, width / 2.0, Margin + (Lettering.Heading.LineHeight / 2));
        foreach (AxisLabel label in XLabels)
        {
            (double x, double y) = (Area.Left + label.Centre, Area.Bottom + Margin);
            if (label.IsUpright)
                Letters.DrawUpwards(canvas, label.Lines, x, y, HorizontalAlignment.Right);
            else
                Letters.Draw(canvas, label.Lines, x, y + half);
        }
        Letters.Draw(canvas, xTitle, Inside(Area.Center.X, Letters.Widest(xTitle)), xTitleTop + half);
        foreach (AxisLabel label in YLabels)
            Letters.Draw(canvas, label.Lines, Area.Left - Gap, Area.Bottom - label.Centre, HorizontalAlignment.Right);
        Letters.DrawUpwards(canvas, yTitle, Margin + half, Area.Center.Y, HorizontalAlignment.Center);
        LabelRules(canvas);
    }

    // The labels stand outside the frame, where no line can cross them, and each post's has a line to itself.
    private void LabelRules(IRenderContext canvas)
    {
        Lettering small = Lettering.Small;
        for (int row = 0; row < posts.Length; row++)
        {
            string[] label = small.Fit(posts[row].Label, width - (2 * Margin), 1);
            double x = Inside(Area.Left + (Area.Width * chart.X.Place(posts[row].X)), small.Widest(label));
            small.Draw(canvas, label, x, TitleBottom + ((row + 0.5) * small.LineHeight));
        }
        foreach ((double place, string[] lines) in levels)
        {
            double rest = (lines.Length - 1) * small.LineHeight;
            double y = Math.Clamp(Area.Bottom - (Area.Height * place) - (rest / 2), Area.Top, Area.Bottom - rest);
            small.Draw(canvas, lines, Area.Right + Gap, y, HorizontalAlignment.Left);
        }
    }

    private double Inside(double centre, double extent) =>
        new AxisRoom(width, -Gap, -Gap).Centre(centre / width, extent);

    private double[] DataPlaces(Ruler ruler, Func<(double X, double Y), double> value) =>
        [
            .. chart
                .Marks.OfType<DotsMark>()
                .SelectMany(dots => dots.Points)
                .Select(value)
                .Where(ruler.Shows)
                .Select(ruler.Place),
        ];
}
