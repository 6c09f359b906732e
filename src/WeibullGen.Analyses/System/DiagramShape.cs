namespace WeibullGen.Analyses;

/// <summary>
/// A piece of a block diagram, which a wire enters on the left and leaves on the right at one height.
/// </summary>
internal abstract record DiagramShape
{
    protected const double Gap = 18;

    public abstract double Width { get; }

    /// <summary>How far it reaches above its wire.</summary>
    public abstract double Above { get; }

    public abstract double Below { get; }

    /// <summary>Fills a sketch. A series that is too long for it goes on in further rows.</summary>
    public static void Lay(DiagramShape whole, Sketch sketch)
    {
        List<List<DiagramShape>> rows =
        [
            [],
        ];
        foreach (DiagramShape shape in whole is SeriesShape series ? series.Flattened : [whole])
        {
            if (rows[^1].Count > 0 && new SeriesShape([.. rows[^1], shape]).Width > sketch.Options.Width - (4 * Gap))
                rows.Add([]);
            rows[^1].Add(shape);
        }

        (double X, double Y)[] arriving = [];
        foreach (SeriesShape row in rows.Select(members => new SeriesShape(members)))
        {
            (double level, double end) = (sketch.Height + row.Above, row.Width + (2 * Gap));
            sketch.Wires.Add([.. arriving, (0, level), (Gap, level)]);
            row.Place(sketch, Gap, level);
            sketch.Wires.Add([(end - Gap, level), (end, level)]);
            double between = level + row.Below + Gap;
            arriving = [(end, level), (end, between), (0, between)];
            (sketch.Width, sketch.Height) = (Math.Max(sketch.Width, end), between + Gap);
        }
        sketch.Height -= 2 * Gap;
    }

    public abstract void Place(Sketch sketch, double left, double level);

    /// <summary>A generous estimate.</summary>
    protected static double WidthOf(string? text, double perLetter) =>
        (text ?? "").Sum(c => c > '\u2E00' || c is 'W' or 'M' ? 1.7 : 1) * perLetter;
}

internal sealed record BoxShape(string Name, string? Detail) : DiagramShape
{
    public bool IsStressed { get; init; }

    public bool IsDashed { get; init; }

    public override double Width => Gap + Math.Max(56, Math.Max(WidthOf(Name, 7.6), WidthOf(Detail, 6)));

    public override double Above => 21;

    public override double Below => Above;

    public override void Place(Sketch sketch, double left, double level) =>
        sketch.Boxes.Add(
            new(left, level - Above, Width, Above + Below, Name, Detail)
            {
                IsStressed = IsStressed,
                IsDashed = IsDashed,
            }
        );
}

internal sealed record SeriesShape(List<DiagramShape> Members) : DiagramShape
{
    public override double Width { get; } = Members.Sum(member => member.Width + Gap) - Gap;

    public override double Above { get; } = Members.Max(member => member.Above);

    public override double Below { get; } = Members.Max(member => member.Below);

    public IEnumerable<DiagramShape> Flattened =>
        Members.SelectMany(member => member is SeriesShape inner ? inner.Flattened : [member]);

    public override void Place(Sketch sketch, double left, double level)
    {
        for (int i = 0; i < Members.Count; left += Members[i++].Width + Gap)
        {
            if (i > 0)
                sketch.Wires.Add([(left - Gap, level), (left, level)]);
            Members[i].Place(sketch, left, level);
        }
    }
}

/// <summary>Branches side by side, under the rule that joins them unless any one will do.</summary>
internal sealed record ParallelShape(List<DiagramShape> Members, string? Rule) : DiagramShape
{
    private const double Between = 10;
    private const double RuleRoom = 20;

    public override double Width { get; } =
        Math.Max(Members.Max(member => member.Width) + (2 * Gap), WidthOf(Rule, 6.2));

    public override double Above => Rise + (Rule is null ? 0 : RuleRoom);

    public override double Below => Stacked - Rise;

    private double Stacked { get; } = Members.Sum(member => member.Above + member.Below + Between) - Between;

    // A lone branch keeps its wire straight.
    private double Rise => Members is [var only] ? only.Above : Stacked / 2;

    public override void Place(Sketch sketch, double left, double level)
    {
        (double top, double right) = (level - Rise, left + Width);
        if (Rule is not null)
            sketch.Labels.Add((left + (Width / 2), top - (RuleRoom * 0.7), Rule));
        foreach (DiagramShape member in Members)
        {
            (double start, double own) = (left + ((Width - member.Width) / 2), top + member.Above);
            sketch.Wires.Add([(left, level), (left, own), (start, own)]);
            member.Place(sketch, start, own);
            sketch.Wires.Add([(start + member.Width, own), (right, own), (right, level)]);
            top = own + member.Below + Between;
        }
    }
}
