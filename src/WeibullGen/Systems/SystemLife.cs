namespace WeibullGen.Systems;

/// <summary>
/// The life of a system, solved exactly, with bounds from its parts' own data. Units fail independently, and nothing is
/// repaired except in its <see cref="Availability"/>.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record SystemLife : FittedLife
{
    private const double HoursInAYear = 365.25 * 24;

    private readonly Derived<SystemDraws> draws = new();
    private readonly IReadOnlyList<FitWarning> doubts;
    private readonly IReadOnlyList<string> readingNotes;

    private SystemLife(
        SystemDistribution distribution,
        SystemParts parts,
        IEnumerable<FitWarning> doubts,
        IEnumerable<string> notes
    )
        : base(distribution, parts.Unit) =>
        (Exact, Numbered, this.doubts, readingNotes) = (distribution, parts, doubts.ToValueList(), notes.ToValueList());

    /// <summary>The whole, which can be a member of a larger block.</summary>
    [JsonIgnore]
    public Block Block => Exact.Structure.Top;

    /// <summary>Its parts, in the order in which they were defined, or else in which they appear.</summary>
    [JsonIgnore]
    public IReadOnlyList<Part> Parts => Numbered.All;

    /// <summary>What was read, converted or assumed.</summary>
    public IReadOnlyList<string> Notes => readingNotes.Concat(Numbered.Notes).Concat(Priors).ToValueList();

    /// <summary>
    /// The long-run share of time that it is up, if every unit is repaired as new and without waiting for another. It
    /// is null unless each part that has a life has a repair time, and each member of a standby is such a part. There,
    /// the first member that is up runs, at constant rates of failure and repair.
    /// </summary>
    public double? Availability => InSteadyState.Match<double?>(chance => chance.Works, _ => null);

    /// <summary>
    /// The hours down in a year of 8,766 hours of duty; null if there is no <see cref="Availability"/>.
    /// </summary>
    public double? DowntimeHoursPerYear =>
        InSteadyState.Match<double?>(chance => chance.Fails * HoursInAYear, _ => null);

    internal SystemDistribution Exact { get; }

    internal SystemParts Numbered { get; }

    internal Outcome<Chance> InSteadyState => SteadyState.Of(Exact.Structure, Numbered);

    /// <summary>Whether its chance of failure changes with age.</summary>
    internal bool IsTimed => !Parts.All(part => part.IsFixed);

    internal override string Title => Block.Name ?? "System";

    internal override long? Failures => Parts.Min(part => part.Life.Failures);

    internal override bool HasEstimates => Parts.All(part => part.Life.HasEstimates);

    internal override string? AsBound =>
        Parts.Any(part => part.Life.AsBound is not null) ? $"{Title}, with a part's life at its lower bound" : null;

    // The roughest of its parts' models says how rough its intervals are.
    internal override ModelEntry? UncertainModel =>
        Parts
            .Select(part => part.Life.UncertainModel)
            .OfType<ModelEntry>()
            .OrderBy(model => model.Errors is not null)
            .FirstOrDefault();

    internal override double? ConstantRateMean => Distribution.Mean;

    private IEnumerable<string> Priors =>
        Parts
            .Where(part => part.Life.Prior is not null)
            .Select(part =>
                $"{Show.Quote(part.Name)} rests on a prior for its shape, {part.Life.Prior!.Words}. The bounds "
                + "hold only as far as it does."
            );

    /// <summary>The ages that the data of every fitted part covers.</summary>
    private protected override (double First, double Last)? Ages =>
        Parts.Zip(Numbered.Factors, (part, factor) => part.Life.LastAge * factor).Min() is { } last
            ? (Parts.Zip(Numbered.Factors, (part, factor) => part.Life.FirstAge * factor).Max() ?? 0, last)
            : null;

    private protected override BoundMethod[] Methods => HasDraws ? [WeibullGen.BoundMethod.Draws] : [];

    private protected override IEnumerable<FitWarning> Doubts => doubts;

    /// <summary>
    /// Solves a block. It fails if the units of time differ, two parts have one name, a unit in standby is shared, or
    /// units are shared in too many ways to solve within about a minute.
    /// </summary>
    /// <param name="block">The system.</param>
    /// <param name="unit">A unit of time or distance to convert every life to, with 24 hours to the day.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Outcome<SystemLife> Of(Block block, string? unit = null, CancellationToken cancellation = default) =>
        Of(new WrittenSystem(Guard.NotNull(block), []), unit, DiagramLimits.Default, cancellation);

    /// <summary>How much each part matters at an age, in the order of <see cref="Parts"/>.</summary>
    public IReadOnlyList<PartImportance> Importance(double time) =>
        PartImportance.Of(Exact, Parts, Guard.NotNegative(time)).ToValueList();

    /// <summary>
    /// Up to ten minimal cut sets: those with the fewest units, and then the likeliest at an age. Sets that differ only
    /// in which units of a part they take are listed once. A fault tree with a not or xor gate has none.
    /// </summary>
    public IReadOnlyList<CutSet> SmallestCutSets(double time) =>
        CutSet.Smallest(Exact, Parts, Guard.NotNegative(time)).ToValueList();

    /// <summary>
    /// Which data widens the lower bound on survival at an age, the most first: that part is the one to test next. It
    /// is empty if the bound has no width.
    /// </summary>
    public IReadOnlyList<UncertaintyShare> UncertaintyShares(
        double time,
        double confidence = 0.95,
        CancellationToken cancellation = default
    )
    {
        BoundOptions options = BoundOptions
            .Default.WithConfidence(confidence)
            .WithSides(BoundSides.Lower)
            .WithCancellation(cancellation);
        Guard.NotNegative(time);
        return (HasDraws ? BoundsFor(options).Shares(time) : []).ToValueList();
    }

    internal static Outcome<SystemLife> Of(
        WrittenSystem written,
        string? unit,
        DiagramLimits limits,
        CancellationToken cancellation
    )
    {
        try
        {
            if (written.Top is Copies copies)
            {
                throw new BlockException(
                    copies,
                    DataErrorKind.BadLayout,
                    $"{Show.Quote($"{copies}")} does not say how the units work together. "
                        + "Put it in a series, parallel, atleast or standby."
                );
            }
            var parts = SystemParts.Of(written.Top, written.PartOrder, unit);
            Dictionary<string, int> numbers = Enumerable.Range(0, parts.All.Count).ToDictionary(i => parts.All[i].Name);
            Structure structure = BlockCompiler.Compile(written.Top, numbers, new(limits, cancellation));
            IEnumerable<FitWarning> doubts =
            [
                .. written.IsFaultTree ? [] : StructureChecks.Of(written, structure, parts),
                .. written.Notes.Texts(Doubt.Possible).Select(SystemChecks.OfReading),
                .. SystemChecks.OfParts(parts),
            ];
            IEnumerable<string> notes = written.Notes.Where(note => note.Doubt == Doubt.None).Texts();
            return new SystemLife(
                new(structure, parts.Lives(life => life.Distribution), Stieltjes.Fine),
                parts,
                doubts,
                notes
            );
        }
        catch (BlockException problem)
        {
            return written.Locate(problem.Culprit, problem.Error);
        }
    }

    internal override bool Gates(BoundMethod method) =>
        Offers(method) || (HasDraws && method == WeibullGen.BoundMethod.Calibrated);

    internal override WearOutCheck? WearOut(CancellationToken cancellation) =>
        HasDraws ? BoundsFor(WearOutCheck.Rule.WithCancellation(cancellation)).WearOut() : null;

    internal override Bounds BLife(double percent, BoundOptions options) =>
        BoundsFor(options).OnAge(life => life.BLife(percent));

    internal override Bounds Survival(double time, BoundOptions options) => BoundsFor(options).OnSurvival(time);

    internal Bounds Failure(double time, BoundOptions options) => BoundsFor(options).OnFailure(time);

    internal override Bounds Mean(BoundOptions options) => BoundsFor(options).OnAge(life => life.Mean);

    private protected override WeightedLife[] Plausible(CancellationToken cancellation) =>
        AllDraws(cancellation).Together;

    private protected override Bounds FromDraws(Func<ILifeDistribution, double> quantity, BoundOptions options) =>
        new SystemBounds(Exact, AllDraws(options.Cancellation), options) { MaxThreads = 1 }.OnAny(life =>
            quantity(life) is var value && !double.IsNaN(value) ? value : throw NotANumber(nameof(quantity))
        );

    private SystemDraws AllDraws(CancellationToken cancellation) => draws.Get(() => new(this, cancellation));

    private SystemBounds BoundsFor(BoundOptions options) =>
        new(Exact, AllDraws(options.Cancellation), options) { HasBestCase = HasEstimates };
}
