using System.Net;
using OxyPlot;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>Any picture as an SVG document.</summary>
internal static class SvgPicture
{
    public static string Of(Picture picture) =>
        picture switch
        {
            Sketch sketch => SvgSketch.Of(sketch),
            Rose rose => SvgRose.Of(rose),
            _ => SvgChart.Of((Chart)picture),
        };

    /// <summary>An inline picture takes its ink from the page, and any other stands on white.</summary>
    public static string Document(
        string title,
        int width,
        int height,
        bool isInline,
        Action<IRenderContext, OxyRect> draw
    )
    {
        var canvas = new SvgCanvas();
        var whole = new OxyRect(0, 0, width, height);
        if (!isInline)
        {
            canvas.DrawRectangle(
                whole,
                OxyColors.White,
                OxyColors.Undefined,
                0,
                EdgeRenderingMode.PreferGeometricAccuracy
            );
        }
        draw(canvas, whole);
        string body = $"{canvas}</svg>";

        // Pictures in one page share an id space, so each names its clipping paths after its own content.
        uint id = body.Aggregate(2166136261, (hash, c) => unchecked((hash ^ c) * 16777619));
        body = body.Replace("\"clipPath", $"\"c{id:x}-", StringComparison.Ordinal)
            .Replace("(#clipPath", $"(#c{id:x}-", StringComparison.Ordinal);
        if (isInline)
            body = body.Replace($"rgb({Ink.R},{Ink.G},{Ink.B})", "currentColor", StringComparison.Ordinal);
        string size = $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"";
        string label = WebUtility.HtmlEncode(Show.Plain(title));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {size} role=\"img\" aria-label=\"{label}\">{body}\n";
    }
}
