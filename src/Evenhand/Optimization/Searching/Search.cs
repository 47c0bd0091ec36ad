namespace Evenhand.Optimization;

/// <summary>
/// Finds the best plan for a goal. It works in rounds of growing length, each shared between the local searches, which find plans,
/// and the tree, which finds and proves them. Rounds are measured in counted effort, so only where the search stops depends on the clock.
/// </summary>
internal sealed class Search
{
    private const long ShortestSlice = 100_000;
    private const long LongestSlice = 50_000_000;
    private const long SliceWorthAThread = 400_000;
    private const int EdgesWorthARestart = 10_000;

    private readonly Incumbent incumbent;
    private readonly SearchSettings settings;
    private readonly Groundwork? groundwork;
    private readonly List<NeighbourhoodSearch> neighbourhoods = [];
    private readonly List<Balancer> balancers = [];
    private readonly List<Action<Incumbent>> tasks = [];
    private readonly LocalSearches? local;
    private SeededRandom random;
    private Tree? tree;
    private long spent;
    private long spentAtLastGain;

    private Search(Incumbent incumbent, SearchSettings settings, Groundwork? groundwork)
    {
        this.incumbent = incumbent;
        this.settings = settings;
        this.groundwork = groundwork;
        random = new((ulong)settings.Seed);
        if (incumbent.Goal is WelfareGoal goal && groundwork is { Richest: not null } && incumbent.Problem.Fairness is not null)
        {
            local = new(incumbent.Problem, goal, groundwork, settings.Deadline, random.Next());
        }
    }

    private bool IsProved => incumbent.IsUnbeatable || (tree?.IsExhausted(incumbent) ?? false);

    private double Bound => tree?.Bound ?? double.PositiveInfinity;

    /// <summary>Searches from the given plans, those of them that qualify. The <paramref name="groundwork"/> helps only when the goal is its welfare.</summary>
    public static SearchResult Run(Problem problem, Goal goal, ReadOnlySpan<Plan?> starts, SearchSettings settings, Groundwork? groundwork = null)
    {
        var incumbent = new Incumbent(problem, goal);
        foreach (Plan? start in starts)
        {
            incumbent.Offer(start);
        }

        return incumbent.IsUnbeatable ? new(incumbent.Best, true, double.NegativeInfinity) : new Search(incumbent, settings, groundwork).Run();
    }

    private SearchResult Run()
    {
        while (!IsProved && spent < settings.WorkLimit && !settings.Deadline.HasPassed && PlanRound() is > 0 and long slice)
        {
            Plan? before = incumbent.Best;
            RunTasks(slice);
            tree?.Collect(incumbent);
            spent += slice * tasks.Count;
            spentAtLastGain = incumbent.Best == before ? spentAtLastGain : spent;
            settings.Observer?.Invoke(incumbent.Best, Bound);
            if (Tune.Verbose > 0) Console.WriteLine($"spent {spent / 1e6:F1} tasks {tasks.Count} slice {slice / 1e6:F1} cutoff {incumbent.Cutoff:F4} bound {Bound:F4} open {tree?.OpenNodes} rows {tree?.Root.RowCount} cols {tree?.Root.Program.Width} left {settings.Deadline.Remaining.TotalSeconds:F3}");
        }

        // A proof that lands after the deadline may rest on a round that was cut short, and so might not repeat.
        bool proved = IsProved && (incumbent.Best is null || !settings.Deadline.HasPassed);
        return new(incumbent.Best, proved, IsProved ? double.NegativeInfinity : Bound) { LeastEnvious = incumbent.Best is null ? local?.LeastEnvious(incumbent) : null };
    }

    /// <summary>Fills the list of tasks, and returns the effort that each may spend; 0 if there is nothing left to try.</summary>
    private long PlanRound()
    {
        Problem problem = incumbent.Problem;
        int lanes = spent < 4_000_000 ? 2 : spent < 400_000_000 ? 4 : spent < 4_000_000_000 ? 8 : 16;
        long edges = (long)problem.Agents * problem.Kinds;
        long slice = Math.Clamp(spent / (2 * lanes) / (spent < 40_000_000 ? 1 : 4), ShortestSlice, LongestSlice);
        tasks.Clear();

        // Where setting up the relaxation is costly, the local searches get the first chance to make it needless or small.
        if (Relaxation.Fits(problem) && (local is null || problem.HasLargeCounts || spent >= (edges - 500) * Tune.Get("FIRST", 300)))
        {
            PlantTree();
        }

        if (tree is { HasRoot: true })
        {
            slice = Math.Max(slice, Math.Min(tree.Root.Work, 10 * LongestSlice));
        }

        bool gaining = spent < (2 * spentAtLastGain) + 20_000_000;
        int localLanes = tree is null ? lanes : problem.HasLargeCounts ? lanes / 8 : tree.HasRoot ? Math.Max(1, lanes / 8) : lanes / 2;
        local?.AddTasks(incumbent, slice, localLanes, tasks);
        AddBalancers(localLanes, slice);
        if (tree is { HasRoot: false } unsolved)
        {
            tasks.Add(mine => unsolved.SolveRoot(mine, slice));
        }
        else if (tree is not null)
        {
            AddNeighbourhoods(tree, problem.HasLargeCounts ? lanes / 2 : incumbent.Best is null || Tune.D == 1 ? 0 : lanes / (gaining ? 4 : 8), slice);
            tree.Deal(Math.Max(1, lanes - tasks.Count), slice, tasks);
        }

        return tasks.Count == 0 ? 0 : slice;
    }

    /// <summary>Starts the tree, or starts it again when a better plan has ruled out most of a large program's edges.</summary>
    private void PlantTree()
    {
        if (tree is not null && (tree.Formulation.Edges < EdgesWorthARestart || spentAtLastGain != spent))
        {
            return;
        }

        List<Edge>[]? edges = groundwork?.EdgesToBeat(incumbent);
        if (tree is null || 2 * edges?.Sum(ofAgent => ofAgent.Count) < tree.Formulation.Edges)
        {
            tree = new(new(incumbent.Problem, incumbent.Goal, edges ?? Formulation.AllEdges(incumbent.Problem)), settings.Deadline);
            neighbourhoods.Clear();
        }
    }

    private void AddBalancers(int count, long slice)
    {
        for (int lane = 0; lane < count && incumbent is { Goal: IBalancedGoal goal, Best: not null } && Balancer.Fits(incumbent.Problem); lane++)
        {
            if (lane == balancers.Count)
            {
                balancers.Add(new(incumbent.Problem, goal, random.Next()));
            }

            Balancer balancer = balancers[lane];
            tasks.Add(mine => balancer.Run(mine, slice, settings.Deadline));
        }
    }

    private void AddNeighbourhoods(Tree solved, int count, long slice)
    {
        while (neighbourhoods.Count < count)
        {
            neighbourhoods.Add(new(solved, random.Next()));
        }

        foreach (NeighbourhoodSearch neighbourhood in neighbourhoods[..count])
        {
            tasks.Add(mine => neighbourhood.Run(mine, slice, settings.Deadline));
        }
    }

    private void RunTasks(long slice)
    {
        Incumbent[] copies = [.. tasks.ConvertAll(_ => incumbent.Copy())];
        Workers.Run(tasks.Count, slice < SliceWorthAThread ? 1 : settings.Threads, task => tasks[task](copies[task]));
        for (int task = 0; task < copies.Length; task++)
        {
            if (Tune.Verbose > 0 && copies[task].Cutoff > incumbent.Cutoff) Console.WriteLine($"  gain by {tasks[task].Method.Name} {copies[task].Cutoff:F4}");
            incumbent.Adopt(copies[task]);
        }
    }
}
