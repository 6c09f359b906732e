namespace WeibullGen;

/// <summary>
/// Runs work over fixed chunks of rows. Callers keep one result for each chunk and add them in order, so that a result
/// never depends on the number of threads.
/// </summary>
internal readonly record struct Workers(int MaxThreads, CancellationToken Cancellation)
{
    public const int ChunkLength = 8192;

    // Below this, waking a thread costs more than it saves.
    private const int ChunksWorthAThread = 12;

    public static int Chunks(int rows) => (rows + ChunkLength - 1) / ChunkLength;

    /// <summary>The work gets the first row of its chunk and the row after its last.</summary>
    public TResult[] Map<TResult>(int rows, Func<int, int, TResult> work)
    {
        var results = new TResult[Chunks(rows)];
        if (MaxThreads > 1 && results.Length >= ChunksWorthAThread)
        {
            InParallel(rows, work, results);
            return results;
        }
        for (int chunk = 0; chunk < results.Length; chunk++)
        {
            Cancellation.ThrowIfCancellationRequested();
            results[chunk] = RunChunk(rows, work, chunk);
        }
        return results;
    }

    private void InParallel<TResult>(int rows, Func<int, int, TResult> work, TResult[] results)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = MaxThreads, CancellationToken = Cancellation };
        Parallel.For(0, results.Length, options, chunk => results[chunk] = RunChunk(rows, work, chunk));
    }

    private static TResult RunChunk<TResult>(int rows, Func<int, int, TResult> work, int chunk) =>
        work(chunk * ChunkLength, Math.Min(rows, (chunk + 1) * ChunkLength));
}
