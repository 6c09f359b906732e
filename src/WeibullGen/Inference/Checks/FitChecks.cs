namespace WeibullGen;

/// <summary>Looks for reasons to doubt a fit that succeeded.</summary>
internal static class FitChecks
{
    public const int FailuresPerParameter = 5;

    // A scale this many times the last observation is almost all extrapolation.
    private const double FarBeyond = 5;

    // A table's residual is judged against the table's whole fall in survival.
    private const double LargestResidualShare = 0.1;

    private const double AndersonDarlingLevel = 0.01;

    private const double ConflictLevel = 0.03;

    private const string OnlyLowerBounds =
        "No unit failed, so only lower bounds on life mean anything, and they rest on the prior alone for the shape. "
        + "Any life given as an estimate is a 50% lower bound.";

    // A smaller gap in survival is not worth a warning, however sure it is.
    private const double LeastGap = 0.02;

    // With this standard error in its log or log odds, a parameter's 95% bounds are a factor of 50 apart.
    private const double LoosestError = 1;

    public static IReadOnlyList<FitWarning> Of(LifeFit fit, CancellationToken cancellation)
    {
        List<FitWarning> warnings = [];
        void Add(FitWarningCode code, string? facts, params Remedy[] remedies)
        {
            if (facts is not null)
                warnings.Add(new(code, facts, remedies));
        }

        if (fit is PosteriorFit posterior)
        {
            // The prior stands in for the failures that are lacking, so their want is no doubt by itself.
            bool hasShape = posterior.Data.Failures >= 2 * FailuresPerParameter;
            string? conflict = PriorConflict(posterior);
            Add(FitWarningCode.NoFailures, posterior.Data.Failures == 0 ? OnlyLowerBounds : null);
            Add(FitWarningCode.PriorConflict, conflict, Remedy.WidenPrior);
            Add(
                FitWarningCode.ScaleBeyondData,
                posterior.Data.Failures > 0 ? ScaleBeyondData(fit) : null,
                Remedy.StayWithinData
            );
            Add(
                FitWarningCode.PoorFit,
                hasShape && conflict is null ? Misfit(fit, cancellation) : null,
                Remedy.CompareModels
            );
        }
        else if (fit.Method != FitMethod.Weibayes)
        {
            // Weibayes claims a bound from an assumed shape, not a fit.
            Add(FitWarningCode.FewFailures, FewFailures(fit), [.. ForFewFailures(fit)]);
            Add(FitWarningCode.ScaleBeyondData, ScaleBeyondData(fit), Remedy.StayWithinData);
            if (fit is TableFit table)
                Add(FitWarningCode.PoorFit, MissedRow(table), Remedy.CheckResiduals);
            else
                Add(FitWarningCode.PoorFit, Misfit(fit, cancellation), Remedy.CompareModels);
            Add(FitWarningCode.NoBounds, fit.WhyNoBounds);
            Add(FitWarningCode.NegativeLocation, NegativeLocation(fit), Remedy.DropLocation);
            Add(FitWarningCode.Ridge, Ridge(fit), Remedy.UseSimplerModel);
        }
        return warnings.ToValueList();
    }

    private static string? PriorConflict(PosteriorFit fit)
    {
        double pValue = Math.Exp(Gamma.LogUpper(0.5, fit.Posterior.Conflict / 2));
        string way = Math.Log(fit.Distribution.Shape) > fit.Prior.Centre ? "higher" : "lower";
        return pValue < ConflictLevel
            ? $"The data conflicts with the prior ({Show.PValue(pValue)}): it points to a {way} shape "
                + $"than {fit.Prior.Words}. "
                + "These units may fail in another way than those that the prior came from."
            : null;
    }

    private static string? FewFailures(LifeFit fit)
    {
        if (fit.Lives is not { } data || fit.ShapeIsFixed)
            return null;
        string? shortage = fit.Modes.Length > 0 ? RareModes(data) : Shortage(fit, data);
        if (shortage is null)
            return null;

        return $"{shortage} So few leave the parameters uncertain, "
            + "and tend to make lives look less spread than they are.";
    }

    private static IEnumerable<Remedy> ForFewFailures(LifeFit fit)
    {
        if (fit.BoundMethods.Contains(BoundMethod.Calibrated))
            yield return Remedy.UseCalibratedBounds;
        if (fit.Entry.HasOtherEstimators)
            yield return Remedy.FixShape;
    }

    private static string? Ridge(LifeFit fit)
    {
        if (fit is not ModelFit { Solution: { Model.CanBeRidge: true } solution } model)
            return null;
        const string Caution =
            "Quite different values fit almost as well, so do not rely on the parameters, their bounds, "
            + "or answers beyond the data.";
        if (solution.Model.WhySpurious(solution) is { } reason)
            return $"The likelihood is a ridge. {reason} {Caution}";
        string[] loose =
        [
            .. model
                .Quantities.Where(each => DeltaMethod.StandardError(solution, each.Quantity.Linked) > LoosestError)
                .Select(each => "the " + each.Parameter.Words),
        ];
        return loose.Length == 0
            ? null
            : $"The likelihood is a ridge: the data hardly settles {Show.List(loose, "or")}. {Caution}";
    }

    private static string? Shortage(LifeFit fit, LifeData data)
    {
        int parameters = fit.Entry.Parameters.Length;
        return data.Failures < FailuresPerParameter * parameters
            ? $"The fit rests on {Show.Count(data.Failures, "failure")}."
            : null;
    }

    private static string? RareModes(LifeData data)
    {
        const int Enough = 2 * FailuresPerParameter;
        string[] rare =
        [
            .. data
                .Rows.Where(row => row.Mode is not null)
                .GroupBy(row => row.Mode!)
                .Where(mode => mode.Sum(row => row.Count) < Enough)
                .Select(mode => mode.Key)
                .OrderBy(mode => mode, StringComparer.Ordinal),
        ];
        return rare.Length > 0 ? $"Fewer than {Enough} failures are in mode {Show.QuoteAll(rare)}." : null;
    }

    private static string? ScaleBeyondData(LifeFit fit)
    {
        double scale = fit.LargestScale;
        if (!(scale > FarBeyond * fit.LastTime))
            return null;
        return $"The scale, {Show.Number(scale)}, is far beyond the last observation, {Show.Number(fit.LastTime)}.";
    }

    private static string? MissedRow(TableFit fit)
    {
        double worst = fit.Rows.Max(row => Math.Abs(row.Residual));
        if (worst <= LargestResidualShare * (1 - fit.Table.Points[^1].Survival))
            return null;
        return $"The model misses a row of the table by {Show.Number(worst, 3)}, "
            + "over a tenth of the table's whole fall.";
    }

    /// <summary>Each test's p-value over its own level. A fit is poor if either is below 1.</summary>
    public static (double AndersonDarling, double Bend) Plausibility(LifeFit fit, CancellationToken cancellation)
    {
        LifeData data = fit.Lives!;
        double AndersonDarling() =>
            data.Tally.WindowRows == 0 && fit.Goodness(cancellation).Value is { PValue: { } p, LargestGap: > LeastGap }
                ? p / AndersonDarlingLevel
                : double.PositiveInfinity;

        (double andersonDarling, double bend) = (0, 0);
        new Workers(fit.MaxThreads, cancellation)
            .For(data.RowCount)
            .Run(
                () => andersonDarling = AndersonDarling(),
                () => bend = BendTest.Plausibility(fit, data, cancellation)
            );
        return (andersonDarling, bend);
    }

    private static string? Misfit(LifeFit fit, CancellationToken cancellation)
    {
        (double andersonDarling, double bend) = Plausibility(fit, cancellation);
        if (!(andersonDarling < 1 || bend < 1))
            return null;

        string Evidence(GoodnessOfFit found)
        {
            string test = andersonDarling < 1 ? $", Anderson-Darling {Show.PValue(found.PValue!.Value)}" : "";
            return $" (largest gap in survival {Show.Number(found.LargestGap, 3)}{test})";
        }
        string evidence = fit.Goodness(cancellation).Match(Evidence, _ => "");
        return $"The model departs from the data by more than chance explains{evidence}.";
    }

    private static string? NegativeLocation(LifeFit fit)
    {
        if (fit.Distribution is not Weibull { Location: < 0 } shifted)
            return null;
        return $"The location, {Show.Number(shifted.Location)}, is negative, "
            + $"so the model has {Show.Percent(shifted.Cdf(0))} of units failed at time 0.";
    }
}
