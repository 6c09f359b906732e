using System.Globalization;
using System.Text.RegularExpressions;

namespace WeibullGen;

/// <summary>Reads a shipments-and-returns (Nevada) chart: a row for each shipment, with its period, its size, and its returns in each later period.</summary>
public static class WarrantyChart
{
    private static readonly string[] Months =
    [
        "yyyy-M",
        "yyyy/M",
        "M/yyyy",
        "M-yyyy",
        "MMM yyyy",
        "MMMM yyyy",
        "MMM-yyyy",
        "MMM-yy",
        "MMM yy",
        "yyyy MMM",
        "yyyy-MMM",
    ];

    /// <summary>Turns returns into failures, and the rest of each shipment into suspensions at its present age or the end of the warranty.</summary>
    public static Outcome<DataFile> Read(Stream stream, WarrantyOptions? terms = null, ReadOptions? options = null) =>
        Read(new DecodingReader(Guard.NotNull(stream)), terms, options);

    /// <summary>Reads the text of a chart.</summary>
    public static Outcome<DataFile> Parse(string text, WarrantyOptions? terms = null, ReadOptions? options = null) =>
        Read(new StringReader(Guard.NotNull(text)), terms, options);

    internal static Outcome<DataFile> Read(TextReader text, WarrantyOptions? terms, ReadOptions? options) =>
        ReadException.Catch(() => Read(Open(text, options ?? ReadOptions.Default), terms ?? WarrantyOptions.Default));

    internal static bool IsChart(TextReader text, ReadOptions options) =>
        ReadException.Catch(() => Open(text, options).Header).TryGetValue(out string[]? header)
        && header.Length > 2
        && (header.Take(2).Any(IsShipped) || Period(header[2]) is not null);

    private static Sheet Open(TextReader text, ReadOptions options) => new(text, options, IsShipped);

    private static bool IsShipped(string header) =>
        ColumnName.Of(header).Key
            is "shipped"
                or "shipments"
                or "unitsshipped"
                or "quantityshipped"
                or "qtyshipped"
                or "sold"
                or "sales"
                or "unitssold";

    private static DataFile Read(Sheet sheet, WarrantyOptions terms)
    {
        int shipped = IsShipped(sheet.Header[0]) ? 0 : 1,
            label = 1 - shipped;
        int[] columns =
        [
            .. Enumerable
                .Range(2, Math.Max(0, sheet.Header.Length - 2))
                .Where(column =>
                    ColumnName.Of(sheet.Header[column]).Key != "total" && (sheet.Header[column].Length > 0 || sheet.Values(column).Any())
                ),
        ];
        (int Index, string Unit)[] periods =
        [
            .. columns.Select(column => Period(sheet.Header[column])).TakeWhile(period => period is not null).Select(period => period!.Value),
        ];
        if (
            columns.Length == 0
            || periods.Length < columns.Length
            || periods.Where((period, i) => period != (periods[0].Index + i, periods[0].Unit)).Any()
        )
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                "A chart's header is the shipping period, the units shipped, and then consecutive periods of return, written as 2010-07, 2010-Q3 or 1, 2, 3."
            );
        }

        sheet.ChooseDecimalMark([shipped, .. columns]);
        var builder = new LifeDataBuilder();
        int blanks = 0;
        while (sheet.Next())
        {
            int sent =
                Period(sheet.Row.Text(label)) is { } period && period.Unit == periods[0].Unit
                    ? period.Index
                    : throw sheet.Row.At(
                        label,
                        DataErrorKind.BadCell,
                        $"{Show.Quote(sheet.Row.Text(label))} is not a period like those of the header. Write both the same way, such as 2010-06."
                    );
            if (sent < periods[0].Index - 1 || sent > periods[^1].Index)
            {
                throw sheet.Row.At(
                    label,
                    DataErrorKind.BadCell,
                    "The periods of return must run from just after the first shipment to the last. Add the missing columns, or remove this row."
                );
            }

            long running = sheet.Count(shipped);
            for (int i = 0; i < columns.Length; i++)
            {
                int age = periods[i].Index - sent;
                bool blank = Sheet.IsMissing(sheet.Row[columns[i]]);
                long returns = blank ? 0 : sheet.Count(columns[i]);
                blanks += blank && age > 0 && age <= terms.WarrantyLength ? 1 : 0;
                if (returns > 0 && Impossible(age, returns, running, terms) is { } reason)
                    throw sheet.Row.At(columns[i], DataErrorKind.BadCell, reason);
                LifeRows.Add(builder, new(terms.IntervalAges ? age - 1 : age, age, returns), sheet, columns[i]);
                running -= returns;
            }
            LifeRows.Add(builder, new(Math.Min(periods[^1].Index - sent, terms.WarrantyLength), double.PositiveInfinity, running), sheet, shipped);
        }
        if (blanks > 0)
            sheet.Notes.Add($"Took {Show.Count(blanks, "empty cell")} as no returns.");
        string ages = terms.IntervalAges ? "a failure during its period" : "a failure at exactly its age in whole periods";
        return new(
            builder.Build(),
            null,
            periods[0].Unit,
            [],
            [$"The file is a shipments-and-returns chart, and each return is {ages}.", .. sheet.Notes]
        );
    }

    private static string? Impossible(int age, long returns, long running, WarrantyOptions terms) =>
        age <= 0
            ? "These returns are not after their shipment's period, so they have no age. Label each shipment with the period before its first returns."
        : age > terms.WarrantyLength ? $"These returns are at age {age}, after the warranty has ended. Remove them, or correct `WarrantyLength`."
        : returns > running
            ? "This shipment has more returns than units shipped. Correct the counts; each cell holds one period's returns, not a running total."
        : null;

    private static (int Index, string Unit)? Period(string label)
    {
        if (
            DateTime.TryParseExact(label, Months, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime month)
            || (DateText.Parse(label, DateOrder.MonthFirst) is { } day && (month = day) == day)
        )
        {
            return ((12 * month.Year) + month.Month, "months");
        }

        static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
        return Regex.Match(label, "^(?<year>[0-9]{4})[- ]?[Qq](?<quarter>[1-4])$|^[Qq](?<quarter>[1-4])[- ]?(?<year>[0-9]{4})$")
                is { Success: true, Groups: var quarter }
                ? ((4 * Whole(quarter["year"])) + Whole(quarter["quarter"]), "quarters")
            : Regex.Match(label, "^[A-Za-z]*[ _]?([0-9]{1,4})$") is { Success: true, Groups: var number } ? (Whole(number[1]), "periods")
            : null;
    }
}
