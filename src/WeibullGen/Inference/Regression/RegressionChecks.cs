namespace WeibullGen;

/// <summary>Looks for reasons to doubt a regression that succeeded.</summary>
internal sealed class RegressionChecks(RegressionFit fit, CancellationToken cancellation)
{
    // The chance of a false alarm about a law, shared among the ways of dividing the rows.
    private const double LawLevel = 0.02;

    // Each way of dividing the rows costs a few fits.
    private const int MostPartitions = 20;

    private const int MostLevels = TestedCovariate.MaxCoefficients / 4;
    private const int ManyRows = 50_000;

    // The tests of the scatter together raise a false alarm about this often in a single sample.
    private const double ScatterLevel = 0.03;

    private readonly RegressionLikelihood model = fit.Solution.Model;
    private readonly FitOptions options = FitOptions
        .Default.WithMaxThreads(fit.Solution.MaxThreads)
        .WithCancellation(cancellation);

    public static FitWarning? Extrapolation(LifeEquation equation, double[] values)
    {
        double[] nearest =
        [
            .. equation.Covariates.Select(
                (covariate, i) =>
                    covariate.IsCategory ? values[i] : Scalar.Clamp(values[i], covariate.Least, covariate.Most)
            ),
        ];
        string[] outside =
        [
            .. equation
                .Covariates.Select(
                    (covariate, i) =>
                        nearest[i] == values[i]
                            ? null
                            : $"{covariate.Describe(values[i])} is outside the tested {covariate.Range}"
                )
                .OfType<string>(),
        ];
        if (outside.Length == 0)
            return null;
        double factor = Math.Exp(equation.LogLife(values) - equation.LogLife(nearest));
        return new(
            FitWarningCode.Extrapolation,
            $"{Show.List(outside, "and")}. "
                + $"The acceleration factor from the nearest tested conditions is {Show.Number(factor, 3)}. "
                + "The bounds take the law to hold that far, which the data cannot show."
        );
    }

    public IReadOnlyList<FitWarning> All()
    {
        Partition[] partitions = Partitions();
        string? unequal = UnequalShapes(partitions);
        string? disputed = Disputed();
        string? departure = disputed is null ? Departure(partitions) : null;
        (FitWarningCode Code, string? Facts, Remedy Remedy)[] found =
        [
            (FitWarningCode.FewFailures, FewFailures(), Remedy.UseCalibratedBounds),
            (FitWarningCode.UnequalShapes, unequal, Remedy.FitLevelsApart),
            (FitWarningCode.PoorFit, departure, Remedy.DropLevel),
            (FitWarningCode.PoorFit, disputed, Remedy.FreeCoefficient),
            (
                FitWarningCode.PoorFit,
                (disputed ?? departure ?? unequal) is null ? Misfit() : null,
                Remedy.ChangeScatter
            ),
        ];
        IEnumerable<FitWarning> odd = fit
            .Data.Covariates.Select(HeldChecks.OddEnergy)
            .OfType<string>()
            .Select(facts => new FitWarning(FitWarningCode.PoorFit, facts));
        return found
            .Where(each => each.Facts is not null)
            .Select(each => new FitWarning(each.Code, each.Facts!, each.Remedy))
            .Concat(odd)
            .ToValueList();
    }

    private Partition[] Partitions() =>
        Partition.OfConditions(fit.Data.Columns) is { } conditions
            ? [conditions]
            : options
                .Workers.For(fit.Data.Lives.RowCount)
                .Each([.. fit.Data.Columns.Where(column => !column.IsStepped).Take(MostPartitions)], Partition.Of);

    private string? FewFailures()
    {
        (long failures, int parameters) = (fit.Data.Lives.Failures, fit.Solution.Point.Length);
        return failures >= FitChecks.FailuresPerParameter * parameters
            ? null
            : $"The fit rests on {Show.Count(failures, "failure")} for {Show.Count(parameters, "parameter")}, "
                + "which leaves them uncertain.";
    }

    private HeldChecks.Dispute? WorstHeld() => HeldChecks.Worst(fit, options);

    private string? Disputed()
    {
        int held = fit.Data.Covariates.Count(covariate => covariate.IsHeld);
        return
            WorstHeld() is { } worst
            && Shown(worst.Test, LawLevel, held, other => other.WorstHeld()?.Test) is { } pValue
            ? $"The coefficient of {Show.Quote(worst.Covariate.Name)} is held at "
                + $"{Show.Exact(worst.Covariate.FixedCoefficient!.Value)}, but the data puts it at "
                + $"{Show.Number(worst.Estimate, 3)} ({Show.PValue(pValue)})."
            : null;
    }

    private ShapeTest? WorstShapes(Partition[] partitions)
    {
        if (model.FixedSlope is not null)
            return null;
        LifeData residuals = fit.Residuals;
        return options
            .Workers.For(residuals.RowCount)
            .Each(partitions, levels => ShapeTest.Of(levels, residuals, model.Errors, options))
            .OfType<ShapeTest>()
            .OrderBy(test => test.Test.PValue)
            .FirstOrDefault();
    }

    private string? UnequalShapes(Partition[] partitions)
    {
        if (
            WorstShapes(partitions) is not { } worst
            || Shown(worst.Test, ShapeTest.Level, partitions.Length, other =>
                other.WorstShapes(other.Partitions())?.Test
            )
                is not { } pValue
        )
        {
            return null;
        }
        (string Label, double Spread)[] levels = [.. worst.Levels.OrderBy(level => level.Spread)];
        string Describe((string Label, double Spread) level) => $"{Show.Number(level.Spread, 3)} at {level.Label}";
        return $"The levels do not share a {model.Errors.Spread.Name} ({Show.PValue(pValue)}): "
            + $"it runs from {Describe(levels[0])} to {Describe(levels[^1])}. "
            + "They may fail in different ways.";
    }

    private (Partition Levels, LikelihoodRatioTest? Test) WorstDeparture(Partition[] partitions) =>
        partitions
            .Where(MayMatter)
            .Select(levels => (Levels: levels, Test: Freeing(levels, Enumerable.Range(0, levels.Labels.Length))))
            .Where(each => each.Test is not null)
            .OrderBy(each => each.Test!.PValue)
            .FirstOrDefault();

    private string? Departure(Partition[] partitions)
    {
        (Partition Levels, LikelihoodRatioTest? Test) worst = WorstDeparture(partitions);
        if (
            worst.Test is not { } test
            || Shown(test, LawLevel, partitions.Length, other => other.WorstDeparture(other.Partitions()).Test)
                is not { } pValue
        )
        {
            return null;
        }

        // With one level more than the law has coefficients, freeing any of them does as well, and none can be blamed.
        double[] gains = [.. worst.Levels.Labels.Select((_, level) => Freeing(worst.Levels, [level])?.Statistic ?? 0)];
        string[] culprits = [.. worst.Levels.Labels.Where((_, level) => gains[level] > gains.Max() - 0.01)];
        return $"Life at {Show.List(culprits, "or at")} "
            + $"departs from the law that the rest follow ({Show.PValue(pValue)}). "
            + "Units may fail another way there.";
    }

    // With many rows, one Newton step from the fit foretells the gain, and most gains are far too small to warn of.
    private bool MayMatter(Partition levels)
    {
        const double Caution = 10;
        if (fit.Data.Lives.RowCount < ManyRows || levels.Labels.Length > MostLevels)
            return true;
        Term[] added = [.. Enumerable.Range(1, levels.Labels.Length - 1).Select(levels.Indicator)];
        double[] point = fit.Solution.Point;
        Jet here = model
            .WithTerms([.. model.Terms, .. added])
            .At(
                [.. point.Take(model.Coefficients), .. new double[added.Length], .. point.Skip(model.Coefficients)],
                options.Workers
            );
        double? deviance = Curvature.Of(here)?.Step(here).Select((step, i) => step * here.Gradient(i)).Sum();
        return deviance is null || BendTest.Matters(Caution * deviance.Value, fit.Data.Lives.Failures);
    }

    // The gain from letting some levels have their own lives; null if the model already lets them.
    private LikelihoodRatioTest? Freeing(Partition levels, IEnumerable<int> freed)
    {
        if (levels.Labels.Length > MostLevels)
            return null;
        Term[] terms = [.. model.Terms, .. freed.Select(levels.Indicator)];
        terms = [.. terms.Except(Term.Dependent(terms, options.Workers).Select(each => each.Term))];
        if (terms.Length <= model.Terms.Length)
            return null;
        RegressionLikelihood fuller = model.WithTerms(terms);
        return LikelihoodRatioTest.OfTerms(
            levels.Subject,
            fuller,
            fuller.Maximize(options.Workers).Value - fit.LogLikelihood,
            terms.Length - model.Terms.Length
        );
    }

    // Residuals about many fitted levels are not a sample of the model, so their tests are checked against simulated
    // ones.
    private string? Misfit()
    {
        double pValue = ScatterPValue();
        return pValue < ScatterLevel && Checked(pValue, other => other.ScatterPValue()) < ScatterLevel
            ? $"The scatter about the law departs from the {fit.Entry.Title} model by more than chance explains."
            : null;
    }

    private double ScatterPValue()
    {
        // Ages in coarse units no longer tie once each is divided by its own life, and would be blamed for their steps.
        LifeData lives = fit.Data.Lives;
        int times = lives.Rows.Where(row => row.IsExact).Select(row => row.Lower).Distinct().Take(1000).Count();
        if (times < 1000 && 2 * times < lives.Tally.ExactFailures)
            return 1;
        FitOptions alike =
            fit.Entry.HasOtherEstimators && model.FixedSlope is { } shape ? options.WithFixedShape(shape) : options;
        if (!fit.Entry.Fit(fit.Residuals, alike).TryGetValue(out ModelFit? pooled))
            return 1;
        (double andersonDarling, double bend) = FitChecks.Plausibility(pooled, cancellation);
        return Math.Min(1, ScatterLevel * Math.Min(andersonDarling, bend));
    }

    /// <summary>
    /// The p-value of the worst of some tests, if it is small enough for a warning at their shared level.
    /// </summary>
    private double? Shown(
        LikelihoodRatioTest test,
        double level,
        int tests,
        Func<RegressionChecks, LikelihoodRatioTest?> again
    )
    {
        if (!(tests * test.PValue < level) || !BendTest.Matters(test.Statistic, fit.Data.Lives.Failures))
            return null;
        double pValue = Checked(tests * test.PValue, other => tests * again(other)?.PValue ?? 1);
        return pValue < level ? pValue / tests : null;
    }

    private double Checked(double pValue, Func<RegressionChecks, double> again)
    {
        Func<int, double?> Simulator()
        {
            Func<int, RegressionLikelihood?> samples = new RegressionDesign(model).Samples(fit.Equation);
            return number =>
                samples(number) is { } sample && RegressionSolution.Near(sample, fit.Solution.Point) is { } solution
                    ? again(new(new(fit.Model, solution), cancellation))
                    : null;
        }
        return RegressionSample.Suits(model) ? Simulation.Checked(pValue, Simulator, options.Workers) : pValue;
    }
}
