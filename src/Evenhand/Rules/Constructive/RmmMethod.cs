using System.Numerics;
using Evenhand.Optimization;

namespace Evenhand;

/// <summary>
/// Repeated maximum matching (Kyropoulou and Voudouris, arXiv 2508.09869), for any values and any number of agents.
/// Under constraints a round matches each agent to an item that she can still take, and an item to as many agents as it has copies left.
/// </summary>
internal sealed class RmmMethod : Method
{
    public override string Summary => "In each round everyone gets one more item, matched so that the round's total value is highest.";

    public override string Guarantee => "EF1 with no constraints, with conflicts alone, or with maximum loads alone.";

    public override ConstraintKinds Supports => EveryConstraint & ~ConstraintKinds.Entitlements;

    public override FairnessProperty? Promise(Instance instance) => PickingGuarantee.For(instance);

    public override Outcome Run(Job job)
    {
        var holdings = new Holdings(job.Instance);
        return PlayRounds(holdings, job.Deadline, (agent, item, _) => holdings.Give(agent, item))
            ? Outcome.Constructed(Completion.Finish(holdings))
            : new(DivisionStatus.Unknown, null) { Reason = "The matchings were not finished in time. Allow more time, or use round-robin." };
    }

    /// <summary>Calls <paramref name="give"/>, which must update the holdings, with each agent, item and round. False if time ran out.</summary>
    internal static bool PlayRounds(Holdings holdings, Deadline deadline, Action<int, int, int> give)
    {
        var scale = new MatchingScale(holdings.Instance);
        return scale.Bits switch
        {
            < 64 => PlayRounds<long>(holdings, scale, deadline, give),
            < 128 => PlayRounds<Int128>(holdings, scale, deadline, give),
            _ => PlayRounds<BigInteger>(holdings, scale, deadline, give),
        };
    }

    private static bool PlayRounds<T>(Holdings holdings, MatchingScale scale, Deadline deadline, Action<int, int, int> give)
        where T : struct, IBinaryInteger<T>
    {
        var matching = new RoundMatching<T>(holdings, new(holdings.Instance, scale), deadline);
        List<int> players = [.. Enumerable.Range(0, holdings.Instance.AgentCount)];
        for (int round = 0; players.Count > 0; round++)
        {
            if (!matching.TryMatch(players))
            {
                return false;
            }

            // Whoever goes unmatched has seen the last copy go of everything she could use.
            int staying = 0;
            for (int place = 0; place < players.Count; place++)
            {
                int agent = players[place];
                if (matching.ItemOf(agent) is >= 0 and int item)
                {
                    give(agent, item, round);
                    players[staying++] = agent;
                }
            }

            players.RemoveRange(staying, players.Count - staying);
        }

        return true;
    }
}
