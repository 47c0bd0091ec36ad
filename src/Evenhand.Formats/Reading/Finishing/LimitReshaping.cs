namespace Evenhand.Formats.Reading.Finishing;

/// <summary>Carries a limit over to an instance in which some people and items are gone, and some items stand several times.</summary>
internal static class LimitReshaping
{
    /// <summary>Null if it was one person's own, or tied two people or two items together, and one of those is gone.</summary>
    public static Limit? Follow(Limit limit, ILookup<int, int> agents, ILookup<int, int> items)
    {
        static Dictionary<int, Rational>? Moved(IReadOnlyDictionary<int, Rational>? figures, ILookup<int, int> successors) => figures?
            .SelectMany(entry => successors[entry.Key], (entry, successor) => (successor, entry.Value))
            .ToDictionary();
        static bool IsEmptied(IReadOnlyDictionary<int, Rational>? before, IReadOnlyDictionary<int, Rational>? after) =>
            before?.Count > 0 && after?.Count == 0;

        // "Raj wants to be with Mei" weighs one against the other. With Mei gone it would count against all that Raj gets.
        static bool IsOneSided(IReadOnlyDictionary<int, Rational>? before, IReadOnlyDictionary<int, Rational>? after) =>
            before?.Values.DistinctBy(weight => weight.Sign < 0).Count() == 2
                && after?.Values.DistinctBy(weight => weight.Sign < 0).Count() == 1;

        ILookup<int, int> subjects = limit.Each == LimitScope.EachAgent ? agents : items;
        Limit moved = limit with
        {
            Agents = Moved(limit.Agents, agents),
            Items = Moved(limit.Items, items),
            MinOfEach = Moved(limit.MinOfEach, subjects),
            MaxOfEach = Moved(limit.MaxOfEach, subjects),
        };
        bool lostItsPoint = limit.Each == LimitScope.EachItem ? IsOneSided(limit.Agents, moved.Agents) && limit.Agents!.Count == 2
            : limit.Each == LimitScope.EachAgent && IsOneSided(limit.Items, moved.Items) && limit.Items!.Count == 2;

        // "A senior on each shift" still stands when the last senior leaves, and can then no longer be kept.
        bool lostItsPeople = limit.Each != LimitScope.EachItem && IsEmptied(limit.Agents, moved.Agents) && limit.Agents!.Count == 1;
        return lostItsPoint || lostItsPeople ? null : moved;
    }
}
