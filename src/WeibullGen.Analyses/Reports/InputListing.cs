namespace WeibullGen.Analyses;

/// <summary>A report's table of what a further file holds. Its heading says when it is cut short.</summary>
internal static class InputListing
{
    private const int MostListed = 50;

    public static Block[] Of<T>(string heading, IReadOnlyList<T> items, Func<IEnumerable<T>, Grid> table)
    {
        string first = items.Count > MostListed ? $": the first {MostListed} of {Show.Count(items.Count)}" : "";
        return [new Prose(heading + first, Tone.Heading), table(items.Take(MostListed))];
    }
}
