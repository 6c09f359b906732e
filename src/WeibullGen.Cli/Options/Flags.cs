using System.CommandLine.Parsing;
using System.Globalization;

namespace WeibullGen.Cli;

/// <summary>Makes options that check their own values, and names the library's choices as the tool and its JSON spell them.</summary>
internal static class Flags
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    public static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices);

    public static Option<string> Number(string name, string value, Rule rule, string description, bool required = false)
    {
        var option = new Option<string>(name)
        {
            HelpName = value,
            Description = description,
            Required = required,
        };
        option.Validators.Add(result => Check(result, name, rule));
        return option;
    }

    public static Option<string[]> Numbers(string name, string value, Rule rule, string description)
    {
        var option = new Option<string[]>(name) { HelpName = value, Description = description + " May be repeated." };
        option.Validators.Add(result => Check(result, name, rule));
        return option;
    }

    public static double? Number(this ParseResult call, Option<string> option) => call.GetValue(option) is { } text ? Parse(text) : null;

    public static double[] Numbers(this ParseResult call, Option<string[]> option) => Array.ConvertAll(call.GetValue(option) ?? [], Parse);

    public static long? Whole(this ParseResult call, Option<string> option, long least, long most) =>
        call.Number(option) is not { } value ? null
        : value == Math.Floor(value) && value >= least && value <= most ? (long)value
        : throw new UsageException(
            $"{option.Name} must be a whole number from {Show.Count(least)} to {Show.Count(most)}, but is {Show.Exact(value)}."
        );

    /// <summary>The named member of an enum whose flag values are its names in lower case, with hyphens.</summary>
    public static T Chosen<T>(this ParseResult call, Option<string> option)
        where T : struct, Enum =>
        call.GetValue(option) is { } text ? Enum.Parse<T>(text.Replace("-", "", StringComparison.Ordinal), ignoreCase: true) : default;

    public static bool Has(this ParseResult call, Option option) => call.GetResult(option) is { Implicit: false };

    /// <summary>Refuses options that would have no effect.</summary>
    public static void Forbid(this ParseResult call, string reason, params Option[] options)
    {
        if (Array.Find(options, call.Has) is { } option)
            throw new UsageException($"{option.Name} {reason}.");
    }

    /// <summary>For a command that takes a data file or parameters in its place: refuses the options of whichever was not chosen.</summary>
    public static void FileOrParameters(this ParseResult call, string? path, Option[] ofFile, Option[] parameters)
    {
        if (path is null)
            call.Forbid("needs a data file", ofFile);
        else
            call.Forbid("takes the place of a data file; give one or the other", parameters);
    }

    public static string Name(FitMethod method) =>
        method switch
        {
            FitMethod.MaximumLikelihood => "mle",
            FitMethod.RankRegressionXOnY => "rrx",
            FitMethod.RankRegressionYOnX => "rry",
            _ => Name<FitMethod>(method),
        };

    public static string Name<T>(T choice)
        where T : struct, Enum => OptionNames.Split(choice.ToString(), '-');

    /// <summary>A message from the core, with its option names as flags.</summary>
    public static string Reword(string message) =>
        OptionNames.Reword(message, name => name == "Weibayes" ? "--method weibayes" : "--" + OptionNames.Split(name, '-'));

    private static double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    private static void Check(OptionResult result, string name, Rule rule)
    {
        foreach (Token token in result.Tokens)
        {
            if (Parse(token.Value) is var value && (double.IsNaN(value) || !rule.Allows(value)))
            {
                result.AddError(
                    double.IsNaN(value) ? $"{name} needs a number such as 1250.5, but is {Show.Quote(token.Value)}." : rule.Complaint(name, value)
                );
            }
        }
    }
}
