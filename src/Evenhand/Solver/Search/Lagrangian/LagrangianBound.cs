using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Lagrangian;

/// <summary>The outcome of one <see cref="LagrangianSubproblem"/>, on the approximate scale of welfare. Immutable.</summary>
/// <param name="Bound">The welfare that no fair solution exceeds, by this subproblem alone.</param>
/// <param name="Winners">Each type with its highest bidder: rich, and close to fair.</param>
/// <param name="Bids">By agent and type, what her holding one is worth once envy is priced in.</param>
internal sealed record LagrangianBound(double Bound, Solution Winners, float[][] Bids)
{
    /// <summary>
    /// What is open to a fair solution of at least this welfare: an item that misses its highest bid lowers the bound by the difference.
    /// </summary>
    public ReducedProblem ReduceToReach(SparseModel model, double welfare)
    {
        double slack = Math.Max(0, Bound - welfare) + (Math.Abs(Bound) * Tolerances.Conversion) + Tolerances.BidUnderflow;
        List<Edge>[] edges = Array.ConvertAll(Bids, _ => new List<Edge>());
        List<int> near = [];
        for (int type = 0; type < model.Types; type++)
        {
            if (model.HasPins
                && Array.FindIndex(Arithmetic.Indexes(edges.Length), agent => model.Pinned(agent, type) > 0) is >= 0 and int holder)
            {
                edges[holder].Add(new(type, model.Supply[type], model.Supply[type]));
                continue;
            }

            double ofNobody = model.Required > 0 ? double.NegativeInfinity : 0;
            double highest = ofNobody;
            for (int agent = 0; agent < edges.Length; agent++)
            {
                highest = model.Limit(agent, type) > 0 ? Math.Max(highest, Bids[agent][type]) : highest;
            }

            double lowest = highest - slack - (Tolerances.BidRounding * (Math.Abs(highest) + slack));
            near.Clear();
            for (int agent = 0; agent < edges.Length; agent++)
            {
                if (Bids[agent][type] >= lowest && model.IsWorthHolding(agent, type))
                {
                    near.Add(agent);
                }
            }

            foreach (int agent in near)
            {
                bool isSettled = near.Count == 1 && ofNobody < lowest;
                edges[agent].Add(new(type, isSettled ? model.Supply[type] : 0, model.Limit(agent, type)));
            }
        }

        return new(model, edges);
    }
}
