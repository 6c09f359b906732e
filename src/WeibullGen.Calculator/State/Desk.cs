namespace WeibullGen.Calculator;

/// <summary>
/// Everything that an answer can depend on. A choice or a file is held by what it is about, and goes when that goes:
/// new data takes with it all that was said of the old.
/// </summary>
internal sealed class Desk
{
    /// <summary>The one table that every analysis of a table shares.</summary>
    public OpenFile? Data { get; set; }

    /// <summary>By the name of each setting that says how to read the data, its text.</summary>
    public Dictionary<string, string> Reading { get; set; } = [];

    /// <summary>By the name of each analysis.</summary>
    public Dictionary<string, Form> Forms { get; set; } = [];

    public string this[Analysis analysis, Setting setting]
    {
        get => TextsFor(analysis, setting).GetValueOrDefault(setting.Name, "");
        set
        {
            FormOf(analysis).IsTouched = true;
            if (value.Length == 0)
                TextsFor(analysis, setting).Remove(setting.Name);
            else
                TextsFor(analysis, setting)[setting.Name] = value;
        }
    }

    public Desk Copy() =>
        new()
        {
            Data = Data,
            Reading = new(Reading),
            Forms = Forms.ToDictionary(form => form.Key, form => form.Value.Copy()),
        };

    public Form FormOf(Analysis analysis) =>
        Forms.TryGetValue(analysis.Name, out Form? form) ? form : Forms[analysis.Name] = new();

    public OpenFile? FileIn(Analysis analysis, string slot) =>
        IsSharedData(analysis, slot) ? Data : FormOf(analysis).Files.GetValueOrDefault(slot);

    public IEnumerable<OpenFile> AllFiles() =>
        Forms.Values.SelectMany(form => form.Files.Values).Append(Data).OfType<OpenFile>();

    /// <summary>The names of the choices and further files, for telling what a replacement has cleared.</summary>
    public IEnumerable<(string Owner, string Name)> Contents() =>
        Forms
            .SelectMany(
                form =>
                    form.Value.Texts.Keys.Select(Labels.Of)
                        .Concat(form.Value.Covariates.Select(each => each.Name))
                        .Concat(form.Value.Files.Values.Select(file => file.Name)),
                (form, name) => (form.Key, name)
            )
            .Concat(Reading.Keys.Select(name => ("", Labels.Of(name))));

    /// <summary>Puts a file in a slot, or empties it, and changes nothing else. It is for an edit.</summary>
    public void Put(Analysis analysis, string slot, OpenFile? file)
    {
        Form form = FormOf(analysis);
        form.IsTouched = true;
        if (IsSharedData(analysis, slot))
            Data = file;
        else if (file is null)
            form.Files.Remove(slot);
        else
            form.Files[slot] = file;
    }

    /// <summary>The same, for a file that is unrelated to any that was there.</summary>
    public void Replace(Analysis analysis, string slot, OpenFile? file)
    {
        if (FileIn(analysis, slot) is not null)
            ForgetAllAbout(analysis, slot);
        Put(analysis, slot, file);
    }

    public void Load(Analysis analysis, Example example)
    {
        if (example.Data is not null && IsSharedData(analysis, Slots.Data))
            ForgetData();
        Forms[analysis.Name] = new()
        {
            Covariates =
            [
                .. example.Covariates.Select(each => new CovariateChoice(each.Name, each.Law.Words(), each.Condition)),
            ],
            IsTouched = true,
        };
        if (example.Data is { } data)
            Put(analysis, Slots.Data, OpenFile.Example(data));
        if (example.Model is { } model)
            Put(analysis, Slots.Model, OpenFile.Example(model));
        foreach (string part in example.PartFiles)
            Put(analysis, Slots.OfPart(part), OpenFile.Example(part));
        foreach ((Setting setting, string text) in example.Choices)
        {
            if (setting.NamesInput)
                Put(analysis, setting.Name, OpenFile.Example(text));
            else
                this[analysis, setting] = text;
        }
    }

    // A system's text is no table, so it is that analysis's own.
    private static bool IsSharedData(Analysis analysis, string slot) =>
        slot == Slots.Data && analysis.File is not { IsTable: false };

    private Dictionary<string, string> TextsFor(Analysis analysis, Setting setting) =>
        Controls.DescribesData(setting) ? Reading : FormOf(analysis).Texts;

    private void ForgetAllAbout(Analysis analysis, string slot)
    {
        Form form = FormOf(analysis);
        if (IsSharedData(analysis, slot))
        {
            ForgetData();
        }
        else if (slot == Slots.Data)
        {
            Forms.Remove(analysis.Name);
        }
        else if (slot == Slots.Model)
        {
            form.Texts.Remove(ReadSettings.Use.Name);
            foreach (string part in form.Files.Keys.Where(Slots.IsPart).ToArray())
                form.Files.Remove(part);
        }
        else if (Array.Find(analysis.Settings, setting => setting.Name == slot) is FileSetting file)
        {
            foreach (Setting setting in analysis.Settings.Where(Controls.DescribesFurtherFile).Append(file.Sheet))
                form.Texts.Remove(setting.Name);
        }
    }

    // Even a question, such as an age or a cost, was asked in the old data's units. Only the user's own saved model
    // stays, in an analysis whose whole purpose is to apply it to other data.
    private void ForgetData()
    {
        Reading.Clear();
        foreach (Analysis analysis in Workspace.Analyses.Where(each => each.File is { IsTable: true }))
        {
            OpenFile? model = analysis.ModelFile is { IsRequired: true } ? FileIn(analysis, Slots.Model) : null;
            Forms[analysis.Name] = new();
            if (model is not null && !model.IsExample())
                Forms[analysis.Name].Files[Slots.Model] = model;
        }
    }
}
