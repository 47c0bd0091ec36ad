using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Solver.Search.Shares;

namespace Evenhand.Rules.Optimizing;

/// <summary>
/// Budish's maximin shares, and the allocation that gives everyone the highest fraction of hers. A share of 0 counts as met.
/// </summary>
internal sealed class MaximinShareMethod : SearchMethod
{
    public override string Summary =>
        "Gives everyone the highest possible fraction of what they could secure by cutting the piles and choosing last.";

    public override string Guarantee => "Exact maximin shares and the highest common fraction of them, proved. It need not be EF1.";

    public override ConstraintKinds Supports => ConstraintKinds.Pins | ConstraintKinds.MinCopies | ConstraintKinds.MinValues;

    public override bool TakesNegatives => false;

    public override FairnessProperty? Promise(Instance instance) => null;

    public override IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved)
    {
        IEnumerable<Rational> fractions = (solved.Objective?.Shares ?? []).Index()
            .Where(share => share.Item.AtMost.Sign > 0)
            .Select(share => audit.ValueOf(share.Index) / share.Item.AtMost);
        return [(AimKind.Objective, fractions.DefaultIfEmpty(1).Min())];
    }

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        (SparseModel model, Instance instance) = (space.Model, job.Instance);
        MaximinShare[] shares = MaximinShareSearch.Of(instance, job.Deadline.Portion(Tuning.Time.MaximinShares), job.Settings.Threads);
        bool exact = Array.TrueForAll(shares, share => share.IsExact);
        int[] owed = Array.FindAll(Arithmetic.Indexes(shares.Length), agent => shares[agent].AtMost.Sign > 0);
        Objective Fraction(Rational value, Rational? bound) =>
            new Objective("maximin_fraction", "lowest fraction of a maximin share", value, bound).WithShares(shares);
        if (owed.Length == 0)
        {
            return new(space.Search(space.Welfare(), job.Settings), null, Fraction(1, 1));
        }

        // An undecided share counts at its highest, so that the fraction reported is never too kind.
        var scale = CommonScale.Of(instance, agent => shares[agent].AtMost.Sign > 0 ? instance.Unit(agent) / shares[agent].AtMost : 0);
        var goal = new LowestSumGoal(model, scale, owed, []);
        Rational Reached(Solution solution) => scale.Worth(goal.Sums(solution.Utility)[0]);
        SearchSettings settings = job.Settings with { Deadline = job.Deadline.Portion(Tuning.Time.MaximinFraction) };
        settings = job.Reporting(settings, "fraction of a share", solution => Reached(solution).ToDouble(), goal.RoughWorth);
        SearchResult result = SearchLoop.Run(model, goal, space.StartsForAnyGoal(), settings);
        Solution fairest = result.Best ?? throw new InvalidOperationException("One of the starts qualifies.");

        // The fraction leaves much open, so a short search of counted length then raises welfare without lowering it.
        WelfareGoal welfare = space.Welfare(goal.UtilitiesReaching(goal.Sums(fairest.Utility)[0]));
        settings = job.Settings with { WorkLimit = Tuning.Ties.WelfareAfterMaximin };
        Solution best = SearchLoop.Run(model, welfare, [fairest, space.HighestWelfare], settings).Best ?? fairest;
        Rational? bound = exact ? goal.WorthAtMost(goal.Sums(best.Utility)[0], result.Bound) : null;
        return new(new(best, result.IsProved && exact && !job.Deadline.HasPassed, result.Bound), null, Fraction(Reached(best), bound));
    }
}
