namespace WeibullGen.Analyses;

/// <summary>The axes of probability paper, which cover the data and the answers asked for.</summary>
internal static class PaperRulers
{
    // One failure, or none, has no spread to set the axis by, so the line is followed up to this factor in time.
    private const double AboutOneFailure = 20;

    // The paper runs between these cumulative hazards, of 5% and 99.4%, unless the data calls for others.
    private const double UsualFoot = 0.05;
    private const double UsualTop = 5.2;

    // Room beyond the outermost points, and for a line and its band beyond those, as factors of hazard.
    private const double BelowPoints = 1.8;
    private const double AbovePoints = 1.3;
    private const double LineBelow = 20;
    private const double LineAbove = 6;

    // A line is followed to its B1, its B10 and past the 63.2% mark, if those are near the data.
    private static readonly double[] Landmarks = [0.01, 0.1, 0.7];

    /// <param name="lives">The lines.</param>
    /// <param name="points">The failures, as they are plotted.</param>
    /// <param name="data">The lives that those come from.</param>
    /// <param name="options">The canvas.</param>
    public static Ruler Times(
        FittedLife[] lives,
        (double Time, double Hazard)[] points,
        LifeData[] data,
        ChartOptions options
    )
    {
        ILifeDistribution[] followed = Evidence.Followed(lives);
        double[] failures = [.. points.Select(point => point.Time).Distinct()];
        double[] seen = [.. failures, .. data.Select(each => each.Tally.LastSeen)];
        bool hasSpread = failures.Length > 1;
        double[] landmarks = [.. followed.SelectMany(life => Landmarks.Skip(hasSpread ? 1 : 0).Select(life.Quantile))];
        double firstSuspension = data.SelectMany(Evidence.SuspendedAges).Where(age => age > 0).DefaultIfEmpty().Min();
        return LogRange
            .Of([.. seen is [] ? landmarks : seen, .. options.AgesAsked(followed)])
            .Toward([.. landmarks, firstSuspension], hasSpread ? 1 : AboutOneFailure)
            .ToRuler(options.TimeTitle);
    }

    /// <summary>The share failed, for lines that are drawn across an axis of times.</summary>
    public static Ruler Shares(
        ILifeDistribution[] lines,
        (double Time, double Hazard)[] points,
        Ruler times,
        ChartOptions options,
        ErrorLaw? errors = null
    )
    {
        double[] marked = [.. points.Select(point => point.Hazard), .. options.Asked.Hazards(lines)];
        double[] atEnd = [.. lines.Select(line => line.CumulativeHazard(times.To))];
        double lowest = points is [] ? LogRange.Of([.. marked, .. atEnd, 2 * UsualFoot]).Least : marked.Min();

        // The first line is followed down to where the margin of the time axis ends.
        double atStart = Math.Max(lines[0].CumulativeHazard(times.ValueAt(LogRange.StartPlace)), lowest / LineBelow);
        double foot = LogRange.Of([lowest / BelowPoints, UsualFoot, atStart]).Least;

        // Where very few have failed, the rest of the paper would be empty.
        double reached = Math.Min(UsualTop, LineAbove * Math.Max(lowest, atEnd.Max()));
        double top = marked.Select(hazard => AbovePoints * hazard).Append(reached).Max();
        return Ruler.Paper(options.FailedTitle, foot, top, errors);
    }
}
