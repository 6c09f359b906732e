using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

/// <summary>The calculator's answers for a saved model, with the bounds that it can give.</summary>
internal sealed class SavedCalcResult(CalcResult plain, DecisionBasis basis, BoundOptions options) : Result
{
    private readonly FittedLife life = basis.Life;

    public override IEnumerable<Warning> Warnings => basis.Warnings;

    private bool HasBounds => life.Offers(options.Method);

    private Answer Mean => Bounded(life.Distribution.Mean, () => life.Mean(options));

    private IEnumerable<double> ShownPercents => plain.Percents.DefaultIfEmpty(10);

    private IEnumerable<double> Times => plain.Times.Where(time => time >= 0);

    public override IEnumerable<Block> Blocks()
    {
        AnswerRow[] rows =
        [
            .. ShownPercents.Select(percent => new AnswerRow(
                $"B{Show.Exact(percent)} life",
                BLife(percent),
                AnswerKind.Positive
            )),
            new("Mean life", Mean, AnswerKind.Positive),
            .. Times.Select(time => new AnswerRow($"Survival at {Show.Exact(time)}", Survival(time), AnswerKind.Share)),
        ];
        Block[] caution =
            HasBounds && life.Failures <= ShownBounds.ManyFailures
                ?
                [
                    new Prose(
                        "A saved model gives only Fisher bounds, which are too narrow with few failures. "
                            + "Calibrated bounds need the data."
                    ),
                ]
                : [];
        Block[] table = AnswerTable.Of(rows, life.WeibayesConfidence is null ? "Estimate" : "Lower bound");
        return
        [
            new Prose(Headline(rows), Tone.Lead),
            .. basis.Preface,
            .. table,
            .. PastTheData.Note(life, Times, ShownPercents),
            .. caution,
            .. plain.AtEachTime,
            .. Warnings.AsProse(),
        ];
    }

    public override JsonObject Json() =>
        plain
            .Json()
            .With("savedModel", basis.Loaded!.Json())
            .With("bounds", HasBounds ? Level(options.Exactly(0)) : null)
            .With("meanBounds", new JsonObject().With(Mean))
            .With(
                "bLife",
                List(plain.Percents, percent => new JsonObject { ["percent"] = percent }.With(BLife(percent)))
            )
            .With("survival", List(Times, time => new JsonObject { ["time"] = time }.With(Survival(time))));

    public override Chart Chart(ChartOptions canvas) => plain.ChartOf(life, canvas with { Bounds = options });

    private string Headline(AnswerRow[] rows)
    {
        // A question about an age comes before the B-life, which is always given.
        AnswerRow? atAge = Array.Find(rows, row => row.Kind == AnswerKind.Share);
        if (atAge is null && double.IsInfinity(rows[0].Answer.Estimate))
            return $"By the estimates, the {rows[0].Label} is never reached, though the data may not rule it out.";
        (string label, string answer) = atAge is null
            ? (rows[0].Label, rows[0].InWords(life.Unit))
            : ($"{atAge.Label} {life.Unit}".TrimEnd(), atAge.InWords(null));
        return life.WeibayesConfidence is { } level
            ? $"{label}: at least {answer}, with {Show.Percent(level, 6)} confidence{Assumption.Of(life)}."
            : $"{label}: {answer}{Assumption.Of(life)}.";
    }

    private Answer BLife(double percent) =>
        Bounded(life.Distribution.BLife(percent), () => life.BLife(percent, options));

    private Answer Survival(double time) =>
        Bounded(life.Distribution.Survival(time), () => life.Survival(time, options));

    private Answer Bounded(double estimate, Func<Bounds> bounds) =>
        new(estimate, HasBounds && double.IsFinite(estimate) ? bounds() : null);
}
