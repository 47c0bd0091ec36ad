using System.Diagnostics;
using Evenhand.Common;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Exact;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Finds the best solution for a goal. It works in rounds of growing length, each shared between the heuristics, which find solutions,
/// and branch and cut, which finds and proves them. Rounds are measured in counted effort, so only where it stops depends on the clock.
/// </summary>
internal sealed class SearchLoop
{
    // Shorter slices run on the calling thread.
    private const long SliceWorthAThread = 400_000;

    private const double WideGap = 0.003;

    private readonly Incumbent incumbent;
    private readonly SearchSettings settings;
    private readonly List<SearchTask> tasks = [];
    private readonly HeuristicPortfolio heuristics;
    private readonly RestartPolicy restarts;
    private SplitMix64 random;
    private long spent;
    private bool heuristicsAreIdle;

    private SearchLoop(Incumbent incumbent, SearchSettings settings, SearchSpace? space, Solution? nearest)
    {
        this.incumbent = incumbent;
        this.settings = settings;
        random = new((ulong)settings.Seed);
        heuristics = new(incumbent, space, nearest, settings, random.Next());
        restarts = new(space?.Presolved, heuristics, settings);
    }

    private BranchAndCut? Tree => restarts.Tree;

    private bool IsProved => incumbent.IsUnbeatable || heuristics.Bound < incumbent.Cutoff || (Tree?.IsExhausted(incumbent) ?? false);

    private double Bound => Math.Min(restarts.Bound, heuristics.Bound);

    /// <summary>
    /// Searches from the given solutions, those of them that qualify. The <paramref name="space"/> of the same model helps only when the
    /// goal is its welfare or its last penalty.
    /// </summary>
    public static SearchResult Run(
        SparseModel model, Goal goal, ReadOnlySpan<Solution?> starts, SearchSettings settings, SearchSpace? space = null)
    {
        Debug.Assert(space is null || space.Model == model, "A presolve holds only for its own model.");
        var incumbent = new Incumbent(model, goal);
        Solution? nearest = null;
        foreach (Solution? start in starts)
        {
            incumbent.Offer(start);
            nearest = goal.Penalty is null ? nearest ?? start : start ?? nearest;
        }

        return incumbent.IsUnbeatable
            ? new(incumbent.Best, true, double.NegativeInfinity)
            : new SearchLoop(incumbent, settings, space, nearest).Run();
    }

    private SearchResult Run()
    {
        while (!IsProved && spent < settings.WorkLimit && !settings.Deadline.HasPassed && PlanRound() is > 0 and long slice)
        {
            RunTasks(slice);
            Tree?.Collect(incumbent);
            spent += slice * tasks.Count;
            settings.Observer?.Invoke(incumbent.Best, Bound);
        }

        restarts.LogCounts();

        // A proof that lands after the deadline may rest on a round that was cut short, and so might not repeat.
        bool proved = IsProved && (incumbent.Best is null || !settings.Deadline.HasPassed);
        double bound = IsProved ? double.NegativeInfinity : Bound;
        Solution? leastEnvious = incumbent.Best is null && settings.WantsLeastEnvious ? heuristics.LeastEnvious(incumbent) : null;

        // The last repair may yet have removed all the envy.
        if (!proved)
        {
            incumbent.Offer(leastEnvious);
        }

        return new(incumbent.Best, proved, bound)
        {
            LeastEnvious = leastEnvious,
            Effort = spent,
            BoundWithoutEnvy = restarts.BoundWithoutEnvy,
            LagrangianBound = heuristics.Bound,
            RootBound = Tree?.RootBound ?? double.PositiveInfinity,
        };
    }

    /// <summary>Fills the list of tasks, and returns the effort that each may spend; 0 if there is nothing left to try.</summary>
    private long PlanRound()
    {
        tasks.Clear();
        restarts.Consider(incumbent, spent, isLastResort: heuristicsAreIdle);

        // A tree of slow nodes cannot close a wide gap, and better solutions can.
        bool isWide = Tree is { Root.Program.IsSparse: true } && !(Bound - incumbent.Cutoff < WideGap * Math.Abs(Bound));
        var round = RoundBudget.After(spent, Tree, incumbent.Model, needsSolutions: isWide);
        long slice = Math.Min(Math.Max(round.Slice, heuristics.ShortestSlice), ((settings.WorkLimit - spent) / round.Lanes) + 1);
        heuristics.AddTasks(incumbent, Tree, spent, slice, round.LocalLanes, tasks);
        if (Tree is { HasRoot: false } unsolved)
        {
            tasks.Add(new("root relaxation", mine => unsolved.SolveRoot(mine, slice)));
        }
        else if (Tree is { } solved)
        {
            for (int lane = 0; lane < round.BoxLanes; lane++)
            {
                ulong seed = random.Next();
                tasks.Add(new("box search", mine => BoxSearch.Run(solved, mine, slice, settings.Deadline, seed)));
            }

            solved.Deal(round.Lanes - tasks.Count, slice, tasks);
        }

        bool triesAgain = tasks.Count == 0 && !heuristicsAreIdle;
        heuristicsAreIdle |= triesAgain;
        return triesAgain ? PlanRound() : tasks.Count == 0 ? 0 : slice;
    }

    /// <summary>Each task has its own copy of the incumbent, and the copies are merged in the order of the tasks.</summary>
    private void RunTasks(long slice)
    {
        Incumbent[] copies = [.. tasks.ConvertAll(_ => incumbent.Copy())];
        var times = new TimeSpan[tasks.Count];
        Workers.Run(tasks.Count, slice < SliceWorthAThread ? 1 : settings.Threads, task =>
        {
            long start = Stopwatch.GetTimestamp();
            tasks[task].Run(copies[task]);
            times[task] = Stopwatch.GetElapsedTime(start);
        });
        for (int task = 0; task < copies.Length; task++)
        {
            bool improved = incumbent.Adopt(copies[task]);
            settings.Log.Record(tasks[task].Method, times[task], slice, improved);
            heuristics.Credit(tasks[task].Method, improved);
        }
    }
}
