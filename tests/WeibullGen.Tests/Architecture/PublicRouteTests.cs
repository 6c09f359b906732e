using System.Text;
using FsCheck.Fluent;
using WeibullGen.Analyses;
using WeibullGen.Maintenance;
using WeibullGen.Materials;
using WeibullGen.Plots;
using WeibullGen.Systems;
using WeibullGen.Testing;
using WeibullGen.Tests.Tool;
using WeibullGen.Workbooks;

namespace WeibullGen.Tests.Architecture;

/// <summary>What the tool can do, a program can do through public members.</summary>
public class PublicRouteTests
{
    private static readonly Dictionary<string, (Type Type, string Member)[]> Routes = new()
    {
        ["calc"] = [(typeof(Weibull), nameof(Weibull.Quantile)), Plot("Of")],
        ["fit"] = [(typeof(WeibullFit), "OfModel"), (typeof(LifeDataReader), "ReadBy"), Plot("Of"), Report("Of")],
        ["compare"] = [(typeof(ModelComparison), "OfAll"), Plot("Of")],
        ["regress"] = [(typeof(WeibullFit), "Regression"), Plot("OfRegression"), Report("OfRegression")],
        ["repairs"] = [(typeof(PowerLawFit), "Of"), Plot("OfRepairs"), Report("OfRepairs")],
        ["system"] =
        [
            (typeof(SystemLife), "Of"),
            (typeof(SystemReader), "Parse"),
            Plot("OfSystem"),
            Report("OfSystem"),
        ],
        ["lives"] = [(typeof(PlantLives), "Read"), (typeof(PlantLives), "WriteCsv")],
        ["predict"] = [(typeof(ScoredFleet), "Read")],
        ["check"] = [(typeof(FieldCheck), "Of"), Plot("OfCheck"), Report("OfCheck")],
        ["warranty"] =
        [
            (typeof(WarrantyForecast), "FromLife"),
            (typeof(UsageFit), "Of"),
            (typeof(ClaimCohort), "AllOf"),
            Plot("Of"),
            Report("OfWarranty"),
        ],
        ["replace"] =
        [
            (typeof(ReplacementAdvice), "FromLife"),
            (typeof(IntervalPlan), "Of"),
            Plot("OfReplacement"),
            Report("OfReplacement"),
        ],
        ["demonstrate"] =
        [
            (typeof(Demonstration), ".ctor"),
            (typeof(Demonstration), "ShownBy"),
            Plot("OfDemonstration"),
        ],
        ["plan"] = [(typeof(LifeTestPlan), "ForUnits"), (typeof(LifeTestPlan), "ForPrecision"), Plot("OfPlan")],
        ["strength"] = [(typeof(StrengthFit), "Read"), Plot("OfStrength"), Report("OfStrength")],
        ["wind"] =
        [
            (typeof(WindFit), "ReadWith"),
            (typeof(WindFit), "ToTab"),
            Plot("OfRose"),
            Plot("OfWind"),
            Report("OfWind"),
        ],
        ["read"] = [(typeof(LifeDataReader), "Read"), (typeof(Workbook), "OpenSheet")],
    };

    [Fact]
    public void Every_analysis_has_a_public_route()
    {
        Assert.Equal(Catalogue.All.Select(analysis => analysis.Name), Routes.Keys);
        Assert.All(Routes.Values.SelectMany(routes => routes), route =>
            Assert.True(route.Type.IsPublic && route.Type.GetMember(route.Member).Length > 0)
        );
    }

    [Fact]
    public void The_library_draws_each_kind_of_plot_as_the_tool_does()
    {
        using var folder = new TempFolder();
        string Drawn(string line, params string[] files)
        {
            Assert.Equal(0, Call.Of(line + " --plot {}", [.. files.Select(Sample), folder.At("p.svg")]).Exit);
            return File.ReadAllText(folder.At("p.svg"));
        }

        RegressionFit seals = WeibullFit
            .Regression(
                RegressionReader.Parse(Text("seals.csv"), [new("celsius", CovariateLaw.ArrheniusCelsius)]).Value.Data
            )
            .Value;
        Assert.Equal(Enum.GetNames<RegressionPlot>(), Enum.GetNames<RegressionPlotKind>());
        Assert.Equal(
            Drawn("regress {} --covariate celsius:arrhenius-celsius --plot-kind life-stress", "seals.csv"),
            WeibullPlot.OfRegression(
                seals,
                RegressionPlotKind.LifeStress,
                null,
                PlotOptions.Default.WithTitle("seals.csv")
            )
        );
        Assert.Equal(Enum.GetNames<SystemPlot>(), Enum.GetNames<SystemPlotKind>());
        Assert.Equal(
            Drawn("system {} --at 2000", "skid.system"),
            WeibullPlot.OfSystem(
                SystemReader.Parse(Text("skid.system"), name => new StringReader(Text(name))).Value,
                time: 2000,
                options: PlotOptions.Default.WithTitle("skid.system")
            )
        );
        RepairLog trucks = RepairLogReader.Parse(Text("trucks.csv")).Value.Log;
        Assert.Equal(Enum.GetNames<RepairChartKind>(), Enum.GetNames<RepairPlotKind>());
        Assert.Equal(
            Drawn("repairs {} --plot-kind duane", "trucks.csv"),
            WeibullPlot.OfRepairs(
                trucks,
                RepairPlotKind.Duane,
                PlotOptions.Default.WithUnit("hours").WithTitle("trucks.csv")
            )
        );
    }

    [Fact]
    public void Each_report_has_its_answer_and_a_plot()
    {
        FittedLife life = WeibullFit
            .MaximumLikelihood(LifeData.FromTimes([620, 810, 1000, 1150, 1400]))
            .Value.ToFittedLife();
        SavedModel saved = SavedModel.From(WeibullFit.MaximumLikelihood(Datasets.Fans).Value);
        (string Html, string Says)[] reports =
        [
            (
                HtmlReport.OfRegression(
                    WeibullFit.Regression(RegressionReader.Parse(Text("seals.csv"), [new("compound")]).Value.Data).Value
                ),
                "Viton"
            ),
            (HtmlReport.OfRepairs(RepairLogReader.Parse(Text("trucks.csv")).Value.Log), "Deteriorating"),
            (HtmlReport.OfSystem(SystemReader.Parse("series(weibull(2, 5), fixed(0.01))").Value), "weakest link"),
            (HtmlReport.OfReplacement(life, 1, 10), "Replace"),
            (
                HtmlReport.OfWarranty(life, WarrantyForecast.FromLife(life, LifeData.FromTimes([], [900, 950])).Value),
                "returns"
            ),
            (HtmlReport.OfWind(WindFit.Of([2, 4, 5, 7, 9]).Value), "m/s"),
            (HtmlReport.OfStrength(StrengthFit.Known(10, 500), AppliedLoad.Normal(200, 20)), "chance of failure"),
            (HtmlReport.OfClimate(new(new(2, 8))), "m/s"),
            (HtmlReport.OfCheck(FieldCheck.Of(saved, Datasets.Fans).Value), "agree with the model"),
        ];
        Assert.All(reports, report => Assert.All(["<svg", report.Says], part => Assert.Contains(part, report.Html)));
    }

    [Fact]
    public void A_workbook_s_groups_are_read_and_fitted_by_a_model_s_name()
    {
        byte[] book = Xlsx.Workbook(
            Xlsx.Row("hours", "site") + Xlsx.Row(10, "b") + Xlsx.Row(30, "b") + Xlsx.Row(7, "a")
        );
        var groups = LifeDataReader.ReadBy(Workbook.OpenSheet(new MemoryStream(book)).Value, "site").Value;
        Assert.Equal(["a", "b"], groups.Select(group => group.Key));
        Near.Equal(
            20,
            WeibullFit.OfModel(groups[1].Value.Value.Data, LifeModel.Exponential).Value.Distribution.Mean,
            1e-9
        );
        Assert.False(Workbook.OpenSheet(new MemoryStream(Encoding.UTF8.GetBytes("hours\n5\n"))).IsSuccess);
    }

    [Fact]
    public void Every_distribution_can_be_sampled_and_tabled() =>
        LifeLaws.Check(Prop.ForAll(LifeArbitraries.Distributions(), life =>
            {
                double[] lives = life.Sample(new Random(1), 400);
                double age = life.Quantile(life.Cdf(double.PositiveInfinity) / 2);
                Assert.Equal(life.Cdf(age), lives.Count(each => each <= age) / 400.0, 0.1);
                if (LifeLookup.Create(life, 1e-4).TryGetValue(out LifeLookup lookup))
                    Assert.All(lives, each => Assert.Equal(life.Survival(each), lookup.Survival(each), 1e-4));
                else
                    Assert.IsType<Weibull>(life);
            }));

    private static (Type, string) Plot(string member) => (typeof(WeibullPlot), member);

    private static (Type, string) Report(string member) => (typeof(HtmlReport), member);

    private static string Sample(string name) => Repo.At("samples/data/" + name);

    private static string Text(string name) => File.ReadAllText(Sample(name));
}
