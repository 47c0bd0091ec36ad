namespace Evenhand.Optimization;

/// <summary>
/// Dismisses a node whose bound is barely above the best product. Rounding hides whether such a node holds a tie or a gain, and with
/// yes/maybe/no values it can hold millions of ties. But a secant that the bound leans on pins its agent to one of two utilities,
/// and then the products within reach are few enough to compare exactly.
/// </summary>
internal static class NashTies
{
    private const int MostProducts = 4096;

    public static bool AreAllThatIsLeft(NashGoal goal, Formulation formulation, Simplex simplex, double bound, long[] best)
    {
        double cutoff = goal.Cutoff(best);
        if (Pin(formulation, simplex, bound - cutoff) is not var (lowest, highest))
        {
            return false;
        }

        // Agents with the same two utilities and the same weight change the product alike, so only how many of them rise matters.
        int[][] alike = [.. Enumerable.Range(0, lowest.Length)
            .Where(agent => highest[agent] > lowest[agent])
            .GroupBy(agent => (lowest[agent], formulation.Problem.Weight[agent]))
            .Select(group => group.ToArray())];
        double products = alike.Aggregate(1.0, (count, group) => count * (group.Length + 1));
        for (int choice = 0; choice < products && products <= MostProducts; choice++)
        {
            long[] utility = [.. lowest];
            int rest = choice;
            foreach (int[] group in alike)
            {
                (rest, int rising) = Math.DivRem(rest, group.Length + 1);
                Array.ForEach(group[..rising], agent => utility[agent]++);
            }

            simplex.Work += 20 * utility.Length;
            if (goal.Objective(utility) <= bound + 1e-9 && goal.Compare(utility, best) > 0)
            {
                return false;
            }
        }

        return products <= MostProducts;
    }

    /// <summary>Each agent's utilities in a plan that loses at most <paramref name="gap"/> of the bound, or null unless they are at most two.</summary>
    private static (long[] Lowest, long[] Highest)? Pin(Formulation formulation, Simplex simplex, double gap)
    {
        int[] agents = Arithmetic.Indexes(formulation.Problem.Agents);
        if (Array.Exists(agents, agent => formulation.Columns.Step[formulation.Utility(agent)] == 0))
        {
            return null;
        }

        long[] lowest = Array.ConvertAll(agents, agent => (long)(simplex.Lower[formulation.Utility(agent)] / formulation.UnitSize[agent]));
        long[] highest = Array.ConvertAll(agents, agent => (long)(simplex.Upper[formulation.Utility(agent)] / formulation.UnitSize[agent]));
        for (int row = 0; row < simplex.RowCount; row++)
        {
            // At any other whole number the secant through k and k + 1 is more than 1 / (k + 1)² above the logarithm.
            if (simplex.Rows[row].Origin is NashGoal.Secant(int agent, long from) && simplex.Duals[row] > 1.01 * gap * (from + 1) * (from + 1))
            {
                (lowest[agent], highest[agent]) = (Math.Max(lowest[agent], from), Math.Min(highest[agent], from + 1));
            }
        }

        return Array.TrueForAll(agents, agent => highest[agent] <= lowest[agent] + 1 && (lowest[agent] > 0 || highest[agent] == 0)) ? (lowest, highest) : null;
    }
}
