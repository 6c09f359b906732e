namespace WeibullGen.Analyses;

internal sealed class ReadAnalysis() : Analysis("read", "Show how a file is read, and write it tidily.")
{
    private const string Curve = "power-curve";

    private static readonly TextSetting For = new CommandSetting();

    public override string Label => "Check a file";

    public override string RowsLabel => "Tidy file";

    public override string ReportTitle => "Reading of a file";

    public override Topic Topic => Topic.Data;

    public override Example PageExample => new("generator-fans.csv");

    public override string[] Examples => ["pumps.xlsx", "work-orders.csv --for repairs --output tidy.csv"];

    public override FileNeed File => new("Any file that another command reads.", IsRequired: true);

    public override Setting[] Settings =>
        [
            For,
            ReadSettings.By,
            ReadSettings.Covariate,
            ReadSettings.Sales,
            ReadSettings.UsageLimit,
            PlantSettings.Assets,
            SharedSettings.Output,
            SharedSettings.Json,
            .. SharedSettings.Reporting,
            .. SharedSettings.Reading,
            .. RepairSettings.Table.All,
            .. WindSettings.Table.All,
            .. StrengthSettings.Table.All,
            .. SalesSettings.Table.All,
            .. PlantSettings.Table.All,
            ReadSettings.Sales.Sheet,
            PlantSettings.Assets.Sheet,
        ];

    private static Analysis[] Readers =>
        Array.FindAll(Catalogue.All, analysis => analysis is not ReadAnalysis && analysis.File is { IsTable: true });

    public override bool Requires(Setting setting) => false;

    public override (string Setting, int Column)[] Roles(Request request) =>
        Subject(request) is { } analysis ? analysis.Roles(request) : [];

    public override Result Run(Request request)
    {
        Analysis? subject = Subject(request);
        Setting[] own = [For, .. SharedSettings.Outputs, ReadSettings.Sheet];
        Setting[] taken = subject?.Settings
            ?? [.. WindSettings.OfCurves, WindSettings.AirDensity, .. ReadSettings.OfAnyTable];
        request.Given.Forbid(
            $"does not apply to {subject?.Name ?? Curve}; choose another command with {For}",
            [.. Settings.Except(own).Where(setting => !taken.Contains(setting))]
        );

        var trace = new ReadingTrace();
        request = request with { Limits = request.Limits with { Trace = trace } };
        Outcome<FileReading> reading = ReadException.Catch(() =>
            subject is null ? ReadCurve(request) : subject.Read(request)
        );

        // A file is written whole or not at all, and with no columns to show there is only the refusal.
        if (request.Rows is not null || trace.Layout is null)
            reading.OrStop();
        if (request.Rows is { } output)
            reading.Value.WriteTidy(output);
        return new ReadResult(subject?.Name ?? Curve, trace, reading);
    }

    // Null for a power curve. Unless the user says, it is the command that the options, and then the file, suggest.
    private Analysis? Subject(Request request)
    {
        SettingValues given = request.Given;
        if (given.Get(For) is { } name)
            return Array.Find(Readers, analysis => analysis.Name == name);
        if (WindSettings.OfCurves.Any(given.Has))
            return null;

        bool TakesAllGiven(Analysis analysis) =>
            Settings
                .Where(setting => given.Has(setting) && setting != SharedSettings.Output)
                .All(analysis.Settings.Contains);
        FileKind kind = request.File!.Read(text => SheetPreview.KindOf(text, request.ReadOptions), again: true);
        Analysis[] able = Array.FindAll(Readers, TakesAllGiven);
        kind = kind == FileKind.LivesUnderStress ? FileKind.Lives : kind;
        return kind == FileKind.PowerCurve
            ? null
            : Array.Find(able, analysis => analysis.Suits == kind) ?? able.FirstOrDefault() ?? Readers[0];
    }

    private static FileReading ReadCurve(Request request)
    {
        ReadOptions options = WindSettings.Table.Apply(request.ReadOptions, request.Given);
        CurveReadings curve = request.File!.Read(text => PowerCurveRows.Read(text, options)).OrStop();
        return new(Show.Count(curve.Points.Count, "point"), curve.Notes, output => TidyCsv.Write(output, curve));
    }

    private sealed class CommandSetting : TextSetting
    {
        public CommandSetting()
            : base(nameof(For), "COMMAND", "The command whose reading to show.") =>
            DefaultText = "whichever the file suggests";

        public override string[] Choices => [.. Readers.Select(analysis => analysis.Name), Curve];

        public override object Parse(string text) =>
            Choices.Contains(text)
                ? text
                : throw Refuse(
                    $"must be {Show.List(Choices, "or")}, but is {Show.Quote(text)}{Misspelling.Hint(text, Choices)}"
                );
    }
}
