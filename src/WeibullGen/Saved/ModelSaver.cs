namespace WeibullGen;

/// <summary>Takes from a fit all that a saved model keeps.</summary>
internal static class ModelSaver
{
    /// <param name="fit">The fit.</param>
    /// <param name="cancellation">Stops the work that is done now.</param>
    /// <param name="later">Stops the calibration, which is done on first use.</param>
    public static SavedModel Of(LifeFit fit, CancellationToken cancellation, CancellationToken later)
    {
        DataSummary data = fit.Lives is { } lives ? DataSummary.Of(lives, []) : DataSummary.Of(((TableFit)fit).Table);
        var model = new SavedModel(EstimatesOf(fit), fit.Method, data, WearOutCheck.Of(fit, cancellation))
        {
            Warnings = fit.Check(cancellation).Select(SavedWarning.Of).ToValueList(),
            Unit = fit.Unit,
            Confidence = (fit as WeibayesFit)?.Confidence,
        };
        FittedLife life = fit.ToFittedLife();
        if (!life.HasDraws)
            return model;
        double? mean = life.ConstantRateMean;
        model = model with
        {
            Prior = life.Prior,
            LogLikelihood = (fit as ModelFit)?.LogLikelihood,
            Uncertainty = fit is ModelFit likelihood
                ? Uncertainty.Of(likelihood, cancellation)
                : Uncertainty.Of((PosteriorFit)fit, cancellation),
            ConstantRate = mean is null ? null : new[] { Math.Log(mean.Value) }.ToValueList(),
        };
        return Calibrated(model, () => CalibrationProbes.Of(life, later));
    }

    public static SavedModel Of(RegressionFit fit, CancellationToken cancellation, CancellationToken later)
    {
        LifeEquation equation = fit.Equation;
        var estimates = new SavedEstimates(
            fit.Model,
            equation.Coefficients.Prepend(equation.Errors.SpreadAt(equation.Slope)).ToValueList()
        )
        {
            Covariates = equation.Covariates,
        };
        var data = DataSummary.Of(fit.Data.Lives, fit.Data.Columns);

        var model = new SavedModel(estimates, FitMethod.MaximumLikelihood, data, WearOutCheck.Of(fit, cancellation))
        {
            Unit = fit.Data.Lives.Unit,
            LogLikelihood = fit.LogLikelihood,
            Warnings = fit.Check(cancellation).Select(SavedWarning.Of).ToValueList(),
            Uncertainty = Uncertainty.Of(fit, cancellation),
            ConstantRate = fit.AtConstantRate(cancellation)?.Coefficients,
        };
        return Calibrated(model, () => CalibrationProbes.Of(fit, later));
    }

    /// <summary>A life whose parameters were given, and are taken as exact.</summary>
    public static SavedModel OfKnown(ModelEntry family, IModelLife life) =>
        new(
            new(family.Model, life.Values.ToValueList()),
            FitMethod.MaximumLikelihood,
            new(null, null, 0, double.PositiveInfinity, ""),
            new(null, null)
        );

    private static SavedModel Calibrated(SavedModel model, Func<SavedCalibration> calibrate) =>
        SavedCalibration.IsNeedless(model) ? model : model with { DeferredCalibration = new(calibrate) };

    private static SavedEstimates EstimatesOf(LifeFit fit) =>
        new(fit.Model, fit.Estimates.Select(each => each.Value).ToValueList())
        {
            Modes = fit.Modes.ToValueList(),
            LocationLimit = fit.Entry.Parameters.Any(each => each.Link == Link.LogGap)
                ? fit.Lives!.Tally.FirstFailed
                : null,
        };
}
