using System.Text.Json.Nodes;
using static WeibullGen.Analyses.JsonFields;

namespace WeibullGen.Analyses;

internal sealed class WarrantyResult(DecisionBasis basis, WarrantyForecast forecast, string? unit) : Result
{
    private const string UpperBoundNote =
        "These figures take life at its lower bound, and the intervals add chance in which units fail. "
        + "There may be far fewer returns, or none.";

    // Fewer returns than this are shown as none.
    private const double Negligible = 1e-3;

    public bool HasEnd { get; init; }

    public bool HasCost { get; init; }

    public UsageSummary? Usage { get; init; }

    public CohortReport? Cohorts { get; init; }

    public override IEnumerable<Warning> Warnings => [.. basis.Warnings, .. Cohorts?.Warnings ?? []];

    /// <summary>The date to which the ages of dated lives run.</summary>
    public DateTime? AsOf { get; init; }

    // The calendars that JSON and the headline name, as they were released.
    private ForecastCalendar? MonthsOrQuarters => ForecastCalendar.OfMonthsOrQuarters(basis.File, forecast);

    private ForecastCalendar? Calendar =>
        MonthsOrQuarters
        ?? ForecastCalendar.OfYears(basis.File, forecast)
        ?? ForecastCalendar.OfDays(basis.File, AsOf, forecast);

    // Those sold after the last period forecast can bring no return in it.
    private long FutureUnits => forecast.Terms.FutureSales.Where((_, ahead) => ahead < forecast.Total.To).Sum();

    private bool IsUpperBound => forecast.IsUpperBound;

    public override IEnumerable<Block> Blocks()
    {
        string most = IsUpperBound ? ", at most" : "";
        string when = Calendar?.Title ?? (unit is null ? "From now" : $"From now ({unit})");
        string[] header = [when, "Returns" + most, "Interval", "Cost" + most, "Cost interval"];
        string[][] rows =
        [
            .. forecast.Periods.Select(period =>
                Row(Calendar?.Name(period) ?? $"{Show.Number(period.From)} to {Show.Number(period.To)}", period)
            ),
            Row("Total", forecast.Total),
        ];
        int columns = HasCost ? 5 : 3;
        return
        [
            new Prose($"{Cohorts?.Headline()} {Headline()}".TrimStart(), Tone.Lead),
            .. basis.Preface,
            .. Cohorts?.Blocks() ?? [],
            new Prose(Subject(), Tone.Heading),
            new Grid(header[..columns], Array.ConvertAll(rows, row => row[..columns])),
            new Prose(IsUpperBound ? UpperBoundNote : forecast.Coverage, Tone.Note),
            .. PastTheData.Note(basis.Life, forecast.OldestAge),
            .. Usage is null ? [] : (Block[])[UsageSummary.Unknowns],
            .. basis.FitWarnings.AsProse(),
            .. Cohorts?.Warnings.AsProse() ?? [],
        ];
    }

    public override JsonObject Json() =>
        basis
            .Json()
            .With("usage", Usage?.Json())
            .With("cohorts", Cohorts?.Json())
            .With("unitsCovered", forecast.UnitsCovered)
            .With("futureUnits", forecast.Terms.FutureSales.Count > 0 ? FutureUnits : null)
            .With("confidence", forecast.Confidence)
            .With("coverage", forecast.Coverage)
            .With("periods", List(forecast.Periods, Json))
            .With("total", Json(forecast.Total));

    public override Chart Chart(ChartOptions canvas) => Cohorts?.Chart(canvas) ?? Forecast(canvas);

    public override ResultTable? Table() => Cohorts?.Table();

    public override Report Report()
    {
        var canvas = new ChartOptions { IsInline = true, Unit = unit };
        Chart?[] charts = [Cohorts?.Chart(canvas), Forecast(canvas), Probability(canvas)];
        return new(null, [new(Blocks(), [.. charts.OfType<Chart>()], [])]);
    }

    private Chart Forecast(ChartOptions canvas) =>
        ForecastChart.Of(forecast, basis.File?.PastReturns ?? [], Calendar, canvas with { Unit = unit });

    // A life that was given or saved has no data of its own to draw.
    private Chart? Probability(ChartOptions canvas)
    {
        FittedLife life = basis.Life;
        BoundOptions bounds = life is { HasDraws: true, BoundMethod: { } method }
            ? BoundOptions.Default.WithOwnMethod(method)
            : BoundOptions.Default;
        return life.Lives is null
            ? null
            : ProbabilityChart.Of(life, canvas with { Bounds = bounds, Asked = new([forecast.OldestAge], []) });
    }

    private string Subject()
    {
        string units = Show.Count(forecast.UnitsCovered, "unit");
        string cover =
            Usage is not null ? $"{units} within the age limit, each until it reaches {Usage.Limit}"
            : HasEnd ? $"{units} under warranty"
            : $"{units} under a warranty with no end";
        return $"Forecast for {cover}{(FutureUnits > 0 ? $", and {Show.Count(FutureUnits)} still to be sold" : "")}";
    }

    private string[] Row(string name, WarrantyPeriod period)
    {
        (double expected, double money) = period.Returns < Negligible ? (0, 0) : (period.Returns, period.Cost);
        var returns = BoundedText.Expected(expected, period.Lower, period.Upper, forecast.UnitsCovered + FutureUnits);
        var cost = BoundedText.Expected(
            money,
            period.CostLower,
            period.CostUpper,
            double.PositiveInfinity,
            hasWholeEnds: false
        );
        string Range(BoundedText text) => IsUpperBound ? $"0 to {text.Upper}" : text.Range;
        return [name, returns.Estimate, Range(returns), cost.Estimate, Range(cost)];
    }

    private JsonObject Json(WarrantyPeriod period) =>
        new JsonObject
        {
            ["from"] = Number(period.From),
            ["to"] = Number(period.To),
            ["returns"] = Number(period.Returns),
            ["lower"] = period.Lower,
            ["upper"] = period.Upper,
            ["cost"] = Number(period.Cost),
            ["costLower"] = Number(period.CostLower),
            ["costUpper"] = Number(period.CostUpper),
        }.With("period", MonthsOrQuarters?.Name(period));

    private string Headline()
    {
        string[] total = Row("", forecast.Total);
        string cost = HasCost ? $", costing {total[3]} ({total[4]})" : "";
        string stretch = $"{Show.Number(forecast.Total.To)} {unit ?? "units of time"}";
        stretch += MonthsOrQuarters is { } calendar
            ? $", to the end of {calendar.Starting(forecast.Total.To - 1)}"
            : "";
        if (basis.Life.WeibayesConfidence is { } level)
        {
            return $"With {Show.Percent(level, 6)} confidence, the returns to expect in the next {stretch} "
                + $"are at most {total[1]}{Assumption.Of(basis.Life)}.";
        }
        return $"Expect {total[1]} returns ({Show.Percent(forecast.Confidence, 6)} interval: {total[2]}) "
            + $"in the next {stretch}{cost}{Assumption.Of(basis.Life)}.";
    }
}
