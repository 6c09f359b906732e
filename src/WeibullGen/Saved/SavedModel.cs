namespace WeibullGen;

/// <summary>
/// A fitted model without its rows, to store or to share. It gives estimates, Fisher bounds, calibrated lower bounds on
/// life and prediction intervals; other bounds need the data. A model that is written and read back equals the
/// original.
/// </summary>
[JsonConverter(typeof(WeibullJsonConverter))]
public sealed record SavedModel
{
    internal const string SaveAgain =
        "This model was saved without the calibration that a true bound needs with so few failures. "
        + "Save it again from its data.";

    internal SavedModel(SavedEstimates estimates, FitMethod method, DataSummary data, WearOutCheck wearOut) =>
        (Estimates, Parametric, Method, Data, WearOut) = (estimates, estimates.Parametric(), method, data, wearOut);

    /// <summary>The family that was fitted.</summary>
    public LifeModel Model => Estimates.Model;

    /// <summary>How it was estimated. A Weibayes model is a lower bound on life, and not an estimate.</summary>
    public FitMethod Method { get; }

    /// <summary>The unit of time, if it is known.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The parameters, named as in the fit. A regression has just its "shape" or "sigma".</summary>
    public IReadOnlyList<FittedParameter> Parameters => Estimates.Parameters.Select(Describe).ToValueList();

    /// <summary>A regression's "intercept" and then each covariate's terms; otherwise empty.</summary>
    public IReadOnlyList<FittedParameter> Coefficients =>
        Estimates.All.Select(Describe).Skip(Estimates.Parameters.Length).ToValueList();

    /// <summary>A regression's covariates, with their laws and tested values; otherwise empty.</summary>
    public IReadOnlyList<TestedCovariate> Covariates => (Estimates.Covariates ?? []).ToValueList();

    /// <summary>The doubts about the fit and about the reading of its file.</summary>
    public IReadOnlyList<SavedWarning> Warnings { get; internal init; } = Array.Empty<SavedWarning>().ToValueList();

    /// <summary>A summary and digest of the data.</summary>
    public DataSummary Data { get; }

    /// <summary>Whether it gives Fisher bounds. If not, the bound methods throw.</summary>
    public bool HasBounds => Uncertainty is { Axes.Count: > 0 };

    /// <summary>The life of a model that has no covariates.</summary>
    /// <exception cref="InvalidOperationException">It has some. Use <see cref="At"/>.</exception>
    public SavedLife Life =>
        Covariates.Count == 0
            ? new(this, [])
            : throw new InvalidOperationException($"This model depends on {CovariateNames}. Give their values to At.");

    internal SavedEstimates Estimates { get; }

    internal ParametricLife Parametric { get; }

    /// <summary>Null unless the fit was by maximum likelihood.</summary>
    internal Uncertainty? Uncertainty { get; init; }

    internal WearOutCheck WearOut { get; }

    internal ShapePrior? Prior { get; init; }

    /// <summary>Null in an older file, and once the unit is converted.</summary>
    internal double? LogLikelihood { get; init; }

    /// <summary>It may take seconds, and only a file, a gate or a check needs it.</summary>
    internal Deferred<SavedCalibration> DeferredCalibration { get; init; } = new(known: null);

    internal SavedCalibration? Calibration => DeferredCalibration.Value;

    /// <summary>
    /// One family's draws come from the same weight as its calibrated bounds, and so can stand alone.
    /// </summary>
    internal bool LacksCalibration =>
        Uncertainty is not null
        && (Covariates.Count > 0 || Estimates.Entry.Errors is null)
        && !SavedCalibration.IsNeedless(this)
        && Calibration is null;

    /// <summary>
    /// The coefficients of ln mean life if the failure rate is constant; null if they were not fitted.
    /// </summary>
    internal IReadOnlyList<double>? ConstantRate { get; init; }

    /// <summary>The confidence of a Weibayes bound.</summary>
    internal double? Confidence { get; init; }

    internal double? AssumedShape => WearOut.IsAssumed ? WearOut.Shape : null;

    private LifeEquation Equation =>
        Parametric.Equation
        ?? throw new InvalidOperationException(
            "This model has no covariates, so its life does not depend on conditions."
        );

    internal string CovariateNames => Show.QuoteAll(Covariates.Select(covariate => covariate.Name));

    /// <summary>Keeps what is needed of a fit.</summary>
    public static SavedModel From(LifeFit fit, CancellationToken cancellation = default) =>
        ModelSaver.Of(Guard.NotNull(fit), cancellation, CancellationToken.None);

    /// <summary>Keeps what is needed of a regression.</summary>
    public static SavedModel FromRegression(RegressionFit fit, CancellationToken cancellation = default) =>
        ModelSaver.Of(Guard.NotNull(fit), cancellation, CancellationToken.None);

    /// <summary>
    /// Reads the text of a saved model. A damaged file, or one of a later version, fails with the reason.
    /// </summary>
    public static Outcome<SavedModel> Parse(string json) => ModelReader.Read(new StringReader(Guard.NotNull(json)));

    /// <summary>The model as indented JSON, the same in every culture.</summary>
    public string ToJson() => ModelWriter.Write(this);

    /// <summary>Takes the unit and the reader's doubts from the file that was fitted.</summary>
    public SavedModel WithReading(DataFile file) =>
        this with
        {
            Unit = Guard.NotNull(file).Unit ?? Unit,
            Warnings = Warnings.Union(file.Doubts.Select(SavedWarning.OfReading)).ToValueList(),
        };

    /// <summary>
    /// The model in a unit of time or distance. One with no unit takes this one, and any other is converted, with 24
    /// hours to the day and 365.25 days to the year. It fails if the two measure different things.
    /// </summary>
    public Outcome<SavedModel> InUnit(string unit)
    {
        string wanted = UnitConversion.Name(Guard.NotNull(unit));
        if (Unit is null || UnitConversion.Name(Unit) == wanted)
            return this with { Unit = wanted };
        if (UnitConversion.Factor(Unit, wanted) is not { } factor)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                $"The model is in {Show.Quote(Unit)}, which cannot be converted to {Show.Quote(wanted)}. "
                    + "Give the ages in the model's unit."
            );
        }
        return new SavedModel(Estimates.Rescaled(factor), Method, Data.Rescaled(factor), WearOut)
        {
            Unit = wanted,
            Warnings = Warnings,
            Uncertainty = Uncertainty,
            Confidence = Confidence,
            Prior = Prior,
            DeferredCalibration = DeferredCalibration,
            ConstantRate = ConstantRate?.Select((value, i) => i == 0 ? value + Math.Log(factor) : value).ToValueList(),
        };
    }

    /// <summary>
    /// The life at some conditions. One that is missing, unknown or impossible throws, with its name.
    /// </summary>
    public SavedLife At(Conditions conditions) =>
        ValuesOf(Guard.NotNull(conditions))
            .Match(
                values => new SavedLife(this, values),
                error => throw new ArgumentException(error.Message, nameof(conditions))
            );

    /// <summary>The life under a duty cycle that repeats for ever, with its bounds and warnings.</summary>
    /// <exception cref="InvalidOperationException">The model has no covariates.</exception>
    public FittedLife ToFittedLifeUnder(StressProfile cycle) =>
        new SavedCycleLife(this, DutyCycle.Of(Guard.NotNull(cycle), Equation));

    /// <summary>The wear of a new unit, or of one whose <see cref="UnitExposure.Used"/> was stored.</summary>
    /// <exception cref="InvalidOperationException">The model has no covariates.</exception>
    public UnitExposure Exposure(double used = 0) => new(Equation, used);

    /// <summary>What lies ahead of a unit that runs for a further horizon, above 0, or for its own usage.</summary>
    public UnitRisk Predict(RunningUnit unit, double horizon)
    {
        Guard.Positive(horizon);
        ILifeDistribution life = At(Guard.NotNull(unit).Conditions ?? Conditions.None).Distribution;
        return new(RemainingLife.Once(life, unit.Age, unit.Usage ?? horizon));
    }

    /// <summary>Fisher bounds on one of the <see cref="Parameters"/> or <see cref="Coefficients"/>.</summary>
    public Bounds ParameterBounds(string name, BoundOptions? options = null)
    {
        string[] names = Array.ConvertAll(Estimates.All, each => each.Name);
        int index = Array.IndexOf(names, Guard.NotNull(name));
        if (index < 0)
        {
            throw new ArgumentException(
                $"name must be one of {Show.QuoteAll(names)}, but is {Show.Quote(name)}.",
                nameof(name)
            );
        }
        return ParameterBounds(index, options);
    }

    /// <summary>The model and its estimates.</summary>
    public override string ToString()
    {
        IEnumerable<string> estimates = Parameters
            .Concat(Coefficients)
            .Select(each => $"{Show.Plain(each.Name)} {Show.Number(each.Estimate)}");
        string kind = Estimates.Covariates is null ? $"by {Method.Words()}" : "regression";
        string bound = Confidence is { } level ? $"the {Show.Percent(level)} lower bound, " : "";
        return $"{Estimates.Entry.Title} {kind}; {bound}{string.Join(", ", estimates)}";
    }

    internal Bounds ParameterBounds(int index, BoundOptions? options)
    {
        options = Checked(options);
        (double value, double error) = (Estimates.Values[index], Uncertainty!.StandardError(index));
        double Natural(double shift) => Estimates.Shifted(index, shift);
        return error == 0
            ? options.Exactly(value)
            : options.Apply(value, Natural, (_, score) => score * error, options.Method);
    }

    internal Outcome<double[]> ValuesOf(Conditions conditions)
    {
        if (Parametric.Equation is { } equation)
            return equation.Resolve(conditions);
        return conditions.Values.Count == 0
            ? Array.Empty<double>()
            : new DataError(DataErrorKind.BadLayout, "This model has no covariates, so it takes no conditions.");
    }

    /// <summary>
    /// The lives that the data allows, with their weights; just the estimate if it is taken as exact.
    /// </summary>
    internal (ParametricLife Parametric, double Weight)[] Cases()
    {
        List<(ParametricLife Parametric, double Weight)> cases = [];
        foreach (Draw draw in Uncertainty?.Draws ?? [])
        {
            if (Representable.OrNull(Estimates.Shifted(draw.Shifts).Parametric) is { } life)
                cases.Add((life, draw.Weight));
        }
        double total = cases.Sum(each => each.Weight);
        return cases.Count == 0 ? [(Parametric, 1)] : [.. cases.Select(each => (each.Parametric, each.Weight / total))];
    }

    internal BoundOptions Checked(BoundOptions? options)
    {
        if (!HasBounds)
            throw new InvalidOperationException("This model has no bounds, as its fit had none.");
        options ??= BoundOptions.Default;
        if (options.Method != BoundMethod.Fisher)
        {
            throw new ArgumentException(
                $"{options.Method} bounds need the data, which a saved model does not hold. "
                    + "Use Fisher bounds, or a calibrated lower bound on a B-life or survival.",
                nameof(options)
            );
        }
        return options;
    }

    private FittedParameter Describe(Parameter parameter, int index)
    {
        (double value, double error) = (Estimates.Values[index], HasBounds ? Uncertainty!.StandardError(index) : 0);
        double rate =
            parameter.Link == Link.Identity
                ? 1
                : DeltaMethod.Slope(shift => Estimates.Shifted(index, shift[0]), [0], [1], DeltaMethod.Step([1]));
        return new(parameter.Name, value, error > 0 ? Math.Abs(rate) * error : null);
    }
}
