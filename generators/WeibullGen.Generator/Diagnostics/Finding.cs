using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace WeibullGen.Generator;

/// <summary>
/// A spot in a model's declaration or data file, described without syntax. The default is the type's name.
/// </summary>
internal readonly record struct Place(
    int? Attribute,
    string? Argument = null,
    int? Position = null,
    (string Path, TextSpan Span, LinePositionSpan Lines)? InFile = null
)
{
    /// <summary>A word within the argument's string.</summary>
    public WordPlace? Word { get; init; }
}

/// <summary>A diagnostic that has no location yet.</summary>
internal sealed record Finding(DiagnosticDescriptor Descriptor, Place Place, string Message)
{
    /// <summary>The text that the argument, or its word, should have, for the code fix.</summary>
    public string? Correction { get; init; }

    /// <summary>The arguments that would confirm the columns that were guessed, for the code fix.</summary>
    public IReadOnlyList<(string Setting, string Column)>? Pins { get; init; }

    /// <summary>Suggests the nearest name in place of one within an argument's text.</summary>
    public Finding Correcting(string argument, Misspelling? slip)
    {
        if (slip is null)
            return this;
        var name = new Regex($@"(?<=(?:^|[,=])\s*){Regex.Escape(slip.Typed.Trim())}(?=\s*(?:$|[,=]))");
        return this with
        {
            Message = $"{Message} Did you mean {Show.Quote(slip.Nearest)}?",
            Correction = name.Replace(argument, _ => slip.Nearest, 1),
        };
    }

    public Diagnostic Bind(INamedTypeSymbol? type)
    {
        var properties = ImmutableDictionary<string, string?>.Empty;
        Location? location = Locate(type);
        Location? ofWord = location is null ? null : Place.Word?.Within(location);

        // A word that cannot be found in the source, as in a constant, cannot be corrected there.
        if (Correction is not null && (Place.Word is null || ofWord is not null))
            properties = properties.Add(nameof(Correction), Correction);
        foreach ((string setting, string column) in Pins ?? [])
            properties = properties.SetItem(setting, column);
        return Diagnostic.Create(Descriptor, ofWord ?? location, properties, Message);
    }

    private Location? Locate(INamedTypeSymbol? type)
    {
        if (Place.InFile is var (path, span, lines))
            return Location.Create(path, span, lines);
        if (
            Place.Attribute is not { } index
            || type?.GetAttributes().ElementAtOrDefault(index)?.ApplicationSyntaxReference?.GetSyntax()
                is not AttributeSyntax attribute
        )
        {
            return type?.Locations.FirstOrDefault();
        }

        IEnumerable<AttributeArgumentSyntax> arguments = attribute.ArgumentList?.Arguments ?? [];
        SyntaxNode? argument = Place.Position is { } position
            ? arguments
                .TakeWhile(each => each.NameEquals is null && each.NameColon is null)
                .ElementAtOrDefault(position)
            : arguments.FirstOrDefault(each =>
                Place.Argument is not null && each.NameEquals?.Name.Identifier.ValueText == Place.Argument
            );
        return (argument ?? attribute).GetLocation();
    }
}

/// <summary>Carries the finding that stops one model.</summary>
internal sealed class ModelException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding => finding;
}
