using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>A model, with all that is known about it before a search.</summary>
/// <param name="Presolved">Its presolve.</param>
/// <param name="Starts">Shared by every restriction of the model.</param>
internal sealed record SearchSpace(PresolveResult Presolved, StartingPoints Starts)
{
    public SparseModel Model => Presolved.Model;

    public CommonScale Scale => Presolved.Scale;

    /// <summary>A solution from an earlier search that keeps the constraints and budgets, if there was one.</summary>
    public Solution? Known { get; init; }

    /// <summary>The prices of the first flow, which knows no penalty.</summary>
    public Lazy<FlowDuals?> FirstDuals { get; } = new(() => Presolved.Flow?.Duals());

    /// <summary>The bound by prices on items. It holds for every restriction, and each search for welfare takes it further.</summary>
    public AgentDecomposition? Decomposition { get; init; }

    /// <summary>Whether the clock ended the search for the highest welfare.</summary>
    public bool WasCutShort { get; init; }

    /// <summary>The solution of highest welfare in sight that keeps the constraints.</summary>
    public Solution? HighestWelfare => Presolved.MaxWelfareSolution ?? Known;

    /// <summary>Whether the clock has left no mark on it, so that a search from it would take the same course again.</summary>
    public bool Repeats => Presolved is { CountIsProved: true, Flow: not null } && !WasCutShort && !Starts.WasHurried;

    /// <summary>For a model that differs only in what a flow ignores: envy, floors and money.</summary>
    public SearchSpace With(SparseModel model) => this with { Presolved = Presolved with { Model = model } };

    /// <summary>For a model with other penalties or a higher count.</summary>
    public SearchSpace Restrict(SparseModel model, Deadline deadline) =>
        this with { Presolved = Presolver.Restrict(Presolved, model, deadline) };

    /// <summary>The first solution picked in rounds that keeps the constraints.</summary>
    public Solution? Construct() => Array.Find(Starts.Pick(), picked => FeasibilityChecker.KeepsConstraints(Model, picked));

    public Solution?[] StartsForAnyGoal() => [Construct(), Presolved.MaxWelfareSolution, Known, Model.PreviousSolution];

    /// <summary>Its welfare less the penalty for missed wishes, in common units.</summary>
    public BigInteger Total(Solution solution) => Scale.Sum(Model.Score(solution));

    public WelfareGoal Welfare(long[]? floors = null) => new(Model, Scale, Presolved.Ceiling, floors);

    /// <summary>
    /// Searches from all the starts there are. With large counts picking takes longer than the search, so it is the last resort.
    /// </summary>
    public SearchResult Search(Goal goal, SearchSettings settings)
    {
        Solution?[] starts = [Presolved.MaxWelfareSolution, .. Model.HasLargeCounts ? [] : Starts.Pick(), Known, Model.PreviousSolution];
        SearchResult result = SearchLoop.Run(Model, goal, starts, settings, this);
        if (result is { Best: null, IsProved: false } && Model.HasLargeCounts)
        {
            var incumbent = new Incumbent(Model, goal);
            incumbent.Offer(Construct());
            return result with { Best = incumbent.Best };
        }

        return result;
    }

    /// <summary>Searches for any solution, of at least this welfare if one is given.</summary>
    public SearchResult FindAny(SearchSettings settings, BigInteger? least = null) =>
        Search(new WelfareGoal(Model, Scale, Presolved.Ceiling) { Least = least, StopsAtFirst = true }, settings);
}
