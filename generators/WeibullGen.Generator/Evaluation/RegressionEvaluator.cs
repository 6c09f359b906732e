namespace WeibullGen.Generator;

/// <summary>Takes a model with covariates from its declaration to its numbers.</summary>
internal static class RegressionEvaluator
{
    public static (Evaluated Model, IEnumerable<Finding> Findings) Evaluate(
        ModelInput input,
        CancellationToken cancellation
    )
    {
        (ModelDeclaration declaration, AttributeUse model) = (input.Declaration, input.Declaration.Model);
        RefuseIdleSettings(declaration);
        SettingValues given = model.Values(ModelFitter.FitArguments);
        FitRequest request = ModelFitter.RequestOf(model, cancellation);
        if (request.Entry.Errors is null)
        {
            string offered = Show.List(
                ModelTable.All.Where(entry => entry.Errors is not null).Select(entry => entry.Model.ToString()),
                "or"
            );
            throw new UsageException($"With covariates, {FitSettings.Model} must be {offered}.", FitSettings.Model);
        }
        if (request.Method is not (null or FitMethod.MaximumLikelihood))
        {
            throw new UsageException(
                $"Covariates are fitted only by maximum likelihood. Remove {FitSettings.Method}.",
                FitSettings.Method
            );
        }

        AttributeUse[] attributes = [.. declaration.All(nameof(Covariate))];
        Covariate[] covariates = Array.ConvertAll(attributes, CovariateOf);
        RegressionFile file = new FileData(input, cancellation).Regression(covariates);
        Outcome<RegressionFit> outcome = WeibullFit.Regression(
            attributes.Aggregate(file.Data, Holding),
            request.Model,
            request.Options
        );
        if (!outcome.TryGetValue(out RegressionFit? fit))
        {
            AttributeUse? named = attributes
                .Where((_, i) => outcome.Error!.Message.Contains(Show.Quote(covariates[i].Name)))
                .FirstOrDefault();
            throw Catalogue.NoFit.Stop(named?.At() ?? model.At("File"), outcome.Error!.Message);
        }

        BoundOptions bounds = BoundSettings.Table.Apply(BoundOptions.Default.WithCancellation(cancellation), given);
        FitWarning[] warnings = ModelFitter.Advised(fit.Check(cancellation), bounds);
        var source = new ModelSource(
            bounds,
            [$"Fitted by maximum likelihood to {ModelFitter.Origin(model)}: {file.Reading}.", .. file.Reading.Notes]
        )
        {
            UnitName = file.Reading.Unit,
            LogLikelihood = fit.LogLikelihood,
            Warnings = warnings,
            Findings = ModelFitter.FindingsOf(model, file.Reading, warnings),
            Saved = () => ModelSaver.Of(fit, cancellation, cancellation),
        };
        Bounds BoundsOn(int index) => index == 0 ? fit.SpreadBounds(bounds) : fit.CoefficientBounds(index - 1, bounds);
        return Evaluate(
            new RegressionBasis(fit.Entry, fit.Equation, BoundsOn, values => new RegressionLife(fit, values), source),
            input
        );
    }

    public static (Evaluated Model, IEnumerable<Finding> Findings) Evaluate(RegressionBasis basis, ModelInput input)
    {
        ModelSource source = basis.Source;
        ValueList<Estimate> parameters = Parameters(basis).ToValueList();
        var evaluated = new EvaluatedRegression(
            basis.Family,
            basis.Equation.Covariates,
            parameters,
            source
                .Provenance.Concat(HeldCoefficients.Notes(basis.Equation.Covariates))
                .Concat(source.Caveats)
                .ToValueList()
        )
        {
            LogLikelihood = source.LogLikelihood,
            Confidence = parameters[0].Bounds?.Confidence,
            UnitName = source.UnitName,
            TracksExposure = input.Declaration.TracksExposure,
            AsPart = new(use => basis.Equation.Resolve(use).Map(basis.At)),
        };
        IEnumerable<Finding> unmet = Requirement.CheckAll(input.Declaration, source.Bounds, null, requirement =>
            RequiredLife.Of(basis, requirement)
        );
        return (evaluated, [.. source.Findings, .. unmet, .. FieldChecker.Check(input, source, null)]);
    }

    private static RegressionData Holding(RegressionData data, AttributeUse covariate)
    {
        const string Argument = nameof(CovariateAttribute.Coefficient);
        if (covariate.Number(Argument, Rule.Finite) is not { } coefficient)
            return data;
        string column = CovariateOf(covariate).Name;
        return data.WhyNotHeld(column) is { } problem
            ? throw Catalogue.InvalidArgument.Stop(covariate.At(Argument), problem)
            : data.WithFixedCoefficient(column, coefficient);
    }

    private static Covariate CovariateOf(AttributeUse attribute)
    {
        if (attribute["column"] is not string column)
            throw Catalogue.InvalidArgument.Stop(attribute.At(), "A covariate needs the header of its column.");
        return attribute.Choice<CovariateLaw>("law") is { } law ? new(column, law) : new(column);
    }

    public static void RefuseIdleSettings(ModelDeclaration declaration)
    {
        Place source = ModelFitter.OnlySource(declaration);
        if (!declaration.Model.Has("File"))
        {
            throw Catalogue.InvalidArgument.Stop(
                source,
                "A covariate is a column of a file. Set File, or remove [Covariate]."
            );
        }
        if (declaration.All(ModelDeclaration.TableNames).FirstOrDefault() is { } table)
        {
            throw Catalogue.InvalidArgument.Stop(
                table.At(),
                "A table is of one life, and this model has a life for any conditions. "
                    + "Remove it, and make one from At at run time."
            );
        }
        declaration.Model.Forbid(
            "fits each group alone, where a category [Covariate] fits them together, and a model cannot do both",
            [ReadSettings.By]
        );
        declaration.Model.Forbid("applies only to a model with no [Covariate]", [FitSettings.ShapePrior]);
        if (declaration.Unit is not null)
        {
            throw Catalogue.UnusableUnit.Stop(
                declaration.Model.At("UnitType"),
                "At returns a distribution of plain numbers. Remove UnitType."
            );
        }
    }

    private static IEnumerable<Estimate> Parameters(RegressionBasis basis)
    {
        (LifeEquation equation, string spread) = (basis.Equation, basis.Equation.Errors.Spread.Name);
        yield return new(
            GeneratedNames.OfColumn(spread),
            $"The {spread}, which is the same at all conditions",
            equation.Errors.SpreadAt(equation.Slope),
            basis.BoundsOn(0),
            IsTime: false
        );
        int index = 0;
        Estimate Next(string name, string meaning) =>
            new(name, meaning, equation.Coefficients[index], basis.BoundsOn(++index), IsTime: false);
        yield return Next("Intercept", "The log of life where every term is 0");
        foreach (TestedCovariate covariate in equation.Covariates)
        {
            (string stem, string name) = (GeneratedNames.OfColumn(covariate.Name), Show.Quote(covariate.Name));
            foreach (string level in covariate.Levels.Skip(1))
            {
                yield return Next(
                    $"{stem}{GeneratedNames.Member(level, "")}Coefficient",
                    $"The log of life at {Show.Quote(level)} over that at {Show.Quote(covariate.Levels[0])}"
                );
            }
            if (!covariate.IsCategory)
            {
                yield return Next(
                    stem + "Coefficient",
                    covariate.Law.Scale() is null
                        ? $"The coefficient of {name}, under the {covariate.Law.Words()} law"
                        : $"The activation energy of {name}, in eV"
                );
            }
        }
    }
}
