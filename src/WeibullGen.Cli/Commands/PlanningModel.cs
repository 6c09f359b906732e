using System.Text.Json.Nodes;

namespace WeibullGen.Cli;

/// <summary>The life on which a decision rests: given by parameters, or fitted to a file.</summary>
internal sealed record PlanningModel(ILifeDistribution Life, DataFile? File, LifeFit? Fit)
{
    public IEnumerable<Block> Preface =>
        [
            .. File is null ? [] : FitSummary.Reading(File),
            new Prose(
                Fit is null
                    ? $"Model: {Life}, as given."
                    : $"Model: {Fit.Model.Words()} by {Fit.Method.Words()}; "
                        + (
                            Fit is WeibayesFit
                                ? $"the 95% lower bound, {Life}."
                                : $"{string.Join(", ", Summary.Parameters.Select(each => $"{each.Name} {Show.Number(each.Answer.Estimate)}"))}."
                        )
            ),
        ];

    public IEnumerable<Block> Warnings => Fit is null ? [] : FitSummary.Warnings(Fit);

    private FitSummary Summary => new(Fit!, File, BoundOptions.Default);

    public static PlanningModel Choose(ParseResult call, ParameterFlags parameters, ModelFlags model, DataFile? file)
    {
        if (parameters.Known(call) is { } known)
        {
            call.Forbid("applies to a fit, and the parameters are given", model.All);
            return new(known, file, null);
        }
        LifeFit fit = Verb.Need(model.Request(call).Run(file ?? throw new UsageException("Give a data file, or --shape and --scale.")));
        return new(fit.Distribution, file, fit);
    }

    public JsonObject Json() =>
        Fit is not null
            ? new() { ["fit"] = JsonOutput.Of(Summary) }
            : new JsonObject().With("reading", File is null ? null : JsonOutput.Of(File)).With("distribution", JsonOutput.Of((Weibull)Life));
}
