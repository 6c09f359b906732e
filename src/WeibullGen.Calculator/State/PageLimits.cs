namespace WeibullGen.Calculator;

internal static class PageLimits
{
    public const int Rows = 100_000;
    public const int Megabytes = 20;

    public static string Refusal(Analysis analysis) =>
        $"This page takes up to {Show.Count(Rows)} rows and {Megabytes} MB. "
        + $"For more, use the command-line tool: weibull {analysis.Name} FILE.";
}

/// <summary>The places that hold files. A setting that names a further file has a slot of its own name.</summary>
internal static class Slots
{
    public const string Data = "data";
    public const string Model = "model";

    /// <summary>It takes many files, each of which is held under this and its own name.</summary>
    public const string Parts = "part:";

    public static string OfPart(string name) => Parts + name;
}
