namespace WeibullGen.Generator;

/// <summary>Writes the expression that makes a model's distribution.</summary>
internal static class ConstructionCode
{
    private const string Core = TypeEmitter.Core;

    /// <summary>The full name of the type that a model's row makes.</summary>
    public static string TypeOf(ModelEntry model) => Core + ((Construction.New)model.Construction).Type;

    /// <param name="part">The row's construction, or a part of it.</param>
    /// <param name="valueOf">The source of each parameter's value.</param>
    /// <param name="modes">The name of each failure mode, and the source of its life.</param>
    public static string Of(
        Construction part,
        Func<Parameter, string> valueOf,
        IEnumerable<(string Name, string Life)> modes
    ) =>
        part switch
        {
            Construction.New call =>
                $"new {Core}{call.Type}({string.Join(", ", call.Arguments.Select(each => Of(each, valueOf, modes)))})",
            Construction.Constant constant => valueOf(constant.Parameter),
            _ => $"new[] {{ {string.Join(", ", modes.Select(Mode))} }}",
        };

    /// <summary>The constant that holds a parameter.</summary>
    public static string Constant(Parameter parameter) => GeneratedNames.OfColumn(parameter.Name);

    /// <summary>A life with its parameters as literals.</summary>
    public static string OfLiterals(IModelLife life)
    {
        ModelEntry model = ModelTable.OfType(life)!;
        IEnumerable<(string, string)> modes = (life as CompetingModes)?.Modes.Select(mode =>
            (mode.Name, OfLiterals(mode.Distribution))
        )
            ?? [];
        return Of(
            model.Construction,
            parameter => SourceWriter.Literal(life.Values[Array.IndexOf(model.Parameters, parameter)]),
            modes
        );
    }

    private static string Mode((string Name, string Life) mode) =>
        $"new {Core}FailureMode({Spelling.Literal(mode.Name)}, {mode.Life})";
}
