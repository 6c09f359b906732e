using System.Text.Json.Nodes;
using WeibullGen.Materials;

namespace WeibullGen.Analyses;

/// <summary>The answers about one strength, each worked out once.</summary>
internal sealed class StrengthSummary(StrengthFit fit, BoundOptions level, AppliedLoad? load, double? target)
{
    // A chance this many times below that of the weakest specimen rests on the Weibull's form alone.
    private const double FarBelow = 10;

    public StrengthFit Fit => fit;

    public BoundOptions Level => level;

    public AppliedLoad? Load => load;

    public double? Target => target;

    public string? Unit { get; init; } = fit.Unit;

    public string Quantity { get; init; } = "Strength";

    public Answer Modulus => field ??= Of(fit.ModulusBounds(level.Confidence, level.Sides));

    public Answer Characteristic => field ??= Of(fit.CharacteristicStrengthBounds(level.Confidence, level.Sides));

    /// <summary>The sides asked for are those of strength, so they change places.</summary>
    public Answer? Chance =>
        load is null ? null : field ??= Of(fit.FailureProbability(load, level.Confidence, level.OtherSides));

    public Answer? Allowable =>
        target is { } chance ? field ??= Of(fit.AllowableStress(chance, load, level.Confidence, level.Sides)) : null;

    public IEnumerable<Warning> Warnings => [.. Findings.Of(fit.Warnings), .. FarInTheTail(), .. OddLoad()];

    public JsonObject Json() =>
        new JsonObject()
            .With("unit", Unit)
            .With("specimens", fit.Links is null ? null : fit.Specimens.Sum(each => each.Strength.Count))
            .With("failures", fit.Links?.Fit.Data.Failures)
            .With("size", fit.Size)
            .With("modulus", Bounded(Modulus))
            .With("unbiasedModulus", fit.UnbiasedModulus)
            .With("characteristicStrength", Bounded(Characteristic))
            .With("aBasis", fit.ABasis)
            .With("bBasis", fit.BBasis)
            .With("load", load?.Description)
            .With("failureProbability", Bounded(Chance))
            .With("target", target)
            .With("allowableStress", Bounded(Allowable))
            .With("bounds", Modulus.Bounds is { } bounds ? JsonFields.Level(bounds) : null);

    private static JsonObject? Bounded(Answer? answer) => answer is null ? null : new JsonObject().With(answer);

    private Answer Of(Bounds bounds) => new(bounds.Estimate, fit.Links is null ? null : bounds);

    private IEnumerable<Warning> OddLoad()
    {
        const double Absurd = 100;
        if (load?.Law is not null && load.Mean > Absurd * fit.Distribution.Scale)
        {
            yield return new(
                SavedWarning.DoubtfulReading,
                $"The load's mean, {Show.Number(load.Mean, 3)}, is far above the strength. Check its unit. A "
                    + "lognormal takes the mean and deviation of the natural log of the stress."
            );
        }
    }

    private IEnumerable<Warning> FarInTheTail()
    {
        // The specimens hold as many flaws as this number of parts does.
        double parts = fit.Specimens.Sum(each => each.Strength.Count * each.Size) / (fit.Size ?? 1);
        if (fit.Links is not null && Math.Min(target ?? 1, Chance?.Estimate ?? 1) * parts < 1 / FarBelow)
        {
            double weakest = fit.Specimens.Where(each => !each.Strength.IsSuspension).Min(each => each.Strength.Upper);
            yield return new(
                JsonFields.Code(FitWarningCode.Extrapolation),
                "So small a chance is of flaws rarer than any that the specimens held; the weakest broke at "
                    + $"{Show.Number(weakest)}. "
                    + "The bounds take the same Weibull to hold below that, and a rare kind of flaw would void them."
            );
        }
    }
}
