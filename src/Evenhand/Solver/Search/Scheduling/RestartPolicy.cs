using Evenhand.Results;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Exact;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;
using static Evenhand.Solver.Control.Tuning.Rounds;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Decides when branch and cut starts and on which reduced problem, and starts it again when a better solution or better prices have
/// shrunk a large one.
/// </summary>
internal sealed class RestartPolicy(PresolveResult? presolved, HeuristicPortfolio heuristics, SearchSettings settings)
{
    private const int MostRows = 30_000;
    private const int MostEdges = 1_000_000;
    private const int MostTypes = 50_000;

    // Every pair is looked at when edges are listed, and where envy binds, every pair of agents in each round of cuts.
    private const long MostPairs = 20_000_000;
    private const int MostEnviousAgents = 1_300;

    // With less effort than this a tree would hardly get past writing its program.
    private const long LeastEffortOfAPair = 1_000;

    private double earlierBound = double.PositiveInfinity;
    private (Solution? Best, LagrangianBound? Bound, bool HasRoot) reducedFor;
    private ReducedProblem? reduced;
    private ReducedProblem? started;
    private BranchAndCut? first;

    public BranchAndCut? Tree { get; private set; }

    /// <summary>What this tree or an earlier one has proved.</summary>
    public double Bound => Math.Min(earlierBound, Tree?.Bound ?? double.PositiveInfinity);

    /// <summary>
    /// What the first root proved before envy came into it; infinite if the edges that it had were chosen with envy in mind.
    /// </summary>
    public double BoundWithoutEnvy =>
        heuristics.HasLagrangian ? double.PositiveInfinity : first?.BoundWithoutEnvy ?? double.PositiveInfinity;

    /// <summary>Called before each round, with the effort spent so far. As a last resort the tree waits for nothing.</summary>
    public void Consider(Incumbent incumbent, long spent, bool isLastResort)
    {
        SparseModel model = incumbent.Model;
        bool isSmall = started is { EdgeCount: < EdgesWorthARestart, Rows: < RowsWorthARestart };
        if (!MayFit(model) || (spent < heuristics.Lead && !isLastResort) || isSmall
            || settings.WorkLimit < LeastEffortOfAPair * model.Pairs)
        {
            return;
        }

        BranchAndCut? saved = started is null ? settings.SavedRoot.For(model, incumbent.Goal) : null;
        (Solution?, LagrangianBound?, bool) known = (incumbent.Best, heuristics.LagrangianBound, Tree?.HasRoot == true);
        if (reduced is null || reducedFor != known)
        {
            (reduced, reducedFor) = (saved?.Formulation.Reduced ?? Smallest(incumbent), known);
        }

        // Where there is a Lagrangian bound anyway, the simplex waits for a fair part of what it would take, which is cubic in its rows.
        bool hasWaited = isLastResort || !heuristics.HasLagrangian || 2.0 * spent >= Math.Pow(reduced.Rows, 3);
        if ((started is null ? hasWaited : IsFarSmaller(reduced, started)) && reduced is { Rows: <= MostRows, EdgeCount: <= MostEdges })
        {
            LogCounts();
            (earlierBound, started) = (Bound, reduced);

            // Equal agents can only be envy-free, or nearly, by an exact partition, in which the relaxation is no help.
            bool isPartition = presolved is not null && (model.Envy.Cap is not null || model.Fairness == FairnessProperty.EnvyFree);
            ReducedProblem edges = isPartition ? SymmetryBreaking.Apply(model, reduced) : reduced;
            bool goesOn = saved?.Formulation.Reduced == edges;
            Tree = new(new(model, incumbent.Goal, edges, settings.Parameters), settings.Deadline, goesOn ? saved?.Root : null);
            first ??= Tree;
            if (edges.IsWhole)
            {
                settings.SavedRoot.Offer(Tree);
            }
        }
    }

    /// <summary>Called once for each tree, when it is done with.</summary>
    public void LogCounts()
    {
        settings.Log.Nodes += Tree?.Counts.Nodes ?? 0;
        settings.Log.Pivots += Tree?.Counts.Pivots ?? 0;
    }

    private bool MayFit(SparseModel model) => settings.Parameters.Runs(SearchMethods.BranchAndCut) && model.Types <= MostTypes
        && (model.EnvyBinds ? model.Agents <= MostEnviousAgents && model.Pairs <= MostEdges : model.Pairs <= MostPairs);

    private static bool IsFarSmaller(ReducedProblem reduced, ReducedProblem than) =>
        (than.EdgeCount >= EdgesWorthARestart && 2 * reduced.EdgeCount < than.EdgeCount) || 3 * reduced.Rows < 2 * than.Rows;

    private ReducedProblem Smallest(Incumbent incumbent)
    {
        ReducedProblem?[] known = [started, Tree?.ReduceToReach(incumbent.Cutoff)];
        if (incumbent.Goal is WelfareGoal goal && goal.Target(incumbent.Score) is { } target && (!heuristics.FlowIsFarOff || Tree is null))
        {
            known = [.. known, presolved?.ReduceToReach(target), heuristics.LagrangianBound?.ReduceToReach(
                incumbent.Model, goal.Scale.JustBelow(target))];
        }

        return known.OfType<ReducedProblem>().MinBy(one => one.EdgeCount) ?? ReducedProblem.Whole(incumbent.Model);
    }
}
