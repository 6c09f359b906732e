using System.Text.Json.Nodes;
using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>The life on which a decision rests, and where it came from: parameters, a saved model, or a file.</summary>
internal sealed record DecisionBasis(FittedLife Life, DataFile? File)
{
    // A decision has no bounds to choose.
    private static readonly Advice OfDecisions = Advice.General.Without(Remedy.UseCalibratedBounds);

    public static KnownParameters Parameters { get; } = new();

    public static FileNeed SavedNeed { get; } =
        new($"A saved model, in place of {Parameters.Shape} and {Parameters.Scale}.", IsRequired: false);

    public static FileNeed SavedOrSystemNeed { get; } =
        new(
            $"A saved model or a .system file, in place of {Parameters.Shape} and {Parameters.Scale}.",
            IsRequired: false
        );

    public LoadedModel? Loaded { get; private init; }

    /// <summary>The model in words, where its life does not say enough.</summary>
    public string? Described { get; init; }

    private Note[] Notes { get; init; } = [];

    public IEnumerable<Block> Preface =>
        [
            .. File is null ? [] : Findings.Reading(File),
            .. Loaded?.Preface ?? [new Prose($"Model: {Described ?? Description()}.")],
            .. Findings.AsProse(Notes),
        ];

    // A decision rests on draws, so it does not matter to a reader that Fisher bounds are lacking.
    public IEnumerable<Warning> FitWarnings =>
        Findings.Of(Life.Warnings.Where(warning => warning.Code != FitWarningCode.NoBounds), OfDecisions);

    public IEnumerable<Warning> Warnings => [.. Findings.Of(Life.Warnings, OfDecisions), .. Findings.Doubts(File)];

    public static DecisionBasis Choose(Request request, DataFile? file)
    {
        SettingValues given = request.Given;
        if (request.ModelFile is { } source && SystemFile.IsNamedSo(source.Name))
            return OfSystem(request, source, file);
        if (LoadedModel.In(request) is { } loaded)
        {
            given.Forbid("does not apply to a saved model", [.. Parameters.All, .. FitSettings.All]);
            Note[] units = file is null ? [] : UnitCheck.Of(loaded.Model, file.Unit);
            return new(loaded.Life(given).ToFittedLife(), file)
            {
                Loaded = loaded with { Notes = [.. loaded.Notes, .. units] },
            };
        }

        given.Forbid("needs a saved model with covariates", ReadSettings.Use);
        if (Parameters.In(given) is { } known)
        {
            given.Forbid("applies to a fit, and the parameters are given", FitSettings.All);
            return new(FittedLife.Known(known), file);
        }

        var estimator = FitRequest.From(given, FitOptions.Default);
        if (file is null)
            throw new UsageException($"Give a data file, a saved model, or {Parameters.Shape} and {Parameters.Scale}.");
        FitRequest.PassOverUnsuited(given, file);
        return new(estimator.Run(file).OrStop().ToFittedLife(), file);
    }

    /// <summary>The unit for labels.</summary>
    public string? Unit(SettingValues given) => Life.Unit ?? SharedSettings.UnitOf(given, File?.Unit);

    public JsonObject Json()
    {
        if (Life.Fit is { } fit)
            return new() { ["fit"] = FitJson.Of(new(fit, File, BoundOptions.Default) { Advice = OfDecisions }) };

        return new JsonObject()
            .With("reading", File is null ? null : JsonFields.Of(File))
            .With("savedModel", Loaded?.Json())
            .With("distribution", Life.Distribution is Weibull weibull ? JsonFields.Of(weibull) : null);
    }

    private static DecisionBasis OfSystem(Request request, IDataSource source, DataFile? file)
    {
        request.Given.Forbid("does not apply to a system", [.. Parameters.All, .. FitSettings.All, ReadSettings.Use]);
        SystemLife system = ReadException.In(Show.Quote(source.Name), () => SystemFile.Read(request, source));
        if (!system.IsTimed || !system.Exact.Structure.IsCoherent)
        {
            throw new ReadException(
                DataErrorKind.UnsuitableMethod,
                $"{Show.Quote(source.Name)} has no life. Give it parts that age."
            );
        }
        return new(system, file)
        {
            Described = $"the system in {Show.Quote(source.Name)}, which is renewed whole when it fails",
            Notes =
            [
                .. system.Notes.Select(note => new Note(note)),
                .. system.Distribution.Cdf(0) is > 0 and var dead
                    ?
                    [
                        new(
                            $"{Show.Percent(dead, 3)} of new systems count as dead on arrival. Those in "
                                + "service are past that."
                        ),
                    ]
                    : (Note[])[],
                .. file is null ? [] : UnitCheck.Of(system.Unit, file.Unit),
            ],
        };
    }

    private string Description()
    {
        if (Life.Fit is not { } fit)
            return Life.Title ?? $"{Life}, as given";

        string prior = Life.Prior is { } known ? $", with a prior on its shape of {known.Words}," : "";
        string method = $"{fit.Entry.Title}{prior} by {fit.Method.Words()}";
        if (Life is not { WeibayesConfidence: { } level, Distribution: Weibull bound })
            return $"{method}; {LoadedModel.Estimates(fit.Estimates)}";
        string values = LoadedModel.Estimates([(Parameter.Shape, bound.Shape), (Parameter.Scale, bound.Scale)]);
        return $"{method}; the {Show.Percent(level)} lower bound, {values}";
    }
}
