using System.Globalization;
using System.Text;

namespace WeibullGen;

/// <summary>Two names are one if they differ only in case, spacing or Unicode form.</summary>
internal static class NameKey
{
    public static bool AreSame(string name, string other) => Of(name) == Of(other);

    /// <summary>Whether it starts a spreadsheet's formula. Some act on full-width signs too.</summary>
    public static bool IsFormulaSign(char first) => first is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠';

    public static string Of(string name)
    {
        // The apostrophe that keeps a name from being a formula in a CSV file is not part of it.
        if (name is ['\'', var sign, ..] && IsFormulaSign(sign))
            name = name.Substring(1);
        if (IsPlain(name))
            return name.ToLowerInvariant();

        var key = new StringBuilder(name.Length);
        bool followsSpace = false;
        foreach (char written in name)
        {
            if (char.IsWhiteSpace(written) || char.IsControl(written) || written is '\u200B' or '\uFEFF')
            {
                followsSpace = true;
                continue;
            }

            // "Line 1 12" is not "Line 11 2".
            char letter = Folded(written);
            if (followsSpace && char.IsDigit(letter) && key.Length > 0 && char.IsDigit(key[key.Length - 1]))
                key.Append(' ');
            followsSpace = false;

            if (letter < 128)
                key.Append(letter);
            else if (letter == 'ß')
                key.Append("ss");
            else
                AppendApart(key, letter);
        }
        return key.ToString();
    }

    private static bool IsPlain(string name)
    {
        foreach (char letter in name)
        {
            if (letter is <= ' ' or > '~')
                return false;
        }
        return true;
    }

    // Full-width letters are plain ones. Capitals come first because some, such as sigma, have two small forms.
    private static char Folded(char letter)
    {
        char narrow = letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter;
        return char.ToLowerInvariant(char.ToUpperInvariant(narrow));
    }

    // The marks on one letter may be typed in any order, and so are sorted.
    private static void AppendApart(StringBuilder key, char letter)
    {
        foreach (char part in ComposedLetters.Apart(letter))
        {
            int place = key.Length;
            while (IsMark(part) && place > 0 && IsMark(key[place - 1]) && key[place - 1] > part)
                place--;
            key.Insert(place, part);
        }
    }

    private static bool IsMark(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;
}
