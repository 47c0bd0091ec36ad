using System.Numerics;
using System.Runtime.CompilerServices;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Presolve;

/// <summary>
/// The flow by the network simplex with column generation. It starts with no edge at all. Each round adds, for every agent and every
/// type, the few stored edges of lowest reduced cost, and when there are none, some of the pairs that are not stored.
/// </summary>
internal sealed class PricedFlow<T> : MinCostFlow<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Root = NetworkSimplex<T>.Root;
    private const int Unlimited = NetworkSimplex<T>.Unlimited;

    private readonly SparseModel model;
    private readonly MutableSolution current;
    private readonly NetworkSimplex<T> simplex = new();
    private readonly Dictionary<(int Agent, int Type), int> arcs = [];
    private readonly Dictionary<(int Agent, int Group), int> groupNodes = [];
    private readonly T[] potential;

    // The load up to which each agent has arcs to the sink.
    private readonly int[] pricedLoad;
    private Solution? solution;

    public PricedFlow(SparseModel model, CommonScale scale, FlowCosts costs)
        : base(model, scale, costs)
    {
        this.model = model;
        current = Pinned();
        potential = new T[model.Types + model.Agents];
        pricedLoad = [.. current.Load];
    }

    public override Solution Solution => solution ?? throw new InvalidOperationException("The flow is not solved.");

    protected override T[] Potential => potential;

    protected override T SinkPotential => T.Zero;

    // Dearer than any way round, for a node that needs an arc in the tree and has none with room.
    private T Prohibitive => -BelowMinimum - BelowMinimum;

    protected override T PotentialOfEntrance(int agent, int type)
    {
        T ofAgent = potential[model.Types + agent];
        int group = model.Groups.DisjointGroupOf(type);

        // A group through which nothing flows may have any potential above its agent's, and the lowest is the one that proves most.
        return group < 0 ? ofAgent
            : groupNodes.TryGetValue((agent, group), out int node) ? T.Min(ofAgent, simplex.PotentialOf(node))
            : ofAgent;
    }

    protected override bool Run(Deadline deadline)
    {
        AddTypesAndAgents();
        do
        {
            if (!simplex.Solve(deadline) || deadline.HasPassed)
            {
                return false;
            }

            for (int node = 0; node < potential.Length; node++)
            {
                potential[node] = simplex.PotentialOf(node + 1);
            }
        }
        while (PriceLoads() | PriceStoredEdges() || PriceTheRest());

        foreach (((int agent, int type), int arc) in arcs)
        {
            if (simplex.FlowOn(arc) > 0)
            {
                current.Add(agent, type, simplex.FlowOn(arc));
            }
        }

        solution = current.ToSolution();
        return true;
    }

    private int NodeOf(int agent) => 1 + model.Types + agent;

    private void AddTypesAndAgents()
    {
        for (int type = 0; type < model.Types; type++)
        {
            int surplus = model.Supply[type] - DemandOf(type);
            bool hasDemand = surplus < current.Left[type];
            int node = simplex.AddNode(Root, hasDemand ? LeavingOut - BelowMinimum : LeavingOut, Unlimited, current.Left[type]);
            if (hasDemand && surplus > 0)
            {
                simplex.AddArc(node, Root, LeavingOut, surplus);
            }
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            int load = current.Load[agent];
            bool isFull = load >= model.MaxLoad[agent];
            pricedLoad[agent] = isFull ? load : EndOfCost(agent, load);
            simplex.AddNode(Root, isFull ? Prohibitive : CostOfOneMore(agent, load), isFull ? Unlimited : pricedLoad[agent] - load);
        }
    }

    /// <summary>Under even loads each copy has an arc of its own, so these too are added only as they come within reach.</summary>
    private bool PriceLoads()
    {
        bool added = false;
        for (int agent = 0; agent < model.Agents; agent++)
        {
            int most = Math.Min(model.MaxLoad[agent], 2 * (pricedLoad[agent] + 1));
            ref int load = ref pricedLoad[agent];
            while (load < most && T.IsNegative(CostOfOneMore(agent, load) + potential[model.Types + agent]))
            {
                simplex.AddArc(NodeOf(agent), Root, CostOfOneMore(agent, load), EndOfCost(agent, load) - load);
                load = EndOfCost(agent, load);
                added = true;
            }
        }

        return added;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PriceStoredEdges()
    {
        int before = arcs.Count;
        var ofAgent = new PriorityQueue<int, T>();
        var ofType = new (int Agent, T Gain)[model.Types];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            int wanted = ArcsPricedIn + (int)Math.Min(model.MaxLoad[agent], model.TotalSupply / model.Agents);
            (SparseRow values, T ofHer) = (model.Values[agent], potential[model.Types + agent]);
            int[] types = model.TypesOf[agent];
            bool isAligned = !values.IsDense && types.Length == values.Stored.Length && model.Previous is null;
            for (int place = 0; place < types.Length; place++)
            {
                int type = types[place];
                T gain = Worth(agent, type, isAligned ? values.Stored[place] : values[type]) + ofHer - potential[type];
                bool isAmongHerBest = ofAgent.Count < wanted || (ofAgent.TryPeek(out _, out T least) && gain > least);
                if (gain > T.Zero && (isAmongHerBest || gain > ofType[type].Gain) && IsMissing(agent, type))
                {
                    ofType[type] = gain > ofType[type].Gain ? (agent, gain) : ofType[type];
                    ofAgent.Enqueue(type, gain);
                    _ = ofAgent.Count > wanted ? ofAgent.Dequeue() : 0;
                }
            }

            while (ofAgent.TryDequeue(out int type, out _))
            {
                AddEdge(agent, type);
            }
        }

        for (int type = 0; type < ofType.Length; type++)
        {
            if (ofType[type].Gain > T.Zero && !arcs.ContainsKey((ofType[type].Agent, type)))
            {
                AddEdge(ofType[type].Agent, type);
            }
        }

        return arcs.Count > before;
    }

    /// <summary>A pair worth 0 pays if its agent's potential is above its type's. Such agents are many, and dealt round.</summary>
    private bool PriceTheRest()
    {
        int before = arcs.Count;
        int[] agents = Arithmetic.Indexes(model.Agents);
        T[] highestFirst = Array.ConvertAll(agents, agent => -potential[model.Types + agent]);
        Array.Sort(highestFirst, agents);
        long dealt = 0;
        for (int type = 0; type < model.Types; type++)
        {
            int above = CountBelow(highestFirst, -potential[type]);
            int wanted = model.Supply[type];
            for (int tried = 0; tried < above && wanted > 0; tried++)
            {
                int agent = agents[dealt++ % above];
                if (model.Values[agent][type] == 0 && IsMissing(agent, type))
                {
                    AddEdge(agent, type);
                    wanted--;
                }
            }
        }

        return arcs.Count > before;
    }

    private static int CountBelow(T[] ascending, T limit)
    {
        (int low, int high) = (0, ascending.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = ascending[middle] < limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Whether the edge has no arc, could have one, and has a reduced cost below 0.</summary>
    private bool IsMissing(int agent, int type) => !arcs.ContainsKey((agent, type))
        && model.Limit(agent, type) > model.Pinned(agent, type)
        && (model.Groups.Disjoint == 0 || Worth(agent, type) + PotentialOfEntrance(agent, type) > potential[type]);

    private void AddEdge(int agent, int type)
    {
        int entrance = NodeOf(agent);
        if (model.Groups.DisjointGroupOf(type) is >= 0 and int group && !groupNodes.TryGetValue((agent, group), out entrance))
        {
            int room = model.Groups.Limits[group] - current.InGroup(agent, group);
            entrance = room > 0 ? simplex.AddNode(NodeOf(agent), T.Zero, room) : simplex.AddNode(Root, Prohibitive, Unlimited);
            groupNodes[(agent, group)] = entrance;
        }

        arcs[(agent, type)] = simplex.AddArc(type + 1, entrance, -Worth(agent, type), model.Limit(agent, type));
    }
}
