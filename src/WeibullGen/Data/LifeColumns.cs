using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>Rows stored by column. A column that would hold only its default is absent, so plain data takes 9 bytes a row.</summary>
internal sealed class LifeColumns(int length, double[] lower, bool[] suspended)
{
    public int Length { get; } = length;

    public double[] Lower { get; } = lower;

    public bool[] Suspended { get; } = suspended;

    /// <summary>The upper end of a failure's interval; 0 for other rows.</summary>
    public double[]? Upper { get; init; }

    /// <summary>The count less one.</summary>
    public long[]? ExtraUnits { get; init; }

    public double[]? Entry { get; init; }

    public string?[]? Mode { get; init; }

    public LifeRow this[int row]
    {
        [MethodImpl(LaneOperators.Inline)]
        get => new(
            Lower[row],
            Suspended[row] ? double.PositiveInfinity : Upper is null || Upper[row] == 0 ? Lower[row] : Upper[row],
            1 + (ExtraUnits?[row] ?? 0),
            Entry?[row] ?? 0,
            Mode?[row]);
    }
}
