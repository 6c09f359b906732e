using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The log probabilities of many windows at once, on vectors. With D the fall in log survival across it, a window is
/// ln S(low) + ln(1 - e^-D).
/// </summary>
internal readonly ref struct WindowBlock
{
    /// <summary>The memory that it needs is this many columns, each of whole vectors.</summary>
    public const int Columns = 12;

    // Outside these, a window's fall in log survival has lost digits or its odds have, and it takes the careful route.
    private const double LeastFall = 1e-100;
    private const double LeastShareOfFall = 1e-4;
    private const double MostFall = 12;

    private readonly ErrorLaw errors;

    // Log survival and its two derivatives, at each end.
    private readonly Span<double> lowValue,
        lowFirst,
        lowSecond,
        highValue,
        highFirst,
        highSecond;

    private readonly Span<double> fall,
        chance,
        logChance,
        zeros;

    public WindowBlock(ErrorLaw errors, Span<double> memory)
    {
        this.errors = errors;
        int length = memory.Length / Columns;
        Low = memory.Slice(0, length);
        High = memory.Slice(length, length);
        lowValue = memory.Slice(2 * length, length);
        lowFirst = memory.Slice(3 * length, length);
        lowSecond = memory.Slice(4 * length, length);
        highValue = memory.Slice(5 * length, length);
        highFirst = memory.Slice(6 * length, length);
        highSecond = memory.Slice(7 * length, length);
        fall = memory.Slice(8 * length, length);
        chance = memory.Slice(9 * length, length);
        logChance = memory.Slice(10 * length, length);
        zeros = memory.Slice(11 * length, length);
    }

    /// <summary>For the caller's scores at the windows' starts: minus infinity for one that opens at time 0.</summary>
    public Span<double> Low { get; }

    public Span<double> High { get; }

    /// <summary>One window's result, after <see cref="Solve"/>.</summary>
    public WindowLogChance this[int w]
    {
        [MethodImpl(LaneOperators.Inline)]
        get
        {
            if (fall[w] == MostFall)
                return errors.Window(Low[w], High[w]);
            double odds = (1 - chance[w]) / chance[w];
            double bend = odds * (1 + odds);
            return new(
                lowValue[w] + logChance[w],
                (1 + odds) * lowFirst[w],
                -odds * highFirst[w],
                ((1 + odds) * lowSecond[w]) - (bend * lowFirst[w] * lowFirst[w]),
                bend * lowFirst[w] * highFirst[w],
                -(odds * highSecond[w]) - (bend * highFirst[w] * highFirst[w])
            );
        }
    }

    [MethodImpl(LaneOperators.HotLoop)]
    public void Solve<T>(int count)
        where T : struct, ILanes<T>
    {
        int padded = Lanes.Padded(count);
        Low.Slice(count, padded - count).Clear();
        High.Slice(count, padded - count).Clear();
        zeros.Slice(0, padded).Clear();

        // Until it is needed, the column of falls holds the low scores in a finite form.
        for (int w = 0; w < padded; w++)
            fall[w] = double.IsNegativeInfinity(Low[w]) ? 0 : Low[w];
        errors.LogDensityOrSurvival<T>(fall.Slice(0, padded), zeros, lowValue, lowFirst, lowSecond);
        errors.LogDensityOrSurvival<T>(High.Slice(0, padded), zeros, highValue, highFirst, highSecond);

        for (int w = 0; w < padded; w++)
        {
            if (double.IsNegativeInfinity(Low[w]))
                lowValue[w] = lowFirst[w] = lowSecond[w] = 0;
            double across = lowValue[w] - highValue[w];
            bool isOrdinary = across > LeastFall && across > LeastShareOfFall * -highValue[w] && across < MostFall;
            fall[w] = isOrdinary ? across : MostFall;
        }
        Lanes.Step<T, OneMinusExpStep>(default, fall.Slice(0, padded), chance);
        Lanes.Step<T, LogStep>(default, chance.Slice(0, padded), logChance);
    }
}
