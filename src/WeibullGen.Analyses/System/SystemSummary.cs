using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>The answers that the tool, its JSON, the report and the page all give for a system.</summary>
internal sealed class SystemSummary(SystemLife system, BoundOptions options, double[] times, double[] percents)
{
    public SystemLife Life => system;

    public BoundOptions Options { get; } = options.WithOwnMethod(BoundMethod.Draws);

    public double[] Times => times;

    public double[] Percents => HasLife ? percents : [];

    /// <summary>Whether it has a time to failure, and so B-lives and a mean.</summary>
    public bool HasLife => system.IsTimed && system.Exact.Structure.IsCoherent;

    public bool NeedsAge => system.IsTimed && !HasLife && times is [];

    /// <summary>Whether the user's question fixes the <see cref="Age"/>.</summary>
    public bool IsAgeSettled => times is [_, ..] || !system.IsTimed;

    /// <summary>The age at which its parts are weighed.</summary>
    public double Age { get; } = times is [var first, ..] ? first : TypicalAge(system, percents[0]);

    /// <summary>That age, as "1,000 hours" or "age 1,000".</summary>
    public string AgeInWords
    {
        get
        {
            string number = IsAgeSettled
                ? AsTyped(Age)
                : Show.Rounded(Age, system.HasDraws ? 3 : BoundedText.UnboundedDigits);
            return system.Unit is { } unit
                ? $"{number} {(Age == 1 ? ChartOptions.Singular(unit) : unit)}"
                : $"age {number}";
        }
    }

    /// <summary>That age as the end of a clause, such as " by 1,000 hours"; empty if nothing ages.</summary>
    public string ByAge => system.IsTimed ? $" by {AgeInWords}" : "";

    public double FailureProbability => system.Distribution.Cdf(Age);

    public IReadOnlyList<PartImportance> Importance => field ??= system.Importance(Age);

    public PartImportance[] Ranked => PartImportance.Ranked(Importance);

    /// <summary>
    /// The most critical part, and any that tie with it. None if it is the only one, or nothing can fail.
    /// </summary>
    public PartImportance[] Weakest =>
        Ranked is [{ Criticality: > 0 }, _, ..] ? PartImportance.Weakest(Importance) : [];

    public IReadOnlyList<CutSet> CutSets => system.SmallestCutSets(Age);

    public IReadOnlyList<UncertaintyShare> Shares => field ??= system.UncertaintyShares(Age, Options.Confidence);

    public Answer Mean => Of(system.Distribution.Mean, system.Mean);

    public IEnumerable<Warning> Warnings => [.. Findings.Of(system.Warnings), .. Extrapolation()];

    public static string Chance(double probability) => Show.Number(probability, 3);

    /// <summary>A number that the user gave, with its thousands marked.</summary>
    public static string AsTyped(double value) =>
        value == Math.Floor(value) && value < 1e15 ? Show.Count((long)value) : Show.Exact(value);

    public Answer BLife(double percent) => Of(system.Distribution.BLife(percent), each => system.BLife(percent, each));

    public Answer Survival(double time) => Of(system.Distribution.Survival(time), each => system.Survival(time, each));

    /// <summary>The chance of failure, whose bounds keep their digits however small it is.</summary>
    public Answer Failure(double time) => Of(system.Distribution.Cdf(time), each => system.Failure(time, each));

    // The B-life, unless fixed parts put that at the very start or out of reach.
    private static double TypicalAge(SystemLife system, double percent) =>
        system.IsTimed
            ? Array.Find([system.Distribution.BLife(percent), system.Exact.AgeAtShare(percent / 100)], age =>
                Rule.Positive.Allows(age)
            )
            : 0;

    private Answer Of(double estimate, Func<BoundOptions, Bounds> bounds) =>
        new(estimate, system.HasDraws ? bounds(Options) : null);

    private IEnumerable<Warning> Extrapolation()
    {
        double latest = times
            .Concat(Percents.Select(percent => system.Distribution.BLife(percent)))
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Max();
        return Findings.Of(SystemChecks.OfAge(system.Numbered, latest));
    }
}
