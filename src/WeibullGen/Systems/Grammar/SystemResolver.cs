namespace WeibullGen.Systems;

/// <summary>What a system's text may use beside its own lines.</summary>
/// <param name="Files">Reads the parts that name a file.</param>
internal sealed record SystemSurroundings(PartFiles Files)
{
    /// <summary>The block of a name that no line defines; null if there is none.</summary>
    public Func<Token, Block?> Find { get; init; } = _ => null;

    /// <summary>The part of a name that is called with its conditions; null if the name takes none.</summary>
    public Func<Token, Func<Conditions, Part>?> FindRegression { get; init; } = _ => null;

    public Func<Token, bool> IsTaken { get; init; } = _ => false;

    /// <summary>What goes before the names of the text's own parts, to keep them apart from another text's.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The names that it can find, for a hint.</summary>
    public IEnumerable<string> Names { get; init; } = [];

    /// <summary>The cure for a name that nothing has.</summary>
    public string Cure { get; init; } = "Define it on a line of its own, as in Pump = weibull(2, 500).";
}

/// <summary>Gives a system's text its meaning, as blocks.</summary>
internal sealed class SystemResolver
{
    private static readonly JunctionKind[] Kinds =
    [
        JunctionKind.Series,
        JunctionKind.Parallel,
        JunctionKind.AtLeast,
        JunctionKind.Standby,
    ];

    private readonly SystemSurroundings surroundings;
    private readonly Dictionary<string, Definition> definitions = [];
    private readonly Dictionary<string, Block> made = [];
    private readonly Dictionary<Block, Token> places = new(ByReference.Comparer);
    private readonly Dictionary<string, int> namesakes = [];
    private readonly List<string> path = [];
    private readonly List<Note> notes = [];

    private SystemResolver(List<Definition> lines, SystemSurroundings surroundings)
    {
        this.surroundings = surroundings;
        foreach (Definition line in lines.Where(line => line.Name is not null))
        {
            if (definitions.TryGetValue(line.Name!.Text, out Definition? first))
            {
                throw line.Name.Refuse(
                    $"{line.Name.Described} is defined twice; first on line {first.Name!.Line}. Rename one."
                );
            }
            if (surroundings.IsTaken(line.Name))
            {
                throw line.Name.Refuse(
                    $"{line.Name.Described} is already the name of a model, which this line would hide. Rename it."
                );
            }
            definitions[line.Name.Text] = line;
        }
    }

    /// <param name="text">The lines.</param>
    /// <param name="top">The name of the system; null for the last line.</param>
    /// <param name="surroundings">Files, and names from elsewhere.</param>
    /// <exception cref="ReadException">The text is no system.</exception>
    public static WrittenSystem Read(string text, string? top, SystemSurroundings surroundings)
    {
        List<Definition> lines = SystemParser.Parse(text);
        var resolver = new SystemResolver(lines, surroundings);
        Definition? chosen = lines[^1];
        if (top is not null && !resolver.definitions.TryGetValue(top, out chosen))
            throw WrittenSystem.NoSuchBlock(top, resolver.definitions.Keys);

        Block block = chosen.Name is null ? resolver.Resolve(chosen.Value, null, 0) : resolver.Named(chosen.Name, 0);
        IEnumerable<string> order = resolver
            .places.Where(each => each.Key is Part)
            .OrderBy(each => (each.Value.Line, each.Value.Column))
            .Select(each => each.Key.Name!);
        return new(block, [.. order])
        {
            Notes = [.. resolver.notes],
            Locate = resolver.Locate,
            Unused = top is null
                ? [.. lines.Select(line => line.Name?.Text).OfType<string>().Except(resolver.made.Keys)]
                : [],
        };
    }

    private DataError Locate(Block? culprit, DataError error) =>
        culprit is not null && places.TryGetValue(culprit, out Token? place)
            ? place.Error(error.Message, error.Kind)
            : error;

    private Block Named(Token name, int depth)
    {
        if (made.TryGetValue(name.Text, out Block? known))
            return known;
        if (!definitions.TryGetValue(name.Text, out Definition? definition))
            return made[name.Text] = Placed(surroundings.Find(name) ?? throw Unknown(name), name);
        if (path.Contains(name.Text))
            throw name.Refuse(WrittenSystem.Cycle([.. path.SkipWhile(each => each != name.Text), name.Text]));

        path.Add(name.Text);
        Block block = Resolve(definition.Value, name.Text, depth + 1);
        path.RemoveAt(path.Count - 1);
        return made[name.Text] = block;
    }

    private ReadException Unknown(Token name)
    {
        string[] names = [.. definitions.Keys.Except(path), .. surroundings.Names];
        return new(
            name.Error(
                $"Nothing is named {name.Described}{Misspelling.Hint(name.Text, names)}. {surroundings.Cure}"
            ) with
            {
                Slip = Misspelling.Of(name.Text, names),
            }
        );
    }

    private Block Resolve(Phrase phrase, string? name, int depth)
    {
        Token head = phrase.Head;
        if (depth > 2 * Block.DeepestNesting)
            throw new ReadException(head.Error(Junction.TooDeep, DataErrorKind.TooLarge));
        if (phrase.Copied is null && head.Kind != TokenKind.Name)
        {
            string cure =
                head.Kind == TokenKind.Text
                    ? "A name has no quotes, and a file is read by file(\"...\")"
                    : "Separate units are written as in 2 * Pump";
            throw head.Refuse($"A part or a block should come here, but this is {head.Described}. {cure}.");
        }
        if (phrase is { Copied: null, Arguments: null })
            return Named(head, depth);
        if (PartCalls.Knows(head))
        {
            return Placed(
                PartCalls.Make(phrase, surroundings.Prefix + (name ?? NameOfInline(phrase)), surroundings.Files, notes),
                head
            );
        }
        if (phrase.Copied is null && surroundings.FindRegression(head) is { } partAt)
            return Placed(partAt(PartCalls.ConditionsOf(phrase)), head);

        Block block = phrase.Copied is null ? Joined(phrase, depth) : Copied(phrase, depth);
        return Placed(name is null ? block : block.Named(name), head);
    }

    private Block Placed(Block block, Token place)
    {
        places[block] = place;
        return block;
    }

    // A part that is written in place is a unit of its own, so a second like it needs another name.
    private string NameOfInline(Phrase call)
    {
        IEnumerable<Token> telling = call
            .Options.Where(option => option.Name.Text is "use" or "where")
            .Select(option => option.Value);
        IEnumerable<string> words = call.Arguments!.Select(each => each.Head).Concat(telling).Select(word => word.Text);
        string written = $"{call.Head.Text}({string.Join(", ", words)})";
        int number = namesakes[written] = namesakes.TryGetValue(written, out int before) ? before + 1 : 1;
        return number == 1 ? written : $"{written} #{Show.Count(number)}";
    }

    private Block Copied(Phrase phrase, int depth)
    {
        Block original = Resolve(phrase.Copied!, null, depth + 1);
        return original.Times(
            PartCalls.WholeNumber(phrase.Head, "The number of copies", Block.MostCopies / original.Width)
        );
    }

    private Junction Joined(Phrase call, int depth)
    {
        string word = call.Head.Text.ToLowerInvariant();
        if (Array.FindAll(Kinds, each => Junction.Word(each) == word) is not [var kind])
        {
            string[] words = [.. Kinds.Select(Junction.Word), .. PartCalls.Words];
            throw call.Head.Refuse(
                $"There is no {call.Head.Described}{Misspelling.Hint(word, words)}. Use {Show.List(words, "or")}."
            );
        }
        if (call.Options is [var option, ..])
            throw option.Name.Refuse($"{word} takes no {option.Name.Described}. Give that to each part.");

        int needed = 0;
        if (kind == JunctionKind.AtLeast)
        {
            needed = call.Arguments is [{ Head.Kind: TokenKind.Number, Copied: null } count, ..]
                ? PartCalls.WholeNumber(count.Head, "The number that must work", Block.MostCopies)
                : throw call.Head.Refuse(
                    "atleast starts with the number that must work, as in atleast(2, 3 * Sensor)."
                );
        }
        List<Block> members = [];
        foreach (Phrase member in call.Arguments!.Skip(kind == JunctionKind.AtLeast ? 1 : 0))
            members.Add(Resolve(member, null, depth + 1));
        return Junction.Problem(kind, needed, members) is { } problem
            ? throw call.Head.Refuse(problem)
            : new(kind, members, needed);
    }
}
