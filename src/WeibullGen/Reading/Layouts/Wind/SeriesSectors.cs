namespace WeibullGen;

/// <summary>
/// Gives each row of a series or frequency table its direction, from a column or from two components.
/// </summary>
internal sealed class SeriesSectors(Sheet sheet, WindColumns columns, int count)
{
    private readonly SectorBins bins = new(count);
    private readonly List<(LifeRow Edge, double Degrees)> waiting = [];
    private readonly DirectionCells? cells = columns.Roles.Find(WindSettings.DirectionColumn) is { } column
        ? new(column)
        : null;

    /// <summary>Takes the current row. One that has only an edge of its bin waits for the rest.</summary>
    public void Add(in LifeRow row, bool isEdge)
    {
        double degrees = cells?.Read() ?? OfComponents();
        if (isEdge)
            waiting.Add((row, degrees));
        else if (row.FitProblem() is null)
            bins.Add(row, degrees);
    }

    public SectorReadings[] Build(Func<LifeRow, LifeRow> binOfEdge)
    {
        waiting.ForEach(each => bins.Add(binOfEdge(each.Edge), each.Degrees));
        cells?.Finish();
        if (cells is null)
        {
            sheet.Notes.Add(
                "Directions are from the components: the first towards the east, and the second the north."
            );
        }
        sheet.Notes.AddRange(bins.Notes());
        return bins.Build();
    }

    private double OfComponents() =>
        columns.Components is [var u, var v]
            ? Compass.OfComponents(sheet.Numbers.At(u), sheet.Numbers.At(v))
            : throw ReadException.Ambiguous($"Name the column of directions with {WindSettings.DirectionColumn}.");
}
