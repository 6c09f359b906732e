using System.Globalization;
using System.Text;
using static WeibullGen.Observation;

namespace WeibullGen.Tests.Reading;

/// <summary>A file of known contents, with its columns renamed and shuffled, and others added.</summary>
internal sealed record Disguise(string Text, object Truth, Func<ReadOptions, Attempt> Read)
{
    private static readonly Dictionary<string, string[]> Names = new()
    {
        ["time"] = ["time", "hours", "T", "t", "N", "Cycles N", "Laufzeit", "durée", "x1", "Nf", "value", "TBF"],
        ["status"] = ["status", "state", "S", "Zustand", "état", "result", "x2", "C", "type", "code"],
        ["count"] =
        [
            "count",
            "n",
            "Frequencies",
            "n_events",
            "Anzahl",
            "k",
            "x3",
            "No. of units",
            "sample size",
            "m",
            "pcs",
        ],
        ["lower"] = ["lower", "L", "von", "a", "x4", "t1", "last ok", "min", "T"],
        ["system"] = ["system", "Asset ID", "Maschine", "bus", "x6", "Équipement", "Unit"],
        ["age"] = ["age", "hours", "Odometer", "Betriebsstunden", "x7", "km", "T"],
        ["date"] = ["date", "Failure date", "Datum", "reported", "x8", "Finished"],
        ["end"] = ["end", "Failure date", "Ausbau", "date", "x18"],
        ["new"] = ["installed", "Commissioned", "Inbetriebnahme", "x9", "Start date"],
        ["events"] = ["failures", "count", "Ausfälle", "FC", "x10"],
        ["removed"] = ["suspensions", "removed", "entnommen", "x11", "out"],
        ["speed"] = ["speed (m/s)", "WS [m/s]", "ff (m/s)", "vitesse m/s", "x12", "U"],
        ["frequency"] = ["count", "hours", "Häufigkeit", "x13", "N obs"],
        ["strength"] = ["strength (MPa)", "σ max", "Fracture stress", "MOR", "Bruchlast", "x19", "Rm"],
        ["power"] = ["power (kW)", "P", "Leistung", "x14", "kW"],
        ["sold"] = ["sold", "In service", "Verkauf", "x15"],
        ["returned"] = ["returned", "Claim date", "Rückgabe", "x16"],
        ["shipped"] = ["shipped", "Menge", "x17"],
        ["upper"] = ["upper", "U", "R", "bis", "b", "x5", "t2", "found", "max", "time"],
    };

    private static readonly (string Failed, string Running)[] Codes =
    [
        ("F", "S"),
        ("Failed in service", "Did not fail"),
        ("defekt", "intakt"),
        ("kaputt", "heil"),
        ("1", "0"),
        ("1", "2"),
    ];

    private static readonly (string[] Names, Func<int, Random, object> Cell)[] Extras =
    [
        (["id", "serial", "Number", "z1"], (row, _) => 1001 + row),
        (["T", "temperature", "S [MPa]", "S", "z2"], (row, _) => 300 + (25 * (row % 3))),
        (["T", "treatment", "z3"], (_, random) => random.Next(1, 3)),
        (["supplier", "z4"], (_, random) => "ABD"[random.Next(3)]),
        (["humidity", "t", "z5"], (_, random) => Math.Round(40 + (20 * random.NextDouble()), 1)),
    ];

    public static Dictionary<string, Func<Random, Disguise>> Layouts { get; } =
        new()
        {
            ["lives"] = Lives,
            ["dated lives"] = DatedLives,
            ["readouts"] = Readouts,
            ["log"] = Log,
            ["counted log"] = CountedLog,
            ["wind"] = Wind,
            ["curve"] = Curve,
            ["strengths"] = Strengths,
            ["claims"] = Claims,
            ["chart"] = Chart,
        };

    private static T Any<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static string Date(double day) =>
        new DateTime(2020, 1, 1).AddDays(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text));

    private static Attempt OfLives(Outcome<DataFile> file) =>
        Attempt.Of(file, each => (object)each.Data ?? each.Table, each => each.Remarks);

    private static Attempt OfLog(string text, ReadOptions options) =>
        Attempt.Of(RepairLogReader.Parse(text, options), file => file.Log, file => file.Remarks);

    private static string Table<T>(Random random, T[] rows, params (string Role, Func<T, object> Cell)[] wanted)
    {
        List<(string Name, object[] Cells)> columns = [];
        bool isPlain = random.Next(5) == 0;
        void Add(string[] names, Func<T, int, object> cell) =>
            columns.Add(
                (
                    Any(
                        random,
                        [.. names.Except(columns.Select(column => column.Name), StringComparer.OrdinalIgnoreCase)]
                    ),
                    [.. rows.Select(cell)]
                )
            );

        foreach ((string role, Func<T, object> cell) in wanted.Where(column => column.Role is not null))
            Add(isPlain ? Names[role][..1] : Names[role], (row, _) => cell(row));
        foreach (
            (string[] names, Func<int, Random, object> cell) in Extras.Where(_ => random.Next(isPlain ? 9 : 3) == 0)
        )
        {
            Add(names, (_, row) => cell(row, random));
        }

        (string Name, object[] Cells)[] shuffled = [.. columns.OrderBy(_ => random.Next())];
        IEnumerable<string> lines = rows.Select(
            (_, row) => string.Join(',', shuffled.Select(column => column.Cells[row]))
        );
        return string.Join('\n', lines.Prepend(string.Join(',', shuffled.Select(column => column.Name))));
    }

    private static double Life(Random random) => Math.Ceiling(new Weibull(1.5, 1000).Sample(random));

    private static Disguise Lives(Random random)
    {
        (bool isInspected, bool isGrouped, bool isCensored) = (
            random.Next(3) == 0,
            random.Next(2) == 0,
            random.Next(3) > 0
        );
        Observation Draw(int row)
        {
            double life = Life(random);
            int count = isGrouped ? 1 + random.Next(1 + (row % 9)) : 1;
            if (isInspected)
                return IntervalCensored(50 * Math.Floor(life / 50), 50 + (50 * Math.Floor(life / 50)), count);
            return isCensored && row % 3 == 1 ? Suspension(life, count) : Failure(life, count);
        }
        Observation[] rows = [.. Enumerable.Range(0, random.Next(12, 40)).Select(Draw)];
        (string failed, string running) = Any(random, Codes);
        string text = Table(
            random,
            rows,
            (isInspected ? "lower" : "time", row => row.Lower),
            (isInspected ? "upper" : null, row => row.Upper),
            (isCensored && !isInspected ? "status" : null, row =>
                row.Kind == ObservationKind.Failure ? failed : running
            ),
            (isGrouped ? "count" : null, row => row.Count)
        );
        return new(text, LifeData.From(rows), options => OfLives(LifeDataReader.Parse(text, options)));
    }

    private static Disguise DatedLives(Random random)
    {
        (int Start, double Life, bool Failed)[] rows =
        [
            .. Enumerable.Range(0, random.Next(12, 40)).Select(row => (random.Next(900), Life(random), row % 3 > 0)),
        ];
        string text = Table(
            random,
            rows,
            ("new", row => Date(row.Start)),
            ("end", row => Date(row.Start + row.Life)),
            ("status", row => row.Failed ? "F" : "S")
        );
        var truth = LifeData.From(rows.Select(row => row.Failed ? Failure(row.Life) : Suspension(row.Life)));
        return new(text, truth, options => OfLives(LifeDataReader.Parse(text, options)));
    }

    private static Disguise Readouts(Random random)
    {
        (int Age, int Failed, int Removed)[] rows =
        [
            .. Enumerable
                .Range(1, random.Next(7, 14))
                .Select(row => (250 * row, 1 + random.Next(9), 1 + random.Next(4))),
        ];
        string text = Table(
            random,
            rows,
            ("lower", row => row.Age - 250),
            ("upper", row => row.Age),
            ("events", row => row.Failed),
            ("removed", row => row.Removed)
        );
        var truth = LifeData.From(
            rows.SelectMany(row =>
                new[] { IntervalCensored(row.Age - 250, row.Age, row.Failed), Suspension(row.Age, row.Removed) }
            )
        );
        return new(text, truth, options => OfLives(LifeDataReader.Parse(text, options)));
    }

    private static Disguise Log(Random random)
    {
        (string Name, int New, double[] Ages)[] systems =
        [
            .. Enumerable
                .Range(1, random.Next(3, 8))
                .Select(i =>
                    (
                        $"P{i}",
                        random.Next(900),
                        Enumerable.Range(0, random.Next(3, 8)).Select(_ => Life(random)).Distinct().Order().ToArray()
                    )
                ),
        ];
        var rows = systems
            .SelectMany(each => each.Ages, (each, age) => (each.Name, each.New, Age: age, IsEnd: age == each.Ages[^1]))
            .ToArray();
        ((string failed, string running), bool isDated) = (Any(random, Codes), random.Next(2) == 0);
        string text = Table(
            random,
            rows,
            ("system", row => row.Name),
            (isDated ? "new" : null, row => Date(row.New)),
            (isDated ? "date" : "age", row => isDated ? Date(row.New + row.Age) : row.Age),
            ("status", row => row.IsEnd ? running : failed)
        );
        var truth = RepairLog.From(
            systems.Select(each => RepairHistory.Until(each.Ages[^1], each.Ages[..^1]).WithName(each.Name))
        );
        return new(text, truth, options => OfLog(text, options));
    }

    private static Disguise CountedLog(Random random)
    {
        (int Age, int Events)[] rows =
        [
            .. Enumerable.Range(1, random.Next(8, 20)).Select(row => (100 * row, 1 + random.Next(9))),
        ];
        string text = Table(
            random,
            rows,
            ("lower", row => row.Age - 100),
            ("upper", row => row.Age),
            ("events", row => row.Events)
        );
        var truth = rows.Select(row => new CountedPeriod(0, row.Age - 100, row.Age, row.Events)).ToValueList();
        return new(text, truth, options =>
            Attempt.Of(
                RepairLogReader.Parse(text, options),
                file => file.Log.Periods.ToValueList(),
                file => file.Remarks
            )
        );
    }

    private static Disguise Strengths(Random random)
    {
        (string failed, string running) = Any(random, Codes);
        bool hasStatus = random.Next(2) == 0;
        (double Stress, bool Broke)[] rows =
        [
            .. Enumerable
                .Range(0, random.Next(12, 25))
                .Select(row => (Math.Round(300 + (400 * random.NextDouble()), 1), !hasStatus || row % 4 != 1)),
        ];
        string text = Table(
            random,
            rows,
            ("strength", row => row.Stress),
            (hasStatus ? "status" : null, row => row.Broke ? failed : running)
        );
        var truth = LifeData.From(rows.Select(row => row.Broke ? Failure(row.Stress) : Suspension(row.Stress)));
        return new(text, truth, options =>
            Attempt.Of(
                SpecimenRows.Read(new StringReader(text), options, null),
                file => LifeData.FromRows(file.Groups.SelectMany(group => group.Rows).Select(row => row.Strength)),
                file => file.Notes
            )
        );
    }

    private static Disguise Wind(Random random)
    {
        bool isTable = random.Next(2) == 0;
        (double Speed, int Count)[] rows =
        [
            .. Enumerable
                .Range(1, random.Next(12, 25))
                .Select(row =>
                    isTable ? (row - 0.5, 1 + random.Next(300)) : (Math.Round(1 + (12 * random.NextDouble()), 1), 1)
                ),
        ];
        string text = Table(
            random,
            rows,
            ("speed", row => row.Speed),
            (isTable ? "frequency" : null, row => row.Count)
        );
        var truth = LifeData.From(rows.Select(row => Failure(row.Speed, row.Count)));
        return new(text, truth, options =>
            Attempt.Of(WindSeries.Read(new StringReader(text), options), wind => wind.Speeds, wind => wind.Notes)
        );
    }

    private static Disguise Curve(Random random)
    {
        (double Speed, double Power)[] rows =
        [
            .. Enumerable
                .Range(3, random.Next(12, 23))
                .Select(speed => ((double)speed, Math.Min(2000.0, speed * speed * speed))),
        ];
        string text = Table(random, rows, ("speed", row => row.Speed), ("power", row => row.Power));
        return new(text, rows.ToValueList(), options =>
            Attempt.Of(
                PowerCurveRows.Read(new StringReader(text), options),
                curve => curve.Points.ToValueList(),
                curve => curve.Notes
            )
        );
    }

    private static Disguise Claims(Random random)
    {
        const string Sales = "month,quantity\n2020-01,900\n2020-02,800\n2020-03,700\n";
        bool isGrouped = random.Next(2) == 0;
        (int Sold, int Days, int Count)[] rows =
        [
            .. Enumerable
                .Range(0, random.Next(12, 30))
                .Select(_ => (random.Next(90), random.Next(32, 300), isGrouped ? random.Next(1, 5) : 1)),
        ];
        string text = Table(
            random,
            rows,
            ("sold", row => Date(row.Sold)),
            ("returned", row => Date(row.Sold + row.Days)),
            (isGrouped ? "count" : null, row => row.Count)
        );
        string plain =
            "sold,returned,quantity\n"
            + string.Concat(rows.Select(row => $"{Date(row.Sold)},{Date(row.Sold + row.Days)},{row.Count}\n"));
        Attempt Read(string claims, ReadOptions options) =>
            OfLives(WarrantyChart.ReadClaims(Bytes(claims), Bytes(Sales), null, options));
        return new(text, Read(plain, ReadOptions.Default).Value, options => Read(text, options));
    }

    private static Disguise Chart(Random random)
    {
        int months = random.Next(4, 9);
        (int Month, int Units)[] rows =
        [
            .. Enumerable.Range(1, months).Select(month => (month, random.Next(300, 900))),
        ];
        string[] returns =
        [
            string.Concat(rows.Select(row => $",2021-{row.Month + 1:00}")),
            .. rows.Select(row =>
                string.Concat(rows.Select(later => later.Month < row.Month ? "," : $",{random.Next(1, 9)}"))
            ),
        ];
        string Beside(string leaders) => string.Join('\n', leaders.Split('\n').Zip(returns, string.Concat));
        string text = Beside(
            Table(random, rows, ("sold", row => $"2021-{row.Month:00}"), ("shipped", row => row.Units))
        );
        string plain = Beside(
            "month,shipped" + string.Concat(rows.Select(row => $"\n2021-{row.Month:00},{row.Units}"))
        );
        return new(text, WarrantyChart.Parse(plain).Value.Data, options =>
            OfLives(WarrantyChart.Parse(text, null, options))
        );
    }
}
