using Evenhand.Draws;
using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Rounds an allocation's money to hundredths by largest remainders, so that it still adds up and keeps the limits.</summary>
internal static class CentRounding
{
    private const int CentsInOne = 100;

    /// <summary>Null if the limits, rounded down to cents, do not cover the total.</summary>
    public static Rational[]? Of(Allocation allocation)
    {
        int[] agents = Arithmetic.Indexes(allocation.Instance.AgentCount);
        Rational[] exact = Array.ConvertAll(agents, agent => allocation.MoneyOf(agent) * CentsInOne);
        Rational?[] lowest = Array.ConvertAll(agents, agent => LowestCents(allocation, agent));
        Rational[] cents = Array.ConvertAll(agents, agent => Rational.Max(Floor(exact[agent]), lowest[agent] ?? Floor(exact[agent])));
        Rational total = Floor((allocation.TotalMoney() * CentsInOne) + new Rational(1, 2));
        int missing = (int)(total - cents.Aggregate((sum, amount) => sum + amount)).Numerator;

        // A cent goes to whoever is furthest below her exact amount, or comes from whoever is furthest above it. Ties are drawn.
        int step = Math.Sign(missing);
        int[] ticket =
            Arithmetic.Inverse(Draw.FromSeed(total.ToString()).WithPeopleOf(allocation.Instance).Order(allocation.Instance.Agents));
        (Rational, int) Priority(int agent) => ((cents[agent] - exact[agent]) * step, ticket[agent]);
        var queue = new PriorityQueue<int, (Rational, int)>(agents.Select(agent => (agent, Priority(agent))));
        while (missing != 0 && queue.TryDequeue(out int agent, out _))
        {
            if (step > 0 || cents[agent] != lowest[agent])
            {
                cents[agent] += step;
                missing -= step;
                queue.Enqueue(agent, Priority(agent));
            }
        }

        return missing == 0 ? Array.ConvertAll(cents, amount => amount / CentsInOne) : null;
    }

    /// <summary>Null if she has no limit, or is past it already, which rounding must not hide.</summary>
    private static Rational? LowestCents(Allocation allocation, int agent) =>
        allocation.Instance.Constraints.MaxPayment(agent) is { } limit && allocation.MoneyOf(agent) >= -limit
            ? -Floor(limit * CentsInOne)
            : null;

    private static Rational Floor(Rational value) => new(value.Floor(), 1);
}
