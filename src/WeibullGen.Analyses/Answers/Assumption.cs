namespace WeibullGen.Analyses;

/// <summary>What a headline takes for granted, as the end of its sentence.</summary>
internal static class Assumption
{
    public static string Of(FittedLife life) =>
        life.Prior is null ? OfShape(life.AssumedShape) : ", given the prior on the shape";

    public static string OfHeld(IEnumerable<TestedCovariate> covariates) =>
        covariates.Where(each => each.IsHeld).ToArray() switch
        {
            [] => "",
            [var one] => $", if the coefficient of {Show.Quote(one.Name)} is {Show.Exact(one.FixedCoefficient!.Value)}",
            _ => ", given the coefficients that are held",
        };

    public static string OfShape(double? shape) =>
        shape switch
        {
            null => "",
            1 => ", if the failure rate is constant",
            _ => $", if the shape is {Show.Number(shape.Value)}",
        };
}
