using System.Globalization;

namespace WeibullGen.Systems;

/// <summary>The calls that make a part: a distribution, a fixed probability or a file.</summary>
internal static class PartCalls
{
    private const string FileWord = "file";
    private const string FixedWord = "fixed";

    private static readonly NumberSetting Repair = new(nameof(Repair), "T", Rule.Positive, "The mean time to repair.");

    private static readonly Form[] Forms =
    [
        new("weibull", [("shape", Rule.Positive), ("scale", Rule.Positive)], values => new Weibull(
            values[0],
            values[1]
        )),
        new("lognormal", [("mu", Rule.Finite), ("sigma", Rule.Positive)], values => new Lognormal(
            values[0],
            values[1]
        )),
        new("loglogistic", [("shape", Rule.Positive), ("scale", Rule.Positive)], values => new LogLogistic(
            values[0],
            values[1]
        )),
        new("exponential", [("mean", Rule.Positive)], values => new Weibull(1, values[0])),
        new(FixedWord, [("probability", Rule.Probability)], values => new FixedChance(values[0])),
    ];

    public static IEnumerable<string> Words => Forms.Select(form => form.Word).Append(FileWord);

    public static bool Knows(Token word) => Words.Contains(word.Text.ToLowerInvariant());

    /// <summary>A setting as the option of a call.</summary>
    public static string Spell(string setting) => Spelling.Words(setting, '-');

    public static Part Make(Phrase call, string name, PartFiles files, List<Note> notes)
    {
        string word = call.Head.Text.ToLowerInvariant();
        Setting[] offered = word switch
        {
            FixedWord => [],
            FileWord => [Repair, ReadSettings.Unit, .. PartFiles.Settings],
            _ => [Repair, ReadSettings.Unit],
        };
        SettingValues given = Options(call, offered);
        FittedLife life =
            word == FileWord
                ? files.Life(Path(call), given, note =>
                    notes.Add(note with { Text = $"{Show.Quote(name)}: {note.Text}" })
                )
                : FittedLife.Known(Distribution(call, Array.Find(Forms, form => form.Word == word)!));

        if (given.Get(ReadSettings.Unit) is { } unit)
        {
            life = UnitConversion.Clash([life.Unit, unit]) is null
                ? life.WithUnit(UnitConversion.Name(unit))
                : throw call.Head.Refuse(
                    $"The file is in {Show.Plain(life.Unit!)}, but unit says {Show.Quote(unit)}. That "
                        + "only names a unit, so "
                        + $"remove it; {ReadSettings.Unit} converts the whole system."
                );
        }
        var part = Part.Fitted(name, life);
        return given.Find(Repair) is { } time ? part.WithRepairTime(time) : part;
    }

    public static Conditions ConditionsOf(Phrase call)
    {
        if (call.Arguments is not [] || call.Options is [])
            throw call.Head.Refuse($"Give the conditions by name, as in {call.Head.Text}(use: \"celsius=60\").");
        return Conditions.From(Options(call, [ReadSettings.Use]).Get(ReadSettings.Use), ReadSettings.Use);
    }

    public static int WholeNumber(Token token, string what, int most)
    {
        double value = Number(token, Rule.Finite, what);
        return value == Math.Floor(value) && value >= 1 && value <= most
            ? (int)value
            : throw token.Refuse($"{what} must be a whole number from 1 to {Show.Count(most)}, but is {token.Text}.");
    }

    private static double Number(Token token, Rule rule, string what)
    {
        if (
            token.Kind != TokenKind.Number
            || !double.TryParse(token.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.IsNaN(value)
        )
        {
            throw token.Refuse($"{what} must be a number such as 1250.5, but is {token.Described}.");
        }
        return rule.Allows(value) ? value : throw token.Refuse(rule.Complaint(what, value));
    }

    private static Token Path(Phrase call) =>
        call.Arguments is [{ Head.Kind: TokenKind.Text } path]
            ? path.Head
            : throw call.Head.Refuse(
                "file takes one path in quotes, and then options by name, as in file(\"pumps.csv\", repair: 48)."
            );

    private static ILifeDistribution Distribution(Phrase call, Form form)
    {
        if (
            call.Arguments!.Count != form.Parameters.Length
            || call.Arguments.Any(argument => argument.Copied is not null)
        )
        {
            throw call.Head.Refuse(
                $"Write {form.Word}({string.Join(", ", form.Parameters.Select(each => each.Name))}), with "
                    + $"{Show.Count(form.Parameters.Length, "plain number")}. A number has a decimal "
                    + "point, and no commas."
            );
        }
        return form.Make([
            .. call.Arguments.Zip(form.Parameters, (argument, each) =>
                Number(argument.Head, each.Rule, $"The {each.Name}")
            ),
        ]);
    }

    private static SettingValues Options(Phrase call, Setting[] offered)
    {
        var given = new SettingValues();
        foreach ((Token name, Token value) in call.Options)
        {
            string[] names = Array.ConvertAll(offered, setting => Spell(setting.Name));
            if (Array.IndexOf(names, name.Text.ToLowerInvariant()) is not (>= 0 and var index))
            {
                string takes = names.Length switch
                {
                    0 => "It takes none",
                    <= 2 => $"It takes only {Show.List(names, "and")} by name",
                    _ => "It takes repair, unit, use, covariate, and the options of reading and fitting",
                };
                throw name.Refuse(
                    $"{call.Head.Text} has no option {name.Described}{Misspelling.Hint(name.Text, names)}. {takes}."
                );
            }
            Setting setting = offered[index];
            if (given.Has(setting) && !setting.IsRepeated)
                throw name.Refuse($"{name.Described} is given twice. Keep one.");
            if (string.IsNullOrWhiteSpace(value.Text) && setting == ReadSettings.Unit)
                throw value.Refuse("unit must not be blank.");
            try
            {
                given.Add(setting, setting.Parse(value.Text));
            }
            catch (UsageException problem)
            {
                throw value.Refuse(PartFiles.InGrammar(problem.Message));
            }
        }
        return given;
    }

    private sealed record Form(
        string Word,
        (string Name, Rule Rule)[] Parameters,
        Func<double[], ILifeDistribution> Make
    );
}
