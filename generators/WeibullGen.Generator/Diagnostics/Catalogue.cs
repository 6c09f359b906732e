using Microsoft.CodeAnalysis;

namespace WeibullGen.Generator;

/// <summary>
/// Every diagnostic. Each has a section in docs/diagnostics.md and a line in the analyzer release files.
/// </summary>
internal static class Catalogue
{
    private const string Category = "WeibullGen",
        Message = "{0}";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "WBG001",
        "The type is not partial",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor FileLocalType = new(
        "WBG002",
        "The type is file-local",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NoData = new(
        "WBG003",
        "The model has no data",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor TwoSources = new(
        "WBG004",
        "The model has two sources of data",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor FileNotFound = new(
        "WBG005",
        "The data file is missing or not an AdditionalFiles item",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadData = new(
        "WBG006",
        "The data cannot be read",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor RisingSurvival = new(
        "WBG007",
        "Survival rises",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NoFit = new(
        "WBG008",
        "The data has no finite fit",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor UnmetRequirement = new(
        "WBG009",
        "A requirement is not met",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor MemberClash = new(
        "WBG010",
        "A generated member clashes with one of yours",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor InvalidArgument = new(
        "WBG011",
        "An attribute argument is invalid",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NoBoundsForConfidence = new(
        "WBG012",
        "The method has no bounds for a confidence",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor UnusableUnit = new(
        "WBG013",
        "The unit cannot be used",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor LookupTooLarge = new(
        "WBG014",
        "The lookup table would pass 1 MB",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor TooMuchData = new(
        "WBG015",
        "The data file is too large",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor StrayAttribute = new(
        "WBG016",
        "An attribute needs [WeibullModel]",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NameClash = new(
        "WBG017",
        "Two names in the data are one in C#",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor UnresolvedArgument = new(
        "WBG018",
        "An argument has no value while models are generated",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadSystem = new(
        "WBG019",
        "A system cannot be built",
        Message,
        Category,
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor FewFailures = new(
        "WBG101",
        "The fit rests on few failures",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor ScaleBeyondData = new(
        "WBG102",
        "The scale is far beyond the data",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor PoorFit = new(
        "WBG103",
        "The model fits poorly",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor NoBounds = new(
        "WBG104",
        "The fit has no valid bounds",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor NegativeLocation = new(
        "WBG105",
        "The location is negative",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor DoubtfulReading = new(
        "WBG106",
        "The file may mean something else",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor UnequalShapes = new(
        "WBG108",
        "The levels do not share a shape",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor MixedUnits = new(
        "WBG109",
        "An argument comes from a model in another unit",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor GuessedColumns = new(
        "WBG110",
        "The file's reading rests on a guess",
        Message,
        Category,
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor GateOnEstimate = new(
        "WBG111",
        "A requirement tests only the estimate",
        Message,
        Category,
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor LowConfidence = new(
        "WBG112",
        "A requirement's confidence is below a half",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor ExtrapolatedUse = new(
        "WBG113",
        "A requirement is for conditions that were not tested",
        Message,
        Category,
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor ContradictedByField = new(
        "WBG114",
        "The field contradicts the model",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor FieldNotChecked = new(
        "WBG115",
        "Records from the field check nothing",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor WeakFieldCheck = new(
        "WBG116",
        "A check against the field shows little",
        Message,
        Category,
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor DoubtfulSystem = new(
        "WBG117",
        "A system may not be what was meant",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor PriorConflict = new(
        "WBG118",
        "The data conflicts with the prior",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );
    public static readonly DiagnosticDescriptor OnlyLowerBounds = new(
        "WBG119",
        "The model has only lower bounds",
        Message,
        Category,
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor SureToThrow = new(
        "WBG201",
        "This argument is sure to throw",
        Message,
        Category,
        DiagnosticSeverity.Warning,
        true
    );

    public static DiagnosticDescriptor For(FitWarningCode code) =>
        code switch
        {
            FitWarningCode.FewFailures => FewFailures,
            FitWarningCode.ScaleBeyondData => ScaleBeyondData,
            FitWarningCode.NoBounds => NoBounds,
            FitWarningCode.NegativeLocation => NegativeLocation,
            FitWarningCode.UnequalShapes => UnequalShapes,
            FitWarningCode.PriorConflict => PriorConflict,
            FitWarningCode.NoFailures => OnlyLowerBounds,
            FitWarningCode.Other => GuessedColumns,
            _ => PoorFit,
        };

    /// <summary>An exception that escaped would discard every model in the project, with only a warning.</summary>
    public static Finding For(Exception problem, Place model) =>
        problem switch
        {
            ModelException stop => stop.Finding,
            UsageException usage => InvalidArgument.At(model with { Argument = usage.Setting?.Name }, usage.Message),
            _ => NoFit.At(model, $"The model could not be built: {Show.Plain(problem.Message)}"),
        };

    public static DiagnosticDescriptor ForReading(DataErrorKind kind) =>
        kind switch
        {
            DataErrorKind.RisingSurvival => RisingSurvival,
            DataErrorKind.TooLarge => TooMuchData,
            _ => BadData,
        };

    public static Finding At(this DiagnosticDescriptor descriptor, Place place, string message) =>
        new(descriptor, place, CSharpWording.Of(message).Replace('\n', ' '));

    /// <summary>A finding that ends the work on one model.</summary>
    public static ModelException Stop(this DiagnosticDescriptor descriptor, Place place, string message) =>
        new(descriptor.At(place, message));
}
