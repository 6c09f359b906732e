namespace WeibullGen.Plots;

/// <summary>A label of an axis.</summary>
/// <param name="Place">That of its tick, from 0 to 1.</param>
/// <param name="Centre">Its own, in pixels along the axis: at its tick, unless that would run off the picture.</param>
/// <param name="Lines">Its text.</param>
internal sealed record AxisLabel(double Place, double Centre, string[] Lines)
{
    /// <summary>Whether it reads upwards, as names do that have no room side by side.</summary>
    public bool IsUpright { get; init; }

    public double Height => IsUpright ? Lettering.Body.Widest(Lines) : Lines.Length * Lettering.Body.LineHeight;
}

/// <summary>The pixels along an axis, and those beyond each end that its labels may use.</summary>
internal sealed record AxisRoom(double Length, double Before, double After)
{
    public double Centre(double place, double extent) =>
        Math.Max((extent / 2) - Before, Math.Min(place * Length, Length + After - (extent / 2)));
}

/// <summary>The labels that there is room for along each axis of a chart.</summary>
internal static class AxisLabels
{
    /// <summary>The least height of each row of an axis of names, all of which are shown.</summary>
    public const double RowHeight = 14;

    private const double GapAcross = 18;
    private const double GapUp = 7;
    private const double GapBetweenNames = 6;

    private const int MostNameLines = 3;

    // Where each name would have less width than the first, they stand upright, and no taller than the second.
    private const double NarrowestName = 52;
    private const double TallestName = 104;

    private static readonly Lettering Letters = Lettering.Body;

    public static AxisLabel[] Across(Ruler ruler, AxisRoom room, double[] data)
    {
        if (ruler.Graduation is not null)
            return new TickChooser(ruler, room, Letters.Width, GapAcross).Choose(data);

        double pitch = room.Length * (ruler.Place(1) - ruler.Place(0));
        double width = pitch - GapBetweenNames;
        if (width >= Math.Min(NarrowestName, Letters.Widest(ruler.Names.Select(Show.Plain))))
            return Named(ruler, room, stride: 1, width, MostNameLines);

        AxisLabel[] names = Named(ruler, room, (int)Math.Ceiling(RowHeight / pitch), TallestName, lines: 1);
        return Array.ConvertAll(names, name => name with { IsUpright = true });
    }

    public static AxisLabel[] Up(Ruler ruler, AxisRoom room, double[] data, double widestName) =>
        ruler.Graduation is null
            ? Named(ruler, room, stride: 1, widestName, lines: 1)
            : new TickChooser(ruler, room, _ => Letters.LineHeight, GapUp).Choose(data);

    private static AxisLabel[] Named(Ruler ruler, AxisRoom room, int stride, double width, int lines)
    {
        int[] shown = [.. Enumerable.Range(0, ruler.Names.Count).Where(i => i % stride == 0)];
        string[] names = Abbreviations.Of(shown.Select(i => ruler.Names[i]), (_, text) =>
            Letters.Fits(text, width, lines)
        );
        AxisLabel Label(int index, string name) =>
            new(ruler.Place(index), room.Length * ruler.Place(index), Letters.Wrap(name, width));
        return [.. shown.Zip(names, Label)];
    }
}
