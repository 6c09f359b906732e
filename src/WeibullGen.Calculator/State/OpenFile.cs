namespace WeibullGen.Calculator;

/// <summary>A file whose bytes workspace.js holds. They never change: an edit makes another file.</summary>
/// <param name="Id">Its key there.</param>
/// <param name="Name">Its name in a command.</param>
/// <param name="Size">Its length in bytes.</param>
internal sealed record OpenFile(string Id, string Name, long Size)
{
    // workspace.js fetches a file with such a key when it is first needed.
    private const string Samples = "data/";

    /// <summary>Whether it is nowhere but in the page, so that a command needs it to be downloaded.</summary>
    public bool IsMadeHere { get; set; }

    /// <summary>What was done to it here, or what it was made from, in words.</summary>
    public string[] Changes { get; set; } = [];

    public static OpenFile Example(string name) => new(Samples + name, name, 0) { IsMadeHere = true };

    public bool IsExample() => Id.StartsWith(Samples, StringComparison.Ordinal);

    /// <summary>Its changes after an edit in the text box. Text that was only ever typed has none.</summary>
    public string[] ChangesAfterTyping()
    {
        const string Typed = "edited in the text box";
        bool hasOriginal = !IsMadeHere || IsExample() || Changes.Length > 0;
        return hasOriginal && Changes is not [.., Typed] ? [.. Changes, Typed] : Changes;
    }

    /// <summary>The name of an edited copy, which must not pass for the file on disk.</summary>
    public string EditedName(string? extension = null)
    {
        string stem = Path.GetFileNameWithoutExtension(Name);
        return (IsMadeHere && !IsExample() ? stem : stem + "-edited") + (extension ?? Path.GetExtension(Name));
    }
}
