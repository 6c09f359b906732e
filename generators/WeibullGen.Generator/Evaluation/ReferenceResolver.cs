namespace WeibullGen.Generator;

/// <summary>Gives a value to each argument that uses another model's constant, by fitting that model first.</summary>
internal sealed class ReferenceResolver(IReadOnlyList<ModelInput> models, CancellationToken cancellation)
{
    // Each link of a chain is a nested call, and the compiler's stack is not ours to use up.
    private const int LongestChain = 100;

    private readonly Dictionary<string, Evaluation> done = [];
    private readonly HashSet<string> underWay = [];

    /// <summary>For models that are already fitted.</summary>
    public static ReferenceResolver Among(IEnumerable<Evaluation> fitted)
    {
        var resolver = new ReferenceResolver([], default);
        foreach (Evaluation model in fitted)
            resolver.done[model.Type.MetadataName] = model;
        return resolver;
    }

    public ModelDeclaration Resolve(ModelDeclaration declaration) =>
        declaration with
        {
            Attributes = declaration.Attributes.Select(use => use.Resolved(ValueOf)).ToValueList(),
        };

    /// <summary>A life taken from a model in another unit is not converted, which the user may not expect.</summary>
    public IEnumerable<Finding> MixedUnits(ModelDeclaration declaration, Evaluated model) =>
        from argument in declaration.Attributes.SelectMany(use => use.Pending)
        from reference in argument.Formula.References
        let source = done[reference.Model].Model!
        where Find(source, reference.Path)!.IsTime && AreDifferent(source.UnitName, model.UnitName)
        select Catalogue.MixedUnits.At(
            argument.Place,
            $"{reference} is in {source.UnitName}, but this model is in {model.UnitName}, and nothing converts it. "
                + "Convert it in the argument, and then suppress this warning."
        );

    private static bool AreDifferent(string? first, string? second) =>
        first is not null && second is not null && !first.Equals(second, StringComparison.OrdinalIgnoreCase);

    private static Constant? Find(Evaluated model, string path)
    {
        if (path.Split(['.'], 2) is [var name, var rest])
        {
            return model.Nested.FirstOrDefault(each => each.Name == name) is { } nested
                ? Find(nested.Model, rest)
                : null;
        }
        foreach (Estimate estimate in model.AllEstimates)
        {
            if (path == estimate.Name)
                return new(estimate.Value, estimate.IsTime);
            if (estimate.Bounds is { } bounds && (path == estimate.Name + "Lower" || path == estimate.Name + "Upper"))
                return new(path == estimate.Name + "Lower" ? bounds.Lower : bounds.Upper, estimate.IsTime);
        }
        return path switch
        {
            nameof(model.Confidence) when model.Confidence is { } level => new(level, false),
            nameof(model.LogLikelihood) when model.LogLikelihood is { } value => new(value, false),
            "Unit" when model.TimeUnit != TimeUnit.None => new((int)model.TimeUnit, false),
            _ => null,
        };
    }

    private object ValueOf(PendingArgument argument)
    {
        ModelException Refuse(string message) => Catalogue.UnresolvedArgument.Stop(argument.Place, message);
        object LookUp(Formula.Reference reference)
        {
            if (underWay.Contains(reference.Model) || underWay.Count > LongestChain)
            {
                throw Refuse(
                    $"{reference} depends on itself, through this argument, "
                        + $"or on a chain of over {LongestChain} models. Give one of them a number."
                );
            }
            Evaluation? source = Fit(reference.Model);
            if (source?.Model is null)
            {
                // The cause of a cycle is passed on whole, since each model in it is as much to blame.
                Finding? cause = source?.Findings[0];
                throw Refuse(
                    cause?.Descriptor == Catalogue.UnresolvedArgument
                        ? cause.Message
                        : $"{reference} has no value, since its model could not be built. Correct that first."
                );
            }
            return Find(source.Model, reference.Path)?.Value
                ?? throw Refuse($"{reference} is not a parameter, statistic or bound of that model. Check its name.");
        }
        object value = argument.Formula.Evaluate(LookUp);
        return value is double == argument.IsNumber
            ? value
            : throw Refuse("The argument is of the wrong type. Check its name.");
    }

    private Evaluation? Fit(string name)
    {
        if (done.TryGetValue(name, out Evaluation? known))
            return known;
        if (models.FirstOrDefault(input => input.Declaration.Type.MetadataName == name) is not { } model)
            return null;
        underWay.Add(name);
        done[name] = ModelEvaluator.Evaluate(model, this, cancellation);
        underWay.Remove(name);
        return done[name];
    }

    private sealed record Constant(object Value, bool IsTime);
}
