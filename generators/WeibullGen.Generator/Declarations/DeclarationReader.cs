using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace WeibullGen.Generator;

/// <summary>Copies what a model needs out of the compiler's symbols.</summary>
internal static class DeclarationReader
{
    public const string ModelAttribute = "WeibullGen.WeibullModelAttribute";

    /// <summary>Null for code that the compiler already reports, such as a second [WeibullModel].</summary>
    public static ModelDeclaration? Read(GeneratorAttributeSyntaxContext syntax, string kind = "WeibullModel")
    {
        if (
            syntax.TargetSymbol
            is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, Name.Length: > 0 } type
        )
        {
            return null;
        }

        (AttributeData Data, int Index)[] ours =
        [
            .. type.GetAttributes()
                .Select((data, index) => (data, index))
                .Where(each => each.data.OurName() is not null),
        ];
        (AttributeData Data, int Index) model = ours.FirstOrDefault(each => each.Data.OurName() == kind);
        if (
            model.Data?.ApplicationSyntaxReference is not { } reference
            || reference.SyntaxTree != syntax.TargetNode.SyntaxTree
            || !syntax.TargetNode.Span.Contains(reference.Span)
        )
        {
            return null;
        }

        Compilation compilation = syntax.SemanticModel.Compilation;
        (ValueList<AttributeUse> uses, UserUnit? unit, Finding? problem) = (
            Array.Empty<AttributeUse>().ToValueList(),
            null,
            TypeProblem(type)
        );
        try
        {
            uses = ours.Select(each => new ArgumentReader(each.Data, each.Index, compilation).Read()).ToValueList();
            if (
                model.Data.NamedArguments.FirstOrDefault(each => each.Key == "UnitType").Value.Value
                is ITypeSymbol unitType
            )
            {
                unit = UnitOf(unitType, type, compilation) ?? throw UnusableUnit(unitType, model.Index);
            }
        }
        catch (ModelException stop)
        {
            problem ??= stop.Finding;
        }
        return new(Describe(type, uses), reference.SyntaxTree.FilePath, uses, unit, problem);
    }

    private static ModelException UnusableUnit(ITypeSymbol unit, int attribute) =>
        Catalogue.UnusableUnit.Stop(
            new(attribute, "UnitType"),
            $"{Show.Quote(unit.Name)} cannot be a unit. "
                + "It needs a constructor from one double and a double named Value, "
                + "and must be as accessible as the model: public record struct Kilometres(double Value)."
        );

    private static Finding? TypeProblem(INamedTypeSymbol type)
    {
        if (type.AndContainers().FirstOrDefault(each => each.IsFileLocal) is { } local)
        {
            return Catalogue.FileLocalType.At(
                default,
                $"{Show.Quote(local.Name)} is file-local, so generated code cannot add to it. Make it internal."
            );
        }

        if (type.AndContainers().FirstOrDefault(each => !each.DeclaringSyntaxReferences.All(IsPartial)) is { } closed)
        {
            return Catalogue.NotPartial.At(
                default,
                $"{Show.Quote(closed.Name)} is not partial, so the model cannot be added to it. "
                    + "Add the partial modifier."
            );
        }

        return null;
    }

    private static bool IsPartial(SyntaxReference part) =>
        part.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true } => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        string parameters = string.Join(", ", type.TypeParameters.Select(parameter => Identifier(parameter.Name)));
        return $"partial {keyword} {Identifier(type.Name)}{(type.Arity == 0 ? "" : $"<{parameters}>")}";
    }

    private static TargetType Describe(INamedTypeSymbol type, IReadOnlyList<AttributeUse> uses)
    {
        // Only names that may be generated enter the pipeline, so that adding another member does not refit the model.
        bool namesComeFromData = uses.Any(use =>
            use.Has(ReadSettings.By.Name)
            || ModelDeclaration.IsJson(use)
            || use["Model"] is int model && ModelTable.Of((LifeModel)model)?.Parameters is []
        );
        string[] covariates = [.. uses.Select(use => use["column"]).OfType<string>()];
        IEnumerable<string> taken = NamesIn(type)
            .Where(name => namesComeFromData || GeneratedNames.MayDeclare(name, covariates));
        string[] space = [.. type.ContainingNamespace.Parts().Select(Identifier)];
        return new(
            type.Name,
            type.FullMetadataName(),
            space.Length == 0 ? null : string.Join(".", space),
            type.AndContainers().Select(Header).ToValueList(),
            taken.Distinct().ToValueList(),
            type.DeclaringSyntaxReferences.Any(HasSummary)
        );
    }

    private static bool HasSummary(SyntaxReference part) =>
        part.GetSyntax().GetLeadingTrivia().ToFullString() is var comments
        && (comments.Contains("<summary") || comments.Contains("<inheritdoc"));

    private static List<string> NamesIn(INamedTypeSymbol type)
    {
        List<string> names =
        [
            type.Name,
            .. type.TypeParameters.Select(parameter => parameter.Name),
            .. type.GetMembers().Select(member => member.Name),
        ];
        for (
            INamedTypeSymbol? parent = type.BaseType;
            parent is not null && names.Count < 100_000;
            parent = parent.BaseType
        )
        {
            names.AddRange(
                parent
                    .GetMembers()
                    .Where(member => member.DeclaredAccessibility != Accessibility.Private)
                    .Select(member => member.Name)
            );

            // A base that is itself a model will have generated members, though the compiler cannot see them yet.
            if (parent.IsModel() || parent.IsSystem())
                names.AddRange(["Shape", "Distribution"]);
        }
        return names;
    }

    private static UserUnit? UnitOf(ITypeSymbol unit, INamedTypeSymbol model, Compilation compilation)
    {
        bool Reachable(ISymbol? symbol) =>
            symbol is { IsStatic: false } && compilation.IsSymbolAccessibleWithin(symbol, model);
        static int Reach(INamedTypeSymbol type) =>
            type.AndContainers()
                .Min(each =>
                    each.DeclaredAccessibility switch
                    {
                        Accessibility.Public => 3,
                        Accessibility.Internal => 1,
                        Accessibility.Private => 0,
                        _ => 2,
                    }
                );
        if (
            unit
                is not INamedTypeSymbol
                {
                    IsAbstract: false,
                    IsUnboundGenericType: false,
                    IsRefLikeType: false,
                    IsFileLocal: false
                } named
            || Reach(named) < Reach(model)
            || !named.InstanceConstructors.Any(constructor =>
                Reachable(constructor) && constructor.Parameters is [{ Type.SpecialType: SpecialType.System_Double }]
            )
        )
        {
            return null;
        }
        string[] numbers =
        [
            .. named
                .GetMembers()
                .Where(member =>
                    member is IFieldSymbol { Type.SpecialType: SpecialType.System_Double }
                        ? Reachable(member)
                        : member
                            is IPropertySymbol
                            {
                                Type.SpecialType: SpecialType.System_Double,
                                IsIndexer: false
                            } property
                            && Reachable(property.GetMethod)
                )
                .Select(member => member.Name),
        ];
        return numbers.Contains("Value") || numbers.Length == 1
            ? new(
                named.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
                named.Name,
                Identifier(numbers.Length == 1 ? numbers[0] : "Value")
            )
            : null;
    }

    // An all-lower-case type name draws a warning unless it is escaped, as a keyword must be.
    private static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name.All(c => c is >= 'a' and <= 'z')
            ? "@" + name
            : name;
}
