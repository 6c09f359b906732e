using WeibullGen.Materials;
using static WeibullGen.Simulations.Tables;

namespace WeibullGen.Simulations;

/// <summary>
/// Tests of a material drawn at random: its modulus, the specimens' sizes, the part's size and its load.
/// </summary>
internal sealed record StrengthTrial(int Specimens, int Sizes, StrengthTrial.Loss Losses)
{
    public enum Loss
    {
        None,
        OtherFlaws,
        MachineLimit,
    }

    public static IEnumerable<string[]> Table()
    {
        yield return
        [
            "Specimens",
            "A-basis",
            "Modulus",
            "Chance under a varying load",
            "Its allowable",
            "Unbiased modulus",
            "`sizeLaw`",
        ];
        (string Name, StrengthTrial Trial)[] trials =
        [
            ("5", new(5, 1, Loss.None)),
            ("30", new(30, 1, Loss.None)),
            ("12, of 3 sizes", new(12, 3, Loss.None)),
            ("40, of 2 sizes", new(40, 2, Loss.None)),
            ("15, a third from other flaws", new(15, 1, Loss.OtherFlaws)),
            ("20, of 2 sizes, some unbroken", new(20, 2, Loss.MachineLimit)),
        ];
        foreach ((string name, StrengthTrial trial) in trials)
        {
            Result[] runs = trial.Run(2000);
            string Misses(Func<Result, int> side) =>
                $"{Percent(runs.Share(run => side(run) < 0))} / {Percent(runs.Share(run => side(run) > 0))}";
            yield return
            [
                name,
                Percent(runs.Share(run => run.Basis)),
                Misses(run => run.Modulus),
                Misses(run => run.Chance),
                Misses(run => run.Allowable),
                $"{runs.Average(run => run.Unbiased):F3}",
                trial.Sizes > 1 ? Percent(runs.Share(run => run.SizeLaw)) : "",
            ];
        }
    }

    public Result[] Run(int runs) => [.. Runs.Seeded(runs, Once).OfType<Result>()];

    // -1 if the lower bound is above the truth, and 1 if the upper is below it.
    private static int Side(Bounds bounds, Bounds truth) =>
        truth.Estimate < bounds.Lower ? -1
        : truth.Estimate > bounds.Upper ? 1
        : 0;

    private Result Once(Random random)
    {
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        (double modulus, double ratio, double part) = (Between(3, 40), Between(2, 30), Between(0.3, 1000));
        double Draw(double size) => 500 * Math.Pow(-Math.Log(Truth.Uniform(random)) / size, 1 / modulus);
        (Observation Strength, double Size) Specimen(int i)
        {
            double size = Math.Pow(ratio, i % Sizes);
            (double strength, double end) = (
                Draw(size),
                Losses switch
                {
                    Loss.OtherFlaws => Draw(size / 2),
                    Loss.MachineLimit => 480,
                    _ => double.PositiveInfinity,
                }
            );
            return (strength < end ? Observation.Failure(strength) : Observation.Suspension(end), size);
        }

        StrengthFit truth = StrengthFit.Known(modulus, 500, 1).AtSize(part).Value;
        (double typical, double scatter) = (truth.Distribution.Quantile(Between(1e-7, 1e-2)), Between(0.02, 0.3));
        AppliedLoad load = random.Next(3) switch
        {
            0 => AppliedLoad.Normal(typical, scatter * typical),
            1 => AppliedLoad.Lognormal(Math.Log(typical), scatter),
            _ => AppliedLoad.Weibull(1 / scatter, typical),
        };
        if (
            !StrengthFit
                .OfSizes(Enumerable.Range(0, Specimens).Select(Specimen), each => each.Strength, each => each.Size)
                .Bind(fit => fit.AtSize(part))
                .TryGetValue(out StrengthFit fit) || fit.UnbiasedModulus is not { } unbiased
        )
        {
            return null;
        }
        return new(
            fit.ABasis > truth.Distribution.Quantile(0.01),
            Side(fit.ModulusBounds(0.9), truth.ModulusBounds()),
            Side(fit.FailureProbability(load, 0.9), truth.FailureProbability(load)),
            Side(fit.AllowableStress(1e-5, load, 0.9), truth.AllowableStress(1e-5, load)),
            unbiased / modulus,
            Sizes > 1 && fit.Warnings.Any(warning => warning.Code == FitWarningCode.SizeLaw)
        );
    }

    public sealed record Result(bool Basis, int Modulus, int Chance, int Allowable, double Unbiased, bool SizeLaw);
}
