using Evenhand.Instances;

namespace Evenhand;

/// <summary>
/// A weighted count between two bounds: hours, a senior on each shift, two people apart. Each pair that is held among its agents and
/// items counts the agent's weight times the item's. It restricts what may be held, and never changes envy.
/// </summary>
/// <param name="Name">What messages call it.</param>
public sealed record Limit(string Name)
{
    /// <summary>Whether there is one count in all, or one for each agent or item.</summary>
    public LimitScope Each { get; init; }

    /// <summary>The weight of each agent who counts, by her index; null for everyone at 1.</summary>
    public IReadOnlyDictionary<int, Rational>? Agents { get; init; }

    /// <summary>The weight of each item that counts, by its index; null for all at 1.</summary>
    public IReadOnlyDictionary<int, Rational>? Items { get; init; }

    /// <summary>The least that a count may be; null for no bound.</summary>
    public Rational? Min { get; init; }

    /// <summary>The most that a count may be; null for no bound.</summary>
    public Rational? Max { get; init; }

    /// <summary>
    /// Where there is a count for each agent or item, those that have a least of their own in place of <see cref="Min"/>.
    /// </summary>
    public IReadOnlyDictionary<int, Rational>? MinOfEach { get; init; }

    /// <summary>The same for <see cref="Max"/>.</summary>
    public IReadOnlyDictionary<int, Rational>? MaxOfEach { get; init; }

    /// <summary>
    /// Makes it a wish, which may be missed at this cost, above 0, for each 1 that a count is off; null if it must be kept.
    /// </summary>
    public Rational? Cost { get; init; }

    /// <summary>The weights of the agents or items that have a count each; null for all of them, or if there is one count in all.</summary>
    internal IReadOnlyDictionary<int, Rational>? Subjects =>
        Each == LimitScope.EachAgent ? Agents : Each == LimitScope.EachItem ? Items : null;

    internal Rational? MinOf(int subject) => MinOfEach is not null && MinOfEach.TryGetValue(subject, out Rational own) ? own : Min;

    internal Rational? MaxOf(int subject) => MaxOfEach is not null && MaxOfEach.TryGetValue(subject, out Rational own) ? own : Max;

    /// <summary>The agents or items that have a count each, in ascending order. The one count in all has the subject 0.</summary>
    internal IEnumerable<int> SubjectsAmong(int agents, int items) => Subjects?.Keys.Order()
        ?? Enumerable.Range(0, Each == LimitScope.EachAgent ? agents : Each == LimitScope.EachItem ? items : 1);

    /// <summary>The one count of this agent or item.</summary>
    internal Limit OnlyFor(int subject)
    {
        Dictionary<int, Rational> Only() => new() { [subject] = Subjects?[subject] ?? 1 };
        Limit one = this with { Min = MinOf(subject), Max = MaxOf(subject), MinOfEach = null, MaxOfEach = null };
        return Each == LimitScope.EachAgent ? one with { Agents = Only() } : Each == LimitScope.EachItem
            ? one with { Items = Only() } : one;
    }

    /// <summary>The same limit with its agents and items renumbered. It shares nothing with this one.</summary>
    internal Limit Renumbered(Func<int, int> agent, Func<int, int> item)
    {
        Func<int, int> subject = Each == LimitScope.EachAgent ? agent : item;
        return this with
        {
            Agents = IndexedFigures.Moved(Agents, agent),
            Items = IndexedFigures.Moved(Items, item),
            MinOfEach = IndexedFigures.Moved(MinOfEach, subject),
            MaxOfEach = IndexedFigures.Moved(MaxOfEach, subject),
        };
    }

    /// <summary>Orders limits by what they say, whatever their names. Both come from <see cref="Renumbered"/>.</summary>
    internal static int Compare(Limit left, Limit right)
    {
        int order = left.Each - right.Each;
        order = order != 0 ? order : IndexedFigures.Compare(left.Agents, right.Agents);
        order = order != 0 ? order : IndexedFigures.Compare(left.Items, right.Items);
        order = order != 0 ? order : IndexedFigures.Compare(left.MinOfEach, right.MinOfEach);
        order = order != 0 ? order : IndexedFigures.Compare(left.MaxOfEach, right.MaxOfEach);
        return order != 0 ? order : (left.Min, left.Max, left.Cost).CompareTo((right.Min, right.Max, right.Cost));
    }
}
