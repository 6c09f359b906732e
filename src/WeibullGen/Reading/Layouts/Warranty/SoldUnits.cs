namespace WeibullGen;

/// <summary>A claim, with the sale that it is against.</summary>
internal readonly record struct Claim(DatedPeriod Sold, int Cohort, DatedPeriod Returned, double? Usage, long Units);

/// <summary>The units of a table of sales by name, each with its first claim. A unit has only one life.</summary>
internal sealed class SoldUnits
{
    private readonly Dictionary<string, (DatedPeriod, int)> sold = [];
    private readonly Dictionary<string, Claim> firstClaims = [];
    private readonly Occurrences furtherLines = new();
    private int laterClaims;

    public IEnumerable<Claim> FirstClaims => firstClaims.Values;

    /// <param name="areSingle">Whether each row of the sales is one unit.</param>
    public Note? Repeats(bool areSingle)
    {
        if (laterClaims == 0)
            return null;
        string claims = $"Left out {Show.Count(laterClaims, "claim")}";
        return areSingle
            ? new($"{claims} on units that had an earlier one.")
            : new(
                $"{claims} on sales that had an earlier one, although a sale may be of several units. "
                    + "If they are on other units, give the claims their dates of sale.",
                Doubt.Probable
            );
    }

    /// <summary>The sales that had an earlier row's name, and were taken as further lines of its order.</summary>
    public Note? FurtherLines(Func<string> cure) =>
        furtherLines.Note(
            "row",
            (rows, places) =>
                $"The sales repeat a name and a date in {rows}, each read as further units of that sale: {places}. "
                + $"If they are copies, remove them.{cure()}",
            Doubt.Possible
        );

    /// <summary>Only sales with quantities have orders of several lines. In any others, a name is one unit's.</summary>
    public void Sell(PeriodTable sales, int column, (DatedPeriod Sold, int Cohort) sale, Func<string> cure)
    {
        string name = sales.Sheet.Row.Text(column);
        string key = NameKey.Of(name);
        if (!sold.TryGetValue(key, out (DatedPeriod, int) earlier))
            sold[key] = sale;
        else if (sales.Quantity is not null && earlier == sale)
            furtherLines.Add(sales.Sheet.Row.Line, name);
        else
            throw sales.Sheet.BadCell(column, $"{Show.Quote(name)} is sold twice. Give each unit one row.{cure()}");
    }

    public (DatedPeriod Sold, int Cohort) SaleOf(Sheet claims, int column) =>
        sold.TryGetValue(NameKey.Of(claims.Row.Text(column)), out (DatedPeriod, int) sale)
            ? sale
            : throw claims.BadCell(
                column,
                $"The sales have no unit {Show.Quote(claims.Row.Text(column))}. Add it, or correct this name."
            );

    public void Add(string name, Claim claim)
    {
        static (int, DateTime, double) Order(Claim each) =>
            (each.Returned.Period.Index, each.Returned.Date ?? default, each.Usage ?? 0);
        string key = NameKey.Of(name);
        bool isRepeat = firstClaims.TryGetValue(key, out Claim earlier);
        laterClaims += isRepeat ? 1 : 0;
        firstClaims[key] = isRepeat && Order(earlier).CompareTo(Order(claim)) <= 0 ? earlier : claim;
    }
}
