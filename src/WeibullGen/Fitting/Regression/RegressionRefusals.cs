namespace WeibullGen;

/// <summary>The data that a regression cannot honestly fit, each refusal naming its column or level.</summary>
internal static class RegressionRefusals
{
    // A step of the search takes time in proportion to this, times the coefficients again.
    private const long MaxCells = 200_000_000;

    /// <summary>A search that has not settled, and has a slope past this, is on its way to an infinite one.</summary>
    public const double Runaway = 30;

    private static string HeldWithoutFailures =>
        " For a lower bound on life in use, multiply each time by its acceleration factor, and fit those times with "
        + "Weibayes or a prior on the shape.";

    /// <summary>What shows before any term is built.</summary>
    public static DataError? Of(RegressionData data)
    {
        if (Existence.Unusable(data.Lives) is { } unusable)
            return unusable;
        if (data.Lives.Failures == 0)
        {
            return new(
                DataErrorKind.NoFailures,
                "No unit failed, so the data does not show how life depends on anything."
                    + (data.Covariates.Any(covariate => covariate.IsHeld) ? HeldWithoutFailures : "")
            );
        }
        if (data.Profile is { } profile && data.Lives.Tally.LastSeen > profile.End)
        {
            return new(
                DataErrorKind.BadCell,
                $"A unit ran to {Show.Exact(data.Lives.Tally.LastSeen)}, "
                    + $"but the profile ends at {Show.Exact(profile.End)}. Extend its last step."
            );
        }
        if (
            data
                .Columns.GroupBy(column => column.Tested.Name, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(name => name.Count() > 1) is
            { } twice
        )
        {
            return new(DataErrorKind.BadLayout, $"{Show.Quote(twice.Key)} is a covariate twice. Give it one law.");
        }
        return TooLarge(data)
            ?? data.Columns.Select(column =>
                    BadValue(column) ?? (column.Tested.IsHeld ? TooStrong(column.Tested) : Uninformative(data, column))
                )
                .FirstOrDefault(problem => problem is not null);
    }

    public static DataError? Collinear(RegressionLikelihood model, Workers workers)
    {
        // The levels of one category cannot determine each other.
        if (Term.LevelsOf(model.Terms) is not null)
            return null;
        if (Term.Dependent(model.Terms, workers) is not [var (term, causes), ..])
            return null;
        string names = Show.QuoteAll(causes.Select(cause => cause.Name));
        return new(
            DataErrorKind.NoMaximum,
            causes.Length == 0
                ? $"{Show.Quote(term.Name)} is constant under its law, so it can explain nothing. Remove it."
                : $"{Show.Quote(term.Name)} is collinear with {names}: it is fixed once they are, "
                    + "so their effects cannot be told apart. Remove one."
        );
    }

    /// <summary>Why a search found no maximum, from where it ended.</summary>
    public static DataError NoMaximum(RegressionLikelihood model, double[] point)
    {
        double kappa = model.Kappa(point);
        string reason;
        if (model.FixedSlope is null && kappa > Runaway)
        {
            reason =
                $"the covariates, {Show.QuoteAll(model.Data.Covariates.Select(each => each.Name))}, can place "
                + "every failure exactly, and leave no scatter to measure. Add failures, or use fewer covariates.";
        }
        else if (model.Terms.Length == 0 || (model.FixedSlope is null && kappa < 1 / Runaway))
        {
            reason = "failures hardly depend on age in this data. Check the times and entry ages.";
        }
        else
        {
            Term largest = model.Terms[
                Enumerable.Range(0, model.Terms.Length).OrderByDescending(j => Math.Abs(point[j + 1])).First()
            ];
            reason =
                $"the coefficient of {Show.Quote(largest.Name)} grows without limit, since it separates the units "
                + "that failed from those that did not. Test longer at the milder conditions, or remove it.";
        }
        return new(DataErrorKind.NoMaximum, $"The likelihood has no maximum: {reason}");
    }

    public static DataError? TooLarge(RegressionData data)
    {
        const int Most = TestedCovariate.MaxCoefficients;
        if (data.Covariates.FirstOrDefault(covariate => covariate.Levels.Count > Most) is { } crowded)
            return new(DataErrorKind.TooLarge, TestedCovariate.TooManyLevels(crowded.Name));
        int coefficients = 1 + data.Covariates.Sum(covariate => covariate.TermCount);
        if (coefficients > Most)
        {
            string widest = data.Covariates.OrderByDescending(covariate => covariate.TermCount).First().Name;
            return new(
                DataErrorKind.TooLarge,
                $"The model has {Show.Count(coefficients)} coefficients, past the limit of {Most}. "
                    + $"Remove covariates, such as {Show.Quote(widest)}."
            );
        }
        return (long)coefficients * data.Lives.RowCount <= MaxCells
            ? null
            : new(
                DataErrorKind.TooLarge,
                $"Rows times coefficients is past the limit of {Show.Count(MaxCells)}. "
                    + "Group equal rows with a count, or remove covariates."
            );
    }

    private static DataError? BadValue(CovariateColumn column)
    {
        (string name, CovariateLaw law) = (column.Tested.Name, column.Tested.Law);
        if (law.Problem(name, column.Tested.Least) is null && law.Problem(name, column.Tested.Most) is null)
            return null;
        for (int i = 0; i < column.Values.Length; i++)
        {
            double value = column.Values[i];
            if (
                (
                    double.IsNaN(value)
                        ? $"{Show.Quote(name)} has no value, or one that is not a plain number. Correct it."
                        : law.Problem(name, value)
                ) is
                { } problem
            )
            {
                return new(
                    DataErrorKind.BadCell,
                    $"{(column.IsStepped ? "Step" : "Record")} {Show.Count(i + 1)}: {problem}"
                );
            }
        }
        return null;
    }

    private static DataError? Uninformative(RegressionData data, CovariateColumn column)
    {
        TestedCovariate covariate = column.Tested;
        if (Array.TrueForAll(column.Values, value => value == column.Values[0]))
        {
            return new(
                DataErrorKind.TooLittleData,
                $"{Show.Quote(covariate.Name)} is constant, at {Show.Quote(covariate.Text(column.Values[0]))}, "
                    + $"so it can explain nothing. Remove it.{IfKnown(covariate)}"
            );
        }

        HashSet<double> failedAt = ValuesAtFailures(data, column, ValuesNeeded(column));
        if (covariate.IsCategory && failedAt.Count < covariate.Levels.Count)
        {
            string[] spared = [.. covariate.Levels.Where((_, level) => !failedAt.Contains(level))];
            return new(
                DataErrorKind.NoFailures,
                $"{Show.Quote(covariate.Name)} has no failures at {(spared.Length == 1 ? "level" : "levels")} "
                    + $"{Show.QuoteAll(spared)}, "
                    + "so life there has no estimate. Leave out those rows, join the level to another, or test longer."
            );
        }
        return failedAt.Count > 1
            ? null
            : new(
                DataErrorKind.NoFailures,
                $"Units failed at only one value of {Show.Quote(covariate.Name)}, {covariate.Text(failedAt.First())}, "
                    + "so the data does not show how life changes with it. Test longer at another value, or remove it."
                    + IfKnown(covariate)
            );
    }

    private static string IfKnown(TestedCovariate covariate) =>
        covariate.IsCategory ? "" : $" If you know its coefficient, set {FitSettings.FixedCoefficient}.";

    private static DataError? TooStrong(TestedCovariate covariate)
    {
        const double LargestEffect = 300;
        return Math.Abs(covariate.KnownEffect(covariate.Most) - covariate.KnownEffect(covariate.Least)) < LargestEffect
            ? null
            : new(
                DataErrorKind.TooLarge,
                $"The coefficient of {Show.Quote(covariate.Name)} puts life beyond the range of a "
                    + "number. Check its unit."
            );
    }

    /// <summary>
    /// Whether units failed at every level of each category, and at two values or more of each number.
    /// </summary>
    public static bool HasFailuresThroughout(RegressionData data) =>
        data.Columns.All(column => ValuesAtFailures(data, column, ValuesNeeded(column)).Count >= ValuesNeeded(column));

    private static int ValuesNeeded(CovariateColumn column) =>
        column.Tested.IsCategory ? column.Tested.Levels.Count
        : column.Tested.IsHeld ? 1
        : 2;

    private static HashSet<double> ValuesAtFailures(RegressionData data, CovariateColumn column, int enough)
    {
        HashSet<double> values = [];
        for (int i = 0; i < data.Lives.RowCount && values.Count < enough; i++)
        {
            if (data.Lives[i] is { IsSuspension: false } row)
                values.Add(column.Values[column.IsStepped ? data.Profile!.StepAt(row.Upper) : i]);
        }
        return values;
    }
}
