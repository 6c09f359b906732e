using System.Text;

namespace WeibullGen;

/// <summary>
/// A setting's name as each shell writes it. In a message it stands in backticks until a shell rewords it.
/// </summary>
internal static class Spelling
{
    private const char Tick = '`';

    public static string Mention(string name) => Tick + name + Tick;

    public static string Flag(string name) => "--" + Words(name, '-');

    public static string Camel(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    public static string Label(string name) => name[0] + Words(name, ' ').Substring(1);

    /// <summary>FixedShape as fixed-shape, or with any other separator.</summary>
    public static string Words(string name, char separator)
    {
        var words = new StringBuilder();
        foreach (char letter in name)
        {
            if (words.Length > 0 && char.IsUpper(letter))
                words.Append(separator);
            words.Append(char.ToLowerInvariant(letter));
        }
        return words.ToString();
    }

    /// <summary>Text as a C# string literal.</summary>
    public static string Literal(string text) => $"\"{Show.Plain(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    /// <summary>Rewrites each mention, leaving alone what is quoted from the user's file.</summary>
    public static string Reword(string message, Func<string, string> rename)
    {
        var text = new StringBuilder();
        bool isQuoted = false;
        for (int i = 0; i < message.Length; i++)
        {
            isQuoted ^= message[i] == '"';
            if (!isQuoted && MentionAt(message, i) is { } name)
            {
                text.Append(rename(name));
                i += name.Length + 1;
            }
            else
            {
                text.Append(message[i]);
            }
        }
        return text.ToString();
    }

    /// <summary>A message without its sentences that mention a name which would not help.</summary>
    public static string KeepAdvice(string message, Func<string, bool> helps) =>
        string.Concat(Sentences(message).Where(sentence => MentionsIn(sentence).TrueForAll(name => helps(name))))
            .TrimEnd();

    public static bool HasMention(string message) => MentionsIn(message).Count > 0;

    /// <summary>The pieces keep their spaces, and a stop in quoted text ends none.</summary>
    public static string[] Sentences(string message) => [.. Split(message, ".")];

    public static string[] Clauses(string sentence) => [.. Split(sentence, ";:")];

    private static List<string> MentionsIn(string message)
    {
        List<string> names = [];
        Reword(message, name =>
        {
            names.Add(name);
            return name;
        });
        return names;
    }

    private static IEnumerable<string> Split(string message, string stops)
    {
        (bool isQuoted, int start) = (false, 0);
        for (int i = 0; i < message.Length; i++)
        {
            isQuoted ^= message[i] == '"';
            bool endsPiece = !isQuoted && message[i] == ' ' && i > 0 && stops.Contains(message[i - 1]);
            if (!endsPiece && i < message.Length - 1)
                continue;
            yield return message.Substring(start, i + 1 - start);
            start = i + 1;
        }
    }

    private static string? MentionAt(string message, int start)
    {
        if (message.AsSpan(start) is not [Tick, >= 'A' and <= 'Z', ..])
            return null;
        int end = start + 1;
        while (end < message.Length && message[end] is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'))
            end++;
        return end < message.Length && message[end] == Tick ? message.Substring(start + 1, end - start - 1) : null;
    }
}
