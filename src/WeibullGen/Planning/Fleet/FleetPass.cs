using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>One pass over a fleet's file: each row is read, scored and written before the next.</summary>
internal sealed class FleetPass(SavedModel model, FleetOptions options, ReadOptions reading)
{
    private readonly FleetScorer scorer = new(model);
    private readonly WorkList? top = options.Top is { } length ? new(length) : null;
    private long failed;
    private long withoutUsage;

    /// <summary>
    /// Whether the rows keep the input's byte-order mark and line ends. A program's own writer sets those.
    /// </summary>
    public bool KeepsForm { get; init; }

    public Outcome<ScoredFleet> Run(TextReader text, TextWriter? output) =>
        ReadException.Catch(() => Score(text, output));

    private void RefuseOldScores(FleetRows fleet)
    {
        if (
            fleet
                .Header.Intersect(ScoredCsv.Added(options.MeanRemainingLife), StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault() is
            { } old
        )
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The fleet already has a column {Show.Quote(old)}. Rename or remove it."
            );
        }
    }

    private ScoredFleet Score(TextReader text, TextWriter? output)
    {
        var fleet = new FleetRows(text, reading, model.Covariates, options.UsageColumn);
        Note[] unitNotes = UnitCheck.Of(model, fleet.Unit);
        RefuseOldScores(fleet);
        ScoredCsv? csv = output is null
            ? null
            : new(output, fleet, options.MeanRemainingLife, KeepsForm ? text as DecodingReader : null);
        ScoreRows(fleet, top is null ? csv : null);
        if (scorer.Units == 0)
        {
            throw new ReadException(
                DataErrorKind.TooLittleData,
                "No unit is still running, so none can be scored. "
                    + "Give running units as suspensions at their present ages."
            );
        }
        foreach (ScoredRow row in top?.Rows ?? [])
        {
            foreach (string cell in row.Cells)
                csv?.Cell(cell.AsSpan());
            csv?.End(row.Outlook);
        }
        csv?.Flush();

        Note[] usageNotes =
            withoutUsage == 0
                ? []
                : [new($"The horizon stands for the missing usage in {Show.Count(withoutUsage, "row")}.")];
        FleetForecast forecast = scorer.Forecast(options.Confidence, reading.Cancellation);
        return new(
            forecast,
            failed,
            model.Unit ?? fleet.Unit,
            fleet.Columns,
            [.. fleet.Notes, .. unitNotes, .. usageNotes]
        )
        {
            Header = fleet.Header.ToValueList(),
            Top = (top?.Rows ?? []).ToValueList(),
        };
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private void ScoreRows(FleetRows fleet, ScoredCsv? csv)
    {
        int width = fleet.Header.Length;
        while (fleet.Next())
        {
            Outlook? outlook = ScoreRow(fleet);
            if (outlook is { } risk && fleet.Life.Count > 0 && top?.Admits(risk, fleet.Line) == true)
            {
                top.Add(
                    new(
                        fleet.Line,
                        Enumerable.Range(0, width).Select(i => fleet.Cell(i).ToString()).ToValueList(),
                        risk
                    )
                );
            }
            if (csv is null)
                continue;
            for (int column = 0; column < width; column++)
                csv.Cell(fleet.Cell(column));
            csv.End(outlook);
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private Outlook? ScoreRow(FleetRows fleet)
    {
        LifeRow life = fleet.Life;
        if (life.Count > long.MaxValue - scorer.Units - failed)
            throw fleet.Problem(DataErrorKind.TooLarge, LifeDataBuilder.TooManyUnits);
        if (!life.IsSuspension)
        {
            failed += life.Count;
            return null;
        }
        withoutUsage += options.UsageColumn is not null && fleet.Usage is null ? 1 : 0;
        double usage = fleet.Usage ?? options.Horizon ?? throw fleet.NoUsage();
        Outlook outlook = scorer.Add(life.Lower, usage, fleet.Conditions, life.Count);
        return options.MeanRemainingLife
            ? outlook with
            {
                Mean = model.Parametric.At(fleet.Conditions).MeanResidualLife(life.Lower),
            }
            : outlook;
    }
}
