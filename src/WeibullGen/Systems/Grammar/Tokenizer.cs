using System.Globalization;

namespace WeibullGen.Systems;

/// <summary>Cuts a system's text into words. A line that ends inside brackets goes on.</summary>
internal static class Tokenizer
{
    private const string Signs = "=(),*:";

    public static string[] Lines(string text) => text.TrimStart('\uFEFF').Replace("\r\n", "\n").Split('\n', '\r');

    public static List<Token> Read(string text)
    {
        List<Token> tokens = [];
        string[] lines = Lines(text);
        int depth = 0;
        for (int number = 1; number <= lines.Length; number++)
        {
            string line = lines[number - 1];
            for (int at = 0; at < line.Length && line[at] != '#'; )
            {
                if (char.IsWhiteSpace(line[at]))
                {
                    at++;
                    continue;
                }
                Token token = Next(line, at, number);
                depth +=
                    token.Is('(') ? 1
                    : token.Is(')') ? -1
                    : 0;
                tokens.Add(token);
                at += token.Length;
            }
            if (depth <= 0 && tokens is [.., { Kind: not TokenKind.LineEnd } last])
                tokens.Add(After(last, TokenKind.LineEnd));
        }
        tokens.Add(tokens is [.., var final] ? After(final, TokenKind.End) : new(TokenKind.End, "", 1, 1, 0));
        return tokens;
    }

    private static Token After(Token token, TokenKind kind) =>
        new(kind, "", token.Line, token.Column + token.Length, 0);

    private static Token Next(string line, int start, int number)
    {
        Token Run(TokenKind kind, Func<int, bool> goesOn)
        {
            int end = start + 1;
            while (end < line.Length && goesOn(end))
                end++;
            return new(kind, line.Substring(start, end - start), number, start + 1, end - start);
        }

        char first = line[start];
        if (char.IsLetter(first) || first == '_')
            return Run(TokenKind.Name, i => IsInName(line[i]));
        if (char.IsDigit(first) || first is '-' or '+' or '.')
            return Run(TokenKind.Number, i => IsInName(line[i]) || line[i] == '+');
        if (first == '"')
            return Quoted(Run(TokenKind.Text, _ => true));

        Token sign = Run(TokenKind.Sign, i => char.IsLowSurrogate(line[i]));
        return Signs.Contains(sign.Text)
            ? sign
            : throw sign.Refuse(
                $"{sign.Described} has no meaning here. A system is written with names, numbers, text in "
                    + $"straight double quotes, and {string.Join(" ", Signs.ToCharArray())}; a comment starts with #."
            );
    }

    // Tags such as P-101 and Pumps.North are names.
    private static bool IsInName(char c) =>
        char.IsLetterOrDigit(c)
        || c is '_' or '-' or '.'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // A backslash is plain, as Windows paths need, so a quote within text is doubled.
    private static Token Quoted(Token rest)
    {
        for (int end = 1; (end = rest.Text.IndexOf('"', end)) > 0; end += 2)
        {
            if (rest.Text.AsSpan(end + 1) is not ['"', ..])
                return rest with { Text = rest.Text.Substring(1, end - 1).Replace("\"\"", "\""), Length = end + 1 };
        }
        throw rest.Refuse("This quote is not closed on its line. Add the closing one.");
    }
}
