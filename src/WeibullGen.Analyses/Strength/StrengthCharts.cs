using WeibullGen.Materials;

namespace WeibullGen.Analyses;

/// <summary>What a plot of strength shows.</summary>
internal enum StrengthPlot
{
    Probability,
    Load,
}

internal static class StrengthCharts
{
    /// <summary>Each size that was tested on its own line, and a band about the size that was asked for.</summary>
    public static Chart OnPaper(StrengthSummary summary, ChartOptions canvas)
    {
        StrengthFit fit = summary.Fit;
        (double modulus, double size) = (fit.Distribution.Shape, fit.Size ?? 1);
        IGrouping<double, Specimen>[] sizes = [.. fit.Specimens.GroupBy(each => each.Size).OrderBy(alike => alike.Key)];
        Weibull LineAt(double own) => new(modulus, fit.Distribution.Scale * Math.Pow(size / own, 1 / modulus));
        PaperSample Sample(double own, IEnumerable<Specimen> specimens, string more = "") =>
            new(
                new(fit.Size is null ? "Weibull" : $"Size {Show.Number(own, 4)}{more}", Parameters(LineAt(own))),
                LineAt(own),
                specimens.Any() ? StrengthChecks.AtOneSize(specimens, own, modulus) : null
            );
        PaperSample[] samples =
            sizes.Length < FitPlots.MostGroups
                ?
                [
                    Sample(size, fit.Specimens.Where(each => each.Size == size)),
                    .. sizes.Where(alike => alike.Key != size).Select(alike => Sample(alike.Key, alike)),
                ]
                : [Sample(size, fit.Specimens, ", with every specimen carried to it")];
        return ProbabilityChart.OfSamples(samples, Canvas(summary, canvas), chart => AddBand(chart, summary));
    }

    public static Chart OfBatches(Batch[] batches, ChartOptions canvas)
    {
        static PaperSample Sample(Batch batch)
        {
            StrengthFit fit = batch.Summary.Value.Fit;
            return new(
                new(batch.Name, Parameters(fit.Distribution)),
                fit.Distribution,
                StrengthChecks.AtOneSize(fit.Specimens, fit.Size ?? 1, fit.Distribution.Shape)
            );
        }
        return ProbabilityChart.OfSamples(
            Array.ConvertAll(batches, Sample),
            AtItsSize(batches[0].Summary.Value, canvas),
            _ => { }
        );
    }

    /// <summary>
    /// The tails that decide the chance of failure, on a log scale so that they can be seen to cross.
    /// </summary>
    public static Chart OfLoad(StrengthSummary summary, ChartOptions canvas)
    {
        (Weibull strength, AppliedLoad load) = (summary.Fit.Distribution, summary.Load!);
        double least = Math.Max(1e-30, Math.Min(1e-3, summary.Chance!.Estimate / 10));
        double from = Math.Min(strength.Quantile(least), load.Law is { } law ? Math.Exp(law.LogStress(-2)) : load.Mean);
        double to = Math.Max(strength.Quantile(0.99), load.Mean);
        var x = Ruler.Linear(
            Canvas(summary, canvas).Titled("Stress"),
            Math.Max(0, from - (0.1 * (to - from))),
            1.05 * to
        );
        var chart = new Chart("Load against strength", x, Ruler.Logarithmic("Share", least, 1.5), canvas);
        double[] stresses = [.. x.Steps(240).Where(stress => stress > 0)];
        double Shown(double share) => Math.Max(share, least / 1e3);
        chart.Line("Parts that are weaker", stresses.Select(stress => (stress, Shown(strength.Cdf(stress)))));
        if (load.Law is { } varying)
        {
            chart.Line(
                "Loads that are higher",
                stresses.Select(stress =>
                    (stress, Shown(Math.Exp(varying.LogAbove(varying.ScoreOf(Math.Log(stress))))))
                )
            );
        }
        else
        {
            chart.Post(load.Mean, "load");
        }
        chart.Level(summary.Chance.Estimate, "chance of failure");
        return chart;
    }

    private static string Parameters(Weibull line) => LegendText.Parameters(line, shape: "modulus");

    private static ChartOptions Canvas(StrengthSummary summary, ChartOptions canvas) =>
        canvas with
        {
            Unit = summary.Unit,
            Quantity = summary.Quantity,
            ShareTitle = "Broken (%)",
        };

    private static ChartOptions AtItsSize(StrengthSummary summary, ChartOptions canvas) =>
        Canvas(summary, canvas) with
        {
            Quantity = summary.Fit.Size is { } size
                ? $"{summary.Quantity}, carried to size {Show.Number(size, 4)}"
                : summary.Quantity,
        };

    // Bounds on stress at even steps up the paper are quicker to find than those on the share, and make the same band.
    private static void AddBand(Chart chart, StrengthSummary summary)
    {
        if (summary.Fit.Links is not { } links)
            return;
        const double Farthest = 30;
        (double from, double to) = (Math.Log(chart.Y.From) - 1, Math.Min(Math.Log(Farthest), Math.Log(chart.Y.To) + 1));
        (double LogHazard, Bounds Stress)[] steps =
        [
            .. Enumerable
                .Range(0, 31)
                .Select(step => from + ((to - from) * step / 30))
                .Select(logHazard =>
                    (logHazard, links.Stress(Math.Exp(logHazard), summary.Fit.Size ?? 1, summary.Level))
                ),
        ];
        double HazardAt(double stress, Func<Bounds, double> end)
        {
            int next = Array.FindIndex(steps, step => end(step.Stress) >= stress);
            if (next <= 0)
                return Math.Exp(next == 0 ? from : to);
            (double low, double high) = (end(steps[next - 1].Stress), end(steps[next].Stress));
            double share = low > 0 ? Math.Log(stress / low) / Math.Log(high / low) : 1;
            return Math.Exp(double.Lerp(steps[next - 1].LogHazard, steps[next].LogHazard, share));
        }
        chart.Band(
            Bounds.Describe(BoundMethod.Calibrated, summary.Level.Confidence, summary.Level.Sides) + " bounds",
            chart
                .X.Steps(120)
                .Select(stress =>
                    (stress, HazardAt(stress, bounds => bounds.Upper), HazardAt(stress, bounds => bounds.Lower))
                )
        );
    }
}
