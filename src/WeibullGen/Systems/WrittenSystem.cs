namespace WeibullGen.Systems;

/// <summary>A system as a file gives it, before it is solved.</summary>
/// <param name="Top">The whole.</param>
/// <param name="PartOrder">The names of the parts, as they were defined.</param>
internal sealed record WrittenSystem(Block Top, string[] PartOrder)
{
    /// <summary>In a fault tree, events are shared as a matter of course.</summary>
    public bool IsFaultTree { get; init; }

    public Note[] Notes { get; init; } = [];

    /// <summary>The names that are defined, and that the system does not use.</summary>
    public string[] Unused { get; init; } = [];

    /// <summary>Gives an error about a block the place where that was written.</summary>
    public Func<Block?, DataError, DataError> Locate { get; init; } = (_, error) => error;

    public static string Cycle(string[] names) =>
        $"{Show.Quote(names[0])} holds itself: {string.Join(" holds ", names.Select(Show.Plain))}. "
        + "Take one of them out of the other.";

    public static ReadException NoSuchBlock(string name, IEnumerable<string> names) =>
        new(
            DataErrorKind.BadLayout,
            $"{SystemSettings.Block} names {Show.Quote(name)}, which the file does not "
                + $"define{Misspelling.Hint(name, names)}."
        );
}
