namespace WeibullGen.Cli;

internal sealed class ReplaceVerb : Verb
{
    private readonly Argument<string> file = ReadingFlags.File("Data to fit, in place of --shape and --scale.", required: false);
    private readonly ReadingFlags reading = new();
    private readonly ModelFlags model = new();
    private readonly ParameterFlags parameters = new(required: false);
    private readonly OutputFlags output = new();
    private readonly Option<string> plannedCost = Flags.Number(
        "--planned-cost",
        "cost",
        Rule.Positive,
        "The cost of a planned replacement.",
        required: true
    );
    private readonly Option<string> unplannedCost = Flags.Number(
        "--unplanned-cost",
        "cost",
        Rule.Positive,
        "The whole cost of a replacement after failure.",
        required: true
    );

    public ReplaceVerb()
        : base(
            "replace",
            "Find the replacement age with the lowest cost rate.",
            "replace --shape 2.5 --scale 1000 --planned-cost 1 --unplanned-cost 5",
            "replace pumps.csv --planned-cost 400 --unplanned-cost 9000 --plot cost.svg"
        )
    {
        Add(file);
        AddAll([plannedCost, unplannedCost, .. parameters.All, .. model.All, output.Json, output.Plot, output.Unit, .. reading.All]);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string? path = call.GetValue(file);
        call.FileOrParameters(path, reading.All, parameters.All);
        DataFile? data = path is null
            ? null
            : Need(reading.Open(path, call, terminal).Read(text => LifeDataReader.Read(text, reading.Options(call))));
        var basis = PlanningModel.Choose(call, parameters, model, data);
        (double planned, double unplanned, string? unit) = (
            call.Number(plannedCost)!.Value,
            call.Number(unplannedCost)!.Value,
            output.UnitOf(call, data)
        );
        var best = Replacement.Best(basis.Life, planned, unplanned);
        double saving = best.Interval is null ? 0 : 1 - (best.CostRate / best.RunToFailureCostRate);
        Figure[] rates =
        [
            new("costRate", "Cost rate", best.CostRate),
            new("runToFailureCostRate", "Cost rate, run to failure", best.RunToFailureCostRate),
        ];
        return output.Deliver(
            call,
            terminal,
            [path],
            () =>
                [
                    .. basis.Preface,
                    new Prose(
                        best.Interval is { } age
                            ? $"Replace at age {Show.Number(age)} {unit}".TrimEnd()
                            : "Run to failure: no planned replacement lowers the cost",
                        Tone.Heading
                    ),
                    new Grid([], [.. Grid.Of(rates).Rows, ["Saving", Show.Percent(saving, 3)]]),
                    .. basis.Warnings,
                ],
            () => basis.Json().With("runToFailure", best.Interval is null).With([new("interval", "", best.Interval ?? double.NaN), .. rates]),
            () => DecisionCharts.Replacement(basis.Life, planned, unplanned, best, PlotOptions.Default.WithUnit(unit))
        );
    }
}
