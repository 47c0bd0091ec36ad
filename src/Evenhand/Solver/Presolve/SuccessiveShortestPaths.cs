using System.Diagnostics;
using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Presolve;

/// <summary>
/// Successive shortest paths, one type at a time, each search stopping at the first way out. It is linear while paths are short,
/// and gives up once they prove long.
/// Nodes are numbered types first, then agents, then each agent's groups.
/// </summary>
internal sealed class SuccessiveShortestPaths<T> : MinCostFlow<T>
    where T : struct, IBinaryInteger<T>
{
    // A step in unbounded integers can take a hundred times as long.
    private static readonly int StepsBetweenLooksAtTheClock = typeof(T) == typeof(long) ? 200_000 : 2_000;

    private readonly SparseModel model;
    private readonly MutableSolution current;
    private readonly ShortestPathTree<T> tree;
    private readonly int types;
    private readonly T[] potential;
    private readonly T sinkPotential;

    // How many more copies of each type may be left out before its demand suffers.
    private readonly int[] surplus;

    // The agents with room, cheapest first. It stands for all the pairs that are not stored: the first is the best way out through one.
    private readonly SortedSet<(T Cost, int Load, int Agent)>? hub;
    private Solution? solution;
    private T highestTakerPotential;
    private T exitDistance;
    private int exit;
    private long steps;

    public SuccessiveShortestPaths(SparseModel model, CommonScale scale, FlowCosts costs)
        : base(model, scale, costs)
    {
        this.model = model;
        current = Pinned();
        types = model.Types;
        potential = new T[types + (model.Agents * (1 + model.Groups.Disjoint))];
        tree = new(potential.Length);
        sinkPotential = model.MinLoad.AsSpan().ContainsAnyExcept(0) ? BelowMinimum : T.Zero;
        surplus = [.. model.Supply];
        hub = model.Agents > AgentsWorthAHub ? [] : null;
        for (int agent = 0; agent < model.Agents; agent++)
        {
            JoinHub(agent);
        }
    }

    public override Solution Solution => solution ??= current.ToSolution();

    protected override T[] Potential => potential;

    protected override T SinkPotential => sinkPotential;

    protected override T PotentialOfEntrance(int agent, int type) => potential[Entrance(agent, type)];

    protected override bool Run(Deadline deadline)
    {
        long edges = model.AgentsOf.Sum(agents => agents.Length + 1L);
        long stepsLeft = ShortestPathSteps + (model.Agents <= AgentsOfShortPaths ? ShortestPathStepsOfAnEdge * edges : 0);
        for (int type = 0; type < types; type++)
        {
            foreach (int agent in model.AgentsOf[type])
            {
                potential[type] = T.Max(potential[type], Worth(agent, type));
            }

            surplus[type] -= DemandOf(type);
            for (int unsent = current.Left[type]; unsent > 0; unsent -= Augment(unsent))
            {
                if (steps > StepsBetweenLooksAtTheClock)
                {
                    stepsLeft -= steps;
                    steps = 0;
                    if (stepsLeft < 0 || deadline.HasPassed)
                    {
                        return false;
                    }
                }

                FindPath(type);
            }
        }

        return true;
    }

    private T CostOfLeavingOut(int type) => surplus[type] > 0 ? LeavingOut : LeavingOut - BelowMinimum;

    private T CostOfOneMore(int agent) => CostOfOneMore(agent, current.Load[agent]);

    private void JoinHub(int agent)
    {
        if (current.Load[agent] < model.MaxLoad[agent])
        {
            hub?.Add((CostOfOneMore(agent), current.Load[agent], agent));
        }
    }

    /// <summary>The node through which the type reaches the agent.</summary>
    private int Entrance(int agent, int type) =>
        model.Groups.DisjointGroupOf(type) is >= 0 and int group ? GroupNode(agent, group) : types + agent;

    private int GroupNode(int agent, int group) => types + (model.Agents * (1 + group)) + agent;

    /// <summary>The agent of a node that is not a type, and its group or -1.</summary>
    private (int Agent, int Group) Owner(int node) => ((node - types) % model.Agents, ((node - types) / model.Agents) - 1);

    private void FindPath(int source)
    {
        tree.Start(source);
        (exit, exitDistance) = (source, CostOfLeavingOut(source) + potential[source] - sinkPotential);
        while (tree.TrySettle(exitDistance, out int entry))
        {
            if (entry < 0)
            {
                OfferToTheIndifferent(~entry);
            }
            else if (entry < types)
            {
                OfferAlongStoredEdges(entry);
            }
            else
            {
                PassOn(entry);
            }
        }

        foreach (int node in tree.Settled)
        {
            potential[node] += tree.Distance[node] - exitDistance;
        }

        if (tree.Settled.Count > model.Agents)
        {
            highestTakerPotential = potential.Skip(types).Max();
        }
    }

    private void OfferAlongStoredEdges(int type)
    {
        foreach (int agent in model.AgentsOf[type])
        {
            Offer(type, agent);
        }

        // Most agents value a type at 0. Those arcs wait, as one entry, until the nearest of them could matter.
        if (model.AgentsOf[type].Length < model.Agents)
        {
            if (hub is { Count: > 0 })
            {
                Offer(type, hub.Min.Agent);
            }

            tree.Enqueue(~type, tree.Distance[type] + potential[type] - highestTakerPotential);
        }
    }

    private void OfferToTheIndifferent(int type)
    {
        for (int agent = 0; agent < model.Agents; agent++)
        {
            Offer(type, agent);
        }
    }

    private void Offer(int type, int agent)
    {
        steps++;
        int entrance = Entrance(agent, type);
        T distance = tree.Distance[type] + potential[type] - potential[entrance] - Worth(agent, type);
        if (distance <= exitDistance && current.Room(agent, type) > 0)
        {
            Reach(entrance, type, distance);
        }
    }

    private void PassOn(int node)
    {
        (int agent, int group) = Owner(node);
        T level = tree.Distance[node] + potential[node];
        steps += current.Bundle(agent).Length;
        foreach ((int type, _) in current.Bundle(agent))
        {
            int entrance = Entrance(agent, type);
            if (model.Pinned(agent, type) > 0)
            {
                continue;
            }

            if (entrance == node)
            {
                Reach(type, node, level + Worth(agent, type) - potential[type]);
            }
            else if (group < 0)
            {
                Reach(entrance, node, level - potential[entrance]);
            }
        }

        if (group >= 0 && current.InGroup(agent, group) < model.Groups.Limits[group])
        {
            Reach(types + agent, node, level - potential[types + agent]);
        }
    }

    private void Reach(int node, int previous, T distance)
    {
        if (distance > exitDistance || !tree.Improve(node, previous, distance))
        {
            return;
        }

        int agent = node - types;
        if (agent < model.Agents && (agent < 0 || current.Load[agent] < model.MaxLoad[agent]))
        {
            T cost = agent < 0 ? CostOfLeavingOut(node) : CostOfOneMore(agent);
            T total = distance + cost + potential[node] - sinkPotential;

            // Among equal ways out, the lightest load wins.
            bool isLighter = agent >= 0 && exit >= types && current.Load[agent] < current.Load[exit - types];
            if (total < exitDistance || (total == exitDistance && isLighter))
            {
                (exit, exitDistance) = (node, total);
            }
        }

        if (distance < exitDistance)
        {
            tree.Enqueue(node, distance);
        }
    }

    private int Augment(int amount)
    {
        int taker = exit - types;
        int roomAtTheEnd = taker >= 0 ? EndOfCost(taker, current.Load[taker]) - current.Load[taker]
            : surplus[exit] > 0 ? surplus[exit]
            : amount;
        amount = Math.Min(amount, roomAtTheEnd);
        for (int to = exit, from; (from = tree.Previous[to]) >= 0; to = from)
        {
            amount = Math.Min(amount, Capacity(from, to));
        }

        if (taker < 0)
        {
            surplus[exit] -= amount;
        }
        else
        {
            hub?.Remove((CostOfOneMore(taker), current.Load[taker], taker));
        }

        for (int to = exit, from; (from = tree.Previous[to]) >= 0; to = from)
        {
            if (from < types)
            {
                current.Add(Owner(to).Agent, from, amount);
            }
            else if (to < types)
            {
                current.Add(Owner(from).Agent, to, -amount);
            }
        }

        if (taker >= 0)
        {
            JoinHub(taker);
        }

        Debug.Assert(amount > 0, "A shortest path has room on every arc.");
        return amount;
    }

    private int Capacity(int from, int to)
    {
        if (from < types)
        {
            return current.Room(Owner(to).Agent, from);
        }

        (int agent, int group) = Owner(from);
        return to < types ? current.Count(agent, to)
            : group >= 0 ? model.Groups.Limits[group] - current.InGroup(agent, group)
            : current.InGroup(agent, Owner(to).Group);
    }
}
