namespace WeibullGen;

/// <summary>
/// WAsP's table of a wind climate. Under a title and a place come the number of sectors, with a factor for the speeds
/// and an offset for the directions; each sector's share of the time; and each bin's upper speed with its share of each
/// sector. One variant has no line of shares, and counts in its bins.
/// </summary>
internal static class SectorTable
{
    private const int MostLines = 500;

    /// <summary>Null if the text is not such a table.</summary>
    public static WindReadings? Read(Sheet sheet)
    {
        Line[] lines = Lines(sheet);
        if (
            sheet.Options.SpeedColumn is not null
            || lines
                is not [
                    { Number: 2 } place,
                    { Values: [var count, var factor, var offset, ..] } head,
                    var next,
                    var after,
                    ..,
                ]
            || head.Values.Length > 4
            || head.Values.Any(double.IsNaN)
            || (
                next.Values.Length - count is not (0 or 1)
                && !(next.Values.Length >= 4 && after.Values.Length == next.Values.Length + 1)
            )
            || lines.Skip(1).All(line => line.Values.Length == head.Values.Length)
        )
        {
            return null;
        }

        if (count < 1 || next.Values.Length - count is not (0 or 1) || !(factor > 0) || Math.Abs(offset) > 360)
        {
            throw head.Problem(
                "A WAsP table gives here its number of sectors, of which the next line has "
                    + $"{Show.Count(next.Values.Length)}, "
                    + "a speed factor above 0, and an offset in degrees. Correct them."
            );
        }

        int sectors = (int)count;
        bool hasShares = next.Values.Length == sectors;
        Line[] bins = [.. lines.Skip(hasShares ? 3 : 2)];
        Check(sheet, lines.Skip(2), bins, sectors);
        double[] totals = [.. Enumerable.Range(1, sectors).Select(sector => bins.Sum(bin => bin.Values[sector]))];
        double[] weights = hasShares ? next.Values : totals;
        if (Enumerable.Range(0, sectors).Where(i => weights[i] > 0 && totals[i] == 0).ToArray() is [var empty, ..])
            throw next.Problem($"Sector {empty + 1} has a share of the time, but no speeds. Correct it.");

        double[] edges =
        [
            0,
            .. bins.Select(bin =>
                bin.Values[0]
                * factor
                * (sheet.Options.SpeedFactor ?? 1)
                * KnownUnits.MetresPerSecond(sheet.Options.SpeedUnit)
            ),
        ];
        double Share(int sector, int bin) => totals[sector] > 0 ? bins[bin].Values[sector + 1] / totals[sector] : 0;
        double Pooled(int bin) => weights.Select((weight, sector) => weight * Share(sector, bin)).Sum() / weights.Sum();
        SectorReadings Sector(double weight, int i) =>
            new(Compass.Normal((360.0 * i / sectors) + offset), weight, Binned(edges, bin => Share(i, bin)));

        sheet.Options.Trace?.Record("a table of speeds by sector", []);
        return new(
            Binned(edges, Pooled),
            0,
            0,
            [.. Notes(sectors, factor, offset, hasShares ? weights.Sum() : 100), .. Unequal(totals, weights)]
        )
        {
            HasShares = true,
            Sectors = [.. weights.Select(Sector)],
            Place =
                place.Values is [var north, var east, var height] && Scalar.IsFinite(north + east + height)
                    ? (north, east, height)
                    : null,
        };
    }

    private static Line[] Lines(Sheet sheet)
    {
        if (sheet.Start.Rest is not null)
            return [];
        IEnumerable<SampleRow> rows = (sheet.Start with { Text = sheet.Start.Text.Replace('\t', ' ') }).Rows(
            RowScanner.Spaces,
            MostLines
        );
        return
        [
            .. rows.SkipWhile(row => row.Line < 2)
                .Select(row => new Line(
                    row.Line,
                    [.. row.Cells.Select(cell => NumberText.Loosely(cell) ?? double.NaN)]
                )),
        ];
    }

    private static void Check(Sheet sheet, IEnumerable<Line> lines, Line[] bins, int sectors)
    {
        if (sheet.Options.Sectors is { } asked && asked != sectors)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The file has its own {Show.Count(sectors, "sector")}. Remove {WindSettings.Sectors}."
            );
        }
        if (sheet.Options.Where.Count > 0 || sheet.Options.ColumnNames.Any())
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"A WAsP table has no columns to name. Remove {ReadSettings.Where}, and any option that names one."
            );
        }
        if (bins.Length > MostLines - 6)
            throw bins[^1].Problem($"The table has more than the limit of {MostLines - 6} bins. Use wider ones.");
        if (lines.FirstOrDefault(line => !line.Values.All(value => value is >= 0 and < 1e12)) is { } wrong)
            throw wrong.Problem("A WAsP table has only numbers from 0 up here. Correct it.");
        if (Array.Find(bins, bin => bin.Values.Length != sectors + 1) is { } ragged)
        {
            throw ragged.Problem(
                $"A bin of this WAsP table needs its upper speed and {Show.Count(sectors, "share")}, but the line "
                    + $"has {Show.Count(ragged.Values.Length, "number")}. Correct it. A table of Weibull "
                    + "parameters cannot be read."
            );
        }
        if (bins.Skip(1).Where((bin, i) => !(bin.Values[0] > bins[i].Values[0])).FirstOrDefault() is { } falling)
            throw falling.Problem("The bins' upper speeds must rise. Correct it.");
        if (bins[0].Values[0] == 0 && bins[0].Values.Sum() > 0)
        {
            throw bins[0]
                .Problem("Each speed is the top of its bin, so this one cannot be 0. Give the bins' upper speeds.");
        }
    }

    private static LifeData Binned(double[] edges, Func<int, double> share)
    {
        LifeRow Row(int bin) =>
            new(
                edges[bin],
                edges[bin + 1],
                share(bin) > 0 ? (long)Math.Round(share(bin) * WindSeries.PartsOfAShare) : 0
            );
        return LifeData.FromRows(
            Enumerable.Range(0, edges.Length - 1).Select(Row).Where(row => row.Count > 0 && Scalar.IsFinite(row.Upper))
        );
    }

    private static IEnumerable<Note> Notes(int sectors, double factor, double offset, double percent)
    {
        yield return new(
            $"The file is a WAsP table of {Show.Count(sectors, "sector")}. Each speed is the top of its bin."
        );
        if (factor != 1)
            yield return new($"Its speeds are multiplied by its factor, {Show.Exact(factor)}.");
        if (offset != 0)
            yield return new($"Its sectors are turned clockwise by its offset, {Show.Exact(offset)} degrees.");
        if (Math.Abs(percent - 100) > 2 && Math.Abs(percent - 1) > 0.02)
        {
            yield return new(
                $"The sectors' shares add up to {Show.Number(percent)}, not 100, and are scaled to make up the whole.",
                Doubt.Possible
            );
        }
    }

    // Each sector's bins add up to one whole, or else to its own part of the whole.
    private static IEnumerable<Note> Unequal(double[] totals, double[] weights)
    {
        static bool AreAlike(IEnumerable<double> values) => !values.Any() || values.Min() > 0.97 * values.Max();
        int[] used = [.. Enumerable.Range(0, totals.Length).Where(i => weights[i] > 0)];
        if (!AreAlike(used.Select(i => totals[i])) && !AreAlike(used.Select(i => totals[i] / weights[i])))
        {
            yield return new(
                $"The sectors' bins add up to between {Show.Number(used.Min(i => totals[i]), 4)} and "
                    + $"{Show.Number(used.Max(i => totals[i]), 4)}, "
                    + "and not to 1,000 each. They are scaled to make up the whole, which is wrong if the table "
                    + "was cut short.",
                Doubt.Probable
            );
        }
    }

    private sealed record Line(int Number, double[] Values)
    {
        public ReadException Problem(string message) => new(new DataError(DataErrorKind.BadLayout, message, Number, 1));
    }
}
