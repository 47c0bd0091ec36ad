using Evenhand.Optimization;

namespace Evenhand;

/// <summary>
/// Maximum Nash welfare (Caragiannis, Kurokawa, Moulin, Procaccia, Shah and Wang). It departs from the paper in taking the best product
/// over every largest set of agents who can be positive together, not over one such set.
/// </summary>
internal sealed class NashMethod : SearchMethod
{
    // Entitlements are exponents of an exact product.
    private const long LargestSumOfExponents = 20_000;

    public override string Summary => "Gives something of value to as many people as possible, then makes the product of their values as high as possible.";

    public override string Guarantee => "The highest Nash product, proved. With no constraints but conflicts it is EF1 and, once proved, Pareto optimal.";

    // The optimum is EF1 by a theorem, so demanding EF1 loses nothing and makes a stopped search EF1 too.
    public override FairnessProperty? Promise(Instance instance) =>
        instance.Constraints.Uses(~(ConstraintKinds.AgentConflicts | ConstraintKinds.Partial)) ? null : FairnessProperty.Ef1;

    public override string? Objection(Instance instance) =>
        instance.Constraints.Uses(ConstraintKinds.Entitlements)
        && Enumerable.Range(0, instance.AgentCount).Sum(agent => (double)instance.Constraints.Weight(agent)) > LargestSumOfExponents
            ? $"needs entitlements that, as whole numbers in lowest terms, add up to at most {LargestSumOfExponents}; round them"
            : null;

    protected override Finding Find(Job job, Groundwork groundwork)
    {
        Problem problem = groundwork.Problem;
        Plan?[] starts = [groundwork.Turns, groundwork.Richest];
        SearchResult widest = Search.Run(problem, new PositiveCountGoal(problem), starts, job.Settings with { Deadline = job.Deadline.Portion(0.5) });
        if (widest.Best is null)
        {
            return new(widest, null, null);
        }

        var goal = new NashGoal(problem, PositiveCountGoal.Count(widest.Best.Utility));
        SearchSettings settings = job.Reporting("geometric mean", plan => goal.Mean(goal.Objective(plan.Utility)), bound => double.IsFinite(bound) ? goal.Mean(bound) : null);
        SearchResult result = Search.Run(problem, goal, [widest.Best, .. starts], settings);
        long[] utility = (result.Best ?? widest.Best).Utility;
        Rational product = goal.Product(utility);
        Rational? bound = !widest.IsProved || result.Bound == double.PositiveInfinity ? null
            : double.IsFinite(result.Bound) ? Rational.Max(product, goal.ProductAtMost(result.Bound))
            : product;
        var objective = new Objective("nash_product", "Nash product", product, bound) { PositiveAgents = PositiveCountGoal.Count(utility) };
        return new(result with { IsProved = result.IsProved && widest.IsProved }, null, objective);
    }
}
