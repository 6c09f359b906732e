namespace WeibullGen.Analyses;

/// <summary>The warnings of many groups, in a few lines for each kind.</summary>
internal static class GroupWarnings
{
    // A kind of warning that is worded in more ways than this is shown by one example.
    private const int MostWordings = 3;

    public static string Codes(IEnumerable<Warning> warnings) =>
        string.Join(" ", warnings.Select(warning => warning.Code).Distinct());

    /// <summary>Codes as people read them, such as "few failures, poor fit".</summary>
    public static string InWords(string codes) =>
        string.Join(", ", codes.Split(' ').Select(code => Spelling.Words(code, ' ')));

    public static IEnumerable<Block> Of(IEnumerable<(string Group, IEnumerable<Warning> Warnings)> groups) =>
        groups
            .SelectMany(group => group.Warnings, (group, warning) => (group.Group, Warning: warning))
            .GroupBy(each => each.Warning.Code)
            .SelectMany(kind =>
                Lines(InWords(kind.Key), [.. kind.GroupBy(each => each.Warning.Message, each => each.Group)])
            )
            .Select(line => new Prose(line, Tone.Warning));

    // A message may hold figures of its own group, so only those that read the same share a line.
    private static IEnumerable<string> Lines(string kind, IGrouping<string, string>[] wordings)
    {
        if (wordings.Length <= MostWordings)
            return wordings.Select(same => $"{kind}, for {Some(same)}. {same.Key}");
        string all = Show.Count(wordings.SelectMany(same => same).Distinct().Count(), "group");
        return [$"{kind}, for {all}, each with figures of its own. For {Some(wordings[0])}: {wordings[0].Key}"];
    }

    private static string Some(IEnumerable<string> groups) =>
        Show.Name(groups.First())
        + (groups.Distinct().Count() - 1 is > 0 and var others ? $" and {Show.Count(others)} more" : "");
}
