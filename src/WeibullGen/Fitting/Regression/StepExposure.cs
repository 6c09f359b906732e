namespace WeibullGen;

/// <summary>One step of a profile, at a point. Each jet is a change from that point, so its value is 0.</summary>
/// <param name="LogBefore">The log of the exposure at its start.</param>
/// <param name="LogRate">The log of the exposure that it adds in a unit of time.</param>
/// <param name="Gap">The change in the first of those less the second.</param>
/// <param name="ScoreOfRate">The slope times the change in the log rate.</param>
/// <param name="ScoreOfGap">The slope times the change in the gap.</param>
internal sealed record StepExposure(double LogBefore, double LogRate, Jet Gap, Jet ScoreOfRate, Jet ScoreOfGap)
{
    public static StepExposure[] All(RegressionLikelihood model, double[] point)
    {
        (StressProfile profile, double kappa) = (model.Data.Profile!, model.Kappa(point));
        Jet[] variables = Jet.Variables(point);
        Jet slope =
            (model.FixedSlope is null ? variables[^1] : Jet.Constant(point.Length, kappa)) * (1 / model.Times.Scale);
        Jet sigma = slope.Chain(1 / slope.Value, -1 / Math.Pow(slope.Value, 2), 2 / Math.Pow(slope.Value, 3));

        var steps = new StepExposure[model.StepOffsets.Length];
        Jet logBefore = Jet.Constant(point.Length, double.NegativeInfinity);
        for (int step = 0; step < steps.Length; step++)
        {
            Jet predictor = Jet.Constant(point.Length, 0);
            for (int j = 0; j < model.Terms.Length; j++)
                predictor.Accumulate(variables[j + 1], model.Terms[j].IsStepped ? model.Terms[j][step] : 0);
            Jet logRate = model.StepOffsets[0] - model.StepOffsets[step] - (predictor * sigma);

            Jet gap = (step == 0 ? logRate : logBefore) - logRate;
            steps[step] = new(
                logBefore.Value,
                logRate.Value,
                Change(gap),
                slope * Change(logRate),
                slope * Change(gap)
            );
            if (step < steps.Length - 1)
                logBefore = Jet.LogAddExp(logBefore, logRate + Math.Log(profile.Ends[step] - profile.Start(step)));
        }
        return steps;
    }

    private static Jet Change(Jet jet) => jet + -jet.Value;
}
