using static WeibullGen.PlantSettings;

namespace WeibullGen;

/// <summary>What is known of an asset. Dates are in days.</summary>
internal sealed record ListedAsset(int Class, double? Installed, double? Retired, double? FirstMeter, double? LastMeter)
{
    /// <summary>False if the user's conditions leave it out.</summary>
    public bool IsKept { get; init; } = true;
}

/// <summary>A plant's assets, each under its name.</summary>
internal sealed class AssetList
{
    private readonly Dictionary<string, int> byKey = [];
    private readonly Dictionary<string, int?> bySpelling = [];
    private readonly Occurrences repeated = new();
    private readonly Occurrences clashing = new();
    private readonly Sheet orderSheet;

    public AssetList(Sheet sheet, ColumnRoles orders, IEnumerable<KeyValuePair<string, string>> where)
    {
        (Table, orderSheet) = (new(sheet, AssetLayout.Of(orders), where), orders.Sheet);
        sheet.Rows.ReadAll(ReadRow);
        if (HasClasses)
            Classes.NoteSpellings(sheet, Table.Roles[ClassColumn]);
        sheet.Notes.AddIfAny(
            repeated.Note(
                "row",
                (rows, places) => $"Skipped {rows} of the asset list that repeat an earlier one: {places}.",
                Doubt.None
            )
        );
        sheet.Notes.AddIfAny(
            clashing.Note(
                "row",
                (_, places) =>
                    $"The orders of each skipped asset are read as those of the first with its name: {places}.",
                Doubt.Probable
            )
        );
        Notes = [.. Table.Notes("Assets")];
    }

    public PlantSheet Table { get; }

    public Note[] Notes { get; }

    public List<string> Names { get; } = [];

    public List<ListedAsset> Assets { get; } = [];

    public NameTable Classes { get; } = new();

    public bool HasClasses => Table.Roles.Has(ClassColumn);

    private string IfTwoColumns =>
        field ??= Table.Sheet.AsTwoColumns(Table.Roles[TagColumn], TagColumn, orderSheet) is [_, ..] cure
            ? $"{cure} Give the orders' two with {AssetColumn}."
            : "";

    public int? Find(string name)
    {
        if (!bySpelling.TryGetValue(name, out int? index))
            bySpelling[name] = index = byKey.TryGetValue(NameKey.Of(name), out int found) ? found : null;
        return index;
    }

    private void ReadRow()
    {
        (Sheet sheet, ColumnRoles roles) = (Table.Sheet, Table.Roles);
        string name = Table.Name(roles[TagColumn]);
        ListedAsset asset = Table.KeepsRow() ? ReadAsset() : new(0, null, null, null, null) { IsKept = false };
        if (!byKey.TryGetValue(NameKey.Of(name), out int earlier))
        {
            byKey[NameKey.Of(name)] = Assets.Count;
            Names.Add(name);
            Assets.Add(asset);
        }
        else if (Assets[earlier] == asset)
        {
            repeated.Add(sheet.Row.Line, name);
        }
        else
        {
            clashing.Add(sheet.Row.Line, name);
            throw sheet.BadCell(
                roles[TagColumn],
                $"{Show.Quote(name)} is listed twice, with other details. Give each asset one row and its own name."
                    + IfTwoColumns
            );
        }
    }

    private ListedAsset ReadAsset()
    {
        (Sheet sheet, ColumnRoles roles) = (Table.Sheet, Table.Roles);
        (double? installed, double? retired) = (
            Table.DayIfAny(roles[InstalledColumn]),
            Table.DayIfAny(roles[RetiredColumn])
        );
        double? firstMeter = roles.IsOpen(FirstMeterColumn) ? 0 : Table.ReadingIfAny(roles[FirstMeterColumn]);
        double? lastMeter = Table.ReadingIfAny(roles[LastMeterColumn]);
        if (retired < installed)
            throw sheet.BadCell(roles[RetiredColumn], "This asset is retired before it is installed. Correct a date.");

        int kind = Classes.IndexOf(HasClasses ? Table.Name(roles[ClassColumn]) : "asset");
        return new(kind, installed, retired, firstMeter, lastMeter);
    }
}
