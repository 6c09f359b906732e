namespace WeibullGen;

/// <summary>What a header says that its column measures, and in what unit, where that is not a time.</summary>
internal sealed record Measure(string Name, string? Unit)
{
    private static readonly string[] UnitsOfStrength =
        "MPa GPa kPa Pa psi ksi Msi N/mm2 N/mm² kN cN mN lbf kgf N".Split(' ');
    private static readonly string[] OtherUnits = "mm cm um µm μm nm m ft kg lb kV V m/s km/h mph kph".Split(' ');

    // These name no quantity, so their numbers are taken for lives.
    private static readonly WordList Neutral = new(
        "value values data obs observation observations sample column col fail* result*"
    );

    public bool IsOfStrength => Unit is not null && Spelt(Unit, UnitsOfStrength) is not null;

    /// <summary>The header's own words, less a unit in brackets or at the end.</summary>
    public static Measure In(string header)
    {
        header = header.Trim();
        int open = header.LastIndexOfAny(['(', '[']);
        if (open >= 0 && header[^1] is ')' or ']')
        {
            string inside = header.Substring(open + 1, header.Length - open - 2).Trim();
            inside = inside.StartsWith("in ", StringComparison.Ordinal) ? inside.Substring(3) : inside;
            if (inside.Length is > 0 and <= 12 && !char.IsDigit(inside[0]) && inside.IndexOfAny(['=', ',']) < 0)
                return Named(header.Substring(0, open), Spelt(inside, UnitsOfStrength) ?? inside);
        }

        // A unit such as m/s is often written m_s.
        for (int cut = 0; cut <= header.Length; cut++)
        {
            bool startsWord = cut == 0 || header[cut - 1] is ' ' or '_' or '/' or ',' or '.';
            string rest = header.Substring(cut).Replace('_', '/');
            if (
                startsWord
                && (cut > 0 || rest.Length > 1)
                && Spelt(rest, [.. UnitsOfStrength, .. OtherUnits]) is { } unit
            )
            {
                return Named(header.Substring(0, cut), unit);
            }
        }
        return Named(header, null);
    }

    public static bool IsUnit(string text) => Spelt(text, [.. UnitsOfStrength, .. OtherUnits]) is not null;

    public static bool IsUnitOfStrength(string text) =>
        text.Length > 1 && Spelt(text.Trim('(', ')', '[', ']'), UnitsOfStrength) is not null;

    /// <summary>
    /// Null if the column may hold lives. They do if the header speaks of time. Unless it has another unit, they do
    /// beside a status, which other measurements seldom have.
    /// </summary>
    public static Measure? UnlessTime(string header, bool hasStatus)
    {
        (Measure measure, ColumnName name) = (In(header), ColumnName.Of(header));
        bool isRate = measure.Unit?.Contains('/') == true || (name.Words.Contains("per") && name.SuggestsQuantity());
        bool hasOtherUnit = measure.Unit is { } unit && !ColumnName.IsUnit(unit);
        bool namesTime =
            name.NamesTime()
            || KnownHeaders.Role(name) is not (null or ColumnRole.Time)
            || (KnownHeaders.Role(name) is not null && !isRate);
        if (namesTime || (name.Unit is not null && !isRate && !hasOtherUnit))
            return null;
        if (isRate || (name.SuggestsQuantity() && (!hasStatus || hasOtherUnit || StrengthLayout.IsNamed(header))))
            return measure;

        // A column of lives is often headed by what they are of, as "Pump 2" or "Design B".
        static bool SaysNothing(string word) =>
            Neutral.Has(word.TrimEnd([.. "0123456789"])) || word.Length == 1 || word.All(char.IsDigit);
        bool isNeutral =
            !hasOtherUnit && (name.Words.All(SaysNothing) || name.SuggestsSystem() || name.SuggestsCovariate());
        return hasStatus || isNeutral ? null : measure;
    }

    // One letter must have its own case: N is a force, and n a count.
    private static string? Spelt(string text, string[] units) =>
        Array.Find(units, unit => unit == text)
        ?? Array.Find(units, unit => unit.Length > 2 && unit.Equals(text, StringComparison.OrdinalIgnoreCase));

    private static Measure Named(string words, string? unit)
    {
        string name = words.Replace('_', ' ').Trim(' ', '/', ',', '.');
        name = name.EndsWith(" in", StringComparison.Ordinal) ? name.Substring(0, name.Length - 3) : name;

        // A short name is a symbol, whose case matters.
        return new(
            name is [>= 'a' and <= 'z', _, _, _, ..] ? char.ToUpperInvariant(name[0]) + name.Substring(1) : name,
            unit
        );
    }
}
