using System.Text;
using OxyPlot;

namespace WeibullGen.Plots;

/// <summary>A size and weight of text, which measures, wraps and draws it.</summary>
internal sealed record Lettering(double Size, double Weight = FontWeights.Normal)
{
    private const double Leading = 1.2;
    private const double BoldWidening = 1.1;

    // From the middle of a line down to its baseline, as a share of the size.
    private const double Drop = 0.35;

    // In ems, erring wide for Arial and the fonts that stand in for it. Any other character goes by its case.
    private static readonly (string Characters, double Width)[] Widths =
    [
        (" .,:;()[]!'|/\\-fIiljrt", 0.34),
        ("+<=>~", 0.6),
        ("&GOQw", 0.78),
        ("mM%", 0.9),
        ("W@…—", 1.02),
    ];

    public static Lettering Heading { get; } = new(15, FontWeights.Bold);

    public static Lettering Body { get; } = new(13);

    public static Lettering Small { get; } = new(12);

    public static Lettering Tiny { get; } = new(11);

    public OxyColor Colour { get; init; } = HouseStyle.Ink;

    public double LineHeight => Leading * Size;

    public double Width(string text) => Size * (Weight > FontWeights.Normal ? BoldWidening : 1) * text.Sum(Ems);

    public double Widest(IEnumerable<string> lines) => lines.Select(Width).DefaultIfEmpty().Max();

    /// <summary>Lines that are no wider than the room, broken between words where that is possible.</summary>
    public string[] Wrap(string text, double room)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., var last] && Width($"{last} {word}") <= room)
                lines[^1] = $"{last} {word}";
            else
                lines.AddRange(Pieces(word, room));
        }
        return [.. lines];
    }

    public bool Fits(string text, double room, int lines) =>
        Width(text) <= lines * (room + Size) && Wrap(text, room).Length <= lines;

    /// <summary>A user's text in so many lines at most, shortened if need be.</summary>
    public string[] Fit(string text, double room, int lines) =>
        Wrap(Abbreviations.Of([text], (_, shown) => Fits(shown, room, lines))[0], room);

    public void Centre(IRenderContext canvas, string line, ScreenPoint at) => Draw(canvas, [line], at.X, at.Y);

    /// <summary>Draws lines downwards from the middle of the first.</summary>
    public void Draw(
        IRenderContext canvas,
        IEnumerable<string> lines,
        double x,
        double middle,
        HorizontalAlignment alignment = HorizontalAlignment.Center
    )
    {
        foreach (string line in lines)
        {
            Draw(canvas, line, new(x, middle + (Drop * Size)), 0, alignment);
            middle += LineHeight;
        }
    }

    /// <summary>Draws lines that read upwards, rightwards from the middle of the first.</summary>
    public void DrawUpwards(
        IRenderContext canvas,
        IEnumerable<string> lines,
        double middle,
        double y,
        HorizontalAlignment alignment
    )
    {
        foreach (string line in lines)
        {
            Draw(canvas, line, new(middle + (Drop * Size), y), -90, alignment);
            middle += LineHeight;
        }
    }

    private static double Ems(char c)
    {
        const char FirstSymbol = '\u2000';
        const char FirstBeyondLatin = '\u0370';
        foreach ((string characters, double width) in Widths)
        {
            if (characters.Contains(c, StringComparison.Ordinal))
                return width;
        }
        return c switch
        {
            >= FirstSymbol => 1.02,
            >= FirstBeyondLatin => char.IsUpper(c) ? 0.85 : 0.66,
            _ => char.IsUpper(c) ? 0.72 : 0.57,
        };
    }

    private void Draw(IRenderContext canvas, string line, ScreenPoint at, double turn, HorizontalAlignment alignment) =>
        canvas.DrawText(at, line, Colour, "Arial", Size, Weight, turn, alignment, VerticalAlignment.Bottom);

    private IEnumerable<string> Pieces(string word, double room)
    {
        string piece = "";
        foreach (Rune letter in word.EnumerateRunes())
        {
            if (piece.Length > 0 && Width(piece + letter) > room)
            {
                yield return piece;
                piece = "";
            }
            piece += letter;
        }
        yield return piece;
    }
}
