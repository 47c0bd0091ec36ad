using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Exact;
using static Evenhand.Solver.Control.Tuning.Rounds;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// How one round of a search shares out its effort. It depends on the effort spent so far, never on the clock or the threads.
/// </summary>
/// <param name="Slice">The effort of each lane.</param>
/// <param name="Lanes">How many tasks there are; those not named below go to the tree.</param>
/// <param name="LocalLanes">How many of them repair or anneal.</param>
/// <param name="BoxLanes">How many search a box around the relaxation.</param>
internal readonly record struct RoundBudget(long Slice, int Lanes, int LocalLanes, int BoxLanes)
{
    public static RoundBudget After(long spent, BranchAndCut? tree, SparseModel model, bool needsSolutions)
    {
        // The root is one task, so until it is solved more lanes would only starve it.
        int lanes = tree is not { HasRoot: true } ? 2 : spent switch
        {
            < EffortOfTwoLanes => 2,
            < EffortOfFourLanes => 4,
            < EffortOfEightLanes => 8,
            _ => 16,
        };
        long slice = Math.Clamp(spent / lanes / (spent < EffortOfFastGrowth ? 2 : 8), ShortestSlice, LongestSlice);
        if (tree is null)
        {
            // One step of a local search can look at every pair, and a shorter slice would leave the other lane idle meanwhile.
            return new(Math.Max(slice, Math.Min(4 * model.Pairs, LongestSlice)), lanes, lanes, 0);
        }

        if (!tree.HasRoot)
        {
            return new(slice, lanes, model.HasLargeCounts ? 0 : 1, 0);
        }

        // A node solved afresh can cost as much as the root did.
        slice = Math.Max(slice, Math.Min(tree.Root.Work / 2, tree.Root.Program.IsSparse ? LongestSlice : 10 * LongestSlice));
        if (model.HasLargeCounts)
        {
            return new(slice, lanes, lanes / 8, lanes / 2);
        }

        // Annealing finds good solutions sooner than the tree does. The longer a search lasts, the more it is the proof that is missing.
        return new(slice, lanes, needsSolutions ? Math.Max(1, lanes * 3 / 4) : lanes == 16 ? 4 : lanes == 8 ? 3 : lanes / 2, 0);
    }
}
