namespace WeibullGen;

/// <summary>A row under the header that gives units, or only rules it off.</summary>
internal static class UnitsRow
{
    /// <summary>A line such as ----- or |---|---|.</summary>
    public static bool IsRule(string cell) => cell.Length > 2 && cell.Trim('-', '=', ':', '_', '+').Length == 0;

    public static bool Is(SampleRow row)
    {
        static bool IsPlain(string cell) =>
            cell is "" or ['(' or '[', .., ')' or ']'] || IsSign(cell) || IsRule(cell) || IsUnit(cell);

        // A weather station's other columns have units of every kind, but they are all short.
        static bool IsShort(string cell) =>
            cell.Length <= 10 && !SampleRow.IsValue(cell) && !KnownHeaders.IsSpeed(cell);
        bool isOfWind =
            row.Cells.Any(KnownUnits.IsSpeedOrPower) && row.Cells.All(cell => IsPlain(cell) || IsShort(cell));
        return (isOfWind || row.Cells.All(IsPlain)) && !row.Cells.Any(IsCapitalOfItsOwn);
    }

    /// <summary>The names, each with its unit in brackets.</summary>
    public static string[] Join(string[] names, SampleRow units) =>
        [
            .. names.Select(
                (name, i) =>
                    IsUnit(units[i]) && name is not [.., ')'] ? $"{name} ({units[i].Trim('(', ')', '[', ']')})" : name
            ),
        ];

    // These are statuses or the names of variables, far more often than seconds, days or years.
    private static bool IsCapitalOfItsOwn(string cell) => cell is "S" or "F" or "D" or "Y";

    // Such as - for no unit, or a currency.
    private static bool IsSign(string cell) =>
        cell is [var only] && !char.IsLetterOrDigit(only) && only is not ('*' or '.');

    private static bool IsUnit(string cell) =>
        ColumnName.IsUnit(cell) || KnownUnits.IsSpeedOrPower(cell) || Measure.IsUnitOfStrength(cell) || cell == "%";
}
