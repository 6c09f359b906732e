namespace WeibullGen;

/// <summary>Holds the coefficients that a user's settings name.</summary>
internal static class HeldCoefficients
{
    private static readonly NumberSetting Value = new(FitSettings.FixedCoefficient.Name, "", Rule.Finite, "");

    public static RegressionData Apply(RegressionData data, SettingValues given)
    {
        PairsSetting setting = FitSettings.FixedCoefficient;
        foreach ((string name, string text) in Conditions.From(given.Get(setting), setting).Values)
        {
            data = data.WhyNotHeld(name) is { } problem
                ? throw new UsageException($"{setting}: {problem}", setting)
                : data.WithFixedCoefficient(name, (double)Value.Parse(text));
        }
        return data;
    }

    /// <summary>What bounds leave out, for each coefficient that is held.</summary>
    public static IEnumerable<string> Notes(IEnumerable<TestedCovariate> covariates) =>
        covariates
            .Where(covariate => covariate.IsHeld)
            .Select(covariate =>
                $"The coefficient of {Show.Quote(covariate.Name)} is held at "
                + $"{Show.Exact(covariate.FixedCoefficient!.Value)}, and the bounds take it as exact."
            );
}
