namespace WeibullGen.Materials;

/// <summary>Reasons to doubt a fit of strengths.</summary>
internal sealed class StrengthChecks(IReadOnlyList<Specimen> specimens, WeakestLinks links)
{
    private const double SizeLevel = 0.02;

    private double Modulus => links.Fit.Distribution.Shape;

    /// <summary>The stresses that would have been as hard on a specimen of one size.</summary>
    public static LifeData AtOneSize(IEnumerable<Specimen> specimens, double size, double modulus) =>
        LifeData.FromRows(
            specimens.Select(each =>
            {
                (LifeRow row, double factor) = (each.Strength, Math.Pow(each.Size / size, 1 / modulus));
                return new LifeRow(row.Lower * factor, row.Upper * factor, row.Count, row.Entry * factor);
            })
        );

    public IEnumerable<FitWarning> All()
    {
        long breaks = links.Fit.Data.Failures;
        if (breaks < 2 * FitChecks.FailuresPerParameter)
        {
            yield return new(
                FitWarningCode.FewFailures,
                $"Only {Show.Count(breaks, "specimen")} broke, so the modulus is uncertain, and likely too high. "
                    + "Go by the bounds."
            );
        }

        FitWarning[] ofSizes = [.. OfSizes()];
        foreach (FitWarning warning in ofSizes)
            yield return warning;
        if (ofSizes is [] && IsPoorFit())
        {
            yield return new(
                FitWarningCode.PoorFit,
                "The strengths depart from a Weibull by more than chance explains, so its tail and the basis "
                    + "values may be wrong. "
                    + "Look at the plot: a bend often means two kinds of flaw, or batches that differ."
            );
        }
    }

    public FitWarning? OfSize(double size)
    {
        (double least, double most) = (specimens.Min(each => each.Size), specimens.Max(each => each.Size));
        if (size >= least && size <= most)
            return null;
        string tested = least == most ? Show.Number(least) : $"{Show.Number(least)} to {Show.Number(most)}";
        return new(
            FitWarningCode.Extrapolation,
            $"The size {Show.Number(size)} is outside the tested {tested}. The bounds take the weakest link to "
                + "hold that far, "
                + "with no other kind of flaw, which the specimens cannot show."
        );
    }

    private bool IsPoorFit() =>
        WeibullFit
            .MaximumLikelihood(AtOneSize(specimens, specimens[0].Size, Modulus))
            .TryGetValue(out LikelihoodFit? pooled)
        && pooled.Warnings.Any(warning => warning.Code == FitWarningCode.PoorFit);

    // A regression lets strength go as any power of size. The weakest link is the power -1 / modulus.
    private IEnumerable<FitWarning> OfSizes()
    {
        RegressionData data = RegressionData
            .From(specimens, each => new Observation(each.Strength))
            .WithNumber("size", CovariateLaw.Power, each => each.Size);
        if (
            specimens.All(each => each.Size == specimens[0].Size)
            || !WeibullFit.Regression(data).TryGetValue(out RegressionFit? free)
        )
        {
            yield break;
        }

        double gain = free.LogLikelihood - links.LogLikelihood(specimens);
        double pValue = LikelihoodRatioTest.OfTerms("size", free.Solution.Model, gain, 1).PValue;
        const string Cure =
            "Answers at another size may be wrong. Check that size is the volume or the area in which the flaws "
            + "lie, or fit each size apart.";
        if (free.Warnings.Any(warning => warning.Code == FitWarningCode.UnequalShapes))
        {
            yield return new(
                FitWarningCode.SizeLaw,
                $"The sizes do not share one modulus, as the weakest link needs. {Cure}"
            );
        }
        else if (pValue < SizeLevel)
        {
            yield return new(
                FitWarningCode.SizeLaw,
                $"The sizes do not follow the weakest link ({Show.PValue(pValue)}): strength goes as size to the power "
                    + $"{Show.Number(free.Coefficients[1].Estimate, 2)}, where their scatter implies "
                    + $"{Show.Number(-1 / free.Spread.Estimate, 2)}. {Cure}"
            );
        }
        else if (free.Warnings.Any(warning => warning.Remedies.Contains(Remedy.DropLevel)))
        {
            yield return new(
                FitWarningCode.SizeLaw,
                $"Strength does not go as one power of size, as the weakest link needs. {Cure}"
            );
        }
    }
}
