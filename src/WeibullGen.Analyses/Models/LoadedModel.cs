using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>A saved model that a request names, in the unit that the user asks for.</summary>
internal sealed record LoadedModel(SavedModel Model, string Name, Note[] Notes)
{
    public IEnumerable<Block> Preface
    {
        get
        {
            string unit = Model.Unit is null ? "" : $", in {Model.Unit}";
            string data = (Model.Data.Units, Model.Data.Failures) is ({ } units, { } failures)
                ? $"{Show.Count(units, "unit")} with {Show.Count(failures, "failure")}"
                : "a survival table";
            return
            [
                new Prose($"Model from {Show.Quote(Name)}{unit}: {Description}. It was fitted to {data}."),
                .. HeldCoefficients.Notes(Model.Covariates).Select(note => new Prose(note, Tone.Note)),
                .. Findings.AsProse(Notes),
            ];
        }
    }

    private string Description
    {
        get
        {
            string title = Model.Estimates.Entry.Title;
            if (Model.Covariates.Count > 0)
                return $"{title} regression on {Model.CovariateNames}";
            title += Model.Prior is { } prior ? $", with a prior on its shape of {prior.Words}," : "";
            string bound = Model.Confidence is { } level ? $"the {Show.Percent(level)} lower bound, " : "";
            return $"{title} by {Model.Method.Words()}; "
                + $"{bound}{Estimates(Model.Estimates.Parameters.Zip(Model.Estimates.Values))}";
        }
    }

    public IEnumerable<Warning> Warnings => Findings.Of(Model.Warnings.Select(warning => warning.AsFitWarning()));

    /// <summary>Parameters within a sentence.</summary>
    public static string Estimates(IEnumerable<(Parameter Parameter, double Value)> parameters) =>
        string.Join(
            ", ",
            parameters.Select(each => $"{each.Parameter.Words} {Show.Rounded(each.Value, BoundedText.UnboundedDigits)}")
        );

    /// <summary>The text to save for a fit to a file.</summary>
    public static string Text(SavedModel model, DataFile? file, string? unit)
    {
        model = file is null ? model : model.WithReading(file);
        return (model.Unit is null && unit is not null ? model.InUnit(unit).Value : model).ToJson();
    }

    /// <summary>Whether a text starts as a saved model does.</summary>
    public static bool Starts(TextReader text) => ModelReader.StartsAsModel(text);

    /// <summary>Null if the request has none.</summary>
    public static LoadedModel? In(Request request)
    {
        if (request.ModelFile is not { } source)
            return null;
        Outcome<SavedModel> read = source.Read(ModelReader.Read);
        if (!read.IsSuccess)
            throw new ReadException(read.Error.Kind, $"{Show.Quote(source.Name)}: {read.Error}");
        if (request.Given.Get(SharedSettings.Unit) is not { } unit)
            return new(read.Value, source.Name, []);

        SavedModel converted = read.Value.InUnit(unit).OrStop();
        Note[] notes =
            read.Value.Unit is { } own && UnitConversion.Factor(own, unit) is { } factor and not 1
                ? [new($"It is converted from {Show.Plain(own)}, at {Show.Number(factor)} {Show.Plain(unit)} to one.")]
                : [];
        return new(converted, source.Name, notes);
    }

    /// <summary>Adds the model's covariates to the request, so that their columns are shown with that role.</summary>
    public static void NameCovariates(Request request)
    {
        foreach (TestedCovariate covariate in In(request)?.Model.Covariates ?? [])
            request.Given.Add(ReadSettings.Covariate, new Covariate(covariate.Name));
    }

    /// <summary>The life at the conditions of use, which only a model with covariates takes.</summary>
    public SavedLife Life(SettingValues given)
    {
        if (Model.Covariates.Count > 0 && !given.Has(ReadSettings.Use))
        {
            throw new UsageException(
                $"This model depends on {Model.CovariateNames}. Give each a value with {ReadSettings.Use}."
            );
        }
        Conditions use = Conditions.From(given.Get(ReadSettings.Use), ReadSettings.Use);
        return new(Model, Model.ValuesOf(use).OrRefuseUse());
    }

    public JsonObject Json() =>
        new JsonObject { ["model"] = Model.Estimates.Entry.Name, ["method"] = FitSettings.Method.Spell(Model.Method) }
            .With("unit", Model.Unit)
            .With("units", Model.Data.Units)
            .With("failures", Model.Data.Failures)
            .With("sha256", Model.Data.Digest)
            .With(
                "parameters",
                new JsonObject().With(Model.Parameters.Select(each => new Figure(each.Name, "", each.Estimate)))
            );
}
