using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;
using static Evenhand.Solver.Control.Tuning.Time;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Presolves an instance and, where the flow had to ignore a constraint, searches for the count and welfare that it only bounds.
/// </summary>
internal static class MaxWelfareSearch
{
    // For handing out as many copies as the flow does, which is nearly always possible, before fewer are tried.
    private const long EffortForTheFlowsCount = 10_000_000_000;
    private const double ShareForTheFlowsCount = 0.6;

    /// <summary>
    /// Finds a solution within the constraints, and settles the count in at most this share of the time. The highest welfare is only
    /// begun, so that a rule's own search can start; <see cref="Finish"/> goes on with it.
    /// </summary>
    public static SearchSpace Prepare(SparseModel model, SearchSettings settings, double shareOfTime)
    {
        SearchSpace space = Presolve(model, settings);
        PresolveResult presolved = space.Presolved;
        if (presolved.Impossibility is not null || presolved.IsSettled)
        {
            return space;
        }

        settings = settings with { Deadline = settings.Deadline.AtLeast(Grace), Observer = null };
        SearchResult count = FindFullest(space, settings, shareOfTime);
        if (count.Best is null)
        {
            return space with { Presolved = presolved with { Impossibility = count.IsProved ? Causes.Unexplained(model.Instance) : null } };
        }

        // Picking hands out the most copies by itself, unless it meets what a flow cannot express.
        const ConstraintKinds BeyondAFlow = ConstraintKinds.ItemConflicts | ConstraintKinds.Groups | ConstraintKinds.MinCopies
            | ConstraintKinds.Pins | ConstraintKinds.Limits;
        bool countIsProved = count.IsProved || !(model.HasNegatives || model.Instance.Constraints.Uses(BeyondAFlow));
        var fullest = new Solution(model, count.Best.Bundles);
        presolved = Presolver.FixCount(presolved, fullest) with { CountIsProved = countIsProved, MaxWelfareSolution = fullest };
        space = space with { Presolved = presolved };
        if (model.Pairs >= Tuning.Unfair.PairsOfALargeInstance && space.FirstDuals.Value is { } duals)
        {
            space = space with { Decomposition = AgentDecomposition.Of(space.Model, space.Scale, duals) };
        }

        space = Finish(space, null, settings with { WorkLimit = Math.Min(settings.WorkLimit, Tuning.Unfair.EffortBeforeARule) });
        return space with { WasCutShort = settings.Deadline.HasPassed };
    }

    /// <summary>Searches on for the highest welfare, from the best so far and from another solution within the constraints.</summary>
    public static SearchSpace Finish(SearchSpace space, Solution? other, SearchSettings settings)
    {
        if (space.Presolved is not { IsSettled: false, MaxWelfareSolution: { } soFar })
        {
            return space;
        }

        WelfareGoal goal = space.Welfare();
        SearchSpace unfair = space.With(space.Model.WithoutEnvy());
        SearchResult richest = SearchLoop.Run(unfair.Model, goal, [soFar, other], settings with { Observer = null }, unfair);
        Solution best = richest.Best ?? soFar;
        return space with
        {
            Presolved = space.Presolved with
            {
                MaxWelfareSolution = best,
                Ceiling = goal.AtMost(space.Scale.Sum(best.Utility), richest.Bound),
                IsSettled = richest.IsProved && space.Presolved.CountIsProved,
            },
        };
    }

    /// <summary>A large instance gets its first fair answer while the flow is found, or before that if there is one thread.</summary>
    private static SearchSpace Presolve(SparseModel model, SearchSettings settings)
    {
        var scale = CommonScale.OfValues(model.Instance);
        var starts = new StartingPoints(model, scale, settings.Deadline);
        PresolveResult? presolved = null;
        void FindFlow()
        {
            Deadline deadline = settings.Deadline.Portion(ShareForTheFlow).AtLeast(Grace);
            presolved = settings.Log.Time("flow", () => Presolver.Run(model, scale, deadline));
        }

        bool picksFirst = model is { Fairness: not null, HasLargeCounts: false, Pairs: >= Tuning.Sizes.PairsWorthPickingFirst };
        Action[] steps = picksFirst ? [() => starts.Pick(), FindFlow] : [FindFlow];
        Workers.Run(steps.Length, settings.Threads, step => steps[step]());
        return new(presolved!, starts);
    }

    /// <summary>
    /// Searches for a solution within the constraints that hands out the most copies; any number, if the handout is partial.
    /// </summary>
    private static SearchResult FindFullest(SearchSpace space, SearchSettings settings, double shareOfTime)
    {
        (SparseModel model, Solution? flow) = (space.Model.WithoutEnvy(), space.Presolved.Flow?.Solution);
        long most = model.IsPartial ? 0 : flow?.Copies ?? model.TotalSupply;
        long fewest = model.Instance.Constraints.NeedsEveryCopy ? model.TotalSupply : model.MinLoad.Sum(load => (long)load);

        // Values steer a search far better than a count does, so the flow's count is first tried with them.
        bool isForced = fewest >= most;
        SparseModel full = model with { Required = Math.Max(most, model.Instance.Constraints.NeedsEveryCopy ? fewest : 0) };
        Deadline early = settings.Deadline.Portion(ShareForTheFlowsCount).AtLeast(Grace);
        SearchResult found = SearchLoop.Run(
            full,
            new WelfareGoal(full, space.Scale, 0) { StopsAtFirst = true },
            [model.PreviousSolution, flow, space.Starts.Pick()[0]],
            isForced ? settings : settings with { WorkLimit = Math.Min(settings.WorkLimit, EffortForTheFlowsCount), Deadline = early });
        space.Starts.WasHurried |= (isForced ? settings.Deadline : early).HasPassed;
        if (found.Best is not null || isForced)
        {
            return found with { IsProved = found.IsProved || found.Best is not null };
        }

        SparseModel counting = model.CountingCopies();
        var goal = new WelfareGoal(counting, new(Array.ConvertAll(model.Weight, _ => (Rational)1)), found.IsProved ? most - 1 : most);
        Solution?[] starts = [new(counting, space.Starts.Pick()[0].Bundles)];
        found = SearchLoop.Run(counting, goal, starts, settings with { Deadline = settings.Deadline.Portion(shareOfTime).AtLeast(Grace) });

        // Without some solution no rule can start, so finding one is not held to the share.
        if (found is { Best: null, IsProved: false } && found.Effort < settings.WorkLimit)
        {
            found = SearchLoop.Run(counting, new WelfareGoal(counting, goal.Scale, most) { StopsAtFirst = true }, starts, settings);
            return found with { IsProved = found is { Best: null, IsProved: true } };
        }

        return found;
    }
}
