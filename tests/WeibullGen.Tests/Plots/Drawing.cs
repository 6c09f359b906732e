using System.Xml.Linq;
using WeibullGen.Plots;

namespace WeibullGen.Tests.Plots;

/// <summary>A drawn SVG as a reader sees it. Text is measured by Arial's own widths, not the product's.</summary>
internal sealed class Drawing
{
    // Thousandths of an em, from the space to the tilde.
    private static readonly int[] Arial = Array.ConvertAll(
        (
            "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 "
            + "278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 "
            + "667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 "
            + "222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584"
        ).Split(' '),
        int.Parse
    );

    private readonly XElement root;

    public Drawing(string svg)
    {
        root = XElement.Parse(svg);
        Texts = [.. Elements("text").Select(Measured)];
    }

    public Drawing(Picture picture)
        : this(SvgPicture.Of(picture)) { }

    public double Width => (double)root.Attribute("width");

    public double Height => (double)root.Attribute("height");

    public DrawnText[] Texts { get; }

    /// <summary>The widest empty rectangle: the others are hollow dots.</summary>
    public DrawnBox Frame =>
        field ??= Elements("rect")
            .Where(rect => $"{rect.Attribute("style")}".Contains("fill:none"))
            .Select(BoxOf)
            .MaxBy(box => box.Right - box.Left);

    /// <summary>The first line of each label under the frame, from the left.</summary>
    public DrawnText[] XLabels => [.. Texts.Where(text => text.Box.Top - Frame.Bottom is > 0 and < 15)];

    /// <summary>From the foot.</summary>
    public DrawnText[] YLabels => [.. Texts.Where(text => text.Anchor == "end" && text.Box.Right < Frame.Left)];

    public DrawnText[] Legend => [.. Texts.Where(text => text.Anchor == "start" && text.Box.Top > Frame.Bottom)];

    /// <summary>All its text, with wrapped lines joined again.</summary>
    public string Words => string.Join(' ', Texts.Select(text => text.Text));

    public void AssertLegible()
    {
        foreach ((int i, DrawnText text) in Texts.Index())
        {
            Assert.True(
                text.Box is { Left: >= 0, Top: >= 0 } && text.Box.Right <= Width && text.Box.Bottom <= Height,
                $"{text} runs off the picture."
            );
            Assert.DoesNotContain(Texts[..i], other => other.Box.Meets(text.Box));
        }
    }

    private static DrawnBox BoxOf(XElement rect)
    {
        (double x, double y) = ((double)rect.Attribute("x"), (double)rect.Attribute("y"));
        return new(x, y, x + (double)rect.Attribute("width"), y + (double)rect.Attribute("height"));
    }

    private static DrawnText Measured(XElement text)
    {
        string[] transform = text.Attribute("transform").Value.Split('(', ',', ')');
        (double x, double y) = (double.Parse(transform[1]), double.Parse(transform[2]));
        double size = (double)text.Attribute("font-size");
        double bolding = (double)text.Attribute("font-weight") > 400 ? 1.08 : 1;
        double length = bolding * size * text.Value.Sum(c => c is >= ' ' and <= '~' ? Arial[c - ' '] : 1000) / 1000;
        string anchor = text.Attribute("text-anchor").Value;
        double before = length * Array.IndexOf(["start", "middle", "end"], anchor) / 2;
        (double ascent, double descent) = (0.75 * size, 0.21 * size);
        DrawnBox box = transform[3].Contains("rotate")
            ? new(x - ascent, y + before - length, x + descent, y + before)
            : new(x - before, y - ascent, x - before + length, y + descent);
        return new(text.Value, anchor, box);
    }

    private IEnumerable<XElement> Elements(string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);
}

internal sealed record DrawnText(string Text, string Anchor, DrawnBox Box);

internal sealed record DrawnBox(double Left, double Top, double Right, double Bottom)
{
    public double Centre => (Left + Right) / 2;

    public double Middle => (Top + Bottom) / 2;

    public bool Meets(DrawnBox other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}
