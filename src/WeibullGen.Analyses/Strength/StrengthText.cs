namespace WeibullGen.Analyses;

/// <summary>A strength's answers as blocks.</summary>
internal sealed class StrengthText(StrengthSummary summary)
{
    private string InUnit => summary.Unit is null ? "" : " " + summary.Unit;

    private string AtSize => summary.Fit.Size is { } size ? $" at size {Show.Number(size)}" : "";

    private bool Varies => summary.Load?.Law is not null;

    private string Load =>
        Varies
            ? $"{summary.Load}{InUnit}, whose mean is {Show.Rounded(summary.Load!.Mean)},"
            : $"{summary.Load}{InUnit},";

    public string Heading => $"{summary.Quantity}{AtSize}{(summary.Unit is null ? "" : ", in" + InUnit)}";

    public string BoundsNote =>
        $"Bounds: {Bounds.Describe(BoundMethod.Calibrated, summary.Level.Confidence, summary.Level.Sides)}"
        + (Varies ? "; those under the load are from weighted draws." : ".");

    public AnswerRow Modulus => new("Weibull modulus", summary.Modulus, AnswerKind.Positive);

    public AnswerRow Characteristic => new("Characteristic strength", summary.Characteristic, AnswerKind.Positive);

    public AnswerRow? Chance =>
        summary.Chance is { } chance ? new("Chance of failure", chance, AnswerKind.Chance) : null;

    public AnswerRow? Allowable =>
        summary.Allowable is { } stress
            ? new($"Allowable {(Varies ? "mean load" : "stress")}", stress, AnswerKind.Positive)
            : null;

    public static string Contents(IEnumerable<SpecimenRow> rows)
    {
        (long all, long broke) = (rows.Sum(row => row.Count), rows.Where(row => row.Broke).Sum(row => row.Count));
        return $"{Show.Count(all, "specimen")}: {Show.Count(broke, "break")}, {Show.Count(all - broke, "suspension")}";
    }

    /// <summary>How a file was read, with its doubts first.</summary>
    public static IEnumerable<Block> Reading(SpecimenFile file) =>
        [
            .. Findings.Doubts(file.Notes).AsProse(),
            new Prose(
                $"Read {Contents(file.Groups.SelectMany(group => group.Rows))}"
                    + string.Concat(
                        file.Columns.Reverse()
                            .Select(
                                (column, i) => $"{(i == 0 ? ";" : ",")} {column.Key} from {Show.Quote(column.Value)}"
                            )
                    )
                    + "."
            ),
            .. Findings.Facts(file.Notes),
        ];

    public string Headline()
    {
        string?[] asked =
        [
            Chance is { } chance
                ? $"Under a load of {Load} the chance of failure{AtSize} is {chance.InWords(null)}."
                : null,
            Allowable is { } stress ? AllowableInWords(stress) : null,
        ];
        return asked.OfType<string>().ToArray() is [_, ..] sentences
            ? string.Join(" ", sentences)
            : $"Weibull modulus {Modulus.InWords(null)}, and characteristic strength "
                + $"{Characteristic.Estimate[1]}{InUnit}{AtSize}.";
    }

    public IEnumerable<Block> Blocks()
    {
        yield return new Prose(Heading, Tone.Heading);
        Block[] table = AnswerTable.Of(new[] { Modulus, Characteristic, Chance, Allowable }.OfType<AnswerRow>());
        yield return table[0];
        if (summary.Fit is not { ABasis: { } a, BBasis: { } b })
            yield break;

        yield return new Prose(BoundsNote, Tone.Note);
        yield return new Prose(
            $"B-basis {Basis(b)}{InUnit} and A-basis {Basis(a)}{InUnit}: with 95% confidence, 90% and 99% of "
                + "parts are stronger."
        );
        if (summary.Fit.UnbiasedModulus is { } unbiased)
        {
            yield return new Prose(
                $"The unbiased modulus is {Show.Rounded(unbiased)}. The bounds and the basis values already "
                    + "allow for that bias."
            );
        }
        int sizes = summary.Fit.Specimens.Select(each => each.Size).Distinct().Count();
        if (sizes > 1)
        {
            yield return new Prose(
                $"The {Show.Count(sizes, "size")} are pooled under one modulus, by the weakest link.",
                Tone.Note
            );
        }
    }

    public static string Basis(double value) => Show.Rounded(value, 4);

    private string AllowableInWords(AnswerRow stress)
    {
        string what = Varies ? "mean load, with the same relative scatter," : "stress";
        string advice = stress.Answer.Bounds is { HasLower: true } ? " Design to the lower bound." : "";
        return $"For a chance of failure of {Show.Exact(summary.Target!.Value)}, the allowable {what}"
            + $"{(Chance is null ? AtSize : "")} is {stress.InWords(summary.Unit)}.{advice}";
    }
}
