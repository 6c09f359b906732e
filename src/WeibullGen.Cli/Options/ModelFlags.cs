namespace WeibullGen.Cli;

/// <summary>The options that choose a model and an estimator, or give known parameters in their place.</summary>
internal sealed class ModelFlags
{
    private static readonly string[] Methods = Array.ConvertAll(Enum.GetValues<FitMethod>(), Flags.Name);

    private readonly Option<string> method = Flags.Choice(
        "--method",
        "The estimator. The default is mle for lives and anchored for a survival table.",
        Methods
    );
    private readonly Option<string> model = Flags.Choice(
        "--model",
        "The model. The default is weibull.",
        "weibull",
        "weibull3",
        "defective",
        "mixture",
        "competing",
        "lognormal",
        "exponential"
    );
    private readonly Option<string> fixedShape = Flags.Number("--fixed-shape", "k", Rule.Positive, "Hold the shape at this value.");
    private readonly Option<string> ranks = Flags.Choice("--ranks", "The median ranks of a rank regression.", "benard", "exact");

    public Option[] All => [method, model, fixedShape, ranks];

    public FitRequest Request(ParseResult call, double confidence = 0.95)
    {
        FitOptions options = call.Has(ranks) ? FitOptions.Default.WithRanks(call.Chosen<RankFormula>(ranks)) : FitOptions.Default;
        var request = new FitRequest(
            call.GetValue(method) is { } name ? (FitMethod)Array.IndexOf(Methods, name) : null,
            call.Chosen<LifeModel>(model),
            call.Number(fixedShape) is { } shape ? options.WithFixedShape(shape) : options,
            confidence
        );
        return request.Conflict is { } conflict ? throw new UsageException(conflict) : request;
    }
}

/// <summary>A Weibull distribution given by its parameters.</summary>
internal sealed class ParameterFlags(bool required)
{
    public Option<string> Shape { get; } = Flags.Number("--shape", "k", Rule.Positive, "The shape, also called beta.", required);

    public Option<string> Scale { get; } = Flags.Number("--scale", "scale", Rule.Positive, "The scale, also called eta or lambda.", required);

    public Option<string> Location { get; } = Flags.Number("--location", "age", Rule.Finite, "The age before which no unit fails. The default is 0.");

    public Option[] All => [Shape, Scale, Location];

    public Weibull? Known(ParseResult call) =>
        (call.Number(Shape), call.Number(Scale)) is ({ } shape, { } scale) ? new(shape, scale, call.Number(Location) ?? 0)
        : Array.Exists(All, call.Has)
            ? throw new UsageException("Known parameters need both --shape and --scale; to hold the shape while fitting, use --fixed-shape.")
        : null;
}
