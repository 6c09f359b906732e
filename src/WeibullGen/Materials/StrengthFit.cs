namespace WeibullGen.Materials;

/// <summary>
/// The Weibull strength of a brittle material at one size. By the weakest link, a part's hazard is in proportion to its
/// effective volume, area or length. Bounds are exact if every specimen broke.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record StrengthFit
{
    private const double BasisConfidence = 0.95;

    private readonly Derived<IReadOnlyList<FitWarning>> doubts = new();
    private readonly Derived<double[]> bias = new();

    private StrengthFit(Weibull distribution, double? size, IReadOnlyList<Specimen> specimens, WeakestLinks? links) =>
        (Distribution, Size, Specimens, Links) = (distribution, size, specimens, links);

    /// <summary>The strength: its shape is the Weibull modulus, and its scale the characteristic strength.</summary>
    public Weibull Distribution { get; }

    /// <summary>The effective size that its answers are for; null if none was given.</summary>
    public double? Size { get; }

    /// <summary>The modulus over its mean in repeated tests; null with under three breaks, or no specimens.</summary>
    public double? UnbiasedModulus =>
        Links?.Fit.Data.Failures >= ModulusBias.FewestBreaks
            ? Distribution.Shape / bias.Get(() => [ModulusBias.Of(Links.Fit)])[0]
            : null;

    /// <summary>The stress that 99% of parts withstand, with 95% confidence; null with no specimens.</summary>
    public double? ABasis => Basis(0.01);

    /// <summary>The stress that 90% of parts withstand, with 95% confidence; null with no specimens.</summary>
    public double? BBasis => Basis(0.1);

    /// <summary>Reasons to doubt it. They are worked out on first use.</summary>
    public IReadOnlyList<FitWarning> Warnings =>
        doubts.Get(() =>
            (
                Links is not null && new StrengthChecks(Specimens, Links) is var checks
                    ? checks.All().Append(checks.OfSize(Extent)).OfType<FitWarning>()
                    : []
            ).ToValueList()
        );

    /// <summary>The unit of stress, if a file named it.</summary>
    public string? Unit { get; private init; }

    /// <summary>How a file was read.</summary>
    public IReadOnlyList<string> Notes => Remarks.Texts();

    internal IReadOnlyList<Note> Remarks { get; private init; } = Array.Empty<Note>().ToValueList();

    internal IReadOnlyList<Specimen> Specimens { get; }

    /// <summary>Null if the strength was given.</summary>
    internal WeakestLinks? Links { get; }

    private double Extent => Size ?? 1;

    /// <summary>
    /// Fits specimens of one size. One that did not break, or broke from another flaw, is a suspension.
    /// </summary>
    /// <param name="strengths">Their stresses, as times.</param>
    /// <param name="size">Their effective size, which <see cref="AtSize"/> needs.</param>
    public static Outcome<StrengthFit> Of(LifeData strengths, double? size = null) =>
        Fit([.. Guard.NotNull(strengths).Rows.Select(row => new Specimen(row, Checked(size) ?? 1))], size);

    /// <summary>Pools specimens of several sizes under one modulus. Its answers are for the commonest size.</summary>
    public static Outcome<StrengthFit> OfSizes<T>(
        IEnumerable<T> specimens,
        Func<T, Observation> strength,
        Func<T, double> size
    )
    {
        T[] all = [.. Guard.NotNull(specimens)];
        LifeData strengths = LifeData.From(all.Select(Guard.NotNull(strength)));
        return OfSizes([
            .. strengths.Rows.Zip(all.Select(Guard.NotNull(size)), (row, each) =>
                new Specimen(row, Checked(each)!.Value)
            ),
        ]);
    }

    /// <summary>Reads and fits a file of specimens, and leaves the stream open.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="options">Its columns, and the kind of flaw to fit.</param>
    /// <param name="size">The specimens' effective size, if no column gives it.</param>
    public static Outcome<StrengthFit> Read(Stream stream, ReadOptions? options = null, double? size = null) =>
        size is not null && options?.SizeColumn is not null
            ? throw new ArgumentException("size must be null, since the options name a column of sizes.", nameof(size))
            : SpecimenRows
                .Read(DecodingReader.Of(Guard.NotNull(stream)), options ?? ReadOptions.Default, null)
                .Bind(file => OfFile(file, file.Groups.SelectMany(group => group.Rows), Checked(size)));

    /// <summary>A strength that is given, and so is taken as exact.</summary>
    public static StrengthFit Known(double modulus, double characteristicStrength, double? size = null) =>
        new(
            new(Guard.Positive(modulus), Guard.Positive(characteristicStrength)),
            Checked(size),
            Array.Empty<Specimen>().ToValueList(),
            null
        );

    /// <summary>The strength of a part of another effective size, in the same unit as the specimens'.</summary>
    /// <exception cref="InvalidOperationException">It has no <see cref="Size"/>.</exception>
    public Outcome<StrengthFit> AtSize(double size)
    {
        double own = Size
            ?? throw new InvalidOperationException(
                "This strength has no size. Give the specimens' own when you fit it."
            );
        Guard.Positive(size);
        if (Links is not null)
            return Fit([.. Specimens], size).Map(fit => fit with { Unit = Unit, Remarks = Remarks });
        double strength = Distribution.Scale * Math.Pow(own / size, 1 / Distribution.Shape);
        return Rule.Positive.Allows(strength)
            ? Known(Distribution.Shape, strength, size)
            : new DataError(
                DataErrorKind.TooLarge,
                "At that size the strength is beyond the range of a number. Check the sizes."
            );
    }

    /// <summary>Bounds on the Weibull modulus.</summary>
    public Bounds ModulusBounds(double confidence = 0.95, BoundSides sides = BoundSides.TwoSided) =>
        Links?.Fit.ShapeBounds(Level(confidence, sides)) ?? Level(confidence, sides).Exactly(Distribution.Shape);

    /// <summary>Bounds on the stress at which 63.2% of parts break.</summary>
    public Bounds CharacteristicStrengthBounds(double confidence = 0.95, BoundSides sides = BoundSides.TwoSided) =>
        Links?.Stress(1, Extent, Level(confidence, sides)) ?? Level(confidence, sides).Exactly(Distribution.Scale);

    /// <summary>The chance that a part breaks under a load. If that varies, the confidence is at most 0.99.</summary>
    public Bounds FailureProbability(AppliedLoad load, double confidence = 0.95, BoundSides sides = BoundSides.TwoSided)
    {
        BoundOptions level = Level(confidence, sides, Guard.NotNull(load));
        if (load.Law is not { } law)
        {
            return Links is null
                ? level.Exactly(Distribution.Cdf(load.Mean))
                : new LoadBounds(Links, Extent, level).ChanceAt(load.Mean);
        }
        return Links is null
            ? level.Exactly(new Interference(law, Distribution.Shape, Math.Log(Distribution.Scale)).Chance())
            : new LoadBounds(Links, Extent, level).ChanceUnder(law);
    }

    /// <summary>The stress at which a part breaks with a chance. Design to its lower bound.</summary>
    /// <param name="failureProbability">The chance, from 1e-100 to 0.5.</param>
    /// <param name="load">If this varies, the answer is the mean of a load with the same relative scatter.</param>
    /// <param name="confidence">The level of the bounds, which for a varying load is at most 0.99.</param>
    /// <param name="sides">Which bounds share it.</param>
    public Bounds AllowableStress(
        double failureProbability,
        AppliedLoad? load = null,
        double confidence = 0.95,
        BoundSides sides = BoundSides.TwoSided
    )
    {
        if (!IsTarget(failureProbability))
        {
            throw new ArgumentOutOfRangeException(
                nameof(failureProbability),
                $"failureProbability must be from 1e-100 to 0.5, but is {Show.Exact(failureProbability)}."
            );
        }
        BoundOptions level = Level(confidence, sides, load);
        if (load?.Law is null)
        {
            return Links?.Stress(-Scalar.Log1P(-failureProbability), Extent, level)
                ?? level.Exactly(Distribution.Quantile(failureProbability));
        }
        return Links is null
            ? level.Exactly(
                Distribution.Scale
                    * load.Mean
                    * Math.Exp(Interference.LogFactorFor(failureProbability, load, Distribution.Shape))
            )
            : new LoadBounds(Links, Extent, level).MeanLoadFor(failureProbability, load);
    }

    /// <summary>The modulus and the characteristic strength.</summary>
    public override string ToString() =>
        $"Modulus {Show.Number(Distribution.Shape)}, characteristic strength {Show.Number(Distribution.Scale)} "
        + $"{Unit}".TrimEnd();

    internal static bool IsTarget(double chance) => chance is >= 1e-100 and <= 0.5;

    internal static Outcome<StrengthFit> OfFile(SpecimenFile file, IEnumerable<SpecimenRow> rows, double? size)
    {
        Specimen[] specimens = [.. rows.Select(row => new Specimen(row.Strength, size ?? row.Size))];
        return (file.HasSizes ? OfSizes(specimens) : Fit(specimens, size)).Map(fit =>
            fit with
            {
                Unit = file.Measure.Unit,
                Remarks = file.Notes.ToValueList(),
            }
        );
    }

    /// <summary>The size with the most specimens, and of those the smallest.</summary>
    internal static double Commonest(IEnumerable<(double Size, long Count)> specimens) =>
        specimens
            .GroupBy(each => each.Size)
            .OrderByDescending(alike => alike.Sum(each => (double)each.Count))
            .ThenBy(alike => alike.Key)
            .Select(alike => alike.Key)
            .DefaultIfEmpty(1)
            .First();

    private static Outcome<StrengthFit> OfSizes(Specimen[] specimens) =>
        Fit(specimens, Commonest(specimens.Select(each => (each.Size, each.Strength.Count))));

    private static Outcome<StrengthFit> Fit(Specimen[] specimens, double? size) =>
        specimens.Length == 0
            ? new DataError(DataErrorKind.TooLittleData, "There are no specimens. Give at least two.")
            : WeakestLinks
                .Of(specimens, size ?? 1)
                .Map(links => new StrengthFit(
                    links.OfPart(links.Fit.Distribution, size ?? 1),
                    size,
                    specimens.ToValueList(),
                    links
                ));

    private static double? Checked(double? size) => size is { } given ? Guard.Positive(given, nameof(size)) : null;

    private BoundOptions Level(double confidence, BoundSides sides, AppliedLoad? load = null) =>
        Links is not null && load?.Law is not null && confidence > LoadBounds.MostConfidence
            ? throw new ArgumentOutOfRangeException(
                nameof(confidence),
                $"confidence must be at most 0.99 for a load that varies, but is {Show.Exact(confidence)}."
            )
            : BoundOptions.Default.WithMethod(BoundMethod.Calibrated).WithConfidence(confidence).WithSides(sides);

    private double? Basis(double share) =>
        Links is null ? null : AllowableStress(share, null, BasisConfidence, BoundSides.Lower).Lower;
}
