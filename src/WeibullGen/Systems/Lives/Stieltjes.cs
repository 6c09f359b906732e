namespace WeibullGen.Systems;

/// <summary>
/// Integrates a function of age over the failures of a life. It asks only for the life's probabilities, so no steep
/// or infinite density can be stepped over.
/// </summary>
internal static class Stieltjes
{
    /// <summary>A cautious limit on the relative error. The true error is nearly always far less.</summary>
    public const double Fine = 1e-8;

    /// <summary>Enough for one draw among hundreds.</summary>
    public const double Rough = 1e-3;

    private const int Steps = 8;
    private const double PanelRatio = 8;
    private const int MostPanels = 1000;

    /// <summary>The integral of f dF from 0 to an age, with the units that are failed from the start.</summary>
    public static double Over(
        ILifeDistribution life,
        Func<double, double> f,
        double end,
        double tolerance,
        double negligible = 0
    )
    {
        Sample At(double age) => new(age, Chance.Of(life, age), f(age));
        Sample start = At(0);
        List<Panel> panels = [Panel.FromZero(start, At(end))];
        while (true)
        {
            (double sum, double error, int worst) = (start.Chance.Fails * start.Value, 0, 0);
            for (int i = 0; i < panels.Count; i++)
            {
                (sum, error) = (sum + panels[i].Area, error + panels[i].Error);
                worst = panels[i].Error > panels[worst].Error ? i : worst;
            }
            if (!(error > (tolerance * Math.Abs(sum)) + negligible) || panels.Count == MostPanels)
                return sum;
            (panels[worst], Panel later) = Split(panels[worst].Samples, At);
            panels.Add(later);
        }
    }

    private static (Panel Earlier, Panel Later) Split(Sample[] samples, Func<double, Sample> at)
    {
        if (samples is [var zero, var end])
        {
            Sample[] later = Refined(Refined(Refined([at(end.Age / PanelRatio), end], at), at), at);
            return (Panel.FromZero(zero, later[0]), Panel.Romberg(later));
        }
        Sample[] both = Refined(samples, at);
        return (Panel.Romberg([.. both.AsSpan(0, Steps + 1)]), Panel.Romberg([.. both.AsSpan(Steps)]));
    }

    // Samples are evenly spaced in the log of age.
    private static Sample[] Refined(Sample[] samples, Func<double, Sample> at)
    {
        var finer = new Sample[(2 * samples.Length) - 1];
        for (int i = 0; i < finer.Length; i++)
        {
            finer[i] =
                i % 2 == 0 ? samples[i / 2] : at(Math.Sqrt(samples[i / 2].Age) * Math.Sqrt(samples[(i / 2) + 1].Age));
        }
        return finer;
    }

    private static double Trapezoids(Sample[] samples, int stride)
    {
        double sum = 0;
        for (int i = stride; i < samples.Length; i += stride)
        {
            (Sample from, Sample to) = (samples[i - stride], samples[i]);
            sum += to.Chance.FailsMoreThan(from.Chance) * ((from.Value / 2) + (to.Value / 2));
        }
        return sum;
    }

    private readonly record struct Sample(double Age, Chance Chance, double Value);

    private sealed record Panel(Sample[] Samples, double Area, double Error)
    {
        public static Panel FromZero(Sample zero, Sample end) =>
            new([zero, end], Trapezoids([zero, end], 1), Room(zero, end));

        // The trapezoids' error runs in even powers of the step, which Romberg's rule takes out one by one.
        public static Panel Romberg(Sample[] samples)
        {
            Span<double> sums =
            [
                Trapezoids(samples, 8),
                Trapezoids(samples, 4),
                Trapezoids(samples, 2),
                Trapezoids(samples, 1),
            ];
            for (int order = 1; order < sums.Length; order++)
            {
                for (int i = sums.Length - 1; i >= order; i--)
                    sums[i] += (sums[i] - sums[i - 1]) / ((1 << (2 * order)) - 1);
            }
            return new(samples, sums[^1], Math.Max(Math.Abs(sums[^1] - sums[^2]), Unresolved(samples)));
        }

        // If the life and the function both change within one step, every trapezoid agrees and none is right.
        private static double Unresolved(Sample[] samples)
        {
            const double MostInOneStep = 0.75;
            (double total, double most) = (0, 0);
            for (int i = 1; i < samples.Length; i++)
            {
                double room = Room(samples[i - 1], samples[i]);
                (total, most) = (total + room, Math.Max(most, room));
            }
            return most > MostInOneStep * total ? total : 0;
        }

        // The most that a trapezoid can be out by, if the function only rises or only falls.
        private static double Room(Sample from, Sample to) =>
            Math.Abs(to.Chance.FailsMoreThan(from.Chance) * (to.Value - from.Value)) / 2;
    }
}
