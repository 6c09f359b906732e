namespace WeibullGen.Calculator;

/// <summary>What one analysis takes from the desk.</summary>
internal sealed class Inputs(Desk desk, Analysis analysis)
{
    private const string NoColumn = "none";

    public Form Form => desk.FormOf(analysis);

    public OpenFile? Model => analysis.ModelFile is null ? null : FileIn(Slots.Model);

    /// <summary>The open data, unless it is optional and a saved model or a known shape takes its place.</summary>
    public OpenFile? Data => analysis.File is { } need && (need.IsRequired || !HasOwnModel) ? FileIn(Slots.Data) : null;

    /// <summary>Whether the analysis has a system, which may name further files.</summary>
    public bool TakesParts => analysis.File is { IsTable: false } || SystemFile.IsNamedSo(Model?.Name ?? "");

    /// <summary>What must be opened before the analysis can run; null if nothing.</summary>
    public FileNeed? Missing =>
        analysis switch
        {
            { ModelFile.IsRequired: true } when Model is null => analysis.ModelFile,
            { File.IsRequired: true } when Data is null => analysis.File,
            _ => null,
        };

    private bool HasOwnModel =>
        Model is not null || analysis.Settings.Any(each => Controls.ReplacesData(each) && this[each].Length > 0);

    public string this[Setting setting] => desk[analysis, setting];

    public OpenFile? FileIn(string slot) => desk.FileIn(analysis, slot);

    public bool Has(Setting setting) => ValuesOf(setting).Length > 0;

    public Job Job()
    {
        var files = Form.Files.Where(file => TakesParts || !Slots.IsPart(file.Key)).ToDictionary();
        if (Data is { } data)
            files[Slots.Data] = data;
        var values = analysis
            .Settings.Except(SharedSettings.Outputs)
            .Where(setting => Has(setting) && (Data is not null || !Controls.DescribesData(setting)))
            .ToDictionary(setting => setting.Name, ValuesOf);
        return new(analysis.Name, values, files);
    }

    /// <summary>A setting's values, as the tool's flags would give them. That of a file is its slot.</summary>
    public string[] ValuesOf(Setting setting)
    {
        if (setting.NamesInput)
            return FileIn(setting.Name) is null ? [] : [setting.Name];
        if (setting == ReadSettings.Covariate)
            return [.. Form.Covariates.Select(each => $"{each.Name}:{each.Law}")];
        if (setting == ReadSettings.Use && analysis.Settings.Contains(ReadSettings.Covariate))
        {
            IEnumerable<CovariateChoice> held = Form.Covariates.Where(each => each.Condition.Length > 0);
            return [.. held.Select(each => $"{each.Name}={each.InUse()}")];
        }

        string text = this[setting].Trim();
        if (text.Length == 0)
            return [];
        return setting is TextSetting { IsRepeated: true }
            ? text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            : TypedNumbers.ValuesOf(setting, text);
    }

    /// <summary>The role that the user gave a column, or else the one that the reader did.</summary>
    public string RoleOf(ColumnView column)
    {
        if (Form.Covariates.Exists(covariate => covariate.Name == column.CovariateKey))
            return ReadSettings.Covariate.Name;
        return Controls.Roles(analysis).FirstOrDefault(role => this[role] == column.Key)?.Name ?? column.Role ?? "";
    }

    /// <summary>Gives a column a role, or none. A new covariate starts at its value in the first row.</summary>
    public void Assign(ColumnView column, string role, string firstCell)
    {
        Setting? Named(string name) => Controls.Roles(analysis).FirstOrDefault(each => each.Name == name);
        Setting? before = Named(RoleOf(column));
        if (before is CovariateSetting)
            Form.Covariates.RemoveAll(covariate => covariate.Name == column.CovariateKey);
        else if (before is not null)
            desk[analysis, before] = role.Length == 0 && Controls.DescribesData(before) ? NoColumn : "";

        Setting? after = Named(role);
        if (after is CovariateSetting)
        {
            double? number = column.IsNumeric ? NumberText.Loosely(firstCell) : null;
            CovariateLaw law = column.IsNumeric ? CovariateLaw.Linear : CovariateLaw.Category;
            string condition = number is { } value ? Show.Exact(value) : firstCell;
            Form.Covariates.Add(new(column.CovariateKey, law.Words(), condition));
        }
        else if (after is not null)
        {
            desk[analysis, after] = column.Key;
        }
    }

    /// <summary>Whether another analysis tells groups apart by a column, and this one does not.</summary>
    public bool Pools(ColumnView column)
    {
        bool Divides(Form form) =>
            form.Texts.GetValueOrDefault(ReadSettings.By.Name) == column.Key
            || form.Covariates.Exists(covariate => covariate.Name == column.CovariateKey);
        bool isFiltered = this[ReadSettings.Where]
            .Split(',')
            .Any(pair => Conditions.IsSame(pair.Split('=')[0].Trim(), column.Key));
        return analysis.Topic != Topic.Data && !isFiltered && RoleOf(column) == "" && desk.Forms.Values.Any(Divides);
    }
}
