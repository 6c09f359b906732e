namespace WeibullGen.Analyses;

/// <summary>Finds and writes the round numbers in a range.</summary>
internal static class RoundNumbers
{
    // A double's digits that survive the arithmetic of a step.
    private const int SureDigits = 15;
    private const int MostSteps = 8;
    private const int MostPowers = 12;

    // Over more decades than this, numbers within each would only darken the picture.
    private const double MostDividedDecades = 8;

    // The share of a step by which rounding may put a number outside its range.
    private const double Slack = 1e-9;

    // An axis that reaches the first writes its numbers from the second on with exponents.
    private const double TooLongInFull = 1e7;
    private const double ShorterWithExponent = 1e4;

    private static readonly double[] StepSizes = [100, 50, 25, 20, 10, 5, 2.5, 2, 1];
    private static readonly int[] PowerStrides = [200, 100, 50, 20, 10, 5, 3, 2, 1];

    /// <summary>The multiples of each round step, from the longest step to the shortest.</summary>
    public static IEnumerable<double[]> Even(double from, double to)
    {
        // Many axes count things, which do not come in halves.
        const double SplitsCounts = 2.5;
        double shortest = (to - from) / MostSteps;
        double power = Math.Pow(10, Math.Floor(Math.Log10(shortest)));
        return StepSizes
            .Select(size => size * power)
            .Where(step => step >= shortest && step != SplitsCounts)
            .Select(step => Multiples(step, from, to));
    }

    /// <summary>Powers of ten, from those far apart to every one.</summary>
    public static IEnumerable<double[]> Powers(double from, double to, int through = 0) =>
        PowerStrides
            .Where(stride => Math.Log10(to) - Math.Log10(from) <= MostPowers * stride)
            .Select(stride =>
                Exponents(from, to)
                    .Where(exponent => (exponent - through) % stride == 0)
                    .Select(exponent => Math.Pow(10, exponent))
                    .Where(value => IsWithin(value, from, to))
                    .ToArray()
            );

    /// <summary>Some digits times every power of ten, unless there are very many of those.</summary>
    public static double[] InEachDecade(double from, double to, params int[] digits) =>
        Math.Log10(to) - Math.Log10(from) > MostDividedDecades
            ? []
            :
            [
                .. Exponents(from, to)
                    .SelectMany(exponent => digits.Select(digit => digit * Math.Pow(10, exponent)))
                    .Where(value => IsWithin(value, from, to)),
            ];

    /// <summary>The number with the fewest digits; null if the range is too narrow to hold one.</summary>
    public static double? Roundest(double low, double high)
    {
        double largest = Math.Floor(Math.Log10(Math.Max(Math.Abs(low), Math.Abs(high))));
        for (int digit = -1; digit < SureDigits; digit++)
        {
            double power = Math.Pow(10, largest - digit);
            foreach (double step in (double[])[5 * power, power])
            {
                double nearest = (Math.Round(((low / 2) + (high / 2)) / step) * step) + 0.0;
                if (nearest >= low && nearest <= high)
                    return nearest;
            }
        }
        return null;
    }

    /// <summary>The same on a log scale, where the middle power of ten is roundest.</summary>
    public static double? RoundestInRatio(double low, double high)
    {
        double power = Math.Pow(10, Math.Round((Math.Log10(low) + Math.Log10(high)) / 2));
        return IsWithin(power, low, high) ? power : Roundest(low, high);
    }

    /// <summary>Every digit of a round number, in the notation that suits the largest on its axis.</summary>
    public static string Label(double value, double largest) =>
        largest >= TooLongInFull && Math.Abs(value) >= ShorterWithExponent
            ? Show.Fixed(value, "0.##############e0")
            : Show.Number(value, SureDigits);

    // Adding 0 turns -0 into 0.
    private static double[] Multiples(double step, double from, double to) =>
        [
            .. Enumerable
                .Range(0, MostSteps + 1)
                .Select(i => ((Math.Ceiling((from / step) - Slack) + i) * step) + 0.0)
                .Where(value => value <= to + (Slack * step)),
        ];

    private static IEnumerable<int> Exponents(double from, double to)
    {
        for (double exponent = Math.Floor(Math.Log10(from)); exponent <= Math.Log10(to) + Slack; exponent++)
            yield return (int)exponent;
    }

    private static bool IsWithin(double value, double from, double to) => value >= from && value <= to;
}
