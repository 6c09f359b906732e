namespace WeibullGen.Analyses;

/// <summary>The histogram of the speeds under the fitted density. Both leave room for the calms.</summary>
internal static class WindChart
{
    private const int MostBars = 40;

    public static Chart Of(WindClimate climate, WindFit? fit, ChartOptions canvas)
    {
        var x = Ruler.Linear("Wind speed (m/s)", 0, climate.Speeds.Quantile(0.9995));
        (double Speed, double Density)[] curve = [.. x.Steps(160).Select(speed => (speed, climate.Density(speed)))];
        (double From, double To, double Density)[] bars = fit is null ? [] : Bars(fit, x.To);

        // The density may be infinite at 0.
        double highest = curve.Skip(3).Select(at => at.Density).Concat(bars.Select(bar => bar.Density)).Max();
        var y = Ruler.Percent("Time (% per m/s)", 0, 1.08 * highest);
        var chart = new Chart("Wind speeds", x, y, canvas);
        if (fit is not null)
            chart.Bars("Measured", bars);
        string calms = climate.CalmFraction > 0 ? $", beside {Show.Percent(climate.CalmFraction, 2)} calms" : "";
        chart.Line($"Weibull{calms}", curve);
        return chart;
    }

    public static Rose RoseOf(WindFit fit, ChartOptions canvas)
    {
        const int Layers = 5;
        double width = Math.Max(1, Math.Round(fit.Climate.Speeds.Quantile(0.95) / (Layers - 1)));
        double[] limits = [.. Enumerable.Range(1, Layers - 1).Select(layer => layer * width)];
        string[] names =
        [
            .. limits.Select(top => $"{Show.Exact(top - width)}-{Show.Exact(top)}"),
            $"{Show.Exact(limits[^1])}+ m/s",
        ];
        Petal Of(WindSector sector, SectorReadings readings) =>
            new(sector.Centre, [.. readings.SharesBelow(limits).Append(1).Select(share => share * sector.Frequency)]);
        return new("Wind rose", names, [.. fit.Rose!.Sectors.Zip(fit.Source.Sectors, Of)], canvas)
        {
            Caption =
                fit.Calms > 0
                    ? $"Where the wind came from, apart from {Show.Percent(fit.Climate.CalmFraction, 2)} calms"
                    : "Share of the time, by where the wind came from",
        };
    }

    private static (double From, double To, double Density)[] Bars(WindFit fit, double fastest)
    {
        LifeData speeds = fit.Speeds.Data;
        double[] edges = Edges(speeds, fastest);
        double[] counts = new double[edges.Length - 1];
        foreach (LifeRow row in speeds.Rows.Where(row => !row.IsSuspension))
        {
            // A bin of the table that spans several bars is shared evenly among them.
            int first = Array.BinarySearch(edges, row.Lower) is var place && place < 0 ? ~place - 1 : place;
            for (int bar = first; bar < counts.Length && (bar == first || edges[bar] < row.Upper); bar++)
            {
                double overlap = Math.Min(row.Upper, edges[bar + 1]) - Math.Max(row.Lower, edges[bar]);
                counts[bar] += row.Count * (row.IsExact ? 1 : overlap / (row.Upper - row.Lower));
            }
        }
        return
        [
            .. counts.Select(
                (count, bar) => (edges[bar], edges[bar + 1], count / fit.Readings / (edges[bar + 1] - edges[bar]))
            ),
        ];
    }

    // Bars are a whole number of the readings' own steps wide, and centred on them, or rounding would show as a comb.
    private static double[] Edges(LifeData speeds, double fastest)
    {
        LifeRow[] distinct = [.. speeds.Merged(1000)?.Rows ?? []];
        double[] marks =
        [
            .. distinct.SelectMany(row => new[] { row.Lower, row.Upper }).Where(double.IsFinite).Distinct().Order(),
        ];
        if (speeds.Tally.ExactRows == 0 && marks.Length is > 1 and <= 2 * MostBars)
            return [.. marks.Prepend(0).Distinct()];

        double wanted = fastest / Math.Clamp(Math.Sqrt(speeds.Units), 8, MostBars / 2);
        double step = marks.Zip(marks.Skip(1), (a, b) => b - a).Order().ElementAtOrDefault(marks.Length / 2);
        (double width, double offset) =
            step > 0 ? (step * Math.Max(1, Math.Round(wanted / step)), step / 2) : (wanted, 0);
        return [0, .. Enumerable.Range(1, (int)(fastest / width) + 1).Select(bar => (bar * width) + offset)];
    }
}
