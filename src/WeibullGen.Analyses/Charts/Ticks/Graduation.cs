namespace WeibullGen.Analyses;

internal sealed record Tick(double Value, string Label);

/// <summary>The ticks that an axis could have. Whoever draws it, and so knows the room, chooses among them.</summary>
internal abstract class Graduation
{
    /// <summary>Regular sets, of which one is shown whole. The rounder come first.</summary>
    public abstract IEnumerable<Tick[]> Sets { get; }

    /// <summary>Ticks to add one by one where there is room, the most wanted first.</summary>
    public virtual IEnumerable<Tick> Extras => [];

    /// <summary>The values of faint lines that have no label.</summary>
    public virtual IEnumerable<double> Minor => [];

    /// <summary>The roundest tick between two values, for a stretch that the sets leave bare.</summary>
    public abstract Tick? Roundest(double low, double high);
}
