namespace WeibullGen.Generator;

// These records hold no symbols, locations or arrays, any of which would defeat the pipeline's caching.

/// <summary>An annotated type and its attributes, as plain values.</summary>
internal sealed record ModelDeclaration(
    TargetType Type,
    string SourcePath,
    IReadOnlyList<AttributeUse> Attributes,
    UserUnit? Unit,
    Finding? Problem
)
{
    public const string CheckName = "CheckAgainst";
    public static readonly string[] RequirementNames = ["RequireSurvival", "RequireBLife", "RequireShape"];
    public static readonly string[] TableNames = ["LookupTable", "LifeTable"];

    public IEnumerable<string> ReferencedModels =>
        Attributes
            .SelectMany(use => use.Pending)
            .SelectMany(argument => argument.Formula.References)
            .Select(reference => reference.Model);

    public AttributeUse Model => All("WeibullModel").Concat(All(SystemDeclaration.AttributeName)).First();

    public bool TracksExposure => Model[nameof(WeibullModelAttribute.TrackExposure)] is true;

    public bool NamesJson => IsJson(Model);

    /// <summary>
    /// The records that it is checked against, declared as if they were its own data; null if there are none.
    /// </summary>
    public ModelDeclaration? Field =>
        All(CheckName).FirstOrDefault() is { } check
            ? this with
            {
                Attributes = new[]
                {
                    check with
                    {
                        Name = "WeibullModel",
                        Named = check.Named.Append(("File", check["file"] ?? "")).ToValueList(),
                    },
                }.ToValueList(),
            }
            : null;

    public static bool IsJson(AttributeUse model) =>
        model["File"] is string name && name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<AttributeUse> All(params string[] names) =>
        Attributes.Where(attribute => names.Contains(attribute.Name));

    /// <summary>The same with any [ShapePrior] as a setting of the model, which is how a fit takes it.</summary>
    public ModelDeclaration WithPriorAsSetting()
    {
        if (All(nameof(ShapePrior)).FirstOrDefault() is not { Positional: [var low, var high] } prior)
            return this;
        if (ShapePrior.Problem(low, high) is { } problem)
            throw Catalogue.InvalidArgument.Stop(prior.At(), $"The prior {problem}.");
        AttributeUse model = Model;
        AttributeUse given = model with
        {
            Named = model.Named.Append((prior.Name, $"{new ShapePrior(low, high)}")).ToValueList(),
        };
        return this with { Attributes = Attributes.Select(use => use == model ? given : use).ToValueList() };
    }

    /// <summary>The same model without its requirements, tables and check, none of which changes a constant.</summary>
    public ModelDeclaration ForConstants() =>
        this with
        {
            Attributes = Attributes.Except(All([.. RequirementNames, .. TableNames, CheckName])).ToValueList(),
        };
}

/// <summary>Where the members go.</summary>
/// <param name="Name">The type's own name.</param>
/// <param name="MetadataName">The name by which to find it again.</param>
/// <param name="Namespace">Its namespace as source, or null.</param>
/// <param name="Headers">The partial declarations that enclose the members, outermost first.</param>
/// <param name="TakenNames">Names that a generated member may not have.</param>
/// <param name="HasSummary">Whether the user has documented it.</param>
internal sealed record TargetType(
    string Name,
    string MetadataName,
    string? Namespace,
    IReadOnlyList<string> Headers,
    IReadOnlyList<string> TakenNames,
    bool HasSummary
)
{
    // Hint names collide without regard to case, so a hash of the exact name tells Pump from PUMP.
    public string HintName
    {
        get
        {
            string readable = string.Concat(Name.Select(c => c < 128 && char.IsLetterOrDigit(c) ? c : '_').Take(60));
            ulong hash = MetadataName.Aggregate(14695981039346656037, (sum, c) => unchecked((sum ^ c) * 1099511628211));
            return $"{readable}.{hash:x16}.g.cs";
        }
    }
}

/// <summary>A user's unit type, and the member that holds its number.</summary>
internal sealed record UserUnit(string FullName, string Name, string Member);
