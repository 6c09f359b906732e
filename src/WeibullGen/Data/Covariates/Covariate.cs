namespace WeibullGen;

/// <summary>A column on which life may depend.</summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record Covariate
{
    /// <summary>A column that is linear if it holds numbers, and a category if it holds text.</summary>
    public Covariate(string name) => Name = Guard.NotNull(name);

    /// <summary>A column with its law.</summary>
    public Covariate(string name, CovariateLaw law)
        : this(name) => Law = Guard.Defined(law);

    /// <summary>Its header.</summary>
    public string Name { get; }

    /// <summary>Null if its values are to choose.</summary>
    public CovariateLaw? Law { get; }
}

/// <summary>A covariate with the values that the data has.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record TestedCovariate
{
    /// <summary>The most that one fit estimates, the intercept included.</summary>
    internal const int MaxCoefficients = 200;

    internal TestedCovariate(string name, CovariateLaw law, double least, double most, IEnumerable<string> levels) =>
        (Name, Law, Least, Most, Levels) = (name, law, least, most, levels.ToValueList());

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>Its law.</summary>
    public CovariateLaw Law { get; }

    /// <summary>The least value tested; NaN for a category.</summary>
    public double Least { get; }

    /// <summary>The greatest value tested; NaN for a category.</summary>
    public double Most { get; }

    /// <summary>A category's levels in ordinal order, of which the first is the baseline; empty for a number.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>The value at which its coefficient is held; null if that is fitted.</summary>
    public double? FixedCoefficient { get; internal init; }

    internal string Range => Least == Most ? Show.Number(Least) : $"{Show.Number(Least)} to {Show.Number(Most)}";

    internal bool IsHeld => FixedCoefficient is not null;

    /// <summary>Whether it adds to ln life something that is not fitted.</summary>
    internal bool HasKnownEffect => IsHeld || Law.IsEyring();

    internal bool IsCategory => Law == CovariateLaw.Category;

    /// <summary>The names of its coefficients.</summary>
    internal IEnumerable<string> Terms => IsCategory ? Levels.Skip(1).Select(level => $"{Name}:{level}") : [Name];

    internal int TermCount => IsCategory ? Math.Max(0, Levels.Count - 1) : 1;

    internal static string TooManyLevels(string name) =>
        $"{Show.Quote(name)} has more than the limit of {MaxCoefficients} levels. "
        + "If it identifies the units, it is not a covariate; if it holds numbers, give it a law.";

    /// <summary>The x of one of its terms. A category's value is the index of its level.</summary>
    internal double X(int term, double value) => IsCategory ? (value == term + 1 ? 1 : 0) : Law.X(value);

    internal double KnownEffect(double value) => Law.Offset(value) + (FixedCoefficient * Law.X(value) ?? 0);

    internal string Text(double value) => IsCategory ? Levels[(int)value] : Show.Exact(value);

    internal string Describe(double value) =>
        $"{Show.Plain(Name)} = {(IsCategory ? Show.Name(Text(value)) : Show.Number(value))}";
}
