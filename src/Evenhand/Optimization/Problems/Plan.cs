namespace Evenhand.Optimization;

/// <summary>An allocation as the search sees it: counts of kinds. Immutable.</summary>
internal sealed class Plan
{
    public Plan(Problem problem, Holding[][] bundles)
    {
        Bundles = bundles;
        Utility = new long[bundles.Length];
        for (int agent = 0; agent < bundles.Length; agent++)
        {
            foreach ((int kind, int count) in bundles[agent])
            {
                Utility[agent] += problem.Values[agent][kind] * count;
                Copies += count;
            }
        }
    }

    /// <summary>Each agent's holdings, one for each kind that she has, in any order.</summary>
    public Holding[][] Bundles { get; }

    /// <summary>What each bundle is worth to its holder, in her units.</summary>
    public long[] Utility { get; }

    public long Copies { get; }

    public static Plan FromItems(Problem problem, int[][] bundles) => new(problem, Array.ConvertAll(bundles, problem.Items.Count));
}
