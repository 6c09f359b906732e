using OxyPlot;

namespace WeibullGen.Plots;

/// <summary>Series differ in dash and in dot as well as in colour, so that a picture reads in grey.</summary>
internal static class HouseStyle
{
    public static readonly OxyColor Ink = OxyColor.FromRgb(29, 36, 48);

    // Okabe and Ito's colours, and three more.
    private static readonly uint[] Palette =
    [
        0x0072B2,
        0xD55E00,
        0x009E73,
        0xCC79A7,
        0xE69F00,
        0x56B4E9,
        0x8B6CBA,
        0x8C6D31,
        0x7F7F7F,
    ];

    private static readonly double[]?[] Dashes =
    [
        null,
        [9, 5],
        [2.5, 3.5],
        [11, 4, 2.5, 4],
        [18, 5],
        [5, 5],
        [11, 3, 2.5, 3, 2.5, 3],
        [2.5, 8],
        [8, 3, 8, 9],
    ];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    public static OxyColor Colour(int series) => OxyColor.FromUInt32(0xFF000000 | Palette[series % Palette.Length]);

    public static double[]? Dash(int series) => Dashes[series % Dashes.Length];

    /// <summary>Once the shapes run out, they come again hollow. With no series, a dot is plain.</summary>
    public static (MarkerType Shape, OxyColor Fill, OxyColor Stroke) Dot(int? series)
    {
        OxyColor colour = OxyColor.FromAColor(215, series is { } own ? Colour(own) : Ink);
        bool isHollow = series / Markers.Length % 2 == 1;
        return (
            Markers[(series ?? 0) % Markers.Length],
            isHollow ? OxyColors.Undefined : colour,
            isHollow ? colour : OxyColors.Undefined
        );
    }
}
