namespace WeibullGen.Plots;

/// <summary>
/// Chooses the ticks of every graduated axis. No two labels touch, there are at least two, and some are by the data.
/// </summary>
/// <param name="ruler">The axis.</param>
/// <param name="room">Its pixels.</param>
/// <param name="extent">The pixels that a label takes along it.</param>
/// <param name="gap">The least between two labels.</param>
internal sealed class TickChooser(Ruler ruler, AxisRoom room, Func<string, double> extent, double gap)
{
    // The shares of the axis that may go without a label: at an end, between two, and beside the data.
    private const double BareEnd = 0.3;
    private const double BareMiddle = 0.5;
    private const double BesideData = 0.1;

    // Rounding may put a tick this far off the end.
    private const double Slack = 1e-3;

    // Labels that are too wide for any set are sought in each stretch of the axis, cut into so many.
    private static readonly int[] Divisions = [3, 10, 30];

    private readonly Graduation graduation = ruler.Graduation!;

    /// <param name="data">The places of the data, from 0 to 1.</param>
    public AxisLabel[] Choose(double[] data)
    {
        List<AxisLabel> labels = FullestSet();
        AddWhereClear(labels, graduation.Extras.Select(Label));
        if (LabelFor(data, labels) is { } byData)
        {
            labels.RemoveAll(other => !AreClear(byData, other));
            labels.Add(byData);
        }
        AddWhereClear(labels, BareStretches(labels).Select(stretch => Roundest(stretch.From, stretch.To)));
        return [.. (labels.Count > 1 ? labels : BestPair(data) ?? labels).OrderBy(label => label.Place)];
    }

    private List<AxisLabel> FullestSet() =>
        graduation
            .Sets.Select(set => set.Select(Label).OfType<AxisLabel>().ToList())
            .Where(set => set.Zip(set.Skip(1), AreClear).All(isClear => isClear))
            .MaxBy(set => set.Count)
        ?? [];

    private AxisLabel? LabelFor(double[] data, List<AxisLabel> labels)
    {
        (double from, double to) = NearData(data);
        return labels.Exists(label => label.Place >= from && label.Place <= to) ? null : Roundest(from, to);
    }

    // One dot is a mark on a curve, and no spread of data, so any place will do.
    private static (double From, double To) NearData(double[] data) =>
        data.Length < 2 ? (0, 1) : (data.Min() - BesideData, data.Max() + BesideData);

    private static List<(double From, double To)> BareStretches(List<AxisLabel> labels)
    {
        double[] places = [.. labels.Select(label => label.Place).Order()];
        if (places is not [var first, ..])
            return [];

        List<(double From, double To)> stretches = [];
        if (first > BareEnd)
            stretches.Add((0, first / 2));
        if (1 - places[^1] > BareEnd)
            stretches.Add(((places[^1] + 1) / 2, 1));
        foreach ((double from, double to) in places.Zip(places.Skip(1)))
        {
            if (to - from > BareMiddle)
                stretches.Add((double.Lerp(from, to, 0.4), double.Lerp(from, to, 0.6)));
        }
        return stretches;
    }

    /// <summary>Two clear labels, with one as near to the data as can be, and then as short as can be.</summary>
    private List<AxisLabel>? BestPair(double[] data)
    {
        IEnumerable<AxisLabel?> InEach(int count) =>
            Enumerable.Range(0, count).Select(i => Roundest((double)i / count, (i + 1.0) / count));
        AxisLabel[] all = [.. Divisions.SelectMany(InEach).OfType<AxisLabel>()];
        (double from, double to) = NearData(data);
        double Distance(AxisLabel label) => Math.Abs(label.Place - Math.Clamp(label.Place, from, to));
        return all.SelectMany(
                one => all.Where(other => AreClear(one, other)),
                (one, other) => (List<AxisLabel>)[one, other]
            )
            .MinBy(pair => (pair.Min(Distance), pair.Sum(label => label.Lines[0].Length)));
    }

    private void AddWhereClear(List<AxisLabel> labels, IEnumerable<AxisLabel?> more)
    {
        foreach (AxisLabel label in more.OfType<AxisLabel>())
        {
            if (labels.TrueForAll(other => AreClear(label, other)))
                labels.Add(label);
        }
    }

    private AxisLabel? Roundest(double from, double to)
    {
        (double one, double other) = (ValueAt(from), ValueAt(to));
        return Label(graduation.Roundest(Math.Min(one, other), Math.Max(one, other)));
    }

    private double ValueAt(double place) =>
        place switch
        {
            <= 0 => ruler.From,
            >= 1 => ruler.To,
            _ => ruler.ValueAt(place),
        };

    private AxisLabel? Label(Tick? tick)
    {
        if (tick is null || ruler.Place(tick.Value) is not (>= -Slack and <= 1 + Slack and var place))
            return null;
        return new(Math.Clamp(place, 0, 1), room.Centre(place, extent(tick.Label)), [tick.Label]);
    }

    private bool AreClear(AxisLabel one, AxisLabel other) =>
        one.Lines[0] != other.Lines[0]
        && Math.Abs(one.Centre - other.Centre) >= gap + ((extent(one.Lines[0]) + extent(other.Lines[0])) / 2);
}
