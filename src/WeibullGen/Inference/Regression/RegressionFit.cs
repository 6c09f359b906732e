namespace WeibullGen;

/// <summary>
/// A fit of ln life = intercept + Σ coefficient · x, with one shape throughout. Conditions that lack a covariate, or
/// give one an impossible value or an unknown level, throw an argument exception that names it.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record RegressionFit
{
    // With more rows than this, the tally says enough of how the test ended.
    private const int ManyRows = 2000;

    private readonly Derived<RegressionSolution> solution = new();
    private readonly Derived<LifeData> residuals = new();
    private readonly Derived<RegressionBounds> finder = new();
    private readonly Derived<CensoringPattern> pattern = new();
    private readonly Derived<IReadOnlyList<FitWarning>> warnings = new();
    private readonly Derived<IReadOnlyList<LikelihoodRatioTest>> tests = new();

    internal RegressionFit(LifeModel model, RegressionSolution found)
    {
        (Model, Data, LogLikelihood, Equation) = (model, found.Model.Data, found.LogLikelihood, found.Equation);
        solution.Get(() => found);
    }

    /// <summary>The family of the scatter about the law.</summary>
    public LifeModel Model { get; }

    /// <summary>The data that was fitted.</summary>
    [JsonConverter(typeof(FittedDataJsonConverter))]
    public RegressionData Data { get; }

    /// <summary>The log-likelihood at the estimates, with densities in the data's own unit of time.</summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's information criterion. Lower is better.</summary>
    public double Aic => 2 * (Solution.Point.Length - LogLikelihood);

    /// <summary>The "shape", or the lognormal's "sigma".</summary>
    public FittedParameter Spread
    {
        get
        {
            double estimate = Equation.Errors.SpreadAt(Equation.Slope);
            return new(
                Equation.Errors.Spread.Name,
                estimate,
                ShapeIsFixed ? null : estimate * Targets.Spread().StandardError(Solution)
            );
        }
    }

    /// <summary>
    /// The "intercept", then each covariate's in the order given; a level's is named as "method:Old". Under a law of
    /// temperature, the coefficient is the activation energy in eV.
    /// </summary>
    public IReadOnlyList<FittedParameter> Coefficients => CoefficientNames.Select(Coefficient).ToValueList();

    /// <summary>
    /// For each covariate whose coefficient is fitted, whether the data needs it, given the others. They are worked out
    /// on first use.
    /// </summary>
    public IReadOnlyList<LikelihoodRatioTest> Tests =>
        tests.Get(() =>
            Enumerable
                .Range(0, Data.Columns.Count)
                .Where(i => !Data.Columns[i].Tested.IsHeld)
                .Select(Test)
                .ToValueList()
        );

    /// <summary>Reasons to doubt the fit. They are worked out on first use.</summary>
    public IReadOnlyList<FitWarning> Warnings => Check(CancellationToken.None);

    internal LifeEquation Equation { get; }

    internal ModelEntry Entry => ModelTable.Of(Model);

    internal RegressionSolution Solution =>
        solution.Get(() => throw new InvalidOperationException("The constructor sets the solution."));

    internal LifeData Residuals => residuals.Get(() => ResidualLives.Of(Data, Equation));

    internal bool ShapeIsFixed => Solution.Model.FixedSlope is not null;

    internal CensoringPattern Pattern =>
        pattern.Get(() =>
            Data.Lives.RowCount > ManyRows
                ? CensoringPattern.Roughly(Data.Lives)
                : CensoringPattern.Of(Residuals, Equation.Standard)
        );

    internal RegressionBounds Finder => finder.Get(() => new(this));

    private RegressionTargets Targets => new(Solution);

    private string[] CoefficientNames => [.. LifeEquation.CoefficientNames(Data.Covariates)];

    /// <summary>The life at some conditions, as the model's own type of distribution.</summary>
    public ILifeDistribution At(Conditions conditions) => Equation.At(Resolve(conditions));

    /// <summary>The same life with its bounds and warnings, for forecasts, decisions and plots.</summary>
    public FittedLife ToFittedLife(Conditions conditions) =>
        new RegressionLife(this, Resolve(conditions).ToValueList());

    /// <summary>The life under a duty cycle that repeats for ever, by cumulative exposure.</summary>
    public ILifeDistribution Under(StressProfile cycle) =>
        DutyCycle.Of(Guard.NotNull(cycle), Equation).LifeBy(Equation);

    /// <summary>The same life with its bounds and warnings.</summary>
    public FittedLife ToFittedLifeUnder(StressProfile cycle) =>
        new RegressionCycleLife(this, DutyCycle.Of(Guard.NotNull(cycle), Equation));

    /// <summary>The wear of a new unit, or of one whose <see cref="UnitExposure.Used"/> was stored.</summary>
    public UnitExposure Exposure(double used = 0) => new(Equation, used);

    /// <summary>
    /// <see cref="FitWarningCode.Extrapolation"/>, if the conditions are outside those that were tested.
    /// </summary>
    public IReadOnlyList<FitWarning> WarningsAt(Conditions conditions) =>
        new[] { RegressionChecks.Extrapolation(Equation, Resolve(conditions)) }.OfType<FitWarning>().ToValueList();

    /// <summary>Bounds on the <see cref="Spread"/>. A fixed shape is its own bounds.</summary>
    public Bounds SpreadBounds(BoundOptions? options = null) =>
        ShapeIsFixed
            ? (options ?? BoundOptions.Default).Exactly(Equation.Slope)
            : Finder.Spread(options ?? BoundOptions.Default);

    /// <summary>Bounds on one of the <see cref="Coefficients"/>.</summary>
    public Bounds CoefficientBounds(string name, BoundOptions? options = null)
    {
        int index = Array.IndexOf(CoefficientNames, Guard.NotNull(name));
        if (index < 0)
        {
            throw new ArgumentException(
                $"name must be one of {Show.QuoteAll(CoefficientNames)}, but is {Show.Quote(name)}.",
                nameof(name)
            );
        }
        return CoefficientBounds(index, options);
    }

    /// <summary>
    /// Bounds on the time by which a percentage, above 0 and below 100, has failed at some conditions.
    /// </summary>
    public Bounds BLifeBounds(double percent, Conditions conditions, BoundOptions? options = null) =>
        BLifeBounds(Guard.Check(Rule.OpenPercent, percent), Resolve(conditions), options);

    /// <summary>Bounds on survival to a time at some conditions.</summary>
    public Bounds SurvivalBounds(double time, Conditions conditions, BoundOptions? options = null) =>
        SurvivalBounds(Guard.NotNegative(time), Resolve(conditions), options);

    /// <summary>How many times as long units last in use as on test.</summary>
    public Bounds AccelerationFactor(Conditions use, Conditions test, BoundOptions? options = null) =>
        Finder.LifeRatio(Resolve(use), Resolve(test), options ?? BoundOptions.Default);

    /// <summary>
    /// The failure rate at some conditions over that at a baseline, which for a Weibull is the same at every age.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The model is not a Weibull, so its ratio changes with age.
    /// </exception>
    public Bounds HazardRatio(Conditions conditions, Conditions baseline, BoundOptions? options = null)
    {
        if (!Equation.Errors.HasProportionalHazards)
        {
            throw new InvalidOperationException(
                $"A {Entry.Title.ToLowerInvariant()}'s hazards have no one ratio. Use AccelerationFactor."
            );
        }
        return Finder.On(Targets.HazardRatio(Resolve(conditions), Resolve(baseline)), options ?? BoundOptions.Default);
    }

    /// <summary>Whether a category's levels share a shape, whether their lives differ, and by how much.</summary>
    public GroupComparison Compare(string category, BoundOptions? options = null) =>
        Compare(CategoryNamed(category), 0, options ?? BoundOptions.Default);

    /// <summary>The same, with ratios to a level of your choice.</summary>
    public GroupComparison CompareWith(string category, string baseline, BoundOptions? options = null)
    {
        int index = CategoryNamed(category);
        IReadOnlyList<string> levels = Data.Covariates[index].Levels;
        int level = levels.ToList().IndexOf(Guard.NotNull(baseline));
        if (level < 0)
        {
            throw new ArgumentException(
                $"baseline must be one of {Show.QuoteAll(levels)}, but is {Show.Quote(baseline)}.",
                nameof(baseline)
            );
        }
        return Compare(index, level, options ?? BoundOptions.Default);
    }

    /// <summary>The model and its estimates.</summary>
    public override string ToString()
    {
        IEnumerable<string> estimates = Coefficients
            .Prepend(Spread)
            .Select(each => $"{each.Name} {Show.Number(each.Estimate)}");
        return $"{Entry.Title} regression: {string.Join(", ", estimates)}";
    }

    internal Bounds CoefficientBounds(int index, BoundOptions? options) =>
        Equation.FittedPlace(index) is { } place
            ? Finder.Coefficient(place, options ?? BoundOptions.Default)
            : (options ?? BoundOptions.Default).Exactly(Equation.Coefficients[index]);

    /// <summary>Null if its coefficient is held.</summary>
    internal LikelihoodRatioTest? TestOf(TestedCovariate covariate) =>
        covariate.IsHeld
            ? null
            : Tests[Data.Covariates.TakeWhile(each => each != covariate).Count(each => !each.IsHeld)];

    internal Bounds BLifeBounds(double percent, double[] values, BoundOptions? options) =>
        Finder.BLife(percent / 100, values, options ?? BoundOptions.Default);

    internal Bounds SurvivalBounds(double time, double[] values, BoundOptions? options) =>
        time == 0
            ? (options ?? BoundOptions.Default).Exactly(1)
            : Finder.Survival(time, values, options ?? BoundOptions.Default);

    /// <summary>The equation of the mean life if the failure rate is constant; null if that cannot be fitted.</summary>
    internal LifeEquation? AtConstantRate(CancellationToken cancellation) =>
        RegressionSolution
            .Of(Data, ExtremeValueErrors.Law, FitOptions.Default.WithFixedShape(1).WithCancellation(cancellation))
            .Match<LifeEquation?>(constant => constant.Equation, _ => null);

    internal IReadOnlyList<FitWarning> Check(CancellationToken cancellation) =>
        warnings.Get(() => new RegressionChecks(this, cancellation).All());

    private int CategoryNamed(string category)
    {
        int index = Data
            .Covariates.ToList()
            .FindIndex(covariate => covariate.IsCategory && Conditions.IsSame(covariate.Name, category));
        if (index < 0)
        {
            throw new ArgumentException(
                $"category must name a category of this fit, but is {Show.Quote(Guard.NotNull(category))}.",
                nameof(category)
            );
        }
        return index;
    }

    private GroupComparison Compare(int category, int baseline, BoundOptions options)
    {
        IReadOnlyList<string> levels = Data.Covariates[category].Levels;
        IEnumerable<LevelRatio> ratios = Enumerable
            .Range(0, levels.Count)
            .Where(level => level != baseline)
            .Select(level => new LevelRatio(levels[level], Finder.LevelRatio(category, level, baseline, options)));
        return new(levels[baseline], TestsOf(category, options.Cancellation), ratios);
    }

    private CategoryTests TestsOf(int category, CancellationToken cancellation) =>
        new(
            Solution.Model,
            category,
            mayHaveSparedLevels: false,
            FitOptions.Default.WithMaxThreads(Solution.MaxThreads).WithCancellation(cancellation)
        );

    private double[] Resolve(Conditions conditions) => Equation.ValuesOf(conditions);

    private FittedParameter Coefficient(string name, int index)
    {
        if (Equation.FittedPlace(index) is not { } place)
            return new(name, Equation.Coefficients[index], null);
        (RegressionTarget target, double factor) = Targets.Coefficient(place);
        return new(name, Equation.Coefficients[index], factor * target.StandardError(Solution));
    }

    private LikelihoodRatioTest Test(int covariate)
    {
        if (Data.Covariates[covariate].IsCategory)
            return TestsOf(covariate, default).Lives();

        RegressionLikelihood whole = Solution.Model;
        RegressionLikelihood without = whole.WithTerms(whole.Terms.Where(term => term.Covariate != covariate));
        double gain = LogLikelihood - without.Maximize(new(Solution.MaxThreads, default)).Value;
        return LikelihoodRatioTest.OfTerms(
            Data.Columns[covariate].Tested.Name,
            whole,
            gain,
            whole.Coefficients - without.Coefficients
        );
    }
}
