namespace WeibullGen.Generator;

/// <summary>Takes one model from its declaration to its numbers.</summary>
internal static class ModelEvaluator
{
    public static Evaluation Evaluate(ModelInput input, CancellationToken cancellation) =>
        Evaluate(input, new ReferenceResolver(input.Referenced, cancellation), cancellation);

    public static Evaluation Evaluate(ModelInput input, ReferenceResolver references, CancellationToken cancellation)
    {
        ModelDeclaration declaration = input.Declaration;
        if (declaration.Problem is not null)
            return new(declaration.Type, null, new[] { declaration.Problem }.ToValueList());
        try
        {
            declaration = references.Resolve(declaration).WithPriorAsSetting();
            (Evaluated model, IEnumerable<Finding> findings) = OfItsKind(
                input with
                {
                    Declaration = declaration,
                },
                cancellation
            );
            model = WithUnit(model, declaration);
            if (declaration.TracksExposure && model is not EvaluatedRegression)
            {
                throw Catalogue.InvalidArgument.Stop(
                    declaration.Model.At(nameof(WeibullModelAttribute.TrackExposure)),
                    "Exposure adds up wear at changing conditions, and this model has none. "
                        + "Remove TrackExposure, and use ConditionalSurvival."
                );
            }

            return new(
                declaration.Type,
                model,
                findings.Concat(references.MixedUnits(declaration, model)).ToValueList()
            );
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            return new(declaration.Type, null, new[] { Catalogue.For(problem, declaration.Model.At()) }.ToValueList());
        }
    }

    public static (EvaluatedModel Model, IEnumerable<Finding> Findings) OneDistribution(
        ModelBasis basis,
        ModelInput input,
        (string Name, string[] All)? group = null
    )
    {
        ModelDeclaration declaration = input.Declaration;
        EvaluatedModel model = Estimates.Of(basis) with
        {
            Lookup = Lookup(basis.Distribution, declaration, basis.Bounds.Cancellation),
            LifeTable = LifeTable(basis.Distribution, declaration),
        };
        IEnumerable<Finding> unmet = Requirement.CheckAll(declaration, basis.Bounds, group?.Name, attribute =>
            RequiredLife.Of(basis, attribute)
        );
        return (model, [.. basis.Source.Findings, .. unmet, .. FieldChecker.Check(input, basis.Source, group)]);
    }

    private static (Evaluated, IEnumerable<Finding>) OfItsKind(ModelInput input, CancellationToken cancellation)
    {
        if (input.File is not null && new FileData(input, cancellation).Saved() is { } saved)
            return SavedEvaluator.Evaluate(input, saved, cancellation);
        if (input.Declaration.All(nameof(Covariate)).Any())
            return RegressionEvaluator.Evaluate(input, cancellation);
        if (input.Declaration.Model.Has("File") && input.Declaration.Model[ReadSettings.By.Name] is string column)
            return GroupsEvaluator.Evaluate(input, column, cancellation);
        return OneDistribution(ModelFitter.Fit(input, cancellation), input);
    }

    // A nested model is in the unit of the model around it.
    private static Evaluated InUnit(Evaluated model, TimeUnit unit, UserUnit? type, string? name) =>
        model with
        {
            TimeUnit = unit,
            UserUnit = type,
            UnitName = name,
            Nested = model
                .Nested.Select(each => each with { Model = (EvaluatedModel)InUnit(each.Model, unit, type, name) })
                .ToValueList(),
        };

    public static Evaluated WithUnit(Evaluated model, ModelDeclaration declaration)
    {
        TimeUnit unit = declaration.Model.Choice<TimeUnit>("Unit") ?? TimeUnit.None;
        if (unit == TimeUnit.None)
            return InUnit(model, unit, declaration.Unit, declaration.Unit?.Name ?? model.UnitName);

        Place place = declaration.Model.At("Unit");
        string name = unit.ToString().ToLowerInvariant();
        if (declaration.Unit is not null)
            throw Catalogue.UnusableUnit.Stop(place, "The model has both Unit and UnitType. Keep one.");
        if (model.UnitName is { } stated && stated != name)
        {
            throw Catalogue.UnusableUnit.Stop(
                place,
                $"Unit says {name}, but the file's times are in {stated}. "
                    + "Unit names the data's own unit and does not convert it: correct Unit, "
                    + "or the file's times and header."
            );
        }

        return InUnit(model, unit, null, name);
    }

    public static CubicTable? Lookup(
        IModelLife distribution,
        ModelDeclaration declaration,
        CancellationToken cancellation
    )
    {
        if (declaration.All("LookupTable").FirstOrDefault() is not { } attribute)
            return null;
        double maxError = attribute.Values(LookupBuilder.MaxError).Find(LookupBuilder.MaxError)
            ?? new LookupTableAttribute().MaxError;
        Outcome<CubicTable> lookup = LookupBuilder.Build(distribution, maxError, cancellation);
        if (!lookup.IsSuccess)
            throw Catalogue.LookupTooLarge.Stop(attribute.At(LookupBuilder.MaxError.Name), lookup.Error.Message);
        return lookup.Value;
    }

    public static IReadOnlyList<LifeTableRow>? LifeTable(ILifeDistribution distribution, ModelDeclaration declaration)
    {
        if (declaration.All("LifeTable").FirstOrDefault() is not { } table)
            return null;
        double from = table.Number("From", Rule.NotNegative) ?? 0;
        if ((table.Number("To", Rule.NotNegative), table.Number("Step", Rule.Positive)) is not ({ } to, { } step))
            throw Catalogue.InvalidArgument.Stop(table.At(), "A life table needs To and Step. Set both.");
        if (LifeDistributionExtensions.LifeTableProblem(from, to, step) is { } problem)
            throw Catalogue.InvalidArgument.Stop(table.At(), problem);
        return distribution.LifeTable(from, to, step);
    }
}
