using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>A start for a search over many rows, from a few that are spread through them.</summary>
internal static class EvenSample
{
    /// <summary>
    /// The Weibull of so many rows, of which the data has eight times as many; null if they have none.
    /// </summary>
    public static Weibull? Fit(LifeColumns columns, int rows) =>
        Weibull2Model
            .Fit(Of(columns, rows), FitOptions.Default)
            .Match<Weibull?>(fit => (Weibull)fit.Distribution, _ => null);

    [MethodImpl(LaneOperators.HotLoop)]
    private static LifeData Of(LifeColumns columns, int rows)
    {
        var sample = new LifeDataBuilder(rows);
        // The offset varies, so that rows in a repeating pattern are not all of one kind.
        for (int i = 0, stride = columns.Length / rows; i < rows; i++)
            sample.TryAdd(columns[(i * stride) + (i % 7)]);
        return sample.Build();
    }
}
