namespace WeibullGen.Plots;

/// <summary>The labels that there is room for along each axis of a chart.</summary>
internal static class AxisLabels
{
    /// <summary>The least height of each row of an axis of names, all of which are shown.</summary>
    public const double RowHeight = 14;

    private const double GapAcross = 18;
    private const double GapUp = 7;
    private const double GapBetweenNames = 6;

    // Where each name would have less room than this, only some are shown, but never fewer than two.
    private const double NarrowestName = 52;

    private static readonly Lettering Letters = Lettering.Body;

    public static AxisLabel[] Across(Ruler ruler, AxisRoom room, double[] data, int lines)
    {
        if (ruler.Graduation is not null)
            return new TickChooser(ruler, room, Letters.Width, GapAcross).Choose(data);

        double pitch = room.Length * (ruler.Place(1) - ruler.Place(0));
        double needed = Math.Min(NarrowestName, Letters.Widest(ruler.Names.Select(Show.Plain))) + GapBetweenNames;
        int stride = Math.Clamp((int)Math.Ceiling(needed / pitch), 1, Math.Max(1, ruler.Names.Count / 2));
        double width = (stride * pitch) - GapBetweenNames;

        // Each name has the middle of its own stretch of the axis, so those at the ends stay inside the picture.
        int[] shown = [.. Enumerable.Range(0, ruler.Names.Count / stride).Select(i => (i * stride) + (stride / 2))];
        return Named(ruler, shown, room, width, lines);
    }

    public static AxisLabel[] Up(Ruler ruler, AxisRoom room, double[] data, double widestName) =>
        ruler.Graduation is null
            ? Named(ruler, [.. Enumerable.Range(0, ruler.Names.Count)], room, widestName, lines: 1)
            : new TickChooser(ruler, room, _ => Letters.LineHeight, GapUp).Choose(data);

    private static AxisLabel[] Named(Ruler ruler, int[] shown, AxisRoom room, double width, int lines)
    {
        string[] names = Abbreviations.Of(shown.Select(i => ruler.Names[i]), (_, text) =>
            Letters.Fits(text, width, lines)
        );
        AxisLabel Label(int index, string name) =>
            new(ruler.Place(index), room.Length * ruler.Place(index), Letters.Wrap(name, width));
        return [.. shown.Zip(names, Label)];
    }
}
