namespace WeibullGen;

/// <summary>
/// Reads the parameters, covariates and coefficients of a saved model, refusing any that give no life.
/// </summary>
internal static class EstimatesReader
{
    public static SavedEstimates Read(JsonField root)
    {
        ModelEntry entry = ModelTable.Of(root["model"].Choice<LifeModel>(FitSettings.Model.Spell));
        JsonField parameters = root["parameters"];
        bool isRegression = root.Find("covariates") is not null || root.Find("coefficients") is not null;
        if (isRegression && entry.Errors is null)
            throw root["model"].Refuse("takes no covariates");

        var layout = new SavedEstimates(entry.Model, [])
        {
            Modes = isRegression ? Array.Empty<string>().ToValueList() : Modes(entry, parameters),
            Covariates = isRegression ? Covariates(root["covariates"]) : null,
        };
        int location = Array.FindIndex(layout.Parameters, parameter => parameter.Link == Link.LogGap);
        double? limit = location >= 0 ? root["locationLimit"].Number(Rule.Positive) : null;
        double[] values = Array.ConvertAll(layout.Parameters, each => parameters[each.Name].Number(each.Rule));
        if (entry.OwnShape is { } shape && values[0] != shape)
            throw parameters[Parameter.Shape.Name].Refuse($"must be {Show.Exact(shape)} in this model");
        if (location >= 0 && values[location] >= limit)
            throw root["locationLimit"].Refuse("must be above the location");

        double[] coefficients = isRegression ? Coefficients(layout, root["coefficients"]) : [];
        SavedEstimates estimates = layout with
        {
            Values = values.Concat(coefficients).ToValueList(),
            LocationLimit = limit,
        };
        return Representable.OrNull(estimates.Parametric) is null
            ? throw parameters.Refuse("are beyond the range of a number")
            : estimates;
    }

    private static ValueList<string> Modes(ModelEntry entry, JsonField parameters)
    {
        if (entry.ModeParameters is not [var first, ..])
            return Array.Empty<string>().ToValueList();

        ValueList<string> modes = parameters
            .Names.Select(first.ModeIn)
            .OfType<string>()
            .OrderBy(mode => mode, StringComparer.Ordinal)
            .ToValueList();
        if (modes.Count is 0 or > CompetingModel.MaxModes)
            throw parameters.Refuse($"must have from 1 to {CompetingModel.MaxModes} failure modes");

        // A scale whose shape is lost would otherwise pass as an unknown field, and its mode would vanish.
        bool IsOfLostMode(string name) =>
            entry.ModeParameters.Any(each => each.ModeIn(name) is { } mode && !modes.Contains(mode));
        if (parameters.Names.FirstOrDefault(IsOfLostMode) is { } lone)
            throw parameters[lone].Refuse($"has no {first.Name}");
        return modes;
    }

    private static double[] Coefficients(SavedEstimates layout, JsonField coefficients)
    {
        string[] names = Array.ConvertAll(layout.Coefficients, each => each.Name);
        if (names.Length > TestedCovariate.MaxCoefficients)
            throw coefficients.Refuse($"has more than the limit of {TestedCovariate.MaxCoefficients}");
        if (!coefficients.Items.Select(each => each["name"].Text).SequenceEqual(names))
            throw coefficients.Refuse($"must be {Show.QuoteAll(names)}, in that order");
        return Array.ConvertAll(coefficients.Items, each => each["estimate"].Number(Rule.Finite));
    }

    private static ValueList<TestedCovariate> Covariates(JsonField list)
    {
        ValueList<TestedCovariate> covariates = list.Items.Select(Covariate).ToValueList();
        if (covariates.Select(each => each.Name).Distinct(StringComparer.OrdinalIgnoreCase).Count() < covariates.Count)
            throw list.Refuse("has a name twice");
        return covariates;
    }

    private static TestedCovariate Covariate(JsonField covariate)
    {
        (string name, CovariateLaw law) = (
            covariate["name"].Text,
            covariate["law"].Choice<CovariateLaw>(CovariateLaws.Words)
        );
        if (law == CovariateLaw.Category)
        {
            string[] levels = Array.ConvertAll(covariate["levels"].Items, level => level.Text);
            if (levels.Length == 0 || levels.Distinct().Count() < levels.Length)
                throw covariate["levels"].Refuse("must hold each level once");
            return new(name, law, double.NaN, double.NaN, levels);
        }
        (double least, double most) = (covariate["least"].Number(Rule.Finite), covariate["most"].Number(Rule.Finite));
        if (least > most || law.Problem(name, least) is not null)
            throw covariate.Refuse("has a range that its law does not allow");
        return new(name, law, least, most, [])
        {
            FixedCoefficient = covariate.Find("fixedCoefficient")?.Number(Rule.Finite),
        };
    }
}
