using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Reads a status column, refusing any code whose meaning the header and the options leave open.</summary>
internal sealed class StatusText(Sheet sheet, int column, string? failureValue)
{
    private readonly List<(string Text, ObservationKind Kind)> seen = [];
    private readonly bool? oneMeansFailure = ColumnName.Of(sheet.Header[column]) is { ExplainsCodes: false } name
        ? KnownHeaders.OneMeansFailure(name.Key)
        : null;

    // R writes false as F, which otherwise means failed.
    private readonly bool usesTAndF = sheet.Values(column).Any(cell => cell is "T" or "t");
    private string? suspensionValue;

    /// <summary>The codes met so far and what each was taken to mean.</summary>
    public string Legend => string.Join(", ", seen.OrderBy(code => code.Kind).Select(code => $"{Show.Quote(code.Text)} is {Describe(code.Kind)}"));

    /// <summary>The meaning of a word that says it under any header.</summary>
    public static ObservationKind? Word(string cell) =>
        string.Concat(cell.Where(char.IsLetterOrDigit)).ToUpperInvariant() switch
        {
            "F" or "FAIL" or "FAILED" or "FAILURE" or "BROKEN" or "DEAD" or "DIED" or "EVENT" or "EXACT" or "UNCENSORED" or "NOTCENSORED" =>
                ObservationKind.Failure,
            "S"
            or "C"
            or "SUSP"
            or "SUSPEND"
            or "SUSPENDED"
            or "SUSPENSION"
            or "CENSORED"
            or "CENSOR"
            or "CENS"
            or "RIGHT"
            or "RIGHTCENSORED"
            or "RUNNING"
            or "STILLRUNNING"
            or "SURVIVED"
            or "SURVIVOR"
            or "ALIVE"
            or "WORKING"
            or "OK"
            or "INSERVICE"
            or "NOTFAILED"
            or "UNFAILED"
            or "RUNOUT" => ObservationKind.Suspension,
            "LEFT" or "LEFTCENSORED" => ObservationKind.LeftCensored,
            "INTERVAL" or "INTERVALCENSORED" => ObservationKind.IntervalCensored,
            _ => null,
        };

    public static bool? Flag(string cell) =>
        cell.ToUpperInvariant() switch
        {
            "TRUE" or "T" or "YES" or "Y" => true,
            "FALSE" or "NO" or "N" => false,
            _ => NumberText.Loosely(cell) switch
            {
                1 => true,
                0 => false,
                _ => null,
            },
        };

    [MethodImpl(LaneOperators.HotLoop)]
    public ObservationKind Read()
    {
        ReadOnlySpan<char> cell = sheet.Row[column];
        for (int i = 0; i < seen.Count; i++)
        {
            if (cell.Length == 1 ? seen[i].Text is [var only] && only == cell[0] : cell.SequenceEqual(seen[i].Text.AsSpan()))
                return seen[i].Kind;
        }
        string text = cell.ToString();
        ObservationKind kind = Interpret(text);
        if (seen.Count < 12)
            seen.Add((text, kind));
        return kind;
    }

    private static string Describe(ObservationKind kind) =>
        kind switch
        {
            ObservationKind.Failure => "a failure",
            ObservationKind.Suspension => "a suspension",
            ObservationKind.LeftCensored => "left-censored",
            _ => "interval-censored",
        };

    private static bool Same(string a, string b) =>
        string.Equals(a, b.Trim(), StringComparison.OrdinalIgnoreCase) || (NumberText.Loosely(a) is { } number && number == NumberText.Loosely(b));

    private ObservationKind Interpret(string text)
    {
        if (failureValue is not null)
        {
            return Same(text, failureValue) ? ObservationKind.Failure
                : Same(text, suspensionValue ??= text) ? ObservationKind.Suspension
                : throw Problem(
                    DataErrorKind.BadCell,
                    $"has {Show.Quote(suspensionValue)} and {Show.Quote(text)}, and neither is the `FailureValue`, {Show.Quote(failureValue)}. Use one value for failures and one for suspensions."
                );
        }
        bool? flag =
            usesTAndF && text is "F" or "f" ? false
            : text is "T" or "t" && !usesTAndF ? null
            : Flag(text);
        if (flag is not null && oneMeansFailure is not null)
            return flag == oneMeansFailure ? ObservationKind.Failure : ObservationKind.Suspension;
        if (flag is null && Word(text) is { } word)
            return word;
        throw Sheet.IsMissing(text.AsSpan()) ? Problem(DataErrorKind.BadCell, "has no value. Write F for a failure or S for a suspension.")
        : flag is not null || NumberText.Loosely(text) == 2
            ? Problem(
                DataErrorKind.Ambiguous,
                $"is ambiguous: programs differ on whether {Show.Quote(text)} there is a failure or a suspension. Set `FailureValue` to the value that marks a failure."
            )
        : Problem(
            DataErrorKind.BadCell,
            $"has the unknown status {Show.Quote(text)}. Write F or S, or set `FailureValue` to the value that marks a failure."
        );
    }

    private ReadException Problem(DataErrorKind kind, string message) =>
        sheet.Row.At(column, kind, $"The column {Show.Quote(sheet.Name(column))} {message}");
}
