namespace WeibullGen;

/// <summary>Directions in degrees, clockwise from north.</summary>
internal static class Compass
{
    private const double Step = 22.5;

    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    /// <summary>From 0 up to 360.</summary>
    public static double Normal(double degrees) => ((degrees % 360) + 360) % 360;

    /// <summary>The direction of a point such as "NNE" or "south-west".</summary>
    public static double? Degrees(string point)
    {
        string letters = string.Concat(point.ToUpperInvariant().Where(letter => letter is not (' ' or '-')));
        foreach (string word in (string[])["NORTH", "EAST", "SOUTH", "WEST"])
            letters = letters.Replace(word, word.Substring(0, 1));
        return Array.IndexOf(Points, letters) is >= 0 and var index ? Step * index : null;
    }

    /// <summary>The nearest of the sixteen points.</summary>
    public static string Point(double degrees) => Points[(int)Math.Round(Normal(degrees) / Step) % Points.Length];

    /// <summary>Where a wind comes from, given its components towards the east and the north.</summary>
    public static double OfComponents(double u, double v) => Normal(Math.Atan2(-u, -v) * 180 / Math.PI);
}
