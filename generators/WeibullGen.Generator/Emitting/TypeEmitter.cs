using static WeibullGen.Generator.SourceWriter;

namespace WeibullGen.Generator;

/// <summary>The source and the findings for one model.</summary>
internal sealed record ModelOutput(TargetType Type, string? Source, IReadOnlyList<Finding> Findings);

/// <summary>
/// Writes, as C# 7.3, what every kind of model has: its type, its remarks, and its parameters with their bounds.
/// </summary>
internal abstract class TypeEmitter(Scope scope, Evaluated model)
{
    public const string Core = "global::WeibullGen.";
    protected const string Holder = GeneratedNames.Holder;

    private static readonly string GeneratedCode =
        "[global::System.CodeDom.Compiler.GeneratedCode(\"WeibullGen\", "
        + $"\"{typeof(TypeEmitter).Assembly.GetName().Version.ToString(3)}\")]";

    protected Scope Scope => scope;

    protected SourceWriter Writer => scope.Writer;

    protected string InUnit => model.UnitName is null ? "" : $", in {model.UnitName}";

    /// <summary>The first sentence of the type's documentation.</summary>
    protected abstract string Headline { get; }

    public static ModelOutput Emit(Evaluation evaluation)
    {
        try
        {
            var scope = new Scope(new(), evaluation.Type);
            TypeEmitter? emitter = evaluation.Model switch
            {
                EvaluatedModel one => new ModelEmitter(scope, one),
                EvaluatedGroups groups => new GroupsEmitter(scope, groups),
                EvaluatedRegression regression => new RegressionEmitter(scope, regression),
                EvaluatedSystem system => new SystemEmitter(scope, system),
                _ => null,
            };
            return new(evaluation.Type, emitter?.Write(evaluation.Type), evaluation.Findings);
        }
        catch (Exception problem)
        {
            return new(evaluation.Type, null, new[] { Catalogue.For(problem, default) }.ToValueList());
        }
    }

    protected static void WriteBounds(Estimate estimate, Action<string, double, string> write)
    {
        if (estimate is not { Name: var name, Bounds: { } bounds })
            return;
        string method = Bounds.Describe(bounds.Method, bounds.Confidence, bounds.Sides);
        write(
            name + "Lower",
            bounds.Lower,
            bounds.HasLower ? $"The lower bound on {name}: {method}." : $"{name} is unbounded below: {method}."
        );
        write(
            name + "Upper",
            bounds.Upper,
            bounds.HasUpper ? $"The upper bound on {name}: {method}." : $"{name} is unbounded above: {method}."
        );
    }

    protected abstract void WriteMembers();

    protected string Declare(string name) => scope.Declare(name);

    /// <summary>Marks the next member as generated, unless the type around it is.</summary>
    protected void Mark()
    {
        if (scope.IsUsers)
            Writer.Line(GeneratedCode);
    }

    protected void Member(string summary, string code)
    {
        Writer.Gap();
        Writer.Doc("summary", summary);
        Mark();
        Writer.Line(code);
    }

    protected void OpenHolder()
    {
        Writer.Gap();
        Writer.Line("// A class of its own, so that the data is ready for static fields in other parts of this type.");
        Mark();
        Writer.Open($"private static class {Declare(Holder)}");
        Writer.Gap();
    }

    /// <summary>Writes the models within this one, each of which is a kind of thing, such as a "group".</summary>
    protected void WriteNested(string kind)
    {
        Scope.RefuseClash($"The {kind}s", model.Nested.Select(each => (each.Text, each.Name)));
        foreach (NestedModel nested in model.Nested)
        {
            TypeEmitter emitter = new ModelEmitter(scope.Within(nested), nested.Model);
            Writer.Gap();
            Writer.Doc("summary", $"The {kind} {Show.Quote(nested.Text)}. {emitter.Headline}");
            Writer.Paragraphs("remarks", emitter.Remarks());
            Writer.Line(GeneratedCode);
            Writer.Open($"public static class {scope.DeclareType(nested.Text, nested.Name)}");
            emitter.WriteMembers();
            Writer.Close();
        }
    }

    protected void Constant(string name, double value, string summary) =>
        Member(summary, $"public const double {Declare(name)} = {Literal(value)};");

    protected string Summary(Estimate estimate) => $"{estimate.Meaning}{(estimate.IsTime ? InUnit : "")}.";

    protected void WriteParameters()
    {
        foreach (Estimate parameter in model.Parameters)
            Constant(parameter.Name, parameter.Value, Summary(parameter));
        if (model.TimeUnit != TimeUnit.None)
        {
            Member(
                "The unit of the model's times.",
                $"public const {Core}TimeUnit {Declare("Unit")} = {Core}TimeUnit.{model.TimeUnit};"
            );
        }
    }

    protected void WriteConfidence()
    {
        if (model.LogLikelihood is { } logLikelihood)
            Constant("LogLikelihood", logLikelihood, "The log-likelihood of the data at these estimates.");
        if (model.Confidence is { } confidence)
            Constant("Confidence", confidence, "The level of the bounds.");
        foreach (Estimate parameter in model.Parameters)
            WriteBounds(parameter, Constant);
    }

    private IEnumerable<string> Remarks()
    {
        static string Bounded(Estimate each) =>
            $"{each.Name} {Show.Number(each.Value, 4)}"
            + (each.Bounds is { } bounds ? $" ({Show.Number(bounds.Lower, 4)} to {Show.Number(bounds.Upper, 4)})" : "");
        if (model.AllEstimates.Any())
        {
            string method = model.AllEstimates.First().Bounds is { } first
                ? $" Bounds are {Bounds.Describe(first.Method, first.Confidence, first.Sides)}."
                : "";
            yield return $"{string.Join(", ", model.AllEstimates.Select(Bounded))}.{method}";
        }
        foreach (string remark in model.Remarks)
            yield return CSharpWording.Of(remark);
    }

    private string Write(TargetType target)
    {
        string[] headers = target.Namespace is null
            ? [.. target.Headers]
            : ["namespace " + target.Namespace, .. target.Headers];
        Writer.Line("// <auto-generated/>");
        Writer.Line("// Written by WeibullGen from the type's attributes. Edit those, or the data, and build again.");
        Writer.Line("");
        foreach (string header in headers.Take(headers.Length - 1))
            Writer.Open(header);
        if (!target.HasSummary)
            Writer.Doc("summary", Headline);
        Writer.Paragraphs("remarks", target.HasSummary ? Remarks().Prepend(Headline) : Remarks());
        Writer.Open(headers[^1]);
        WriteMembers();
        foreach (string _ in headers)
            Writer.Close();
        return Writer.ToString();
    }
}
