using Microsoft.CodeAnalysis;
using WeibullGen.Systems;

namespace WeibullGen.Generator;

/// <summary>Looks up the names in a system's text as the compiler would at its attribute.</summary>
internal static class SystemDeclarationReader
{
    public const string SystemAttribute = "WeibullGen.SystemModelAttribute";

    public static SystemDeclaration? Read(GeneratorAttributeSyntaxContext syntax)
    {
        if (DeclarationReader.Read(syntax, SystemDeclaration.AttributeName) is not { } declaration)
            return null;
        var system = new SystemDeclaration(
            declaration,
            Array.Empty<NamedModel>().ToValueList(),
            Array.Empty<NamedModel>().ToValueList()
        );

        // A fault in the text is reported when the system is evaluated.
        if (
            declaration.Problem is not null
            || !ReadException.Catch(() => Tokenizer.Read(system.Text)).TryGetValue(out List<Token>? tokens)
        )
        {
            return system;
        }

        (SemanticModel meaning, int position) = (
            syntax.SemanticModel,
            syntax.Attributes[0].ApplicationSyntaxReference!.Span.Start + 1
        );
        IEnumerable<string> Words(Func<Token, bool> byNext) =>
            tokens
                .Where((token, i) => token.Kind == TokenKind.Name && byNext(tokens[i + 1]))
                .Select(token => token.Text)
                .Distinct();
        NamedModel[] found = [.. Words(_ => true).Select(name => Find(name, meaning, position)).OfType<NamedModel>()];
        bool needsHint = Words(next => !next.Is('(') && !next.Is(':'))
            .Except(Words(next => next.Is('=')))
            .Except(found.Select(name => name.Text))
            .Any();
        IEnumerable<NamedModel> inScope = needsHint
            ? meaning
                .LookupNamespacesAndTypes(position)
                .OfType<INamedTypeSymbol>()
                .Where(IsOurs)
                .Select(type => new NamedModel(type.Name, type.FullMetadataName(), null))
            : [];
        return system with
        {
            Names = found.ToValueList(),
            InScope = inScope.OrderBy(name => name.Text, StringComparer.Ordinal).ToValueList(),
        };
    }

    private static bool IsOurs(INamedTypeSymbol type) => type.IsModel() || type.IsSystem();

    // The compiler knows the start of a name. A group is generated, and so is whatever is left.
    private static NamedModel? Find(string name, SemanticModel meaning, int position)
    {
        string[] words = name.Split('.');
        (INamespaceOrTypeSymbol? container, NamedModel? deepest) = (null, null);
        for (int i = 0; i < words.Length && words[i].Length > 0; i++)
        {
            INamespaceOrTypeSymbol[] known =
            [
                .. meaning
                    .LookupNamespacesAndTypes(position, container, words[i])
                    .Select(each => each is IAliasSymbol alias ? alias.Target : each)
                    .OfType<INamespaceOrTypeSymbol>(),
            ];
            INamedTypeSymbol[] ours = [.. known.OfType<INamedTypeSymbol>().Where(IsOurs)];

            // Two models of one name are as ambiguous here as they are in C#.
            container = ours.Length > 0 ? (ours is [var only] ? only : null) : known.FirstOrDefault();
            if (container is null)
                break;
            if (ours is [var model])
            {
                deepest = new(
                    name,
                    model.OriginalDefinition.FullMetadataName(),
                    i + 1 < words.Length ? string.Join(".", words.Skip(i + 1)) : null
                );
            }
        }
        return deepest;
    }
}
