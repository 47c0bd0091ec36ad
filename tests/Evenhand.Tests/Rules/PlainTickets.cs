namespace Evenhand.Tests.Rules;

/// <summary>The rule of docs/price-of-ef1.md word for word: one item and one ticket at a time.</summary>
internal static class PlainTickets
{
    public static Allocation Allocate(Instance instance)
    {
        int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
        int[] items = [.. Enumerable.Range(0, instance.Items.Count)];
        Rational[] levels = [.. agents.SelectMany(agent => items.Select(item => instance.Value(agent, item))).Except([0]).Order()];
        Rational b = levels.FirstOrDefault(1);
        Rational a = levels.Length == 2 ? levels[1] : b * 2;
        int[] stage = Array.ConvertAll(agents, _ => 1);
        var holders = new Ticket?[items.Length];

        Rational Counter(int agent) => holders
            .Where(ticket => ticket?.Agent == agent)
            .Aggregate((Rational)0, (sum, ticket) => sum + (stage[agent] == 1 ? b : ticket!.Least));

        while (agents.Where(agent => stage[agent] <= 2).ToArray() is [_, ..] unretired)
        {
            int mover = unretired.MinBy(agent => (Counter(agent), stage[agent], agent));
            if (!TryIssue(instance, holders, new(mover, stage[mover] == 1 ? a : b)))
            {
                stage[mover]++;
            }
        }

        return Allocation.Create(instance, agents.Select(agent => items.Where(item => (holders[item]?.Agent ?? 0) == agent)));
    }

    public static Rational[] Values(Allocation allocation) =>
        [.. Enumerable.Range(0, allocation.Instance.Agents.Count).Select(Audit.Of(allocation).ValueOf)];

    private static bool TryIssue(Instance instance, Ticket?[] holders, Ticket asked)
    {
        var reachedBy = new (Ticket Ticket, int Holding)?[holders.Length];
        Queue<(Ticket Ticket, int Holding)> queue = new([(asked, -1)]);
        while (queue.TryDequeue(out (Ticket Ticket, int Holding) front))
        {
            for (int item = 0; item < holders.Length; item++)
            {
                if (reachedBy[item] is not null || instance.Value(front.Ticket.Agent, item) < front.Ticket.Least)
                {
                    continue;
                }

                reachedBy[item] = front;
                if (holders[item] is { } holder)
                {
                    queue.Enqueue((holder, item));
                    continue;
                }

                for (int taken = item; taken >= 0; taken = reachedBy[taken]!.Value.Holding)
                {
                    holders[taken] = reachedBy[taken]!.Value.Ticket;
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>It accepts the items that its owner values at <paramref name="Least"/> or more.</summary>
    private sealed record Ticket(int Agent, Rational Least);
}
