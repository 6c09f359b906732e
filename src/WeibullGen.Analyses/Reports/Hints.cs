namespace WeibullGen.Analyses;

/// <summary>
/// Takes advice about options out of a report's body, since it is for the author and not the reader. The report
/// lists it at its end.
/// </summary>
internal sealed class Hints
{
    private readonly List<string> taken = [];

    /// <summary>Each message that held advice, whole.</summary>
    public IEnumerable<string> Messages => taken;

    public IEnumerable<Block> Remove(IEnumerable<Block> blocks) =>
        [.. blocks.Select(block => block is Prose prose ? Without(prose) : block).OfType<Block>()];

    /// <summary>How a message names another analysis.</summary>
    public static string Command(string analysis) => "command weibull " + analysis;

    private static bool IsAdvice(string clause) =>
        Spelling.HasMention(clause) || clause.Contains(Command(""), StringComparison.Ordinal);

    // What follows advice in its sentence is more of the same, such as "if not, to 2..43".
    private static string FactsIn(string sentence)
    {
        string[] clauses = Spelling.Clauses(sentence);
        string[] facts = [.. clauses.TakeWhile(clause => !IsAdvice(clause))];
        return facts.Length == clauses.Length || facts.Length == 0
            ? string.Concat(facts)
            : string.Concat(facts).TrimEnd(' ', ';', ':') + ". ";
    }

    private Prose? Without(Prose prose)
    {
        if (!IsAdvice(prose.Text))
            return prose;
        if (!taken.Contains(prose.Text))
            taken.Add(prose.Text);

        // Only a note may vanish. Anything else opens with its finding, which stays even if it names an option.
        string[] sentences = Spelling.Sentences(prose.Text);
        string opening = FactsIn(sentences[0]) is "" && prose.Tone != Tone.Note ? sentences[0] : FactsIn(sentences[0]);
        string facts = string.Concat(sentences.Skip(1).Select(FactsIn).Prepend(opening)).TrimEnd();

        // The advice often says what is at stake, so a warning points to it.
        string pointer = prose.Tone == Tone.Warning ? $" See note {taken.IndexOf(prose.Text) + 1} at the end." : "";
        return facts.Length == 0 ? null : prose with { Text = facts + pointer };
    }
}
