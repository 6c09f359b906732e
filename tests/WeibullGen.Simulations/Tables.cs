using MathNet.Numerics.Statistics;

namespace WeibullGen.Simulations;

/// <summary>The simulated tables of docs/simulations.md, as rows of cells under a header.</summary>
internal static class Tables
{
    public static (string Name, Func<IEnumerable<string[]>> Rows)[] All =>
        [
            ("methods", Methods),
            ("bounds", Bounds),
            ("designs", Designs),
            ("saved", SavedTrial.Table),
            ("checks", Checks),
            ("mixtures", Mixtures),
            ("warranty", Warranty),
            ("usage", UsageCoverage.Table),
            ("cohorts", UsageCoverage.CohortTable),
            ("fleet", Fleet),
            ("replacement", Replacement),
            ("plant", PlantTrial.Table),
            ("systems", SystemTrial.RandomTable),
            ("hard-systems", SystemTrial.HardTable),
            ("prior", PriorTrial.Table),
            ("wrong-prior", PriorTrial.WrongTable),
            ("strength", StrengthTrial.Table),
            ("power-law", RepairTables.PowerLaw),
            ("repair-checks", RepairTables.Checks),
            ("counted", RepairTables.Counted),
        ];

    private static IEnumerable<string[]> Methods()
    {
        yield return ["Failures", "Fisher", "Profile likelihood", "Calibrated"];
        BoundMethod[] methods = [BoundMethod.Fisher, BoundMethod.Likelihood, BoundMethod.Calibrated];
        foreach (int failures in new[] { 2, 4, 9, 30, 100 })
        {
            yield return
            [
                $"{failures}",
                .. methods.Select(method =>
                    Percent(BoundMisses.Of(Design.Complete, Truth.Weibull(2), failures, 10_000, method)[0].Lower)
                ),
            ];
        }
    }

    private static IEnumerable<string[]> Bounds()
    {
        yield return
        [
            "Data",
            "Failures",
            "Weibull, B10",
            "Weibull, worst",
            "Lognormal, worst",
            "Log-logistic, worst",
            "Exponential",
        ];
        foreach (Design design in Design.All)
        {
            foreach (int failures in design.FewestFailures == 2 ? [2, 4, 10] : new[] { 5, 15 })
            {
                Misses[][] misses =
                [
                    .. new[]
                    {
                        Truth.Weibull(2),
                        Truth.Lognormal(0.8),
                        Truth.LogLogistic(2.5),
                        Truth.Exponential(),
                    }.Select(truth => BoundMisses.Of(design, truth, failures, 2500)),
                ];
                yield return [design.Name, $"{failures}", Worst(misses[0][..1]), .. misses.Select(Worst)];
            }
        }
    }

    private static IEnumerable<string[]> Designs()
    {
        // Seeds below 1,000 are for trying out a change, so that these designs stay unseen until it is done.
        const int FirstSeed = 1001;
        const int Count = 42;
        static DesignTrial Try(RandomDesign design) =>
            DesignTrial.Of(
                design,
                design is { Watch: Watch.OneLook, Model: LifeModel.Mixture or LifeModel.Competing } ? 250 : 1000
            );

        yield return ["Seed", "Design", "Quantity", "Lower", "Upper", "Most false alarms"];
        List<DesignTrial> trials = [];
        foreach (
            DesignTrial trial in Enumerable
                .Range(FirstSeed, 2 * Count)
                .Select(seed => Try(new(seed)))
                .OfType<DesignTrial>()
                .Take(Count)
        )
        {
            trials.Add(trial);
            (RandomDesign design, (string name, double share)) = (
                trial.Design,
                trial.Alarms.MaxBy(alarm => alarm.Value)
            );
            yield return
            [
                $"{design.Seed}",
                $"{design}",
                $"{design.Quantity}",
                Percent(trial.Lower),
                Percent(trial.Upper),
                $"{Percent(share)} `{name}`",
            ];
        }

        Func<DesignTrial, double>[] columns =
        [
            trial => trial.Lower,
            trial => trial.Upper,
            trial => trial.Alarms.Values.Max(),
        ];
        yield return ["", "**Median**", "", .. columns.Select(column => Percent(trials.Select(column).Median()))];
        yield return ["", "**Worst**", "", .. columns.Select(column => Percent(trials.Max(column)))];
    }

    private static IEnumerable<string[]> Checks()
    {
        yield return ["Data", "Weibull, 15 failures", "100", "2,000", "Lognormal, 100", "500", "Mixture, 100"];
        (Truth Truth, int Failures)[] cases =
        [
            (CheckRates.Weibull, 15),
            (CheckRates.Weibull, 100),
            (CheckRates.Weibull, 2000),
            (CheckRates.Lognormal, 100),
            (CheckRates.Lognormal, 500),
            (CheckRates.Mixture, 100),
        ];
        foreach (Design design in Design.All.Except([Design.TimeEndedEarly]).Concat(CheckRates.Rounded))
        {
            yield return
            [
                design.Name,
                .. cases.Select(each => Percent(CheckRates.PoorFit(design, each.Truth, each.Failures, 1000))),
            ];
        }
    }

    private static IEnumerable<string[]> Mixtures()
    {
        yield return ["Data", "One Weibull, 15 failures", "40", "150", "Mixture, 150"];
        (Truth Truth, int Failures)[] cases =
        [
            (CheckRates.Weibull, 15),
            (CheckRates.Weibull, 40),
            (CheckRates.Weibull, 150),
            (CheckRates.Mixture, 150),
        ];
        foreach (Design design in new[] { Design.Complete, Design.TimeEndedLate })
        {
            yield return
            [
                design.Name,
                .. cases.Select(each => Percent(CheckRates.MixtureFirst(design, each.Truth, each.Failures, 500))),
            ];
        }
    }

    private static IEnumerable<string[]> Warranty()
    {
        yield return ["Records", "Shape", "10 failures", "30", "300"];
        foreach (
            (Records records, string name) in new[]
            {
                (Records.Chart, "Chart"),
                (Records.SameMonthChart, "Chart with same-month returns"),
                (Records.Lives, "Lives"),
            }
        )
        {
            foreach (double shape in new[] { 0.6, 1, 2.5 })
            {
                yield return
                [
                    name,
                    $"{shape}",
                    .. new[] { 10, 30, 300 }.Select(failures =>
                        Percent(
                            ForecastCoverage.Of(
                                records,
                                shape,
                                failures,
                                records == Records.SameMonthChart ? 400 : 1000
                            )
                        )
                    ),
                ];
            }
        }
    }

    private static IEnumerable<string[]> Fleet()
    {
        yield return ["Model", "10 failures", "30", "100"];
        foreach (FleetCoverage fleet in FleetCoverage.All)
        {
            IEnumerable<(double Interval, double Spares)> found = new[] { 10, 30, 100 }.Select(failures =>
                fleet.Of(failures, 400)
            );
            yield return [fleet.Name, .. found.Select(each => $"{Percent(each.Interval)} / {Percent(each.Spares)}")];
        }
    }

    private static IEnumerable<string[]> Replacement()
    {
        yield return ["Shape", "Failures", "Best age", "Saving", "Excess cost", "Wear-out shown"];
        foreach ((double shape, int failures) in new[] { (1.0, 8), (1.5, 8), (3, 8), (1.5, 40), (3, 40) })
        {
            var found = ReplacementCoverage.Of(Design.Complete, shape, failures, 1000);
            yield return
            [
                $"{shape}",
                $"{failures}",
                .. new[] { found.Interval, found.Saving, found.ExcessCost, found.WearOutShown }.Select(Percent),
            ];
        }
    }

    private static string Worst(Misses[] misses) =>
        $"{100 * misses.Max(each => each.Lower):F1} / {100 * misses.Max(each => each.Upper):F1}";

    public static string Percent(double share) => $"{100 * share:F1}";
}
