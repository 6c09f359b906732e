namespace WeibullGen.Systems;

/// <summary>A name, number or text; a call such as series(A, B); or a count of copies, as in 2 * A.</summary>
/// <param name="Head">The word that starts it.</param>
internal sealed record Phrase(Token Head)
{
    /// <summary>Null unless it is a call.</summary>
    public IReadOnlyList<Phrase>? Arguments { get; init; }

    /// <summary>The arguments that are given by name, as in repair: 48.</summary>
    public IReadOnlyList<(Token Name, Token Value)> Options { get; init; } = [];

    /// <summary>What is copied; null unless it is a count of copies.</summary>
    public Phrase? Copied { get; init; }
}

/// <summary>One line of a system. Only the last may lack a name.</summary>
internal sealed record Definition(Token? Name, Phrase Value);

/// <summary>Parses a system's text, without asking what its words mean.</summary>
internal sealed class SystemParser(List<Token> tokens)
{
    public const int LongestText = 5_000_000;

    private int position;

    private Token Next => tokens[position];

    private Token AfterNext => tokens[Math.Min(position + 1, tokens.Count - 1)];

    /// <exception cref="ReadException">The text breaks the grammar.</exception>
    public static List<Definition> Parse(string text)
    {
        if (text.Length > LongestText)
        {
            throw new ReadException(
                DataErrorKind.TooLarge,
                $"A system's text holds at most {Show.Count(LongestText)} characters."
            );
        }
        return new SystemParser(Tokenizer.Read(text)).Definitions();
    }

    private List<Definition> Definitions()
    {
        List<Definition> lines = [];
        while (Next.Kind != TokenKind.End)
        {
            if (lines is [.., { Name: null } unnamed])
                throw unnamed.Value.Head.Refuse("Only the last line may have no name. Write each other as Name = ...");
            lines.Add(Line());
        }
        return lines.Count > 0
            ? lines
            : throw Next.Refuse(
                "There is no system here. Write lines such as Pump = weibull(2, 500), and last of all the system."
            );
    }

    private Definition Line()
    {
        Token? name = AfterNext.Is('=') ? Next : null;
        if (name is { Kind: not TokenKind.Name })
        {
            throw name.Refuse(
                $"A name starts with a letter, and has no quotes or spaces, but this is {name.Described}."
            );
        }
        position += name is null ? 0 : 2;
        Phrase value = Phrase(0);
        if (Next.Kind is not (TokenKind.LineEnd or TokenKind.End))
        {
            string cure = name is null
                ? "A line is a name without spaces, an equals sign and a block"
                : "Give one definition to a line";
            throw Next.Refuse(
                $"The line should end here, but goes on with {Next.Described}. {cure}, as in Pumps "
                    + "= parallel(2 * Pump)."
            );
        }
        position += Next.Kind == TokenKind.LineEnd ? 1 : 0;
        return new(name, value);
    }

    private Phrase Phrase(int depth)
    {
        if (depth > Block.DeepestNesting)
            throw new ReadException(Next.Error(Junction.TooDeep, DataErrorKind.TooLarge));
        Token head = Word("a name, a number or a block");
        if (Next.Is('*') && head.Kind != TokenKind.Number)
            throw Next.Refuse("The count comes first, as in 2 * Pump.");
        if (Take('*'))
            return new(head) { Copied = Phrase(depth + 1) };
        return head.Kind == TokenKind.Name && Next.Is('(') ? Call(head, depth) : new(head);
    }

    private Phrase Call(Token head, int depth)
    {
        Token opening = tokens[position++];
        (List<Phrase> arguments, List<(Token, Token)> options) = ([], []);
        while (!Take(')'))
        {
            if (Next.Kind == TokenKind.End)
                throw NotClosed(head, opening);
            if (Next.Kind == TokenKind.Name && AfterNext.Is(':'))
            {
                Token name = Next;
                position += 2;
                options.Add((name, Word($"the value of {name.Described}")));
            }
            else
            {
                arguments.Add(Phrase(depth + 1));
            }

            if (Take(',') || Next.Is(')'))
                continue;
            if (Next.Kind == TokenKind.End || (Next.Line > opening.Line && (Next.Is('=') || AfterNext.Is('='))))
                throw NotClosed(head, opening);
            string hint = Next.Is('=') ? " An option takes a colon, as in repair: 48." : "";
            throw Next.Refuse($"A comma or a closing bracket should come here, but this is {Next.Described}.{hint}");
        }
        return new(head) { Arguments = arguments, Options = options };
    }

    private static ReadException NotClosed(Token head, Token opening) =>
        opening.Refuse($"The bracket after {head.Described} is not closed. Add the closing one.");

    private Token Word(string wanted) =>
        Next.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Text
            ? tokens[position++]
            : throw Next.Refuse($"Here should come {wanted}, but this is {Next.Described}.");

    private bool Take(char sign)
    {
        bool isNext = Next.Is(sign);
        position += isNext ? 1 : 0;
        return isNext;
    }
}
