using OxyPlot;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>Draws boxes and wires in the house style, under a title and over their key.</summary>
internal static class SvgSketch
{
    private const int Margin = 16;
    private const int TitleRoom = 44;
    private const int KeyLine = 18;
    private const int MostLines = 4;
    private const EdgeRenderingMode Smooth = EdgeRenderingMode.PreferGeometricAccuracy;

    public static string Of(Sketch sketch)
    {
        int width = Math.Max(sketch.Options.Width, (int)sketch.Width + (2 * Margin));
        double keyTop = TitleRoom + sketch.Height + Margin;
        string title = Lettering.Heading.Fit(sketch.Title, width - Margin, 1)[0];
        string[] key = [.. sketch.Key.SelectMany(line => Lettering.Small.Fit(line, width - Margin, MostLines))];
        void Draw(IRenderContext canvas, OxyRect whole)
        {
            Lettering.Heading.Centre(canvas, title, new(width / 2.0, Margin + 2));
            DrawBody(canvas, sketch, new((width - sketch.Width) / 2, TitleRoom));
            for (int line = 0; line < key.Length; line++)
                Lettering.Small.Centre(canvas, key[line], new(width / 2.0, keyTop + 3 + (line * KeyLine)));
        }
        return SvgPicture.Document(
            title,
            width,
            (int)keyTop + (key.Length * KeyLine) + Margin,
            sketch.Options.IsInline,
            Draw
        );
    }

    private static void DrawBody(IRenderContext canvas, Sketch sketch, ScreenPoint origin)
    {
        ScreenPoint At(double x, double y) => new(origin.X + x, origin.Y + y);
        foreach ((double X, double Y)[] wire in sketch.Wires)
            canvas.DrawLine([.. wire.Select(point => At(point.X, point.Y))], Ink, 1.25, Smooth);
        foreach ((double x, double y, string text) in sketch.Labels)
            Lettering.Small.Centre(canvas, text, At(x, y + 3));
        foreach (SketchBox box in sketch.Boxes)
        {
            (double right, double bottom) = (box.Left + box.Width, box.Top + box.Height);
            OxyColor colour = Colour(box.IsStressed ? 1 : 0);
            canvas.DrawPolygon(
                [At(box.Left, box.Top), At(right, box.Top), At(right, bottom), At(box.Left, bottom)],
                OxyColor.FromAColor(36, colour),
                colour,
                box.IsStressed ? 3 : 1.25,
                Smooth,
                box.IsDashed ? [6, 4] : null
            );
            (double centre, double middle) = (box.Left + (box.Width / 2), box.Top + (box.Height / 2));
            Lettering.Body.Centre(canvas, box.Name, At(centre, middle - (box.Detail is null ? 0 : 7)));
            Lettering.Tiny.Centre(canvas, box.Detail ?? "", At(centre, middle + 10));
        }
    }
}
