namespace WeibullGen;

/// <summary>
/// A column whose cells all carry one unit, as "1200 h" and "0-1 km/h" do, or are all such as 37:30:00.
/// </summary>
/// <param name="Suffix">What follows each number; empty for hours and minutes.</param>
internal sealed record CellUnits(string Suffix)
{
    /// <summary>The unit as a header would give it.</summary>
    public string Words => Suffix.Length == 0 ? "hours" : Suffix;

    public static CellUnits? Of(IEnumerable<string> column)
    {
        string[] cells = [.. column.Take(50)];
        if (2 * cells.Count(cell => Hours(cell) is not null) > cells.Length)
            return new("");

        string suffix = cells.Select(SuffixOf).FirstOrDefault(text => text.Length > 0) ?? "";
        bool isUnit =
            ColumnName.IsUnit(suffix) || KnownUnits.IsSpeedOrPower(suffix) || Measure.IsUnitOfStrength(suffix);
        return isUnit && 2 * cells.Count(cell => SuffixOf(cell) == suffix) > cells.Length ? new(suffix) : null;
    }

    /// <summary>A cell without the unit.</summary>
    public string Bare(string cell) =>
        Suffix.Length > 0 && SuffixOf(cell) == Suffix ? cell.Substring(0, cell.Length - Suffix.Length).TrimEnd() : cell;

    /// <summary>The hours in h:mm or h:mm:ss.</summary>
    public static double? Hours(string cell)
    {
        if (cell.Split(':') is not ([_, { Length: 2 }] or [_, { Length: 2 }, { Length: >= 2 }]))
            return null;

        double?[] numbers = Array.ConvertAll(cell.Split(':'), NumberText.Loosely);
        return numbers[0] >= 0 && numbers.Skip(1).All(part => part is >= 0 and < 60)
            ? numbers.Select((part, i) => part / Math.Pow(60, i)).Sum()
            : null;
    }

    private static string SuffixOf(string cell) =>
        Array.FindLastIndex(cell.ToCharArray(), char.IsDigit) is >= 0 and var last
            ? cell.Substring(last + 1).TrimStart(' ', '+', ')', ']')
            : "";
}
