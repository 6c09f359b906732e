using System.Globalization;

namespace WeibullGen;

/// <summary>Lives, each with the conditions under which it ran.</summary>
public record RegressionData
{
    internal RegressionData(LifeData lives) => Lives = lives;

    /// <summary>The lives.</summary>
    public LifeData Lives { get; }

    /// <summary>The covariates, in the order given.</summary>
    public IReadOnlyList<TestedCovariate> Covariates => Columns.Select(column => column.Tested).ToValueList();

    /// <summary>The steps that every unit went through, if the test had any.</summary>
    public StressProfile? Profile { get; private init; }

    internal IReadOnlyList<CovariateColumn> Columns { get; init; } = Array.Empty<CovariateColumn>().ToValueList();

    /// <summary>Your own records, to which covariates are added through selectors.</summary>
    public static RegressionData<T> From<T>(IEnumerable<T> records, Func<T, Observation> life)
    {
        T[] all = [.. Guard.NotNull(records)];
        return new(LifeData.From(all.Select(Guard.NotNull(life))), all);
    }

    /// <summary>Adds covariates that changed with age, as the profile says, for every unit alike.</summary>
    public RegressionData WithProfile(StressProfile profile, IEnumerable<Covariate> covariates)
    {
        if (Profile is not null)
            throw new InvalidOperationException("The data already has a profile.");

        // Steps that no unit reached were not tested.
        StressStep[] steps = [.. Guard.NotNull(profile).Steps.Take(profile.StepAt(Lives.Tally.LastSeen) + 1)];
        IEnumerable<CovariateColumn> stepped = Guard
            .NotNull(covariates)
            .Select(covariate => Stepped(Guard.NotNull(covariate), steps));
        return this with { Profile = profile, Columns = Columns.Concat(stepped).ToValueList() };
    }

    /// <summary>
    /// Holds the coefficient of a numeric covariate at a known value, such as an activation energy in eV. The covariate
    /// may then be constant, and bounds take the value as exact.
    /// </summary>
    public RegressionData WithFixedCoefficient(string covariate, double coefficient)
    {
        if (WhyNotHeld(Guard.NotNull(covariate)) is { } problem)
            throw new ArgumentException(problem, nameof(covariate));
        return WithCoefficient(covariate, Guard.Finite(coefficient));
    }

    /// <summary>The counts and the covariates.</summary>
    public sealed override string ToString() =>
        $"{Lives}; by {Show.QuoteAll(Columns.Select(column => column.Tested.Name))}";

    /// <summary>Groups of lives, as one set with a category.</summary>
    internal static RegressionData OfGroups(string name, IEnumerable<(string Level, LifeData Lives)> groups)
    {
        (string Level, LifeData Lives)[] all = [.. groups];
        string[] levels = [.. all.SelectMany(group => Enumerable.Repeat(group.Level, group.Lives.RowCount))];
        return new(LifeData.FromRows(all.SelectMany(group => group.Lives.Rows)))
        {
            Columns = new[] { CovariateColumn.OfLevels(name, levels) }.ToValueList(),
        };
    }

    /// <summary>With a covariate's coefficient held, or by null freed.</summary>
    internal RegressionData WithCoefficient(string covariate, double? coefficient)
    {
        CovariateColumn Changed(CovariateColumn column) =>
            Conditions.IsSame(column.Tested.Name, covariate)
                ? column with
                {
                    Tested = column.Tested with { FixedCoefficient = coefficient },
                }
                : column;
        return this with { Columns = Columns.Select(Changed).ToValueList() };
    }

    /// <summary>The covariates' values in the first row, with one of them changed.</summary>
    internal double[] ValuesWith(int covariate, double value) =>
        [.. Columns.Select((column, i) => i == covariate ? value : column.Values[0])];

    /// <summary>Other lives, each under the conditions of one of these rows.</summary>
    internal RegressionData WithLives(LifeData lives, List<int> rows) =>
        new(lives)
        {
            Profile = Profile,
            Columns = Columns
                .Select(column => column.IsStepped ? column : column with { Values = Arrays.Pick(column.Values, rows) })
                .ToValueList(),
        };

    internal string? WhyNotHeld(string covariate) =>
        Covariates.FirstOrDefault(each => Conditions.IsSame(each.Name, covariate)) switch
        {
            null => $"{Show.Quote(covariate)} is not a covariate. Choose from "
                + $"{Show.QuoteAll(Covariates.Select(each => each.Name))}.",
            { IsCategory: true } =>
                $"{Show.Quote(covariate)} is a category, which has no one coefficient. Write it as a column of "
                    + "0 and 1, with the linear law.",
            _ => null,
        };

    private static CovariateColumn Stepped(Covariate covariate, StressStep[] steps)
    {
        string?[] cells = Array.ConvertAll(steps, step => step.Conditions.Find(covariate.Name));
        double[] numbers = Array.ConvertAll(cells, cell =>
            double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value
                : double.NaN
        );
        CovariateLaw law = covariate.Law ?? (numbers.All(double.IsNaN) ? CovariateLaw.Category : CovariateLaw.Linear);
        CovariateColumn column =
            law == CovariateLaw.Category
                ? CovariateColumn.OfLevels(covariate.Name, cells)
                : CovariateColumn.OfNumbers(covariate.Name, law, numbers);
        return column with { IsStepped = true };
    }
}

/// <summary>Lives from your own records.</summary>
/// <typeparam name="T">The type of a record.</typeparam>
public sealed record RegressionData<T> : RegressionData
{
    private readonly Derived<T[]> records = new();

    internal RegressionData(LifeData lives, T[] all)
        : base(lives) => records.Get(() => all);

    private T[] Records => records.Get(() => []);

    /// <summary>Adds a numeric covariate. With <see cref="CovariateLaw.Category"/>, each number is a level.</summary>
    public RegressionData<T> WithNumber(string name, CovariateLaw law, Func<T, double> value)
    {
        Guard.NotNull(value);
        if (Guard.Defined(law) == CovariateLaw.Category)
        {
            return WithCategory(name, record =>
                value(record) is var number && double.IsNaN(number) ? "" : Show.Exact(number)
            );
        }
        return With(CovariateColumn.OfNumbers(Guard.NotNull(name), law, [.. Records.Select(value)]));
    }

    /// <summary>Adds a category.</summary>
    public RegressionData<T> WithCategory(string name, Func<T, string> level) =>
        With(CovariateColumn.OfLevels(Guard.NotNull(name), [.. Records.Select(Guard.NotNull(level))]));

    private RegressionData<T> With(CovariateColumn column) =>
        this with
        {
            Columns = Columns.Append(column).ToValueList(),
        };
}
