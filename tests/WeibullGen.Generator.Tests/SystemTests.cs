extern alias generator;

using generator::WeibullGen.Generator;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace WeibullGen.Generator.Tests;

public class SystemTests
{
    private const string Known = """
        [WeibullModel(Shape = 1.3, Scale = 9000)] public static partial class Motor;
        [WeibullModel(Shape = 2.1, Scale = 2500)] public static partial class Pump;
        [WeibullModel(Shape = 0.9, Scale = 4000)] public static partial class Sensor;

        """;

    private const string Fitted = """
        [WeibullModel(File = "motors.csv")] public static partial class Motor;
        [WeibullModel(File = "pumps.csv")] public static partial class Pump;

        """;

    private static readonly DataText Motors = Sample("motors.csv");
    private static readonly DataText Pumps = Sample("pumps.csv");

    [Fact]
    public void A_system_has_the_values_that_were_worked_out_elsewhere_and_allocates_nothing()
    {
        Build build = Clean(
            Known
                + """
                [SystemModel("series(Motor, parallel(2 * Pump), atleast(2, 3 * Sensor))", Unit = TimeUnit.Hours)]
                [LookupTable(MaxError = 1e-7), LifeTable(To = 2000, Step = 1000)]
                [RequireBLife(10, AtLeast = Pump.B10 / 2)]
                public static partial class Skid;
                [SystemModel("series(Motor, standby(2 * Pump))")] public static partial class Spared;
                public static class Meter
                {
                    public static long Bytes()
                    {
                        double sum = Skid.Survival(900) + Spared.Cdf(900);
                        long before = System.GC.GetAllocatedBytesForCurrentThread();
                        sum += Skid.Survival(900) + Skid.Cdf(1e-3) + Spared.Cdf(900);
                        return System.GC.GetAllocatedBytesForCurrentThread() - before;
                    }
                }
                """
        );
        const double Survival = 0.7823203837262758;
        Near.Equal(589.9921964459469, build.Constant("Skid", "B10"), 1e-10);
        Near.Equal(1877.8311957954254, build.Constant("Skid", "Mean"), 1e-8);
        Assert.All(
            build.Run<double[]>(
                "new[] { Skid.Survival(System.TimeSpan.FromHours(1000)), 1 - Skid.Cdf(1000), "
                    + "Skid.Distribution.Survival(1000), Skid.LifeTable[1].Survival, Skid.Lookup.Survival(1000) }"
            ),
            found => Assert.Equal(Survival, found, 1e-7)
        );
        Assert.Equal(0, build.Run<long>("Meter.Bytes()"));
    }

    [Theory]
    [InlineData("parallel(series(Motor, Pump), series(Motor, Sensor), series(Pump, 1 * Sensor, fixed(0.1)))")]
    [InlineData("atleast(3, Motor, 2 * Pump, 2 * series(Sensor, lognormal(8, 1)))")]
    [InlineData("series(fixed(0.01), standby(Motor, parallel(2 * loglogistic(3, 900))), parallel(40 * Pump))")]
    [InlineData("Motor")]
    public void The_arithmetic_and_the_table_agree_with_the_core_in_both_tails(string structure)
    {
        Build build = Clean(Known + $"[SystemModel(\"{structure}\"), LookupTable] public static partial class S;");
        const string Lines = "Motor = weibull(1.3, 9000)\nPump = weibull(2.1, 2500)\nSensor = weibull(0.9, 4000)\n";
        ILifeDistribution core = Systems.SystemReader.Parse(Lines + structure).Value.Distribution;
        var at = build.Run<Func<double, double[]>>(
            "(System.Func<double, double[]>)(t => new[] { S.Survival(t), S.Cdf(t), "
                + "S.Distribution.Cdf(t), S.Lookup.Cdf(t) })"
        );
        foreach (double time in new[] { -1, 0, 1e-3, 700, 4000, 15_000 })
        {
            double[] found = at(time);
            Assert.All(new[] { core.Survival(time), core.Cdf(time), core.Cdf(time) }.Zip(found), pair =>
                Near.Equal(pair.First, pair.Second, 1e-12)
            );
            Assert.Equal(core.Cdf(time), found[3], 1e-6);
        }
    }

    [Fact]
    public void A_model_that_two_systems_name_is_one_unit_but_their_own_parts_are_apart()
    {
        Build build = Clean(
            Known
                + """
                namespace Trains
                {
                    [SystemModel("series(Motor, exponential(1000))")] public static partial class Left;
                    [SystemModel("series(Motor, exponential(1000))")] public static partial class Right;
                }
                [SystemModel("parallel(Trains.Left, Trains.Right)")] public static partial class Plant;
                """
        );
        double expected = Math.Exp(-Math.Pow(500.0 / 9000, 1.3)) * (1 - Math.Pow(1 - Math.Exp(-0.5), 2));
        Near.Equal(expected, build.Run<double>("Plant.Survival(500)"), 1e-12);
    }

    [Fact]
    public void Groups_regressions_and_other_models_are_parts()
    {
        Build build = Build.Of(
            """
            [WeibullModel(File = "seals.csv", By = "compound", Model = LifeModel.Lognormal)]
            public static partial class Seals;
            [WeibullModel(File = "seals.json")] public static partial class Seal;
            [WeibullModel(File = "pumps.csv", Model = LifeModel.Weibull3)] public static partial class Pump;
            [SystemModel("series(Seals.Viton, Pump, Seal(use: \"celsius=125, compound=Nitrile\"))")]
            public static partial class S;
            [SystemModel("parallel(S, series(Seal(use: \"compound=Nitrile, celsius=125.0\"), Pump, Seals.Viton))")]
            public static partial class Twice;
            """,
            Sample("seals.csv"),
            Sample("seals.json"),
            Pumps
        );
        Near.Equal(
            build.Run<double>(
                "Seals.Viton.Survival(900) * Pump.Survival(900) * Seal.At(125, Seal.Compound.Nitrile).Survival(900)"
            ),
            build.Run<double>("S.Survival(900)"),
            1e-12
        );
        Near.Equal(build.Constant("S", "B10"), build.Constant("Twice", "B10"), 1e-10);
    }

    [Fact]
    public void Units_are_converted_or_refused()
    {
        const string Parts = """
            [WeibullModel(Shape = 1, Scale = 2, Unit = TimeUnit.Days)] public static partial class A;
            [WeibullModel(Shape = 1, Scale = 48, Unit = TimeUnit.Hours)] public static partial class B;
            """;
        Build build = Clean(
            Parts + "[SystemModel(\"series(A, B)\", Unit = TimeUnit.Hours)] public static partial class S;"
        );
        Near.Equal(24, build.Constant("S", "Mean"), 1e-8);
        Assert.All(build.Run<double[]>("new[] { S.Survival(24), S.Distribution.Survival(24) }"), found =>
            Near.Equal(1 / Math.E, found, 1e-12)
        );
        Assert.Matches(
            "WBG019 .*set Unit",
            Assert.Single(Build.Of(Parts + "[SystemModel(\"series(A, B)\")] partial class S;").Messages)
        );
    }

    [Theory]
    [InlineData("\"series(Motor,\\n Pmup, Motor)\"", "Pmup", "the nearest is Pump")]
    [InlineData("@\"series(Motor, weibull(2, 5, unit: \"\"h\"\"), Gone)\"", "Gone", "Nothing is named")]
    [InlineData("\"\"\"\n    A = series(Motor, B)\n    B = series(A)\n    \"\"\"", "B", "holds itself")]
    [InlineData("\"series(Motor, Other)\"", "Other", "S holds Other holds S")]
    [InlineData("\"series(Motor.Big)\"", "Motor.Big", "only a model with By")]
    [InlineData("\"series(Motor, weibull(2, 5, repair: 1))\"", "weibull", "no availability")]
    [InlineData("\"Pump = weibull(2, 5)\\nseries(Pump)\"", "Pump", "would hide")]
    public void A_fault_is_an_error_at_its_word(string structure, string word, string says)
    {
        Build build = Build.Of(
            Known + $"[SystemModel({structure})] partial class S;\n[SystemModel(\"series(S)\")] partial class Other;"
        );
        Diagnostic error = build.Diagnostics.MinBy(each => each.Location.SourceSpan.Start);
        Assert.Equal(("WBG019", word), (error.Id, Build.Text(error)));
        Assert.Contains(says, error.GetMessage(null));
    }

    [Theory]
    [InlineData("RequireSurvival(4000, AtLeast = 0.99)", "most to blame is \"Motor\".*add a spare")]
    [InlineData("RequireBLife(10, AtLeast = 4000, Confidence = 0.95)", "lower bound.*The data of \"Motor\"")]
    public void A_failed_gate_names_the_part_to_blame(string gate, string says) =>
        Assert.Matches(
            says,
            Assert.Single(
                Build
                    .Of(
                        Fitted + $"[SystemModel(\"series(Motor, parallel(2 * Pump))\"), {gate}] partial class S;",
                        Motors,
                        Pumps
                    )
                    .Messages
            )
        );

    [Fact]
    public void Editing_one_part_refits_only_that_part_and_solves_only_the_systems_that_use_it()
    {
        const string Code =
            Fitted
            + """
                [SystemModel("parallel(2 * Motor)")] partial class Motors;
                [SystemModel("series(Motor, Pump)")] partial class Both;
                """;
        static IncrementalStepRunReason[] Solves(Build build) =>
            [
                .. build
                    .Result.TrackedSteps[WeibullModelGenerator.SystemStep]
                    .SelectMany(step => step.Outputs)
                    .Select(output => output.Reason),
            ];
        Build first = Build.Of(Code, Motors, Pumps);

        Build edited = first.Replace(
            Pumps,
            new DataText("/app/pumps.csv", File.ReadAllText(Repo.At("samples/data/sensors.csv")))
        );
        Assert.Equal([Cached, Modified], edited.Fits);
        Assert.Equal([Cached, Modified], Solves(edited));
        Assert.NotEqual(first.Constant("Both", "B10Lower"), edited.Constant("Both", "B10Lower"));

        Build rejoined = first.Edit(Code.Replace("2 * Motor", "3 * Motor"));
        Assert.Equal([Cached, Cached], rejoined.Fits);
        Assert.Equal([Modified, Cached], Solves(rejoined));
        Assert.Equal([Cached, Cached], Solves(first.Add("class Unrelated;")));
    }

    private static DataText Sample(string name) =>
        new("/app/" + name, File.ReadAllText(Repo.At("samples/data/" + name)));

    private static Build Clean(string code)
    {
        Build build = Build.Of(code);
        Assert.Empty(build.Messages);
        return build;
    }
}
