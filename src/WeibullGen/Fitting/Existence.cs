namespace WeibullGen;

/// <summary>Decides from the data alone, before any search, that a likelihood has no finite maximum.</summary>
internal static class Existence
{
    public static readonly string KnownShapeCure =
        $"If you know the shape from similar parts, set {FitSettings.FixedShape}.";

    public static DataError ShapeRunsToZero { get; } =
        new(
            DataErrorKind.NoMaximum,
            "The likelihood keeps rising as the shape falls to 0: in this data, "
                + "older units are no more likely to have failed than the model allows "
                + "at any shape. Check the times and entry ages. "
                + KnownShapeCure
        );

    public static DataError NotConverged { get; } =
        new(
            DataErrorKind.NotConverged,
            "The likelihood is too flat for a maximum to be confirmed: the data does not settle the parameters. "
                + "Add failures, or fit fewer parameters. "
                + KnownShapeCure
        );

    /// <summary>What stops any estimator: nothing to fit, or a failure at zero.</summary>
    public static DataError? Unusable(LifeData data) =>
        data.RowCount == 0 ? new(DataErrorKind.TooLittleData, "There are no observations. Give at least two failures.")
        : data.Tally.FirstFailed == 0 ? LifeRow.FailureAtZero
        : null;

    public static DataError? Problem(LifeData data, bool shapeIsFixed)
    {
        if (Unusable(data) is { } unusable)
            return unusable;
        if (data.Failures == 0)
        {
            string withShape = shapeIsFixed ? "" : $" with a known shape ({FitSettings.FixedShape})";
            return new(
                DataErrorKind.NoFailures,
                $"No unit of the {Show.Count(data.Units)} failed, so the data shows only that life is long, "
                    + "not how long. "
                    + $"Use {FitSettings.Weibayes}{withShape} for a lower bound on life."
            );
        }
        if (data.Tally.LastWorking == 0)
        {
            return new(
                DataErrorKind.NoMaximum,
                "Every unit had already failed when first inspected, so the data shows only that life is short, "
                    + "not how short. Add units that were seen working, or inspect earlier."
            );
        }
        if (shapeIsFixed)
            return null;

        // If one instant is consistent with every row, the likelihood rises for ever as the distribution closes in on
        // it.
        if (data.Tally.LastWorking <= data.Tally.FirstFailed)
            return OneInstant(data);
        return data.Tally.ExactRows == 0 && FailuresAreNoOlder(data) ? ShapeRunsToZero : null;
    }

    private static DataError OneInstant(LifeData data)
    {
        string first = Show.Exact(data.Tally.FirstFailed);
        if (data.Tally.WindowRows > 0)
        {
            return new(
                DataErrorKind.SingleInterval,
                $"All the failures could have happened at one instant, from {Show.Exact(data.Tally.LastWorking)} to "
                    + $"{first}, so the data says nothing of the spread of lives. "
                    + $"Inspect more often, so that failures fall in separate intervals. {KnownShapeCure}"
            );
        }
        if (data.Failures > 1 && data.Suspensions == 0)
        {
            return new(
                DataErrorKind.AllTied,
                $"All {Show.Count(data.Failures)} failures are tied at {first}, so the shape would be infinite. "
                    + "If that is when they were found, record the interval in which they failed, "
                    + $"with more inspections. {KnownShapeCure}"
            );
        }
        return new(
            DataErrorKind.OnlyFailureIsLast,
            $"The only failure time, {first}, is also the last time observed, so the shape would be infinite. "
                + $"Keep units running beyond it, or use {FitSettings.Weibayes}. {KnownShapeCure}"
        );
    }

    // With one look at each unit, the score at shape 0 is positive only if the failed units are older in mean log time.
    private static bool FailuresAreNoOlder(LifeData data)
    {
        double failed = 0,
            working = 0,
            workingUnits = 0;
        foreach (LifeRow row in data.Rows)
        {
            if (row.Entry > 0 || row.Kind == ObservationKind.IntervalCensored)
                return false;
            if (!row.IsSuspension)
                failed += row.Count * Math.Log(row.Upper);
            else if (row.Lower > 0)
                (working, workingUnits) = (working + (row.Count * Math.Log(row.Lower)), workingUnits + row.Count);
        }
        return failed / data.Failures <= working / workingUnits;
    }
}
