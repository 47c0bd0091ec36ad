using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>Looks for a solution within the constraints that is better for someone and worse for nobody.</summary>
internal static class ParetoSearch
{
    /// <summary>
    /// Whether the utilities are Pareto optimal, or null if the time ran out, and a solution that dominates them if they are not.
    /// </summary>
    public static (bool? IsOptimal, Solution? Dominating) Run(SearchSpace space, long[] utility, Solution? own, SearchSettings settings)
    {
        PresolveResult presolved = space.Presolved;
        SparseModel model = presolved.Model;
        CommonScale scale = presolved.Scale;
        if (presolved.IsSettled && scale.Sum(utility) >= presolved.Ceiling)
        {
            return (true, null);
        }

        // Any positive weights would do. Counting each agent's units as 1 keeps the objective whole, which prunes best.
        var units = CommonScale.Of(model.Instance, _ => 1);
        var goal = new WelfareGoal(model, units, units.Sum(utility) + 1, utility);
        SearchResult result = SearchLoop.Run(model, goal, [own, presolved.MaxWelfareSolution], settings);
        return result.Best is { } best && goal.IsReachedBy(best.Utility)
            ? (false, best)
            : (result.IsProved && presolved.CountIsProved ? true : null, null);
    }
}
