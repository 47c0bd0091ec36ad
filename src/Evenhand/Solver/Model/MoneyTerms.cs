using Evenhand.Instances;

namespace Evenhand.Solver.Model;

/// <summary>The money of an instance.</summary>
internal sealed class MoneyTerms
{
    public MoneyTerms(Instance instance, bool mustSettle)
    {
        MustSettle = mustSettle;
        Constraints constraints = instance.Constraints;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        Cash = constraints.Cash;
        Limit = Array.ConvertAll(agents, agent => -constraints.MaxPayment(agent));

        // In a fair sharing nobody's money, over her entitlement, is further from another's than the worth of two shares.
        Rational allWeights = agents.Aggregate((Rational)0, (sum, agent) => sum + constraints.Weight(agent));
        Rational reach = 2 * (agents.Max(agent => WorthOfAnyBundle(instance, agent)) + constraints.LargestHeadStart)
            / agents.Min(constraints.Weight);
        Lowest = Array.ConvertAll(agents, agent => ((Cash / allWeights) - reach - 1) * constraints.Weight(agent));
        Highest = Array.ConvertAll(agents, agent => ((Cash / allWeights) + reach) * constraints.Weight(agent));
        foreach (int agent in agents)
        {
            Lowest[agent] = Rational.Max(Lowest[agent], Limit[agent] ?? Lowest[agent]);
        }

        Rational spare = Lowest.Aggregate(Cash, (rest, lowest) => rest - lowest);
        foreach (int agent in agents)
        {
            Highest[agent] = Rational.Max(Lowest[agent], Rational.Min(Highest[agent], Lowest[agent] + spare));
        }
    }

    public Rational Cash { get; }

    /// <summary>Whether nobody may envy at all an agent who could still give up money.</summary>
    public bool MustSettle { get; }

    /// <summary>What each agent receives when she pays all that she may; null if she has no limit.</summary>
    public Rational?[] Limit { get; }

    /// <summary>What each agent receives in any fair sharing, at least.</summary>
    public Rational[] Lowest { get; }

    /// <summary>And at most.</summary>
    public Rational[] Highest { get; }

    /// <summary>Whether the agent can be at her limit in a fair sharing, so that envy of her may be forgiven up to one item.</summary>
    public bool CanReachLimit(int agent) => Limit[agent] == Lowest[agent];

    private static Rational WorthOfAnyBundle(Instance instance, int agent) =>
        instance.Unit(agent) * EnvyRule.ValuesSeenBy(instance, agent).Stored.Sum(Math.Abs);
}
