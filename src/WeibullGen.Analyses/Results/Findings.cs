namespace WeibullGen.Analyses;

/// <summary>A reason to doubt a result, with its code in JSON.</summary>
internal sealed record Warning(string Code, string Message)
{
    public Prose Prose => new(Message, Tone.Warning);
}

/// <summary>How a file was read, and what casts doubt on its fit.</summary>
internal static class Findings
{
    /// <summary>The reading in words, to follow the headline. Its doubts come first.</summary>
    public static IEnumerable<Block> Reading(DataFile file) =>
        [.. Doubts(file).AsProse(), new Prose($"Read {file.InOwnWords}."), .. Facts(file.Remarks)];

    /// <summary>What was read, to go before a refusal to fit it. A misreading may be the cause.</summary>
    public static string Preface(DataFile file) => string.Join(" ", file.Doubts.Prepend($"Read {file}."));

    /// <summary>The notes that cast no doubt.</summary>
    public static IEnumerable<Block> Facts(IEnumerable<Note> notes) =>
        AsProse(notes.Where(note => note.Doubt == Doubt.None));

    public static IEnumerable<Block> AsProse(IEnumerable<Note> notes) =>
        notes.Select(note => new Prose(note.Text, note.Doubt == Doubt.None ? Tone.Note : Tone.Warning));

    public static IEnumerable<Warning> Doubts(DataFile? file) => Doubts(file?.Remarks ?? []);

    public static IEnumerable<Warning> Doubts(IEnumerable<Note> notes) =>
        notes.Texts(Doubt.Possible).Select(note => new Warning(SavedWarning.DoubtfulReading, note));

    /// <summary>The warnings with their advice, which by default names no option of a fit.</summary>
    public static IEnumerable<Warning> Of(IEnumerable<FitWarning> warnings, Advice? advice = null) =>
        warnings.Select(warning => new Warning(warning.Name, (advice ?? Advice.WithoutOptions).Explain(warning)));

    public static IEnumerable<Block> AsProse(this IEnumerable<Warning> warnings) =>
        warnings.Select(warning => warning.Prose);
}
