namespace WeibullGen.Analyses;

internal enum RepairChartKind
{
    MeanCumulative,
    Cost,
    Timeline,
    Duane,
}

/// <summary>The pictures of a repair log.</summary>
internal static class RepairCharts
{
    // More marks than these only darken a picture, and swell its file.
    private const int MostSteps = 300;
    private const int MostSystems = 24;

    public static Chart Of(RepairSummary summary, RepairChartKind kind, ChartOptions canvas)
    {
        ChartOptions options = canvas with { Title = canvas.IsInline ? null : summary.Title, Unit = summary.Unit };
        return kind switch
        {
            RepairChartKind.Timeline => Timeline(summary.Log, options),
            RepairChartKind.Duane => Duane(summary, options),
            _ => Cumulative(kind == RepairChartKind.Cost ? summary.Cost! : summary.Events, summary, options),
        };
    }

    /// <summary>So many of a count's places, evenly spread from the first to the last.</summary>
    private static IEnumerable<int> Spread(int count, int most) =>
        count <= most
            ? Enumerable.Range(0, count)
            : Enumerable.Range(0, most).Select(i => (int)((long)i * (count - 1) / (most - 1)));

    /// <summary>
    /// The power law's events over just the ages that were watched, to match the mean cumulative function, and over
    /// all those after the log ends.
    /// </summary>
    private static double Fitted(RepairSummary summary, double age) =>
        summary
            .Watched.Append((From: summary.Log.LastAge, To: double.PositiveInfinity))
            .TakeWhile(stretch => stretch.From < age)
            .Sum(stretch =>
                summary.Fit!.ExpectedEvents(Math.Min(age, stretch.To)) - summary.Fit.ExpectedEvents(stretch.From)
            );

    private static Chart Cumulative(MeanCumulative function, RepairSummary summary, ChartOptions options)
    {
        var watched = Ruler.Linear(options.Titled("Age"), 0, summary.Log.LastAge);
        double[] ages =
            function.Ages.Count > MostSteps
                ? [.. watched.Steps(MostSteps).Select(age => Math.Min(age, summary.Log.LastAge))]
                : [0, .. function.Ages, summary.Log.LastAge];
        Bounds[] values = Array.ConvertAll(ages, age => function.BoundsAt(age, summary.Confidence));
        (double Age, Bounds Value)[] corners =
        [
            .. ages.Skip(1)
                .SelectMany((age, i) => new[] { (age, values[i]), (age, values[i + 1]) })
                .Prepend((0, values[0])),
        ];

        bool hasCurve = summary.Fit is not null && !function.IsCost;
        Ruler x = hasCurve ? Ruler.Linear(watched.Title, 0, summary.Ages.Append(watched.To).Max()) : watched;
        double highest = Math.Max(values[^1].Estimate, hasCurve ? Fitted(summary, x.To) : 0);
        double top = values[^1].HasUpper ? Math.Clamp(values[^1].Upper, highest, 2 * highest) : highest;
        string subject = function.IsCost ? "cost" : "events";
        var chart = new Chart(
            $"Mean cumulative {subject}",
            x,
            Ruler.Linear($"Mean {subject} of a system", 0, 1.05 * top),
            options
        );
        if (summary.Log.Systems > 1)
        {
            chart.Band(
                $"{Show.Percent(summary.Confidence, 6)} bounds",
                corners.Where(at => at.Value.HasUpper).Select(at => (at.Age, at.Value.Lower, at.Value.Upper))
            );
        }
        chart.Line("From the log", corners.Select(at => (at.Age, at.Value.Estimate)));
        if (hasCurve)
        {
            chart.Line(
                new LegendText("Power law", $"shape {Show.Number(summary.Fit!.Shape, 3)}"),
                x.Steps(200).Select(age => (age, Fitted(summary, age)))
            );
        }
        if (x.To > watched.To)
            chart.Post(watched.To, "the log ends");
        return chart;
    }

    private static Chart Timeline(RepairLog log, ChartOptions options)
    {
        // The sample runs from the system with the fewest events to that with the most, which is drawn at the top.
        int[] ranked =
        [
            .. Enumerable.Range(0, log.Systems).OrderBy(i => log.Counts[i]).ThenBy(i => log.Watches[i].End),
        ];
        int[] shown =
        [
            .. Spread(ranked.Length, options.Width < 600 ? MostSystems / 2 : MostSystems)
                .Select(place => ranked[place]),
        ];
        string subject =
            shown.Length < log.Systems
                ? $"Events of {shown.Length} of the {Show.Count(log.Systems)} systems"
                : "Events by system";
        var chart = new Chart(
            subject,
            Ruler.Linear(options.Titled("Age"), 0, 1.02 * log.LastAge),
            Ruler.Named("System", [.. shown.Select(i => log.Watches[i].Name)]),
            options
        );

        chart.Line(
            "Watched",
            shown.SelectMany(
                (system, row) =>
                    new (double, double)[]
                    {
                        (log.Watches[system].Start, row),
                        (log.Watches[system].End, row),
                        (double.NaN, double.NaN),
                    }
            )
        );
        IEnumerable<(double, double)> Dots(int system, int row)
        {
            RepairEvent[] events = log.EventsOf(system).ToArray();
            return Spread(events.Length, MostSteps).Select(i => (events[i].Age, (double)row));
        }
        chart.Dots("Event", shown.SelectMany(Dots));
        return chart;
    }

    /// <summary>Age over the events so far, on log scales, where a power law is a straight line.</summary>
    private static Chart Duane(RepairSummary summary, ChartOptions options)
    {
        // The first events take most of a log axis, so they are all kept.
        CumulativeStep[] steps = summary.Events.Steps;
        IEnumerable<int> kept =
            steps.Length <= MostSteps
                ? Spread(steps.Length, MostSteps)
                : Enumerable
                    .Range(0, MostSteps + 1)
                    .Select(i => (int)Math.Round(Math.Pow(steps.Length, (double)i / MostSteps)) - 1)
                    .Distinct();

        // Events at ages that nobody watched can come only from the power law.
        double Missed(double age) =>
            summary.Fit is null ? 0 : Math.Max(0, summary.Fit.ExpectedEvents(age) - Fitted(summary, age));
        (double Age, double Mtbf)[] points =
        [
            .. kept.Select(i => (steps[i].Age, steps[i].Age / (steps[i].Mean + Missed(steps[i].Age)))),
        ];
        Ruler x = LogRange.Of([points[0].Age, summary.Log.LastAge, .. summary.Ages]).ToRuler(options.Titled("Age"));
        (double Age, double Mtbf)[] soFar = summary.Fit is { } fit
            ? [.. x.Steps(1).Select(age => (age, age / fit.ExpectedEvents(age)))]
            : [];
        (double Age, double Mtbf)[] present = Array.ConvertAll(soFar, at => (at.Age, at.Mtbf / summary.Fit!.Shape));

        // The lines' left ends may be far from any data, and set the height only if an age there was asked about.
        int skipped = summary.Ages.Any(age => age > 0 && age < points[0].Age) ? 0 : 1;
        double[] heights = [.. points.Concat(soFar.Skip(skipped)).Concat(present.Skip(skipped)).Select(at => at.Mtbf)];
        var y = Ruler.Logarithmic(
            options.Titled("Mean time between failures"),
            heights.Min() / 1.5,
            1.5 * heights.Max()
        );
        var chart = new Chart("Duane plot", x, y, options);
        if (summary.Fit is not null)
        {
            chart.Line("Power law, since new", soFar);
            chart.Line("Power law, at that age", present);
        }
        chart.Dots("Log, since new", points);
        return chart;
    }
}
