namespace WeibullGen;

/// <summary>Two columns whose values behave as the two ends of an interval.</summary>
internal sealed record IntervalPair(ColumnEvidence Lower, ColumnEvidence Upper)
{
    // Pairs grow as the square of the columns.
    public const int MostColumns = 30;

    public string Cure =>
        $"If {Lower.Quoted} and {Upper.Quoted} are the ends of an interval, "
        + $"name them with {ReadSettings.LowerColumn} and {ReadSettings.UpperColumn}. "
        + $"If they are ages at entry and exit, use {ReadSettings.EntryColumn} and {ReadSettings.TimeColumn}; "
        + $"if a life is their difference, {ReadSettings.StartColumn} and {ReadSettings.EndColumn}.";

    /// <summary>The likeliest pair: ages that scatter, and stand side by side.</summary>
    public static IntervalPair? Among(IEnumerable<ColumnEvidence> columns)
    {
        ColumnEvidence[] first = [.. columns.Take(MostColumns)];

        // Among many columns, some two that are far apart never cross by chance.
        bool MayBeAPair(ColumnEvidence lower, ColumnEvidence upper) =>
            first.Length < ColumnEvidence.FewestForAPattern
            || (upper.Position == lower.Position + 1 && !lower.IsIdentifier && !upper.IsIdentifier);
        return first
            .SelectMany(lower =>
                first
                    .Where(upper =>
                        MayBeAPair(lower, upper)
                        && (lower.Numbers.LiesBelow(upper.Numbers) || IsOpenAbove(lower, upper))
                    )
                    .Select(upper => new IntervalPair(lower, upper))
            )
            .OrderBy(pair => pair.Lower.IsIdentifier || pair.Upper.IsIdentifier || pair.Lower.Numbers.AreLevels)
            .ThenBy(pair => pair.Upper.Position != pair.Lower.Position + 1)
            .FirstOrDefault();
    }

    private static bool IsOpenAbove(ColumnEvidence lower, ColumnEvidence upper) =>
        upper.Position == lower.Position + 1
        && upper.Values.Any(cell => IntervalCells.IsOpen(cell.AsSpan()))
        && !lower.Numbers.ByRow.Zip(upper.Numbers.ByRow, (from, to) => from > to).Contains(true);
}
