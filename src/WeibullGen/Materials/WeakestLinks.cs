namespace WeibullGen.Materials;

/// <summary>
/// Specimens as chains of equal links. One that breaks is a link that fails, and the rest of its links suspended at
/// that stress: a sudden-death test. So one plain Weibull fit of the links pools every size, and has exact bounds.
/// </summary>
/// <param name="Fit">The fit of one link's strength.</param>
/// <param name="PerSize">The links in one unit of size.</param>
internal sealed record WeakestLinks(LikelihoodFit Fit, double PerSize)
{
    // Links are whole. With this many in the smallest specimen, rounding their numbers changes nothing that shows.
    private const double Fine = 1e9;
    private const double Coarsest = 1e4;
    private const double MostInAll = 1e18;

    /// <param name="specimens">The specimens.</param>
    /// <param name="size">The size that will be asked about, which must have a link or more.</param>
    public static Outcome<WeakestLinks> Of(IReadOnlyList<Specimen> specimens, double size)
    {
        double smallest = specimens.Min(each => each.Size);
        double room = MostInAll / specimens.Sum(each => each.Strength.Count * (each.Size / smallest));
        bool areAlike = specimens.All(each => each.Size == smallest);
        double least = Math.Ceiling(smallest / size);
        double inSmallest = areAlike ? least : Math.Max(least, Math.Floor(Math.Min(Fine, room)));
        if (!(inSmallest <= Math.Max(1, room)) || (!areAlike && inSmallest < Coarsest))
        {
            return new DataError(
                DataErrorKind.TooLarge,
                "The sizes are too far apart to compare. Check that they are all in one unit."
            );
        }
        if (inSmallest > 1 && specimens.Any(each => each.Strength is { IsExact: false, IsSuspension: false }))
        {
            return new DataError(
                DataErrorKind.UnsuitableMethod,
                "To change size, each specimen needs the stress at which it broke, and not a range."
            );
        }

        double perSize = inSmallest / smallest;
        return WeibullFit
            .MaximumLikelihood(LifeData.FromRows(specimens.SelectMany(each => Links(each, perSize))))
            .Match<Outcome<WeakestLinks>>(
                fit => new WeakestLinks(fit, perSize),
                error => new DataError(
                    error.Kind,
                    "Too few specimens broke, or at stresses too much alike, to give a modulus. At least one "
                        + "must break below the greatest stress."
                )
            );
    }

    /// <summary>The strength of a part, given that of a link.</summary>
    public Weibull OfPart(Weibull link, double size) =>
        new(link.Shape, Math.Exp(Scalar.Clamp(LogStrength(link, size), -700, 700)));

    public double LogStrength(Weibull link, double size) =>
        Math.Log(link.Scale) - (Math.Log(PerSize * size) / link.Shape);

    /// <summary>Bounds on the stress at which a part has some cumulative hazard.</summary>
    public Bounds Stress(double hazard, double size, BoundOptions options) =>
        Fit.Finder.Find(new Target.Quantile(-Scalar.ExpM1(-hazard / (PerSize * size))), options);

    /// <summary>That of the specimens, in which any link may be the one that breaks.</summary>
    public double LogLikelihood(IEnumerable<Specimen> specimens) =>
        Fit.LogLikelihood
        + specimens
            .Where(each => each.Strength.IsExact)
            .Sum(each => each.Strength.Count * Math.Log(PerSize * each.Size));

    private static IEnumerable<LifeRow> Links(Specimen specimen, double perSize)
    {
        (LifeRow row, long links) = (specimen.Strength, (long)Math.Round(specimen.Size * perSize));
        if (!row.IsSuspension)
        {
            yield return row with
            {
                Mode = null,
            };
        }
        long whole = row.IsSuspension ? links : links - 1;
        if (whole > 0)
            yield return new(row.Lower, double.PositiveInfinity, whole * row.Count, row.Entry);
    }
}

/// <summary>Like specimens, with their effective size.</summary>
internal readonly record struct Specimen(LifeRow Strength, double Size);
