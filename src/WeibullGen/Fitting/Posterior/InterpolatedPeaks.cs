namespace WeibullGen;

/// <summary>
/// The <see cref="LevelPeak"/> at any shape, for data so long that each costs much. A posterior asks about hundreds of
/// shapes that lie close together, and the peak is smooth in the shape, so a few in each narrow cell give the rest.
/// </summary>
internal sealed class InterpolatedPeaks(Func<double, LevelPeak> find)
{
    private const double CellWidth = 0.04;
    private const int NodesInACell = 6;

    // A cell's first visits are direct, since a search passes through most cells only once or twice.
    private readonly Dictionary<double, LevelPeak> found = [];
    private readonly Dictionary<double, int> visits = [];
    private readonly Dictionary<double, Interpolant[]> cells = [];

    public LevelPeak At(double logShape)
    {
        if (found.TryGetValue(logShape, out LevelPeak known))
            return known;
        double centre = CellWidth * Math.Round(logShape / CellWidth);
        visits[centre] = visits.TryGetValue(centre, out int before) ? before + 1 : 1;
        if (before < NodesInACell / 2)
            return found[logShape] = find(logShape);

        if (!cells.TryGetValue(centre, out Interpolant[]? parts))
            cells[centre] = parts = Cell(centre);
        var peak = new LevelPeak(parts[0].At(logShape).Value, parts[1].At(logShape).Value, parts[2].At(logShape).Value);
        return Scalar.IsFinite(peak.Level + peak.Height + peak.Order) ? peak : find(logShape);
    }

    private Interpolant[] Cell(double centre)
    {
        double[] nodes = Interpolant.Nodes(centre, CellWidth / 2, NodesInACell);
        LevelPeak[] peaks = [.. nodes.Select(find)];
        return
        [
            new(nodes, peaks.Select(peak => peak.Level)),
            new(nodes, peaks.Select(peak => peak.Height)),
            new(nodes, peaks.Select(peak => peak.Order)),
        ];
    }
}
