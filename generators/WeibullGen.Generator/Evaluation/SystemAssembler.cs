using WeibullGen.Systems;

namespace WeibullGen.Generator;

/// <summary>
/// Turns a system's text into blocks. A system within it is opened up, so a model that both name is one unit, as it
/// would be in one text.
/// </summary>
internal sealed class SystemAssembler(SystemInput input) : IPartSource
{
    // Each system within another is a nested call, and the compiler's stack is not ours to use up.
    private const int LongestChain = 16;

    private readonly Dictionary<(string Type, string? Group), Block> made = [];
    private readonly List<SystemDeclaration> underWay = [];
    private readonly HashSet<string> partNames = [];

    /// <summary>The models that it has used, by the names of their parts.</summary>
    public List<(string Name, Evaluated Model)> Used { get; } = [];

    /// <exception cref="ReadException">The text is no system. The error's place is in the outermost text.</exception>
    public WrittenSystem Assemble() => Read(input.System, "");

    T IPartSource.Read<T>(string path, string? sheet, Func<TextReader, T> read) =>
        throw new UsageException(
            "A build reads no file here. Give it a [WeibullModel] type of its own, and use that name."
        );

    private WrittenSystem Read(SystemDeclaration system, string prefix)
    {
        NamedModel? Meaning(Token name) => system.Names.FirstOrDefault(each => each.Text == name.Text);
        var surroundings = new SystemSurroundings(new(this, ReadOptions.Default, default))
        {
            Find = name => Meaning(name) is { } meaning ? BlockOf(meaning, name) : null,
            FindRegression = name =>
                Meaning(name) is { Group: null } meaning && Model(meaning)?.Model is EvaluatedRegression model
                    ? use => PartAt(model, use, meaning, name)
                    : null,
            IsTaken = name => Meaning(name) is { } meaning && meaning.Type != system.Key,
            Prefix = prefix,
            Names = system.InScope.Where(name => name.Type != system.Key).SelectMany(WithGroups),
            Cure = "A name is a [WeibullModel] or [SystemModel] type that is in scope here, or a group of one.",
        };
        underWay.Add(system);
        WrittenSystem written = SystemResolver.Read(system.Text, null, surroundings);
        underWay.Remove(system);
        return written;
    }

    private Evaluation? Model(NamedModel name) =>
        input.Models.FirstOrDefault(model => model.Type.MetadataName == name.Type);

    private IEnumerable<string> WithGroups(NamedModel name) =>
        Model(name)?.Model is EvaluatedGroups groups
            ? groups.Nested.Select(group => $"{name.Text}.{group.Name}")
            : [name.Text];

    private Block BlockOf(NamedModel meaning, Token name)
    {
        if (made.TryGetValue((meaning.Type, meaning.Group), out Block? known))
            return known;
        if (input.Systems.FirstOrDefault(system => system.Key == meaning.Type) is { } inner)
            return made[(meaning.Type, null)] = meaning.Group is null ? Opened(inner, name) : throw NoGroups(name);

        Evaluated model = Chosen(meaning, name);
        if (model is EvaluatedRegression regression)
        {
            string example = string.Join(
                ", ",
                regression.Covariates.Select(each => $"{each.Name}={each.Text(each.IsCategory ? 0 : each.Least)}")
            );
            throw name.Refuse(
                $"The life of {name.Described} depends on its conditions. Write {name.Text}(use: "
                    + $"{Show.Quote(example)})."
            );
        }

        string own = OwnName(name.Text, $"{meaning.Type}.{meaning.Group}".TrimEnd('.'));
        return made[(meaning.Type, meaning.Group)] = Part.Fitted(own, LifeOf(model, Conditions.None, name));
    }

    // A model at the same conditions is one unit, as a bare name is, however the conditions are spelt.
    private Part PartAt(EvaluatedRegression model, Conditions use, NamedModel meaning, Token name)
    {
        FittedLife life = LifeOf(model, use, name);
        if (!made.TryGetValue((meaning.Type, life.Where), out Block? part))
        {
            made[(meaning.Type, life.Where)] = part = Part.Fitted(
                OwnName(name.Text + life.Where, meaning.Type + life.Where),
                life
            );
        }
        return (Part)part;
    }

    // Two systems may know different models by one name.
    private string OwnName(string written, string full) => partNames.Add(written) ? written : full;

    private static ReadException NoGroups(Token name) =>
        name.Refuse($"{name.Described} names a group, but only a model with By has groups. Use the type's name alone.");

    private Evaluated Chosen(NamedModel meaning, Token name)
    {
        Evaluation evaluation = Model(meaning)
            ?? throw name.Refuse(
                $"{name.Described} is from another project, so its data is not here. Save the model, and declare it "
                    + "here with the saved file."
            );
        Evaluated model = evaluation.Model
            ?? throw name.Refuse($"{name.Described} could not be built. Correct that first.");
        if (model is not EvaluatedGroups)
            return meaning.Group is null ? model : throw NoGroups(name);
        if (model.Nested.FirstOrDefault(group => group.Name == meaning.Group) is { } chosen)
            return chosen.Model;

        string stem = meaning.Group is null
            ? name.Text + "."
            : name.Text.Substring(0, name.Text.Length - meaning.Group.Length);
        string[] groups = [.. model.Nested.Select(group => group.Name)];
        Misspelling? slip = meaning.Group is null ? null : Misspelling.Of(meaning.Group, groups);
        throw new ReadException(
            name.Error(
                $"{name.Described} is no one group that was fitted. Choose from "
                    + $"{Show.QuoteAll(groups.Select(group => stem + group))}."
            ) with
            {
                Slip = slip is null ? null : new(name.Text, stem + slip.Nearest),
            }
        );
    }

    private FittedLife LifeOf(Evaluated model, Conditions use, Token name)
    {
        Outcome<FittedLife> life = model.AsPart!.At(use);
        if (!life.IsSuccess)
            throw name.Refuse(life.Error.Message);
        Used.Add((name.Text, model));
        return life.Value.Unit is null && model.UnitName is { } unit ? life.Value.WithUnit(unit) : life.Value;
    }

    private Block Opened(SystemDeclaration inner, Token name)
    {
        if (underWay.Contains(inner))
        {
            string[] names =
            [
                .. underWay.SkipWhile(each => each != inner).Append(inner).Select(each => each.Declaration.Type.Name),
            ];
            throw new ReadException(name.Error(WrittenSystem.Cycle(names)) with { IsOfFile = true });
        }
        if (underWay.Count > LongestChain)
        {
            throw new ReadException(
                name.Error($"Systems nest at most {LongestChain} deep. Write some as lines of one text.") with
                {
                    IsOfFile = true,
                }
            );
        }

        // A fault of the whole chain is passed on, since each system in it is as much to blame.
        Outcome<WrittenSystem> read = inner.Declaration.Problem is null
            ? ReadException.Catch(() => Read(inner, inner.Declaration.Type.MetadataName + "."))
            : name.Error("");
        if (read.Error is { IsOfFile: true } ofChain)
            throw new ReadException(name.Error(ofChain.Message) with { IsOfFile = true });
        if (!read.IsSuccess || read.Value.Top is Copies)
            throw name.Refuse($"{name.Described} could not be built. Correct that first.");

        // Its own parts with no unit are in its unit, which may not be that of the system around it.
        Part[] unitless = SystemParts.Unitless(SystemParts.Within(read.Value.Top).OfType<Part>());
        if (
            unitless is [_, ..]
            && inner.Declaration.Model.Has("Unit")
            && !Equals(inner.Declaration.Model["Unit"], input.System.Declaration.Model["Unit"])
        )
        {
            throw name.Refuse(
                $"{name.Described} has its own Unit, but none is named for {SystemParts.Names(unitless)} "
                    + "within it. Name that."
            );
        }
        return read.Value.Top is Junction { Name: null } top ? top.Named(name.Text) : read.Value.Top;
    }
}
