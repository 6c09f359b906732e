using System.Text.RegularExpressions;

namespace WeibullGen.Tests.Reading;

/// <summary>What was read, if anything, with the refusal or the doubts.</summary>
internal sealed record Attempt(object Value, string[] Complaints)
{
    public static Attempt Of<T>(Outcome<T> outcome, Func<T, object> value, Func<T, IEnumerable<Note>> notes) =>
        outcome.Match(
            file => new Attempt(value(file), [.. notes(file).Texts(Doubt.Possible)]),
            error => new Attempt(null, [error.Message])
        );
}

/// <summary>A user who sets only the options that the messages name, to values that they or the file show.</summary>
internal static class Follower
{
    private const int MostSteps = 5;

    private static readonly SettingTable<ReadOptions>[] Tables =
    [
        ReadSettings.Table,
        RepairSettings.Table,
        WindSettings.Table,
        StrengthSettings.Table,
        SalesSettings.Table,
    ];

    public static bool Reaches(string text, Func<ReadOptions, Attempt> read, Predicate<Attempt> isDone)
    {
        HashSet<ReadOptions> tried = [ReadOptions.Default];
        List<(ReadOptions Options, Setting[] Set)> level = [(ReadOptions.Default, [])];
        for (int step = 0; step <= MostSteps; step++)
        {
            List<(ReadOptions, Setting[])> next = [];
            foreach ((ReadOptions options, Setting[] set) in level)
            {
                Attempt attempt = read(options);
                if (isDone(attempt))
                    return true;

                string said = string.Join(' ', attempt.Complaints);
                next.AddRange(
                    from table in Tables
                    from setting in table.All.Except(set)
                    where said.Contains(setting.ToString())
                    from value in Values(setting, said, text)
                    let changed = With(table, options, setting, value)
                    where tried.Add(changed)
                    select (changed, (Setting[])[.. set, setting])
                );
            }
            level = next;
        }
        return false;
    }

    private static ReadOptions With(SettingTable<ReadOptions> table, ReadOptions options, Setting setting, string text)
    {
        var given = new SettingValues();
        given.Add(setting, setting.Parse(text));
        return table.Apply(options, given);
    }

    private static IEnumerable<string> Values(Setting setting, string said, string text)
    {
        IEnumerable<string> Found(string pattern) =>
            Regex.Matches(said, pattern).Select(match => match.Groups[1].Value).Distinct();
        string[] headers =
        [
            .. text.Split('\n')
                .Where(line => !line.Split(',').Any(NumberText.IsNumber))
                .SelectMany(line => line.Split(',')),
        ];
        return setting switch
        {
            { Choices: [_, ..] choices } => choices,
            SwitchSetting => ["true"],
            DateSetting => ["2040-12-31"],
            ColumnSetting =>
            [
                .. Found("\"([^\"]*)\"")
                    .Union(text.Split('\n')[0].Split(','))
                    .Where(name => headers.Contains(name.Split(" (")[0])),
                "none",
            ],
            LinesSetting => Found(@"(\d+\.\.\d*)"),
            HeaderLineSetting => ["1", "2", "none"],
            NumberSetting => [.. Found($@"{setting} to (\d+)").DefaultIfEmpty("2000")],
            PairsSetting => [],
            SeparatorSetting => Found($"{setting} to \"([^\"]*)\""),
            DateFormatSetting => [],
            _ => Found("\"([^\"]*)\"").Union(Found($@"{setting} to (-?[\d.]*\d)")),
        };
    }
}
