using MathNet.Numerics.Statistics;
using WeibullGen.Systems;
using static WeibullGen.Simulations.Tables;

namespace WeibullGen.Simulations;

/// <summary>How often a system's one-sided 95% bounds on survival miss, and how far its lower one stands off.</summary>
/// <param name="Lower">The share of lower bounds above the truth.</param>
/// <param name="Upper">The share of upper bounds below it.</param>
/// <param name="Caution">The median of the chance of failure at the lower bound, over the true one.</param>
internal sealed record SystemTrial(double Lower, double Upper, double Caution)
{
    private const int FewestFailures = 5;

    public static IEnumerable<string[]> RandomTable()
    {
        // Seeds below 1,000 are for trying out a change, so that these systems stay unseen until it is done.
        const int FirstSeed = 1001;
        SystemTrial[] trials = [.. Enumerable.Range(FirstSeed, 60).Select(seed => Random(seed, 500))];
        yield return ["Over 60 systems", "Lower", "Upper", "Caution"];
        foreach (
            (string name, int percent) in new[] { ("Least", 0), ("Median", 50), ("90th percentile", 90), ("Most", 100) }
        )
        {
            double Of(Func<SystemTrial, double> figure) => trials.Select(figure).Percentile(percent);
            yield return
            [
                name,
                .. new SystemTrial(Of(each => each.Lower), Of(each => each.Upper), Of(each => each.Caution)).Cells(),
            ];
        }
    }

    public static IEnumerable<string[]> HardTable()
    {
        yield return ["Different parts, five failures each", "Lower", "Upper", "Caution"];
        (string Name, int Needed, int Parts)[] systems =
        [
            ("One alone", 1, 1),
            ("3 in series", 3, 3),
            ("12 in series", 12, 12),
            ("4 in parallel", 1, 4),
            ("8 in parallel", 1, 8),
            ("5 of 8", 5, 8),
        ];
        foreach ((string name, int needed, int parts) in systems)
            yield return [name, .. OfAlike(needed, parts, 1000).Cells()];
    }

    /// <summary>Parts with one life and complete tests, at the age by which 1% of systems fail.</summary>
    public static SystemTrial OfAlike(int needed, int parts, int runs)
    {
        var truth = Truth.Weibull(2);
        Func<Random, FittedLife> fit = Fitter(truth, Design.Complete, FewestFailures);
        double Failure(double time) =>
            MathNet.Numerics.Distributions.Binomial.CDF(1 - truth.Cdf(time), parts, needed - 1);
        return Of(Failure, 0.01, runs, random =>
            Block.AtLeast(needed, [.. Enumerable.Range(0, parts).Select(i => Part.Fitted($"P{i}", fit(random)))])
        );
    }

    public static SystemTrial Random(int seed, int runs)
    {
        var draw = new Random(new Random(seed).Next());
        double Between(double least, double most) => least * Math.Pow(most / least, draw.NextDouble());
        Truth[] truths =
        [
            .. Enumerable
                .Range(0, draw.Next(2, 9))
                .Select(_ =>
                    draw.Next(4) == 0
                        ? Truth.Lognormal(Between(0.4, 1.2), Between(500, 2000))
                        : Truth.Weibull(Between(0.7, 4), Between(500, 2000))
                ),
        ];
        Func<Random, FittedLife>[] fits = Array.ConvertAll(truths, truth =>
            Fitter(truth, Design.OfExactTimes[draw.Next(Design.OfExactTimes.Length)], (int)Between(FewestFailures, 30))
        );
        var structure = new RandomStructure(draw, truths.Length, hasStandby: seed % 12 == 0);
        double Failure(double time) =>
            structure.FailureProbability([
                .. structure.Units.Select(unit =>
                    unit.IsPair ? OfPair(truths[unit.Part], time) : truths[unit.Part].Cdf(time)
                ),
            ]);
        return Of(Failure, Between(0.001, 0.3), runs, random =>
        {
            Dictionary<int, Part> parts = structure
                .Units.Select(unit => unit.Part)
                .Distinct()
                .ToDictionary(part => part, part => Part.Fitted(RandomStructure.Name(part), fits[part](random)));
            return structure.ToBlock(part => parts[part]);
        });
    }

    private static double OfPair(Truth truth, double time)
    {
        const int Steps = 2000;
        double first = truth.Cdf(time);
        return first
            * Enumerable
                .Range(0, Steps)
                .Average(i => truth.Cdf(Math.Max(0, time - truth.Quantile(first * (i + 0.5) / Steps))));
    }

    private static Func<Random, FittedLife> Fitter(Truth truth, Design design, int failures)
    {
        Func<Random, LifeData> sample = design.Plan(truth, failures);
        return random =>
        {
            while (true)
            {
                if (
                    sample(random) is { Failures: >= FewestFailures } data
                    && truth.Fit(data) is { IsSuccess: true } fit
                )
                {
                    return fit.Value.ToFittedLife();
                }
            }
        };
    }

    private static SystemTrial Of(Func<double, double> failure, double chance, int runs, Func<Random, Block> sample)
    {
        double time = Math.Exp(Truth.Bisect(x => failure(Math.Exp(x)) - chance, -15, 12));

        // Each end of a 90% interval is a one-sided 95% bound.
        Bounds[] found = Runs.Seeded(runs, random => SystemLife.Of(sample(random)).Value.SurvivalBounds(time, 0.9));
        return new(
            found.Share(each => each.Lower > 1 - chance),
            found.Share(each => each.Upper < 1 - chance),
            found.Select(each => (1 - each.Lower) / chance).Median()
        );
    }

    private string[] Cells() => [Percent(Lower), Percent(Upper), $"{Caution:F1}"];
}
