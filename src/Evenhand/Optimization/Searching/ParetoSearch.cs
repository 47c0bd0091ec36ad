namespace Evenhand.Optimization;

/// <summary>Looks for a plan within the constraints that is better for someone and worse for nobody.</summary>
internal static class ParetoSearch
{
    /// <summary>Whether the utilities are Pareto optimal, or null if the time ran out, and a plan that dominates them if they are not.</summary>
    public static (bool? IsOptimal, Plan? Dominating) Run(Groundwork groundwork, long[] utility, Plan? own, SearchSettings settings)
    {
        Problem problem = groundwork.Problem;
        CommonScale scale = groundwork.Scale;
        if (groundwork.IsSettled && scale.Sum(utility) >= groundwork.Ceiling)
        {
            return (true, null);
        }

        // Any positive weights would do. Counting each agent's units as 1 keeps the objective whole, which prunes best.
        var units = CommonScale.Of(problem.Instance, _ => 1);
        var goal = new WelfareGoal(problem, units, units.Sum(utility) + 1, utility);
        SearchResult result = Search.Run(problem, goal, [own, groundwork.Richest], settings);
        return result.Best is { } best && goal.IsReachedBy(best.Utility) ? (false, best) : (result.IsProved && groundwork.CountIsProved ? true : null, null);
    }
}
