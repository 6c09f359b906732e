using OxyPlot;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>Draws a rose, with its layers from light to dark so that it reads in grey.</summary>
internal sealed class SvgRose
{
    private const int TitleRoom = 58;
    private const int KeyRoom = 84;
    private const int CompassRoom = 56;
    private const int Widest = 400;
    private const int Narrowest = 120;
    private const int RingGap = 4;
    private const EdgeRenderingMode Smooth = EdgeRenderingMode.PreferGeometricAccuracy;

    private readonly Rose rose;
    private readonly int width;
    private readonly double radius;
    private readonly Ruler shares;
    private readonly AxisLabel[] rings;

    private SvgRose(Rose rose)
    {
        (this.rose, width) = (rose, rose.Options.Width);
        int across = Math.Min(Widest, width - CompassRoom);
        radius = Math.Max(Narrowest, Math.Min(across, rose.Options.Height - TitleRoom - KeyRoom ?? across)) / 2.0;
        shares = Ruler.Percent("", 0, 1.04 * rose.Petals.Max(petal => petal.Ends[^1]));
        var chooser = new TickChooser(
            shares,
            new(radius, radius, radius),
            label => Lettering.Tiny.Width(label + "%"),
            RingGap
        );
        rings = Array.FindAll(chooser.Choose([]), ring => ring.Place > 0);
    }

    public static string Of(Rose rose) => new SvgRose(rose).Document();

    private string Document()
    {
        string title = Lettering.Heading.Fit(rose.Title, width - 16, 1)[0];
        void Draw(IRenderContext canvas, OxyRect whole)
        {
            Lettering.Heading.Centre(canvas, title, new(width / 2.0, 18));
            DrawCompass(canvas);
            DrawPetals(canvas);
            LabelRings(canvas);
            DrawKey(canvas, whole.Height - 40);
            Lettering.Small.Centre(canvas, rose.Caption, new(width / 2.0, whole.Height - 13));
        }
        return SvgPicture.Document(title, width, TitleRoom + (int)(2 * radius) + KeyRoom, rose.Options.IsInline, Draw);
    }

    private ScreenPoint At(double degrees, double length) =>
        new(
            (width / 2.0) + (length * Math.Sin(degrees * Math.PI / 180)),
            TitleRoom + radius - (length * Math.Cos(degrees * Math.PI / 180))
        );

    private IEnumerable<ScreenPoint> Arc(double from, double to, double place)
    {
        int steps = (int)Math.Ceiling(Math.Abs(to - from) / 5);
        return Enumerable.Range(0, steps + 1).Select(step => At(from + ((to - from) * step / steps), radius * place));
    }

    private OxyColor Fill(int layer) =>
        OxyColor.Interpolate(
            OxyColor.FromRgb(198, 226, 242),
            OxyColor.FromRgb(8, 70, 130),
            layer / (rose.Layers.Length - 1.0)
        );

    private void DrawCompass(IRenderContext canvas)
    {
        var faint = OxyColor.FromAColor(50, Ink);
        foreach (AxisLabel ring in rings)
            canvas.DrawLine([.. Arc(0, 360, ring.Place)], faint, 1, Smooth);
        for (int degrees = 0; degrees < 360; degrees += 45)
        {
            canvas.DrawLine([At(0, 0), At(degrees, radius)], faint, 1, Smooth);
            Lettering.Body.Centre(canvas, Compass.Point(degrees), At(degrees, radius + 14));
        }
    }

    private void DrawPetals(IRenderContext canvas)
    {
        double half = 0.9 * 180 / rose.Petals.Length;
        foreach ((double degrees, double[] ends) in rose.Petals.Where(petal => petal.Ends[^1] > 0))
        {
            for (int layer = ends.Length - 1; layer >= 0; layer--)
            {
                canvas.DrawPolygon(
                    [At(0, 0), .. Arc(degrees - half, degrees + half, shares.Place(ends[layer]))],
                    Fill(layer),
                    OxyColors.White,
                    0.5,
                    Smooth
                );
            }
        }
    }

    // Along the shortest petal, where the labels hide least. One at the rim would meet a point of the compass.
    private void LabelRings(IRenderContext canvas)
    {
        (double degrees, double[] ends) = rose.Petals.MinBy(petal => petal.Ends[^1])!;
        AxisLabel[] inside = Array.FindAll(rings, ring => radius - ring.Centre > Lettering.Tiny.Size);
        AxisLabel[] pastPetal = Array.FindAll(inside, ring => ring.Place > shares.Place(ends[^1]));
        foreach (AxisLabel ring in pastPetal is [] ? inside : pastPetal)
            Lettering.Tiny.Centre(canvas, ring.Lines[0] + "%", At(degrees, ring.Centre));
    }

    private void DrawKey(IRenderContext canvas, double top)
    {
        double room = Math.Min(90.0, (double)width / rose.Layers.Length);
        for (int layer = 0; layer < rose.Layers.Length; layer++)
        {
            double middle = (width / 2.0) + (room * (layer - ((rose.Layers.Length - 1) / 2.0)));
            canvas.DrawRectangle(
                new(middle - (room / 2) + 2, top - 16, room - 4, 8),
                Fill(layer),
                OxyColors.Undefined,
                0,
                Smooth
            );
            Lettering.Small.Centre(canvas, rose.Layers[layer], new(middle, top + 3));
        }
    }
}
