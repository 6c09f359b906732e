using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>How closely a fitted distribution follows its data.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record GoodnessOfFit
{
    // Ties add to the Anderson-Darling statistic whatever the fit. This much would about double its false alarms.
    private const double MostFromTies = 0.1;

    private GoodnessOfFit() { }

    /// <summary>The largest difference in survival between the model and the nonparametric estimate.</summary>
    public double LargestGap { get; private init; }

    /// <summary>
    /// The Anderson-Darling statistic; null unless every unit was watched from new to an exact failure.
    /// </summary>
    public double? AndersonDarling { get; private init; }

    /// <summary>
    /// The statistic's p-value, allowing for the estimated parameters. Null unless shape and scale were both fitted by
    /// maximum likelihood to five or more such units, with few ties. It is closest below 0.25, where decisions are
    /// made.
    /// </summary>
    public double? PValue { get; private init; }

    /// <summary>Whether it is only for ties that there is no p-value.</summary>
    internal bool IsTooCoarse { get; private init; }

    internal static Outcome<GoodnessOfFit> Of(LifeFit fit, LifeData data, CancellationToken cancellation) =>
        data.Tally.WindowRows == 0
            ? OfExactTimes(fit, data)
            : Nonparametric.Outline(data, cancellation).Map(steps => OfWindows(fit.Distribution, data, steps));

    [MethodImpl(LaneOperators.HotLoop)]
    private static GoodnessOfFit OfExactTimes(LifeFit fit, LifeData data)
    {
        // With delayed entry the estimate starts at the first entry, and the model is conditioned on reaching that too.
        double n = Ranks.Units(data);
        double origin = HazardAtFirstEntry(fit.Distribution, data);
        bool isComplete = data.Tally.EntryRows == 0 && data.Failures == n;
        (double estimate, double gap, double before, double weightedLogs, double fromTies) = (1, 0, 0, 0, 0);
        double lastWatched = 0;
        foreach ((double time, long atRisk, long failures) in data.RiskTable)
        {
            // Between failures the estimate is level and the model falls, so the gap is widest at one, or at the end.
            lastWatched = atRisk > 0 ? time : lastWatched;
            if (failures == 0)
                continue;
            double hazard = fit.Distribution.CumulativeHazard(time);
            double survival = Math.Exp(origin - hazard);
            double after = estimate * (atRisk - failures) / atRisk;
            gap = Math.Max(gap, Math.Max(estimate - survival, survival - after));
            if (isComplete && failures > 0)
            {
                double logFailed = hazard < 1e-3 ? Scalar.Log1MExp(-hazard) : Math.Log(1 - survival);
                double below = (2 * before) + failures;
                double above = (2 * n) - below;
                weightedLogs += failures * ((below * logFailed) - (above * hazard));
                fromTies += (((double)failures * failures) - 1) * failures / (3 * below * above);
            }
            (estimate, before) = (after, before + failures);
        }

        gap = Math.Max(gap, estimate - Math.Exp(origin - fit.Distribution.CumulativeHazard(lastWatched)));
        if (!isComplete)
            return new() { LargestGap = gap };
        double statistic = -n - (weightedLogs / n);
        bool isTestable = fit is LikelihoodFit { ShapeIsFixed: false } && n >= 5;
        bool isTooCoarse = isTestable && fromTies > MostFromTies;
        return new()
        {
            LargestGap = gap,
            AndersonDarling = statistic,
            PValue = isTestable && !isTooCoarse ? WeibullPValue(statistic, n) : null,
            IsTooCoarse = isTooCoarse,
        };
    }

    private static GoodnessOfFit OfWindows(ILifeDistribution model, LifeData data, IReadOnlyList<TurnbullStep> steps)
    {
        double origin = HazardAtFirstEntry(model, data),
            before = 1,
            gap = 0;
        double Gap(double time, double estimate) =>
            Math.Abs(Math.Exp(origin - model.CumulativeHazard(time)) - estimate);
        foreach (TurnbullStep step in steps)
        {
            (gap, before) = (
                Math.Max(gap, Math.Max(Gap(step.Lower, before), Gap(step.Upper, step.Survival))),
                step.Survival
            );
        }

        return new() { LargestGap = gap };
    }

    private static double HazardAtFirstEntry(ILifeDistribution model, LifeData data) =>
        data.Tally.EntryRows == data.RowCount ? model.CumulativeHazard(data.FirstWatched) : 0;

    // Stephens's small-sample factor, and a curve through his percentage points for the extreme-value distribution.
    private static double WeibullPValue(double statistic, double n)
    {
        double adjusted = statistic * (1 + (0.2 / Math.Sqrt(n)));
        return Scalar.Logistic(0.10 - (1.24 * Math.Log(adjusted)) - (4.48 * adjusted));
    }
}
