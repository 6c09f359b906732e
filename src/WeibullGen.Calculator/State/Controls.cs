namespace WeibullGen.Calculator;

/// <summary>Where each of an analysis's settings stands in the page.</summary>
internal sealed class Controls
{
    private const int MostShown = 6;

    private static readonly Setting[] OfData =
    [
        .. SharedSettings.Reading,
        .. RepairSettings.Table.All,
        .. PlantSettings.Table.All.Where(setting => !DescribesFurtherFile(setting)),
        .. WindSettings.OfSpeeds,
        .. StrengthSettings.Table.All,
    ];

    private readonly TextSetting? sheetOfData;

    public Controls(Analysis analysis)
    {
        // Buttons do the work of outputs, and a workbook's sheets are listed beside it.
        Files = [.. analysis.Settings.OfType<FileSetting>()];
        sheetOfData = analysis.File is { IsTable: true } ? ReadSettings.Sheet : null;
        Setting[] elsewhere = [.. SharedSettings.Outputs, ReadSettings.Sheet, .. Files.Select(file => file.Sheet)];
        Setting[] all = [.. analysis.Settings.Except(elsewhere).Except(Files)];
        Reading = Array.FindAll(all, setting => DescribesData(setting) || DescribesFurtherFile(setting));
        Plot = Array.Find(all, setting => setting.Name == SharedSettings.PlotKindName);
        HasCovariates = all.Contains(ReadSettings.Covariate);
        Setting[] own =
        [
            .. all.Except(Reading).Where(setting => setting != Plot && !(HasCovariates && IsOfCovariates(setting))),
        ];
        Main = [.. own.Where((setting, i) => i < MostShown || IsAlwaysShown(setting))];
        More = [.. own.Except(Main)];
    }

    public FileSetting[] Files { get; }

    public Setting[] Main { get; }

    public Setting[] More { get; }

    public Setting[] Reading { get; }

    public Setting? Plot { get; }

    public bool HasCovariates { get; }

    /// <summary>What names the sheet of the file in a slot; null if that cannot be a workbook.</summary>
    public TextSetting? SheetOf(string slot) =>
        slot == Slots.Data ? sheetOfData : Array.Find(Files, file => file.Name == slot)?.Sheet;

    /// <summary>What a column of the data can be.</summary>
    public static IEnumerable<Setting> Roles(Analysis analysis) => analysis.Settings.Where(IsRole);

    public static bool IsRole(Setting setting) =>
        setting is ColumnSetting { IsOfSecondFile: false } or CovariateSetting;

    /// <summary>Whether it says how the data is read, and so holds in every analysis.</summary>
    public static bool DescribesData(Setting setting) => OfData.Contains(setting);

    public static bool DescribesFurtherFile(Setting setting) =>
        setting is ColumnSetting { IsOfSecondFile: true }
        || setting == WindSettings.CurveDensity
        || WindSettings.OfCurves.Contains(setting);

    /// <summary>Whether giving it puts the data aside, in an analysis that can do without.</summary>
    public static bool ReplacesData(Setting setting) => setting.Name == nameof(Weibull.Shape);

    // The questions that are asked of a model are lists of numbers.
    private static bool IsAlwaysShown(Setting setting) =>
        IsRole(setting) || setting is { IsRequired: true } or NumberSetting { IsRepeated: true };

    private static bool IsOfCovariates(Setting setting) =>
        setting == ReadSettings.Covariate || setting == ReadSettings.Use;
}
