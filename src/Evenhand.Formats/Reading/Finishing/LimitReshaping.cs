namespace Evenhand.Formats.Reading.Finishing;

/// <summary>Carries a limit over to an instance in which some people and items are gone, and some items stand several times.</summary>
internal static class LimitReshaping
{
    /// <summary>Null if it was one person's own, or tied others to someone or something that is gone.</summary>
    public static Limit? Follow(Limit limit, ILookup<int, int> agents, ILookup<int, int> items)
    {
        static Dictionary<int, Rational>? Moved(IReadOnlyDictionary<int, Rational>? figures, ILookup<int, int> successors) => figures?
            .SelectMany(entry => successors[entry.Key], (entry, successor) => (successor, entry.Value))
            .ToDictionary();

        // "A senior on each shift" still stands when the last of several seniors leaves, and can then no longer be kept.
        bool lostItsOwner = limit is { Each: not LimitScope.EachItem, Agents.Count: 1 } && !agents.Contains(limit.Agents.Keys.First());
        if (lostItsOwner || (limit.Each == LimitScope.EachItem && IsBrokenTie(limit, limit.Agents, agents))
            || (limit.Each == LimitScope.EachAgent && IsBrokenTie(limit, limit.Items, items)))
        {
            return null;
        }

        ILookup<int, int> subjects = limit.Each == LimitScope.EachAgent ? agents : items;
        return limit with
        {
            Agents = Moved(limit.Agents, agents),
            Items = Moved(limit.Items, items),
            MinOfEach = Moved(limit.MinOfEach, subjects),
            MaxOfEach = Moved(limit.MaxOfEach, subjects),
        };
    }

    /// <summary>
    /// "Together" weighs one against the others, and with any of them gone it would bar the rest from everything. So would "wants to be
    /// with". A hard limit with one bound is no tie: "swims only with a helper" stands when the helper leaves.
    /// </summary>
    private static bool IsBrokenTie(Limit limit, IReadOnlyDictionary<int, Rational>? weights, ILookup<int, int> successors) =>
        weights is not null && (limit.Cost is not null || (limit.Min == 0 && limit.Max == 0))
        && !weights.Keys.All(successors.Contains)
        && weights.Values.Aggregate((Rational)0, (sum, weight) => sum + weight).Sign == 0
        && weights.Values.CountBy(weight => weight.Sign).Any(side => side.Value == 1);
}
