using System.Globalization;

namespace WeibullGen;

/// <summary>A setting that is on if it is given.</summary>
internal sealed class SwitchSetting(string name, string help) : Setting<bool>(name, help)
{
    public override object Parse(string text) =>
        bool.TryParse(text, out bool isOn) ? isOn : throw Refuse($"must be true or false, but is {Show.Quote(text)}");

    public override object FromConstant(object constant) => constant;

    public override string? ToCSharp(object value) => (bool)value ? "true" : null;
}

internal class TextSetting : Setting<string?>
{
    public TextSetting(string name, string valueName, string help)
        : base(name, help) => ValueName = valueName;

    public override object Parse(string text) => text;

    public override string ToCSharp(object value) => Spelling.Literal((string)value);
}

/// <summary>Text that names a column of the file, which a shell may offer as a list.</summary>
internal sealed class ColumnSetting(string name, string help) : TextSetting(name, "name", help)
{
    /// <summary>Whether the column is of a file that another setting names.</summary>
    public bool IsOfSecondFile { get; init; }
}

internal class NumberSetting : Setting<double>
{
    public NumberSetting(string name, string valueName, Rule rule, string help, double? fallback = null)
        : base(name, help)
    {
        (ValueName, Rule) = (valueName, rule);
        if (fallback is { } value)
            (Default, DefaultText) = (value, Show.Exact(value));
    }

    public Rule Rule { get; }

    public override object Parse(string text)
    {
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.IsNaN(value)
        )
        {
            throw Refuse($"needs a number such as 1250.5, but is {Show.Quote(text)}");
        }

        return FromConstant(value);
    }

    public override object FromConstant(object constant)
    {
        double value = (double)constant;
        if (double.IsNaN(value) || !Rule.Allows(value))
            throw new UsageException(Rule.Complaint(ToString(), value), this);
        return value;
    }

    public override string? ToCSharp(object value) =>
        DefaultText is not null && (double)value == Default ? null : Show.Exact((double)value);
}

internal sealed class WholeNumberSetting(
    string name,
    string valueName,
    long least,
    long most,
    string help,
    long? fallback = null
) : NumberSetting(name, valueName, Rule.Finite, help, fallback)
{
    public override object FromConstant(object constant) => Checked((double)constant, least);

    /// <summary>Checks a value against a higher floor, which follows from another setting.</summary>
    public double Checked(double value, long floor)
    {
        if (value != Math.Floor(value) || value < floor || value > most)
        {
            throw Refuse(
                $"must be a whole number from {Show.Count(floor)} to {Show.Count(most)}, but is {Show.Exact(value)}"
            );
        }

        return value;
    }
}

/// <summary>One of some members of an enum. Any other member is what the setting means when it is left out.</summary>
internal sealed class ChoiceSetting<T> : Setting<T>
    where T : struct, Enum
{
    private readonly T[] offered;
    private readonly Func<T, string?>? abbreviate;

    public ChoiceSetting(string name, string help, T[] offered, T? fallback = null, Func<T, string?>? abbreviate = null)
        : base(name, help)
    {
        (this.offered, this.abbreviate) = (offered, abbreviate);
        if (fallback is { } value)
            (Default, DefaultText) = (value, Spell(value));
    }

    public override string[] Choices => Array.ConvertAll(offered, Spell);

    /// <summary>A choice as it is typed, and as JSON gives it.</summary>
    public string Spell(T choice) => abbreviate?.Invoke(choice) ?? Spelling.Words(choice.ToString(), '-');

    public override object Parse(string text)
    {
        int index = Array.IndexOf(Choices, text);
        if (index < 0)
        {
            throw Refuse(
                $"must be {Show.List(Choices, "or")}, but is {Show.Quote(text)}{Misspelling.Hint(text, Choices)}"
            );
        }
        return offered[index];
    }

    public override object FromConstant(object constant)
    {
        var choice = (T)Enum.ToObject(typeof(T), constant);
        if (!choice.Equals(Default) && !offered.Contains(choice))
            throw Refuse($"must be {Show.List(offered.Select(each => each.ToString()), "or")}, but is {choice}");
        return choice;
    }

    public override string? ToCSharp(object value) => value.Equals(Default) ? null : $"{typeof(T).Name}.{value}";
}
