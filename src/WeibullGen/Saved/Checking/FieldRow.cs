namespace WeibullGen;

/// <summary>Some alike units in the field.</summary>
/// <param name="Life">What is known of their lives.</param>
/// <param name="Conditions">The value of each of the model's covariates.</param>
/// <param name="Stretch">What those multiply the model's standard life by.</param>
/// <param name="Units">How many units the row stands for.</param>
internal readonly record struct FieldRow(LifeRow Life, double[] Conditions, double Stretch, double Units)
{
    /// <summary>In an order that does not depend on the file's.</summary>
    public static FieldRow[] All(SavedModel model, RegressionData data)
    {
        if (data.Lives.RowCount == 0 || data.Lives.Tally.LastSeen == 0)
        {
            throw new ReadException(
                DataErrorKind.TooLittleData,
                "No unit has run, so there is nothing to check. Give their ages."
            );
        }
        if (data.Profile is not null)
        {
            throw new ReadException(
                DataErrorKind.UnsuitableMethod,
                "A check needs each unit at constant conditions. Remove the profile."
            );
        }

        Func<int, double>[] columns = [.. model.Covariates.Select(covariate => ValuesOf(covariate, data))];
        FieldRow Row(LifeRow life, int row)
        {
            double[] conditions = Array.ConvertAll(columns, column => column(row));
            return life.FitProblem() is { } problem
                ? throw new ReadException(problem)
                : new(life, conditions, model.Parametric.Stretch(conditions), life.Count);
        }

        return Sorted([.. data.Lives.Rows.Select(Row)]);
    }

    private (double, double, double, double, double) Key => (Life.Lower, Life.Upper, Life.Entry, Stretch, Units);

    /// <summary>The hazard that a life gives them between two ages, while they ran.</summary>
    public double Expected(ILifeDistribution life, double stretch, double from, double to)
    {
        double worked = Gained(life, stretch, Math.Max(from, Life.Entry), Math.Min(to, Life.WorkedTo));
        if (Life.IsExact || Life.IsSuspension)
            return Units * worked;

        // A unit that failed in an interval ran for part of it: the mean of its hazard there, given that it failed.
        (double before, double within, double whole) = Interval(life, stretch, from, to);
        double ran =
            whole < 1e-6
                ? (whole > 0 ? within * (1 - ((before + (within / 2)) / whole)) : 0)
                : ((Math.Exp(-before) * -Scalar.ExpM1(-within)) - (within * Math.Exp(-whole))) / -Scalar.ExpM1(-whole);
        return Units * (worked + Math.Max(0, ran));
    }

    /// <summary>Their failures after one age and by another.</summary>
    public double Observed(ILifeDistribution life, double from, double to)
    {
        if (Life.IsSuspension)
            return 0;
        (double before, double within, double whole) = Life.IsExact ? default : Interval(life, Stretch, from, to);
        return whole > 0
            ? Units * Math.Exp(-before) * Scalar.ExpM1(-within) / Scalar.ExpM1(-whole)
            : (Life.Upper > from && Life.Upper <= to ? Units : 0);
    }

    // Rows are slow to compare and to move, so their places are sorted by age, and only ties are compared in full.
    private static FieldRow[] Sorted(FieldRow[] rows)
    {
        double[] ages = Array.ConvertAll(rows, row => row.Life.Lower);
        long[] places = [.. Enumerable.Range(0, rows.Length).Select(place => (long)place)];
        RadixSort.Sort(ages, places);
        FieldRow[] sorted = Array.ConvertAll(places, place => rows[place]);
        var order = Comparer<FieldRow>.Create((one, other) => one.Key.CompareTo(other.Key));
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            for (end = start + 1; end < sorted.Length && ages[end] == ages[start]; end++) { }
            Array.Sort(sorted, start, end - start, order);
        }
        return sorted;
    }

    private static double Gained(ILifeDistribution life, double stretch, double from, double to)
    {
        // Far beyond any life, sums of hazards must still be numbers.
        const double Largest = 1e15;
        double Hazard(double age) => Math.Min(Largest, life.CumulativeHazard(age / stretch));
        return to > from ? Math.Max(0, Hazard(to) - (from > 0 ? Hazard(from) : 0)) : 0;
    }

    private static Func<int, double> ValuesOf(TestedCovariate covariate, RegressionData data)
    {
        CovariateColumn? column = data.Columns.FirstOrDefault(each =>
            WeibullGen.Conditions.IsSame(each.Tested.Name, covariate.Name)
        );
        if (column is null || column.Tested.IsCategory != covariate.IsCategory)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The model depends on {Show.Quote(covariate.Name)}, under the {covariate.Law.Words()} law. "
                    + "Give each life its value."
            );
        }

        static double OrStop(Outcome<double> value) =>
            value.IsSuccess ? value.Value : throw new ReadException(value.Error);
        double[] levels = [.. column.Tested.Levels.Select(level => OrStop(covariate.ValueOf(level)))];
        double Checked(double value) =>
            (covariate.IsCategory ? CovariateLaw.Linear : covariate.Law).Problem(covariate.Name, value) is { } problem
                ? throw new ReadException(DataErrorKind.BadCell, problem)
                : value;
        return row => covariate.IsCategory ? levels[(int)Checked(column.Values[row])] : Checked(column.Values[row]);
    }

    // The hazard of the interval before the range, within it, and in all.
    private (double Before, double Within, double Whole) Interval(
        ILifeDistribution life,
        double stretch,
        double from,
        double to
    ) =>
        (
            Gained(life, stretch, Life.WorkedTo, Math.Min(from, Life.Upper)),
            Gained(life, stretch, Math.Max(from, Life.WorkedTo), Math.Min(to, Life.Upper)),
            Gained(life, stretch, Life.WorkedTo, Life.Upper)
        );
}
