namespace WeibullGen;

public sealed partial record Weibull
{
    /// <summary>Draws one life.</summary>
    public double Sample(Random random) => Quantile(Guard.NotNull(random).NextDouble());

    /// <summary>Draws <paramref name="count"/> lives.</summary>
    public double[] Sample(Random random, int count)
    {
        double[] lives = new double[Guard.Between(count, 0, int.MaxValue)];
        Sample(random, lives);
        return lives;
    }

    /// <summary>Fills <paramref name="results"/> with lives, one <see cref="Random.NextDouble"/> each.</summary>
    public void Sample(Random random, Span<double> results)
    {
        const int CachedBlock = 1024;
        Guard.NotNull(random);
        for (int start = 0; start < results.Length; start += CachedBlock)
        {
            Span<double> block = results.Slice(start, Math.Min(CachedBlock, results.Length - start));
            for (int i = 0; i < block.Length; i++)
                block[i] = random.NextDouble();
            Quantile(block, block);
        }
    }
}
