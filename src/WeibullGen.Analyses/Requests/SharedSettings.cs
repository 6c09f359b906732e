namespace WeibullGen.Analyses;

/// <summary>The settings that several analyses take.</summary>
internal static class SharedSettings
{
    /// <summary>Each analysis declares its own setting of this name.</summary>
    public const string PlotKindName = nameof(PlotKind);

    public static readonly SwitchSetting Json = new(nameof(Json), "Write JSON, in full precision.");
    public static readonly TextSetting Plot = new(nameof(Plot), "FILE.svg", "Draw a plot.");
    public static readonly TextSetting Report = new(nameof(Report), "FILE.html", "Write a self-contained report.");
    public static readonly TextSetting Title = new(nameof(Title), "text", "The report's title.");
    public static readonly TextSetting Notes = new(nameof(Notes), "text", "Your own notes, under the report's title.");
    public static readonly TextSetting Save = new(nameof(Save), "MODEL.json", "Save the model, without its rows.");
    public static readonly TextSetting Tab = new(nameof(Tab), "FILE.tab", "Write the readings as a WAsP table.");
    public static readonly TextSetting Output = new(nameof(Output), "FILE.csv", "Write the rows to this file.");
    public static readonly TextSetting Table = new(
        nameof(Table),
        "FILE.csv|.xlsx",
        "Write a row for each group, as CSV or a workbook."
    );
    public static readonly TextSetting Rejects = new(
        nameof(Rejects),
        "FILE.csv",
        "List the rows that cannot be read in this file."
    );
    public static readonly TextSetting Unit = ReadSettings.Unit;

    public static readonly SwitchSetting Declaration = new(
        nameof(Declaration),
        "Print the [WeibullModel] declaration for this fit."
    );

    public static Setting[] Reporting => [Report, Title, Notes];

    /// <summary>Those that say where the answer goes, and do not change it.</summary>
    public static Setting[] Outputs => [Json, Plot, .. Reporting, Save, Tab, Output, Table, Rejects, Declaration];

    public static Setting[] Reading => [.. ReadSettings.Table.All, ReadSettings.Sheet, Rejects];

    public static ChoiceSetting<ChartKind> PlotKind(ChartKind fallback) =>
        new(nameof(PlotKind), $"What {Plot} shows.", Enums.All<ChartKind>(), fallback);

    public static NumberSetting At(Rule rule, string help) => new(nameof(At), "T", rule, help) { IsRepeated = true };

    public static NumberSetting BLife(double? fallback) =>
        new(nameof(BLife), "P", Rule.OpenPercent, "Give the age by which P percent have failed.", fallback)
        {
            IsRepeated = true,
        };

    /// <summary>The unit for labels: the user's, which may not contradict the file's.</summary>
    public static string? UnitOf(SettingValues given, string? ofFile)
    {
        if (given.Get(Unit) is not { } unit)
            return ofFile;
        if (ofFile is { } stated && ColumnName.Of(unit).Unit is { } asked && asked != stated)
        {
            throw new UsageException(
                $"{Unit} says {Show.Quote(unit)}, but the file's times are in {stated}. "
                    + "It does not convert a file, so remove it."
            );
        }

        return unit;
    }

    /// <summary>A message with its mentions spelt as flags, as the tool and the JSON give it.</summary>
    public static string WithFlags(string message) => Spelling.Reword(message, AsFlag);

    private static string AsFlag(string name) =>
        Enum.TryParse(name, out FitMethod method)
            ? $"{FitSettings.Method.Flag} {FitSettings.Method.Spell(method)}"
            : Spelling.Flag(name);
}
