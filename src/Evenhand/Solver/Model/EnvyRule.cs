using Evenhand.Instances;

namespace Evenhand.Solver.Model;

/// <summary>
/// The solver's one definition of envy. An agent's envy is what she counts of another's bundle, scaled by their entitlements, less her
/// own utility. A property forbids the part that is left after a <em>relief</em>: nothing when envy-free; under EF1 the most, and under
/// EFX the least, that she gains by setting aside one of the other's goods or one of her own chores. A cap may limit the whole besides.
/// </summary>
/// <param name="Property">Null if envy does not matter.</param>
/// <param name="Weight">Each agent's entitlement.</param>
/// <param name="CountedItems">How many goods of another's bundle each agent counts.</param>
internal sealed record EnvyRule(FairnessProperty? Property, long[] Weight, int[] CountedItems)
{
    public EnvyCap? Cap { get; init; }

    public HeadStarts? Starts { get; init; }

    /// <summary>Whether an item is set aside at all.</summary>
    public bool SetsAside => Property is FairnessProperty.Ef1 or FairnessProperty.Efx;

    /// <summary>Whether it is the one that relieves least, not most.</summary>
    public bool SetsAsideLeast => Property == FairnessProperty.Efx;

    /// <summary>
    /// Her values by item, with each chore that she may not hold at her lowest value. She meets those only in others' bundles.
    /// </summary>
    public static SparseRow ValuesSeenBy(Instance instance, int agent)
    {
        SparseRow row = instance.Row(agent);
        bool hasChores = instance.TotalUnits(agent) != instance.MagnitudeUnits(agent);
        int[] barred = hasChores ? Array.FindAll(instance.Constraints.Conflicts(agent), instance.IsChore) : [];
        if (barred.Length == 0)
        {
            return row;
        }

        long lowest = row.Stored.Min();
        int[] items = [.. instance.ValuedItems(agent), .. barred];
        return SparseRow.Of(items, Array.ConvertAll(items, item => row[item] == 0 ? lowest : row[item]), row.Length);
    }

    public EnvyRule Requiring(FairnessProperty? property) => this with { Property = property, Cap = null };

    /// <summary>What the other's bundle is multiplied by before the agent compares it with hers.</summary>
    public double Ratio(int agent, int other) => Weight[agent] == Weight[other] ? 1 : (double)Weight[agent] / Weight[other];

    /// <summary>What setting aside one of her own chores gains her; 0 if she holds none.</summary>
    public long OwnRelief(SparseRow values, ReadOnlySpan<Holding> bundle)
    {
        long relief = 0;
        foreach ((int type, _) in bundle)
        {
            relief = OwnReliefWith(relief, values[type]);
        }

        return relief;
    }

    /// <summary>The same once she also holds an item of this value.</summary>
    public long OwnReliefWith(long relief, long value) =>
        value < 0 && (relief == 0 || (SetsAsideLeast ? -value < relief : -value > relief)) ? -value : relief;

    /// <summary>What the agent, whose values these are, counts of a bundle.</summary>
    public SeenBundle See(int agent, SparseRow values, ReadOnlySpan<Holding> bundle)
    {
        SeenBundle seen = default;
        foreach ((int type, int count) in bundle)
        {
            seen.Add(values[type], count);
        }

        return seen.Goods > CountedItems[agent] ? SeeOnlyTheBest(CountedItems[agent], values, bundle) : seen;
    }

    /// <summary>The agent's envy of the other with nothing set aside, in her units times the other's entitlement, rounded up.</summary>
    public Int128 Whole(int agent, long own, int other, in SeenBundle seen) =>
        Math.BigMul(seen.Sum, Weight[agent]) - Math.BigMul(own, Weight[other]) + (Starts?.WholeLead(agent, other) ?? 0);

    /// <summary>The same without rounding.</summary>
    public Rational Exactly(int agent, long own, int other, in SeenBundle seen) =>
        new Rational(Math.BigMul(seen.Sum, Weight[agent]) - Math.BigMul(own, Weight[other]), 1) + (Starts?.Lead(agent, other) ?? 0);

    /// <summary>Whether the agent can envy a bundle in which she values nothing.</summary>
    public bool MindsEveryBundle(long own) => own < 0 || Starts is not null;

    /// <summary>What the property forgives of that.</summary>
    public Int128 Relief(int agent, long ownRelief, int other, in SeenBundle seen)
    {
        Int128 ofGood = Math.BigMul(SetsAsideLeast ? seen.LeastRelief : seen.MostRelief, Weight[agent]);
        Int128 ofChore = Math.BigMul(ownRelief, Weight[other]);
        return !SetsAside ? 0
            : SetsAsideLeast && seen.Goods > 0 && ownRelief > 0 ? Int128.Min(ofGood, ofChore)
            : Int128.Max(ofGood, ofChore);
    }

    /// <summary>By how many of her units the agent's envy exceeds what is allowed. Its sign is exact.</summary>
    public double Excess(int agent, long own, long ownRelief, int other, in SeenBundle seen)
    {
        if (Weight[agent] == Weight[other] && seen.Sum <= own && Starts is null)
        {
            return 0;
        }

        Int128 whole = Whole(agent, own, other, seen);
        Int128 allowed = Relief(agent, ownRelief, other, seen);
        if (Cap is not null && whole > 0)
        {
            allowed = Int128.Min(allowed, Cap.Allowance(agent, other));
        }

        return whole <= allowed ? 0 : (double)(whole - allowed) / Weight[other];
    }

    /// <summary>The least utility at which the agent has no forbidden envy of the bundle. It is rounded, so it only guides.</summary>
    public double Needed(int agent, long ownRelief, int other, in SeenBundle seen)
    {
        if (Property == FairnessProperty.Ef1 && Cap is null && Starts is null && Weight[agent] == Weight[other])
        {
            return seen.Sum - Math.Max(seen.MostRelief, ownRelief);
        }

        Int128 allowed = Int128.Min(Relief(agent, ownRelief, other, seen), Cap?.Allowance(agent, other) ?? Int128.MaxValue);
        return (double)(Whole(agent, 0, other, seen) - allowed) / Weight[other];
    }

    private static SeenBundle SeeOnlyTheBest(int counted, SparseRow values, ReadOnlySpan<Holding> bundle)
    {
        const int LongestOnTheStack = 16;
        bool isShort = bundle.Length <= LongestOnTheStack;
        Span<long> worth = isShort ? (stackalloc long[LongestOnTheStack])[..bundle.Length] : new long[bundle.Length];
        Span<int> counts = isShort ? (stackalloc int[LongestOnTheStack])[..bundle.Length] : new int[bundle.Length];
        for (int next = 0; next < bundle.Length; next++)
        {
            // A short bundle is sorted as it is read.
            long value = values[bundle[next].Type];
            int place = next;
            for (; isShort && place > 0 && worth[place - 1] > value; place--)
            {
                (worth[place], counts[place]) = (worth[place - 1], counts[place - 1]);
            }

            (worth[place], counts[place]) = (value, bundle[next].Count);
        }

        if (!isShort)
        {
            worth.Sort(counts);
        }

        SeenBundle seen = default;
        long bestUncounted = 0;
        for (int place = worth.Length - 1; place >= 0; place--)
        {
            int taken = worth[place] < 0 ? counts[place] : Math.Min(counts[place], counted - seen.Goods);
            seen.Add(taken == 0 ? 0 : worth[place], taken);
            bestUncounted = Math.Max(bestUncounted, taken < counts[place] ? worth[place] : 0);
        }

        // Whichever good is set aside, the best of those that she did not count takes its place.
        return seen with { MostRelief = Math.Max(0, seen.MostRelief - bestUncounted), LeastRelief = 0, Goods = counted + 1 };
    }
}
