using System.Diagnostics;

namespace WeibullGen.Cli;

/// <summary>
/// Says on one line that a long run is still at work. It needs only a carriage return, which every console has.
/// </summary>
internal sealed class ProgressLine(TextWriter screen, TimeSpan patience)
{
    private const int TickMilliseconds = 200;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int shown;

    /// <summary>What is being done, if that is known; it is asked from another thread.</summary>
    public Func<string>? Activity { get; set; }

    /// <summary>Runs work that writes nothing to the screen, and wipes the line after it.</summary>
    public T During<T>(Func<T> work)
    {
        using var done = new ManualResetEventSlim();
        var ticker = new Thread(() =>
        {
            while (!done.Wait(TickMilliseconds))
            {
                TimeSpan elapsed = clock.Elapsed;
                if (elapsed >= patience)
                    Rewrite($"{Activity?.Invoke() ?? "Calculating"}: {elapsed.TotalSeconds:F0} s. Ctrl+C stops it.");
            }
        });
        ticker.Start();
        try
        {
            return work();
        }
        finally
        {
            done.Set();
            ticker.Join();
            if (shown > 0)
                Rewrite("");
        }
    }

    private void Rewrite(string text)
    {
        screen.Write($"\r{text.PadRight(shown)}\r");
        shown = text.Length;
    }
}
