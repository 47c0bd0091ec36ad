using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Exact;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// The relaxation of the highest welfare, as far as a search has solved it. Envy adds only cuts to it, so every later search for welfare
/// under the same constraints goes on from there.
/// </summary>
internal sealed class SavedRoot
{
    private BranchAndCut? saved;

    /// <summary>Takes a tree over all the edges. One that has cuts for envy would be wrong for a search without them.</summary>
    public void Offer(BranchAndCut tree)
    {
        if (tree is { Formulation.Model: { EnvyBinds: false, Floors: null, Penalties: [], Money: null, HasWishes: false } }
            && tree.Relaxation.Goal is WelfareGoal goal && goal.Floors(null) is [])
        {
            saved = tree;
        }
    }

    /// <summary>The saved tree, if one over all the edges would have the same program for this model and goal.</summary>
    public BranchAndCut? For(SparseModel model, Goal goal) =>
        saved is { Formulation.Model: var known, Relaxation.Goal: WelfareGoal earlier }
        && goal is WelfareGoal welfare && welfare.Scale == earlier.Scale
        && model is { Penalties: [], Money: null } && model.Rows == known.Rows && model.Required == known.Required
            ? saved
            : null;
}
