using System.Numerics;
using Evenhand.Optimization;

namespace Evenhand;

/// <summary>The best for the worst off, then for the next, and so on: one search for each place. Values are divided by entitlements.</summary>
internal sealed class LeximinMethod : SearchMethod
{
    // A place that is too hard to prove must leave time to improve those after it.
    private const double ShareOfTimeForAPlace = 0.8;
    private const double ShareOnceUnproved = 0.3;
    private const double ShareForThePlaces = 0.9;

    public override string Summary => "Does the best for the worst-off person, then for the next, and so on.";

    public override string Guarantee => "The leximin optimum, proved, which is Pareto optimal. It need not be EF1.";

    public override FairnessProperty? Promise(Instance instance) => null;

    protected override Finding Find(Job job, Groundwork groundwork)
    {
        (Problem problem, Instance instance) = (groundwork.Problem, job.Instance);
        var scale = CommonScale.Of(instance, agent => instance.Unit(agent) / instance.Constraints.Entitlement(agent));
        int[] everyone = Arithmetic.Indexes(problem.Agents);
        var lowest = new LowestSumGoal(problem, scale, everyone, []);
        double Lowest(Plan plan) => scale.Worth(lowest.Sums(plan.Utility)[0]).ToDouble();

        Deadline deadline = job.Deadline.Portion(ShareForThePlaces);
        Plan?[] starts = [groundwork.Turns, groundwork.Richest];
        SearchSettings settings = job.Reporting("lowest value", Lowest, bound => double.IsFinite(bound) ? scale.Worth(lowest.Grains(bound)).ToDouble() : null);
        SearchResult first = Search.Run(problem, lowest, starts, settings with { Deadline = deadline.Portion(ShareOfTimeForAPlace) });
        (Plan best, bool proved) = (first.Best ?? throw new InvalidOperationException("The richest plan qualifies."), first.IsProved);
        BigInteger[] settled = lowest.Sums(best.Utility);
        while (settled.Length < everyone.Length && !deadline.HasPassed)
        {
            var goal = new LowestSumGoal(problem, scale, everyone, settled);
            settings = job.Reporting("lowest value", Lowest, _ => null) with { Deadline = deadline.Portion(proved ? ShareOfTimeForAPlace : ShareOnceUnproved) };
            SearchResult next = Search.Run(problem, goal, [best], settings);
            (best, proved) = (next.Best ?? best, proved && next.IsProved);
            settled = goal.Sums(best.Utility);
        }

        // A search that was stopped may leave gains that cost nobody anything.
        proved &= settled.Length == everyone.Length;
        if (!proved)
        {
            best = Search.Run(problem, new WelfareGoal(problem, groundwork.Scale, groundwork.Ceiling, best.Utility), [best], job.Settings).Best ?? best;
            settled = lowest.Sums(best.Utility);
        }

        var objective = new Objective("lowest_value", "lowest value", scale.Worth(settled[0]), lowest.WorthAtMost(settled[0], first.Bound));
        return new(new(best, proved, first.Bound), null, objective);
    }
}
