namespace WeibullGen.Calculator;

internal static class PageLimits
{
    public const int Rows = 100_000;
    public const int Megabytes = 20;
    public const int RowsShown = 25;

    public static string Refusal(Analysis analysis) =>
        $"This page takes up to {Show.Count(Rows)} rows and {Megabytes} MB. "
        + $"For more, use the command-line tool: weibull {analysis.Name} FILE.";
}
