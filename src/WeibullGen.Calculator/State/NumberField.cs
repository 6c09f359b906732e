namespace WeibullGen.Calculator;

/// <summary>A number as typed, its last valid value, and the range of its slider.</summary>
public sealed class NumberField
{
    private readonly Rule rule;
    private readonly double firstMost;

    internal NumberField(string key, string label, Rule rule, double value, double most) =>
        (Key, Label, this.rule, Value, Text, Most, firstMost) = (
            key,
            label,
            rule,
            value,
            Show.Exact(value),
            most,
            most
        );

    /// <summary>Its id in the page and its name in a link.</summary>
    public string Key { get; }

    public string Label { get; }

    public string Text { get; private set; }

    public double Value { get; private set; }

    public string? Error { get; private set; }

    public double Most { get; private set; }

    public double Least => rule == Rule.Positive ? Round(Most / 100) : 0;

    public double Step => Round(Most / 200);

    /// <summary>A field whose slider must also reach this one's value.</summary>
    internal NumberField? Follower { get; set; }

    /// <summary>Keeps the text whatever it is, and takes its value if that is valid.</summary>
    public void Type(string text, bool rescale = true)
    {
        Text = text;
        if (TypedNumbers.Parse(text, rule) is { } number)
            (Error, Value) = rule.Allows(number) ? (null, number) : (rule.Complaint("This", number), Value);
        else
            Error = "Enter a number, such as 1.5 or 10,000.";
        if (rescale && (Value > Most || (Value > 0 && Value < Most / 100)))
            Include(Value);
        if (rescale)
            Follower?.Include(Math.Max(Value, Follower.Value));
    }

    /// <summary>Rescales the slider by powers of ten to hold a value.</summary>
    private void Include(double value) =>
        Most =
            value <= firstMost && value >= firstMost / 100
                ? firstMost
                : Round(
                    firstMost * Math.Pow(10, Math.Clamp(Math.Ceiling(Math.Log10(1.5 * value / firstMost)), -300, 300))
                );

    private static double Round(double value) =>
        double.Parse(Show.Number(value), System.Globalization.CultureInfo.InvariantCulture);
}
