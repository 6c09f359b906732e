using System.Text;

namespace WeibullGen.Analyses;

/// <summary>Shortens users' names to fit, so that those that differ still do.</summary>
internal static class Abbreviations
{
    private const char Ellipsis = '…';

    // No picture has room for more characters than this about one place in a name.
    private const int MostKept = 256;

    /// <summary>Each name as plain text, with its start, its end and the places where it parts from others.</summary>
    /// <param name="names">The names that are shown together.</param>
    /// <param name="fits">Whether a text fits in the place of the name with an index.</param>
    public static string[] Of(IEnumerable<string> names, Func<int, string, bool> fits)
    {
        string[] whole = [.. names.Select(Show.Plain)];
        string[] shown = [.. whole.Select((name, i) => Shorten(name, whole, text => fits(i, text)))];

        // With too little room to show how names differ, they are numbered.
        bool IsAmbiguous(int i) => shown.Where((other, j) => other == shown[i] && whole[j] != whole[i]).Any();
        string Numbered(int i)
        {
            string number = $" #{Show.Count(i + 1)}";
            return Shorten(whole[i], [], text => fits(i, text + number)) + number;
        }
        return [.. shown.Select((text, i) => IsAmbiguous(i) ? Numbered(i) : text)];
    }

    /// <summary>One name, among others from which it must differ.</summary>
    public static string Shorten(string name, string[] others, Func<string, bool> fits)
    {
        if (fits(name))
            return name;

        int[] forks =
        [
            .. others.Where(other => other != name).Select(other => name.AsSpan().CommonPrefixLength(other)),
        ];
        return Longest(name, [0, name.Length - 1, .. forks.Distinct()], fits)
            ?? Longest(name, [0], fits)
            ?? $"{Ellipsis}";
    }

    // Bisects for the most characters that can be kept about each place.
    private static string? Longest(string name, int[] places, Func<string, bool> fits)
    {
        (int low, int high, string? best) = (0, MostKept, null);
        while (low <= high)
        {
            int reach = (low + high) / 2;
            string text = Around(name, places, reach);
            (low, high, best) = fits(text) ? (reach + 1, high, text) : (low, reach - 1, best);
        }
        return best;
    }

    private static string Around(string name, int[] places, int reach)
    {
        var kept = new StringBuilder();
        (int at, bool isSkipping) = (0, false);
        foreach (Rune letter in name.EnumerateRunes())
        {
            int last = at + letter.Utf16SequenceLength - 1;
            bool isKept = Array.Exists(places, place => place >= at - reach && place <= last + reach);
            if (isKept)
                kept.Append(letter.ToString());
            else if (!isSkipping)
                kept.Append(Ellipsis);
            (at, isSkipping) = (last + 1, !isKept);
        }
        return kept.ToString();
    }
}
