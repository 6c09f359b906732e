using System.Security;
using Microsoft.CodeAnalysis.Text;

namespace WeibullGen.Generator;

/// <summary>Reads a model's file, placing each error at its cell.</summary>
internal static class FileData
{
    private const int MaxRows = 1_000_000;

    private static readonly ColumnRole[] Roles = (ColumnRole[])Enum.GetValues(typeof(ColumnRole));

    public static IEnumerable<string> Settings =>
        [.. Roles.Select(role => role + "Column"), "FailureValue", "DecimalMark", "DateOrder", "AsOf", "TableValues"];

    public static DataFile Read(ModelInput input, CancellationToken cancellation)
    {
        AttributeUse model = input.Declaration.Model;
        string name = Show.Quote((string)model["File"]!);
        if (input.File?.GetText(cancellation) is not { } text)
        {
            throw Catalogue.FileNotFound.Stop(
                model.At("File"),
                input.File is null
                    ? $"{name} is missing, or is not an AdditionalFiles item. The path is relative to this source file; if it is right, add this to an ItemGroup of the project: <AdditionalFiles Include=\"{Show.Plain(SecurityElement.Escape(input.Include))}\" />"
                    : $"{name} is an AdditionalFiles item, but is missing or is not text. Restore it, or save it as CSV."
            );
        }
        // Twice the limit leaves room for blank lines; the reader counts the rows themselves.
        Outcome<DataFile> file =
            text.Lines.Count > 2 * MaxRows ? Sheet.TooManyRows(MaxRows).Error : LifeDataReader.Parse(text.ToString(), Options(model, cancellation));
        return file.IsSuccess
            ? file.Value
            : throw Catalogue
                .ForReading(file.Error.Kind)
                .Stop(
                    Locate(file.Error, text, input.File.Path) ?? model.At("File"),
                    file.Error.Line is null ? $"{name}: {file.Error}" : file.Error.ToString()
                );
    }

    private static ReadOptions Options(AttributeUse model, CancellationToken cancellation)
    {
        ReadOptions options = (ReadOptions.Default with { MaxRows = MaxRows })
            .WithCancellation(cancellation)
            .WithDecimalMark(model.Choice<DecimalMark>("DecimalMark") ?? default)
            .WithDateOrder(model.Choice<DateOrder>("DateOrder") ?? default)
            .WithTableValues(model.Choice<TableValues>("TableValues") ?? default);
        foreach (ColumnRole role in Roles)
            options = model[role + "Column"] is string column ? options.WithColumn(role, column) : options;
        options = model["FailureValue"] is string value ? options.WithFailureValue(value) : options;
        return model["AsOf"] is not string date
            ? options
            : options.WithAsOf(
                DateText.ParsePlain(date)
                    ?? throw Catalogue.InvalidArgument.Stop(model.At("AsOf"), $"AsOf must be a date such as 2020-12-31, but is {Show.Quote(date)}.")
            );
    }

    private static Place? Locate(DataError error, SourceText text, string path)
    {
        if (error.Line is not { } number || number > text.Lines.Count)
            return null;
        int start = Math.Min(text.Length, text.Lines[number - 1].Start + error.Characters.Start);
        var span = TextSpan.FromBounds(start, Math.Min(text.Length, start + error.Characters.Length));
        return new Place(null, InFile: (path, span, text.Lines.GetLinePositionSpan(span)));
    }
}
