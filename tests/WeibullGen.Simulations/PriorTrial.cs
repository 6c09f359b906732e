using static WeibullGen.Observation;
using static WeibullGen.Simulations.Tables;

namespace WeibullGen.Simulations;

/// <summary>
/// How often a posterior's one-sided 95% lower bounds on B10 are above the truth, with no sample left out.
/// </summary>
internal sealed record PriorTrial(double Credible, double Gate, double Conflict)
{
    /// <summary>
    /// Given the failures to expect, each makes a test of lives whose cumulative hazard is their age.
    /// </summary>
    public static (string Name, Func<Random, double, Observation[]> Test)[] Tests =>
        [
            ("Complete", (random, failures) =>
                [.. Lives(random, (int)Math.Ceiling(failures)).Select(life => Failure(life))]
            ),
            ("Failure-ended", FailureEnded),
            ("Time-ended", (random, failures) => Watch(random, failures, Design.Until)),
            ("Staggered", (random, failures) =>
                Watch(random, failures, (life, end) => Design.Until(life, 2 * end * Truth.Uniform(random)))
            ),
            ("Four inspections", (random, failures) =>
                Watch(random, failures, (life, end) => Design.Inspect(life, end / 4, 4))
            ),
        ];

    public static IEnumerable<string[]> Table()
    {
        double[] expected = [1, 2, 3.2, 5, 8];
        yield return ["Test", .. expected.Select(failures => $"{failures} expected")];
        foreach ((string name, Func<Random, double, Observation[]> test) in Tests)
        {
            yield return
            [
                name,
                .. expected.Select(failures =>
                    Of(random => test(random, failures), name == Tests[^1].Name ? 400 : 2000, FromRandomPrior)
                        .ToString()
                ),
            ];
        }
    }

    public static IEnumerable<string[]> WrongTable()
    {
        double[] shapes = [0.8, 1.2, 2.5, 6];
        yield return ["A prior of 1.5 to 4", .. shapes.Select(shape => $"True shape {shape}")];
        (string Name, Func<Random, Observation[]> Test)[] tests =
        [
            ("5 units, all run to failure", random => Tests[0].Test(random, 5)),
            ("20 units, all run to failure", random => Tests[0].Test(random, 20)),
            ("100 units, until 2% should fail", random =>
                [.. Lives(random, 100).Select(life => Design.Until(life, 0.0202))]
            ),
        ];
        foreach ((string name, Func<Random, Observation[]> test) in tests)
            yield return [name, .. shapes.Select(shape => Of(test, 2000, _ => (1.5, 4, shape)).ToString())];
    }

    public static (double Low, double High, double Shape) FromRandomPrior(Random random)
    {
        (double centre, double reach) = (Math.Log(0.7) + (2 * random.NextDouble()), 0.15 + (0.6 * random.NextDouble()));
        double score = MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, Truth.Uniform(random));
        return (Math.Exp(centre - reach), Math.Exp(centre + reach), Math.Exp(centre + (reach * score / 1.959964)));
    }

    public static PriorTrial Of(
        Func<Random, Observation[]> test,
        int runs,
        Func<Random, (double Low, double High, double Shape)> draw
    )
    {
        (bool Credible, bool Gate, bool Conflict)[] found = Runs.Seeded(runs, random =>
        {
            (double low, double high, double shape) = draw(random);
            double Age(double hazard) => 1000 * Math.Pow(hazard, 1 / shape);
            Observation Aged(Observation row) =>
                row.Kind == ObservationKind.Suspension
                    ? Suspension(Age(row.Lower), row.Count)
                    : IntervalCensored(Age(row.Lower), Age(row.Upper));

            // A test that cannot be fitted passes no gate.
            if (
                !WeibullFit
                    .Posterior(LifeData.From(test(random).Select(Aged)), low, high)
                    .TryGetValue(out PosteriorFit fit)
            )
            {
                return (false, false, false);
            }
            bool Misses(BoundMethod method) =>
                fit.ToFittedLife().WithBoundMethod(method).BLifeBounds(10, sides: BoundSides.Lower).Lower
                > Age(-Math.Log(0.9));
            return (
                Misses(BoundMethod.Credible),
                Misses(BoundMethod.Calibrated),
                fit.Warnings.Any(each => each.Code == FitWarningCode.PriorConflict)
            );
        });
        return new(found.Share(run => run.Credible), found.Share(run => run.Gate), found.Share(run => run.Conflict));
    }

    public override string ToString() => $"{Percent(Credible)} / {Percent(Gate)} / {Percent(Conflict)}";

    private static IEnumerable<double> Lives(Random random, int units) =>
        Enumerable.Range(0, units).Select(_ => -Math.Log(Truth.Uniform(random)));

    private static Observation[] FailureEnded(Random random, double failures)
    {
        double[] first = [.. Lives(random, 30).Order().Take((int)Math.Ceiling(failures))];
        return [.. first.Select(life => Failure(life)), Suspension(first[^1], 30 - first.Length)];
    }

    private static Observation[] Watch(Random random, double failures, Func<double, double, Observation> observe)
    {
        int units = random.Next(15, 100);
        return [.. Lives(random, units).Select(life => observe(life, -Math.Log(1 - (failures / units))))];
    }
}
