using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Counts an allocation against the limits and wishes, in exact fractions.</summary>
internal static class LimitAudit
{
    public static IEnumerable<MissedLimit> Missed(Allocation allocation, bool wishes) => allocation.Instance.Constraints.Limits
        .Where(limit => (limit.Cost is not null) == wishes)
        .SelectMany(limit => Missed(allocation, limit));

    public static Rational Penalty(IEnumerable<MissedLimit> wishes) =>
        wishes.Aggregate((Rational)0, (sum, missed) => sum + (missed.Amount * missed.Limit.Cost.GetValueOrDefault()));

    private static IEnumerable<MissedLimit> Missed(Allocation allocation, Limit limit)
    {
        Instance instance = allocation.Instance;
        Dictionary<int, Rational> counts = [];
        foreach ((int agent, int item) in HeldPairs(allocation, limit))
        {
            int subject = limit.Each == LimitScope.EachAgent ? agent : limit.Each == LimitScope.EachItem ? item : 0;
            counts[subject] = counts.GetValueOrDefault(subject) + ((limit.Agents?[agent] ?? 1) * (limit.Items?[item] ?? 1));
        }

        bool zeroIsWithin = limit is { MinOfEach: null, MaxOfEach: null } && !(limit.Min > 0) && !(limit.Max < 0);
        foreach (int subject in zeroIsWithin ? counts.Keys.Order() : limit.SubjectsAmong(instance.AgentCount, instance.ItemCount))
        {
            Rational count = counts.GetValueOrDefault(subject);
            bool isClosed =
                limit.Each == LimitScope.EachItem && instance.Constraints.IsOptional(subject) && allocation.HoldersOf(subject) is [];
            Rational? missed = count > limit.MaxOf(subject) ? limit.MaxOf(subject)
                : count < limit.MinOf(subject) && !isClosed ? limit.MinOf(subject)
                : null;
            if (missed is { } bound)
            {
                Rational amount = count > bound ? count - bound : bound - count;
                string side = count > bound ? "above the most" : "below the least";
                string text = $"{Names.Limit(instance, limit, subject)} comes to {count.ToDisplayString()}, "
                    + $"which is {amount.ToDisplayString()} {side} of {bound.ToDisplayString()}";
                yield return new(limit, subject, count, bound, text);
            }
        }
    }

    /// <summary>It starts from the side that lists the smaller part of its kind.</summary>
    private static IEnumerable<(int Agent, int Item)> HeldPairs(Allocation allocation, Limit limit)
    {
        Instance instance = allocation.Instance;
        bool startsFromItems =
            (long?)limit.Items?.Count * instance.AgentCount < (long)(limit.Agents?.Count ?? instance.AgentCount) * instance.ItemCount;
        IEnumerable<(int Agent, int Item)> pairs = startsFromItems
            ? limit.Items!.Keys.SelectMany(item => allocation.HoldersOf(item).Select(agent => (agent, item)))
            : (limit.Agents?.Keys ?? Enumerable.Range(0, instance.AgentCount))
                .SelectMany(agent => allocation.Items(agent).Select(item => (agent, item)));
        return pairs.Where(pair => limit.Agents?.ContainsKey(pair.Agent) != false && limit.Items?.ContainsKey(pair.Item) != false);
    }
}
