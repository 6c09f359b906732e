namespace WeibullGen.Analyses;

/// <summary>
/// Takes advice about options out of a report's body, since it is for the author and not the reader. The report
/// lists it at its end.
/// </summary>
internal sealed class Hints
{
    private readonly List<string> taken = [];

    /// <summary>Each message that held advice, whole.</summary>
    public IEnumerable<string> Messages => taken.Distinct();

    public IEnumerable<Block> Remove(IEnumerable<Block> blocks) =>
        [.. blocks.Select(block => block is Prose prose ? Without(prose) : block).OfType<Block>()];

    /// <summary>How a message names another analysis.</summary>
    public static string Command(string analysis) => "command weibull " + analysis;

    private static bool IsAdvice(string clause) =>
        Spelling.HasMention(clause) || clause.Contains(Command(""), StringComparison.Ordinal);

    private Prose? Without(Prose prose)
    {
        string[] clauses = Spelling.Clauses(prose.Text);
        if (!Array.Exists(clauses, IsAdvice))
            return prose;
        taken.Add(prose.Text);

        // Only a note may vanish. Anything else opens with its finding, which stays even if it names an option.
        string facts = string.Concat(
                clauses.Where((clause, i) => !IsAdvice(clause) || (i == 0 && prose.Tone != Tone.Note))
            )
            .TrimEnd();
        return facts.Length == 0 ? null : prose with { Text = facts.EndsWith(';') ? facts[..^1] + "." : facts };
    }
}
