using System.Numerics;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Presolve;

/// <summary>The network's costs, in whole numbers of some width, and what follows from optimal potentials, however found.</summary>
internal abstract class MinCostFlow<T>(SparseModel model, CommonScale scale, FlowCosts costs) : MinCostFlow
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] commonUnits = Array.ConvertAll(scale.CommonUnits, T.CreateChecked);
    private readonly T perChange = T.CreateChecked(costs.PerChange);

    protected T[] PerLoadSquare { get; } = Array.ConvertAll(costs.PerLoadSquare, T.CreateChecked);

    protected T LeavingOut { get; } = model.IsPartial && model.Required == 0 ? T.Zero : T.CreateChecked(costs.PerCopy);

    /// <summary>What one more copy costs while a minimum load is not reached; far below 0.</summary>
    protected T BelowMinimum { get; } = T.CreateChecked(-2 * costs.PerCopy);

    /// <summary>Of the types, then the agents. An arc's reduced cost is its cost plus its tail's potential less its head's.</summary>
    protected abstract T[] Potential { get; }

    protected abstract T SinkPotential { get; }

    public override ReducedProblem ReduceWithin(SparseModel counted, BigInteger loss)
    {
        T allowed = T.CreateSaturating(loss);
        var edges = new List<Edge>[model.Agents];
        for (int agent = 0; agent < edges.Length; agent++)
        {
            edges[agent] = [];
            for (int type = 0; type < model.Types; type++)
            {
                T cost = Potential[type] - PotentialOfEntrance(agent, type) - Worth(agent, type);
                bool isPinned = model.Pinned(agent, type) > 0;
                if ((cost <= allowed || isPinned) && counted.IsWorthHolding(agent, type))
                {
                    int limit = model.Limit(agent, type);
                    edges[agent].Add(new(type, -cost > allowed || isPinned ? limit : 0, limit));
                }
            }
        }

        return new(counted, edges);
    }

    public override FlowDuals Duals()
    {
        double Rounded(T price) => T.IsZero(price) ? 0 : scale.Approximate(BigInteger.CreateChecked(price));
        return new(
            Array.ConvertAll(Potential[..model.Types], Rounded),
            Array.ConvertAll(Potential[model.Types..(model.Types + model.Agents)], price => -Rounded(price)),
            -Rounded(SinkPotential),
            Rounded(SinkPotential - LeavingOut),
            Rounded(perChange),
            Array.ConvertAll(PerLoadSquare, Rounded));
    }

    /// <summary>Of the node through which the type reaches the agent.</summary>
    protected abstract T PotentialOfEntrance(int agent, int type);

    protected T Worth(int agent, int type) => Worth(agent, type, model.Values[agent][type]);

    protected T Worth(int agent, int type, long value)
    {
        T worth = commonUnits[agent] * T.CreateTruncating(value);
        return model.HeldBefore(agent, type) ? worth + perChange : worth;
    }

    protected T CostOfOneMore(int agent, int load) =>
        (load < model.MinLoad[agent] ? BelowMinimum : T.Zero) + (PerLoadSquare[agent] * T.CreateTruncating((2L * load) + 1));

    /// <summary>The load up to which each further copy costs the agent the same.</summary>
    protected int EndOfCost(int agent, int load) => !T.IsZero(PerLoadSquare[agent]) ? load + 1
        : load < model.MinLoad[agent] ? Math.Min(model.MinLoad[agent], model.MaxLoad[agent])
        : model.MaxLoad[agent];

    /// <summary>The minimum of an optional type is ignored.</summary>
    protected int DemandOf(int type) => model.IsOptional(type) ? 0 : model.Demand?[type] ?? 0;

    /// <summary>A solution that holds just the pins.</summary>
    protected MutableSolution Pinned()
    {
        var pinned = new MutableSolution(model);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            foreach ((int type, _) in model.PinsOf(agent))
            {
                pinned.Add(agent, type, model.Pinned(agent, type));
            }
        }

        return pinned;
    }
}
