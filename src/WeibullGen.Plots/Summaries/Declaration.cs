using System.Globalization;

namespace WeibullGen.Plots;

/// <summary>Writes the [WeibullModel] declaration that reproduces a fit during a build.</summary>
internal static class Declaration
{
    public static string For(string path, ReadOptions reading, FitRequest request, FitSummary summary)
    {
        List<string> arguments =
        [
            $"File = {Literal(path.Replace('\\', '/'))}",
            .. reading.Columns.Select(column => $"{column.Role}Column = {Literal(column.Name)}"),
        ];
        void Add(bool wanted, string name, string value) => arguments.AddRange(wanted ? [$"{name} = {value}"] : []);
        void Choice<T>(string name, T value)
            where T : struct, Enum => Add(!value.Equals(default(T)), name, $"{typeof(T).Name}.{value}");
        Add(reading.FailureValue is not null, "FailureValue", Literal(reading.FailureValue ?? ""));
        Choice("DecimalMark", reading.DecimalMark);
        Choice("DateOrder", reading.DateOrder);
        Choice("TableValues", reading.TableValues);
        Add(
            reading.AsOf is not null,
            "AsOf",
            Literal(
                reading.AsOf?.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture).Replace(" 00:00:00", "", StringComparison.Ordinal) ?? ""
            )
        );
        Choice("Method", request.Method ?? default);
        Choice("Model", request.Model);
        Choice("Ranks", request.Options.Ranks);
        Add(request.Options.FixedShape is not null, "FixedShape", Show.Exact(request.Options.FixedShape ?? 0));
        Choice("Bounds", summary.Options.Method);
        Add(
            request.Confidence != BoundOptions.Default.Confidence && summary.Fit is ModelFit { HasBounds: true } or WeibayesFit,
            "Confidence",
            Show.Exact(request.Confidence)
        );
        Choice(
            "Unit",
            Enum.GetValues<TimeUnit>()
                .FirstOrDefault(unit => unit.ToString().Equals(summary.File?.Unit ?? summary.Unit, StringComparison.OrdinalIgnoreCase))
        );
        return $"""
            // In the project file: <AdditionalFiles Include="{Show.Plain(System.Net.WebUtility.HtmlEncode(path.Replace('\\', '/')))}" />
            // File is relative to this source file.
            [WeibullModel({string.Join(", ", arguments)})]
            public static partial class {TypeName(path)};
            """;
    }

    private static string Literal(string text) =>
        $"\"{Show.Plain(text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))}\"";

    // The suffix keeps a file named survival.csv from giving a type that clashes with its own member.
    private static string TypeName(string path)
    {
        string[] words = string.Concat(Path.GetFileNameWithoutExtension(path).Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return (name is [>= 'A' and <= 'Z', ..] ? name : "Life" + name) + "Model";
    }
}
