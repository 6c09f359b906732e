using WeibullGen.Materials;

namespace WeibullGen.Analyses;

internal sealed class StrengthAnalysis()
    : Analysis("strength", "Fit a brittle material's strength, and set a load against it.")
{
    private static readonly NumberSetting Shape = new(nameof(Shape), "m", Rule.Positive, "The Weibull modulus.");
    private static readonly NumberSetting Scale = new(
        nameof(Scale),
        "S",
        Rule.Positive,
        "The characteristic strength."
    );
    private static readonly NumberSetting Size = new(
        nameof(Size),
        "V",
        Rule.Positive,
        "Answer for a part of this effective volume, area or length."
    );
    private static readonly NumberSetting SpecimenSize = new(
        nameof(SpecimenSize),
        "V",
        Rule.Positive,
        "The effective size of the specimens, if they have one size."
    );
    private static readonly LoadSetting Load = new();
    private static readonly NumberSetting Target = new(
        nameof(Target),
        "P",
        Rule.OpenProbability,
        "Give the allowable stress for this chance of failure, such as 1e-6."
    );
    private static readonly ColumnSetting By = ReadSettings.By;
    private static readonly TextSetting Unit = new(
        nameof(Unit),
        "name",
        "The unit of stress, where the file names none."
    );
    private static readonly ChoiceSetting<StrengthPlot> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows.",
        Enums.All<StrengthPlot>(),
        StrengthPlot.Probability
    );

    private static readonly Setting[] OfFile =
    [
        .. StrengthSettings.Table.All,
        ReadSettings.StatusColumn,
        ReadSettings.CountColumn,
        ReadSettings.FailureValue,
        ReadSettings.SuspendedAt,
        ReadSettings.Layout,
        .. ReadSettings.OfAnyTable,
        ReadSettings.Sheet,
        SharedSettings.Rejects,
    ];

    public override string ReportTitle => "Strength analysis";

    public override Topic Topic => Topic.NotTime;

    public override Example PageExample =>
        new(
            "ceramic-bars.csv",
            (StrengthSettings.SizeColumn, "volume (mm3)"),
            (Size, "500"),
            (Load, "normal(180, 20)")
        );

    public override string[] Examples =>
        [
            "bars.csv --plot bars.svg",
            "bars.csv --by batch",
            "bars.csv --size-column volume --size 2000 --load 150 --target 1e-6",
            "--shape 12 --scale 600 --load \"lognormal(5.3, 0.1)\"",
        ];

    public override FileNeed File =>
        new($"The stresses at which specimens broke, in place of {Shape}.", IsRequired: false);

    public override Setting[] Settings =>
        [
            Load,
            Target,
            Size,
            SpecimenSize,
            Shape,
            Scale,
            By,
            BoundSettings.Confidence,
            BoundSettings.Sides,
            Unit,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
            .. OfFile,
        ];

    public override FileKind? Suits => FileKind.Strengths;

    public override (string Setting, int Column)[] Roles(Request request) =>
        request.File!.Read(text => SheetPreview.RolesOfStrengths(text, Options(request), request.Given.Get(By)));

    public override FileReading Read(Request request)
    {
        SpecimenFile file = ReadFile(request);
        return new(StrengthText.Contents(file.Groups.SelectMany(group => group.Rows)), file.Notes, output =>
            TidyCsv.Write(output, file, request.Given.Get(By))
        );
    }

    public override Result Run(Request request)
    {
        SettingValues given = request.Given;
        RefuseWrongSettings(request);
        if (request.File is null)
        {
            Outcome<StrengthFit> known = StrengthFit.Known(
                given.Get(Shape),
                given.Get(Scale),
                given.Find(SpecimenSize)
            );
            return new StrengthResult(Summary(known, given.Find(Size), given, null).OrStop(), null)
            {
                Plot = given.Get(PlotKind),
            };
        }

        SpecimenFile file = ReadFile(request);
        if (
            given.Get(Unit) is { } named
            && file.Measure is { IsOfStrength: true, Unit: { } own }
            && !NameKey.AreSame(named, own)
        )
        {
            throw new UsageException(
                $"{Unit} says {Show.Quote(named)}, but the file's stresses are in {Show.Quote(own)}. It does not "
                    + "convert them, so remove it.",
                Unit
            );
        }

        // Batches are compared at one size.
        IEnumerable<SpecimenRow> all = file.Groups.SelectMany(group => group.Rows);
        double? size = given.Find(Size)
            ?? (file.HasSizes ? StrengthFit.Commonest(all.Select(row => (row.Size, row.Count))) : null);
        Outcome<StrengthSummary> Fit(IEnumerable<SpecimenRow> rows) =>
            Summary(StrengthFit.OfFile(file, rows, given.Find(SpecimenSize)), size, given, file.Measure);
        if (given.Get(By) is not { } column)
        {
            return new StrengthResult(Fit(all).OrStop(), file)
            {
                Plot = given.Get(PlotKind),
                Title = request.File.Name,
            };
        }

        Batch[] batches =
        [
            .. file
                .Groups.OrderBy(group => NumberText.Loosely(group.Name))
                .ThenBy(group => group.Name, StringComparer.Ordinal)
                .Select(group => new Batch(group.Name, group.Rows, Fit(group.Rows))),
        ];
        return new BatchesResult(batches, column, file, Level(given)) { Title = request.File.Name };
    }

    private static ReadOptions Options(Request request) =>
        StrengthSettings.Table.Apply(request.ReadOptions, request.Given);

    private static SpecimenFile ReadFile(Request request) =>
        request.File!.Read(text => SpecimenRows.Read(text, Options(request), request.Given.Get(By))).OrStop();

    private static BoundOptions Level(SettingValues given) =>
        BoundSettings.Table.Apply(BoundOptions.Default.WithMethod(BoundMethod.Calibrated), given);

    private static Outcome<StrengthSummary> Summary(
        Outcome<StrengthFit> fitted,
        double? size,
        SettingValues given,
        Measure? measure
    ) =>
        fitted
            .Bind(fit => size is { } wanted && wanted != fit.Size ? fit.AtSize(wanted) : fit)
            .Map(fit => new StrengthSummary(fit, Level(given), given.Get(Load), given.Find(Target))
            {
                Unit = given.Get(Unit) ?? fit.Unit,
                Quantity = measure?.Name is [_, _, _, ..] name ? name : "Strength",
            });

    private static void RefuseWrongSettings(Request request)
    {
        SettingValues given = request.Given;
        request.FileOrParameters([.. OfFile, By, BoundSettings.Confidence, BoundSettings.Sides], [Shape, Scale]);
        if (request.File is null && !(given.Has(Shape) && given.Has(Scale)))
            throw new UsageException($"Give a file of strengths, or {Shape} and {Scale}.");

        bool hasSizes =
            given.Get(StrengthSettings.SizeColumn) is { } column
            && !column.Equals("none", StringComparison.OrdinalIgnoreCase);
        if (hasSizes)
            given.Forbid($"and {StrengthSettings.SizeColumn} cannot both give the specimens' size", SpecimenSize);
        else if (!given.Has(SpecimenSize))
            given.Forbid($"needs the specimens' own size, from {SpecimenSize} or {StrengthSettings.SizeColumn}", Size);

        if (given.Find(Target) is { } chance && !StrengthFit.IsTarget(chance))
        {
            throw new UsageException(
                $"{Target} is a chance of failure from 1e-100 to 0.5, and not a reliability, but is "
                    + $"{Show.Exact(chance)}.",
                Target
            );
        }
        if (given.Get(Load)?.Law is not null && given.Get(BoundSettings.Confidence) > LoadBounds.MostConfidence)
            given.Forbid("is at most 0.99 under a load that varies", BoundSettings.Confidence);
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        if (!given.Has(Load) || given.Has(By))
            given.ForbidChoice(PlotKind, StrengthPlot.Load, $"load needs {Load}, and no {By}");
    }
}
