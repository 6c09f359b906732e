using WeibullGen.Systems;

namespace WeibullGen.Calculator;

/// <summary>A job as a request to its analysis, and as the command that gives the same answer.</summary>
internal sealed class PageCall(Job job, Dictionary<string, HeldFile> files)
{
    private readonly Dictionary<string, string> pathsByName = [];

    public string[] PartSlots => job.PartSlots;

    public Analysis Analysis { get; } = Array.Find(Catalogue.All, analysis => analysis.Name == job.Analysis)!;

    public HeldFile? Data =>
        job.UsesData ? files[Slots.Data] with { Sheet = Texts(ReadSettings.Sheet).FirstOrDefault() } : null;

    public bool HasOtherFiles => Analysis.Settings.Any(setting => setting.NamesInput && Texts(setting).Length > 0);

    public string Command
    {
        get
        {
            static string Path(HeldFile file) => file.Name is ['-', ..] ? "./" + file.Name : file.Name;
            IEnumerable<string> Words(Setting setting) =>
                Texts(setting)
                    .SelectMany<string, string>(text =>
                        setting is SwitchSetting
                            ? [setting.Flag]
                            : [setting.Flag, setting.NamesInput ? Path(files[text]) : text]
                    );
            IEnumerable<string> paths = new[] { Model, Data }.OfType<HeldFile>().Select(Path);
            string[] plot = job.Values.ContainsKey(Controls.PlotKind) ? [SharedSettings.Plot.Flag, "plot.svg"] : [];
            return string.Join(
                ' ',
                (
                    (string[])["weibull", Analysis.Name, .. paths, .. Analysis.Settings.SelectMany(Words), .. plot]
                ).Select(Quoted)
            );
        }
    }

    private HeldFile? Model => job.UsesModel ? files[Slots.Model] : null;

    public Request Request(Action<double>? onProgress)
    {
        if (
            Analysis.Settings.FirstOrDefault(setting => Analysis.Requires(setting) && Texts(setting).Length == 0) is
            { } missing
        )
        {
            throw new UsageException($"Give {missing}.", missing);
        }
        SettingValues given = Given(Analysis.Settings);

        // The page always draws, and gives the declaration wherever a build could repeat the fit.
        if (Analysis.Settings.Contains(SharedSettings.Plot))
            given.Add(SharedSettings.Plot, "");
        if (Analysis.Settings.Contains(SharedSettings.Declaration) && Data is { IsWorkbook: false } && !HasOtherFiles)
            given.Add(SharedSettings.Declaration, true);
        return new(given, Data is { } data ? data with { OnProgress = onProgress, Neighbour = PartFile } : null)
        {
            ModelFile = Model is { } model ? model with { Neighbour = PartFile } : null,
            SystemLimits = DiagramLimits.Small,
            Opener = (slot, sheet) => files[slot] with { Sheet = given.Get(sheet), SheetOption = sheet },
            Limits = ReadOptions.Default with { MaxRows = PageLimits.Rows },
        };
    }

    /// <summary>
    /// A request with only the settings that say how the data is read, which the others cannot spoil.
    /// </summary>
    public Request ForReading() =>
        new(
            Given(
                Analysis.Settings.Where(setting =>
                    setting is TextSetting or CovariateSetting || Controls.DescribesData(setting)
                )
            ),
            Data
        )
        {
            ModelFile = Model,
        };

    // Single quotes keep any text as one word in a POSIX shell.
    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_.:=/".Contains(letter))
            ? word
            : $"'{Show.Plain(word).Replace("'", "'\\''", StringComparison.Ordinal)}'";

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
        return job.PartSlots.Contains(Slots.OfPart(name))
            ? files[Slots.OfPart(name)]
            : throw new UsageException("This file is not open. Add it to the parts' files.");
    }

    private SettingValues Given(IEnumerable<Setting> settings)
    {
        var given = new SettingValues();
        foreach (Setting setting in settings)
        {
            foreach (string text in Texts(setting))
                given.Add(setting, setting.Parse(text));
        }
        return given;
    }

    private string[] Texts(Setting setting) => job.Values.GetValueOrDefault(setting.Name, []);
}
