using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>Whether the groups of a file differ, and which of them are shown to be worse.</summary>
internal sealed class GroupsVerdict
{
    private const int MostNamed = 2;

    private readonly LifeGroups groups;
    private readonly List<GroupFit> fits;
    private readonly string column;
    private readonly SettingValues given;
    private readonly double? assumedShape;
    private readonly Lazy<Outcome<GroupComparison>> tests;
    private readonly Lazy<(string Name, Stage When)[]> worse;

    private GroupsVerdict(
        LifeGroups groups,
        List<GroupFit> fits,
        string column,
        SettingValues given,
        double? assumedShape
    )
    {
        (this.groups, this.fits, this.column, this.given, this.assumedShape) = (
            groups,
            fits,
            column,
            given,
            assumedShape
        );
        tests = new(groups.Tests);
        worse = new(() =>
            [
                .. new WorseGroups(groups, tests.Value.Value)
                    .All()
                    .OrderBy(group => group.When == Stage.Late)
                    .ThenBy(group => LeadLife(group.Name)?.Answer.Estimate),
            ]
        );
    }

    private static TextSetting Baseline => FitAnalysis.Baseline;

    private bool AreLives =>
        fits.TrueForAll(group => group.Summary.Match(summary => summary.Quantity is null, _ => true));

    /// <summary>
    /// Null unless two groups have lives, and the fit is by maximum likelihood of a model that takes covariates.
    /// </summary>
    public static GroupsVerdict? Of(List<GroupFit> fits, string column, FitRequest estimator, SettingValues given)
    {
        (string Name, LifeData Lives)[] named =
        [
            .. fits.Where(group => group is { Name.Length: > 0, Lives: not null })
                .Select(group => (group.Name, group.Lives!)),
        ];
        if (
            named.Length < 2
            || estimator.Entry.Errors is null
            || estimator.Method is not (null or FitMethod.MaximumLikelihood)
        )
        {
            given.Forbid(Needs, Baseline);
            return null;
        }

        string[] names = Array.ConvertAll(named, group => group.Name);
        if (given.Get(Baseline) is { } chosen && !names.Any(name => NameKey.AreSame(name, chosen)))
        {
            throw new UsageException(
                $"{Baseline} must be one of {Show.QuoteAll(names)}, but is {Show.Quote(chosen)}.",
                Baseline
            );
        }

        var groups = new LifeGroups(column, named, estimator.Model, estimator.Options);
        return new(groups, fits, column, given, estimator.Entry.OwnShape ?? estimator.Options.FixedShape);
    }

    /// <summary>What a comparison cannot do without.</summary>
    public static string Needs =>
        "needs two groups of lives, "
        + $"fitted as {ModelTable.Names(model => model.Errors is not null, "or")} by maximum likelihood";

    public string Headline()
    {
        if (!tests.Value.TryGetValue(out GroupComparison? found))
            return "The groups could not be compared.";

        GroupsSummary summary = SummaryOf(found);
        string verdict = summary.Verdict(Assumption.OfShape(assumedShape));
        if (!AreLives)
        {
            return worse.Value is []
                ? verdict
                : $"{verdict} Shown to be lower than the rest: "
                    + $"{Show.Names(worse.Value.Select(group => group.Name))}.";
        }
        if (worse.Value.Length == 0 && new WorseGroups(groups, found).Better() is { } better)
        {
            return $"{column} = {Show.Name(better)} lasts longer than the rest. "
                + $"{verdict} No one group is shown to be worse than the others.";
        }
        if (worse.Value.Length == 0)
            return summary.Differ ? $"{verdict} No one group is shown to be worse than the rest." : verdict;

        IEnumerable<string> unnamed = worse.Value.Skip(MostNamed).Select(group => group.Name);
        string others = worse.Value.Length > MostNamed ? $" Also shown to be worse: {Show.Names(unnamed)}." : "";
        return $"{string.Join(" ", worse.Value.Take(MostNamed).Select(Describe))}{others} {verdict}";
    }

    public IEnumerable<Block> Blocks()
    {
        if (!tests.Value.TryGetValue(out GroupComparison? found))
            return [new Prose($"The groups are not compared. {tests.Value.Error}", Tone.Note)];

        return WithRatios(found, isForPeople: true)
            .Match(
                whole => SummaryOf(whole).Blocks(),
                error => [.. SummaryOf(found).Blocks(), new Prose(WhyNoRatios(error), Tone.Note)]
            );
    }

    public JsonObject Json()
    {
        if (!tests.Value.TryGetValue(out GroupComparison? found))
            return new() { ["error"] = JsonFields.Of(tests.Value.Error!) };

        JsonObject Of(GroupComparison comparison) =>
            new GroupsSummary(comparison, column, groups.Spread, groups.HasOneShape).Json();
        return WithRatios(found, isForPeople: false).Match(Of, error => Of(found).With("error", JsonFields.Of(error)));
    }

    // A regression's own words would speak of covariates and coefficients.
    private static string WhyNoRatios(DataError error) =>
        error.Kind == DataErrorKind.NoMaximum
            ? "The ratios of their lives have no estimate. That happens when every unit of a group was found failed "
                + "at its first inspection."
            : $"The ratios of their lives are not given. {error}";

    private GroupsSummary SummaryOf(GroupComparison comparison) =>
        new(comparison, column, groups.Spread, groups.HasOneShape)
        {
            HasWorseGroup = worse.Value.Length > 0,
            Measured = AreLives ? null : new("Scale", "values", groups.Spread.Words),
        };

    // A group that is too thin for a fit of its own is a poor yardstick, so it is not the default baseline, and comes
    // last.
    private Outcome<GroupComparison> WithRatios(GroupComparison found, bool isForPeople)
    {
        HashSet<string> fitted = [.. fits.Where(group => group.Summary.IsSuccess).Select(group => group.Name)];
        IEnumerable<string> failing = groups.All.Where(group => group.Lives.Failures > 0).Select(group => group.Name);
        string? chosen = fits.Find(group => given.Get(Baseline) is { } name && NameKey.AreSame(group.Name, name))?.Name;
        string baseline = chosen ?? failing.FirstOrDefault(fitted.Contains) ?? found.Baseline;
        BoundOptions bounds = GroupsSummary.BoundsFor(
            BoundSettings.Table.Apply(BoundOptions.Default, given),
            given.Has(BoundSettings.Bounds),
            groups.All.Sum(group => group.Lives.Failures),
            groups.All.Length,
            isForPeople
        );
        return groups
            .Ratios(baseline, bounds)
            .Map(ratios =>
                found with
                {
                    Baseline = baseline,
                    Ratios = ratios.OrderBy(ratio => !fitted.Contains(ratio.Level)).ToValueList(),
                }
            );
    }

    private string Describe((string Name, Stage When) group)
    {
        string rest =
            groups.All.Length == 2 ? Show.Name(groups.All.First(other => other.Name != group.Name).Name)
            : worse.Value.Length > 1 ? "the rest, taken together,"
            : "the rest";
        string when = group.When switch
        {
            Stage.Early => "early in life",
            Stage.Late => "late in life",
            Stage.Throughout => "throughout life",
            Stage.Mostly => "over most of life",
            _ => "on the whole, though perhaps not at every age",
        };
        string life =
            group.When is Stage.Early or Stage.Throughout or Stage.Mostly && LeadLife(group.Name) is { } row
                ? $": its {row.Label} is {row.InWords(FitOf(group.Name)!.Unit)}"
                : "";
        return $"{column} = {Show.Name(group.Name)} fails sooner than {rest} {when}{life}.";
    }

    private FitSummary? FitOf(string name) =>
        fits.Find(group => group.Name == name)!.Summary.Match<FitSummary?>(summary => summary.ForPeople, _ => null);

    private AnswerRow? LeadLife(string name) =>
        FitOf(name) is { Percents: [var percent, ..] } summary
            ? new($"B{Show.Exact(percent)}", summary.BLife(percent), AnswerKind.Positive)
            : null;
}
