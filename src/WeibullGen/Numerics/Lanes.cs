using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET9_0_OR_GREATER
using System.Runtime.Intrinsics;
#endif

namespace WeibullGen;

/// <summary>Work to be run at whatever vector width the machine has.</summary>
internal interface ILaneJob
{
    void Run<T>()
        where T : struct, ILanes<T>;
}

/// <summary>One step of a function applied to every element.</summary>
internal interface ILaneStep
{
    T Apply<T>(T x)
        where T : struct, ILanes<T>;
}

/// <summary>
/// A function with a branch-free vector form for ordinary inputs and a scalar form for all inputs. The vector form is a
/// sequence of short loops over a cached block, which keeps more vectors in flight than one long dependent chain does.
/// </summary>
internal interface ISpanFunction
{
    /// <summary>The inputs for which the vector form is valid.</summary>
    (double Least, double Most) Ordinary { get; }

    double Apply(double x);

    void Apply<T>(ReadOnlySpan<double> inputs, Span<double> results)
        where T : struct, ILanes<T>;
}

/// <summary>Chooses the vector width and runs kernels over spans.</summary>
internal static class Lanes
{
    /// <summary>The most lanes in any width. Buffers are padded to a multiple of it.</summary>
    public const int Widest = 8;

    private const int BlockLength = 256;

    /// <summary>The number of lanes in use. The browser's interpreter is faster without vectors.</summary>
    public static int Count =>
#if NET9_0_OR_GREATER
        Vector512.IsHardwareAccelerated ? 8
        : Vector256.IsHardwareAccelerated ? 4
        : Vector128.IsHardwareAccelerated && !OperatingSystem.IsBrowser() ? 2
        :
#endif
        1;

    public static int Padded(int length) => (length + Widest - 1) / Widest * Widest;

    /// <summary>The vector that starts at an index. The caller makes sure that all of it is in the span.</summary>
    [MethodImpl(LaneOperators.Inline)]
    public static T At<T>(ReadOnlySpan<double> column, nint index)
        where T : struct, ILanes<T> => default(T).Load(ref Unsafe.Add(ref MemoryMarshal.GetReference(column), index));

    /// <summary>The reverse of <see cref="At"/>.</summary>
    [MethodImpl(LaneOperators.Inline)]
    public static void Put<T>(Span<double> column, nint index, T value)
        where T : struct, ILanes<T> => value.Store(ref Unsafe.Add(ref MemoryMarshal.GetReference(column), index));

    public static void Run<TJob>(ref TJob job)
        where TJob : struct, ILaneJob
    {
#if NET9_0_OR_GREATER
        if (Count == 8)
            job.Run<Lanes512>();
        else if (Count == 4)
            job.Run<Lanes256>();
        else if (Count == 2)
            job.Run<Lanes128>();
        else
            job.Run<OneLane>();
#else
        job.Run<OneLane>();
#endif
    }

    /// <summary>Applies a function to every input. The results may be the inputs themselves.</summary>
    public static void Map<TFunction>(in TFunction function, ReadOnlySpan<double> inputs, Span<double> results)
        where TFunction : struct, ISpanFunction
    {
        if (results.Length != inputs.Length)
        {
            throw new ArgumentException(
                $"results must have {inputs.Length} places, as the inputs do, but has {results.Length}.",
                nameof(results)
            );
        }

        if (inputs.Overlaps(results, out int offset) && offset != 0)
            throw new ArgumentException("results must be the inputs themselves or not overlap them.", nameof(results));
#if NET9_0_OR_GREATER
        if (Count == 8)
            Map<TFunction, Lanes512>(function, inputs, results);
        else if (Count == 4)
            Map<TFunction, Lanes256>(function, inputs, results);
        else if (Count == 2)
            Map<TFunction, Lanes128>(function, inputs, results);
        else
            Map<TFunction, OneLane>(function, inputs, results);
#else
        Map<TFunction, OneLane>(function, inputs, results);
#endif
    }

    /// <summary>
    /// Runs one step at the machine's width, over a block whose length is a multiple of <see cref="Widest"/>.
    /// </summary>
    [MethodImpl(LaneOperators.Inline)]
    public static void Step<TStep>(TStep step, ReadOnlySpan<double> inputs, Span<double> results)
        where TStep : struct, ILaneStep
    {
#if NET9_0_OR_GREATER
        if (Count == 8)
            Step<Lanes512, TStep>(step, inputs, results);
        else if (Count == 4)
            Step<Lanes256, TStep>(step, inputs, results);
        else if (Count == 2)
            Step<Lanes128, TStep>(step, inputs, results);
        else
            Step<OneLane, TStep>(step, inputs, results);
#else
        Step<OneLane, TStep>(step, inputs, results);
#endif
    }

    /// <summary>Runs one step over a block whose length is a multiple of the width.</summary>
    [MethodImpl(LaneOperators.HotLoop | MethodImplOptions.NoInlining)]
    public static void Step<T, TStep>(TStep step, ReadOnlySpan<double> inputs, Span<double> results)
        where T : struct, ILanes<T>
        where TStep : struct, ILaneStep
    {
        ref double source = ref MemoryMarshal.GetReference(inputs);
        ref double target = ref MemoryMarshal.GetReference(results.Slice(0, inputs.Length));
        for (nint i = 0; i <= inputs.Length - default(T).Count; i += default(T).Count)
            step.Apply(default(T).Load(ref Unsafe.Add(ref source, i))).Store(ref Unsafe.Add(ref target, i));
    }

    /// <summary>
    /// Whether every value is in the range, which NaN is not. The length is a multiple of <see cref="Widest"/>.
    /// </summary>
    public static bool AllWithin(ReadOnlySpan<double> block, double least, double most) =>
#if NET9_0_OR_GREATER
        Count >= 4 ? AllWithin<Lanes256>(block, least, most)
        : Count == 2 ? AllWithin<Lanes128>(block, least, most)
        :
#endif
        AllWithin<OneLane>(block, least, most);

    private static void Map<TFunction, T>(TFunction function, ReadOnlySpan<double> inputs, Span<double> results)
        where TFunction : struct, ISpanFunction
        where T : struct, ILanes<T>
    {
        (double least, double most) = function.Ordinary;
        for (int start = 0; start < inputs.Length; )
        {
            // The last few inputs, short of a whole vector, are a block of their own.
            int left = inputs.Length - start;
            int length = left < Widest ? left : Math.Min(BlockLength, left / Widest * Widest);
            ReadOnlySpan<double> block = inputs.Slice(start, length);
            if (length >= Widest && AllWithin<T>(block, least, most))
                function.Apply<T>(block, results.Slice(start, length));
            else
                MapIrregular<TFunction, T>(function, block, results.Slice(start, length));
            start += length;
        }
    }

    // Ordinary inputs still take the vector form, so that a result does not depend on its neighbours.
    [MethodImpl(LaneOperators.HotLoop)]
    private static void MapIrregular<TFunction, T>(
        TFunction function,
        ReadOnlySpan<double> inputs,
        Span<double> results
    )
        where TFunction : struct, ISpanFunction
        where T : struct, ILanes<T>
    {
        (double least, double most) = function.Ordinary;
        Span<double> padded = stackalloc double[Padded(inputs.Length)];
        for (int i = 0; i < padded.Length; i++)
            padded[i] = i < inputs.Length && inputs[i] >= least && inputs[i] <= most ? inputs[i] : most;
        function.Apply<T>(padded, padded);
        for (int i = 0; i < inputs.Length; i++)
            results[i] = inputs[i] >= least && inputs[i] <= most ? padded[i] : function.Apply(inputs[i]);
    }

    [MethodImpl(LaneOperators.HotLoop)]
    private static bool AllWithin<T>(ReadOnlySpan<double> block, double least, double most)
        where T : struct, ILanes<T>
    {
        ref double source = ref MemoryMarshal.GetReference(block);
        for (nint i = 0; i < block.Length; i += default(T).Count)
        {
            if (!default(T).Load(ref Unsafe.Add(ref source, i)).AllWithin(least, most))
                return false;
        }
        return true;
    }
}
