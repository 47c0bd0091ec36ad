using System.Numerics;
using static Evenhand.Rules.PriceBounded.TrioTypes;

namespace Evenhand.Rules.PriceBounded;

/// <summary>
/// One run of three-piles in docs/price-of-ef1/other-rules.md, whose steps and cases it names. Agents keep their original numbers:
/// "first", "second" and "third" are the owners of the piles by decreasing size.
/// </summary>
internal sealed class PileSharing
{
    private static readonly int[] Agents = [0, 1, 2];
    private static readonly (int From, int To)[] OrderedPairs = [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)];

    private readonly TernaryValues values;
    private readonly int[] typeOf;
    private readonly ItemPile[] piles;
    private readonly ItemPile lowItems;

    /// <summary>An item that nobody likes is never given, and so stays with agent 0.</summary>
    private readonly int[] owners;

    /// <summary>How many items of each type each agent holds.</summary>
    private readonly int[][] held = [new int[Count], new int[Count], new int[Count]];

    private PileSharing(TernaryValues values)
    {
        this.values = values;
        typeOf = Of(values);
        piles = [new(typeOf), new(typeOf), new(typeOf)];
        lowItems = new(typeOf);
        owners = new int[values.Items];
    }

    /// <summary>The agent who gets each item.</summary>
    public static int[] Owners(TernaryValues values)
    {
        var run = new PileSharing(values);
        run.SortIntoPiles();
        while (run.TryBalancingMove())
        {
        }

        run.SharePiles();
        run.TakeTurns(run.lowItems, run.EnviousBeforeEnvied());
        return run.owners;
    }

    private void SortIntoPiles()
    {
        int[] firstFan = [.. Enumerable.Range(0, Count).Select(type => Array.FindIndex(Agents, agent => IsHigh(type, agent)))];
        foreach ((int item, int type) in typeOf.Index())
        {
            if (type != 0)
            {
                (firstFan[type] >= 0 ? piles[firstFan[type]] : lowItems).Add(item);
            }
        }

        static bool IsHigh(int type, int agent) => LevelOf(type, agent) == TernaryLevel.High;
    }

    private bool TryBalancingMove()
    {
        foreach ((int from, int to) in OrderedPairs)
        {
            if (piles[from].Count < piles[to].Count + 2)
            {
                continue;
            }

            if (piles[from].Has(HighFor(to)))
            {
                Move(from, to);
                return true;
            }

            int between = 3 - from - to;
            if (piles[from].Has(HighFor(between)) && piles[between].Has(HighFor(to)))
            {
                Move(from, between);
                Move(between, to);
                return true;
            }
        }

        return false;

        void Move(int from, int to) => piles[to].Add(piles[from].Take(HighFor(to)));
    }

    /// <summary>Step 2.</summary>
    private void SharePiles()
    {
        int[] bySize = [.. Agents.OrderByDescending(agent => piles[agent].Count)];
        (int first, int second, int third) = (bySize[0], bySize[1], bySize[2]);
        bool thirdIsClosed = !piles[first].Has(HighFor(third)) && !piles[second].Has(HighFor(third));
        BigInteger thirdsReach = (values.A * piles[third].Count) + (values.B * lowItems.CountOf(LikedBy(third)));
        int middleSize = piles[second].Count;
        if (thirdIsClosed && thirdsReach < values.B * (middleSize + 1))
        {
            ShareInRounds(first, second, third, freeDraws: (int)(thirdsReach / values.B));
            return;
        }

        bool firstPileIsContested = piles[first].Has(HighFor(second) | HighFor(third));
        int thirdsShortfall = middleSize - piles[third].Count;
        GiveUpTo(middleSize, first, piles[first]);
        GiveAll(second, piles[second]);
        GiveAll(third, piles[third]);
        GiveUpTo(thirdsShortfall, third, lowItems);
        if (firstPileIsContested)
        {
            // Case C.
            GiveAll(first, piles[first]);
        }
        else
        {
            ShareByCounters(first, second, third);
        }
    }

    /// <summary>Case A.</summary>
    private void ShareInRounds(int first, int second, int third, int freeDraws)
    {
        GiveAll(third, piles[third]);
        GiveAll(third, lowItems);
        for (int draw = 0; draw < freeDraws; draw++)
        {
            Draw(first);
            Draw(second);
        }

        while (piles[first].Count > 0 && piles[second].Count > 0)
        {
            Draw(first);
            Draw(second);
            (int target, int other) = piles[first].Count > piles[second].Count ? (first, second) : (second, first);
            _ = TryGive(third, piles[target], LikedBy(third)) || TryGive(third, piles[other], LikedBy(third));
        }

        TakeTurns(piles[first], [first, second, third]);
        TakeTurns(piles[second], [second, first, third]);

        void Draw(int agent) => _ = TryGive(agent, piles[agent], ZeroFor(third)) || TryGive(agent, piles[agent], Any);
    }

    /// <summary>Case B. Each item that is taken here adds b to its taker's counter.</summary>
    private void ShareByCounters(int first, int second, int third)
    {
        var counters = new BigInteger[Agents.Length];
        counters[first] = values.B * held[first].Sum();
        counters[second] = Worth(second, second);
        counters[third] = Worth(third, third);
        List<int> unretired = [first, second, third];
        while (piles[first].Count > 0)
        {
            int mover = unretired.MinBy(agent => counters[agent]);
            bool tookLowItem = mover != first && TryGive(mover, lowItems, LikedBy(mover));
            if (tookLowItem || TryGive(mover, piles[first], LikedBy(mover)))
            {
                counters[mover] += values.B;
            }
            else
            {
                unretired.Remove(mover);
            }
        }
    }

    /// <summary>Step 3's order, which exists because step 2 leaves no cycle of envy.</summary>
    private List<int> EnviousBeforeEnvied()
    {
        List<int> order = [];
        while (Agents.Except(order).ToList() is { Count: > 0 } unchosen)
        {
            order.Add(unchosen.First(agent => !unchosen.Exists(viewer => Worth(viewer, agent) > Worth(viewer, viewer))));
        }

        return order;
    }

    private void TakeTurns(ItemPile pile, List<int> order)
    {
        for (int place = 0; pile.Count > 0; place = (place + 1) % order.Count)
        {
            int agent = order[place];
            _ = TryGive(agent, pile, HighFor(agent)) || TryGive(agent, pile, LikedBy(agent));
        }
    }

    private void GiveAll(int agent, ItemPile pile) => GiveUpTo(pile.Count, agent, pile);

    /// <summary>Only items that she likes.</summary>
    private void GiveUpTo(int count, int agent, ItemPile pile)
    {
        while (count > 0 && TryGive(agent, pile, LikedBy(agent)))
        {
            count--;
        }
    }

    private bool TryGive(int agent, ItemPile pile, int types)
    {
        if (!pile.Has(types))
        {
            return false;
        }

        int item = pile.Take(types);
        owners[item] = agent;
        held[agent][typeOf[item]]++;
        return true;
    }

    private BigInteger Worth(int viewer, int holder)
    {
        int CountAt(TernaryLevel level) => held[holder].Where((_, type) => LevelOf(type, viewer) == level).Sum();
        return (values.A * CountAt(TernaryLevel.High)) + (values.B * CountAt(TernaryLevel.Low));
    }
}
