using System.Numerics;
using Evenhand.Optimization;

namespace Evenhand;

/// <summary>The highest welfare among the allocations that have one envy property.</summary>
internal sealed class BestWelfareMethod(FairnessProperty property, string summary, string guarantee) : SearchMethod
{
    public override string Summary => summary;

    public override string Guarantee => guarantee;

    public override FairnessProperty? Promise(Instance instance) => property;

    protected override Finding Find(Job job, Groundwork groundwork)
    {
        (Problem problem, CommonScale scale) = (groundwork.Problem, groundwork.Scale);
        if (OneItemEach.Solve(problem, scale, job.Deadline, out bool stopped) is { } matching)
        {
            return new(new(matching, true, double.NegativeInfinity), scale.Worth(scale.Sum(matching.Utility)), null);
        }

        var goal = new WelfareGoal(problem, scale, groundwork.Ceiling);
        SearchSettings settings = job.Reporting("welfare", plan => scale.Worth(scale.Sum(plan.Utility)).ToDouble(), bound => scale.Worth(goal.Grains(bound)).ToDouble());

        // With large counts round-robin takes longer than the search, so it is kept for when the search finds nothing.
        SearchResult result = Search.Run(problem, goal, [groundwork.Richest, problem.HasLargeCounts ? null : groundwork.Turns], settings, groundwork);
        if (result is { Best: null, IsProved: false } && groundwork.Turns is { } turns && Referee.IsFair(problem, turns))
        {
            result = result with { Best = turns };
        }

        // Given the time, the matching would have been the answer, and it may be another plan of the same welfare.
        result = result with { IsProved = result.IsProved && !stopped };
        return new(result, result.Best is null ? null : scale.Worth(BigInteger.Max(scale.Sum(result.Best.Utility), goal.Grains(result.Bound))), null);
    }
}
