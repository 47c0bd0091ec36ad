using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Exact;

/// <summary>
/// The open nodes of a branch and bound. In each round the best are dealt to lanes, which work apart for a counted effort,
/// and what they learn is merged in lane order. So the search takes one course on any number of threads.
/// </summary>
internal sealed class BranchAndCut
{
    private readonly Relaxation relaxation;
    private readonly Deadline deadline;
    private readonly NodeSolver rootSolver;
    private readonly PseudoCosts costs;
    private readonly PseudoCosts costsAtDeal;
    private readonly PriorityQueue<OpenNode, double> open = new();
    private readonly List<Lane> lanes = [];
    private readonly Stack<Diver> idleDivers = [];
    private double rootBound = double.PositiveInfinity;
    private int roundingsLeft;
    private int dealt;

    /// <summary>It goes on from <paramref name="earlier"/>, if given, which must have the same program.</summary>
    public BranchAndCut(Relaxation relaxation, Deadline deadline, Simplex? earlier = null)
    {
        this.relaxation = relaxation;
        this.deadline = deadline;
        rootSolver = new(relaxation, deadline) { Roundings = RoundsOfRounding };
        Root = new(relaxation.Program);
        if (earlier is null)
        {
            Root.Start();
        }
        else
        {
            Root.CopyFrom(earlier);
        }

        roundingsLeft = Formulation.Model.HasLargeCounts ? RoundsOfRounding : 0;
        (costs, costsAtDeal) = (new(relaxation.Program.Width), new(relaxation.Program.Width));
    }

    /// <summary>The solved relaxation of the whole problem, from which every node starts.</summary>
    public Simplex Root { get; }

    public Relaxation Relaxation => relaxation;

    public Formulation Formulation => relaxation.Formulation;

    /// <summary>What the root's relaxation proved.</summary>
    public double RootBound => rootBound;

    /// <summary>The same before any row for envy was added.</summary>
    public double BoundWithoutEnvy => rootSolver.BoundWithoutEnvy;

    /// <summary>Between rounds, every diver is idle.</summary>
    public (long Nodes, long Pivots) Counts =>
        (idleDivers.Sum(diver => diver.NodesSolved) + (HasRoot ? 1 : 0), idleDivers.Sum(diver => diver.Pivots) + Root.Pivots);

    public bool HasRoot { get; private set; }

    /// <summary>No solution better than the incumbent has a linear objective above this.</summary>
    public double Bound => !HasRoot ? rootBound : open.TryPeek(out OpenNode best, out _) ? best.Bound : double.NegativeInfinity;

    public bool IsExhausted(Incumbent incumbent) => HasRoot && (open.Count == 0 || Bound < incumbent.Cutoff);

    /// <summary>
    /// Reduced-cost fixing: the edges that are left to a solution that reaches the cutoff. Null until the root is solved.
    /// </summary>
    public ReducedProblem? ReduceToReach(double cutoff)
    {
        if (!HasRoot || open.Count == 0 || double.IsInfinity(cutoff))
        {
            return null;
        }

        var edges = new List<Edge>[Formulation.Model.Agents];
        for (int agent = 0; agent < edges.Length; agent++)
        {
            edges[agent] = [];
            for (int edge = Formulation.FirstEdge(agent); edge < Formulation.FirstEdge(agent + 1); edge++)
            {
                if (rootSolver.RangeWithin(Root, edge, cutoff) is (double least, > 0 and double most))
                {
                    edges[agent].Add(new(Formulation.TypeOf[edge], (int)least, (int)most));
                }
            }
        }

        return new(Formulation.Model, edges);
    }

    /// <summary>Searches on the calling thread until it is exhausted or has spent about this effort. Returns what it spent.</summary>
    public long Solve(Incumbent incumbent, long budget)
    {
        SolveRoot(incumbent, budget);
        long Spent() => Root.Work + idleDivers.Sum(diver => diver.Work);
        for (List<SearchTask> tasks = []; HasRoot && !IsExhausted(incumbent) && Spent() < budget && !deadline.HasPassed; tasks.Clear())
        {
            Deal(1, budget - Spent(), tasks);
            tasks[0].Run(incumbent);
            Collect(incumbent);
        }

        return Spent();
    }

    /// <summary>Goes on solving the root, which on a large problem takes many rounds.</summary>
    public void SolveRoot(Incumbent incumbent, long budget)
    {
        long limit = Root.Work + budget;
        if (!relaxation.RaiseFloors(Root, incumbent.Floors) || !rootSolver.Solve(Root, incumbent.Cutoff, limit))
        {
            HasRoot = true;
            return;
        }

        rootBound = Math.Min(rootBound, rootSolver.Bound);
        if (Root.Work < limit)
        {
            Root.DropIdleCuts(0);
            if (roundingsLeft-- > 0 && new RoundingCuts(relaxation.Program).AddTo(Root, most: 8))
            {
                SolveRoot(incumbent, limit - Root.Work);
                return;
            }

            open.Enqueue(new(null, rootBound), -rootBound);
            HasRoot = true;
        }
    }

    /// <summary>Deals the best open nodes to at most <paramref name="most"/> lanes. <see cref="Collect"/> must follow.</summary>
    public void Deal(int most, long budget, List<SearchTask> tasks)
    {
        costsAtDeal.CopyFrom(costs);
        dealt = Math.Min(most, open.Count);
        while (lanes.Count < dealt)
        {
            lanes.Add(new(new(relaxation.Program.Width)));
        }

        for (int count = 0; count < dealt * NodesDealtToALane && open.TryDequeue(out OpenNode node, out _); count++)
        {
            lanes[count % dealt].Nodes.Add(node);
        }

        foreach (Lane lane in lanes[..dealt])
        {
            tasks.Add(new("branch and cut", incumbent => Work(lane, incumbent, budget)));
        }
    }

    public void Collect(Incumbent incumbent)
    {
        foreach (Lane lane in lanes[..dealt])
        {
            costs.Learn(costsAtDeal, lane.Costs);
            foreach (OpenNode node in lane.Unfinished)
            {
                if (node.Bound >= incumbent.Cutoff)
                {
                    open.Enqueue(node, -node.Bound);
                }
            }

            lane.Nodes.Clear();
            lane.Unfinished.Clear();
        }

        dealt = 0;
    }

    /// <summary>
    /// Lends a diver that knows what the tree knew at the start of the round. There is one for each thread, not each lane, to save memory.
    /// </summary>
    public void WithDiver(Action<Diver> use)
    {
        Diver? diver;
        lock (idleDivers)
        {
            idleDivers.TryPop(out diver);
        }

        diver ??= new(relaxation, deadline);
        diver.Costs.CopyFrom(costsAtDeal);
        use(diver);
        lock (idleDivers)
        {
            idleDivers.Push(diver);
        }
    }

    private void Work(Lane lane, Incumbent incumbent, long budget) => WithDiver(diver =>
    {
        long limit = diver.Work + budget;
        foreach (OpenNode node in lane.Nodes)
        {
            if (diver.Work >= limit || deadline.HasPassed)
            {
                lane.Unfinished.Add(node);
            }
            else if (node.Bound >= incumbent.Cutoff)
            {
                diver.Explore(Root, node, incumbent, limit, lane.Unfinished);
            }
        }

        lane.Costs.CopyFrom(diver.Costs);
    });

    private sealed record Lane(PseudoCosts Costs)
    {
        public List<OpenNode> Nodes { get; } = [];

        public List<OpenNode> Unfinished { get; } = [];
    }
}
