namespace Evenhand.Tests.Oracle;

/// <summary>Whether some sharing of the money makes an allocation fair, by trying every set of agents who are at their limits.</summary>
internal static class MoneySharing
{
    /// <summary>Fair is the property, money counted. Settled is besides that nobody is envied who is not at her limit.</summary>
    public static bool CanBeFair(
        this Definitions terms, int[] bundles, FairnessProperty property = FairnessProperty.Ef1, bool mustSettle = false)
    {
        if (!terms.Constraints.Kinds.HasFlag(ConstraintKinds.Money))
        {
            return terms.Holds(property, bundles);
        }

        // Money is measured per unit of entitlement here, so that each pair asks money[agent] >= money[other] + lead.
        Rational[][] Leads(FairnessProperty kind) => [.. terms.Agents.Select(agent => terms.Agents
            .Select(other => agent == other ? 0 : terms.Envy(kind, agent, other, bundles) / terms.Constraints.Entitlement(agent))
            .ToArray())];

        (Rational[][] whole, Rational[][] discounted) = (Leads(mustSettle ? FairnessProperty.EnvyFree : property), Leads(property));
        int[] limited = [.. terms.Agents.Where(agent => terms.Constraints.MaxPayment(agent) is not null)];
        return Enumerable.Range(0, mustSettle ? 1 << limited.Length : 1).Any(choice =>
        {
            int[] spent = [.. limited.Where((_, place) => (choice & (1 << place)) != 0)];
            Rational Lead(int agent, int other) => (spent.Contains(other) ? discounted : whole)[agent][other];
            Rational[][] leads = [.. terms.Agents.Select(agent => terms.Agents.Select(other => Lead(agent, other)).ToArray())];
            return TryLongestPaths(leads) && ReachesTheCash(terms, leads, limited, spent);
        });
    }

    private static bool TryLongestPaths(Rational[][] leads)
    {
        for (int via = 0; via < leads.Length; via++)
        {
            foreach (Rational[] row in leads)
            {
                for (int other = 0; other < leads.Length; other++)
                {
                    Rational through = row[via] + leads[via][other];
                    row[other] = through > row[other] ? through : row[other];
                }
            }
        }

        return leads.Select((row, agent) => row[agent]).All(cycle => cycle.Sign <= 0);
    }

    /// <summary>The solutions form a convex set with a least and a greatest member; null stands for no bound.</summary>
    private static bool ReachesTheCash(Definitions terms, Rational[][] leads, int[] limited, int[] spent)
    {
        Constraints constraints = terms.Constraints;
        Rational? Lowest(int agent) => -constraints.MaxPayment(agent) / constraints.Entitlement(agent);
        Rational? Least(int agent) => limited.Max(other => Lowest(other) + leads[agent][other]);
        Rational? Most(int other) => spent.Min(agent => Lowest(agent) - leads[agent][other]);
        Rational? Total(Func<int, Rational?> money) =>
            terms.Agents.Aggregate((Rational?)0, (sum, agent) => sum + (money(agent) * constraints.Entitlement(agent)));

        bool solvable = !terms.Agents.Any(agent => Least(agent) > Most(agent));
        return solvable && !(Total(Least) > constraints.Cash) && !(Total(Most) < constraints.Cash);
    }
}
