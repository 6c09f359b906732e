namespace WeibullGen.Benchmarks;

/// <summary>A seeded file of each kind that the tool reads, all in proportion to one number of rows.</summary>
internal static class GridFiles
{
    private const int RowsInAGroup = 30;
    private const int RowsForEachGroup = 10_000;
    private const int RowsForEachPart = 10_000;
    private const int Months = 24;

    private static readonly DateOnly FirstMonth = new(2024, 1, 1);

    public static void Write(TempFolder folder, int rows)
    {
        var random = new Random(6);
        void Table(string name, string header, int count, Func<int, string> row) =>
            File.WriteAllLines(folder.At(name), Enumerable.Range(0, count).Select(row).Prepend(header));
        double Life(double factor = 1) => 0.01 + (factor * Measure.Life.Sample(random));
        string Watched(double life, double until) => life < until ? $"{life:F3},F" : $"{until:F3},S";
        string Loaded(Func<double, string> row)
        {
            double load = 1 + (2 * random.NextDouble());
            return $"{row(Life(Math.Exp(1 - (load / 2))))},{load:F3}";
        }

        Table("right.csv", "hours,status", rows, _ => Watched(Life(), Life()));
        Table("few-failures.csv", "hours,status", rows, _ => Watched(Life(100), Life()));
        Table("intervals.csv", "lower,upper", rows, _ => Inspected(Life(), random));
        Table("entry.csv", "hours,status,entry", rows, _ => Entered(random));
        Table("loaded.csv", "hours,status,load", rows, _ => Loaded(life => Watched(life, Life())));
        Table("loaded-intervals.csv", "lower,upper,load", rows, _ => Loaded(life => Inspected(life, random)));
        Table("lots.csv", "hours,status,lot", rows / RowsForEachGroup * RowsInAGroup, i =>
            $"{Watched(Life(i < RowsInAGroup ? 0.3 : 1), Life())},L{i / RowsInAGroup}"
        );
        Table("bars.csv", "strength (MPa),volume (mm3)", rows, i =>
            $"{600 * Math.Pow(-Math.Log(1 - random.NextDouble()) / (1 + (i % 3)), 0.1):F2},{10 * (1 + (i % 3))}"
        );
        Table("wind.csv", "speed (m/s),direction", rows, _ => $"{Life(0.008):F2},{random.Next(360)}");
        Table("sales.csv", "Month,Units", Months, i => $"{FirstMonth.AddMonths(i):yyyy-MM},{rows}");
        Table("claims.csv", "In service,Repair date", rows, _ => Claim(random));
        Table("steps.csv", "duration,load", 4, step => $"{(step < 3 ? "300" : "")},{step + 1}");
        File.WriteAllLines(folder.At("log.csv"), ToolRuns.RepairLog(rows));
        File.WriteAllLines(folder.At("plant.system"), Plant(rows / RowsForEachPart));
        File.Copy(Repo.At("samples/data/pumps.csv"), folder.At("pumps.csv"));
        File.Copy(Repo.At("samples/data/turbine.csv"), folder.At("turbine.csv"));
    }

    // Each unit has its own days of inspection, so no two windows are alike.
    private static string Inspected(double life, Random random)
    {
        double gap = 50 + (250 * random.NextDouble());
        double first = gap * random.NextDouble();
        double before = first + (gap * Math.Floor((life - first) / gap));
        return $"{Math.Max(0, before):F3},{before + gap + 0.001:F3}";
    }

    private static string Entered(Random random)
    {
        double entry = 600 * random.NextDouble();
        double hazard = Measure.Life.CumulativeHazard(entry) - Math.Log(1 - random.NextDouble());
        (double life, double until) = (
            0.01 + Measure.Life.Quantile(1 - Math.Exp(-hazard)),
            entry + 1 + random.Next(1800)
        );
        return $"{Math.Min(life, until):F3},{(life < until ? 'F' : 'S')},{entry:F3}";
    }

    private static string Claim(Random random)
    {
        DateOnly end = FirstMonth.AddMonths(Months);
        while (true)
        {
            DateOnly sold = FirstMonth.AddDays(random.Next(end.DayNumber - FirstMonth.DayNumber));
            DateOnly failed = sold.AddDays(1 + (int)(1.5 * Measure.Life.Sample(random)));
            if (failed < end)
                return $"{sold:O},{failed:O}";
        }
    }

    private static IEnumerable<string> Plant(int parts) =>
        Enumerable
            .Range(0, parts)
            .Select(part => $"P{part} = weibull({1 + (part % 3)}, {20_000 + (100 * part)})")
            .Append("Pump = file(\"pumps.csv\")")
            .Append(
                "Plant = series(Pump, "
                    + $"{string.Join(", ", Enumerable.Range(0, parts).Select(part => $"parallel(2 * P{part})"))})"
            );
}
