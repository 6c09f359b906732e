namespace WeibullGen.Calculator;

/// <summary>A user's data, how to read it, and its fit.</summary>
public sealed class FitState
{
    public const int MaxLength = 2_000_000;
    private const int MaxRows = 20_000;
    private const string TooLarge = "This page takes up to 20,000 rows and 2 MB. For more, use the command-line tool: weibull fit FILE.";

    private static readonly FitRequest Request = new(null, LifeModel.Weibull, FitOptions.Default);

    public string Text { get; set; } = "";

    public string FileName { get; private set; } = "data.csv";

    /// <summary>The user's choices, by the names that the reader's messages use for them.</summary>
    public Dictionary<string, string> Choices { get; } = [];

    public IReadOnlyList<string> Columns { get; private set; } = [];

    public DataError? Error { get; private set; }

    internal FitSummary? Summary { get; private set; }

    internal string Declaration => Plots.Declaration.For(FileName, Reading(), Request, Summary!);

    public static string Reword(string message) =>
        OptionNames.Reword(message, name =>
            name is "FixedShape" or "Weibayes" or "Method" ? $"the tool's {OptionNames.Split(name, ' ')} option" : $"“{Label(name)}”"
        );

    public static string Label(string option) => option[0] + OptionNames.Split(option, ' ')[1..];

    public string Choice(string option) => Choices.GetValueOrDefault(option, "");

    /// <summary>Takes a whole new file, for which earlier choices no longer hold.</summary>
    public void Open(string name, Stream bytes)
    {
        (FileName, Text) = (name, new DecodingReader(bytes).ReadToEnd());
        Choices.Clear();
        Fit();
    }

    public void RefuseAsTooLarge() => (Summary, Error) = (null, new(DataErrorKind.TooLarge, TooLarge));

    public void Fit()
    {
        (Summary, Error, Columns) = (null, null, []);
        if (Text.Length > MaxLength || Text.AsSpan().Count('\n') > 2 * MaxRows)
        {
            RefuseAsTooLarge();
            return;
        }
        if (string.IsNullOrWhiteSpace(Text))
            return;
        Columns = ReadException
            .Catch(() => new Sheet(new StringReader(Text), ReadOptions.Default, KnownHeaders.IsKnown))
            .Match<string[]>(sheet => [.. sheet.Header.Take(100).Select((name, i) => name.Length > 0 ? name : Show.Count(i + 1))], _ => []);
        Outcome<FitSummary> outcome = ReadException
            .Catch(Reading)
            .Bind(options => LifeDataReader.Parse(Text, options))
            .Bind(file =>
                Request
                    .Run(file)
                    .Map(fit => new FitSummary(fit, file, BoundOptions.Default.WithMethod(fit is ModelFit ? Chosen<BoundMethod>("Bounds") : default)))
            );
        (Summary, Error) = outcome.IsSuccess ? (outcome.Value, null) : ((FitSummary?)null, outcome.Error);
        if (Error?.Kind == DataErrorKind.TooLarge)
            RefuseAsTooLarge();
    }

    private T Chosen<T>(string option)
        where T : struct, Enum => Enum.TryParse(Choice(option), out T value) ? value : default;

    private ReadOptions Reading()
    {
        ReadOptions options = (ReadOptions.Default with { MaxRows = MaxRows })
            .WithDecimalMark(Chosen<DecimalMark>("DecimalMark"))
            .WithDateOrder(Chosen<DateOrder>("DateOrder"))
            .WithTableValues(Chosen<TableValues>("TableValues"));
        foreach (ColumnRole role in Enum.GetValues<ColumnRole>())
            options = Choice($"{role}Column") is { Length: > 0 } name ? options.WithColumn(role, name) : options;
        options = Choice("FailureValue") is { Length: > 0 } value ? options.WithFailureValue(value) : options;
        return Choice("AsOf") is not { Length: > 0 } date
            ? options
            : options.WithAsOf(
                DateText.ParsePlain(date) ?? throw new ReadException(DataErrorKind.Ambiguous, "`AsOf` must be a date such as 2020-12-31.")
            );
    }
}
