using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace WeibullGen.CodeFixes;

/// <summary>Corrects one name within a system's text to the nearest model, which the generator has found.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SystemNameFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("WBG019");

    /// <summary>None: each guess needs a look.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (!diagnostic.Properties.TryGetValue("Correction", out string? name) || name is null)
                continue;
            async Task<Document> Fix(CancellationToken cancellation)
            {
                SourceText text = await context.Document.GetTextAsync(cancellation).ConfigureAwait(false);
                return context.Document.WithText(text.Replace(diagnostic.Location.SourceSpan, name));
            }
            context.RegisterCodeFix(CodeAction.Create($"Change to {name}", Fix, name), diagnostic);
        }
        return Task.CompletedTask;
    }
}
