namespace Evenhand.Optimization;

/// <summary>
/// Raises loads by the shortest chains of exchanges: she takes his item, and he takes another in its place.
/// This is Dinic's maximum flow on agent → shelf → item, where a shelf is one agent's room for one group of items.
/// It is exact but for item conflicts, which no flow can express: those are kept, and may hide a chain.
/// </summary>
internal sealed class AugmentingPaths
{
    private const int None = -1;

    private readonly Holdings holdings;
    private readonly Constraints constraints;
    private readonly int agents;
    private readonly int groups;

    // Nodes are numbered agents first, then items, then shelves.
    private readonly int firstShelf;
    private readonly int[] level;
    private readonly int[] nextArc;
    private readonly int[][] groupItems;
    private readonly int[]?[] shelfItems;
    private readonly List<int> path = [];
    private bool forMinimums;

    public AugmentingPaths(Holdings holdings)
    {
        this.holdings = holdings;
        constraints = holdings.Instance.Constraints;
        agents = holdings.Instance.AgentCount;
        groups = holdings.GroupCount;
        firstShelf = agents + holdings.Instance.ItemCount;
        level = new int[firstShelf + (agents * groups)];
        nextArc = new int[level.Length];
        shelfItems = new int[agents * groups][];
        ILookup<int, int> byGroup = Enumerable.Range(0, holdings.Instance.ItemCount).ToLookup(holdings.GroupOf);
        groupItems = [.. Enumerable.Range(0, groups).Select(group => byGroup[group].ToArray())];
    }

    /// <summary>Fills loads up to their minimums, from spare copies and from agents above their own minimums.</summary>
    public void MeetMinimumLoads() => Run(minimums: true);

    /// <summary>Hands out spare copies. No load falls.</summary>
    public void HandOutMore() => Run(minimums: false);

    private void Run(bool minimums)
    {
        forMinimums = minimums;
        for (bool progress = true; progress;)
        {
            progress = false;
            var takers = new Queue<int>(Enumerable.Range(0, agents).Where(NeedsMore).OrderBy(holdings.Load));
            if (!LayOutLevels(takers))
            {
                return;
            }

            while (takers.TryDequeue(out int agent))
            {
                if (NeedsMore(agent) && TryExchange(agent))
                {
                    progress = true;
                    takers.Enqueue(agent);
                }
            }
        }
    }

    private bool NeedsMore(int agent) => holdings.HasRoom(agent) && (!forMinimums || holdings.Load(agent) < constraints.MinItems(agent));

    /// <summary>How many chains could end at the node; below 0 if none ever could.</summary>
    private int Spare(int node) =>
        IsItem(node) ? holdings.CopiesLeft(node - agents)
        : node < agents && forMinimums ? holdings.Load(node) - constraints.MinItems(node)
        : None;

    /// <summary>Labels nodes with their distance from the takers, as far as the nearest end. Returns whether there is one.</summary>
    private bool LayOutLevels(IEnumerable<int> takers)
    {
        Array.Fill(level, None);
        Array.Clear(nextArc);
        var queue = new Queue<int>(takers);
        foreach (int agent in queue)
        {
            level[agent] = 0;
        }

        int nearestEnd = int.MaxValue;
        while (queue.TryDequeue(out int node) && level[node] < nearestEnd)
        {
            for (int arc = 0, arcs = ArcCount(node); arc < arcs; arc++)
            {
                int head = Head(node, arc);
                if (head != None && level[head] == None && !IsBlockedForGood(node, head))
                {
                    level[head] = level[node] + 1;
                    nearestEnd = Spare(head) > 0 ? level[head] : nearestEnd;
                    queue.Enqueue(head);
                }
            }
        }

        return nearestEnd < int.MaxValue;
    }

    /// <summary>Walks down the levels, making each exchange on the way and undoing it on the way back from a dead end.</summary>
    private bool TryExchange(int taker)
    {
        path.Clear();
        path.Add(taker);
        while (path.Count > 0)
        {
            int node = path[^1];
            if (nextArc[node] == ArcCount(node))
            {
                level[node] = None;
                path.RemoveAt(path.Count - 1);
                if (path.Count > 0)
                {
                    Cross(node, path[^1]);
                }

                continue;
            }

            int head = Head(node, nextArc[node]);
            if (head == None || level[head] != level[node] + 1 || (IsItem(head) && holdings.HoldsRivalOf(Owner(node), head - agents)))
            {
                nextArc[node]++;
                continue;
            }

            Cross(node, head);
            if (Spare(head) >= 0)
            {
                return true;
            }

            path.Add(head);
        }

        return false;
    }

    private void Cross(int from, int to)
    {
        if (IsItem(to))
        {
            holdings.Give(Owner(from), to - agents);
        }
        else if (IsItem(from))
        {
            holdings.TakeBack(Owner(to), from - agents);
        }
    }

    /// <summary>Whether the shelf's owner holds a rival of the item, and no chain could have relieved her of it on the way here.</summary>
    private bool IsBlockedForGood(int shelf, int head)
    {
        foreach (int rival in IsItem(head) ? constraints.Rivals(head - agents) : [])
        {
            if (holdings.Holds(Owner(shelf), rival) && (level[agents + rival] == None || level[agents + rival] > level[shelf]))
            {
                return true;
            }
        }

        return false;
    }

    private int ArcCount(int node) => node < agents ? groups : IsItem(node) ? agents : groupItems[Group(node)].Length + 1;

    /// <summary>Where the arc leads, or <see cref="None"/> if it is closed just now.</summary>
    private int Head(int node, int arc)
    {
        if (node < agents)
        {
            return holdings.HasRoom(node, arc) ? Shelf(node, arc) : None;
        }

        if (IsItem(node))
        {
            return holdings.Holds(arc, node - agents) ? Shelf(arc, holdings.GroupOf(node - agents)) : None;
        }

        int agent = Owner(node);
        if (arc == 0)
        {
            return agent;
        }

        int[] bestFirst = shelfItems[node - firstShelf] ??= Ranking.HighestFirst([.. groupItems[Group(node)]], holdings.Instance.Units(agent));
        int item = bestFirst[arc - 1];
        return holdings.Holds(agent, item) || constraints.HasConflict(agent, item) ? None : agents + item;
    }

    private bool IsItem(int node) => node >= agents && node < firstShelf;

    private int Shelf(int agent, int group) => firstShelf + (agent * groups) + group;

    private int Owner(int shelf) => (shelf - firstShelf) / groups;

    private int Group(int shelf) => (shelf - firstShelf) % groups;
}
