namespace Evenhand.Solver.Model;

/// <summary>Decides, in integers, whether a solution solves a model. No solution becomes the incumbent without passing.</summary>
internal static class FeasibilityChecker
{
    public static bool Accepts(SparseModel model, Solution solution) => KeepsConstraints(model, solution) && IsFair(model, solution);

    /// <summary>What local searches never break: the bounds on edges, loads, types and rows, the count, and the budgets.</summary>
    public static bool KeepsConstraints(SparseModel model, Solution solution)
    {
        int[] held = new int[model.Types];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            if (!KeepsOwnLimits(model, agent, solution.Bundles[agent]))
            {
                return false;
            }

            foreach ((int type, int count) in solution.Bundles[agent])
            {
                held[type] += count;
            }
        }

        for (int type = 0; type < held.Length; type++)
        {
            if (held[type] > model.Supply[type] || !model.MeetsDemand(type, held[type]))
            {
                return false;
            }
        }

        return solution.Copies >= model.Required
            && (model.Rows.IsEmpty || model.CountRows(solution).Broken == 0)
            && !Array.Exists(model.Penalties, penalty => penalty.Of(model, solution) > penalty.Budget);
    }

    /// <summary>What they work towards: the floors, and no forbidden envy.</summary>
    public static bool IsFair(SparseModel model, Solution solution)
    {
        for (int agent = 0; agent < model.Floors?.Length; agent++)
        {
            if (solution.Utility[agent] < model.Floors[agent])
            {
                return false;
            }
        }

        if (model.Money is not null)
        {
            return MoneySharing.Of(model, solution) is { } sharing && (model.Envy.Cap?.Admits(sharing.LeastGreatestEnvy) ?? true);
        }

        return !model.EnvyBinds || EnvyPairs.All(
            model,
            solution,
            (agent, ownRelief, other, seen) => model.Envy.Excess(agent, solution.Utility[agent], ownRelief, other, seen) <= 0);
    }

    private static bool KeepsOwnLimits(SparseModel model, int agent, Holding[] bundle)
    {
        int load = Holding.Total(bundle);
        bool keeps = load >= model.MinLoad[agent] && load <= model.MaxLoad[agent];
        long pinsLacking = 0;
        foreach ((int type, _) in model.PinsOf(agent))
        {
            pinsLacking += model.Items.Size[type];
        }

        foreach ((int type, int count) in bundle)
        {
            keeps &= count <= model.Limit(agent, type);
            pinsLacking -= Math.Min(count, model.Pinned(agent, type));
        }

        return keeps && pinsLacking == 0;
    }
}
