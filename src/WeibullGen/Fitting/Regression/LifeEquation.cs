using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>A fitted ln life = intercept + Σ coefficient · x, in the user's own units and with no data.</summary>
/// <param name="Errors">The scatter about it.</param>
/// <param name="Covariates">What it depends on.</param>
/// <param name="Coefficients">The intercept, and then each covariate's terms.</param>
/// <param name="Slope">The Weibull shape, or 1 / sigma.</param>
internal sealed record LifeEquation(
    ErrorLaw Errors,
    IReadOnlyList<TestedCovariate> Covariates,
    IReadOnlyList<double> Coefficients,
    double Slope
)
{
    // Beyond this, a life is not a number.
    private const double LargestLog = 700;

    /// <summary>The life whose predicted log is 0.</summary>
    public IModelLife Standard => Errors.Life(0, Slope);

    public static IEnumerable<string> CoefficientNames(IEnumerable<TestedCovariate> covariates) =>
        covariates.SelectMany(covariate => covariate.Terms).Prepend("intercept");

    /// <summary>For each coefficient, the value at which it is held, or null.</summary>
    public static IEnumerable<double?> HeldValues(IEnumerable<TestedCovariate> covariates) =>
        covariates
            .SelectMany(covariate => Enumerable.Repeat(covariate.FixedCoefficient, covariate.TermCount))
            .Prepend(null);

    /// <summary>A coefficient's place among those that are fitted; null if it is held.</summary>
    public int? FittedPlace(int index) =>
        HeldValues(Covariates).ElementAt(index) is null
            ? HeldValues(Covariates).Take(index).Count(held => held is null)
            : null;

    /// <summary>Each covariate's value, which for a category is the index of its level.</summary>
    public Outcome<double[]> Resolve(Conditions conditions)
    {
        static DataError Wrong(string message) => new(DataErrorKind.BadLayout, message);
        string names = Show.QuoteAll(Covariates.Select(covariate => covariate.Name));
        if (
            conditions
                .Values.FirstOrDefault(pair =>
                    !Covariates.Any(covariate => Conditions.IsSame(covariate.Name, pair.Name))
                )
                .Name is
            { } unknown
        )
        {
            return Wrong($"{Show.Quote(unknown)} is not a covariate of this model, which has {names}.") with
            {
                Slip = Misspelling.Of(unknown, Covariates.Select(covariate => covariate.Name)),
            };
        }

        double[] values = new double[Covariates.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (conditions.Find(Covariates[i].Name) is not { } text)
            {
                return Wrong(
                    $"The conditions give no {Show.Quote(Covariates[i].Name)}. Give a value for each of {names}."
                );
            }
            Outcome<double> value = Covariates[i].ValueOf(text);
            if (!value.IsSuccess)
                return value.Error;
            values[i] = value.Value;
        }
        if (!(Math.Abs(LogLife(values)) < LargestLog))
        {
            return Wrong(
                $"At {Describe(values)} the life is beyond the range of a number. Check the values and their units."
            );
        }
        return values;
    }

    /// <summary>The same for a caller's conditions, which throw if they are wrong.</summary>
    public double[] ValuesOf(Conditions conditions) =>
        Resolve(Guard.NotNull(conditions))
            .Match(values => values, error => throw new ArgumentException(error.Message, nameof(conditions)));

    /// <summary>The part of ln life that is not fitted.</summary>
    public double Offset(double[] values) =>
        Covariates.Select((covariate, i) => covariate.KnownEffect(values[i])).Sum();

    /// <summary>The x of every term that is fitted.</summary>
    public IEnumerable<double> Xs(double[] values) =>
        Covariates.SelectMany(
            (covariate, i) =>
                Enumerable
                    .Range(0, covariate.IsHeld ? 0 : covariate.TermCount)
                    .Select(term => covariate.X(term, values[i]))
        );

    public double LogLife(double[] values)
    {
        double sum = Coefficients[0];
        for (int i = 0, first = 1; i < values.Length; i++)
        {
            sum += Effect(Covariates[i], first, values[i]);
            first += Covariates[i].TermCount;
        }
        return sum;
    }

    /// <summary>The same for rows from a start on, with a profile at its first step.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void LogLives(IReadOnlyList<CovariateColumn> columns, int start, Span<double> sums)
    {
        sums.Fill(Coefficients[0]);
        int first = 1;
        foreach ((TestedCovariate covariate, double[] values, bool isStepped) in columns)
        {
            double? slope = covariate.Law == CovariateLaw.Linear && !isStepped ? Coefficients[first] : null;
            for (int i = 0; i < sums.Length; i++)
            {
                double value = values[isStepped ? 0 : start + i];
                sums[i] += (slope * value) ?? Effect(covariate, first, value);
            }
            first += covariate.TermCount;
        }
    }

    public IModelLife At(double[] values) => Errors.Life(LogLife(values), Slope);

    /// <summary>
    /// For an unlikely equation, which far from the tested conditions may give a life that is no number.
    /// </summary>
    public double FiniteLogLife(double[] values) => Scalar.Clamp(LogLife(values), -LargestLog, LargestLog);

    public IModelLife FiniteAt(double[] values) => Errors.Life(FiniteLogLife(values), Slope);

    public CycledLife Under(IEnumerable<double> ends, IEnumerable<double[]> steps) =>
        new(Standard, ends.ToValueList(), steps.Select(values => Math.Exp(-FiniteLogLife(values))).ToValueList());

    public string Describe(double[] values) =>
        string.Join(", ", Covariates.Select((covariate, i) => covariate.Describe(values[i])));

    // A covariate's part of ln life, given the place of its first coefficient.
    private double Effect(TestedCovariate covariate, int first, double value)
    {
        if (!covariate.IsCategory)
            return (Coefficients[first] * covariate.Law.X(value)) + covariate.Law.Offset(value);
        return value > 0 ? Coefficients[first + (int)value - 1] : 0;
    }
}
