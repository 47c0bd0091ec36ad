namespace Evenhand.Rules.Appeals;

/// <summary>
/// Two divisions mostly differ in many ties that have nothing to do with an appeal. This keeps only the shortest chain of their
/// differences that gives her the item, so that nobody is named as a loser who need not be one.
/// </summary>
internal static class NearestDivision
{
    // Each swap that is tried costs an audit.
    private const int MostSwaps = 12;

    /// <summary>Divisions in which she trades with one holder of the item, those that lose the least welfare first.</summary>
    public static IEnumerable<Allocation> Swaps(Allocation division, int agent, int item)
    {
        Instance instance = division.Instance;
        IEnumerable<(int Holder, int Given)> swaps =
            from holder in division.HoldersOf(item)
            from given in division.Items(agent).Except(division.Items(holder))
            orderby instance.Value(holder, item) + instance.Value(agent, given) - instance.Value(holder, given)
            select (holder, given);
        return swaps.Take(MostSwaps).Select(swap => Allocation.Create(instance, Enumerable.Range(0, instance.AgentCount).Select(person =>
            person == agent ? division.Items(person).Except([swap.Given]).Append(item)
            : person == swap.Holder ? division.Items(person).Except([item]).Append(swap.Given)
            : division.Items(person))));
    }

    /// <summary>The chain keeps each load and each item's count between those of the two. It may well be unfair.</summary>
    public static Allocation Between(Allocation from, Allocation to, int agent, int item)
    {
        // An arc from a person to an item gives it to her, and one from an item to a person takes it from her.
        int people = from.Instance.AgentCount;
        int anyPerson = people + from.Instance.ItemCount;
        int anyItem = anyPerson + 1;
        List<(int Tail, int Head)> arcs =
        [
            .. Changes.PairsOnlyIn(to, from).Select(pair => (pair.Agent, people + pair.Item)),
            .. Changes.PairsOnlyIn(from, to).Select(pair => (people + pair.Item, pair.Agent)),
        ];

        // A chain may also end at a free place or a changed load. Two further nodes close such chains into cycles.
        int[] surplus = new int[anyItem + 1];
        arcs.ForEach(arc => (surplus[arc.Tail], surplus[arc.Head]) = (surplus[arc.Tail] - 1, surplus[arc.Head] + 1));
        for (int node = 0; node <= anyPerson; node++)
        {
            int hub = node < people ? anyPerson : anyItem;
            surplus[hub] += surplus[node];
            if (surplus[node] != 0)
            {
                arcs.Add(surplus[node] > 0 ? (node, hub) : (hub, node));
            }
        }

        HashSet<int>[] bundles = [.. Enumerable.Range(0, people).Select(person => from.Items(person).ToHashSet())];
        bundles[agent].Add(item);
        foreach ((int tail, int head) in ShortestPath(arcs, people + item, agent).Where(arc => Math.Max(arc.Tail, arc.Head) < anyPerson))
        {
            _ = tail < people ? bundles[tail].Add(head - people) : bundles[head].Remove(tail - people);
        }

        return Allocation.Create(from.Instance, bundles);
    }

    private static IEnumerable<(int Tail, int Head)> ShortestPath(List<(int Tail, int Head)> arcs, int start, int end)
    {
        ILookup<int, int> heads = arcs.ToLookup(arc => arc.Tail, arc => arc.Head);
        Dictionary<int, int> cameFrom = new() { [start] = start };
        for (Queue<int> open = new([start]); !cameFrom.ContainsKey(end);)
        {
            int tail = open.Dequeue();
            foreach (int head in heads[tail].Where(head => cameFrom.TryAdd(head, tail)))
            {
                open.Enqueue(head);
            }
        }

        for (int head = end; head != start; head = cameFrom[head])
        {
            yield return (cameFrom[head], head);
        }
    }
}
