using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>
/// The best for the worst off, then for the next, and so on: one search for each place. Values are divided by entitlements.
/// </summary>
internal sealed class LeximinMethod : SearchMethod
{
    public override string Summary => "Does the best for the worst-off person, then for the next, and so on.";

    public override string Guarantee => "The leximin optimum, proved, which is Pareto optimal. It need not be EF1.";

    public override FairnessProperty? Promise(Instance instance) => null;

    public override IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved) =>
        Enumerable.Range(0, solved.Instance.AgentCount)
            .Select(agent => audit.ValueOf(agent) / solved.Instance.Constraints.Entitlement(agent))
            .Order()
            .Select(value => (AimKind.Objective, value));

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        (SparseModel model, Instance instance) = (space.Model, job.Instance);
        var scale = CommonScale.Of(instance, agent => instance.Unit(agent) / instance.Constraints.Entitlement(agent));
        int[] everyone = Arithmetic.Indexes(model.Agents);
        var lowest = new LowestSumGoal(model, scale, everyone, []);
        Deadline deadline = job.Deadline.Portion(Tuning.Time.LeximinPlaces);
        SearchSettings For(double share, Func<double, double?> ofBound) => job.Reporting(
            job.Settings with { Deadline = deadline.Portion(share) },
            "lowest value",
            solution => scale.Worth(lowest.Sums(solution.Utility)[0]).ToDouble(),
            ofBound);

        SearchResult first = SearchScheduler.Run(model, lowest, space.StartsForAnyGoal(), For(Tuning.Time.LeximinPlace, lowest.RoughWorth));
        Solution best = first.Best ?? throw new InvalidOperationException("One of the starts qualifies.");
        bool proved = first.IsProved;
        BigInteger[] settled = lowest.Sums(best.Utility);
        while (settled.Length < everyone.Length && !deadline.HasPassed)
        {
            var goal = new LowestSumGoal(model, scale, everyone, settled);
            SearchSettings settings = For(proved ? Tuning.Time.LeximinPlace : Tuning.Time.LeximinPlaceOnceUnproved, _ => null);
            SearchResult next = SearchScheduler.Run(model, goal, [best], settings);
            best = next.Best ?? best;
            proved &= next.IsProved;
            settled = goal.Sums(best.Utility);
        }

        // A search that was stopped may leave gains that cost nobody anything.
        proved &= settled.Length == everyone.Length;
        if (!proved)
        {
            best = SearchScheduler.Run(model, space.Welfare(floors: best.Utility), [best], job.Settings).Best ?? best;
            settled = lowest.Sums(best.Utility);
        }

        var objective = new Objective("lowest_value", "lowest value", scale.Worth(settled[0]), lowest.WorthAtMost(settled[0], first.Bound));
        return new(new(best, proved, first.Bound), null, objective);
    }
}
