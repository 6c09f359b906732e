namespace WeibullGen;

/// <summary>
/// The settings that a user gave, checked. Each shell fills one from its flags, arguments or controls.
/// </summary>
internal sealed class SettingValues
{
    private readonly Dictionary<Setting, List<object>> values = [];
    private readonly HashSet<string> idle = [];

    /// <summary>The names of the settings that a run would have refused, so that a shell need not offer them.</summary>
    public IEnumerable<string> Idle => idle;

    /// <summary>Reads and checks values as a user types them.</summary>
    public static SettingValues Parse(IEnumerable<(Setting Setting, string Text)> typed)
    {
        var given = new SettingValues();
        foreach ((Setting setting, string text) in typed)
            given.Add(setting, setting.Parse(text));
        return given;
    }

    /// <summary>Adds a value that the setting has checked.</summary>
    public void Add(Setting setting, object value)
    {
        if (!values.TryGetValue(setting, out List<object>? all))
            values[setting] = all = [];
        if (all is [var earlier] && setting.Join(earlier, value) is { } both)
            all[0] = both;
        else
            all.Add(value);
    }

    public bool Has(Setting setting) => values.ContainsKey(setting);

    public object? ValueOf(Setting setting) => values.TryGetValue(setting, out List<object>? all) ? all[^1] : null;

    /// <summary>The value given, or the default.</summary>
    public T Get<T>(Setting<T> setting) => ValueOf(setting) is T value ? value : setting.Default;

    /// <summary>The value given, or null.</summary>
    public T? Find<T>(Setting<T> setting)
        where T : struct => (T?)ValueOf(setting);

    /// <summary>Every value of a repeated setting.</summary>
    public IEnumerable<object> ValuesOf(Setting setting) =>
        values.TryGetValue(setting, out List<object>? all) ? all : [];

    public double[] All(NumberSetting setting) => [.. ValuesOf(setting).Cast<double>()];

    /// <summary>Refuses settings that would have no effect.</summary>
    public void Forbid(string reason, params Setting[] settings)
    {
        PassOver(settings);
        if (Array.Find(settings, Has) is { } setting)
            throw new UsageException($"{setting} {reason}.", setting);
    }

    /// <summary>Refuses one choice of a setting, whose name starts the message.</summary>
    public void ForbidChoice<T>(ChoiceSetting<T> setting, T choice, string reason)
        where T : struct, Enum
    {
        PassOverChoices(setting, choice);
        if (choice.Equals(ValueOf(setting)))
            throw new UsageException($"{setting} {reason}.", setting);
    }

    /// <summary>Notes settings as idle, where another check words their refusal.</summary>
    public void PassOver(params Setting[] settings) => idle.UnionWith(settings.Select(setting => setting.Name));

    public void PassOverChoices<T>(ChoiceSetting<T> setting, params T[] choices)
        where T : struct, Enum => idle.UnionWith(choices.Select(choice => IdleChoice(setting, setting.Spell(choice))));

    /// <summary>How <see cref="Idle"/> lists one choice of a setting.</summary>
    public static string IdleChoice(Setting setting, string choice) => $"{setting.Name}={choice}";
}
