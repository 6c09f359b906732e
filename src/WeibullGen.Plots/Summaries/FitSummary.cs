namespace WeibullGen.Plots;

/// <summary>One answer from a fit, with its bounds where the method has them. A Weibayes bound with no failures has no estimate.</summary>
internal sealed record Answer(double Estimate, Bounds? Bounds, double? StandardError = null);

/// <summary>The answers that the tool, its JSON, the report and the page all give for a fit.</summary>
internal sealed record FitSummary(LifeFit Fit, DataFile? File, BoundOptions Options)
{
    private const int MaxTableRows = 200;

    public string? Group { get; init; }

    public string? Unit { get; init; } = File?.Unit;

    public IReadOnlyList<double> Times { get; init; } = [];

    public IReadOnlyList<double> Percents { get; init; } = [10];

    public bool ShowsIterations { get; init; }

    public PlotOptions PlotOptions => PlotOptions.Default.WithUnit(Unit).WithBounds(Options).WithTitle(Group);

    public GoodnessOfFit? Goodness => (Fit as ModelFit)?.GoodnessOfFit() is { IsSuccess: true } goodness ? goodness.Value : null;

    public Answer Mean => Of(Fit.Distribution.Mean, model => model.MeanBounds(Options), weibayes => weibayes.MeanBounds());

    /// <summary>The other fit to a survival table, for comparison.</summary>
    public TableFit? Alternative =>
        Fit switch
        {
            AnchoredFit anchored => WeibullFit.LeastSquares(anchored.Table).Match<TableFit?>(fit => fit, _ => null),
            LeastSquaresFit squares => WeibullFit.Anchored(squares.Table).Match<TableFit?>(fit => fit, _ => null),
            _ => null,
        };

    public (string Name, Answer Answer)[] Parameters =>
        Fit switch
        {
            ModelFit model =>
            [
                .. model.Parameters.Select(each =>
                    (
                        each.Name,
                        new Answer(each.Estimate, each.StandardError is null ? null : model.ParameterBounds(each.Name, Options), each.StandardError)
                    )
                ),
            ],
            _ =>
            [
                ("shape", new(((Weibull)Fit.Distribution).Shape, null)),
                ("scale", Of(((Weibull)Fit.Distribution).Scale, _ => null, weibayes => weibayes.ScaleBounds())),
            ],
        };

    public static IEnumerable<Block> Reading(DataFile file) =>
        [new Prose($"Read {file}."), .. file.Notes.Select(note => new Prose(note, DataFile.IsDoubt(note) ? Tone.Warning : Tone.Note))];

    public static IEnumerable<Block> Warnings(LifeFit fit) => fit.Warnings.Select(warning => new Prose(warning.Message, Tone.Warning));

    public Answer BLife(double percent) =>
        Of(Fit.Distribution.BLife(percent), model => model.BLifeBounds(percent, Options), weibayes => weibayes.BLifeBounds(percent));

    public Answer Survival(double time) =>
        Of(Fit.Distribution.Survival(time), model => model.SurvivalBounds(time, Options), weibayes => weibayes.SurvivalBounds(time));

    public List<Block> Blocks()
    {
        List<Block> blocks =
        [
            .. Group is null ? [] : (Block[])[new Prose(Group, Tone.Heading)],
            .. File is null ? [new Prose($"{(object?)Fit.Lives ?? ((TableFit)Fit).Table}.")] : Reading(File),
        ];
        blocks.Add(new Prose($"{Fit.Model.Words()} by {Fit.Method.Words()}{(Unit is null ? "" : ", in " + Unit)}", Tone.Heading));
        (string Name, Answer Answer)[] parameters = Parameters;
        AddAnswers(blocks, parameters);
        if (Fit.Distribution is Weibull weibull && !Fit.ShapeIsFixed)
            blocks.Add(new Prose(DistributionSummary.Meaning(weibull, parameters[0].Answer.Bounds)));
        if (Fit is ModelFit model)
        {
            blocks.Add(
                new Prose($"Log-likelihood {Show.Number(model.LogLikelihood, 7)}, AICc {Show.Number(model.Aicc)}{Describe(Goodness)}.", Tone.Note)
            );
        }

        if (Fit is RankRegressionFit regression)
        {
            blocks.Add(
                new Prose(
                    $"R-squared {Show.Number(regression.RSquared, 4)}, with {(regression.Ranks == RankFormula.Exact ? "exact" : "Benard's")} median ranks.",
                    Tone.Note
                )
            );
        }

        if (Fit is TableFit table)
            AddTable(blocks, table);
        blocks.AddRange(Warnings(Fit));
        return blocks;
    }

    private static string Describe(GoodnessOfFit? goodness) =>
        goodness is null
            ? ""
            : $"; largest gap to the data {Show.Number(goodness.LargestGap, 3)}"
                + (
                    goodness is { AndersonDarling: { } statistic, PValue: { } p }
                        ? $"; Anderson-Darling {Show.Number(statistic, 3)}, {Show.PValue(p)}"
                        : ""
                );

    private static string Fixed(double share) => (Math.Round(share, 4) + 0.0).ToString("F4", System.Globalization.CultureInfo.InvariantCulture);

    private Answer Of(double estimate, Func<ModelFit, Bounds?> fromModel, Func<WeibayesFit, Bounds> fromWeibayes) =>
        Fit is WeibayesFit weibayes && fromWeibayes(weibayes) is var bound
            ? new(weibayes.Data.Failures > 0 ? bound.Estimate : double.NaN, bound)
            : new(estimate, Fit is ModelFit { HasBounds: true } model && double.IsFinite(estimate) ? fromModel(model) : null);

    private void AddAnswers(List<Block> blocks, (string Name, Answer Answer)[] parameters)
    {
        List<(string Label, Answer Answer)> rows =
        [
            .. parameters.Select(each =>
                (char.ToUpperInvariant(each.Name[0]) + each.Name[1..] + (Fit.ShapeIsFixed && each.Name == "shape" ? " (fixed)" : ""), each.Answer)
            ),
        ];
        foreach (double percent in Percents)
            rows.Add(($"B{Show.Exact(percent)} life", BLife(percent)));
        rows.Add(("Mean life", Mean));
        int firstShare = rows.Count;
        foreach (double time in Times)
            rows.Add(($"Survival at {Show.Exact(time)}", Survival(time)));
        Bounds? any = rows.Find(row => row.Answer.Bounds is not null).Answer?.Bounds;
        string[] Cells((string Label, Answer Answer) row, int i)
        {
            string Text(double value) =>
                double.IsNaN(value) ? "none"
                : i >= firstShare ? Show.Percent(value, 6)
                : Show.Number(value);
            return any is null ? [row.Label, Text(row.Answer.Estimate)]
                : row.Answer.Bounds is not { } bounds ? [row.Label, Text(row.Answer.Estimate), "", ""]
                :
                [
                    row.Label,
                    Text(row.Answer.Estimate),
                    bounds.HasLower ? Text(bounds.Lower) : "unbounded",
                    bounds.HasUpper ? Text(bounds.Upper) : "unbounded",
                ];
        }
        blocks.Add(new Grid(any is null ? ["", "Estimate"] : ["", "Estimate", "Lower", "Upper"], [.. rows.Select(Cells)]));
        if (any is not null)
            blocks.Add(new Prose($"Bounds: {Bounds.Describe(any.Method, any.Confidence, any.Sides)}.", Tone.Note));
    }

    private void AddTable(List<Block> blocks, TableFit table)
    {
        TableFit[] fits = Alternative is { } other ? [table, other] : [table];
        static string Name(TableFit fit) => fit is AnchoredFit ? "Anchored" : "Least squares";
        blocks.Add(
            new Grid(
                ["Time", "Actual", .. fits.SelectMany(fit => (string[])[Name(fit), "Residual"])],
                [
                    .. table
                        .Rows.Take(MaxTableRows)
                        .Select(
                            (row, i) =>
                                (string[])
                                    [
                                        Show.Number(row.Time),
                                        Fixed(row.Actual),
                                        .. fits.SelectMany(fit => (string[])[Fixed(fit.Rows[i].Fitted), Fixed(fit.Rows[i].Residual)]),
                                    ]
                        ),
                ]
            )
        );
        if (table.Rows.Count > MaxTableRows)
            blocks.Add(new Prose($"These are the first {MaxTableRows} rows; the tool's JSON has them all.", Tone.Note));
        blocks.Add(
            new Grid(
                ["", "Shape", "Scale", "RMSE"],
                [
                    .. fits.Select(fit =>
                        (string[])[Name(fit), Show.Number(fit.Distribution.Shape), Show.Number(fit.Distribution.Scale), Show.Number(fit.Rmse, 5)]
                    ),
                ]
            )
        );
        if (ShowsIterations && fits.OfType<AnchoredFit>().FirstOrDefault() is { } anchored)
        {
            blocks.Add(
                new Grid(["Iteration", "Shape"], [.. anchored.Iterations.Select((shape, i) => (string[])[Show.Count(i + 1), Show.Number(shape, 10)])])
            );
        }
    }
}
