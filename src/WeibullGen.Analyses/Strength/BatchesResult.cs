using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>The specimens with one value of a column, and their strength or the reason that they have none.</summary>
internal sealed record Batch(string Name, List<SpecimenRow> Rows, Outcome<StrengthSummary> Summary);

/// <summary>A strength for each batch, and whether they differ.</summary>
internal sealed class BatchesResult(Batch[] batches, string column, SpecimenFile file, BoundOptions level) : Result
{
    public string? Title { get; init; }

    public override string? Shortfall =>
        batches.Length - Fitted.Length is > 0 and var failed
            ? $"{Show.Count(failed)} of {Show.Count(batches.Length, "group")} could not be fitted."
            : null;

    public override IEnumerable<Warning> Warnings =>
        [
            .. Fitted.SelectMany(
                batch => batch.Summary.Value.Warnings,
                (batch, warning) => warning with { Message = $"{Label(batch)}: {warning.Message}" }
            ),
            .. Findings.Doubts(file.Notes),
        ];

    private Batch[] Fitted => Array.FindAll(batches, batch => batch.Summary.IsSuccess);

    private Outcome<GroupsSummary> Comparison => field ??= Compare();

    public override IEnumerable<Block> Blocks() =>
        [
            new Prose(Headline(), Tone.Lead),
            .. StrengthText.Reading(file),
            .. Fitted is [] ? [] : Answers(),
            .. Comparison.Match(
                found => found.Blocks(),
                error => [new Prose($"The groups are not compared. {error}", Tone.Note)]
            ),
            .. batches
                .Except(Fitted)
                .Select(batch => new Prose($"{Label(batch)} was not fitted. {batch.Summary.Error}", Tone.Warning)),
            .. GroupWarnings.Of(Fitted.Select(batch => (batch.Name, batch.Summary.Value.Warnings))),
        ];

    public override JsonObject Json() =>
        new()
        {
            ["reading"] = JsonFields.Reading(file.Columns, file.Notes.Texts()),
            ["groups"] = JsonFields.List(batches, batch =>
                batch
                    .Summary.Match(
                        summary => summary.Json().With("warnings", JsonFields.Of(summary.Warnings)),
                        error => new() { ["error"] = JsonFields.Of(error) }
                    )
                    .With("group", batch.Name)
            ),
            ["comparison"] = Comparison.Match(
                found => found.Json(),
                error => new() { ["error"] = JsonFields.Of(error) }
            ),
        };

    public override Chart Chart(ChartOptions canvas) =>
        Fitted.Length is 0 or > FitPlots.MostGroups
            ? throw new UsageException(
                $"One plot takes from 1 to {FitPlots.MostGroups} fitted groups, and there are "
                    + $"{Show.Count(Fitted.Length)}. Choose some with {ReadSettings.Where}."
            )
            : StrengthCharts.OfBatches(Fitted, canvas with { Title = canvas.IsInline ? null : Title });

    public override Report Report() =>
        new(
            Title,
            [new(Blocks(), Fitted.Length is 0 or > FitPlots.MostGroups ? [] : [Chart(new() { IsInline = true })], [])]
        );

    private string Label(Batch batch) => $"{column} = {Show.Name(batch.Name)}";

    private string Headline()
    {
        string verdict = Comparison.Match(found => found.Verdict(), _ => "The groups are not compared.");
        if (
            Fitted.Length < 2
            || Fitted.MinBy(batch => batch.Summary.Value.Fit.BBasis) is not { Summary.Value: var lowest } weakest
        )
        {
            return verdict;
        }
        string basis = $"{StrengthText.Basis(lowest.Fit.BBasis!.Value)} {lowest.Unit}".TrimEnd();
        return $"{verdict} The lowest B-basis is {basis}, for {Label(weakest)}.";
    }

    private Outcome<GroupsSummary> Compare()
    {
        (string Name, LifeData Lives)[] named =
        [
            .. batches
                .Where(batch => batch.Name.Length > 0 && batch.Rows.Count > 0)
                .Select(batch => (batch.Name, LifeData.FromRows(batch.Rows.Select(row => row.Strength)))),
        ];
        if (named.Length < 2 || batches.SelectMany(batch => batch.Rows).Select(row => row.Size).Distinct().Count() > 1)
        {
            return new DataError(
                DataErrorKind.TooLittleData,
                $"That needs two groups with specimens of one size, which {ReadSettings.Where} can choose."
            );
        }

        var groups = new LifeGroups(column, named, LifeModel.Weibull, null);
        BoundOptions bounds = GroupsSummary.BoundsFor(
            level.WithMethod(BoundMethod.Fisher),
            false,
            named.Sum(group => group.Lives.Failures),
            named.Length,
            isForPeople: true
        );
        return groups
            .Compare(null, bounds)
            .Match(found => found, _ => groups.Tests())
            .Map(found => new GroupsSummary(found, column, groups.Spread, hasOneShape: false)
            {
                Measured = new("Strength", "strengths", "modulus"),
            });
    }

    private Block[] Answers()
    {
        static string Cell(AnswerRow row) => $"{row.Estimate[1]} ({row.Range ?? "no bounds"})";
        static AnswerRow[] Asked(StrengthText text) => [.. new[] { text.Chance, text.Allowable }.OfType<AnswerRow>()];
        static string[] Row(Batch batch)
        {
            (StrengthSummary summary, StrengthText text) = (batch.Summary.Value, new(batch.Summary.Value));
            return
            [
                batch.Name,
                Show.Count(batch.Rows.Sum(row => row.Count)),
                Cell(text.Modulus),
                Cell(text.Characteristic),
                StrengthText.Basis(summary.Fit.BBasis!.Value),
                StrengthText.Basis(summary.Fit.ABasis!.Value),
                .. Asked(text).Select(Cell),
            ];
        }

        StrengthText first = new(Fitted[0].Summary.Value);
        return
        [
            new Prose(first.Heading, Tone.Heading),
            new Grid(
                [
                    column,
                    "Specimens",
                    "Modulus",
                    "Characteristic strength",
                    "B-basis",
                    "A-basis",
                    .. Asked(first).Select(row => row.Label),
                ],
                [.. Fitted.Select(Row)]
            ),
            new Prose(first.BoundsNote, Tone.Note),
        ];
    }
}
