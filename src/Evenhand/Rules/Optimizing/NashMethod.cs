using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>
/// Maximum Nash welfare (Caragiannis, Kurokawa, Moulin, Procaccia, Shah and Wang). It departs from the paper in taking the best product
/// over every largest set of agents who can be positive together, not over one such set.
/// </summary>
internal sealed class NashMethod : SearchMethod
{
    // Entitlements are exponents of an exact product.
    private const long LargestSumOfExponents = 20_000;

    public override string Summary =>
        "Gives something of value to as many people as possible, then makes the product of their values as high as possible.";

    public override string Guarantee =>
        "The highest Nash product, proved. With no constraints but conflicts it is EF1 and, once proved, Pareto optimal.";

    public override bool TakesNegatives => false;

    public override bool PromisesOnlyOfItsOptimum => true;

    // The optimum is EF1 by a theorem, so demanding EF1 loses nothing and makes a stopped search EF1 too.
    public override FairnessProperty? Promise(Instance instance) =>
        instance.Constraints.Uses(~(ConstraintKinds.AgentConflicts | ConstraintKinds.Partial)) ? null : FairnessProperty.Ef1;

    public override string? Objection(Instance instance) =>
        instance.Constraints.Uses(ConstraintKinds.Entitlements)
        && Enumerable.Range(0, instance.AgentCount).Sum(agent => (double)instance.Constraints.Weight(agent)) > LargestSumOfExponents
            ? $"needs entitlements that, as whole numbers in lowest terms, add up to at most {LargestSumOfExponents}; round them"
            : null;

    public override IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved)
    {
        (int positive, BigInteger numerator, BigInteger denominator) = (0, 1, 1);
        for (int agent = 0; agent < solved.Instance.AgentCount; agent++)
        {
            if (audit.ValueWithHeadStart(agent) is { Sign: > 0 } value)
            {
                int exponent = (int)solved.Instance.Constraints.Weight(agent);
                positive++;
                numerator *= BigInteger.Pow(value.Numerator, exponent);
                denominator *= BigInteger.Pow(value.Denominator, exponent);
            }
        }

        return [(AimKind.Objective, positive), (AimKind.Objective, new(numerator, denominator))];
    }

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        SparseModel model = space.Model;
        Solution?[] starts = space.StartsForAnyGoal();
        SearchSettings settings = job.Settings with { Deadline = job.Deadline.Portion(Tuning.Time.PositiveAgents) };
        var counting = new PositiveCountGoal(model);
        SearchResult widest = SearchLoop.Run(model, counting, starts, settings);
        if (widest.Best is null)
        {
            return new(widest, null, null);
        }

        var goal = new NashGoal(model, counting.Count(widest.Best.Utility));
        double? Mean(double bound) => double.IsFinite(bound) ? goal.Mean(bound) : null;
        settings = job.Reporting(job.Settings, "geometric mean", solution => goal.Mean(goal.Objective(solution.Utility)), Mean);
        SearchResult result = SearchLoop.Run(model, goal, [widest.Best, .. starts], settings);
        long[] utility = (result.Best ?? widest.Best).Utility;
        Rational product = goal.Product(utility);
        Rational? bound = !widest.IsProved || result.Bound == double.PositiveInfinity ? null
            : double.IsFinite(result.Bound) ? Rational.Max(product, goal.ProductAtMost(result.Bound))
            : product;
        var objective = new Objective("nash_product", "Nash product", product, bound) { PositiveAgents = counting.Count(utility) };
        return new(result with { IsProved = result.IsProved && widest.IsProved }, null, objective);
    }
}
