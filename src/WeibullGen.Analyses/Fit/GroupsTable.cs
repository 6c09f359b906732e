namespace WeibullGen.Analyses;

/// <summary>A row for each group, from the shortest life to the longest, with those that have no fit last.</summary>
internal sealed class GroupsTable
{
    private readonly string column;
    private readonly Line[] lines;
    private readonly string[] labels;

    public GroupsTable(IEnumerable<GroupFit> groups, string column)
    {
        this.column = column;
        lines =
        [
            .. groups
                .Select(group => new Line(
                    group,
                    group.Summary.Match<FitSummary?>(summary => summary.ForPeople, _ => null)
                ))
                .OrderBy(line => line.Summary is null)
                .ThenBy(line => line.Summary?.Fit.Distribution.BLife(line.Summary.Percents[0]))
                .ThenBy(line => line.Group.Name, StringComparer.Ordinal),
        ];
        labels = [.. lines.SelectMany(line => line.Answers).Select(answer => answer.Label).Distinct()];
    }

    public IEnumerable<Block> Warnings => GroupWarnings.Of(lines.Select(line => (line.Group.Name, line.FitWarnings)));

    private string? Unit => lines[0].Summary?.Unit;

    private string? Level =>
        lines.SelectMany(line => line.Answers).Select(answer => answer.Answer.Bounds).OfType<Bounds>().FirstOrDefault()
            is { } bounds
            ? Bounds.Describe(bounds.Method, bounds.Confidence, bounds.Sides)
            : null;

    public IEnumerable<Block> Blocks()
    {
        static string Cell(AnswerRow? answer) =>
            answer is null ? "" : answer.Estimate[1] + (answer.Range is { } range ? $" ({range})" : "");
        string[] Row(Line line) =>
            [
                line.Group.Name,
                line.Group.Lives is { } all ? Show.Count(all.Units) : "",
                line.Group.Lives is { } lives ? Show.Count(lives.Failures) : "",
                .. labels.Select(label => line.Summary is null ? "no fit" : Cell(line.Answer(label))),
                GroupWarnings.InWords(line.Codes),
            ];

        string notes = (Unit is null ? "" : $"Ages are in {Unit}. ") + (Level is null ? "" : $"Bounds: {Level}.");
        return
        [
            new Grid([column, "Units", "Failures", .. labels, "Warnings"], Array.ConvertAll(lines, Row)),
            .. notes.Length == 0 ? [] : (Block[])[new Prose(notes.TrimEnd(), Tone.Note)],
        ];
    }

    public ResultTable Table()
    {
        static string[] Names(string label) =>
            label.Replace(" life", "", StringComparison.Ordinal).ToLowerInvariant().Replace(' ', '_') is var name
                ? [name, name + "_lower", name + "_upper"]
                : [];
        static object?[] Cells(Answer? answer) =>
            [
                ResultTable.Number(answer?.Estimate),
                answer?.Bounds is { HasLower: true } low ? ResultTable.Number(low.Lower) : null,
                answer?.Bounds is { HasUpper: true } high ? ResultTable.Number(high.Upper) : null,
            ];
        object?[] Row(Line line) =>
            [
                line.Group.Name,
                ResultTable.Number(line.Group.Lives?.Units),
                ResultTable.Number(line.Group.Lives?.Failures),
                .. labels.SelectMany(label => Cells(line.Answer(label)?.Answer)),
                line.Summary?.Unit,
                line.Summary is null ? null : Level,
                line.Codes,
                SharedSettings.WithFlags(line.Remark),
            ];

        return new(
            [column, "units", "failures", .. labels.SelectMany(Names), "unit", "bounds", "warnings", "remarks"],
            Array.ConvertAll(lines, Row)
        );
    }

    private sealed record Line(GroupFit Group, FitSummary? Summary)
    {
        public AnswerRow[] Answers { get; } =
            Summary is null
                ? []
                : [.. FitText.ParameterRows(Summary), .. FitText.BLifeRows(Summary), .. FitText.SurvivalRows(Summary)];

        public IEnumerable<Warning> FitWarnings { get; } = [.. Summary?.FitWarnings ?? []];

        public string Codes =>
            Group.Summary.Error is { } error ? JsonFields.Code(error.Kind) : GroupWarnings.Codes(Warnings);

        public string Remark =>
            Summary is null ? Group.WhyNoFit : string.Join(" ", Warnings.Select(warning => warning.Message));

        private IEnumerable<Warning> Warnings => [.. FitWarnings, .. Findings.Doubts(Summary?.File)];

        public AnswerRow? Answer(string label) => Array.Find(Answers, answer => answer.Label == label);
    }
}
