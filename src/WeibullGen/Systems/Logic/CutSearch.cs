namespace WeibullGen.Systems;

/// <summary>
/// Finds the smallest minimal cut sets of a coherent diagram. Each is the failed inputs on one path to failure, so
/// paths are taken best first, and one that holds an earlier cut is passed over.
/// </summary>
internal sealed class CutSearch(DiagramModule diagram, Cut[][] ofInputs)
{
    // Past this many forks the list ends early. What it holds are still the smallest.
    private const int MostForks = 100_000;

    private readonly CutRank[] bestFrom = new CutRank[2 * diagram.Decisions.Length];
    private readonly SortedSet<Fork> waiting = new(
        Comparer<Fork>.Create((a, b) => a.Best.CompareTo(b.Best) is not 0 and var order ? order : a.Number - b.Number)
    );
    private int forks;

    public static Cut[] Smallest(Structure structure, Chance[] parts)
    {
        Cut[][] cuts =
        [
            .. structure.Leaves.Select(leaf => leaf.SmallestCuts(parts)),
            .. new Cut[structure.Modules.Length][],
        ];
        for (int i = 0; i < structure.Modules.Length; i++)
            cuts[structure.Leaves.Length + i] = structure.Modules[i].SmallestCuts(cuts);
        return cuts[^1];
    }

    public Cut[] Run()
    {
        bestFrom[Decision.Working] = CutRank.Impossible;
        for (int edge = 2; edge < bestFrom.Length; edge++)
        {
            (CutRank ifWorks, CutRank ifFails) = BestEachWay(edge);
            bestFrom[edge] = ifWorks.CompareTo(ifFails) <= 0 ? ifWorks : ifFails;
        }

        (List<int[]> minimal, Cut[] cuts) = ([], []);
        Postpone(diagram.Root, null, bestFrom[diagram.Root]);
        while (waiting.Min is { } next && (cuts.Length < Cut.MostListed || IsBetter(next.Best, cuts[^1].Rank)))
        {
            if (forks > MostForks && cuts.Length > 0)
                return Array.FindAll(cuts, cut => !IsBetter(next.Best, cut.Rank));
            waiting.Remove(next);
            HashSet<int> failed = Follow(next);
            if (minimal.Exists(failed.IsSupersetOf))
                continue;
            minimal.Add([.. failed]);
            cuts = Cut.Smallest([.. cuts, .. Cut.OneOfEach(failed.Select(input => ofInputs[input]))]);
        }
        return cuts;
    }

    // Sums in another order differ by rounding, which must not make one of many tied cuts seem better.
    private static bool IsBetter(CutRank one, CutRank other) =>
        (one + new CutRank(0, 1e-9 * (1 + one.Rarity))).CompareTo(other) < 0;

    private CutRank RankOf(int input) => ofInputs[input] is [var best, ..] ? best.Rank : CutRank.Impossible;

    private Decision At(int edge)
    {
        (int input, int ifWorks, int ifFails) = diagram.Decisions[edge >> 1];
        return new(input, ifWorks ^ (edge & 1), ifFails ^ (edge & 1));
    }

    private (CutRank IfWorks, CutRank IfFails) BestEachWay(int edge)
    {
        Decision decision = At(edge);
        return (bestFrom[decision.IfWorks], RankOf(decision.Input) + bestFrom[decision.IfFails]);
    }

    /// <summary>Takes the best way down from a fork, and leaves each other way for later.</summary>
    private HashSet<int> Follow(Fork fork)
    {
        (int edge, Trail? trail) = (fork.Edge, fork.Trail);
        while (edge != Decision.Failed)
        {
            (Decision decision, CutRank soFar) = (At(edge), trail?.Rank ?? default);
            (CutRank ifWorks, CutRank ifFails) = BestEachWay(edge);
            var withFailure = new Trail(decision.Input, trail, soFar + RankOf(decision.Input));
            if (ifWorks.CompareTo(ifFails) <= 0)
            {
                Postpone(decision.IfFails, withFailure, soFar + ifFails);
                edge = decision.IfWorks;
            }
            else
            {
                Postpone(decision.IfWorks, trail, soFar + ifWorks);
                (edge, trail) = (decision.IfFails, withFailure);
            }
        }

        HashSet<int> failed = [];
        for (; trail is not null; trail = trail.Before)
            failed.Add(trail.Input);
        return failed;
    }

    private void Postpone(int edge, Trail? trail, CutRank best)
    {
        if (Scalar.IsFinite(best.Units))
            waiting.Add(new(edge, trail, best, forks++));
    }

    private sealed record Trail(int Input, Trail? Before, CutRank Rank);

    private sealed record Fork(int Edge, Trail? Trail, CutRank Best, int Number);
}
