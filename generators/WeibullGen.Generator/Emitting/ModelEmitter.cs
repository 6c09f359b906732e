namespace WeibullGen.Generator;

/// <summary>Writes a model of one distribution, which holds data and calls the core.</summary>
internal sealed class ModelEmitter(Scope scope, EvaluatedModel model) : LifeEmitter(scope, model)
{
    protected override string Headline
    {
        get
        {
            IEnumerable<string> parts =
                model.Nested.Count > 0
                    ? model.Nested.Select(mode => Show.Quote(mode.Text))
                    : model.Parameters.Select(each => $"{each.Name.ToLowerInvariant()} {Show.Number(each.Value)}");
            return $"{model.Family.Title} with {Show.List(parts, "and")}{InUnit}.";
        }
    }

    protected override string DistributionType => ConstructionCode.TypeOf(model.Family);

    // A Weibull has every function as its own. Other lives have some as extensions, which need a using or a long form.
    protected override string Call(string function, string arguments) =>
        model.Distribution is Weibull ? $"Distribution.{function}({arguments})" : base.Call(function, arguments);

    protected override void WriteLife()
    {
        IEnumerable<(string, string)> modes = model.Nested.Select(mode => (mode.Text, $"{mode.Name}.Distribution"));
        string construction = ConstructionCode.Of(model.Family.Construction, ConstructionCode.Constant, modes);
        Writer.Line($"internal static readonly {DistributionType} life = {construction};");
    }

    protected override string FromLookup(string time, Func<string, string> read)
    {
        string survival = read(time + (model.Distribution is Weibull { Location: not 0 } ? " - Location" : ""));
        return model.Distribution is DefectiveWeibull ? $"1 - (Fraction * (1 - {survival}))" : survival;
    }
}
