namespace WeibullGen;

/// <summary>An estimator chosen by name, as the generator, the tool and the page choose one.</summary>
internal sealed record FitRequest(FitMethod? Method, LifeModel Model, FitOptions Options, double Confidence = 0.95)
{
    public ShapePrior? Prior { get; private init; }

    public ModelEntry Entry => ModelTable.Of(Model);

    private bool IsRankRegression => Method is FitMethod.RankRegressionXOnY or FitMethod.RankRegressionYOnX;

    /// <exception cref="UsageException">The settings contradict each other, whatever the data.</exception>
    public static FitRequest From(SettingValues given, FitOptions options)
    {
        if (given.Find(FitSettings.FixedShape) is { } shape)
            options = options.WithFixedShape(shape);
        var request = new FitRequest(
            given.Find(FitSettings.Method) ?? (given.Has(FitSettings.ShapePrior) ? FitMethod.Posterior : null),
            given.Get(FitSettings.Model),
            options.WithRanks(given.Get(FitSettings.Ranks)),
            given.Get(BoundSettings.Confidence)
        )
        {
            Prior = given.Get(FitSettings.ShapePrior),
        };
        if (
            request.Prior is not null
            && (
                request.Method != FitMethod.Posterior
                || request.Model != LifeModel.Weibull
                || options.FixedShape is not null
            )
        )
        {
            throw new UsageException(
                $"{FitSettings.ShapePrior} is for the two-parameter Weibull, and is a method of its own. "
                    + $"Remove it, or {FitSettings.Method}, {FitSettings.Model} and {FitSettings.FixedShape}."
            );
        }
        request.RefuseConflicts();
        request.PassOverIdle(given);
        return request;
    }

    public Outcome<LifeFit> Run(DataFile file) => file.Table is not null ? Run(file.Table) : Run(file.Data!);

    public Outcome<LifeFit> Run(SurvivalTable table)
    {
        bool suitsTable = Method is null or FitMethod.Anchored or FitMethod.LeastSquares;
        if (Prior is not null)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "A survival table does not say how many units it describes, so it cannot be weighed against a "
                    + $"prior. Remove {FitSettings.ShapePrior}."
            );
        }
        if (!suitsTable || !Entry.HasOtherEstimators || Options.FixedShape is not null)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "A survival table holds fractions, not units, "
                    + "so it takes only an anchored or least-squares fit of the two-parameter Weibull. "
                    + $"Remove {FitSettings.Method}, {FitSettings.Model} and {FitSettings.FixedShape}, "
                    + "or give the failures as intervals with lower, upper and count columns."
            );
        }
        return Method == FitMethod.LeastSquares
            ? Widen(WeibullFit.LeastSquares(table))
            : Widen(WeibullFit.Anchored(table));
    }

    public Outcome<LifeFit> Run(LifeData data)
    {
        if (Method is FitMethod.Anchored or FitMethod.LeastSquares)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "Anchored and least-squares fits need a survival table, and this data holds lives. "
                    + $"Remove {FitSettings.Method} to use maximum likelihood."
            );
        }
        if (IsRankRegression)
            return Widen(WeibullFit.RankRegression(data, Method!.Value, Options));
        if (Prior is { } prior)
            return Widen(WeibullFit.Posterior(data, prior.Low, prior.High, Options.Cancellation));
        if (Method == FitMethod.Weibayes)
            return Widen(WeibullFit.Weibayes(data, Options.FixedShape.GetValueOrDefault(), Confidence));
        return Widen(Entry.Fit(data, Options));
    }

    private static Outcome<LifeFit> Widen<T>(Outcome<T> fit)
        where T : LifeFit => fit.Map<LifeFit>(value => value);

    /// <summary>Notes what <see cref="Run(DataFile)"/> would refuse for this kind of file.</summary>
    public static void PassOverUnsuited(SettingValues given, DataFile file)
    {
        FitMethod[] ofTables = [FitMethod.Anchored, FitMethod.LeastSquares];
        bool isTable = file.Table is not null;
        given.PassOverChoices(FitSettings.Method, isTable ? [.. Enums.All<FitMethod>().Except(ofTables)] : ofTables);
        if (isTable)
            given.PassOver(FitSettings.Model, FitSettings.FixedShape, FitSettings.ShapePrior);
    }

    private void PassOverIdle(SettingValues given)
    {
        if (!IsRankRegression)
            given.PassOver(FitSettings.Ranks);
        if (!Entry.HasOtherEstimators || Prior is not null)
            given.PassOver(FitSettings.Method, FitSettings.FixedShape);
        if (!Entry.HasOtherEstimators || Options.FixedShape is not null || Method is not (null or FitMethod.Posterior))
            given.PassOver(FitSettings.ShapePrior);
    }

    private void RefuseConflicts()
    {
        if (!Entry.HasOtherEstimators && Method is not (null or FitMethod.MaximumLikelihood))
        {
            throw new UsageException(
                $"This {FitSettings.Model} is fitted only by maximum likelihood. Remove {FitSettings.Method}."
            );
        }

        if (!Entry.HasOtherEstimators && Options.FixedShape is not null)
        {
            throw new UsageException(
                $"{FitSettings.FixedShape} applies only to the two-parameter Weibull. Remove it or {FitSettings.Model}."
            );
        }

        if (Method == FitMethod.Weibayes && Options.FixedShape is null)
            throw new UsageException($"Weibayes needs a known shape. Set {FitSettings.FixedShape}.");
        if (Method == FitMethod.Posterior && Prior is null)
            throw new UsageException($"A posterior needs a prior on the shape. Set {FitSettings.ShapePrior}.");
        if (Options.Ranks != RankFormula.Benard && !IsRankRegression)
        {
            throw new UsageException(
                $"{FitSettings.Ranks} applies only to rank regression. Remove it or set {FitSettings.Method}."
            );
        }
    }
}
