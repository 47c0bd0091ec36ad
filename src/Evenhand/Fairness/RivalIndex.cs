using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>
/// Spares the audit a visit to every pair of agents. Only the holders of what an agent values need a look. To her every other bundle is
/// empty, so those differ only in money and head starts: they are kept in order of those, and counted by bisection.
/// </summary>
internal sealed class RivalIndex
{
    // Among so few it is quicker to look at every bundle than to list the holders of every item.
    private const int FewAgents = 64;

    private readonly Allocation allocation;
    private readonly int agentCount;

    // Those who could give up money, and those who could not; in each, the most money for her entitlement first.
    private readonly int[][] tiers;
    private readonly (int Tier, int Rank)[] places;

    public RivalIndex(Allocation allocation)
    {
        this.allocation = allocation;
        agentCount = allocation.Instance.AgentCount;
        IEnumerable<int> agents = Enumerable.Range(0, agentCount);
        if (allocation.HasExtras())
        {
            agents = agents.OrderByDescending(agent => allocation.ExtraOf(agent) / allocation.Instance.Constraints.Weight(agent));
        }

        tiers = [.. agents.GroupBy(allocation.CanGiveUpMoney).Select(tier => tier.ToArray())];
        places = new (int, int)[agentCount];
        for (int tier = 0; tier < tiers.Length; tier++)
        {
            for (int rank = 0; rank < tiers[tier].Length; rank++)
            {
                places[tiers[tier][rank]] = (tier, rank);
            }
        }
    }

    /// <summary>Other agents in ascending order, among whom are all who hold an item that counts for her.</summary>
    public List<int> Listed(Viewpoint viewpoint)
    {
        List<int> others = agentCount <= FewAgents ? [.. Enumerable.Range(0, agentCount)] : HoldersOf(viewpoint.Seen);
        others.Remove(viewpoint.Agent);
        return others;
    }

    /// <summary>The best-off <paramref name="count"/> of each tier who are neither she nor <paramref name="listed"/>.</summary>
    public IEnumerable<int> Unlisted(Viewpoint viewpoint, List<int> listed, int count) => viewpoint.MindsEveryBundle
        ? tiers.SelectMany(tier => tier.Where(other => other != viewpoint.Agent && listed.BinarySearch(other) < 0).Take(count))
        : [];

    /// <summary>Towards how many of those who are not <paramref name="listed"/> the property fails for her.</summary>
    public int UnlistedFailures(Viewpoint viewpoint, List<int> listed, FairnessProperty property)
    {
        if (!viewpoint.MindsEveryBundle)
        {
            return 0;
        }

        int[] failing = Array.ConvertAll(tiers, tier => LeadingFailures(viewpoint, tier, property));
        return failing.Sum() - listed.Append(viewpoint.Agent).Count(other => places[other].Rank < failing[places[other].Tier]);
    }

    /// <inheritdoc cref="Audit.ClosestRivals"/>
    public int[] Closest(Viewpoint viewpoint, int count)
    {
        List<int> listed = Listed(viewpoint);
        var byWorth = Comparer<(int Other, BundleView View)>.Create(
            (left, right) => viewpoint.Compare(left.View.Whole, left.Other, right.View.Whole, right.Other));
        return
        [
            .. listed.Select(other => (Other: other, View: viewpoint.View(other)))
                .Where(rival => viewpoint.MindsEveryBundle || rival.View.Whole > 0)
                .Concat(Unlisted(viewpoint, listed, count).Select(other => (Other: other, View: BundleView.Empty)))
                .OrderByDescending(rival => viewpoint.Fails(FairnessProperty.Ef1, rival.View, rival.Other))
                .ThenByDescending(rival => rival, byWorth)
                .ThenBy(rival => rival.Other)
                .Take(count)
                .Select(rival => rival.Other),
        ];
    }

    private static int LeadingFailures(Viewpoint viewpoint, int[] tier, FairnessProperty property)
    {
        (int low, int high) = (0, tier.Length);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = viewpoint.Fails(property, BundleView.Empty, tier[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private List<int> HoldersOf(SparseRow values)
    {
        var holders = new IndexSet(agentCount);
        foreach ((int item, _) in values)
        {
            foreach (int holder in allocation.HoldersOf(item))
            {
                holders.Add(holder);
            }
        }

        return [.. holders.ToArray()];
    }
}
