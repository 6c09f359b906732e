using System.Collections;
using System.Text;
using WeibullGen.Maintenance;
using WeibullGen.Materials;
using WeibullGen.Systems;
using Block = WeibullGen.Systems.Block;

namespace WeibullGen.Tests.Json;

/// <summary>
/// Values of every public record, with the awkward ones that real data gives: infinities and no bounds.
/// </summary>
internal static class Specimens
{
    /// <summary>An age that is in the rows of every fit, and is no summary of them.</summary>
    public const double RawAge = 123.4567;

    public static object[] All { get; } = Reachable(Roots());

    private static IEnumerable<object> Roots()
    {
        Observation[] rows =
        [
            .. new[] { 90, 101, RawAge, 135, 150, 170, 600, 690, 720, 790, 850, 905 }.Select(
                (age, i) => Observation.Failure(age).WithMode(i % 2 == 0 ? "a" : "b")
            ),
            Observation.Suspension(9500, 30),
        ];
        LifeData lives = LifeData.From(rows);
        LikelihoodFit fit = WeibullFit.MaximumLikelihood(lives).Value;
        SavedModel saved = SavedModel.From(fit);
        Conditions use = Conditions.Of("load", 2).With("site", "007");
        RegressionFile file = RegressionReader
            .Parse($"hours,load\n{RawAge},1\n200,1\n310,1\n40,2\n65,2\n99,2\n", [new("load")])
            .Value;
        RegressionFit regression = WeibullFit.Regression(file.Data).Value;
        RepairFile repairs = RepairLogReader.Parse(File.ReadAllText(Repo.At("samples/data/trucks.csv"))).Value;
        PowerLawFit growth = PowerLawFit
            .Of(RepairLog.From([RepairHistory.Until(500, [40, RawAge, 260, 330, 390, 470])]))
            .Value;
        SurvivalTable table = SurvivalTable.From([new(2, 0.8), new(5, 0.55), new(10, 0.35)]);
        var weibull = new Weibull(0.3, 100, 5);
        static MemoryStream Sample(string name) => new(File.ReadAllBytes(Repo.At("samples/data/" + name)));
        DataFile claims = WarrantyChart
            .ReadClaims(
                Sample("car-claims.csv"),
                Sample("car-sales.csv"),
                WarrantyOptions.Default.WithUsageLimit(36_000),
                ReadOptions.Default.WithCohortColumn("Plant")
            )
            .Value;
        SystemLife system = SystemLife
            .Of(Block.Parallel(2 * Part.Fitted("A", fit.ToFittedLife()), Part.Fixed("B", 0.1)))
            .Value;
        var oneSided = BoundOptions.Default.WithSides(BoundSides.Lower);
        return
        [
            lives,
            fit,
            system,
            WeibullFit.Posterior(lives, 1, 3).Value,
            LifeTestPlan.ForUnits(LifeTestSetup.Of(2, 10, 100, 200), 20).Value,
            system.Parts[0],
            system.Importance(100),
            system.SmallestCutSets(100),
            system.UncertaintyShares(100),
            UsageFit.Of(claims).Value,
            ClaimCohort.AllOf(claims),
            FutureSales.Read(Sample("car-future-sales.csv"), claims).Value,
            PlantLives
                .Parse(
                    "asset,date\nA,2020-01-01\nA,2020-03-01\n",
                    null,
                    ReadOptions.Default.WithPlantColumn(PlantColumn.Work, "none")
                )
                .Value,
            CostTable.Read(Sample("plant-costs.csv")).Value,
            IntervalPlan.Of(lives, 1, 9, 100),
            saved,
            saved.Life,
            saved.Data,
            fit.ToFittedLife(),
            fit.ToFittedLife().Draws()[0],
            fit.BLifeBounds(10, oneSided),
            fit.GoodnessOfFit().Value,
            RepairHistory.Until(9, [2, 5]),
            WeibullFit.RankRegression(lives).Value,
            WeibullFit.Weibayes(lives, 2).Value,
            WeibullFit.Anchored(table).Value,
            WeibullFit.LeastSquares(table).Value,
            WeibullFit.Anchored(table).Value.Rows,
            table,
            WeibullFit.Competing(lives).Value,
            WeibullFit.Defective(lives).Value,
            ModelComparison.OfAll(lives).Value,
            ModelComparison.Of(LifeData.FromTimes([1, 2, 4])).Value,
            SavedModel.FromRegression(regression),
            GroupComparison
                .Of(new Dictionary<string, LifeData> { ["a"] = lives, ["b"] = LifeData.FromTimes([5, 9, 14]) })
                .Value,
            file,
            regression,
            regression.Exposure(0.25),
            RegressionData.From(rows, row => row),
            Observation.IntervalCensored(3, 9, 4).WithEntry(1).WithMode("rust"),
            Observation.LeftCensored(2),
            use,
            new Covariate("load", CovariateLaw.Power),
            new Covariate("site"),
            StressProfile.From([new(5, use), new(double.PositiveInfinity, use)]),
            new RunningUnit(7000).WithCount(400).WithUsage(12).WithConditions(use),
            saved.Predict(new(100), 50),
            SavedModel.From(WeibullFit.Defective(lives).Value).Predict(new(50_000), 50),
            FleetForecast.Of(saved, [new(100)], 50),
            FieldCheck.Of(saved, lives).Value,
            ScoredFleet.Read(saved, new MemoryStream(Encoding.UTF8.GetBytes("age\n5\n")), FleetOptions.Over(9)).Value,
            FleetOptions.Over(9).WithMeanRemainingLife(true),
            oneSided,
            FitOptions.Default.WithFixedShape(2),
            ReadOptions.Default.WithColumn(ColumnRole.Time, "t"),
            WarrantyOptions.Default.WithPeriods(2),
            WarrantyForecast.FromFit(fit, lives, WarrantyOptions.Default.WithPeriods(2)).Value,
            ReplacementAdvice.Of(fit, 1, 10),
            Replacement.Best(weibull, 1, 2),
            new Demonstration(0.9, 0.95, 1),
            repairs,
            growth,
            RepairTrend.Of(repairs.Log),
            MeanCumulative.OfEvents(repairs.Log),
            EventForecast.Of(growth, 100).Value,
            RepairDecisions.Overhaul(growth, 9, 1),
            Nonparametric.KaplanMeier(lives).Value,
            Nonparametric.Turnbull(lives).Value,
            Nonparametric.PlotPoints(lives).Value,
            weibull,
            new Lognormal(1, 40),
            new LogLogistic(0.5, 2),
            new WeibullMixture(0.3, weibull, new(2, 9)),
            LifeLookup.Create(new Lognormal(1, 1), 1e-3).Value,
            SurvivalLookup.Create(new(2, 9), 1e-3).Value,
            LifeTableRow.FromCells([0, 1, 0, double.PositiveInfinity, double.PositiveInfinity]),
            WindFit
                .OfSeries([0, 2, 4, 5, 7, 9], WindOptions.Default.WithSectors(2).WithCalmSpeed(1), [0, 0, 0, 9, 9, 9])
                .Value,
            WindOptions.Default.WithSectors(4),
            StrengthFit.Of(lives).Value,
            AppliedLoad.Normal(5, 1),
            PowerCurve.From([new(3, 0), new(12, 2000)]),
            new DataError(DataErrorKind.NoFailures, "None.", 2, 3),
            WeibullFit.MaximumLikelihood(lives),
        ];
    }

    private static object[] Reachable(IEnumerable<object> roots)
    {
        HashSet<object> found = new(ReferenceEqualityComparer.Instance);
        void Visit(object value, int depth)
        {
            const int Deepest = 5;
            if (value is null or string or ValueType || depth > Deepest)
                return;

            if (value is IEnumerable items)
            {
                foreach (object item in items.Cast<object>().Take(3).Append(items.Cast<object>().LastOrDefault()))
                    Visit(item, depth + 1);
            }
            else if (
                value.GetType().Assembly == typeof(Weibull).Assembly
                && found.Add(value)
                && !value.GetType().Name.StartsWith("Outcome", StringComparison.Ordinal)
                && value is not ComposedLife
            )
            {
                foreach (
                    var property in value
                        .GetType()
                        .GetProperties()
                        .Where(each => !each.GetMethod.IsStatic && each.PropertyType != typeof(SavedLife))
                )
                {
                    Visit(property.GetValue(value), depth + 1);
                }
            }
        }

        foreach (object root in roots)
            Visit(root, 0);
        return [.. found];
    }
}
