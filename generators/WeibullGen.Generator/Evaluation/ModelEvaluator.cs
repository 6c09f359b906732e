namespace WeibullGen.Generator;

/// <summary>The source and the findings for one model.</summary>
internal sealed record ModelOutput(TargetType Type, string? Source, IReadOnlyList<Finding> Findings);

/// <summary>All that the emitter needs.</summary>
/// <param name="Distribution">The model.</param>
/// <param name="Fit">Its fit, or null for known parameters.</param>
/// <param name="Provenance">Sentences that say what data it came from.</param>
internal sealed record EvaluatedModel(Weibull Distribution, LifeFit? Fit, IReadOnlyList<string> Provenance)
{
    public BoundOptions Bounds { get; init; } = BoundOptions.Default;

    public TimeUnit TimeUnit { get; init; }

    public string? UnitName { get; init; }

    public SurvivalLookup? Lookup { get; init; }

    public IReadOnlyList<LifeTableRow>? LifeTable { get; init; }
}

/// <summary>Takes one model from its declaration to its source.</summary>
internal static class ModelEvaluator
{
    private static readonly string[] Parameters = ["Shape", "Scale", "Location"],
        FitSettings = ["FixedShape", "Method", "Model", "Ranks", "Bounds", "Confidence"];

    public static ModelOutput Evaluate(ModelInput input, CancellationToken cancellation)
    {
        ModelDeclaration declaration = input.Declaration;
        List<Finding> findings = [];
        try
        {
            if (declaration.Problem is not null)
                throw new ModelException(declaration.Problem);
            EvaluatedModel model = WithTables(WithUnit(Fit(input, findings, cancellation), declaration), declaration, cancellation);
            string source = ModelEmitter.Emit(declaration, model);
            findings.AddRange(Requirements.Check(declaration, model));
            return new(declaration.Type, source, findings.ToValueList());
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            // An exception that escaped would discard every model in the project, with only a warning.
            Finding finding = (problem as ModelException)?.Finding
                ?? Catalogue.NoFit.At(declaration.Model.At(), $"The model could not be built: {Show.Plain(problem.Message)}");
            return new(declaration.Type, null, ((Finding[])[finding]).ToValueList());
        }
    }

    private static EvaluatedModel Fit(ModelInput input, List<Finding> findings, CancellationToken cancellation)
    {
        AttributeUse model = input.Declaration.Model;
        AttributeUse? table = input.Declaration.All("SurvivalRate").FirstOrDefault(),
            lives = input.Declaration.All(InlineData.LifeAttributes).FirstOrDefault();
        string? known = Parameters.FirstOrDefault(model.Has);
        (string Name, Place Place)[] sources =
        [
            .. new (string Name, Place? Place)[]
            {
                ("a File", model.Has("File") ? model.At("File") : null),
                ("a survival table", table?.At()),
                ("inline lives", lives?.At()),
                ("known parameters", known is null ? null : model.At(known)),
            }
                .Where(source => source.Place is not null)
                .Select(source => (source.Name, source.Place!.Value)),
        ];
        if (sources is [])
            throw Catalogue.NoData.Stop(model.At(), "The model has no data. Set File, add [Failures] or [SurvivalRate], or set Shape and Scale.");
        if (sources is [var first, var second, ..])
        {
            throw Catalogue.TwoSources.Stop(
                second.Place,
                $"The model has both {first.Name} and {second.Name}. Keep one{(model.Has("Shape") ? "; to hold the shape while fitting, use FixedShape" : "")}."
            );
        }

        if (!model.Has("File"))
            Forbid(model, FileData.Settings, "applies only to a File");
        if (known is not null)
            return Known(model);

        (FitRequest request, BoundOptions bounds) = Request(model, cancellation);
        DataFile data = model.Has("File") ? FileData.Read(input, cancellation) : InlineData.Read(input.Declaration);
        Outcome<LifeFit> outcome = request.Run(data);
        LifeFit fit = outcome.IsSuccess ? outcome.Value : throw Catalogue.NoFit.Stop(sources[0].Place, outcome.Error.Message);
        string? unusable =
            model.Has("Bounds") && !(fit is LikelihoodFit || (fit is ModelFit { HasBounds: true } && bounds.Method == BoundMethod.Fisher)) ? "Bounds"
            : model.Has("Confidence") && fit is not (ModelFit { HasBounds: true } or WeibayesFit) ? "Confidence"
            : null;
        if (unusable is not null)
        {
            throw Catalogue.NoBoundsForConfidence.Stop(
                model.At(unusable),
                $"This fit, by {fit.Method.Words()}, has no such bounds. Remove {unusable}, or fit lives with the two-parameter Weibull by maximum likelihood."
            );
        }

        findings.AddRange(data.Notes.Where(DataFile.IsDoubt).Select(note => Catalogue.DoubtfulReading.At(model.At("File"), note)));
        findings.AddRange(fit.Check(cancellation).Select(warning => Catalogue.For(warning.Code).At(model.At(), warning.Message)));
        string origin = model["File"] is string file ? Show.Quote(file.Split('/', '\\')[^1]) : "the data in its attributes";
        return new((Weibull)fit.Distribution, fit, [$"Fitted by {fit.Method.Words()} to {origin}: {data}.", .. data.Notes])
        {
            Bounds = bounds,
            UnitName = data.Unit,
        };
    }

    private static EvaluatedModel Known(AttributeUse model)
    {
        Forbid(model, FitSettings, "applies only to a fit, and this model has known parameters");
        return (model.Number("Shape", Rule.Positive), model.Number("Scale", Rule.Positive)) is ({ } shape, { } scale)
            ? new(new(shape, scale, model.Number("Location", Rule.Finite) ?? 0), null, ["Its parameters are given, not fitted."])
            : throw Catalogue.NoData.Stop(model.At(), "Known parameters need both Shape and Scale. Set both, or give data.");
    }

    private static (FitRequest, BoundOptions) Request(AttributeUse model, CancellationToken cancellation)
    {
        FitOptions options = FitOptions
            .Default.WithMaxThreads(1)
            .WithCancellation(cancellation)
            .WithRanks(model.Choice<RankFormula>("Ranks") ?? default);
        BoundOptions bounds = BoundOptions.Default.WithConfidence(
            model.Number("Confidence", Rule.OpenProbability) ?? BoundOptions.Default.Confidence
        );
        var request = new FitRequest(
            model.Choice<FitMethod>("Method"),
            model.Choice<LifeModel>("Model") ?? default,
            model.Number("FixedShape", Rule.Positive) is { } shape ? options.WithFixedShape(shape) : options,
            bounds.Confidence
        );
        return !request.GivesWeibull
                ? throw Catalogue.InvalidArgument.Stop(
                    model.At("Model"),
                    $"The generator builds Weibull, Weibull3 and Exponential models. Fit this one at run time with WeibullFit.{request.Model}."
                )
            : request.Conflict is { } conflict ? throw Catalogue.InvalidArgument.Stop(model.At(), conflict)
            : (model.Choice<BoundMethod>("Bounds") ?? default) is (BoundMethod.Fisher or BoundMethod.Likelihood) and var method
                ? (request, bounds.WithMethod(method))
            : throw Catalogue.InvalidArgument.Stop(model.At("Bounds"), "Bounds must be Fisher or Likelihood.");
    }

    private static void Forbid(AttributeUse model, IEnumerable<string> arguments, string reason)
    {
        if (arguments.FirstOrDefault(model.Has) is { } argument)
            throw Catalogue.InvalidArgument.Stop(model.At(argument), $"{argument} {reason}. Remove it.");
    }

    private static EvaluatedModel WithUnit(EvaluatedModel model, ModelDeclaration declaration)
    {
        TimeUnit unit = declaration.Model.Choice<TimeUnit>("Unit") ?? TimeUnit.None;
        string name = unit.ToString().ToLowerInvariant();
        return unit == TimeUnit.None ? model with { UnitName = declaration.Unit?.Name ?? model.UnitName }
            : declaration.Unit is not null
                ? throw Catalogue.UnusableUnit.Stop(declaration.Model.At("Unit"), "The model has both Unit and UnitType. Keep one.")
            : model.UnitName is { } stated && stated != name
                ? throw Catalogue.UnusableUnit.Stop(
                    declaration.Model.At("Unit"),
                    $"Unit says {name}, but the file's times are in {stated}. Unit names the data's own unit and does not convert it: correct Unit or the header."
                )
            : model with { TimeUnit = unit, UnitName = name };
    }

    private static EvaluatedModel WithTables(EvaluatedModel model, ModelDeclaration declaration, CancellationToken cancellation)
    {
        if (declaration.All("LookupTable").FirstOrDefault() is { } lookup)
        {
            Outcome<SurvivalLookup> built = LookupBuilder.Build(
                model.Distribution,
                lookup.Number("MaxError", Rule.LookupError) ?? new LookupTableAttribute().MaxError,
                cancellation
            );
            model = model with
            {
                Lookup = built.IsSuccess ? built.Value : throw Catalogue.LookupTooLarge.Stop(lookup.At("MaxError"), built.Error.Message),
            };
        }
        if (declaration.All("LifeTable").FirstOrDefault() is not { } table)
            return model;
        (double from, double to, double step) = (
            table.Number("From", Rule.NotNegative) ?? 0,
            table.Number("To", Rule.NotNegative) ?? double.NaN,
            table.Number("Step", Rule.Positive) ?? 0
        );
        return
            (
                table.Has("To") && table.Has("Step")
                    ? LifeDistributionExtensions.LifeTableProblem(from, to, step)
                    : "A life table needs To and Step. Set both."
            )
                is { } problem
            ? throw Catalogue.InvalidArgument.Stop(table.At(), problem)
            : model with
            {
                LifeTable = model.Distribution.LifeTable(from, to, step),
            };
    }
}
