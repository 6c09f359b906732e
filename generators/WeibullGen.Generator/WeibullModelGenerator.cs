using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace WeibullGen.Generator;

/// <summary>
/// Fits each [WeibullModel] type: declarations are read, joined to their files, evaluated, and emitted. Each
/// [SystemModel] type is then solved from those fits.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class WeibullModelGenerator : IIncrementalGenerator
{
    internal const string FitStep = "Fit";
    internal const string SystemStep = "System";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ModelDeclaration> declarations = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                DeclarationReader.ModelAttribute,
                static (node, _) => node is TypeDeclarationSyntax,
                static (syntax, _) => DeclarationReader.Read(syntax)
            )
            .Where(static declaration => declaration is not null)!;
        IncrementalValueProvider<string> projectFolder = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) =>
                options.GlobalOptions.TryGetValue("build_property.projectdir", out string? folder) ? folder : ""
        );

        IncrementalValuesProvider<ProjectFile> files = context.AdditionalTextsProvider.Select(
            static (text, _) => new ProjectFile(text)
        );

        // Each model is narrowed to its own file and references before the fit, so that an edit elsewhere leaves the
        // fit cached.
        IncrementalValuesProvider<ModelInput> inputs = declarations
            .Combine(files.Collect().Combine(projectFolder))
            .Select(static (input, _) => ModelInput.Join(input.Left, input.Right.Left, input.Right.Right));
        IncrementalValuesProvider<Evaluation> models = inputs
            .Combine(inputs.Collect())
            .Select(static (input, _) => input.Left.Link(input.Right))
            .Select(static (input, cancellation) => ModelEvaluator.Evaluate(input, cancellation))
            .WithTrackingName(FitStep);
        Register(context, models);
        Register(context, Systems(context, models));
    }

    // A system takes its parts' fits as they are, so an edit to one part refits only that part.
    private static IncrementalValuesProvider<Evaluation> Systems(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Evaluation> models
    )
    {
        IncrementalValuesProvider<SystemDeclaration> systems = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                SystemDeclarationReader.SystemAttribute,
                static (node, _) => node is TypeDeclarationSyntax,
                static (syntax, _) => SystemDeclarationReader.Read(syntax)
            )
            .Where(static system => system is not null)!;
        return systems
            .Combine(systems.Collect().Combine(models.Collect()))
            .Select(static (input, _) => SystemInput.Link(input.Left, input.Right.Left, input.Right.Right))
            .Select(static (input, cancellation) => SystemEvaluator.Evaluate(input, cancellation))
            .WithTrackingName(SystemStep);
    }

    private static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Evaluation> evaluations
    )
    {
        IncrementalValuesProvider<ModelOutput> outputs = evaluations.Select(
            static (evaluation, _) => TypeEmitter.Emit(evaluation)
        );
        context.RegisterSourceOutput(
            outputs.Where(static output => output.Source is not null),
            static (target, output) => target.AddSource(output.Type.HintName, output.Source!)
        );

        // Findings are bound to live syntax, because #pragma does not reach a location rebuilt from a path.
        context.RegisterSourceOutput(
            outputs.Where(static output => output.Findings.Count > 0).Combine(context.CompilationProvider),
            static (target, input) =>
            {
                foreach (Finding finding in input.Left.Findings)
                {
                    target.ReportDiagnostic(
                        finding.Bind(input.Right.Assembly.GetTypeByMetadataName(input.Left.Type.MetadataName))
                    );
                }
            }
        );
    }
}
