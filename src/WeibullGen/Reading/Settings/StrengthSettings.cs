namespace WeibullGen;

/// <summary>The reading options of files of strengths.</summary>
internal static class StrengthSettings
{
    public static readonly SettingTable<ReadOptions> Table = new();

    public static readonly ColumnSetting StrengthColumn = Table.Declare(
        new ColumnSetting(nameof(StrengthColumn), "The column of stresses or loads at fracture."),
        (options, name) => options.WithStrengthColumn((string)name)
    );

    public static readonly ColumnSetting SizeColumn = Table.Declare(
        new ColumnSetting(
            nameof(SizeColumn),
            "The column of effective volumes, areas or lengths, to pool several sizes."
        ),
        (options, name) => options.WithSizeColumn((string)name)
    );

    public static readonly ColumnSetting FlawColumn = Table.Declare(
        new ColumnSetting(nameof(FlawColumn), "The column of the kinds of flaw from which specimens broke."),
        (options, name) => options.WithFlawColumn((string)name)
    );

    public static readonly TextSetting Flaw = Table.Declare(
        new TextSetting(nameof(Flaw), "kind", "Fit this kind of flaw, with the other specimens as suspensions."),
        (options, kind) => options.WithFlaw((string)kind)
    );
}
