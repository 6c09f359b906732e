using System.Numerics;
using FsCheck;
using WeibullGen.Simulations;
using WeibullGen.Systems;
using Block = WeibullGen.Systems.Block;

namespace WeibullGen.Tests.Systems;

/// <summary>Random small systems, against trying every state of their units.</summary>
public class StructureTests
{
    private static readonly Arbitrary<int> Seeds = Gen.Choose(0, 1_000_000).ToArbitrary();

    [Fact]
    public void The_chance_of_failure_is_that_of_enumeration_in_any_order_and_from_text() =>
        ForSystems(
            (structure, chances) =>
            {
                double expected = structure.FailureProbability(OfUnits(structure, chances));
                string lines = string.Concat(
                    chances.Select(
                        (chance, part) =>
                            FormattableString.Invariant($"{RandomStructure.Name(part)} = fixed({chance:R})\n")
                    )
                );
                SystemLife[] forms =
                [
                    Solve(structure, chances),
                    Solve(structure, chances, isReversed: true),
                    SystemReader.Parse(lines + structure.Text).Value,
                ];
                Assert.All(forms, system => Near.Equal(expected, system.Distribution.Cdf(0), 1e-11));
                Assert.All(forms, system => Assert.Equal(1 - expected, system.Distribution.Survival(0), 1e-12));
            }
        );

    [Fact]
    public void Importance_is_that_of_enumeration() =>
        ForSystems(
            (structure, chances) =>
            {
                double[] ofUnits = OfUnits(structure, chances);
                double With(int[] units, double chance) =>
                    structure.FailureProbability([
                        .. ofUnits.Select((own, unit) => units.Contains(unit) ? chance : own),
                    ]);
                foreach (PartImportance part in Solve(structure, chances).Importance(0))
                {
                    int[] units =
                    [
                        .. Enumerable
                            .Range(0, ofUnits.Length)
                            .Where(unit => RandomStructure.Name(structure.Units[unit].Part) == part.Part),
                    ];
                    Assert.Equal(units.Length, part.Units);
                    Assert.Equal(units.Average(unit => With([unit], 1) - With([unit], 0)), part.Birnbaum, 1e-11);
                    Assert.Equal(1 - (With(units, 0) / With([], 0)), part.Criticality, 1e-10);
                }
            }
        );

    [Fact]
    public void The_cut_sets_are_the_smallest_minimal_ones() =>
        ForSystems(
            (structure, chances) =>
            {
                IEnumerable<int> Failed(int state) =>
                    Enumerable.Range(0, structure.Units.Count).Where(unit => (state >> unit & 1) == 1);
                (string Parts, double Chance)[] expected =
                [
                    .. Enumerable
                        .Range(0, 1 << structure.Units.Count)
                        .Where(state =>
                            !structure.Works(state) && Failed(state).All(unit => structure.Works(state ^ (1 << unit)))
                        )
                        .Select(state => Failed(state).Select(unit => structure.Units[unit].Part).Order().ToArray())
                        .Select(parts =>
                            (
                                Parts: string.Concat(parts.Select(RandomStructure.Name)),
                                Chance: parts.Aggregate(1.0, (all, part) => all * chances[part])
                            )
                        )
                        .Distinct()
                        .OrderBy(cut => cut.Parts.Length)
                        .ThenByDescending(cut => cut.Chance)
                        .Take(10),
                ];
                IReadOnlyList<CutSet> found = Solve(structure, chances).SmallestCutSets(0);
                Assert.Equal(
                    expected.Select(cut => cut.Parts),
                    found.Select(cut =>
                        string.Concat(
                            cut.Members.SelectMany(each => Enumerable.Repeat(each.Part, (int)each.Units)).Order()
                        )
                    )
                );
                Assert.All(expected.Zip(found), pair =>
                    Near.Equal(pair.First.Chance, pair.Second.Probability.Value, 1e-12)
                );
            }
        );

    [Fact]
    public void A_series_is_no_better_than_its_worst_part_and_a_parallel_no_worse_than_its_best() =>
        LifeLaws.Check(Prop.ForAll(LifeArbitraries.Distributions(), LifeArbitraries.Distributions(), (one, other) =>
            {
                Block[] parts = [Part.Known("One", one), Part.Known("Other", other)];
                double time = Math.Max(0, one.Quantile(one.Cdf(double.PositiveInfinity) / 2));
                double Survival(Block block) => SystemLife.Of(block).Value.Distribution.Survival(time);
                Assert.InRange(
                    Survival(Block.Series(parts)),
                    0,
                    Math.Min(one.Survival(time), other.Survival(time)) + 1e-12
                );
                Assert.InRange(
                    Survival(Block.Parallel(parts)),
                    Math.Max(one.Survival(time), other.Survival(time)) - 1e-12,
                    1
                );
                Assert.InRange(Survival(Block.Standby(parts)), Survival(Block.Parallel(parts)) - 1e-7, 1);
            }));

    [Theory]
    [InlineData("atleast(900, 1000 * Cell)", 900, 8)]
    [InlineData("atleast(900, 600 * Cell, 400 * Cell)", 900, 8)]
    [InlineData("atleast(900, 1000 * Cell)", 900, 50)]
    [InlineData("atleast(100, 1000 * Cell)", 100, 2)]
    public void Many_copies_give_the_binomial_tail_to_its_last_digits(string system, int needed, int oneIn)
    {
        // The tail in whole numbers, out of oneIn^1000.
        (BigInteger ways, BigInteger sum) = (1, 0);
        for (int working = 0; working < needed; ways = ways * (1000 - working) / ++working)
            sum += ways * BigInteger.Pow(oneIn - 1, working);
        double expected = Math.Exp(BigInteger.Log(sum) - (1000 * Math.Log(oneIn)));
        string text = FormattableString.Invariant($"Cell = fixed({1.0 / oneIn:R})\n{system}");
        Near.Equal(expected, SystemReader.Parse(text).Value.Distribution.Cdf(0), 1e-10);
    }

    [Fact]
    public void A_block_in_a_variable_is_the_same_units_and_equality_knows_it()
    {
        Part pump = Part.Fixed("Pump", 0.5);
        Block pair = Block.Parallel(2 * pump);
        (Block shared, Block apart) = (
            Block.Series(pair, pair.Named("Again")),
            Block.Series(pair, Block.Parallel(2 * pump).Named("Again"))
        );
        Assert.Equal(0.75, SystemLife.Of(shared).Value.Distribution.Survival(0), 1e-15);
        Assert.Equal(0.75 * 0.75, SystemLife.Of(apart).Value.Distribution.Survival(0), 1e-15);
        Assert.NotEqual(shared, apart);
        Assert.Equal(apart, Block.Series(Block.Parallel(2 * pump), Block.Parallel(2 * pump).Named("Again")));
        Assert.Equal(SystemLife.Of(apart), SystemLife.Of(apart));
    }

    [Fact]
    public void Branches_that_double_at_every_level_cost_no_more_than_their_text()
    {
        static string Tower(string level) =>
            "B0 = "
            + "fixed(0.5)\n"
            + string.Concat(Enumerable.Range(0, 100).Select(i => $"B{i + 1} = {level.Replace("#", $"B{i}")}\n"));
        Assert.Equal(0.5, SystemReader.Parse(Tower("atleast(2, #, #, #)")).Value.Distribution.Cdf(0), 1e-12);
        SystemLife copied = SystemReader.Parse(Tower("series(1 * #, 1 * #)")).Value;
        Assert.Equal(Math.Pow(2, 100), copied.Importance(0)[0].Units);
        Assert.Equal(copied, SystemReader.Parse(Tower("series(1 * #, 1 * #)")).Value);
    }

    [Fact]
    public void A_caller_s_mistakes_are_named()
    {
        Part part = Part.Fixed("A", 0.1);
        Assert.Contains(
            "from 1 to the 2 members",
            Assert.Throws<ArgumentException>(() => Block.AtLeast(3, 2 * part)).Message
        );
        Assert.Throws<ArgumentException>(() => Block.Series());
        Assert.Throws<ArgumentOutOfRangeException>(() => 0 * part);
        Assert.Throws<ArgumentOutOfRangeException>(() => Part.Fixed("A", double.NaN));
        Assert.Throws<ArgumentException>(() => part.WithRepairTime(1));
        Assert.Contains(
            "256",
            Assert
                .Throws<ArgumentException>(() =>
                    Enumerable.Range(0, 300).Aggregate((Block)part, (inner, _) => Block.Series(inner))
                )
                .Message
        );
        Assert.Contains("Two different parts", SystemLife.Of(Block.Series(part, Part.Fixed("A", 0.2))).Error.Message);
    }

    private static void ForSystems(Action<RandomStructure, double[]> check) => LifeLaws.Check(Prop.ForAll(Seeds, seed =>
            {
                var random = new Random(seed);
                double[] chances =
                [
                    .. Enumerable.Range(0, random.Next(1, 9)).Select(_ => Math.Pow(random.NextDouble(), 3)),
                ];
                check(new(random, chances.Length), chances);
            }));

    private static double[] OfUnits(RandomStructure structure, double[] chances) =>
        [.. structure.Units.Select(unit => chances[unit.Part])];

    private static SystemLife Solve(RandomStructure structure, double[] chances, bool isReversed = false) =>
        SystemLife
            .Of(structure.ToBlock(part => Part.Fixed(RandomStructure.Name(part), chances[part]), isReversed))
            .Value;
}
