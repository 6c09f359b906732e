namespace WeibullGen.Generator;

/// <summary>A [SystemModel] type, with what the compiler makes of each name in its text.</summary>
/// <param name="Declaration">The type and its attributes.</param>
/// <param name="Names">The names that are models or systems.</param>
/// <param name="InScope">The models and systems that it could name; kept only if a name needs a hint.</param>
internal sealed record SystemDeclaration(
    ModelDeclaration Declaration,
    IReadOnlyList<NamedModel> Names,
    IReadOnlyList<NamedModel> InScope
)
{
    public const string AttributeName = "SystemModel";

    public string Key => Declaration.Type.MetadataName;

    public string Text => Declaration.Model["structure"] as string ?? "";
}

/// <param name="Text">The name as it is written.</param>
/// <param name="Type">The metadata name of the model or system that starts it.</param>
/// <param name="Group">What follows that, which names a group; null if nothing does.</param>
internal sealed record NamedModel(string Text, string Type, string? Group);

/// <summary>A system with the models and systems that it uses, directly or not: all that it depends on.</summary>
internal sealed record SystemInput(
    SystemDeclaration System,
    IReadOnlyList<SystemDeclaration> Systems,
    IReadOnlyList<Evaluation> Models
)
{
    public static SystemInput Link(
        SystemDeclaration system,
        IEnumerable<SystemDeclaration> systems,
        IEnumerable<Evaluation> models
    )
    {
        List<SystemDeclaration> used = [system];
        HashSet<string> wanted = [system.Key, .. system.Declaration.ReferencedModels];
        for (int i = 0; i < used.Count; i++)
        {
            foreach (NamedModel name in used[i].Names.Concat(used[i].InScope))
            {
                if (wanted.Add(name.Type) && systems.FirstOrDefault(other => other.Key == name.Type) is { } inner)
                    used.Add(inner);
            }
        }

        // What a part's own requirements find changes nothing here.
        IEnumerable<Evaluation> parts = models
            .Where(model => wanted.Contains(model.Type.MetadataName))
            .Select(model =>
                model.Model is null ? model : model with { Findings = Array.Empty<Finding>().ToValueList() }
            );
        return new(system, used.ToValueList(), parts.ToValueList());
    }
}
