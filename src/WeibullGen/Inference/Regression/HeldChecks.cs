namespace WeibullGen;

/// <summary>Reasons to doubt a coefficient that is held.</summary>
internal static class HeldChecks
{
    // Handbooks' activation energies lie well within this, in eV. The same in kJ/mol, or as Ea / k, is far above it.
    private const double HighestEnergy = 3;

    public static string? OddEnergy(TestedCovariate covariate) =>
        covariate.FixedCoefficient is { } energy and (< 0 or > HighestEnergy) && covariate.Law.Scale() is not null
            ? $"The activation energy of {Show.Quote(covariate.Name)} is held at {Show.Exact(energy)} eV, but real "
                + $"ones lie between 0 and {HighestEnergy}. Check its sign and unit: 1 eV is 96.5 kJ/mol."
            : null;

    /// <summary>The held coefficient that the data most disputes; null if the data can estimate none of them.</summary>
    public static Dispute? Worst(RegressionFit fit, FitOptions options) =>
        fit
            .Data.Covariates.Where(covariate => covariate.IsHeld)
            .Select(covariate => Freed(fit, covariate, options))
            .OfType<Dispute>()
            .OrderBy(dispute => dispute.Test.PValue)
            .FirstOrDefault();

    private static Dispute? Freed(RegressionFit fit, TestedCovariate held, FitOptions options)
    {
        RegressionLikelihood model = fit.Solution.Model;
        FitOptions alike = model.FixedSlope is { } shape ? options.WithFixedShape(shape) : options;
        RegressionData data = fit.Data.WithCoefficient(held.Name, null);
        if (!RegressionSolution.Of(data, model.Errors, alike).TryGetValue(out RegressionSolution? free))
            return null;
        int place = LifeEquation.CoefficientNames(data.Covariates).ToList().LastIndexOf(held.Name);
        var test = LikelihoodRatioTest.OfTerms(held.Name, free.Model, free.LogLikelihood - fit.LogLikelihood, 1);
        return new(held, free.Equation.Coefficients[place], test);
    }

    /// <summary>A held coefficient, its estimate when it is freed, and the test of the difference.</summary>
    internal sealed record Dispute(TestedCovariate Covariate, double Estimate, LikelihoodRatioTest Test);
}
