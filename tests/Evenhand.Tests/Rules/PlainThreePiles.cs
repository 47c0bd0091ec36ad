namespace Evenhand.Tests.Rules;

/// <summary>The rule three-piles of docs/price-of-ef1/other-rules.md word for word, on plain sorted sets of items.</summary>
internal sealed class PlainThreePiles
{
    private static readonly int[] Agents = [0, 1, 2];

    private readonly Instance instance;
    private readonly Rational a;
    private readonly Rational b;
    private readonly SortedSet<int>[] piles = [[], [], []];
    private readonly SortedSet<int>[] bundles = [[], [], []];
    private readonly SortedSet<int> low = [];

    public PlainThreePiles(Instance instance)
    {
        this.instance = instance;
        int[] items = [.. Enumerable.Range(0, instance.Items.Count)];
        Rational[] levels = [.. Agents.SelectMany(agent => items.Select(item => instance.Value(agent, item))).Except([0]).Order()];
        b = levels.FirstOrDefault(1);
        a = levels.Length == 2 ? levels[1] : b * 2;
        int[] unliked = [.. items.Where(item => Agents.All(agent => instance.Value(agent, item) == 0))];
        foreach (int item in items.Except(unliked))
        {
            int first = Array.FindIndex(Agents, agent => instance.Value(agent, item) == a);
            (first < 0 ? low : piles[first]).Add(item);
        }

        while (Agents.Any(p => Agents.Any(r => TryBalance(p, r))))
        {
        }

        int[] named = [.. Agents.OrderByDescending(agent => piles[agent].Count)];
        Case = Share(named[0], named[1], named[2]);
        List<int> order = [];
        while (order.Count < 3)
        {
            int[] unchosen = [.. Agents.Except(order)];
            order.Add(unchosen.First(agent => unchosen.All(other => Worth(other, bundles[agent]) <= Worth(other, bundles[other]))));
        }

        TakeTurns(low, [.. order]);
        bundles[0].UnionWith(unliked);
    }

    public char Case { get; }

    public Allocation Allocation => Allocation.Create(instance, bundles);

    private bool TryBalance(int p, int r)
    {
        int z = 3 - p - r;
        bool Move(int from, int to) => TryMove(piles[from], piles[to], item => instance.Value(to, item) == a);
        return piles[p].Count >= piles[r].Count + 2 && (Move(p, r) || (ValuesAtA(r, piles[z]) && Move(p, z) && Move(z, r)));
    }

    private char Share(int one, int two, int three)
    {
        int x2 = piles[two].Count;
        Rational s = Worth(three, piles[three].Union(low));
        bool closed = !ValuesAtA(three, piles[one].Union(piles[two]));
        bool caseC = ValuesAtA(two, piles[one]) || ValuesAtA(three, piles[one]);
        TakeWhile(three, piles[three], () => true);
        if (closed && s < b * (x2 + 1))
        {
            CaseA(one, two, three, s);
            return 'A';
        }

        TakeWhile(one, piles[one], () => caseC || bundles[one].Count < x2);
        TakeWhile(two, piles[two], () => true);
        TakeWhile(three, low, () => bundles[three].Count < x2);
        List<int> unretired = [one, two, three];
        while (piles[one].Count > 0)
        {
            int mover = unretired.MinBy(agent => agent == one ? b * bundles[one].Count : Worth(agent, bundles[agent]));
            if (!((mover != one && TakeLiked(mover, low)) || TakeLiked(mover, piles[one])))
            {
                unretired.Remove(mover);
            }
        }

        return caseC ? 'C' : 'B';
    }

    private void CaseA(int one, int two, int three, Rational s)
    {
        void BothDraw() => Array.ForEach([one, two], agent =>
            _ = TryMove(piles[agent], bundles[agent], item => instance.Value(three, item) == 0) || TakeLiked(agent, piles[agent]));

        TakeWhile(three, low, () => true);
        for (int draws = 1; b * draws <= s; draws++)
        {
            BothDraw();
        }

        while (piles[one].Count > 0 && piles[two].Count > 0)
        {
            BothDraw();
            int target = piles[one].Count > piles[two].Count ? one : two;
            _ = TakeLiked(three, piles[target]) || TakeLiked(three, piles[one + two - target]);
        }

        int owner = piles[one].Count > 0 ? one : two;
        TakeTurns(piles[owner], [owner, one + two - owner, three]);
    }

    private void TakeTurns(SortedSet<int> items, int[] order)
    {
        for (int turn = 0; items.Count > 0; turn++)
        {
            int agent = order[turn % 3];
            Rational best = items.Max(item => instance.Value(agent, item));
            TryMove(items, bundles[agent], item => best > 0 && instance.Value(agent, item) == best);
        }
    }

    private void TakeWhile(int agent, SortedSet<int> items, Func<bool> wantsMore)
    {
        while (wantsMore() && TakeLiked(agent, items))
        {
        }
    }

    private bool TakeLiked(int agent, SortedSet<int> items) => TryMove(items, bundles[agent], item => instance.Value(agent, item) > 0);

    private static bool TryMove(SortedSet<int> from, SortedSet<int> to, Func<int, bool> eligible) =>
        from.FirstOrDefault(eligible, -1) is >= 0 and int item && from.Remove(item) && to.Add(item);

    private bool ValuesAtA(int agent, IEnumerable<int> items) => items.Any(item => instance.Value(agent, item) == a);

    private Rational Worth(int agent, IEnumerable<int> items) =>
        items.Aggregate((Rational)0, (sum, item) => sum + instance.Value(agent, item));
}
