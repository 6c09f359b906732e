namespace WeibullGen.Calculator;

/// <summary>Where each of an analysis's settings stands in the page.</summary>
internal sealed class Controls
{
    /// <summary>Each analysis declares its own setting of this name.</summary>
    public const string PlotKind = nameof(PlotKind);

    private const int MostShown = 6;

    // Buttons do the work of these.
    private static readonly Setting[] Outputs =
    [
        SharedSettings.Json,
        SharedSettings.Plot,
        SharedSettings.Report,
        SharedSettings.Save,
        SharedSettings.Tab,
        SharedSettings.Output,
        SharedSettings.Table,
        SharedSettings.Rejects,
        SharedSettings.Declaration,
    ];

    private static readonly Setting[] OfData =
    [
        .. SharedSettings.Reading,
        .. RepairSettings.Table.All,
        .. PlantSettings.Table.All,
        .. WindSettings.OfSpeeds,
        .. StrengthSettings.Table.All,
    ];

    public Controls(Analysis analysis)
    {
        Setting[] all = [.. analysis.Settings.Except(Outputs)];
        (Reading, Plot) = (Array.FindAll(all, DescribesData), Array.Find(all, setting => setting.Name == PlotKind));
        HasCovariates = all.Contains(ReadSettings.Covariate);
        Setting[] own =
        [
            .. all.Except(Reading).Where(setting => setting != Plot && !(HasCovariates && IsOfCovariates(setting))),
        ];
        Main =
        [
            .. own.Where(
                (setting, i) =>
                    i < MostShown || setting is ColumnSetting { IsOfSecondFile: false } or { IsRequired: true }
            ),
        ];
        More = [.. own.Except(Main)];
        Roles = [.. all.Where(setting => setting is ColumnSetting { IsOfSecondFile: false } or CovariateSetting)];
    }

    public Setting[] Main { get; }

    public Setting[] More { get; }

    public Setting[] Reading { get; }

    /// <summary>What a column can be.</summary>
    public Setting[] Roles { get; }

    public Setting? Plot { get; }

    public bool HasCovariates { get; }

    /// <summary>Whether it says how the data is read, and so holds in every analysis.</summary>
    public static bool DescribesData(Setting setting) => OfData.Contains(setting);

    private static bool IsOfCovariates(Setting setting) =>
        setting == ReadSettings.Covariate || setting == ReadSettings.Use;
}
