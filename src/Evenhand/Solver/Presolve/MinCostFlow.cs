using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Presolve;

/// <summary>
/// The exact optimum by minimum-cost flow, with envy, overlapping groups and the minimums of optional items ignored: first the minimum
/// loads and demands, then (unless any number will do) the most copies, then the leading penalties, then welfare.
/// Copies flow from types, through an agent's group if they are in one, to agents and on to a sink. It never changes once solved.
/// </summary>
internal abstract class MinCostFlow
{
    private const long LargestCostForLongs = 1L << 58;

    public abstract Solution Solution { get; }

    /// <summary>Returns null if the deadline passes first.</summary>
    /// <param name="model">The model.</param>
    /// <param name="scale">The scale of welfare.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="leading">The penalties that come before welfare.</param>
    public static MinCostFlow? Solve(SparseModel model, CommonScale scale, Deadline deadline, IReadOnlyList<Penalty>? leading = null)
    {
        var costs = new FlowCosts(model, scale, leading ?? []);
        bool fits = costs.PerCopy < LargestCostForLongs;
        MinCostFlow flow = fits
            ? new SuccessiveShortestPaths<long>(model, scale, costs)
            : new SuccessiveShortestPaths<BigInteger>(model, scale, costs);
        return flow.Run(deadline) ? flow : deadline.HasPassed ? null : BySimplex(model, scale, deadline, leading);
    }

    /// <summary>The same by the method for long paths.</summary>
    public static MinCostFlow? BySimplex(SparseModel model, CommonScale scale, Deadline deadline, IReadOnlyList<Penalty>? leading)
    {
        var costs = new FlowCosts(model, scale, leading ?? []);
        bool fits = costs.PerCopy < LargestCostForLongs;
        MinCostFlow flow = fits ? new PricedFlow<long>(model, scale, costs) : new PricedFlow<BigInteger>(model, scale, costs);
        return flow.Run(deadline) ? flow : null;
    }

    /// <summary>
    /// Reduced-cost fixing: the edges left to a solution that does as well on all but welfare, and loses at most
    /// <paramref name="loss"/> common units of that. Each step away from the flow costs at least its reduced cost.
    /// </summary>
    public abstract ReducedProblem ReduceWithin(SparseModel counted, BigInteger loss);

    /// <summary>The dual prices, rounded, to guide a search.</summary>
    public abstract FlowDuals Duals();

    protected abstract bool Run(Deadline deadline);
}
