namespace Evenhand.Optimization;

/// <summary>
/// Round-robin on any instance. The next to pick is the agent with the fewest items for her entitlement, the first listed
/// among equals: the weighted picking sequence of Chakraborty, Igarashi, Suksompong and Zick.
/// </summary>
internal static class TurnTaking
{
    /// <summary>
    /// Never breaks an upper limit. Without item conflicts it also meets the minimum loads, if anything can,
    /// and hands out as many copies as the instance asks for and allows.
    /// </summary>
    /// <param name="instance">Any instance.</param>
    /// <param name="mayPass">Whether an agent who values nothing she can take passes. In the textbook rule she takes an item all the same.</param>
    public static int[][] Allocate(Instance instance, bool mayPass = false)
    {
        Constraints constraints = instance.Constraints;
        var holdings = new Holdings(instance);
        var wishes = new WishList?[instance.AgentCount];
        WantedItems? wanted = mayPass || constraints.Handout == Handout.Partial ? null : new(holdings);
        var turns = new PriorityQueue<int, Turn>(instance.AgentCount);
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            turns.Enqueue(agent, new(0, constraints.Weight(agent), agent));
        }

        while (turns.TryDequeue(out int agent, out Turn turn))
        {
            int item = (wishes[agent] ??= new(holdings, agent)).Best;
            if (item < 0 && wanted is not null)
            {
                item = wanted.FirstFor(agent);
            }

            if (item >= 0)
            {
                holdings.Give(agent, item);
                turns.Enqueue(agent, turn with { Picks = turn.Picks + 1 });
            }
        }

        return Completion.Finish(holdings);
    }

    private readonly record struct Turn(long Picks, long Weight, int Agent) : IComparable<Turn>
    {
        public int CompareTo(Turn other)
        {
            int order = Math.BigMul(Picks, other.Weight).CompareTo(Math.BigMul(other.Picks, Weight));
            return order != 0 ? order : Agent.CompareTo(other.Agent);
        }
    }

    /// <summary>The items that someone who can still take them values. The others are kept for last.</summary>
    private sealed class WantedItems(Holdings holdings)
    {
        private readonly int[] nextItem = new int[holdings.Instance.AgentCount];
        private readonly int[] nextAdmirer = new int[holdings.Instance.ItemCount];

        /// <summary>The first listed that the agent can take, or -1.</summary>
        public int FirstFor(int agent)
        {
            ref int item = ref nextItem[agent];
            while (item < nextAdmirer.Length && !(holdings.CanTake(agent, item) && IsWanted(item)))
            {
                item++;
            }

            return item < nextAdmirer.Length ? item : -1;
        }

        private bool IsWanted(int item)
        {
            ref int agent = ref nextAdmirer[item];
            while (agent < nextItem.Length && !(holdings.Instance.Units(agent)[item] > 0 && holdings.CanTake(agent, item)))
            {
                agent++;
            }

            return agent < nextItem.Length;
        }
    }
}
