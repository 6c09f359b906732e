using Microsoft.CodeAnalysis;

namespace WeibullGen.Generator;

/// <summary>Finds a model's one source, and fits it.</summary>
internal static class ModelFitter
{
    private static readonly string[] KnownParameters = ["Shape", "Scale", "Location"];

    public static readonly Setting[] FitArguments =
    [
        .. FitSettings.All,
        BoundSettings.Bounds,
        BoundSettings.Confidence,
    ];

    public static ModelBasis Fit(ModelInput input, CancellationToken cancellation)
    {
        AttributeUse model = input.Declaration.Model;
        OnlySource(input.Declaration);
        if (!model.Has("File"))
            model.Forbid("applies only to a File", [.. ReadSettings.Table.All, ReadSettings.By]);
        if (KnownParameters.Any(model.Has))
            return Known(model);

        FitRequest request = RequestOf(model, cancellation);
        DataFile data = model.Has("File")
            ? new FileData(input, cancellation).Lives()
            : InlineData.Read(input.Declaration);
        return Fit(input.Declaration, request, data);
    }

    /// <summary>The model's estimator, after refusing settings that no data could suit.</summary>
    public static FitRequest RequestOf(AttributeUse model, CancellationToken cancellation)
    {
        SettingValues given = model.Values(FitArguments);
        return FitRequest.From(given, FitOptions.Default.WithMaxThreads(1).WithCancellation(cancellation));
    }

    public static ModelBasis Fit(ModelDeclaration declaration, FitRequest request, DataFile data)
    {
        (AttributeUse model, CancellationToken cancellation) = (declaration.Model, request.Options.Cancellation);
        SettingValues given = model.Values(FitArguments);
        if (request.Run(data) is var outcome && !outcome.IsSuccess)
            throw Catalogue.NoFit.Stop(OnlySource(declaration), outcome.Error.Message);

        LifeFit fit = outcome.Value;
        RefuseIdleBounds(model, given, fit);
        BoundOptions bounds = BoundSettings.Table.Apply(BoundOptions.Default.WithCancellation(cancellation), given);
        if (fit is PosteriorFit && !given.Has(BoundSettings.Bounds))
            bounds = bounds.WithOwnMethod(BoundMethod.Credible);
        FitWarning[] warnings = Advised(fit.Check(cancellation), bounds);
        string prior = request.Prior is { } known ? $", with a prior on the shape of {known.Words}," : "";
        var source = new ModelSource(
            bounds,
            [$"Fitted by {fit.Method.Words()}{prior} to {Origin(model)}: {data}.", .. data.Notes]
        )
        {
            LogLikelihood = (fit as ModelFit)?.LogLikelihood,
            Saved = () => ModelSaver.Of(fit, cancellation, cancellation),
            Warnings = warnings,
            UnitName = data.Unit,
            Findings = FindingsOf(model, data, warnings),
        };
        return new(fit.ModelLife, fit.Entry, fit.ToFittedLife(), source);
    }

    /// <summary>The fit's warnings, with only the advice that its settings leave open.</summary>
    public static FitWarning[] Advised(IEnumerable<FitWarning> warnings, BoundOptions bounds) =>
        [
            .. warnings
                .Where(warning => warning.AppliesTo(bounds))
                .Select(warning => new FitWarning(warning.Code, Advice.Given(bounds).Explain(warning))),
        ];

    public static Finding[] FindingsOf(AttributeUse model, DataFile data, FitWarning[] warnings) =>
        [
            .. data.Remarks.Where(note => note.Doubt != Doubt.None).Select(note => Doubting(model, data, note)),
            .. warnings.Select(warning => Catalogue.For(warning.Code).At(model.At(), warning.Message)),
        ];

    public static string Origin(AttributeUse model) =>
        model["File"] is string file ? Show.Quote(file.Split('/', '\\')[^1]) : "the data in its attributes";

    public static Place OnlySource(ModelDeclaration declaration)
    {
        AttributeUse model = declaration.Model;
        List<(string Name, Place Place)> sources = [];
        if (model.Has("File"))
            sources.Add(("a File", model.At("File")));
        if (declaration.All("SurvivalRate").FirstOrDefault() is { } table)
            sources.Add(("a survival table", table.At()));
        if (declaration.All(InlineData.LifeAttributes).FirstOrDefault() is { } lives)
            sources.Add(("inline lives", lives.At()));
        if (KnownParameters.FirstOrDefault(model.Has) is { } parameter)
            sources.Add(("known parameters", model.At(parameter)));

        if (sources is [])
        {
            throw Catalogue.NoData.Stop(
                model.At(),
                "The model has no data. Set File, add [Failures] or [SurvivalRate], or set Shape and Scale."
            );
        }

        if (sources is [var first, var second, ..])
        {
            string hint = model.Has("Shape")
                ? $"; to hold the shape while fitting, use {FitSettings.FixedShape.Name}"
                : "";
            throw Catalogue.TwoSources.Stop(
                second.Place,
                $"The model has both {first.Name} and {second.Name}. Keep one{hint}."
            );
        }
        return sources[0].Place;
    }

    // Only a doubt that naming the columns would settle gets the code fix.
    private static Finding Doubting(AttributeUse model, DataFile data, Note note)
    {
        DiagnosticDescriptor kind = note.Doubt == Doubt.Probable ? Catalogue.DoubtfulReading : Catalogue.GuessedColumns;
        bool isOfColumns = data.Pins.Any(pin => note.Text.Contains(Spelling.Mention(pin.Setting)));
        return kind.At(model.At("File"), note.Text) with { Pins = isOfColumns ? data.Pins : null };
    }

    private static ModelBasis Known(AttributeUse model)
    {
        model.Forbid("applies only to a fit, and this model has known parameters", FitArguments);
        if ((model.Number("Shape", Rule.Positive), model.Number("Scale", Rule.Positive)) is not ({ } shape, { } scale))
        {
            throw Catalogue.NoData.Stop(
                model.At(),
                "Known parameters need both Shape and Scale. Set both, or give data."
            );
        }

        double? location = model.Number("Location", Rule.Finite);
        ModelEntry family = location is null ? ModelTable.Weibull : ModelTable.Weibull3;
        var life = new Weibull(shape, scale, location ?? 0);
        var source = new ModelSource(BoundOptions.Default, ["Its parameters are given, not fitted."])
        {
            Saved = () => ModelSaver.OfKnown(ModelTable.Weibull3, life),
        };
        return new(life, family, FittedLife.Known(life), source);
    }

    private static void RefuseIdleBounds(AttributeUse model, SettingValues given, LifeFit fit)
    {
        void Refuse(Setting setting) =>
            throw Catalogue.NoBoundsForConfidence.Stop(
                model.At(setting.Name),
                $"This fit, by {fit.Method.Words()}, has no such bounds. "
                    + $"Remove {setting.Name}, or fit lives with the two-parameter Weibull by maximum likelihood."
            );

        bool hasBounds =
            fit.BoundMethods.Contains(given.Get(BoundSettings.Bounds))
            || (fit is PosteriorFit && !given.Has(BoundSettings.Bounds));
        if (given.Has(BoundSettings.Bounds) && !hasBounds)
            Refuse(BoundSettings.Bounds);
        if (given.Has(BoundSettings.Confidence) && !hasBounds && fit.Method != FitMethod.Weibayes)
            Refuse(BoundSettings.Confidence);
    }
}
