using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Simulated annealing for any goal, in which every constraint may be broken at a weight that grows until it no longer is (after
/// Luteberget and Sartor's feasibility jump). So it can start from anything. Each walk is as long as all before it.
/// </summary>
internal sealed class ConstraintWeightingSearch(Solution? start, ulong seed)
{
    private const long FirstEffortOfACopy = 3_000;

    private SplitMix64 random = new(seed);
    private WeightedWalk? walk;
    private long spent;

    public static bool Fits(SparseModel model) => model is { Types: > 0, HasLargeCounts: false };

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        for (long end = spent + budget; spent < end && !incumbent.IsUnbeatable && !deadline.HasPassed;)
        {
            Solution? from = incumbent.Best ?? start;
            long shortest = FirstEffortOfACopy * Math.Max(incumbent.Model.Agents, from?.Copies ?? incumbent.Model.Types);
            walk ??= new(incumbent.Model, incumbent.Goal, from, Math.Max(shortest, spent), random.Next());
            spent += walk.Advance();
            if (walk.IsOver || incumbent.Goal.StopsAtFirst)
            {
                incumbent.Offer(walk.TakeBest());
            }

            (start, walk) = walk.IsOver ? (walk.Current, null) : (start, walk);
        }

        incumbent.Offer(walk?.TakeBest());
    }
}
