using Evenhand.Optimization;

namespace Evenhand;

/// <summary>Budish's maximin shares, and the allocation that gives everyone the highest fraction of hers. A share of 0 counts as met.</summary>
internal sealed class MaximinShareMethod : SearchMethod
{
    // The fraction leaves much open, so a short search of counted length then raises welfare without lowering it.
    private const long WorkOnWelfare = 30_000_000;

    public override string Summary => "Gives everyone the highest possible fraction of what they could secure by cutting the piles and choosing last.";

    public override string Guarantee => "Exact maximin shares and the highest common fraction of them, proved. It need not be EF1.";

    public override ConstraintKinds Supports => ConstraintKinds.None;

    public override FairnessProperty? Promise(Instance instance) => null;

    protected override Finding Find(Job job, Groundwork groundwork)
    {
        (Problem problem, Instance instance) = (groundwork.Problem, job.Instance);
        MaximinShare[] shares = MaximinShares.Of(instance, job.Deadline.Portion(0.5), job.Settings.Threads);
        bool exact = Array.TrueForAll(shares, share => share.IsExact);
        int[] owed = Array.FindAll(Arithmetic.Indexes(shares.Length), agent => shares[agent].AtMost.Sign > 0);
        Objective Fraction(Rational value, Rational? bound) => new("maximin_fraction", "lowest fraction of a maximin share", value, bound) { Shares = shares.AsReadOnly() };
        if (owed.Length == 0)
        {
            return new(new(groundwork.Richest, true, double.NegativeInfinity), null, Fraction(1, 1));
        }

        // An undecided share counts at its highest, so that the fraction reported is never too kind.
        var scale = CommonScale.Of(instance, agent => shares[agent].AtMost.Sign > 0 ? instance.Unit(agent) / shares[agent].AtMost : 0);
        var goal = new LowestSumGoal(problem, scale, owed, []);
        Rational Reached(Plan plan) => scale.Worth(goal.Sums(plan.Utility)[0]);
        SearchSettings settings = job.Reporting("fraction of a share", plan => Reached(plan).ToDouble(), bound => double.IsFinite(bound) ? scale.Worth(goal.Grains(bound)).ToDouble() : null);
        SearchResult result = Search.Run(problem, goal, [groundwork.Turns, groundwork.Richest], settings with { Deadline = job.Deadline.Portion(0.95) });
        Plan fairest = result.Best ?? throw new InvalidOperationException("The richest plan qualifies.");

        var welfare = new WelfareGoal(problem, groundwork.Scale, groundwork.Ceiling, goal.UtilitiesReaching(goal.Sums(fairest.Utility)[0]));
        Plan best = Search.Run(problem, welfare, [fairest, groundwork.Richest], job.Settings with { WorkLimit = WorkOnWelfare }).Best ?? fairest;
        Rational? bound = exact ? goal.WorthAtMost(goal.Sums(best.Utility)[0], result.Bound) : null;
        return new(new(best, result.IsProved && exact && !job.Deadline.HasPassed, result.Bound), null, Fraction(Reached(best), bound));
    }
}
