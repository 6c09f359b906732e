using static WeibullGen.ReadSettings;
using static WeibullGen.StrengthSettings;

namespace WeibullGen;

/// <summary>Like specimens: the stress that they reached, whether they broke there, and their effective size.</summary>
internal readonly record struct SpecimenRow(double Stress, bool Broke, long Count, double Size)
{
    public LifeRow Strength => new(Stress, Broke ? Stress : double.PositiveInfinity, Count);
}

/// <summary>A file's specimens, in a group for each value of a column, or in one with no name.</summary>
internal sealed record SpecimenFile(
    IReadOnlyList<(string Name, List<SpecimenRow> Rows)> Groups,
    Measure Measure,
    IReadOnlyList<Note> Notes
)
{
    /// <summary>The header of each role's column, by the role's name in JSON.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Columns { get; init; } = [];

    public bool HasSizes { get; init; }
}

/// <summary>Reads a table of specimens.</summary>
internal sealed class SpecimenRows
{
    private const int MostGroups = 100;

    private readonly Sheet sheet;
    private readonly ColumnRoles roles;
    private readonly int? by;
    private readonly StatusText? status;
    private readonly NameTable names = new();
    private readonly NameTable flaws = new();
    private readonly List<List<SpecimenRow>> groups = [];
    private readonly RunOuts runOuts = new();
    private long unknownFlaws;
    private long marked;

    private SpecimenRows(Sheet sheet, string? groupColumn)
    {
        (this.sheet, by) = (sheet, groupColumn is null ? null : sheet.Find(groupColumn, By));
        RefuseGroupsOfFlaws();
        roles = ColumnRoles.Match(sheet, by is { } column ? [column] : [], StrengthLayout.Table);
        status = roles.Find(StatusColumn) is { } codes ? new(codes) : null;
        if (status is null && sheet.Options.FailureValue is not null)
        {
            throw ReadException.Ambiguous(
                $"{FailureValue} is set, but no column is the status. Name it with {StatusColumn}."
            );
        }
        if (sheet.Options.Flaw is not null && !roles.Has(FlawColumn))
        {
            throw ReadException.Ambiguous(
                $"{Flaw} is set, but no column has that kind. Check it, or name the column with {FlawColumn}."
            );
        }
    }

    public static Outcome<SpecimenFile> Read(TextReader text, ReadOptions options, string? groupColumn) =>
        ReadException.Catch(() =>
        {
            Sheet sheet = Open(text, options);
            return options.Layout == FileLayout.List
                ? OfList(sheet, groupColumn)
                : new SpecimenRows(sheet, groupColumn).Read();
        });

    public static Sheet Open(TextReader text, ReadOptions options) =>
        new(text, options, header => StrengthLayout.IsNamed(header) || KnownHeaders.IsKnown(header));

    private static SpecimenFile OfList(Sheet sheet, string? groupColumn)
    {
        if (groupColumn is not null || sheet.Options.ColumnNames.Any())
            throw new ReadException(DataErrorKind.BadLayout, $"A list has no columns to name. Remove {Layout}.");
        DataFile list = TimeList.Read(sheet, sheet.Options);
        List<SpecimenRow> rows =
        [
            .. list.Data!.Rows.Select(row => new SpecimenRow(row.Lower, !row.IsSuspension, row.Count, 1)),
        ];
        return new([("", rows)], new("", null), list.Remarks);
    }

    // Each kind's fit needs the other kinds' specimens, as suspensions.
    private void RefuseGroupsOfFlaws()
    {
        if (by is { } column && ColumnRoles.Propose(sheet, [], StrengthLayout.Table)[FlawColumn] == column)
        {
            throw ReadException.Ambiguous(
                $"{sheet.Names([column])} seems to give the kind of flaw. Grouping by it would leave out the "
                    + "specimens that outlasted each kind, "
                    + $"and misjudge it. Fit one kind at a time with {Flaw}. If it is something else, set "
                    + $"{FlawColumn} to \"none\"."
            );
        }
    }

    private SpecimenFile Read()
    {
        sheet.Numbers.ChooseMark([
            .. ((Setting[])[StrengthColumn, SizeColumn, CountColumn]).Where(roles.Has).Select(role => roles[role]),
        ]);
        sheet.Rows.ReadAll(Add);
        if (by is { } column)
            names.NoteSpellings(sheet, column);
        if (sheet.Options.Flaw is { } kind && !Kinds().Any(each => NameKey.AreSame(each, kind)))
        {
            throw ReadException.Ambiguous(
                $"No specimen broke from {Show.Quote(kind)}. Set {Flaw} to one of {Show.QuoteAll(Kinds())}."
            );
        }
        return new(
            [.. groups.Select((rows, i) => (by is null ? "" : names[i], rows))],
            StrengthLayout.MeasureOf(roles.Of(StrengthColumn)),
            [.. Description(), .. sheet.Notes]
        )
        {
            Columns =
            [
                .. roles.Filled.Select(role => new KeyValuePair<string, string>(
                    role.Key,
                    sheet.Name(roles[role.Option])
                )),
            ],
            HasSizes = roles.Has(SizeColumn),
        };
    }

    private IEnumerable<string> Kinds() => Enumerable.Range(0, flaws.Count).Select(i => flaws[i]);

    private void Add()
    {
        double? passed = Passed();
        double stress = passed
            ?? Positive(StrengthColumn, "strength", " Write a compressive strength without its sign.");
        double size = roles.Has(SizeColumn) ? Positive(SizeColumn, "size", "") : 1;
        long count = roles.Has(CountColumn) ? sheet.Numbers.Count(roles[CountColumn]) : 1;
        bool broke = passed is null && Broke(stress) && IsOfTheFlaw();
        marked += passed is null ? 0 : 1;
        runOuts.See(new SpecimenRow(stress, broke, count, size).Strength);
        int group = by is { } column ? names.IndexOf(sheet.Row.Text(column)) : 0;
        if (group == MostGroups)
        {
            throw sheet.Row.At(
                by!.Value,
                DataErrorKind.TooLarge,
                $"There are more than the limit of {MostGroups} groups. Group by a column with fewer values."
            );
        }
        if (group == groups.Count)
            groups.Add([]);
        if (count > 0)
            groups[group].Add(new(stress, broke, count, size));

        if (sheet.Options.Trace is { WantsRows: true } trace)
        {
            string ofSize = roles.Has(SizeColumn) ? $" of size {Show.Number(size)}" : "";
            trace.Rows.Add(
                (
                    sheet.Row.Line,
                    $"{Show.Count(count, "specimen")}{ofSize}, {(broke ? "broke at" : "stronger than")} "
                        + $"{Show.Number(stress)}"
                )
            );
        }
    }

    /// <summary>The stress in a cell such as &gt;410 or 410+, which a specimen withstood.</summary>
    private double? Passed()
    {
        int column = roles[StrengthColumn];
        return
            sheet.Row[column] is ['>' or '≥', ..] or [.., '+']
            && roles.Of(StrengthColumn).RangeIn(sheet.Row.Text(column)) is { From: { } least, To: null }
            && sheet.Numbers.In(column, least.AsSpan()) is > 0 and var stress
            ? stress
            : null;
    }

    private double Positive(Setting role, string what, string ifNegative) =>
        sheet.Numbers.At(roles[role]) is var value && value > 0
            ? value
            : throw sheet.BadCell(
                roles[role],
                $"The {what} must be above 0, but is {Show.Quote(sheet.Row.Text(roles[role]))}. Correct "
                    + $"it.{(value < 0 ? ifNegative : "")}"
            );

    private bool Broke(double stress) =>
        (status?.Read() ?? ObservationKind.Failure) switch
        {
            ObservationKind.Failure => !(stress >= sheet.Options.SuspendedAt),
            ObservationKind.Suspension => false,
            _ => throw sheet.BadCell(
                roles[StatusColumn],
                "A specimen either broke at its stress or did not. For one that broke at an unknown stress, use "
                    + "weibull fit."
            ),
        };

    private bool IsOfTheFlaw()
    {
        if (!roles.Has(FlawColumn))
            return true;
        string kind = sheet.Row.Text(roles[FlawColumn]);
        if (status is null && kind.Length > 1 && StatusWords.Meaning(kind) == ObservationKind.Suspension)
            return false;
        if (
            Sheet.IsMissing(kind.AsSpan())
            || kind is "?"
            || NameKey.AreSame(kind, "unknown")
            || NameKey.AreSame(kind, "none")
        )
        {
            unknownFlaws++;
        }
        else
        {
            flaws.IndexOf(kind);
        }
        return sheet.Options.Flaw is not { } wanted || NameKey.AreSame(kind, wanted);
    }

    private IEnumerable<Note> Description()
    {
        foreach (Note note in status?.Notes ?? [])
            yield return note;
        if (
            status is null
            && sheet.Options is { Flaw: null, SuspendedAt: null }
            && groups.TrueForAll(rows => rows.TrueForAll(row => row.Broke))
        )
        {
            yield return new("There is no status column, so every specimen broke.");
        }
        if (marked > 0)
        {
            yield return new(
                "A strength that is marked as open, as >410 and 410+ are, is a specimen that did not break."
            );
        }
        if (roles.IsOpen(StatusColumn) && sheet.Options.SuspendedAt is null && runOuts.Crowd is var (limit, tied))
        {
            yield return new(
                $"{Show.Count(tied)} specimens share the greatest strength, {Show.Exact(limit)}, and are read as "
                    + "broken. If that is the machine's limit, "
                    + $"set {SuspendedAt} to {Show.Exact(limit)}. If they broke, set {StatusColumn} to \"none\".",
                Concern.Level(tied > 2)
            );
        }
        if (sheet.Options.Flaw is { } kind)
        {
            yield return new(
                $"Specimens that did not break from {Show.Quote(kind)} are suspensions, so the answers are for "
                    + "that kind of flaw alone."
            );
        }
        if (sheet.Options.Flaw is null && flaws.Count > 1)
        {
            yield return new(
                $"The specimens broke from {Show.Count(flaws.Count, "kind")} of flaw, {Show.QuoteAll(Kinds())}, "
                    + "which are pooled. "
                    + $"Each may have its own modulus: fit one with {Flaw}. To pool them, set {FlawColumn} to "
                    + "\"none\".",
                Doubt.Possible
            );
        }
        if (unknownFlaws > 0 && (sheet.Options.Flaw is not null || status is null))
        {
            yield return new(
                $"The flaw is not named in {Show.Count(unknownFlaws, "row")}, read as "
                    + (
                        sheet.Options.Flaw is null
                            ? "broken. If those did not break, add a status column."
                            : "suspensions. If some are of this kind, strength is overstated."
                    ),
                Doubt.Possible
            );
        }
        foreach (
            int column in sheet.FilterColumns.Where(column =>
                column == roles[FlawColumn] || column == roles[StatusColumn]
            )
        )
        {
            yield return new(
                $"Choosing rows by {sheet.Names([column])} leaves out specimens that were stronger than their "
                    + "stress, so "
                    + $"strength will seem lower than it is. Remove it from {Where}, and use {Flaw} for one kind "
                    + "of flaw.",
                Doubt.Probable
            );
        }
    }
}
