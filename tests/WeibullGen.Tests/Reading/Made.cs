using System.Globalization;

namespace WeibullGen.Tests.Reading;

/// <summary>Made-up files, too long to write out.</summary>
internal static class Made
{
    public static string Table(string header, int rows, Func<int, FormattableString> row) =>
        string.Concat(
            Enumerable
                .Range(0, rows)
                .Select(i => FormattableString.Invariant(row(i)) + "\n")
                .Prepend(header.Length > 0 ? header + "\n" : "")
        );

    /// <summary>A whole number below a limit, in no order from row to row.</summary>
    public static int Draw(int row, int limit, int column = 0) =>
        new Random((7919 * row) + (104_729 * column) + (row * row)).Next(limit);

    public static int Life(int row) => 40 + Draw(row, 1500, 9);

    public static double Speed(int row) => (10 + Draw(row, 110, 8)) / 10.0;

    public static string OneOf(int row, string values, int column = 0) =>
        values.Split('|') is var all ? all[Draw(row, all.Length, column)] : "";

    public static string Day(int days) =>
        new DateTime(2020, 1, 1).AddDays(days).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
