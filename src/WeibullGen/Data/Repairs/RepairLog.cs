using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>The ages over which a system was watched: after its start, up to and including its end.</summary>
internal readonly record struct Watch(string Name, double Start, double End, bool EndsAtEvent);

/// <summary>One or more events of a system at one age, and their cost together.</summary>
internal readonly record struct RepairEvent(int System, double Age, double Count, double Cost);

/// <summary>The events of a system after one age and by another, whose own ages are not known.</summary>
internal readonly record struct CountedPeriod(int System, double From, double To, double Count);

/// <summary>The histories of some repairable systems. Two logs are equal if their systems are, in order.</summary>
public sealed record RepairLog
{
    private readonly RepairEvent[] rows;
    private readonly int[] firstRows;

    internal RepairLog(Watch[] watches, List<RepairEvent> events, bool hasCosts)
    {
        (Watches, HasCosts, LastAge) = (watches, hasCosts, watches.Max(watch => watch.End));
        (rows, firstRows, Counts) = (
            new RepairEvent[events.Count],
            new int[watches.Length + 1],
            new double[watches.Length]
        );
        Arrange(events);
        Events = (long)Counts.Sum();
    }

    /// <summary>The number of systems.</summary>
    public int Systems => Watches.Length;

    /// <summary>The number of events in all.</summary>
    public long Events { get; }

    /// <summary>Whether the events have costs.</summary>
    public bool HasCosts { get; }

    /// <summary>The greatest age to which a system was watched.</summary>
    public double LastAge { get; }

    internal Watch[] Watches { get; }

    /// <summary>
    /// Where events were only counted, the periods that fill each watch. Each event is then at its period's end.
    /// </summary>
    internal CountedPeriod[] Periods { get; init; } = [];

    /// <summary>Each system's number of events.</summary>
    internal double[] Counts { get; }

    /// <summary>Every event, from the youngest age up.</summary>
    internal RepairEvent[] ByAge { get; private set; } = [];

    /// <summary>A log of one or more systems. If any event has a cost, all must.</summary>
    public static RepairLog From(IEnumerable<RepairHistory> systems)
    {
        RepairHistory[] all = [.. Guard.NotNull(systems).Select(system => Guard.NotNull(system, nameof(systems)))];
        if (all.Length == 0)
            throw new ArgumentException("systems must hold at least one, but is empty.", nameof(systems));
        bool hasCosts = Array.Exists(all, system => system.Costs is not null);
        if (hasCosts && Array.Exists(all, system => system.Costs is null && system.Events.Count > 0))
            throw new ArgumentException("systems must all have costs if one has, but some have none.", nameof(systems));

        IEnumerable<Watch> watches = all.Select(
            (each, i) => new Watch(each.Name ?? Show.Count(i + 1), each.Start, each.End, each.EndsAtEvent)
        );
        IEnumerable<RepairEvent> events = all.SelectMany(
            (each, system) => each.Events.Select((age, i) => new RepairEvent(system, age, 1, each.Costs?[i] ?? 0))
        );
        return new([.. watches], [.. events], hasCosts);
    }

    /// <inheritdoc/>
    public bool Equals(RepairLog? other) =>
        other is not null
        && HasCosts == other.HasCosts
        && Watches.SequenceEqual(other.Watches)
        && rows.SequenceEqual(other.rows)
        && Periods.SequenceEqual(other.Periods);

    /// <inheritdoc/>
    public override int GetHashCode() => (Systems, Events, LastAge).GetHashCode();

    /// <summary>The counts of events and systems.</summary>
    public override string ToString() => $"{Show.Count(Events, "event")} on {Show.Count(Systems, "system")}";

    /// <summary>One system's events, from the youngest age up.</summary>
    [MethodImpl(LaneOperators.Inline)]
    internal ReadOnlySpan<RepairEvent> EventsOf(int system) =>
        rows.AsSpan(firstRows[system], firstRows[system + 1] - firstRows[system]);

    /// <summary>An age of each system, from the youngest up, and the system that has it.</summary>
    internal (double[] Ages, long[] Systems) SystemsBy(Func<Watch, double> age)
    {
        (double[] ages, long[] systems) = (new double[Systems], new long[Systems]);

        // Adding 0 clears the sign of a negative zero, which the sort would misplace.
        for (int i = 0; i < systems.Length; i++)
            (ages[i], systems[i]) = (age(Watches[i]) + 0.0, i);
        RadixSort.Sort(ages, systems);
        return (ages, systems);
    }

    // One sort by age serves both orders, since dealing the rows out to their systems keeps it.
    [MethodImpl(LaneOperators.HotLoop)]
    private void Arrange(List<RepairEvent> events)
    {
        (double[] ages, long[] places) = (new double[events.Count], new long[events.Count]);
        for (int i = 0; i < ages.Length; i++)
        {
            RepairEvent row = events[i];
            (ages[i], places[i]) = (row.Age, i);
            firstRows[row.System + 1]++;
            Counts[row.System] += row.Count;
        }
        RadixSort.Sort(ages, places);
        for (int system = 0; system < Systems; system++)
            firstRows[system + 1] += firstRows[system];

        int[] next = [.. firstRows];
        ByAge = new RepairEvent[ages.Length];
        for (int i = 0; i < ages.Length; i++)
            ByAge[i] = events[(int)places[i]];
        foreach (RepairEvent row in ByAge)
            rows[next[row.System]++] = row;
    }
}
