namespace WeibullGen;

public abstract partial record LifeFit
{
    private const int FailuresPerParameter = 5;
    private const double FarBeyond = 5;

    private readonly Derived<IReadOnlyList<FitWarning>> warnings = new();
    private readonly Derived<Outcome<GoodnessOfFit>> goodness = new();

    /// <summary>Reasons to doubt the fit. They are worked out on first use, which sorts the data.</summary>
    public IReadOnlyList<FitWarning> Warnings => Check(CancellationToken.None);

    internal IReadOnlyList<FitWarning> Check(CancellationToken cancellation) => warnings.Get(() => Doubts(cancellation).ToValueList());

    private protected Outcome<GoodnessOfFit> Goodness(LifeData data, CancellationToken cancellation = default) =>
        goodness.Get(() => GoodnessOfFit.Of(this, data, cancellation));

    private IEnumerable<FitWarning> Doubts(CancellationToken cancellation)
    {
        // Weibayes claims a bound from an assumed shape, not a fit.
        if (Method == FitMethod.Weibayes)
            yield break;
        if (FewFailures() is { } few)
        {
            yield return new(
                FitWarningCode.FewFailures,
                few
                    + " So few give an uncertain shape that tends to be too high. Prefer profile-likelihood bounds, or set `FixedShape` from similar parts."
            );
        }

        double last = Lives?.Tally.LastSeen ?? ((TableFit)this).Table.Points[^1].Time;
        if (Scales().Max() is var scale && scale > FarBeyond * last)
        {
            yield return new(
                FitWarningCode.ScaleBeyondData,
                $"The scale, {Show.Number(scale)}, is far beyond the last observation, {Show.Number(last)}. The mean, the median and anything later are extrapolation; rely on answers within the data."
            );
        }

        if (Misfit(cancellation) is { } misfit)
            yield return new(FitWarningCode.PoorFit, misfit);
        if (this is ModelFit { HasBounds: false, Solution: var solution })
            yield return new(FitWarningCode.NoBounds, solution.Model.WhyNoBounds(solution.Point)!);
        if (Distribution is Weibull { Location: < 0 } shifted)
        {
            yield return new(
                FitWarningCode.NegativeLocation,
                $"The location, {Show.Number(shifted.Location)}, is negative, so the model has {Show.Percent(shifted.Cdf(0))} of units failed at time 0. Unless they aged before service, use the two-parameter Weibull."
            );
        }
    }

    private string? FewFailures()
    {
        if (Lives is not { } data || ShapeIsFixed)
            return null;
        if (Distribution is not CompetingModes)
        {
            return data.Failures < FailuresPerParameter * ((this as ModelFit)?.ParameterCount ?? 2)
                ? $"The fit rests on {Show.Count(data.Failures, "failure")}."
                : null;
        }

        string[] rare =
        [
            .. data
                .Rows.Where(row => row.Mode is not null)
                .GroupBy(row => row.Mode!)
                .Where(mode => mode.Sum(row => row.Count) < 2 * FailuresPerParameter)
                .Select(mode => mode.Key),
        ];
        return rare.Length > 0 ? $"Fewer than {2 * FailuresPerParameter} failures are in mode {Show.QuoteAll(rare)}." : null;
    }

    private IEnumerable<double> Scales() =>
        Distribution switch
        {
            Weibull weibull => [weibull.Scale + weibull.Location],
            DefectiveWeibull defective => [defective.Defective.Scale],
            WeibullMixture mixture => [mixture.Second.Scale],
            CompetingModes competing => competing.Modes.Select(mode => mode.Distribution.Scale),
            _ => [Distribution.Quantile(1 - Math.Exp(-1))],
        };

    private string? Misfit(CancellationToken cancellation)
    {
        const string Cure = " Look at the probability plot, and compare other models.";
        if (this is TableFit table)
        {
            double worst = table.Rows.Max(row => Math.Abs(row.Residual));
            return worst > 0.1 * (1 - table.Table.Points[^1].Survival)
                ? $"The model misses a row of the table by {Show.Number(worst, 3)}, over a tenth of the table's whole fall. Look at the residuals."
                : null;
        }
        return Goodness(Lives!, cancellation)
            .Match(
                found =>
                    !found.IsPoor
                        ? null
                        : $"The model departs from the data by more than chance explains (largest gap in survival {Show.Number(found.LargestGap, 3)}"
                            + $"{(found.PValue is { } p ? $", Anderson-Darling {Show.PValue(p)}" : "")})."
                            + Cure,
                error => "The fit could not be checked against the data. " + error.Message
            );
    }
}

public abstract partial record ModelFit
{
    /// <summary>Measures the fit against the nonparametric estimate. It fails only if that estimate does not converge.</summary>
    public Outcome<GoodnessOfFit> GoodnessOfFit() => Goodness(Data);
}
