namespace WeibullGen.Analyses;

/// <summary>Every analysis, in the order that help lists them. The tool makes a command of each.</summary>
internal static class Catalogue
{
    public static Analysis[] All =>
        [
            new CalcAnalysis(),
            new FitAnalysis(),
            new CompareAnalysis(),
            new RegressAnalysis(),
            new RepairsAnalysis(),
            new SystemAnalysis(),
            new LivesAnalysis(),
            new PredictAnalysis(),
            new CheckAnalysis(),
            new WarrantyAnalysis(),
            new ReplaceAnalysis(),
            new DemonstrateAnalysis(),
            new PlanAnalysis(),
            new StrengthAnalysis(),
            new WindAnalysis(),
            new ReadAnalysis(),
        ];
}
