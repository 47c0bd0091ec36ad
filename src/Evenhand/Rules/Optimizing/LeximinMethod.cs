using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>
/// The best for the worst off, then for the next, and so on: one search for each place. Values, with head starts, are divided by
/// entitlements.
/// </summary>
internal sealed class LeximinMethod : SearchMethod
{
    // Shares of the time that is left: for all the places, for one, and for one after another was too hard.
    private const double ShareOfThePlaces = 0.9;
    private const double ShareOfAPlace = 0.8;
    private const double ShareOfAPlaceOnceUnproved = 0.3;

    public override string Summary => "Does the best for the worst-off person, then for the next, and so on.";

    public override string Guarantee => "The leximin optimum, proved, which is Pareto optimal. It need not be EF1.";

    public override FairnessProperty? Promise(Instance instance) => null;

    public override IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved) =>
        Enumerable.Range(0, solved.Instance.AgentCount)
            .Select(agent => audit.ValueWithHeadStart(agent) / solved.Instance.Constraints.Entitlement(agent))
            .Order()
            .Select(value => (AimKind.Objective, value));

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        (SparseModel model, Instance instance) = (space.Model, job.Instance);
        int[] everyone = Arithmetic.Indexes(model.Agents);
        Rational step = everyone.Select(agent => LowestSumGoal.StartOf(instance, agent)).Aggregate(Rational.Gcd);
        var scale = CommonScale.Of(instance, agent => instance.Unit(agent) / instance.Constraints.Entitlement(agent), step);
        var lowest = new LowestSumGoal(model, scale, everyone, []);
        Aim AimAt(Solution best, bool isProved, double bound)
        {
            BigInteger reached = lowest.Sums(best.Utility)[0];
            return new(new(best, isProved, bound), null, new(
                "lowest_value", "lowest value", scale.Worth(reached), lowest.WorthAtMost(reached, bound)));
        }

        if (RankedLevels.Search(space, lowest.Level, job.Settings) is { Best: { } ranked } result)
        {
            return AimAt(ranked, result.IsProved, result.IsProved ? double.NegativeInfinity : double.PositiveInfinity);
        }

        Deadline deadline = job.Deadline.Portion(ShareOfThePlaces);
        SearchSettings For(double share, Func<double, double?> ofBound) => job.Reporting(
            job.Settings with { Deadline = deadline.Portion(share) },
            "lowest value",
            solution => scale.Worth(lowest.Sums(solution.Utility)[0]).ToDouble(),
            ofBound);

        SearchResult first = SearchLoop.Run(model, lowest, space.StartsForAnyGoal(), For(ShareOfAPlace, lowest.RoughWorth));
        Solution best = first.Best ?? throw new InvalidOperationException("One of the starts qualifies.");
        bool proved = first.IsProved;

        // Once a place is too hard, the later ones are tried in turn until the time is up.
        for (int place = 1; everyone.Length > 1 && (place < everyone.Length || !proved); place++)
        {
            BigInteger[] settled =
                new LowestSumGoal(model, scale, everyone, new BigInteger[place % everyone.Length]).Sums(best.Utility)[..^1];
            SearchSettings settings = For(proved ? ShareOfAPlace : ShareOfAPlaceOnceUnproved, _ => null);
            SearchResult next = SearchLoop.Run(model, new LowestSumGoal(model, scale, everyone, settled), [best], settings);
            best = next.Best ?? best;
            proved &= next.IsProved;
            if (deadline.HasPassed || next is { IsProved: false, Effort: 0 })
            {
                proved &= place == everyone.Length - 1;
                break;
            }
        }

        // A search that was stopped may leave gains that cost nobody anything.
        best = proved ? best : SearchLoop.Run(model, space.Welfare(floors: best.Utility), [best], job.Settings).Best ?? best;
        return AimAt(best, proved, first.Bound);
    }
}
