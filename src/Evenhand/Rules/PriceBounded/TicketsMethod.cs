using System.Numerics;
using Evenhand.Results;

namespace Evenhand.Rules.PriceBounded;

/// <summary>The rule for any number of agents with ternary values. docs/price-of-ef1.md has the rule and its proof.</summary>
internal sealed class TicketsMethod : PriceBoundedMethod
{
    /// <summary>The searches may do this much whatever the time limit, so that a small instance is always divided.</summary>
    private const long StepsBeforeTheClockCounts = 10_000_000;

    public override string Summary =>
        "Whoever is furthest behind claims one more item, favourites first; earlier claims move to equally good items to make room.";

    public override string Guarantee =>
        "EF1, for ternary values. With equal totals, the lowest price that any EF1 rule can promise: "
        + "12/11 for two people, and nk/(k² + n − k) for n ≥ 3, where k is the whole number nearest to √n.";

    public override string? Objection(Instance instance) => UnlessTernary(instance);

    public override Outcome Run(Job job)
    {
        var values = new TernaryValues(job.Instance);
        var types = new ItemsByType(values);
        int agents = values.Agents;

        // Book i has agent i's top tickets and book n + i her plain ones, so ties between counters go to the lowest book.
        var matching = new TicketMatching([.. types.HighFor, .. types.LikedBy], types.Sizes);
        var movers = new PriorityQueue<int, (BigInteger Counter, int Book)>();
        movers.EnqueueRange(Enumerable.Range(0, agents).Select(book => (book, (BigInteger.Zero, book))));
        while (movers.TryDequeue(out int book, out (BigInteger Counter, int Book) standing))
        {
            if (matching.Steps > StepsBeforeTheClockCounts && job.Deadline.HasPassed)
            {
                return Outcome.Failed(Causes.TicketsUnfinished());
            }

            if (matching.TryIssue(book))
            {
                movers.Enqueue(book, (standing.Counter + values.B, book));
            }
            else if (book < agents)
            {
                BigInteger topTickets = standing.Counter / values.B;
                movers.Enqueue(agents + book, (topTickets * values.A, agents + book));
            }
        }

        // What nobody likes is held by no ticket, and goes to the first agent.
        int[] owners = Array.ConvertAll(types.TypeOf, type => (matching.Release(type) ?? 0) % agents);
        return FromOwners(owners, agents);
    }

    /// <summary>The price of EF1 itself. For one agent the formula gives 1.</summary>
    protected override Rational ProvedPrice(int agents)
    {
        long k = (long)Math.Round(Math.Sqrt(agents));
        return agents == 2 ? new(12, 11) : new(agents * k, (k * k) + agents - k);
    }
}
