namespace WeibullGen.Analyses;

/// <summary>What a headline takes for granted, as the end of its sentence.</summary>
internal static class Assumption
{
    public static string Of(FittedLife life) =>
        life.Prior is null ? OfShape(life.AssumedShape) : ", given the prior on the shape";

    public static string OfHeld(IEnumerable<TestedCovariate> covariates) =>
        string.Concat(
            covariates
                .Where(each => each.IsHeld)
                .Select(each =>
                    $", if the coefficient of {Show.Quote(each.Name)} is {Show.Exact(each.FixedCoefficient!.Value)}"
                )
        );

    public static string OfShape(double? shape) =>
        shape switch
        {
            null => "",
            1 => ", if the failure rate is constant",
            _ => $", if the shape is {Show.Number(shape.Value)}",
        };
}
