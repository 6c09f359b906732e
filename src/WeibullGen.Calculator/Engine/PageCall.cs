using WeibullGen.Systems;

namespace WeibullGen.Calculator;

/// <summary>A job as a request to its analysis, and as the command that gives the same answer.</summary>
/// <param name="job">The job.</param>
/// <param name="held">Its files, by id.</param>
internal sealed class PageCall(Job job, Dictionary<string, HeldFile> held)
{
    private readonly Dictionary<string, string> pathsByName = [];

    public Analysis Analysis { get; } = Array.Find(Catalogue.All, analysis => analysis.Name == job.Analysis)!;

    public HeldFile? Data =>
        FileIn(Slots.Data) is { } data ? data with { Sheet = Texts(ReadSettings.Sheet).FirstOrDefault() } : null;

    public bool HasOtherFiles => Analysis.Settings.Any(setting => setting.NamesInput && Has(setting));

    public TypedCall Typed
    {
        get
        {
            static string Path(HeldFile file) => file.Name is ['-', ..] ? "./" + file.Name : file.Name;
            bool draws = job.Values.ContainsKey(SharedSettings.PlotKindName);
            return new(
                Analysis,
                [.. new[] { FileIn(Slots.Model), Data }.OfType<HeldFile>().Select(Path)],
                [
                    .. Values.Select(each => each.Setting.NamesInput ? (each.Setting, Path(FileIn(each.Text)!)) : each),
                    .. draws ? [(SharedSettings.Plot, "plot.svg")] : ((Setting, string)[])[],
                ]
            );
        }
    }

    /// <summary>Each file and choice, in words.</summary>
    public IEnumerable<string> Inputs
    {
        get
        {
            static string Named(string slot, OpenFile file) =>
                $"{Slots.Label(slot)}: {file.Name}"
                + (file.Changes is [] ? "" : $" ({string.Join("; ", file.Changes)})");
            return job
                .Files.OrderBy(file => file.Key != Slots.Data)
                .Select(file => Named(file.Key, file.Value))
                .Concat(Typed.Choices.Select(choice => $"{choice.Label}: {choice.Value}"))
                .Select(Show.Plain);
        }
    }

    private IEnumerable<(Setting Setting, string Text)> Values =>
        Analysis.Settings.SelectMany(Texts, (setting, text) => (setting, text));

    public bool Has(Setting setting) => Texts(setting).Length > 0;

    public HeldFile? FileIn(string slot) =>
        job.Files.TryGetValue(slot, out OpenFile? file) ? held[file.Id] with { Name = file.Name } : null;

    public Request Request(Action<double>? onProgress)
    {
        var given = SettingValues.Parse(Values);
        if (Array.FindAll(Analysis.Settings, setting => Analysis.Requires(setting) && !Has(setting)) is [_, ..] missing)
            throw new UsageException($"Give {Show.List(missing.Select(setting => $"{setting}"), "and")}.");

        // The page always draws, and gives the declaration wherever a build could repeat the fit.
        if (Analysis.Settings.Contains(SharedSettings.Plot))
            given.Add(SharedSettings.Plot, "");
        if (Analysis.Settings.Contains(SharedSettings.Declaration) && Data is { IsWorkbook: false } && !HasOtherFiles)
            given.Add(SharedSettings.Declaration, true);
        return RequestWith(given, onProgress);
    }

    /// <summary>A request without the values that are not allowed, which need not stop the data being shown.</summary>
    public Request ForReading()
    {
        static bool IsAllowed((Setting Setting, string Text) value)
        {
            try
            {
                return value.Setting.Parse(value.Text) is not null;
            }
            catch (UsageException)
            {
                return false;
            }
        }
        return RequestWith(SettingValues.Parse(Values.Where(IsAllowed)), null);
    }

    private Request RequestWith(SettingValues given, Action<double>? onProgress) =>
        new(given, Data is { } data ? data with { OnProgress = onProgress, Neighbour = PartFile } : null)
        {
            ModelFile = FileIn(Slots.Model) is { } model ? model with { Neighbour = PartFile } : null,
            SystemLimits = DiagramLimits.Small,
            Opener = file =>
                FileIn(file.Path)! with
                {
                    Sheet = given.Get(file.SheetOption),
                    SheetOption = file.SheetOption,
                },
            Limits = ReadOptions.Default with { MaxRows = PageLimits.Rows },
        };

    // A browser gives a file's name, and not its folder.
    private HeldFile PartFile(string path)
    {
        string name = path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
        if (!pathsByName.TryAdd(name, path) && pathsByName[name] != path)
        {
            throw new UsageException(
                $"The page cannot tell it from {Show.Quote(pathsByName[name])}. Rename one of the files."
            );
        }
        return FileIn(Slots.OfPart(name))
            ?? throw new UsageException("This file is not open. Add it to the parts' files.");
    }

    private string[] Texts(Setting setting) => job.Values.GetValueOrDefault(setting.Name, []);
}
