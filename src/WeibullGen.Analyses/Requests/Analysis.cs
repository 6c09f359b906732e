namespace WeibullGen.Analyses;

/// <summary>A question that a user can ask: the settings that it takes, and how it is answered.</summary>
internal abstract class Analysis(string name, string description)
{
    public string Name => name;

    public string Description => description;

    /// <summary>Calls as they are typed, after the name.</summary>
    public abstract string[] Examples { get; }

    /// <summary>Its name on the page.</summary>
    public virtual string Label => char.ToUpperInvariant(name[0]) + name[1..];

    /// <summary>The title of its report, unless the user gives one.</summary>
    public abstract string ReportTitle { get; }

    public abstract Topic Topic { get; }

    /// <summary>What the page opens to show it.</summary>
    public abstract Example PageExample { get; }

    /// <summary>What it uses a saved model for; null if it takes none.</summary>
    public virtual FileNeed? ModelFile => null;

    /// <summary>What its data file holds; null if it takes none.</summary>
    public virtual FileNeed? File => null;

    public abstract Setting[] Settings { get; }

    /// <summary>
    /// Whether the rows that it writes are its answer, and so are printed if no file is named for them.
    /// </summary>
    public virtual bool AnswersWithRows => false;

    /// <summary>What the page calls those rows.</summary>
    public virtual string RowsLabel => "Rows";

    /// <summary>The setting that keeps only the first few of those rows, if it has one.</summary>
    public virtual Setting? RowLimit => null;

    /// <summary>The kind of file for which this is the analysis to suggest, if there is one.</summary>
    public virtual FileKind? Suits => null;

    public virtual bool Requires(Setting setting) => setting.IsRequired;

    /// <summary>The role that it would give each column of its file, by the setting that names that role.</summary>
    public virtual (string Setting, int Column)[] Roles(Request request)
    {
        SettingValues given = request.Given;
        (Setting Setting, string? Column)[] reserved =
        [
            (ReadSettings.By, given.Get(ReadSettings.By)),
            (ReadSettings.UsageColumn, given.Get(ReadSettings.UsageColumn)),
            .. given
                .ValuesOf(ReadSettings.Covariate)
                .Cast<Covariate>()
                .Select(each => (ReadSettings.Covariate, each.Name)),
        ];
        return request.File!.Read(text => SheetPreview.RolesOfLives(text, request.ReadOptions, reserved));
    }

    /// <summary>Reads its file just as <see cref="Run"/> would, and does no more.</summary>
    public virtual FileReading Read(Request request) =>
        FileReading.Of(
            request
                .File!.Read(text =>
                    LifeDataReader.ReadGroups(text, request.ReadOptions, request.Given.Get(ReadSettings.By))
                )
                .OrStop()
        );

    /// <exception cref="UsageException">The request is wrong, whatever the data.</exception>
    /// <exception cref="ReadException">The data cannot be read or fitted.</exception>
    public abstract Result Run(Request request);
}

internal sealed record FileNeed(string Description, bool IsRequired)
{
    /// <summary>Whether it has rows and columns. A system's file has not.</summary>
    public bool IsTable { get; init; } = true;
}
