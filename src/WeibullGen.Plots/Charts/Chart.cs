using System.Net;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace WeibullGen.Plots;

/// <summary>One picture in the house style: the only place that speaks to OxyPlot.</summary>
internal sealed class Chart
{
    // Okabe and Ito's colours. Lines differ in dash too, so that a picture reads in grey.
    private static readonly OxyColor[] Palette =
    [
        .. ((uint[])[0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9]).Select(rgb => OxyColor.FromUInt32(0xFF000000 | rgb)),
    ];
    private static readonly LineStyle[] Dashes =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.DashDot,
        LineStyle.Dot,
        LineStyle.LongDash,
        LineStyle.DashDotDot,
    ];
    private static readonly OxyColor Ink = OxyColor.FromRgb(29, 36, 48);

    private readonly PlotModel model;
    private readonly Ruler x,
        y;
    private readonly PlotOptions options;
    private int lines;

    public Chart(string subject, Ruler x, Ruler y, PlotOptions options)
    {
        (this.x, this.y, this.options) = (x, y, options);
        model = new()
        {
            Title = Text(options.Title is null ? subject : $"{subject}: {options.Title}", options.Width / 10),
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
                    LegendSymbolLength = 24,
                    LegendItemSpacing = 36,
                    LegendLineSpacing = 4,
                },
            },
        };
    }

    public void Line(string? name, IEnumerable<(double X, double Y)> points)
    {
        var series = new LineSeries
        {
            Title = name,
            Color = Palette[lines % Palette.Length],
            LineStyle = Dashes[lines++ % Dashes.Length],
            StrokeThickness = 2.25,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        series.Points.AddRange(Placed(points));
        model.Series.Add(series);
    }

    public void Band(string? name, IReadOnlyList<(double X, double Low, double High)> points)
    {
        OxyColor tint = OxyColor.FromAColor(48, Palette[0]);
        var series = new AreaSeries
        {
            Title = name,
            Color = tint,
            Fill = tint,
            StrokeThickness = 0.5,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        series.Points.AddRange(Placed(points.Select(point => (point.X, point.Low))));
        series.Points2.AddRange(Placed(points.Select(point => (point.X, point.High))));
        model.Series.Add(series);
    }

    public void Dots(string? name, IEnumerable<(double X, double Y)> points)
    {
        var series = new ScatterSeries
        {
            Title = name,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3.25,
            MarkerFill = OxyColor.FromAColor(215, Ink),
        };
        series.Points.AddRange(Placed(points).Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(series);
    }

    /// <summary>A labelled rule across the picture at a value of y.</summary>
    public void Level(double value, string label) =>
        Rule(
            new()
            {
                Type = LineAnnotationType.Horizontal,
                Y = y.Place(value),
                TextLinePosition = 0.01,
                TextHorizontalAlignment = HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Bottom,
            },
            y.Place(value),
            label
        );

    /// <summary>A labelled rule up the picture at a value of x.</summary>
    public void Post(double value, string label) =>
        Rule(
            new()
            {
                Type = LineAnnotationType.Vertical,
                X = x.Place(value),
                TextOrientation = AnnotationTextOrientation.Horizontal,
                TextHorizontalAlignment = x.Place(value) < 0.55 ? HorizontalAlignment.Left : HorizontalAlignment.Right,
                TextLinePosition = 0.99,
                TextMargin = 0,
                TextPadding = 5,
            },
            x.Place(value),
            label
        );

    public string ToSvg()
    {
        int width = options.Width,
            height = Math.Max(340, width * 2 / 3);
        // The workaround places text without dominant-baseline, which viewers other than browsers ignore.
        string svg = SvgExporter.ExportToString(model, width, height, false, new TextMeasurer(), useVerticalTextAlignmentWorkaround: true),
            body = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        // Pictures in one page share an id space, so each names its clipping paths after its own content.
        uint id = body.Aggregate(2166136261, (hash, c) => unchecked((hash ^ c) * 16777619));
        body = body.Replace("\"clipPath", $"\"c{id:x}-", StringComparison.Ordinal)
            .Replace("(#clipPath", $"(#c{id:x}-", StringComparison.Ordinal)
            .Replace("font-family=\"Arial\"", "font-family=\"Arial, sans-serif\"", StringComparison.Ordinal);
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{WebUtility.HtmlEncode(model.Title)}\">"
            + (options.IsInline ? body.Replace($"rgb({Ink.R},{Ink.G},{Ink.B})", "currentColor", StringComparison.Ordinal) : body)
            + "\n";
    }

    // OxyPlot takes ^{ and _{ as markup; a word joiner between the two characters keeps them text.
    private static string Text(string text, int longest) =>
        Show.Plain(text.Length > longest ? text[..longest] + "..." : text)
            .Replace("^{", "^\u2060{", StringComparison.Ordinal)
            .Replace("_{", "_\u2060{", StringComparison.Ordinal);

    // Values far off the picture are pulled in to where clipping still hides them.
    private IEnumerable<DataPoint> Placed(IEnumerable<(double X, double Y)> points) =>
        points
            .Select(point => new DataPoint(Math.Clamp(x.Place(point.X), -3, 4), Math.Clamp(y.Place(point.Y), -3, 4)))
            .Where(point => point.IsDefined());

    private void Rule(LineAnnotation rule, double place, string label)
    {
        (rule.Text, rule.Color, rule.LineStyle, rule.FontSize) = (label, OxyColor.FromAColor(170, Ink), LineStyle.Dash, 12);
        if (place is >= 0 and <= 1)
            model.Annotations.Add(rule);
    }

    private sealed class RulerAxis : LinearAxis
    {
        private readonly Ruler ruler;

        public RulerAxis(Ruler ruler, AxisPosition position)
        {
            (this.ruler, Position, Title, Minimum, Maximum, AxisTitleDistance, TickStyle) = (
                ruler,
                position,
                Text(ruler.Title, 50),
                0,
                1,
                10,
                TickStyle.None
            );
            (MajorGridlineStyle, MajorGridlineColor, MinorGridlineStyle, MinorGridlineColor) = (
                LineStyle.Solid,
                OxyColor.FromAColor(38, Ink),
                LineStyle.Solid,
                OxyColor.FromAColor(14, Ink)
            );
            LabelFormatter = place => ruler.Ticks.Count == 0 ? "" : ruler.Ticks.MinBy(tick => Math.Abs(ruler.Place(tick.Value) - place)).Label;
        }

        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = [.. ruler.Ticks.Select(tick => Math.Clamp(ruler.Place(tick.Value), 0, 1))];
            minorTickValues = [.. ruler.MinorTicks.Select(ruler.Place)];
        }
    }
}
