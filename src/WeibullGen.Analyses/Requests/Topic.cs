namespace WeibullGen.Analyses;

/// <summary>The user's question, by which the page groups the analyses.</summary>
internal enum Topic
{
    Calculate,
    Life,
    Decisions,
    Tests,

    /// <summary>A Weibull of something other than a life.</summary>
    NotTime,
    Data,
}
