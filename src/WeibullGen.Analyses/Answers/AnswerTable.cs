namespace WeibullGen.Analyses;

/// <summary>Answers with their bounds.</summary>
internal static class AnswerTable
{
    /// <summary>The table. Where no answer has bounds, <paramref name="alone"/> heads its one column.</summary>
    public static Block[] Of(IEnumerable<AnswerRow> answers, string alone = "Estimate")
    {
        AnswerRow[] rows = [.. answers];
        if (Array.Find(rows, row => row.Answer.Bounds is not null)?.Answer.Bounds is not { } any)
            return [new Grid(["", alone], Array.ConvertAll(rows, row => row.Estimate))];

        return
        [
            new Grid(
                ["", "Estimate", "Lower", "Upper"],
                Array.ConvertAll(rows, row => (string[])[.. row.Estimate, .. row.Ends])
            ),
            new Prose($"Bounds: {Bounds.Describe(any.Method, any.Confidence, any.Sides)}.", Tone.Note),
        ];
    }
}
