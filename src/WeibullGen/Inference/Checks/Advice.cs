namespace WeibullGen;

/// <summary>Something that a user might do about a <see cref="FitWarning"/>.</summary>
internal enum Remedy
{
    UseCalibratedBounds,
    FixShape,
    CompareModels,
    UseSimplerModel,
    StayWithinData,
    CheckResiduals,
    DropLocation,
    FitLevelsApart,
    DropLevel,
    ChangeScatter,
    UseUnbiasedShape,
    UseMeanCumulative,
    FindWorstSystems,
    FitByLikelihood,
    WidenPrior,
    FreeCoefficient,
}

/// <summary>
/// The words in which one place advises each <see cref="Remedy"/>; null for one that it does not offer.
/// </summary>
internal sealed class Advice(Func<Remedy, string?> words)
{
    /// <summary>The library's own, from which each shell starts.</summary>
    public static Advice General { get; } = new(InGeneral);

    /// <summary>For a place where the fit's options cannot be changed.</summary>
    public static Advice WithoutOptions { get; } = General.Without(Remedy.UseCalibratedBounds).Without(Remedy.FixShape);

    /// <summary>For someone who has chosen these bounds.</summary>
    public static Advice Given(BoundOptions inUse) =>
        inUse.Method == BoundMethod.Calibrated ? General.Without(Remedy.UseCalibratedBounds) : General;

    public Advice Saying(Remedy remedy, string? sentence) => new(each => each == remedy ? sentence : words(each));

    public Advice Without(Remedy remedy) => Saying(remedy, null);

    public string? On(Remedy remedy) => words(remedy);

    /// <summary>A warning's facts, and then the advice.</summary>
    public string Explain(FitWarning warning) =>
        string.Join(" ", warning.Remedies.Select(words).OfType<string>().Prepend(warning.Facts));

    private static string InGeneral(Remedy remedy) =>
        remedy switch
        {
            Remedy.UseCalibratedBounds => $"Set {BoundSettings.Bounds} to calibrated for bounds that hold their level.",
            Remedy.FixShape => Existence.KnownShapeCure,
            Remedy.CompareModels => "Look at the probability plot, and compare other models.",
            Remedy.UseSimplerModel => "Prefer a simpler model.",
            Remedy.StayWithinData =>
                "The mean, the median and anything later are extrapolation; rely on answers within the data.",
            Remedy.CheckResiduals => "Look at the residuals.",
            Remedy.DropLocation => "Unless they aged before service, use the two-parameter Weibull.",
            Remedy.FitLevelsApart => "Fit them apart, or leave out the level that differs.",
            Remedy.DropLevel => "Leave that level out, or choose another law.",
            Remedy.ChangeScatter => "Look at the probability plot, and try another model.",
            Remedy.UseUnbiasedShape => "Go by its bounds, and by the unbiased shape.",
            Remedy.UseMeanCumulative => "The mean cumulative function needs no such law: look at its plot.",
            Remedy.FindWorstSystems => "Look for the worst systems in the timeline.",
            Remedy.FitByLikelihood => "Fit the lives by maximum likelihood.",
            Remedy.WidenPrior => "Look at the failures, and widen the prior or fit without it.",
            Remedy.FreeCoefficient => "Check the value, or let the fit find it.",
            _ => throw new InvalidOperationException($"The remedy {remedy} has no words."),
        };
}
