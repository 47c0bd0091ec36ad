using System.Runtime.InteropServices;

namespace Evenhand.Optimization;

/// <summary>A plan as single copies with owners, so that one can be drawn at random. The holder after the last agent has the leftovers.</summary>
internal sealed class CopyShelf
{
    private readonly Problem problem;
    private readonly List<int>[] copiesOf;
    private readonly int[] room;
    private readonly int[] groupRoom;
    private readonly bool unconstrained;

    public CopyShelf(Problem problem, Plan plan)
    {
        this.problem = problem;
        unconstrained = problem.EverythingGoes && (problem.Instance.Constraints.Kinds & ~ConstraintKinds.Entitlements) == ConstraintKinds.None;
        (KindOf, Owner) = (new int[problem.TotalSupply], new int[problem.TotalSupply]);
        copiesOf = new List<int>[problem.Agents + 1];
        room = new int[problem.Agents * problem.Kinds];
        groupRoom = new int[problem.Agents * problem.Groups.Members.Count];
        int[] left = [.. problem.Supply];
        int next = 0;
        void Place(int holder, int kind, int count)
        {
            for (left[kind] -= count; count > 0; count--, next++)
            {
                KindOf[next] = kind;
                Attach(next, holder);
            }
        }

        for (int agent = 0; agent < problem.Agents; agent++)
        {
            copiesOf[agent] = [];
            problem.Groups.Limits.CopyTo(groupRoom, agent * problem.Groups.Members.Count);
            for (int kind = 0; kind < problem.Kinds; kind++)
            {
                room[(agent * problem.Kinds) + kind] = problem.Limit(agent, kind);
            }

            foreach ((int kind, int count) in plan.Bundles[agent])
            {
                Place(agent, kind, count);
            }
        }

        copiesOf[problem.Agents] = [];
        for (int kind = 0; kind < left.Length; kind++)
        {
            Place(problem.Agents, kind, left[kind]);
        }
    }

    public int[] KindOf { get; }

    public int[] Owner { get; }

    public ReadOnlySpan<int> CopiesOf(int holder) => CollectionsMarshal.AsSpan(copiesOf[holder]);

    /// <summary>Whether the copy may go to <paramref name="taker"/>, in exchange for <paramref name="returned"/> or, if that is -1, for nothing.</summary>
    public bool Allows(int copy, int taker, int returned)
    {
        if (unconstrained)
        {
            return true;
        }

        int giver = Owner[copy];
        if (returned >= 0)
        {
            return Fits(taker, KindOf[copy], KindOf[returned]) && Fits(giver, KindOf[returned], KindOf[copy]);
        }

        long mostTaken = taker == problem.Agents ? problem.TotalSupply - problem.Required : problem.MaxLoad[taker];
        return copiesOf[taker].Count < mostTaken && (giver == problem.Agents || copiesOf[giver].Count > problem.MinLoad[giver]) && Fits(taker, KindOf[copy], -1);
    }

    public void Move(int copy, int taker)
    {
        copiesOf[Owner[copy]].Remove(copy);
        UseRoom(Owner[copy], KindOf[copy], -1);
        Attach(copy, taker);
    }

    public Plan ToPlan(int[] owners)
    {
        var ledger = new Ledger(problem);
        for (int copy = 0; copy < owners.Length; copy++)
        {
            if (owners[copy] < problem.Agents)
            {
                ledger.Add(owners[copy], KindOf[copy], 1);
            }
        }

        return ledger.ToPlan();
    }

    private bool Fits(int holder, int kind, int leaving)
    {
        if (holder == problem.Agents)
        {
            return true;
        }

        foreach (int group in problem.Groups.Of(kind))
        {
            if (groupRoom[(holder * problem.Groups.Members.Count) + group] <= 0 && (leaving < 0 || !problem.Groups.Of(leaving).Contains(group)))
            {
                return false;
            }
        }

        return room[(holder * problem.Kinds) + kind] > 0;
    }

    private void Attach(int copy, int holder)
    {
        Owner[copy] = holder;
        copiesOf[holder].Add(copy);
        UseRoom(holder, KindOf[copy], 1);
    }

    private void UseRoom(int holder, int kind, int amount)
    {
        if (holder < problem.Agents)
        {
            room[(holder * problem.Kinds) + kind] -= amount;
            foreach (int group in problem.Groups.Of(kind))
            {
                groupRoom[(holder * problem.Groups.Members.Count) + group] -= amount;
            }
        }
    }
}
