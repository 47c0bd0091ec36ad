namespace Evenhand.Optimization;

/// <summary>
/// Completes one forced change to a plan into a chain of changes that keeps loads and supplies, and that loses little welfare
/// by the flow's prices. Ties are broken at random. Nodes are kinds, then agents, then a hub for loads and one for leftovers.
/// </summary>
internal sealed class ChainFinder(Ledger ledger, FlowPrices prices, double[] rate, double grain, ulong seed)
{
    // Few of the agents who value a kind at 0 are tried: there are many, and they are much alike.
    private const int IndifferentTakers = 6;

    private readonly Problem problem = ledger.Problem;
    private readonly int kinds = ledger.Problem.Kinds;
    private readonly int loadHub = ledger.Problem.Kinds + ledger.Problem.Agents;
    private readonly PathTree<double> tree = new(ledger.Problem.Kinds + ledger.Problem.Agents + 2);
    private SeededRandom random = new(seed);
    private int origin;
    private int goal;
    private double horizon;
    private double noise;

    /// <summary>The last chain found: each agent gains or loses one copy of a kind.</summary>
    public List<(int Agent, int Kind, int Change)> Chain { get; } = [];

    /// <summary>The effort spent, in roughly nanoseconds.</summary>
    public long Work { get; private set; }

    // With no count to keep, a copy may leave a load for the leftovers, so the two hubs are one.
    private int LeftoverHub => problem.Required > 0 ? loadHub + 1 : loadHub;

    /// <summary>What giving the agent a copy costs in welfare, by the prices; below 0 if the flow wants her to have it.</summary>
    public double Loss(int agent, int kind) => prices.OfKind[kind] + prices.OfAgent[agent] - (rate[agent] * problem.Values[agent][kind]);

    /// <summary>Looks for a chain in which the agent gains (+1) or loses (-1) a copy, and the rest loses less than <paramref name="mostLoss"/>.</summary>
    public bool TryFind(int agent, int kind, int change, double mostLoss)
    {
        (origin, goal) = change > 0 ? (kinds + agent, kind) : (kind, kinds + agent);
        noise = grain * 0.05;
        horizon = mostLoss + (grain * 0.5);
        double limit = horizon;
        tree.Start(origin);
        for (int patience = 16 << random.Below(6); patience > 0 && tree.TrySettle(horizon, out int node); patience--)
        {
            Expand(node);
        }

        Chain.Clear();
        if (horizon == limit)
        {
            return false;
        }

        Chain.Add((agent, kind, change));
        for (int to = goal, from; (from = tree.Previous[to]) >= 0; to = from)
        {
            if (Math.Max(from, to) < loadHub)
            {
                Chain.Add(from < kinds ? (to - kinds, from, 1) : (from - kinds, to, -1));
            }
        }

        return true;
    }

    private void Expand(int node)
    {
        Work += 60;
        if (node < kinds)
        {
            ExpandKind(node);
        }
        else if (node < loadHub)
        {
            ExpandAgent(node - kinds);
        }
        else
        {
            ExpandHub(node);
        }
    }

    private void ExpandKind(int kind)
    {
        foreach (int fan in problem.Interest.Fans[kind])
        {
            Give(kind, fan);
        }

        for (int tried = 0; tried < IndifferentTakers; tried++)
        {
            Give(kind, tried == 0 && goal >= kinds ? goal - kinds : random.Below(problem.Agents));
        }

        if (!problem.EverythingGoes)
        {
            Reach(LeftoverHub, kind, prices.OfKind[kind] - prices.LeftoverLevel);
        }
    }

    private void Give(int kind, int agent)
    {
        Work += 8;
        double loss = Loss(agent, kind);
        if (tree.Distance[kind] + loss < horizon && (kind != origin || kinds + agent != goal) && ledger.Room(agent, kind) > 0)
        {
            Reach(kinds + agent, kind, loss);
        }
    }

    private void ExpandAgent(int agent)
    {
        foreach ((int kind, _) in ledger.Bundle(agent))
        {
            if (kinds + agent != origin || kind != goal)
            {
                Reach(kind, kinds + agent, -Loss(agent, kind));
            }
        }

        if (ledger.Load[agent] < problem.MaxLoad[agent])
        {
            Reach(loadHub, kinds + agent, prices.LoadLevel - prices.OfAgent[agent] + (noise * ledger.Load[agent]));
        }
    }

    private void ExpandHub(int hub)
    {
        // Whoever is next to the goal comes first, then a sample of the rest.
        if (hub == loadHub)
        {
            foreach (int holder in goal < kinds ? ledger.Holders(goal) : [goal - kinds])
            {
                Lighten(holder);
            }

            for (int tried = Math.Min(problem.Agents, 64); tried > 0; tried--)
            {
                Lighten(random.Below(problem.Agents));
            }
        }

        for (int tried = hub == LeftoverHub && !problem.EverythingGoes ? Math.Min(kinds, 64) : -1; tried >= 0; tried--)
        {
            int kind = tried == 0 && goal < kinds ? goal : random.Below(kinds);
            if (ledger.Left[kind] > 0)
            {
                Reach(kind, hub, prices.LeftoverLevel - prices.OfKind[kind]);
            }
        }
    }

    private void Lighten(int agent)
    {
        if (ledger.Load[agent] > problem.MinLoad[agent])
        {
            Reach(kinds + agent, loadHub, prices.OfAgent[agent] - prices.LoadLevel);
        }
    }

    private void Reach(int node, int previous, double loss)
    {
        Work += 25;
        double distance = tree.Distance[previous] + Math.Max(0, loss) + (noise * random.Fraction());
        if (distance < horizon && tree.Improve(node, previous, distance))
        {
            if (node == goal)
            {
                horizon = distance;
            }
            else
            {
                tree.Enqueue(node, distance);
            }
        }
    }
}
