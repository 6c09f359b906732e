using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Counts the units of a fleet that lie beyond what the model's data showed.</summary>
internal sealed class ExtrapolatedUnits(SavedModel model)
{
    // The oldest units of a fleet always run on past its own data. That matters once they bring this share of failures.
    private const double MaterialShare = 0.2;

    private readonly (double First, double Last) ages = (model.Data.FirstAge, model.Data.LastAge);
    private readonly TestedCovariate[] covariates = [.. model.Covariates];
    private readonly long[] outside = new long[model.Covariates.Count];
    private long older;
    private long younger;
    private long passing;
    private double passingFailures;

    /// <summary>The units whose present age or conditions are beyond the data's.</summary>
    public long Units { get; private set; }

    [MethodImpl(LaneOperators.HotLoop)]
    public void Add(in FleetUnit unit, long count)
    {
        bool isBeyond = unit.Age > ages.Last || unit.Age < ages.First;
        older += unit.Age > ages.Last ? count : 0;
        younger += unit.Age < ages.First ? count : 0;
        if (unit.Age <= ages.Last && unit.Age + unit.Usage > ages.Last)
            (passing, passingFailures) = (passing + count, passingFailures + (count * unit.Chance));
        for (int i = 0; i < covariates.Length; i++)
        {
            // A category's range is NaN, which nothing is outside.
            if (unit.Conditions[i] < covariates[i].Least || unit.Conditions[i] > covariates[i].Most)
                (outside[i], isBeyond) = (outside[i] + count, true);
        }
        Units += isBeyond ? count : 0;
    }

    public FitWarning[] Warnings(double expected)
    {
        string last = $"{Show.Number(ages.Last)} {Show.Plain(model.Unit ?? "")}".TrimEnd();
        (long Units, string Reason)[] groups =
        [
            (older, $"older than the data's last age, {last}"),
            (younger, $"younger than the data's first age, {Show.Number(ages.First)}"),
            .. covariates.Select(
                (each, i) => (outside[i], $"with {Show.Quote(each.Name)} outside the tested {each.Range}")
            ),
        ];
        List<string> sentences = [];
        if (Units > 0)
        {
            IEnumerable<string> counts = groups
                .Where(group => group.Units > 0)
                .Select(group => group.Units == Units ? group.Reason : $"{Show.Count(group.Units)} {group.Reason}");
            sentences.Add($"The model is extrapolated for {Show.Count(Units, "unit")}, {Show.List(counts, "and")}.");
        }
        if (passingFailures > MaterialShare * expected)
        {
            sentences.Add(
                $"{Show.Percent(passingFailures / expected, 2)} of the expected failures are among "
                    + $"{Show.Count(passing, "unit")} that will run past the data's last age, {last}."
            );
        }
        const string Caution = "The forecast takes the model to hold there, which the data cannot show.";
        return sentences.Count == 0
            ? []
            : [new(FitWarningCode.Extrapolation, string.Join(" ", [.. sentences, Caution]))];
    }
}
