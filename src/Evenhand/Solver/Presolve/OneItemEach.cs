using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Presolve;

/// <summary>
/// With far more agents than copies, most get nothing, and any two items in one bundle would be envied by one of them beyond one item.
/// Fair then means one item each, which a flow solves exactly.
/// </summary>
internal static class OneItemEach
{
    /// <summary>
    /// The best fair solution, or null if this argument does not settle the problem or was <paramref name="stopped"/> by the deadline.
    /// </summary>
    public static Solution? Solve(SparseModel model, CommonScale scale, Deadline deadline, out bool stopped)
    {
        stopped = false;
        if (model is not
            {
                Envy: { SetsAside: true, Starts: null }, HasNegatives: false, HasWishes: false, Money: null, Previous: null,
                Penalties: []
            } || !IsForced(model))
        {
            return null;
        }

        SparseModel oneEach = model with { MaxLoad = Arithmetic.Filled(model.Agents, 1) };
        Solution? solution = MinCostFlow.Solve(oneEach, scale, deadline)?.Solution;
        stopped = solution is null;
        return solution is not null && (model.Required == 0 || solution.Copies == model.Required)
            && FeasibilityChecker.Accepts(model, solution)
            ? solution
            : null;
    }

    /// <summary>
    /// If someone holds two items, fewer agents than there are copies hold anything; so that many common admirers include one with nothing.
    /// </summary>
    private static bool IsForced(SparseModel model)
    {
        double work = (double)model.Types * model.Types * (8 + (model.Agents / 64));
        if (model.TotalSupply > model.Agents || model.Envy.CountedItems.Contains(0) || work > MostWork)
        {
            return false;
        }

        ulong[][] admirers = Array.ConvertAll(model.AgentsOf, agents => Set(agents, model.Agents));
        for (int type = 0; type < admirers.Length; type++)
        {
            for (int other = model.Items.Size[type] > 1 ? type : type + 1; other < admirers.Length; other++)
            {
                if (InBoth(admirers[type], admirers[other]) < model.TotalSupply)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static ulong[] Set(int[] members, int size)
    {
        ulong[] bits = new ulong[(size + 63) / 64];
        Array.ForEach(members, member => bits[member / 64] |= 1UL << (member % 64));
        return bits;
    }

    private static int InBoth(ulong[] first, ulong[] second)
    {
        int count = 0;
        for (int word = 0; word < first.Length; word++)
        {
            count += BitOperations.PopCount(first[word] & second[word]);
        }

        return count;
    }
}
