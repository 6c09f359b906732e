namespace WeibullGen;

/// <summary>The ways of estimating a model from data.</summary>
public enum FitMethod
{
    /// <summary>Maximum likelihood: the default for lives, and the one method for every kind of censoring.</summary>
    MaximumLikelihood,

    /// <summary>Rank regression of log time on rank (RRX).</summary>
    RankRegressionXOnY,

    /// <summary>Rank regression of rank on log time (RRY).</summary>
    RankRegressionYOnX,

    /// <summary>Through a survival table's first and last usable points: the default for a table.</summary>
    Anchored,

    /// <summary>Least squares on all of a survival table's rows.</summary>
    LeastSquares,

    /// <summary>A lower confidence bound on life from a known shape, for data with few failures or none.</summary>
    Weibayes,

    /// <summary>Posterior medians, from a prior on the shape. Giving the prior chooses it.</summary>
    Posterior,
}

/// <summary>The families of distribution that can be fitted.</summary>
public enum LifeModel
{
    /// <summary>The two-parameter Weibull.</summary>
    Weibull,

    /// <summary>The Weibull with a location.</summary>
    Weibull3,

    /// <summary>A fraction of units with a Weibull life, and a remainder that never fails.</summary>
    Defective,

    /// <summary>A mixture of two Weibulls.</summary>
    Mixture,

    /// <summary>A Weibull for each recorded failure mode.</summary>
    Competing,

    /// <summary>The lognormal.</summary>
    Lognormal,

    /// <summary>A constant failure rate.</summary>
    Exponential,

    /// <summary>The log-logistic.</summary>
    LogLogistic,
}

/// <summary>Methods in words.</summary>
internal static class FitNames
{
    public static string Words(this FitMethod method) =>
        method switch
        {
            FitMethod.MaximumLikelihood => "maximum likelihood",
            FitMethod.RankRegressionXOnY => "rank regression, X on Y",
            FitMethod.RankRegressionYOnX => "rank regression, Y on X",
            FitMethod.Anchored => "anchoring at the first and last usable rows",
            FitMethod.LeastSquares => "least squares on survival",
            FitMethod.Posterior => "its posterior medians",
            _ => "Weibayes",
        };
}
