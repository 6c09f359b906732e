using System.Runtime.CompilerServices;

namespace WeibullGen;

/// <summary>
/// One x of a regression, centred and scaled: 1 / kT varies by a few percent around 30, and is otherwise nearly the
/// intercept. Its values are worked out a block at a time, so a term needs no column of its own.
/// </summary>
internal sealed class Term
{
    public const int BlockLength = 256;

    // A term with less than this share of its variance left, once the others are taken out, is one of them.
    private const double LeastOwnVariance = 1e-10;

    private readonly double[] source;

    // For an indicator, x is 1 where the source is above the first of these and at most the second.
    private readonly (double Above, double Top)? range;

    private Term(double[] source, (double Above, double Top)? range, double least, double most)
    {
        // Values are first brought within 1 of 0, so that no sum or square overflows.
        (this.source, this.range, Centre, Scale) = (
            source,
            range,
            (least / 2) + (most / 2),
            Math.Abs((most / 2) - (least / 2))
        );
        (double sum, double squares) = (0, 0);
        Span<double> block = stackalloc double[BlockLength],
            ones = stackalloc double[BlockLength];
        ones.Fill(1);
        for (int start = 0; start < source.Length; start += BlockLength)
        {
            ReadOnlySpan<double> values = Fill(start, block);
            (sum, squares) = (sum + Sums.Dot(values, ones), squares + Sums.Dot(values, values));
        }
        double mean = sum / source.Length;
        (Centre, Scale) = (
            Centre + (Scale * mean),
            Scale * Math.Sqrt(Math.Max(0, (squares / source.Length) - (mean * mean)))
        );
    }

    private Term(Term like, double[] source) =>
        (this.source, range, Centre, Scale, Name, Covariate) = (
            source,
            like.range,
            like.Centre,
            like.Scale,
            like.Name,
            like.Covariate
        );

    /// <summary>The name of its coefficient.</summary>
    public string Name { get; private init; } = "";

    /// <summary>The index of the covariate that it comes from.</summary>
    public int Covariate { get; private init; } = -1;

    /// <summary>Whether its values are of the profile's steps, and not of the rows.</summary>
    public bool IsStepped { get; private init; }

    /// <summary>The mean of x.</summary>
    public double Centre { get; }

    /// <summary>Its root-mean-square deviation.</summary>
    public double Scale { get; }

    /// <summary>(x − centre) / scale.</summary>
    public double this[int row] => Scaling.Apply(new OneLane(X(source[row]))).Sum();

    private ScaleStep Scaling => new(Centre, Scale > 0 ? 1 / Math.Sqrt(Scale) : 0);

    /// <summary>Each row's level, if the terms are just those of one category, in order.</summary>
    public static double[]? LevelsOf(Term[] terms) =>
        terms is [{ Covariate: >= 0, IsStepped: false } first, ..]
        && terms.Select((term, j) => term.Covariate == first.Covariate && term.range == (j, j + 1)).All(holds => holds)
            ? first.source
            : null;

    public static Term Indicator(string name, double[] keys, double above, double top) =>
        new(keys, (above, top), 0, 1) { Name = name };

    /// <summary>The same term, with the same centre and scale, for a selection of its rows.</summary>
    public Term ForRows(List<int> rows) => IsStepped ? this : new(this, Arrays.Pick(source, rows));

    public static Term[] AllOf(RegressionData data, Workers workers)
    {
        (int Covariate, int Index, string Name)[] wanted =
        [
            .. data.Columns.SelectMany(
                (column, covariate) =>
                    column
                        .Tested.Terms.Where(_ => !column.Tested.IsHeld)
                        .Select((name, index) => (covariate, index, name))
            ),
        ];
        return workers
            .For(data.Lives.RowCount)
            .Each(wanted, term => Of(data.Columns[term.Covariate], term.Covariate, term.Index, term.Name));
    }

    /// <summary>Its values from a row on, to the end of the block or the rows. The block holds whole vectors.</summary>
    [MethodImpl(LaneOperators.HotLoop)]
    public ReadOnlySpan<double> Fill(int start, Span<double> block)
    {
        ReadOnlySpan<double> x = source.AsSpan(start, Math.Min(block.Length, source.Length - start));
        Span<double> padded = block.Slice(0, Lanes.Padded(x.Length));
        if (x.Length < padded.Length)
        {
            x.CopyTo(padded);
            padded.Slice(x.Length).Fill(x[0]);
        }
        ReadOnlySpan<double> inputs = x.Length < padded.Length ? padded : x;
        if (range is var (above, top))
            Lanes.Step(new WithinStep(above, top), inputs, padded);
        Lanes.Step(Scaling, range is null ? inputs : padded, padded);
        return block.Slice(0, x.Length);
    }

    /// <summary>Each term that the terms before it determine, with those that do.</summary>
    public static List<(Term Term, Term[] Causes)> Dependent(Term[] terms, Workers workers)
    {
        // Cholesky's method on the correlations, passing over each term whose pivot vanishes.
        List<(Term, Term[])> found = [];
        List<(Term Term, double[] Row)> kept = [];
        List<int> places = [];
        double[] correlations = Correlations(terms, workers);
        for (int i = 0; i < terms.Length; i++)
        {
            Term term = terms[i];
            ReadOnlySpan<double> withOthers = correlations.AsSpan(i * terms.Length);
            double[] row = new double[kept.Count + 1];
            double left = withOthers[i];
            for (int j = 0; j < kept.Count; j++)
            {
                row[j] = (withOthers[places[j]] - Sums.Dot(row.AsSpan(0, j), kept[j].Row)) / kept[j].Row[j];
                left -= row[j] * row[j];
            }
            row[kept.Count] = Math.Sqrt(left);
            if (left > LeastOwnVariance)
            {
                kept.Add((term, row));
                places.Add(i);
            }
            else
            {
                found.Add((term, Causes(kept, row)));
            }
        }
        return found;
    }

    private static Term[] Causes(List<(Term Term, double[] Row)> kept, double[] row)
    {
        for (int j = kept.Count - 1; j >= 0; j--)
        {
            for (int later = j + 1; later < kept.Count; later++)
                row[j] -= kept[later].Row[j] * row[later];
            row[j] /= kept[j].Row[j];
        }
        return [.. kept.Where((_, j) => Math.Abs(row[j]) > 1e-4).Select(each => each.Term)];
    }

    private static Term Of(CovariateColumn column, int covariate, int index, string name)
    {
        (TestedCovariate tested, CovariateLaw law) = (column.Tested, column.Tested.Law);
        bool isOwnX = law is CovariateLaw.Linear or CovariateLaw.Category;
        double[] x = isOwnX ? column.Values : Array.ConvertAll(column.Values, value => law.X(value));
        (double least, double most) = tested.IsCategory ? (0, 1) : (law.X(tested.Least), law.X(tested.Most));
        return new(x, tested.IsCategory ? (index, index + 1) : null, least, most)
        {
            Name = name,
            Covariate = covariate,
            IsStepped = column.IsStepped,
        };
    }

    // The lower triangle of a square. A term of the steps has none with a term of the rows.
    private static double[] Correlations(Term[] terms, Workers workers)
    {
        int count = terms.Length;
        double[] Sum(int[] among, int from, int to)
        {
            double[] sums = new double[count * count];
            double[] blocks = new double[count * BlockLength];
            Span<double> Block(int term) => blocks.AsSpan(term * BlockLength, BlockLength);
            for (int start = from; start < to; start += BlockLength)
            {
                foreach (int i in among)
                {
                    ReadOnlySpan<double> values = terms[i].Fill(start, Block(i));
                    for (int j = 0; j < among.Length && among[j] <= i; j++)
                        sums[(i * count) + among[j]] += Sums.Dot(values, Block(among[j]));
                }
            }
            return sums;
        }

        double[] total = new double[count * count];
        foreach (IGrouping<bool, int> alike in Enumerable.Range(0, count).GroupBy(i => terms[i].IsStepped))
        {
            int[] among = [.. alike];
            int rows = terms[among[0]].source.Length;
            foreach (double[] part in workers.Map(rows, (from, to) => Sum(among, from, to)))
                total = Optimizer.Along(total, part, 1.0 / rows);
        }
        return total;
    }

    private double X(double value) =>
        range is var (above, top) ? new WithinStep(above, top).Apply(new OneLane(value)).Sum() : value;

    // Halves and a square root keep every step within the range of a number.
    private readonly struct ScaleStep(double centre, double inverseRootScale) : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> =>
            x.MultiplyAdd(x.Splat(0.5), -0.5 * centre) * inverseRootScale * (2 * inverseRootScale);
    }

    private readonly struct WithinStep(double above, double top) : ILaneStep
    {
        [MethodImpl(LaneOperators.Inline)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => (top - x).IfNegative(default, (above - x).IfNegative(x.Splat(1), default));
    }
}
