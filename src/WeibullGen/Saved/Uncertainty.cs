namespace WeibullGen;

/// <summary>One set of values that the data allows, as shifts from the estimates along their links.</summary>
internal sealed record Draw(double Weight, IReadOnlyList<double> Shifts);

/// <summary>What a saved model keeps of its likelihood, in place of the rows.</summary>
/// <param name="Axes">
/// Uncorrelated shifts, each one standard error long; none if Fisher bounds are not valid. Unlike the covariance, which
/// is the sum of their outer products, they keep their digits however correlated the estimates are.
/// </param>
/// <param name="Draws">The weighted values behind prediction intervals.</param>
internal sealed record Uncertainty(IReadOnlyList<IReadOnlyList<double>> Axes, IReadOnlyList<Draw> Draws)
{
    public static Uncertainty Of(ModelFit fit, CancellationToken cancellation)
    {
        Solution solution = fit.Solution;
        Quantity[] parameters = [.. solution.Model.Parameters];
        double[] Linked(double[] point) => Array.ConvertAll(parameters, parameter => parameter.Linked(point));
        double[][] axes = fit.HasBounds ? solution.Curvature.Axes() : [];
        return Of(Linked, solution.Point, axes, FitDraws.Points(fit, cancellation));
    }

    /// <summary>A posterior is far from normal, so it has no axes, and so no Fisher bounds.</summary>
    public static Uncertainty Of(PosteriorFit fit, CancellationToken cancellation)
    {
        Draw DrawOf(WeightedLife each) =>
            new(
                each.Weight,
                ((IModelLife)each.Life).Values.Take(2).Zip(fit.ModelLife.Values, Scalar.LogRatio).ToValueList()
            );
        return new(
            Array.Empty<IReadOnlyList<double>>().ToValueList(),
            fit.ToFittedLife().Draws(cancellation).Select(DrawOf).ToValueList()
        );
    }

    public static Uncertainty Of(RegressionFit fit, CancellationToken cancellation)
    {
        RegressionSolution solution = fit.Solution;
        double[] Linked(double[] point)
        {
            LifeEquation equation = solution.Model.EquationAt(point);
            return [Math.Log(equation.Errors.SpreadAt(equation.Slope)), .. equation.Coefficients];
        }
        return Of(Linked, solution.Point, solution.Curvature.Axes(), RegressionDraws.Points(fit, cancellation));
    }

    /// <summary>The standard error of one value, along its link.</summary>
    public double StandardError(int index) => DeltaMethod.StandardError([.. Axes.Select(axis => axis[index])]);

    private static Uncertainty Of(
        Func<double[], double[]> linked,
        double[] estimate,
        double[][] axes,
        WeightedPoint[] points
    )
    {
        double[] centre = linked(estimate);
        IReadOnlyList<double> LinkedAxis(double[] axis) =>
            centre
                .Select((_, i) => DeltaMethod.Slope(point => linked(point)[i], estimate, axis, DeltaMethod.Step(axis)))
                .ToValueList();
        Draw DrawAt(WeightedPoint each) =>
            new(each.Weight, Optimizer.Along(linked(each.Point), centre, -1).ToValueList());
        return new(axes.Select(LinkedAxis).ToValueList(), points.Select(DrawAt).ToValueList());
    }
}
