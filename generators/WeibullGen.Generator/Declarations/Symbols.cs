using Microsoft.CodeAnalysis;

namespace WeibullGen.Generator;

/// <summary>Questions about the compiler's symbols.</summary>
internal static class Symbols
{
    /// <summary>The short name of one of our attributes, or null.</summary>
    public static string? OurName(this AttributeData attribute) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Class, ContainingAssembly.Name: "WeibullGen", Name: var name }
        && name.EndsWith(nameof(Attribute), StringComparison.Ordinal)
            ? name.Substring(0, name.Length - nameof(Attribute).Length)
            : null;

    public static bool IsModel(this ISymbol type) =>
        type.GetAttributes().Any(attribute => attribute.OurName() == "WeibullModel");

    public static bool IsSystem(this ISymbol type) =>
        type.GetAttributes().Any(attribute => attribute.OurName() == SystemDeclaration.AttributeName);

    /// <summary>The types that enclose a type, outermost first, and then itself.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type) =>
        type.ContainingType is null ? [type] : AndContainers(type.ContainingType).Append(type);

    /// <summary>The parts of a namespace's name, outermost first.</summary>
    public static IEnumerable<string> Parts(this INamespaceSymbol space) =>
        space.IsGlobalNamespace ? [] : Parts(space.ContainingNamespace).Append(space.Name);

    public static string FullMetadataName(this INamedTypeSymbol type) =>
        string.Concat(type.ContainingNamespace.Parts().Select(part => part + "."))
        + string.Join("+", type.AndContainers().Select(each => each.MetadataName));
}
