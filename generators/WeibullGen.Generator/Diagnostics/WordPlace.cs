using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace WeibullGen.Generator;

/// <summary>
/// A word of a string, as which of its occurrences it is. Unlike an offset, that is the same in the string's source,
/// whatever its quotes, escapes and indentation.
/// </summary>
internal sealed record WordPlace(string Word, int Occurrence, int Occurrences)
{
    public static WordPlace Of(string[] lines, int line, int start, int length)
    {
        string word = lines[line - 1].Substring(start, length);
        string before = string.Join("\n", lines.Take(line - 1).Append(lines[line - 1].Substring(0, start)));
        return new(word, Find(word, before).Count, Find(word, string.Join("\n", lines)).Count);
    }

    /// <summary>Null if the source does not hold the word as often as the string does.</summary>
    public Location? Within(Location argument)
    {
        if (argument.SourceTree is not { } tree)
            return null;
        MatchCollection found = Find(Word, tree.GetText().ToString(argument.SourceSpan));
        return found.Count == Occurrences && Occurrence < Occurrences
            ? Location.Create(tree, new(argument.SourceSpan.Start + found[Occurrence].Index, Word.Length))
            : null;
    }

    private static MatchCollection Find(string word, string text) => Regex.Matches(text, Regex.Escape(word));
}
