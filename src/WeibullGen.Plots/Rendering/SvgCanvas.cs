using System.Net;
using System.Text;
using OxyPlot;

namespace WeibullGen.Plots;

/// <summary>
/// Takes OxyPlot's drawing as SVG elements. OxyPlot's own exporter needs the XML library, which would be a twentieth of
/// the page's download.
/// </summary>
internal sealed class SvgCanvas : RenderContextBase
{
    private const double LineHeight = 1.2;

    private readonly StringBuilder svg = new("\n");
    private int openClips;
    private int clips;

    public override int ClipCount => openClips;

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(new Lettering(fontSize, fontWeight).Width(text), LineHeight * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) =>
        Shape(
            $"polyline points=\"{Points(points)}\"",
            Style(OxyColors.Undefined, stroke, thickness, dashArray, lineJoin),
            ShouldUseAntiAliasingForLine(edgeRenderingMode, points)
        );

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) =>
        Shape(
            $"polygon points=\"{Points(points)}\"",
            Style(fill, stroke, thickness, dashArray, lineJoin),
            ShouldUseAntiAliasingForLine(edgeRenderingMode, points)
        );

    public override void DrawRectangle(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) => Shape($"rect {Box(rect)}", Style(fill, stroke, thickness), ShouldUseAntiAliasingForRect(edgeRenderingMode));

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        string centre = $"cx=\"{Number(rect.Center.X)}\" cy=\"{Number(rect.Center.Y)}\"";
        Shape(
            $"ellipse {centre} rx=\"{Number(rect.Width / 2)}\" ry=\"{Number(rect.Height / 2)}\"",
            Style(fill, stroke, thickness),
            isSmooth: true
        );
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        if (string.IsNullOrEmpty(text))
            return;

        // Text is placed by its baseline, since viewers other than browsers ignore any other.
        double drop =
            LineHeight
            * fontSize
            * (
                verticalAlignment switch
                {
                    VerticalAlignment.Top => 1,
                    VerticalAlignment.Middle => 0.5,
                    _ => 0,
                }
            );
        (double sine, double cosine) = Math.SinCos(rotation * Math.PI / 180);
        string anchor = horizontalAlignment switch
        {
            HorizontalAlignment.Center => "middle",
            HorizontalAlignment.Right => "end",
            _ => "start",
        };
        string place =
            $"translate({Number(p.X - (sine * drop))},{Number(p.Y + (cosine * drop))})"
            + (rotation == 0 ? "" : $" rotate({Number(rotation)})");
        string font =
            $"font-family=\"{fontFamily}, sans-serif\" font-size=\"{Number(fontSize)}\" "
            + $"font-weight=\"{Number(fontWeight)}\"";
        string opacity = fill.A == byte.MaxValue ? "" : $" fill-opacity=\"{Number(fill.A / 255.0)}\"";
        Element(
            $"<text text-anchor=\"{anchor}\" transform=\"{place}\" {font} "
                + $"fill=\"{Colour(fill)}\"{opacity}>{WebUtility.HtmlEncode(Show.Plain(text))}</text>"
        );
    }

    public override void PushClip(OxyRect clippingRectangle)
    {
        string id = $"clipPath{Number(++clips)}";
        Element($"<defs><clipPath id=\"{id}\"><rect {Box(clippingRectangle)} /></clipPath></defs>");
        Element($"<g clip-path=\"url(#{id})\">");
        openClips++;
    }

    public override void PopClip()
    {
        openClips--;
        Element("</g>");
    }

    public override string ToString() => svg.ToString();

    private static string Number(double value) => Show.Fixed(value, "0.####");

    private static string Colour(OxyColor colour) => $"rgb({colour.R},{colour.G},{colour.B})";

    private static string Points(IList<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));

    private static string Box(OxyRect box) =>
        $"x=\"{Number(box.Left)}\" y=\"{Number(box.Top)}\" width=\"{Number(box.Width)}\" "
        + $"height=\"{Number(box.Height)}\"";

    private static string Style(
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        double[]? dashes = null,
        LineJoin join = LineJoin.Miter
    )
    {
        static string Paint(string part, OxyColor colour) =>
            colour.IsInvisible()
                ? $"{part}:none"
                : $"{part}:{Colour(colour)}"
                    + (colour.A == byte.MaxValue ? "" : $";{part}-opacity:{Number(colour.A / 255.0)}");

        string line = stroke.IsInvisible() ? "" : $";stroke-width:{Number(thickness)}";
        string dashed = dashes is [_, ..] ? $";stroke-dasharray:{string.Join(',', dashes.Select(Number))}" : "";
        string joined =
            join == LineJoin.Miter ? "" : $";stroke-linejoin:{(join == LineJoin.Round ? "round" : "bevel")}";
        return $"{Paint("fill", fill)};{Paint("stroke", stroke)}{line}{dashed}{joined}";
    }

    private void Shape(string start, string style, bool isSmooth) =>
        Element($"<{start} style=\"{style}\"{(isSmooth ? "" : " shape-rendering=\"crispEdges\"")} />");

    private void Element(string text) => svg.Append(' ', 2 * (openClips + 1)).Append(text).Append('\n');
}
