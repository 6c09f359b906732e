using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>
/// Draws a chart in the house style: with the files beside it, the only place that speaks to OxyPlot.
/// </summary>
internal sealed class SvgChart
{
    private const int LegendLine = 20;

    private readonly PlotModel model;
    private readonly Ruler x,
        y;
    private readonly ChartOptions options;
    private int lines;

    private SvgChart(Chart chart)
    {
        (x, y, options) = (chart.X, chart.Y, chart.Options);
        model = new()
        {
            Title = Text(chart.Title, options.Width / 10),
            TitleFontSize = 15,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            TextColor = Ink,
            TitleColor = Ink,
            PlotAreaBorderColor = OxyColor.FromAColor(110, Ink),
            Background = options.IsInline ? OxyColors.Undefined : OxyColors.White,
            Padding = new(10, 8, 24, 8),
            Axes = { new RulerAxis(x, AxisPosition.Bottom), new RulerAxis(y, AxisPosition.Left) },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendSymbolLength = 30,
                    LegendItemSpacing = 36,
                    LegendLineSpacing = 4,
                },
            },
        };
    }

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
                Rule(y, level.Y, level.Label, new() { Type = LineAnnotationType.Horizontal, Y = y.Place(level.Y) });
                break;
            case PostMark post:
                Rule(x, post.X, post.Label, new() { Type = LineAnnotationType.Vertical, X = x.Place(post.X) });
                break;
        }
    }

    // A legend's entry must fit across the picture.
    private string? Name(string? name) => name is null ? null : Text(name, Math.Min(60, (options.Width - 100) / 7));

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
        model.Series.Add(series);
        if (line.HasDots)
        {
            // A series with no points puts the dot in the legend, and not along the line.
            model.Series.Add(series = Styled());
            (series.MarkerType, series.MarkerFill, series.MarkerStroke) = Dot(style);
            series.MarkerSize = 4.5;
        }
        series.Title = Name(line.Name);
    }

    private void Band(string? name, (double X, double Low, double High)[] points)
    {
        OxyColor tint = OxyColor.FromAColor(48, Colour(0));
        var series = new AreaSeries
        {
            Title = Name(name),
            Color = tint,
            Fill = tint,
            StrokeThickness = 0.5,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        series.Points.AddRange(Placed(points.Select(point => (point.X, point.Low))));
        series.Points2.AddRange(Placed(points.Select(point => (point.X, point.High))));
        model.Series.Add(series);
    }

    private void Dots(string? name, IEnumerable<(double X, double Y)> points, int? style)
    {
        var series = new ScatterSeries { Title = Name(name), MarkerSize = 3.25 };
        (series.MarkerType, series.MarkerFill, series.MarkerStroke) = Dot(style);
        series.Points.AddRange(Placed(points).Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(series);
    }

    private void Bars(BarsMark mark)
    {
        var series = new RectangleBarSeries
        {
            Title = Name(mark.Name),
            FillColor = OxyColor.FromAColor(45, Ink),
            StrokeColor = OxyColor.FromAColor(110, Ink),
            LabelFormatString = null,
        };
        foreach ((double from, double to, double height) in mark.Bars.Where(bar => bar.Height > 0))
            series.Items.Add(new(x.Place(from), 0, x.Place(to), y.Place(height)));
        model.Series.Add(series);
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
            Title = Name(mark.Name),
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
            model.Series.Add(series);
    }

    // A long legend makes the picture taller, and does not squeeze it.
    private int LegendLines()
    {
        const int AroundEach = 70;
        (int count, double used) = (1, 0);
        foreach (string name in model.Series.Select(series => series.Title).OfType<string>())
        {
            double length = AroundEach + new SvgCanvas().MeasureText(name, null, model.DefaultFontSize, 0).Width;
            (count, used) =
                used > 0 && used + length > options.Width - 50 ? (count + 1, length) : (count, used + length);
        }
        return count;
    }

    private string ToSvg()
    {
        int height = Math.Max(340, options.Width * 2 / 3) + (LegendLine * (LegendLines() - 1));
        ((IPlotModel)model).Update(updateData: true);
        return SvgPicture.Document(model.Title, options.Width, height, options.IsInline, ((IPlotModel)model).Render);
    }

    // Values far off the picture are pulled in to where clipping still hides them.
    private DataPoint Place((double X, double Y) point) =>
        new(Math.Clamp(x.Place(point.X), -3, 4), Math.Clamp(y.Place(point.Y), -3, 4));

    private IEnumerable<DataPoint> Placed(IEnumerable<(double X, double Y)> points) =>
        points.Select(Place).Where(point => point.IsDefined());

    // The label stands outside the frame, where no line can cross it.
    private void Rule(Ruler ruler, double value, string label, LineAnnotation rule)
    {
        if (ruler.Place(value) is not (>= 0 and <= 1))
            return;
        (rule.Color, rule.LineStyle) = (OxyColor.FromAColor(170, Ink), LineStyle.Dash);
        model.Annotations.Add(rule);
        AxisPosition side = rule.Type == LineAnnotationType.Vertical ? AxisPosition.Top : AxisPosition.Right;
        model.Axes.Add(
            new RulerAxis(ruler.Marking(value, label), side)
            {
                Title = null,
                MajorGridlineStyle = LineStyle.None,
                FontSize = 12,
            }
        );
        if (side == AxisPosition.Top)
            model.TitlePadding += 5;
        else
            model.Padding = new(model.Padding.Left, model.Padding.Top, 6, model.Padding.Bottom);
    }
}
