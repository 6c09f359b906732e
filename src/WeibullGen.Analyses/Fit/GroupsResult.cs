using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>A fit for each value of a column. Every group is reported, whether or not it could be fitted.</summary>
internal sealed class GroupsResult(
    List<GroupFit> groups,
    GroupsVerdict? verdict,
    string column,
    FitPlot plot,
    string title
) : Result
{
    private readonly Lazy<GroupsTable> table = new(() => new(groups, column));

    /// <summary>
    /// Whether a table was asked for, in which a group with too few failures has its row. Without one, the released
    /// exit code says that it was not fitted.
    /// </summary>
    public bool IsTabled { get; init; }

    public override string? Shortfall =>
        groups.TrueForAll(group => group.Summary.IsSuccess || (IsTabled && group.IsTooThin))
            ? null
            : $"{Show.Count(Failed.Length)} of {Show.Count(groups.Count, "group")} could not be fitted.";

    public override IEnumerable<Warning> Warnings =>
        Named.SelectMany(
            summary => summary.Warnings,
            (summary, warning) => warning with { Message = $"{summary.Group}: {warning.Message}" }
        );

    private IEnumerable<FitSummary> Fitted =>
        Named.Select(summary => summary.ForPeople with { File = WithoutDoubts(summary.File) });

    private IEnumerable<FitSummary> Named =>
        groups
            .Where(group => group.Summary.IsSuccess)
            .Select(group =>
                group.Summary.Value with
                {
                    Group = Label(group),
                    LegendName = $"{column} = {group.Name}",
                }
            );

    private Prose[] Failed =>
        [
            .. groups
                .Where(group => !group.Summary.IsSuccess)
                .Select(group => new Prose($"{Label(group)} was not fitted. {group.WhyNoFit}", Tone.Warning)),
        ];

    private IEnumerable<Block> Opening =>
        [
            .. verdict is null ? [] : (Block[])[new Prose(verdict.Headline(), Tone.Lead)],
            .. Findings.AsProse(Doubts),
            .. table.Value.Blocks(),
        ];

    // How the file was read is the same for every group, so its doubts are shown once.
    private IEnumerable<Note> Doubts =>
        Named.SelectMany(summary => summary.File?.Remarks ?? []).Where(note => note.Doubt != Doubt.None).Distinct();

    // A section for each of many groups would bury the table.
    private IEnumerable<Block> InBrief =>
        [
            .. Named
                .Take(1)
                .Select(summary => new Prose(
                    $"{summary.Fit.Entry.Title} by {summary.Fit.Method.Words()}"
                        + $"{DataFile.Sources(summary.File!.Columns)}.",
                    Tone.Note
                )),
            .. Findings.Facts(Named.SelectMany(summary => summary.File!.Remarks).Distinct()),
            .. Named.Count(summary => FitText.PastData(summary).Length > 0) is > 0 and var past
                ? [PastTheData.OfGroups(past)]
                : (Block[])[],
            new Prose($"For one group in full, choose it with {ReadSettings.Where}.", Tone.Note),
            .. table.Value.Warnings,
        ];

    private IEnumerable<Block> Closing =>
        [
            .. Failed,
            .. verdict?.Blocks() ?? [new Prose($"The groups are not compared. That {GroupsVerdict.Needs}.", Tone.Note)],
        ];

    public override IEnumerable<Block> Blocks() =>
        groups.Count <= FitPlots.MostGroups
            ? [.. Opening, .. Fitted.SelectMany(FitText.Of), .. Closing]
            : [.. Opening, .. InBrief, .. Closing];

    public override ResultTable Table() => table.Value.Table();

    public override JsonObject Json() =>
        new JsonObject { ["groups"] = JsonFields.List(groups, Json) }.With("comparison", verdict?.Json());

    /// <summary>The table leads, and however many groups there are, it has at most two plots.</summary>
    public override Report Report() => new(title, groups.Count <= FitPlots.MostGroups ? OfFewGroups() : OfManyGroups());

    public override Chart Chart(ChartOptions canvas)
    {
        FitSummary[] fitted = [.. Fitted];
        if (fitted.Length is 0 or > FitPlots.MostGroups)
        {
            throw new UsageException(
                $"One plot takes from 1 to {FitPlots.MostGroups} fitted groups, and there are "
                    + $"{Show.Count(fitted.Length)}. "
                    + $"Choose some with {ReadSettings.Where}, or use {SharedSettings.Report}."
            );
        }
        return FitPlots.Of(fitted, plot, canvas with { Title = canvas.IsInline ? null : title });
    }

    private ReportPart[] OfFewGroups() =>
        [new(Opening, Overlays([.. Fitted]), []), new([.. Closing, .. Fitted.SelectMany(FitText.Of)], [], [])];

    private ReportPart[] OfManyGroups()
    {
        FitSummary[] shortest =
        [
            .. Fitted.OrderBy(summary => summary.Fit.Distribution.BLife(summary.Percents[0])).Take(FitPlots.MostGroups),
        ];
        Block[] heading =
            shortest.Length == 0
                ? []
                : [new Prose($"The first {Show.Count(shortest.Length, "group")} of the table", Tone.Heading)];
        return [new([.. Opening, .. InBrief, .. heading], Overlays(shortest), []), new(Closing, [], [])];
    }

    private static Chart[] Overlays(FitSummary[] fitted)
    {
        if (fitted.Length == 0)
            return [];
        FitPlot[] kinds = fitted[0].Fit switch
        {
            PosteriorFit => [FitPlot.Probability, FitPlot.Prior],
            var fit when ContourChart.Suits(fit) => [FitPlot.Probability, FitPlot.Contour],
            _ => [FitPlot.Probability],
        };
        return Array.ConvertAll(kinds, kind => FitPlots.Of(fitted, kind, new() { IsInline = true }));
    }

    private static DataFile? WithoutDoubts(DataFile? file) =>
        file is null
            ? null
            : file with
            {
                Remarks = file.Remarks.Where(note => note.Doubt == Doubt.None).ToValueList(),
            };

    private static JsonObject Json(GroupFit group) =>
        group.Summary.IsSuccess
            ? FitJson.InFull(group.Summary.Value with { Group = group.Name })
            : new() { ["group"] = group.Name, ["error"] = JsonFields.Of(group.Summary.Error) };

    private string Label(GroupFit group) => $"{column} = {Show.Name(group.Name)}";
}
