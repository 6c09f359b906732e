using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>
/// Draws a chart in the house style: with the files beside it, the only place that speaks to OxyPlot.
/// </summary>
internal sealed class SvgChart
{
    private const int LeastUsualHeight = 340;
    private const int LeastSqueezed = 310;
    private const int BelowLegend = 6;

    private readonly PlotModel model = new() { PlotAreaBorderColor = OxyColor.FromAColor(110, Ink), Padding = new(0) };
    private readonly List<LegendEntry> entries = [];
    private readonly Chart chart;
    private readonly Ruler x,
        y;
    private int lines;

    private SvgChart(Chart chart) => (this.chart, x, y) = (chart, chart.X, chart.Y);

    public static string Of(Chart chart)
    {
        var picture = new SvgChart(chart);
        foreach (Mark mark in chart.Marks)
            picture.Add(mark);
        return picture.ToSvg();
    }

    private void Add(Mark mark)
    {
        switch (mark)
        {
            case LineMark line:
                Line(line, line.Series ?? lines++);
                break;
            case BandMark band:
                Band(band.Name, band.Points);
                break;
            case DotsMark dots:
                Dots(dots.Name, dots.Points, dots.Series);
                break;
            case BarsMark bars:
                Bars(bars);
                break;
            case RowsMark rows:
                Rows(rows.Lengths);
                break;
            case RugMark rug:
                Rug(rug);
                break;
            case LevelMark level:
                Rule(y, level.Y, new() { Type = LineAnnotationType.Horizontal, Y = y.Place(level.Y) });
                break;
            case PostMark post:
                Rule(x, post.X, new() { Type = LineAnnotationType.Vertical, X = x.Place(post.X) });
                break;
        }
    }

    private void Add(XYAxisSeries series, string? name, string? note = null)
    {
        model.Series.Add(series);
        if (name is not null)
            entries.Add(new(series, name, note));
    }

    private void Line(LineMark line, int style)
    {
        LineSeries Styled() =>
            new()
            {
                Color = line.IsBackground ? OxyColor.FromAColor(90, Ink) : Colour(style),
                Dashes = Dash(style),
                StrokeThickness = line.IsBackground ? 1 : 2.25,
                EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
            };

        // A point that is not a number breaks the line.
        LineSeries series = Styled();
        series.Points.AddRange(line.Points.Select(Place));
        if (line.HasDots)
        {
            // A series with no points puts the dot in the legend, and not along the line.
            model.Series.Add(series);
            series = Styled();
            (series.MarkerType, series.MarkerFill, series.MarkerStroke) = Dot(style);
            series.MarkerSize = 4.5;
        }
        Add(series, line.Name, line.Note);
    }

    private void Band(string? name, (double X, double Low, double High)[] points)
    {
        OxyColor tint = OxyColor.FromAColor(48, Colour(0));
        var series = new AreaSeries
        {
            Color = tint,
            Fill = tint,
            StrokeThickness = 0.5,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        series.Points.AddRange(Placed(points.Select(point => (point.X, point.Low))));
        series.Points2.AddRange(Placed(points.Select(point => (point.X, point.High))));
        Add(series, name);
    }

    private void Dots(string? name, IEnumerable<(double X, double Y)> points, int? style)
    {
        var series = new ScatterSeries { MarkerSize = 3.25 };
        (series.MarkerType, series.MarkerFill, series.MarkerStroke) = Dot(style);
        series.Points.AddRange(Placed(points).Select(point => new ScatterPoint(point.X, point.Y)));
        Add(series, name);
    }

    private void Bars(BarsMark mark)
    {
        var series = new RectangleBarSeries
        {
            FillColor = OxyColor.FromAColor(45, Ink),
            StrokeColor = OxyColor.FromAColor(110, Ink),
            LabelFormatString = null,
        };
        foreach ((double from, double to, double height) in mark.Bars.Where(bar => bar.Height > 0))
            series.Items.Add(new(x.Place(from), 0, x.Place(to), y.Place(height)));
        Add(series, mark.Name);
    }

    private void Rows(double[] lengths)
    {
        const double HalfThickness = 0.3;
        var series = new RectangleBarSeries
        {
            FillColor = OxyColor.FromAColor(190, Colour(0)),
            StrokeThickness = 0,
            LabelFormatString = null,
        };
        for (int row = 0; row < lengths.Length; row++)
        {
            series.Items.Add(
                new(x.Place(0), y.Place(row - HalfThickness), x.Place(lengths[row]), y.Place(row + HalfThickness))
            );
        }
        model.Series.Add(series);
    }

    private void Rug(RugMark mark)
    {
        const int Places = 250;
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Custom,
            MarkerOutline = [new(-0.12, -1), new(0.12, -1), new(0.12, 1), new(-0.12, 1)],
            MarkerSize = 6,
            MarkerFill = OxyColor.FromAColor(190, Ink),
        };
        IEnumerable<double> places = mark.Xs.Select(x.Place).Where(place => place is >= 0 and <= 1);
        series.Points.AddRange(
            places.DistinctBy(place => (int)(place * Places)).Select(place => new ScatterPoint(place, 0.016))
        );
        if (series.Points.Count > 0)
            Add(series, mark.Name);
    }

    private string ToSvg()
    {
        ChartOptions options = chart.Options;
        var legend = new ChartLegend(entries, chart.Caption, options.Width);

        // The usual height has room for one line of legend, and more make the picture taller. They squeeze a height
        // that was asked for, down to a limit.
        int usual = options.Height ?? Math.Max(LeastUsualHeight, options.Width * 2 / 3);
        int Above(int legendLines) => usual - (legendLines * ChartLegend.LineHeight) - BelowLegend;
        int unsqueezed = Above(Math.Min(1, legend.Lines));
        int squeezed = Math.Max(Above(legend.Lines), Math.Min(unsqueezed, LeastSqueezed));
        var frame = ChartFrame.Of(chart, options.Height is null ? unsqueezed : squeezed);
        int height = (int)Math.Round(frame.Bottom) + (legend.Lines * ChartLegend.LineHeight) + BelowLegend;

        OxyRect area = frame.Area;
        model.PlotMargins = new(area.Left, area.Top, options.Width - area.Right, height - area.Bottom);
        model.Axes.Add(new RulerAxis(x, frame.XLabels, AxisPosition.Bottom));
        model.Axes.Add(new RulerAxis(y, frame.YLabels, AxisPosition.Left));
        ((IPlotModel)model).Update(updateData: true);
        void Draw(IRenderContext canvas, OxyRect whole)
        {
            ((IPlotModel)model).Render(canvas, whole);
            frame.Draw(canvas);
            legend.Draw(canvas, frame.Bottom);
        }
        return SvgPicture.Document(chart.Title, options.Width, height, options.IsInline, Draw);
    }

    // Values far off the picture are pulled in to where clipping still hides them.
    private DataPoint Place((double X, double Y) point) =>
        new(Math.Clamp(x.Place(point.X), -3, 4), Math.Clamp(y.Place(point.Y), -3, 4));

    private IEnumerable<DataPoint> Placed(IEnumerable<(double X, double Y)> points) =>
        points.Select(Place).Where(point => point.IsDefined());

    private void Rule(Ruler ruler, double value, LineAnnotation rule)
    {
        (rule.Color, rule.LineStyle) = (OxyColor.FromAColor(170, Ink), LineStyle.Dash);
        if (ruler.Shows(value))
            model.Annotations.Add(rule);
    }
}
