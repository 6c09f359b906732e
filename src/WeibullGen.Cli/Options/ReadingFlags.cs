namespace WeibullGen.Cli;

/// <summary>The options that say how to read a file: one for each member of <see cref="ReadOptions"/>.</summary>
internal sealed class ReadingFlags
{
    private static readonly string[] Holds =
    [
        "ages",
        "status; \"none\" if every unit failed",
        "numbers of units",
        "ages at entry",
        "failure modes",
        "last ages seen working",
        "first ages seen failed",
        "start dates",
        "end dates",
        "a table's survival",
        "a table's share failed",
    ];

    private readonly Option<string>[] columns = new Option<string>[Holds.Length];
    private readonly Option<string> failureValue = Flags.Text("--failure-value", "text", "The status that marks a failure.");
    private readonly Option<string> dateOrder = Flags.Choice("--date-order", "How to read 03/04/2020.", "day-first", "month-first");
    private readonly Option<string> asOf = Flags.Text("--as-of", "date", "The date, as 2020-12-31, to which units with no end date have run.");
    private readonly Option<string> tableValues = Flags.Choice(
        "--table-values",
        "What a survival table's values are.",
        "fractions",
        "percentages",
        "counts"
    );

    public ReadingFlags()
    {
        for (int role = 0; role < columns.Length; role++)
            columns[role] = Flags.Text($"--{Flags.Name((ColumnRole)role)}-column", "name", $"The column of {Holds[role]}.");
    }

    public Option<string> DecimalMark { get; } = Flags.Choice("--decimal-mark", "The decimal mark of the file's numbers.", "point", "comma");

    public Option<string> Sheet { get; } = Flags.Text("--sheet", "name", "The sheet of a workbook that has several.");

    public Option<string> CountColumn => columns[(int)ColumnRole.Count];

    /// <summary>The options that apply only to lives and survival tables.</summary>
    public Option[] Layout => [.. columns, failureValue, dateOrder, asOf, tableValues];

    public Option[] All => [.. Layout, DecimalMark, Sheet];

    public static Argument<string> File(string description, bool required) =>
        new("FILE")
        {
            Description = description + " CSV, text or .xlsx; - is standard input.",
            Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
        };

    public ReadOptions Options(ParseResult call)
    {
        ReadOptions options = ReadOptions.Default;
        for (int role = 0; role < columns.Length; role++)
            options = call.GetValue(columns[role]) is { } name ? options.WithColumn((ColumnRole)role, name) : options;
        if (call.GetValue(failureValue) is { } value)
            options = options.WithFailureValue(value);
        if (call.GetValue(asOf) is { } date)
        {
            options = options.WithAsOf(
                DateText.ParsePlain(date) ?? throw new UsageException($"--as-of must be a date such as 2020-12-31, but is {Show.Quote(date)}.")
            );
        }

        return call.Has(DecimalMark) || call.Has(dateOrder) || call.Has(tableValues)
            ? options
                .WithDecimalMark(call.Chosen<DecimalMark>(DecimalMark))
                .WithDateOrder(call.Chosen<DateOrder>(dateOrder))
                .WithTableValues(call.Chosen<TableValues>(tableValues))
            : options;
    }

    public InputFile Open(string path, ParseResult call, Terminal terminal) => new(path, call.GetValue(Sheet), terminal);
}
