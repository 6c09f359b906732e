namespace WeibullGen;

/// <summary>A lower confidence bound on life, from a shape that is taken as known. It is a bound, not an estimate.</summary>
public sealed partial record WeibayesFit : LifeFit
{
    private WeibayesFit(LifeData data, Weibull bound, double confidence)
        : base(FitMethod.Weibayes, LifeModel.Weibull, bound) => (Data, Confidence, ShapeIsFixed) = (data, confidence, true);

    /// <summary>The distribution at the bound: its scale, survival, B-lives and mean are all lower bounds at <see cref="Confidence"/>.</summary>
    public new Weibull Distribution => (Weibull)base.Distribution;

    /// <summary>The one-sided confidence of the bound.</summary>
    public double Confidence { get; }

    /// <summary>The data.</summary>
    public LifeData Data { get; }

    internal override LifeData Lives => Data;

    // scale^k = (sum of t^k) / m, where m is the Poisson mean at which so few failures have probability 1 - confidence.
    internal static Outcome<WeibayesFit> Of(LifeData data, double shape, double confidence)
    {
        if (Existence.Unusable(data) is { } unusable)
            return unusable;
        if (data.Tally.WindowRows > 0)
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "Weibayes needs the time of each failure. For intervals, use maximum likelihood with `FixedShape`."
            );
        }

        if (data.Tally.LastWorking == 0)
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                "No unit has run for any time, so the data shows nothing. Give each unit's running time."
            );
        }

        double events = data.Failures + 1.0,
            target = Scalar.Log1P(-confidence);
        double logMean = Roots.Between(x => target - Gamma.LogUpper(events, Math.Exp(x)), -750, Math.Log(events) + 5, 1e-15);
        var likelihood = new WeibullLikelihood(data, default);
        double scale = Scalar.TimesExp(likelihood.Unit, (likelihood.LogExposure(Math.Log(shape), default) - logMean) / shape);
        return Rule.Positive.Allows(scale)
            ? new WeibayesFit(data, new(shape, scale), confidence)
            : new DataError(
                DataErrorKind.NoMaximum,
                $"At shape {Show.Number(shape)} the bound on the scale is beyond the range of a number. Check the shape."
            );
    }
}
