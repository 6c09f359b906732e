using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace WeibullGen.Generator;

/// <summary>
/// Flags constant arguments that are sure to throw, and data or requirements on a type that is not a model.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UsageAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.SureToThrow, Catalogue.StrayAttribute);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(CheckArgument, OperationKind.Argument);
        context.RegisterSymbolAction(CheckAttributes, SymbolKind.NamedType);
    }

    private static void CheckArgument(OperationAnalysisContext context)
    {
        if (
            context.Operation
                is IArgumentOperation
                {
                    ArgumentKind: ArgumentKind.Explicit,
                    Parameter:
                    { Type.SpecialType: SpecialType.System_Double, ContainingSymbol: IMethodSymbol method } parameter
                } argument
            && argument.Value.ConstantValue is { HasValue: true, Value: IConvertible constant }
            && RuleFor(method, parameter.Name) is { } rule
            && constant.ToDouble(CultureInfo.InvariantCulture) is var value
            && !rule.Allows(value)
        )
        {
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Catalogue.SureToThrow,
                    argument.Syntax.GetLocation(),
                    rule.Complaint(parameter.Name, value)
                )
            );
        }
    }

    // The core names each kind of parameter one way, so the name gives the rule.
    private static Rule? RuleFor(IMethodSymbol method, string parameter)
    {
        bool isOurs =
            method.ContainingAssembly?.Name == "WeibullGen"
                ? method.ContainingType.BaseType?.Name != nameof(Attribute)
                : method.Name is "Quantile" or "InverseSurvival" or "BLife" or "QuantileTimeSpan" or "BLifeTimeSpan"
                    && method
                        .ContainingType.AndContainers()
                        .Any(type => (type.IsModel() || type.IsSystem()) && IsGeneratedIn(type, method));
        if (!isOurs)
            return null;

        var ofModels = ModelTable.All.SelectMany(model => model.Parameters);
        if (ofModels.FirstOrDefault(each => each.Name == parameter) is { } own)
            return own.Rule;

        return parameter switch
        {
            "mean" or "initialShape" or "plannedCost" or "unplannedCost" or "lives" => Rule.Positive,

            "probability" or "survival" => Rule.Probability,
            "percent" => method.Name == "BLifeBounds" ? Rule.OpenPercent : Rule.Percent,
            "confidence" or "reliability" => Rule.OpenProbability,
            "maxError" => Rule.LookupError,
            "time"
            or "lower"
            or "upper"
            or "entry" when method.ContainingType.Name is nameof(Observation) or nameof(SurvivalPoint) =>
                Rule.NotNegative,
            _ => null,
        };
    }

    // A model's own nested types are the user's, unless the generator wrote them for a group or a mode.
    private static bool IsGeneratedIn(INamedTypeSymbol model, IMethodSymbol method) =>
        SymbolEqualityComparer.Default.Equals(model, method.ContainingType)
        || method
            .ContainingType.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute");

    private static void CheckAttributes(SymbolAnalysisContext context)
    {
        if (
            context.Symbol.GetAttributes().FirstOrDefault(attribute => attribute.OurName() is not null) is { } stray
            && !context.Symbol.IsModel()
            && !context.Symbol.IsSystem()
        )
        {
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Catalogue.StrayAttribute,
                    stray.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken).GetLocation(),
                    $"[{stray.OurName()}] does nothing on a type that is not a model. " + "Add [WeibullModel]."
                )
            );
        }
    }
}
