namespace WeibullGen.Systems;

internal enum TokenKind
{
    Name,
    Number,
    Text,
    Sign,
    LineEnd,
    End,
}

/// <summary>A word of a system's text. Its line and column count from 1.</summary>
internal sealed record Token(TokenKind Kind, string Text, int Line, int Column, int Length)
{
    public string Described =>
        Kind switch
        {
            TokenKind.LineEnd => "the end of the line",
            TokenKind.End => "the end of the text",
            TokenKind.Text => $"the text {Show.Quote(Text)}",
            _ => Show.Quote(Text),
        };

    public bool Is(char sign) => Kind == TokenKind.Sign && Text[0] == sign;

    public DataError Error(string message, DataErrorKind kind = DataErrorKind.BadLayout) =>
        new(kind, message, Line, Column) { Characters = (Column - 1, Length) };

    public ReadException Refuse(string message) => new(Error(message));
}
