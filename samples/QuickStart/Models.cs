using WeibullGen;

namespace QuickStart;

/// <summary>New US businesses, by years since opening. Bureau of Labor Statistics.</summary>
[WeibullModel(Unit = TimeUnit.Years)]
[SurvivalRate(2, 0.80), SurvivalRate(5, 0.55), SurvivalRate(10, 0.35), SurvivalRate(15, 0.25)]
public static partial class NewBusiness;

/// <summary>Diesel generator fans. Nelson, Applied Life Data Analysis (1982).</summary>
[WeibullModel(File = "../data/generator-fans.csv", Unit = TimeUnit.Hours)]
[RequireSurvival(1000, AtLeast = 0.92, Confidence = 0.95)]
[LookupTable(MaxError = 1e-6)]
[LifeTable(From = 0, To = 10_000, Step = 500)]
public static partial class Fan;
