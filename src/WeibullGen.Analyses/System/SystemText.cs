using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>A system's summary as blocks.</summary>
internal sealed class SystemText(SystemSummary summary)
{
    private const int MostParts = 12;

    // Nearer to 1 than this, survival is a row of nines, and the chance of failure says more.
    private const double Rare = 1e-4;

    private readonly SystemLife system = summary.Life;

    private string Name => system.Block.Name ?? "The system";

    private string Until => summary.AgeInWords;

    private bool HasStandby => system.Exact.Structure.HasStandby;

    public IEnumerable<Block> Blocks()
    {
        AnswerRow[] rows = [.. Rows()];
        Warning[] warnings = [.. summary.Warnings];
        bool IsOfReading(Warning warning) =>
            warning.Code == SavedWarning.DoubtfulReading
            || warning.Code == JsonFields.Code(FitWarningCode.DoubtfulStructure);
        return
        [
            new Prose(Headline(rows[0]), Tone.Lead),
            .. WeakestLink(),
            .. warnings.Where(IsOfReading).AsProse(),
            .. summary.HasLife || summary.Times.Length > 1 ? Answers(rows) : [],
            .. HeldShapes(),
            .. TestNext(),
            .. Availability(),
            .. Parts(),
            .. CutSets(),
            .. system.Notes.Select(note => new Prose(note, Tone.Note)),
            new Prose("Units are taken to fail independently; a name that is used twice is one unit.", Tone.Note),
            .. warnings.Where(warning => !IsOfReading(warning)).AsProse(),
        ];
    }

    private IEnumerable<AnswerRow> Rows() =>
        [
            .. (system.IsTimed ? summary.Times : [0]).Select(AtTime),
            .. summary.Percents.Select(percent => new AnswerRow(
                $"B{Show.Exact(percent)} life",
                summary.BLife(percent),
                AnswerKind.Positive
            )),
            .. summary.HasLife ? [new("Mean life", summary.Mean, AnswerKind.Positive)] : (AnswerRow[])[],
        ];

    private bool ShowsFailure(double time) => !summary.HasLife || system.Distribution.Cdf(time) is > 0 and < Rare;

    private AnswerRow AtTime(double time) =>
        ShowsFailure(time)
            ? new($"Chance of failure by {Show.Exact(time)}", summary.Failure(time), AnswerKind.Positive)
            : new($"Survival at {Show.Exact(time)}", summary.Survival(time), AnswerKind.Share);

    private string Headline(AnswerRow first)
    {
        if (!summary.IsAgeSettled)
        {
            string share = Show.Percent(summary.Percents[0] / 100, 12);
            return first.Answer.Estimate switch
            {
                0 => $"{Name} is failed from the start, with a chance of "
                    + $"{SystemSummary.Chance(system.Distribution.Cdf(0))}.",
                double.PositiveInfinity => $"{Name} never reaches a {share} chance of failure: at most it is "
                    + $"{SystemSummary.Chance(system.Distribution.Cdf(double.PositiveInfinity))}.",
                _ => $"{Name} has a {share} chance of failing by {first.InWords(system.Unit)}.",
            };
        }
        return ShowsFailure(summary.Age)
            ? $"{Name} has failed{summary.ByAge} with a probability of {first.InWords(null)}."
            : $"{Name} survives to {Until} with a chance of {first.InWords(null)}.";
    }

    private IEnumerable<Block> Answers(AnswerRow[] rows) =>
        [new Prose(system.Unit is null ? "Life" : $"Life, in {system.Unit}", Tone.Heading), .. AnswerTable.Of(rows)];

    private IEnumerable<Block> WeakestLink()
    {
        if (summary.Weakest is not [var weakest, ..] tied)
            yield break;
        string gain = $"the chance of failure{summary.ByAge} would fall by {Show.Percent(weakest.Criticality, 2)}.";
        yield return new Prose(
            tied.Length == 1
                ? $"The weakest link is {weakest.Part}: if it never failed, {gain}"
                : "No one part is the weakest link: if any of "
                    + $"{Show.Names(tied.Select(part => part.Part))} never failed, {gain}"
        );
    }

    private IEnumerable<Block> HeldShapes() =>
        system
            .Parts.Where(part => part.Life is { AssumedShape: not null, AsBound: null, HasDraws: true })
            .GroupBy(part => part.Life.AssumedShape!.Value, part => part.Name)
            .Select(held => new Prose(
                $"The shape of {Show.Names(held)} is held at {Show.Number(held.Key)}, which the bounds take as exact."
            ));

    private IEnumerable<Block> TestNext()
    {
        // Shares come from draws, so those this near the largest cannot be told from it.
        const double Near = 0.9;
        if (summary.Options.Sides == BoundSides.Upper || summary.Shares is not [var most, _, ..] shares)
            yield break;
        UncertaintyShare[] largest = [.. shares.Where(source => source.Share > Near * most.Share)];
        string[] parts = [.. largest.SelectMany(source => source.Parts)];
        yield return new Prose(
            $"Test {(parts.Length > MostParts ? "any of " + Show.Names(parts) : Show.List(parts, "or"))} "
                + "next: that data gives "
                + $"{Show.Percent(largest.Sum(source => source.Share), 2)} of the uncertainty in the lower "
                + $"bound on survival to {Until}."
        );
    }

    private IEnumerable<Block> Availability()
    {
        if (!system.Parts.Any(part => part.RepairTime is not null))
            return [];
        if (system.InSteadyState.Error is { } lack)
            return [new Prose(lack.Message, Tone.Note)];

        // The digits that matter are those of the downtime.
        Chance steady = system.InSteadyState.Value;
        int nines = (int)Math.Clamp(-Math.Log10(steady.Fails), 0, 9);
        return
        [
            new Prose(
                $"With repair it is up {Show.Percent(steady.Works, nines + 3)} of the time, and down "
                    + $"{Show.Rounded(system.DowntimeHoursPerYear!.Value)} hours in a year of unbroken duty."
            ),
            new Prose(
                "That takes repairs as independent: each unit is made as new, and none waits for another. "
                    + (
                        HasStandby
                            ? "In a standby, the first member that is up runs, at constant rates "
                                + "of failure and repair. "
                            : ""
                    )
                    + "The other answers are for a system that is not repaired.",
                Tone.Note
            ),
        ];
    }

    private IEnumerable<Block> Parts()
    {
        static string[] Row(PartImportance part) =>
            [
                part.Part,
                SystemSummary.AsTyped(part.Units),
                SystemSummary.Chance(part.FailureProbability),
                Show.Number(part.Birnbaum, 3),
                Show.Percent(Math.Round(part.Criticality, 5), 3),
            ];
        PartImportance[] ranked = summary.Ranked;
        yield return new Prose($"Parts{summary.ByAge}", Tone.Heading);
        yield return new Grid(
            ["", "Units", "Chance each fails", "Birnbaum", "Criticality"],
            [.. ranked.Take(MostParts).Select(Row)]
        );
        if (HasStandby)
            yield return new Prose("A spare's own chance is given as if it had run from the start.", Tone.Note);
        if (ranked.Length > MostParts)
        {
            yield return new Prose(
                $"These are the most critical of {Show.Count(ranked.Length)}. The JSON has them all.",
                Tone.Note
            );
        }
    }

    private IEnumerable<Block> CutSets()
    {
        if (summary.CutSets is not [_, ..] cuts)
            return [];
        static string[] Row(CutSet cut) =>
            [$"{cut}", cut.Probability is { } chance ? SystemSummary.Chance(chance) : "in standby"];
        return
        [
            new Prose("Smallest sets of failures that stop it", Tone.Heading),
            new Grid(["", "Chance of one such set"], [.. cuts.Select(Row)]),
        ];
    }
}
