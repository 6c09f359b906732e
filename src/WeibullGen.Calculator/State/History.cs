namespace WeibullGen.Calculator;

/// <summary>The desk, with its states before each replacement and after each that was undone.</summary>
internal sealed class History
{
    // Each may hold a file of its own.
    private const int MostSteps = 20;

    private readonly List<Desk> past = [];
    private readonly List<Desk> future = [];

    public Desk Present { get; private set; } = new();

    public Desk? Previous => past.LastOrDefault();

    /// <summary>The one earlier state that survives a reload. Examples can be had again, so they give way.</summary>
    public Desk? WorthStoring => past.FindLast(desk => desk.AllFiles().Any(file => !file.IsExample())) ?? Previous;

    public bool CanRedo => future.Count > 0;

    public IEnumerable<OpenFile> AllFiles => past.Concat(future).Append(Present).SelectMany(desk => desk.AllFiles());

    /// <summary>Makes the present state one that can be returned to.</summary>
    public void Mark()
    {
        past.Add(Present.Copy());
        future.Clear();
        if (past.Count > MostSteps)
            past.RemoveAt(0);
    }

    public void Undo() => Move(past, future);

    public void Redo() => Move(future, past);

    public void Reset(StoredDesk? stored)
    {
        past.Clear();
        future.Clear();
        Present = stored?.Present ?? new();
        if (stored?.Previous is { } previous)
            past.Add(previous);
    }

    private void Move(List<Desk> from, List<Desk> to)
    {
        if (from.Count == 0)
            return;
        to.Add(Present);
        Present = from[^1];
        from.RemoveAt(from.Count - 1);
    }
}

/// <summary>What survives a reload. Its keys are names of analyses and settings, which never change.</summary>
internal sealed record StoredDesk(Desk Present, Desk? Previous);
