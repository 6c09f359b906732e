using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>What groups are compared in, where that is not life: one of it, several, and their shape.</summary>
internal sealed record MeasuredWords(string One, string Several, string Shape);

/// <summary>How the levels of a category compare, in words and as JSON.</summary>
internal sealed class GroupsSummary(GroupComparison comparison, string category, Parameter spread, bool hasOneShape)
{
    private const double Level = 0.05;

    // Each calibrated bound refits every level. JSON keeps the lower limit, with which it was released.
    private const int MostCalibratedLevels = 60;
    private const int MostCalibratedInJson = 20;

    /// <summary>Whether some group was shown to be worse than the rest.</summary>
    public bool HasWorseGroup { get; init; }

    /// <summary>Whether the answers around it are from a model that gives every level one shape.</summary>
    public bool IsOfRegression { get; init; }

    public MeasuredWords? Measured { get; init; }

    public bool Differ => comparison.Overall.PValue < Level;

    private string Lives => Measured?.Several ?? "lives";

    private string Shape => Measured?.Shape ?? spread.Words;

    private bool MayShareShape => comparison.Shapes is not { PValue: < ShapeTest.Level };

    private static string ManyLevels =>
        "Calibrated bounds are slow with so many levels, but these are too narrow where one has few failures. "
        + Advice.General.On(Remedy.UseCalibratedBounds);

    /// <summary>
    /// Ratios have calibrated bounds, in JSON too, unless those would be slow or the user named another method.
    /// </summary>
    public static BoundOptions BoundsFor(
        BoundOptions asked,
        bool isNamed,
        long failures,
        int coefficients,
        bool isForPeople
    ) =>
        !isNamed
        && failures <= ShownBounds.ManyFailures
        && coefficients <= (isForPeople ? MostCalibratedLevels : MostCalibratedInJson)
            ? asked.WithMethod(BoundMethod.Calibrated)
            : asked;

    public string Verdict(string assumption = "")
    {
        string pValue = Show.PValue(comparison.Overall.PValue);
        if (Differ && IsOfRegression && !hasOneShape && comparison.Shapes is not null)
            return $"Their lives differ ({pValue}), by a test that lets each have its own {spread.Words}.";
        if (Differ)
            return $"Their {Lives} differ ({pValue}){assumption}.";
        if (IsOfRegression && comparison.Lives.PValue < Level)
        {
            return $"With the one {spread.Words} that the model gives them, their lives differ "
                + $"({Show.PValue(comparison.Lives.PValue)}). A test that lets each have its own gives {pValue}.";
        }
        return HasWorseGroup
            ? $"A test of all the groups at once, which can miss a few among many, gives {pValue}{assumption}."
            : $"The data does not show that their {Lives} differ ({pValue}){assumption}.";
    }

    public IEnumerable<Block> Blocks()
    {
        AnswerRow Row(LevelRatio ratio) =>
            new(
                $"{Measured?.One ?? "Life"} of {Show.Name(ratio.Level)} over {Show.Name(comparison.Baseline)}",
                new(double.IsFinite(ratio.Life.Estimate) ? ratio.Life.Estimate : double.NaN, ratio.Life),
                AnswerKind.Positive
            );
        return
        [
            new Prose($"Comparison by {category}", Tone.Heading),
            new Prose(Verdict() + Shapes()),
            .. comparison.Ratios.Count == 0 ? [] : AnswerTable.Of(comparison.Ratios.Select(Row)),
            .. comparison.Ratios is [{ Life.Method: BoundMethod.Fisher }, ..]
            && comparison.Ratios.Count >= MostCalibratedLevels
                ? [new Prose(ManyLevels, Tone.Note)]
                : (Block[])[],
        ];
    }

    public JsonObject Json() =>
        new JsonObject { ["category"] = category, ["baseline"] = comparison.Baseline }
            .With("overall", JsonFields.Of(comparison.Overall))
            .With("shapes", comparison.Shapes is { } shapes ? JsonFields.Of(shapes) : null)
            .With("lives", JsonFields.Of(comparison.Lives))
            .With(
                "lifeRatios",
                JsonFields.List(comparison.Ratios, ratio =>
                    new JsonObject { ["level"] = ratio.Level }.With(Answer.Of(ratio.Life))
                )
            )
            .With("bounds", comparison.Ratios is [var first, ..] ? JsonFields.Level(first.Life) : null);

    private string Shapes()
    {
        if (hasOneShape)
            return "";
        if (comparison.Shapes is not { PValue: var p })
            return $" They have too few failures to show whether they share a {Shape}, which the ratios assume.";
        return MayShareShape
            ? $" They may share a {Shape} ({Show.PValue(p)}), "
                + $"and so differ, if at all, by one ratio throughout{(Measured is null ? " life" : "")}."
            : $" They do not share a {Shape} ({Show.PValue(p)}), "
                + (
                    Measured is null
                        ? "so they compare one way early in life and another late, "
                        : "so they compare one way at the low end and another at the high, "
                )
                + "and the ratios are only averages.";
    }
}
