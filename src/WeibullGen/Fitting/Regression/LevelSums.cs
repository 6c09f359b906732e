using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// The gradient and Hessian of a model whose one covariate is a category. A row touches only its own level, so sums are
/// kept by level, and spread over the centred terms once at the end.
/// </summary>
internal sealed class LevelSums
{
    // With fewer terms than this, the dense sums on vectors are quicker.
    private const int FewestTerms = 6;

    private readonly double[] levelOfRow;

    // Coefficient j's term is common[j] in every row, plus own[j] in the rows of level j.
    private readonly double[] common;
    private readonly double[] own;
    private readonly double[] predictors;
    private readonly (double First, double Second, double Mixed)[] sums;

    private LevelSums(Term[] terms, double[] levelOfRow, double[] point)
    {
        this.levelOfRow = levelOfRow;
        own = [0, .. terms.Select(term => term.Scale > 0 ? 1 / term.Scale : 0)];
        common = [1, .. terms.Select((term, j) => -term.Centre * own[j + 1])];
        double shared = common.Select((u, j) => u * point[j]).Sum();
        predictors = [.. own.Select((u, j) => shared + (u * point[j]))];
        sums = new (double, double, double)[own.Length];
    }

    /// <summary>Null for any other model.</summary>
    public static LevelSums? Of(Term[] terms, double[] point) =>
        terms.Length >= FewestTerms && Term.LevelsOf(terms) is { } levels ? new(terms, levels, point) : null;

    [MethodImpl(LaneOperators.HotLoop)]
    public void Predict(int start, Span<double> predictor)
    {
        for (int i = 0; i < predictor.Length; i++)
            predictor[i] = predictors[(int)levelOfRow[start + i]];
    }

    [MethodImpl(LaneOperators.HotLoop)]
    public void Gather(int start, Span<double> first, Span<double> second, Span<double> mixed, int length)
    {
        for (int i = 0; i < length; i++)
        {
            ref (double First, double Second, double Mixed) level = ref sums[(int)levelOfRow[start + i]];
            level = (level.First + first[i], level.Second + second[i], level.Mixed + mixed[i]);
        }
    }

    /// <summary>Fills a jet's terms, apart from its value and those of the slope alone.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public void Expand(double[] jet, bool hasSlope)
    {
        (double first, double second, double mixed) = (
            sums.Sum(level => level.First),
            sums.Sum(level => level.Second),
            sums.Sum(level => level.Mixed)
        );
        double[] bends = [.. own.Select((u, j) => u * sums[j].Second)];
        int at = 1 + own.Length + (hasSlope ? 1 : 0);
        for (int j = 0; j < own.Length; j++)
        {
            jet[1 + j] = (common[j] * first) + (own[j] * sums[j].First);
            for (int other = 0; other <= j; other++)
                jet[at++] = (common[other] * ((common[j] * second) + bends[j])) + (common[j] * bends[other]);
            jet[at - 1] += own[j] * bends[j];
        }
        for (int j = 0; hasSlope && j < own.Length; j++)
            jet[at++] = (common[j] * mixed) + (own[j] * sums[j].Mixed);
    }
}
