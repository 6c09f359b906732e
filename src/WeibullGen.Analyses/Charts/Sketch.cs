namespace WeibullGen.Analyses;

/// <summary>Boxes joined by wires, placed in pixels from the top left.</summary>
internal sealed class Sketch(string subject, ChartOptions options) : Picture(subject, options)
{
    public double Width { get; set; }

    public double Height { get; set; }

    public List<SketchBox> Boxes { get; } = [];

    public List<(double X, double Y)[]> Wires { get; } = [];

    /// <summary>Small words, each centred on a point.</summary>
    public List<(double X, double Y, string Text)> Labels { get; } = [];

    /// <summary>Lines beneath it that say what its marks mean.</summary>
    public List<string> Key { get; } = [];
}

/// <summary>A box with a name, and smaller words under that.</summary>
internal sealed record SketchBox(double Left, double Top, double Width, double Height, string Name, string? Detail)
{
    public bool IsStressed { get; init; }

    public bool IsDashed { get; init; }
}
