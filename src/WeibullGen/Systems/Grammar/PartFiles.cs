namespace WeibullGen.Systems;

/// <summary>Reads a file by its path, at a sheet if one is named, however a shell comes by it.</summary>
internal interface IPartSource
{
    /// <exception cref="ReadException">There is no such file.</exception>
    T Read<T>(string path, string? sheet, Func<TextReader, T> read);
}

/// <summary>The lives in the files that a system names. Parts that name the same data share one fit.</summary>
internal sealed class PartFiles(IPartSource source, ReadOptions limits, CancellationToken cancellation)
{
    private static readonly Setting[] OfFit =
    [
        ReadSettings.Covariate,
        .. FitSettings.All,
        FitSettings.FixedCoefficient,
        ReadSettings.Sheet,
        .. ReadSettings.Table.All,
    ];

    private readonly Dictionary<ValueList<object>, FileModel> models = [];

    public static Setting[] Settings => [ReadSettings.Use, .. OfFit];

    /// <summary>A message with its mentions spelt as the options of a call.</summary>
    public static string InGrammar(string message) =>
        Spelling.Reword(message, name =>
            Enum.TryParse(name, out FitMethod method)
                ? $"method: {FitSettings.Method.Spell(method)}"
                : PartCalls.Spell(name) + ":"
        );

    public FittedLife Life(Token path, SettingValues given, Action<Note> remark)
    {
        try
        {
            ValueList<object> key = OfFit
                .SelectMany(setting => given.ValuesOf(setting).Prepend(setting))
                .Prepend(path.Text)
                .ToValueList();
            if (!models.TryGetValue(key, out FileModel? model))
            {
                models[key] = model = Load(path.Text, given);
                foreach (Note note in model.Notes)
                    remark(note with { Text = InGrammar(note.Text) });
            }
            if (model.Covariates is [_, ..] && !given.Has(ReadSettings.Use))
            {
                throw new UsageException(
                    $"This life depends on {Show.QuoteAll(model.Covariates)}. Give each a value, as "
                        + "in use: \"celsius=60\"."
                );
            }
            if (model.Covariates is [])
                given.Forbid($"needs a saved regression, or {ReadSettings.Covariate}", ReadSettings.Use);
            return Value(model.LifeAt(Conditions.From(given.Get(ReadSettings.Use), ReadSettings.Use)));
        }
        catch (Exception problem) when (problem is ReadException or UsageException)
        {
            DataErrorKind kind = (problem as ReadException)?.Error.Kind ?? DataErrorKind.BadLayout;
            throw new ReadException(
                path.Error($"In {path.Described.Replace("the text ", "")}: {InGrammar(problem.Message)}", kind)
            );
        }
    }

    private static T Value<T>(Outcome<T> outcome) =>
        outcome.IsSuccess ? outcome.Value : throw new ReadException(outcome.Error);

    private FileModel Load(string path, SettingValues given)
    {
        T Read<T>(Func<TextReader, Outcome<T>> read) => Value(source.Read(path, given.Get(ReadSettings.Sheet), read));
        if (Read<bool>(text => ModelReader.StartsAsModel(text)))
        {
            given.Forbid("does not apply to a saved model", OfFit);
            SavedModel saved = Read(ModelReader.Read);
            return new(
                use => saved.ValuesOf(use).Map(values => new SavedLife(saved, values).ToFittedLife()),
                [.. saved.Covariates.Select(each => each.Name)],
                []
            );
        }

        ReadOptions options = ReadSettings.Table.Apply(limits, given);
        var request = FitRequest.From(given, FitOptions.Default.WithCancellation(cancellation));
        if (!given.Has(ReadSettings.Covariate))
        {
            given.Forbid($"needs {ReadSettings.Covariate}", FitSettings.FixedCoefficient);
            DataFile file = Read(text => LifeDataReader.Read(text, options));
            FittedLife life = Value(request.Run(file)).ToFittedLife();
            return new(_ => life, [], NotesOf(file));
        }

        given.Forbid(
            $"does not apply with {ReadSettings.Covariate}",
            FitSettings.Method,
            FitSettings.Ranks,
            FitSettings.ShapePrior
        );
        if (request.Entry.Errors is null)
            throw new UsageException($"With {ReadSettings.Covariate} the model is weibull, lognormal or loglogistic.");
        IEnumerable<Covariate> covariates = given.ValuesOf(ReadSettings.Covariate).Cast<Covariate>();
        RegressionFile stressed = Read(text => RegressionReader.Read(text, covariates, options, null));
        RegressionFit fit = Value(
            WeibullFit.Regression(HeldCoefficients.Apply(stressed.Data, given), request.Model, request.Options)
        );
        return new(
            use => fit.Equation.Resolve(use).Map(_ => fit.ToFittedLife(use)),
            [.. covariates.Select(each => each.Name)],
            NotesOf(stressed.Reading)
        );
    }

    private static Note[] NotesOf(DataFile file) => [new($"Read {file}."), .. file.Remarks];

    private sealed record FileModel(Func<Conditions, Outcome<FittedLife>> LifeAt, string[] Covariates, Note[] Notes);
}
